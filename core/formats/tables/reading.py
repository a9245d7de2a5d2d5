"""From a table's cells and its layout to an instance, or to all that stands in the way."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from core.formats.tables import summary
from core.formats.tables.building import Builder
from core.formats.tables.choices import Choices
from core.formats.tables.columns.evidence import Sample
from core.formats.tables.columns.headers import suggested_role
from core.formats.tables.factories import NO_FACTORIES, counted_factories, named_factories
from core.formats.tables.findings import Findings, Problem, row_place
from core.formats.tables.grid import Grid
from core.formats.tables.layout import TableLayout, named_roles
from core.formats.tables.naming import product_order
from core.formats.tables.rows.by_job import read_jobs
from core.formats.tables.rows.by_operation import read_operations
from core.formats.tables.rows.details import QUANTITIES, heading_of
from core.formats.tables.rows.orders import expanded
from core.formats.tables.rows.records import Records
from core.formats.tables.rows.route import common_route
from core.formats.tables.rows.sheet import Sheet
from core.formats.tables.times import SYMBOLS
from core.formats.tables.vocabulary import TIMED, Role
from core.model.errors import InputError
from core.model.fields import Field
from core.model.instance import FIELDS, Instance
from core.model.messages import Message, quoted

__all__ = ["Reading", "Table", "product_order", "read"]

_REPEATABLE = (Role.MACHINE, Role.LABEL, Role.IGNORED, Role.UNCLEAR)


class Table(NamedTuple):
    """A sheet's cells, and what they are taken for."""

    grid: Grid
    layout: TableLayout


@dataclass(frozen=True)
class Reading:
    """There is an instance if there are no problems."""

    instance: Instance | None
    problems: list[Problem]
    notes: list[str]
    factories: int | None = None
    # By sheet, the rows that were not skipped.
    rows: dict[str, frozenset[int]] = field(default_factory=dict)
    # The route, and then what the other columns were taken for.
    summary: list[str] = field(default_factory=list)
    # The fields that the table gave. The instance's others are fillers.
    given: frozenset[Field[Any]] = frozenset()
    # The heading of the product label that holds each product's order.
    order_label: str | None = None
    needs_date_order: bool = False
    per_piece: bool = False


def read(
    table: Table, name: str, choices: Choices, orders: Table | None = None, shop: Instance | None = None
) -> Reading:
    """With `orders`, the table holds their routings. One that is to join a `shop` may leave more out."""
    return _Reader(table, choices, orders, shop).read(name)


