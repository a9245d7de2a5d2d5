"""From a table's cells and its layout to an instance, or to all that stands in the way."""

from collections import Counter
from dataclasses import dataclass, field

from core.formats.tables.body import data_rows
from core.formats.tables.findings import Findings, Problem, row_place
from core.formats.tables.grid import Cell, Cells, Grid, Unusable, cell_text
from core.formats.tables.layout import TableLayout
from core.formats.tables.times import Times
from core.formats.tables.vocabulary import EXACT, Role, likeness, roles_in, tidy
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.kinds import PLURAL
from core.model.limits import MAX_FACTORIES, check_size
from core.model.messages import Message, joined, quoted
from core.model.names import check_name

NO_FACTORIES = Message("the number of factories is not given; add a Factories column, or use --factories F")
_FILLED_DOWN = Message("An empty product cell was read as the one above it")


@dataclass(frozen=True)
class Reading:
    """There is an instance if there are no problems."""

    instance: Instance | None
    problems: list[Problem]
    notes: list[str]
    factories: int | None = None
    rows: frozenset[int] = frozenset()  # Those that were not skipped.


@dataclass
class _Product:
    row: int
    spellings: Counter[str] = field(default_factory=Counter)
    jobs: int = 0
    assembly: float | None = None
    assembly_row: int | None = None

    @property
    def name(self) -> str:
        return self.spellings.most_common(1)[0][0]


def read(grid: Grid, layout: TableLayout, name: str, factories: int | None = None) -> Reading:
    """`factories` takes the place of the table's own count."""
    return _Reader(grid, layout).read(name, factories)


def product_order(names: list[str]) -> list[int]:
    """Products are in the order of their first rows, but P1, P2, … keep their numbers."""
    position = {name: index for index, name in enumerate(names)}
    numbered = [f"P{number}" for number in range(1, len(names) + 1)]
    return [position[name] for name in (numbered if position.keys() == set(numbered) else names)]