class _Reader:
    def __init__(self, table: Table, choices: Choices, orders: Table | None, shop: Instance | None) -> None:
        self._choices, self._shop, self._layout = choices, shop, table.layout
        self._findings = Findings(table.layout.header, choices.cures, table.grid.sheet if orders else "")
        self._sheet, self._orders = Sheet(*table, self._findings, choices), None
        if orders:
            findings = Findings(orders.layout.header, choices.cures, orders.grid.sheet)
            self._orders = Sheet(*orders, findings, choices, self._sheet)
        self._sheets = [self._orders, self._sheet] if self._orders else [self._sheet]
        self._roles = {role for sheet in self._sheets for role in sheet.details.roles.values()}
        self._factories = choices.factories
        self._given: set[str] = set()
        self._order_label = next(
            (heading_of(s.layout, column) for s in self._sheets for column in s.layout.columns(Role.ORDER)),
            None,
        )

    def read(self, name: str) -> Reading:
        instance, route, readable = None, [], self._check_columns()
        self._count_factories()
        try:
            if readable:
                records = self._records()
                route = records.route
                if not any(sheet.findings.count for sheet in self._sheets):
                    instance = self._instance(name, records)
        except InputError as error:
            self._findings.refuse(error.message)
        sheets = self._sheets
        columns = [
            summary.columns_text(s.layout, s.details.roles, s.grid.sheet * (len(sheets) > 1)) for s in sheets
        ]
        return Reading(
            instance,
            [problem for sheet in sheets for problem in sheet.findings.problems()],
            list(
                dict.fromkeys(note for sheet in sheets for note in sheet.grid.notes + sheet.findings.notes())
            ),
            self._factories,
            {sheet.grid.sheet: frozenset(sheet.rows) for sheet in sheets},
            [summary.route_text(route), *columns] if route else [],
            frozenset(each for each in FIELDS if each.name in self._given),
            self._order_label,
            any(sheet.details.moments.needs_order for sheet in sheets),
            self._sheet.multiplies,
        )

    def _check_columns(self) -> bool:
        """Whether there is enough to read the rows by."""
        findings, layout, roles = self._findings, self._layout, set(self._layout.roles.values())
        row, by_operation = layout.header_rows[0] or None, not roles.isdisjoint((Role.WORK_CENTRE, Role.TIME))
        for sheet in self._sheets:
            summary.report_doubts(sheet.layout, sheet.findings)
            _refuse_repeated_roles(sheet)
        if self._orders:
            for column in self._orders.layout.columns(*TIMED, Role.JOB, Role.STEP, Role.WORK_CENTRE):
                cause = Message("jobs and their times belong on the sheet of routings")
                self._orders.findings.refuse(cause, None, column)
        if layout.header and not named_roles(self._sheet.grid):
            findings.note(Message("Read as the header"), row_place, row)
        elif self._sheet.rows and not layout.header:
            findings.note(
                Message("There is no header, so each row was read as a job and each column as a machine")
            )
        if not all(sheet.rows for sheet in self._sheets):
            cause = Message("the table has no jobs")
        elif by_operation and not {Role.WORK_CENTRE, Role.TIME} <= roles:
            cause = Message(
                "with one row an operation, a table needs a column of work centres and one of times"
            )
        elif by_operation and (Role.MACHINE in roles or roles.isdisjoint((Role.JOB, Role.PRODUCT))):
            cause = Message(
                "with one row an operation, a table needs jobs' names, and no column is a machine"
            )
        elif not by_operation and Role.MACHINE not in roles:
            cause = Message("no column holds a machine's times")
        elif _has_machines_for_jobs(layout):
            cause = Message("each row seems to be a machine; turn the table, so that each row is a job")
        elif self._orders and not (
            self._orders.layout.columns(Role.PRODUCT) and {Role.JOB, Role.PRODUCT} & roles
        ):
            cause = Message("the orders and the routings each need a column of products")
        else:
            self._check_names(roles)
            return True
        if Role.UNCLEAR not in roles:
            findings.refuse(cause, row if self._sheet.rows else None)
        return False

    def _check_names(self, roles: set[Role]) -> None:
        findings, layout = self._findings, self._layout
        if roles.isdisjoint((Role.JOB, Role.WORK_CENTRE)) and layout.header:
            findings.note(Message('No column is headed "Job", so the jobs are named J1, J2, …'))
        if Role.PRODUCT in roles or self._shop:
            return
        rows = list(self._sheet.rows.values())[:500]
        groups = [
            c for c in layout.columns(Role.LABEL) if (each := Sample(rows, c)).repeats and not each.times
        ]
        if Role.ASSEMBLY in roles and groups:
            cure = findings.option(groups[0], Role.PRODUCT)
            findings.refuse(Message('no column is headed "{0}"', "Product"), layout.header_rows[0], cure=cure)
        elif not self._orders:
            findings.note(Message('No column is headed "Product", so each job is a product of its own'))

    def _count_factories(self) -> None:
        if self._factories is not None:
            return
        problems = sum(sheet.findings.count for sheet in self._sheets)
        self._factories = next(filter(None, map(counted_factories, self._sheets)), None)
        if self._factories or problems < sum(sheet.findings.count for sheet in self._sheets):
            return
        if self._shop:
            self._factories = self._shop.factories
        elif Role.ALLOWED in self._roles:
            self._findings.note(Message("The factories are those that the table names"), cure="--factories F")
        elif self._roles.isdisjoint((Role.PRODUCT, Role.ASSEMBLY, Role.FACTORIES)):
            self._factories = 1
            self._findings.note(Message("Read as a flow shop with one factory"), cure="--factories F")
        else:
            self._findings.refuse(NO_FACTORIES)

    def _records(self) -> Records:
        sheet, findings = self._sheet, self._findings
        records = read_operations(sheet) if self._layout.columns(Role.TIME) else read_jobs(sheet)
        sheet.times.finish()
        assembly, named = self._layout.column(Role.ASSEMBLY), self._layout.column(Role.PRODUCT)
        assembled = any(product.assembly_row for product in records.products)
        for product in records.products:
            name = quoted(product.name)
            if not product.jobs:
                findings.refuse(Message("the product {0} has no jobs", name), product.row, named)
            elif product.assembly_row is None and assembly is not None:
                cause = Message("the assembly time of {0} is empty; use 0 where there is no work", name)
                findings.refuse(cause, product.row, assembly)
            elif product.assembly_row is None and assembled:
                findings.note(Message("With no assembly step, so it takes no time"), str, name)
        if assembled:
            self._given.add(Instance.assembly_times.name)
        elif assembly is None and not self._shop:
            findings.note(Message("No column or row gives an assembly time, so there is none"))
        if self._orders:
            records = expanded(self._orders, records)
        if records.jobs and not records.route:
            records.route = common_route(records.jobs)
        return records

    def _instance(self, name: str, records: Records) -> Instance:
        choices, roles, times = self._choices, self._roles, self._sheet.times
        builder = Builder(records, roles, self._findings)
        fields = builder.fields
        if not roles.isdisjoint(QUANTITIES):
            builder.multiply(
                bool(choices.per_piece), not {Role.JOB, Role.PRODUCT} <= roles and not self._orders
            )
        elif choices.per_piece:
            self._findings.note(Message("No column holds quantities, so each job is one piece"))
        of_jobs = self._layout.columns(
            Role.QUANTITY, Role.RELEASE, *[Role.LABEL] * (bool(self._orders) or Role.PRODUCT not in roles)
        )
        builder.add_labels(self._order_label, {heading_of(self._layout, column) for column in of_jobs})
        if Role.ALLOWED in roles and any(allowed := builder.job_facts(Role.ALLOWED)):
            known = self._shop.factory_names if self._shop and self._shop.uses(Instance.factory_names) else ()
            self._factories, more = named_factories(allowed, self._factories, known)
            fields |= more
        if choices.start:
            fields["start"] = choices.start
        if times.unit and (choices.start or not times.keeps_headers):
            fields["time_unit"] = SYMBOLS[times.unit]
        if self._factories is None:
            raise InputError(NO_FACTORIES)
        fillers = {"assembly_times"} | (set() if Role.PRODUCT in roles else {"product_of", "product_names"})
        self._given |= {key for key, value in fields.items() if value is not None} - fillers | {"skips"}
        return Instance(factories=self._factories, name=name, **fields)


def _has_machines_for_jobs(layout: TableLayout) -> bool:
    """As where a matrix has "Machine" in its corner."""
    corner = min(layout.roles)
    named = layout.roles[corner] is Role.JOB or (
        layout.roles[corner] is Role.MACHINE and not layout.columns(Role.JOB)
    )
    alone = not layout.columns(Role.PRODUCT, Role.TIME)
    return named and alone and suggested_role(layout.header.get(corner)) is Role.WORK_CENTRE


def _refuse_repeated_roles(sheet: Sheet) -> None:
    first: dict[Role, int] = {}
    for column, role in sheet.layout.roles.items():
        kind = Role.WEIGHT if role is Role.RANK else role
        repeatable = role in _REPEATABLE or (role is Role.SETUP and not sheet.layout.columns(Role.TIME))
        if not repeatable and first.setdefault(kind, column) != column:
            cause = Message(
                "{0} already holds the {1}", sheet.findings.column(first[kind]), summary.MEANINGS[kind]
            )
            sheet.findings.refuse(cause, sheet.layout.header_rows[0], column)