class _Reader:
    def __init__(self, grid: Grid, layout: TableLayout) -> None:
        self._grid, self._layout = grid, layout
        self._findings = Findings(layout.header)
        self._times = Times(grid, layout, self._findings)
        self._machines = layout.columns(Role.MACHINE)
        self._job = self._only(Role.JOB, Message("job names"))
        self._product = self._only(Role.PRODUCT, PLURAL["product"])
        self._assembly = self._only(Role.ASSEMBLY, Message("assembly times"))
        self._products: dict[str, _Product] = {}
        self._owners: list[_Product | None] = []
        self._job_rows: dict[str, int] = {}
        self._table: list[list[float | None]] = []

    def read(self, name: str, factories: int | None) -> Reading:
        findings, instance = self._findings, None
        rows = data_rows(self._grid, self._layout, self._times, findings)
        machine_names = self._read_header(bool(rows))
        if factories is None:
            factories = self._factories(rows)
        try:
            if rows and self._machines:
                self._read_rows(rows)
            if not findings.count and factories is not None:
                instance = self._instance(name, machine_names, factories)
        except InputError as error:
            findings.refuse(error.message)
        notes = self._grid.notes + findings.notes()
        return Reading(instance, findings.problems(), notes, factories, frozenset(rows))

    def _only(self, role: Role, what: str) -> int | None:
        first, *others = self._layout.columns(role) or [-1]
        for column in others:
            cause = Message("{0} already holds the {1}", self._findings.column(first), what)
            self._findings.refuse(cause, self._layout.header_rows[0], column)
        return None if first < 0 else first

    def _read_header(self, has_rows: bool) -> list[str]:
        findings, header, row = self._findings, self._layout.header, self._layout.header_rows[0]
        for column, wanted in ((self._product, "Product"), (self._assembly, "Assembly")):
            if column is None:
                findings.refuse(Message('no column is headed "{0}"', wanted), row or None)
        if not has_rows:
            findings.refuse(Message("the table has no jobs"))
        elif not self._machines:
            findings.refuse(Message("no column holds a machine's times"), row)
        if header and len(roles_in(header)) < 2:
            findings.note(Message("Read as the header"), row_place, row)
        if self._job is None:
            findings.note(Message('No column is headed "Job", so the jobs are named J1, J2, …'))
        for column in self._layout.columns(Role.IGNORED):
            findings.note(Message("Skipped as not a machine's times"), findings.column, column)
        columns: dict[str, int] = {}
        for column in self._machines:
            if column not in header:
                number, cell = next(
                    (n, c[column]) for n, c in reversed(self._grid.rows.items()) if column in c
                )
                cause = Message(
                    "is in a column with no header; name the machine, or look for a stray separator"
                )
                findings.refuse(Message("{0} {1}", quoted(cell_text(cell)), cause), number, column)
            elif (name := self._name(header[column], row, column)) in columns:
                findings.refuse(Message("{0} has the same name", findings.column(columns[name])), row, column)
            elif name:
                columns[name] = column
        return list(columns)

    def _factories(self, rows: dict[int, Cells]) -> int | None:
        column = self._only(Role.FACTORIES, Message("number of factories"))
        given = {n: cells[column] for n, cells in rows.items() if column is not None and column in cells}
        count, first = None, 0
        for row, cell in given.items():
            value, shown = self._times.value(cell), quoted(cell_text(cell))
            if isinstance(cell, Unusable) and cell.failed:
                self._findings.refuse(Message("{0} {1}", shown, cell.cause), row, column)
            elif value is None or not (value.is_integer() and 1 <= value <= MAX_FACTORIES):
                self._findings.refuse(
                    Message("{0} is not a whole number from 1 to {1}", shown, MAX_FACTORIES), row, column
                )
            elif count is None:
                count, first = int(value), row
            elif value != count:
                self._findings.refuse(
                    Message("{0} differs from the {1} factories of row {2}", shown, count, first), row, column
                )
        if not given:
            self._findings.refuse(NO_FACTORIES)
        return count

    def _read_rows(self, rows: dict[int, Cells]) -> None:
        job_columns = {*self._machines, self._job}
        jobs = {row for row, cells in rows.items() if not job_columns.isdisjoint(cells)}
        check_size(len(jobs), len(self._machines), 1)
        named = [likeness(cell_text(c[self._product])) for c in rows.values() if self._product in c]
        # Merged cells saved as CSV name each product once. Otherwise a gap is more likely a slip.
        grouped = len(set(named)) == len(named)
        product = None
        for row, cells in rows.items():
            if self._product in cells:
                product = self._named_product(cells[self._product], row)
            elif row not in jobs and self._assembly not in cells:
                continue
            elif product and grouped:
                self._findings.note(_FILLED_DOWN, row_place, row)
            elif self._product is not None:
                product = None
                self._findings.refuse(Message("the product is empty"), row, self._product)
            if row in jobs:
                self._read_job(row, cells, product)
            if self._assembly in cells:
                self._read_assembly(row, self._assembly, cells[self._assembly], product)
        self._times.finish()
        self._check_products()

    def _name(self, cell: Cell, row: int, column: int | None) -> str:
        """Empty once its problem has been reported."""
        text = cell_text(cell)
        name = text.removeprefix(EXACT) if text.startswith(EXACT) else tidy(text)
        try:
            if isinstance(cell, Unusable) and cell.failed:
                raise InputError(Message("it {0}", cell.cause))
            check_name(name)
        except InputError as error:
            self._findings.refuse(Message("{0} cannot be used: {1}", quoted(text), error.cause), row, column)
            return ""
        return name

    def _named_product(self, cell: Cell, row: int) -> _Product | None:
        name = self._name(cell, row, self._product)
        if not name:
            return None
        key = EXACT + name if cell_text(cell).startswith(EXACT) else likeness(name)
        if key not in self._products:
            self._products[key] = _Product(row)
        self._products[key].spellings[name] += 1
        return self._products[key]

    def _read_job(self, row: int, cells: Cells, product: _Product | None) -> None:
        if self._job in cells:
            name = self._name(cells[self._job], row, self._job)
            if name and (first := self._job_rows.setdefault(name, row)) != row:
                self._findings.refuse(
                    Message("the job {0} is already in row {1}", quoted(name), first), row, self._job
                )
        elif self._job is not None:
            self._findings.refuse(Message("the job's name is empty"), row, self._job)
        self._table.append([self._times.read(cells.get(column), row, column) for column in self._machines])
        self._owners.append(product)
        if product:
            product.jobs += 1

    def _read_assembly(self, row: int, column: int, cell: Cell, product: _Product | None) -> None:
        time = self._times.read(cell, row, column)
        if product is None:
            return
        if product.assembly is None:
            product.assembly, product.assembly_row = time, row
        elif time is not None and time != product.assembly:
            earlier = Message("{0:.13g} in row {1}", product.assembly, product.assembly_row)
            cause = Message("is a second assembly time for {0}, which has {1}", quoted(product.name), earlier)
            self._findings.refuse(Message("{0} {1}", quoted(cell_text(cell)), cause), row, column)

    def _check_products(self) -> None:
        for product in self._products.values():
            name = quoted(product.name)
            if not product.jobs:
                self._findings.refuse(
                    Message("the product {0} has no jobs", name), product.row, self._product
                )
            elif product.assembly_row is None and self._assembly is not None:
                cause = Message("the assembly time of {0} is empty; use 0 where there is no work", name)
                self._findings.refuse(cause, product.row, self._assembly)
            if len(product.spellings) > 1:
                self._findings.note(
                    Message("Read as one product"), joined, map(quoted, product.spellings), Message(" and ")
                )

    def _instance(self, name: str, machine_names: list[str], factories: int) -> Instance:
        found = list(self._products.values())
        products = [found[index] for index in product_order([product.name for product in found])]
        numbers = {id(product): number for number, product in enumerate(products)}
        return Instance(
            [[time or 0 for time in times] for times in self._table],
            [numbers[id(product)] for product in self._owners],
            [product.assembly or 0 for product in products],
            factories,
            name=name,
            job_names=self._job_rows or None,
            product_names=[product.name for product in products],
            machine_names=machine_names,
        )
