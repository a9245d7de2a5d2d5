"""A schedule as a workbook to hand out: a summary, dispatch lists, the assembly plan and the instance."""

import math
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from typing import Any

import numpy as np
from numpy.typing import NDArray

from core.formats.exports import summary
from core.formats.exports.columns import HEADINGS, Column, Figures, is_planned_as_classic, table
from core.formats.plant_workbook import layout, writing
from core.formats.tables import instance_table
from core.formats.tables.sheets import Row, Wording, add_sheet, new_workbook, workbook_bytes
from core.model.errors import InputError
from core.model.fields import Numbers
from core.model.instance import Instance, jobs_by_product
from core.model.messages import Message, joined
from core.model.objectives import Objective
from core.model.result import Result
from core.model.support import Support

SUPPORT = Support(layout.SUPPORT.features, tuple(Objective))

# In characters. A wider table is not shrunk any further, but goes on to another page.
_PAGE_WIDTH = 165
_PLANT_PAGE_WIDTH = 210
_MOST_FACTORIES_NAMED = 6
_NUMBER, _JOB, _PRODUCT = Message("No."), Message("Job"), Message("Product")
_START, _END, _DURATION = Message("Start"), Message("End"), Message("Duration")


def pieces(result: Result, wording: Wording = str) -> Iterator[bytes]:
    """The workbook, made only once the file is known to be writable."""
    yield _Writer(result, wording).write()


class _Writer:
    def __init__(self, result: Result, wording: Wording) -> None:
        self._result, self._wording, self._workbook = result, wording, new_workbook()
        self._schedule, self._instance = result.schedule, result.schedule.instance
        self._classic = is_planned_as_classic(result.schedule)
        self._figures = Figures(result.schedule, for_workbook=True)
        self._product_labels, self._job_labels = self._figures.labels(map(wording, HEADINGS))
        self._order = np.array(result.schedule.solution.product_order)
        self._made = datetime.now().isoformat(" ", "minutes")

    def write(self) -> bytes:
        instance, wording = self._instance, self._wording
        rows = list(summary.rows(self._result, self._figures))
        try:
            plant = writing.tables(instance, wording) if instance.is_plant else []
        except InputError as error:
            plant = []
            rows += [[], [Message("The instance is left out"), None, error.cause]]
        self._add(Message("Summary"), Message("Schedule"), summary.HEADER, rows)
        if instance.uses(Instance.due):
            self._add(
                Message("Orders"),
                Message("Orders, the most overdue first"),
                *table(self._orders()),
                repeated="A",
            )
        for factory in range(instance.factories):
            self._add_dispatch_list(factory)
        self._add_assembly_lists()
        if instance.is_plant:
            writing.add_tables(self._workbook, plant, wording)
        else:
            add_sheet(self._workbook, instance_table.SHEET, *instance_table.instance_rows(instance, wording))
            _spread_over_pages(self._workbook.worksheets[-1], "AB", _PAGE_WIDTH)
        return workbook_bytes(self._workbook)

    def _add(
        self, title: str, subject: str, header: Sequence[str], rows: Iterable[Row], repeated: str = ""
    ) -> None:
        instance, unit = self._instance, self._instance.time_unit
        parts = [subject, instance.name]
        if unit:
            parts.append(
                Message("Durations in {0}", unit) if instance.start else Message("Times in {0}", unit)
            )
        if not self._classic:
            parts.append(Message("Exported {0}", self._made))
        heading = joined(filter(None, parts), "  ·  ")
        add_sheet(
            self._workbook, title, header, rows, heading=heading, seconds=unit == "s", wording=self._wording
        )
        if repeated:
            width = _PAGE_WIDTH if self._classic else _PLANT_PAGE_WIDTH
            _spread_over_pages(self._workbook.worksheets[-1], repeated, width)

    def _add_dispatch_list(self, factory: int) -> None:
        name = self._instance.factory_names[factory]
        line = np.array(self._schedule.solution.factories[factory], np.int64)
        # With this prefix, no factory's name can take another sheet's.
        titles = Message("Dispatch {0}", name), Message("Dispatch list for {0}", name)
        if self._classic:
            self._add(*titles, *table(self._by_job(line)), repeated="ABC")
            return
        visits = ~self._instance.skips[line].T
        self._add(*titles, *table(_filled(self._by_machine(factory, line, visits))), repeated="ABC")
        _break_pages(self._workbook.worksheets[-1], np.unique(visits.sum(axis=1).cumsum())[:-1])

    def _by_job(self, line: Numbers) -> list[Column]:
        schedule = self._schedule
        columns = [Column(_NUMBER, range(1, len(line) + 1)), *self._names_of(line)]
        for machine, name in enumerate(self._instance.machine_names):
            columns.append(self._figures.times(Message("{0} start", name), schedule.start[line, machine]))
            columns.append(self._figures.times(Message("{0} end", name), schedule.end[line, machine]))
        return columns

    def _by_machine(self, factory: int, line: Numbers, visits: NDArray[np.bool_]) -> list[Column]:
        """An operation of a plant has too much to say for a job's to fit in one row."""
        schedule, instance, figures = self._schedule, self._instance, self._figures
        machines, turns = np.nonzero(visits)
        jobs = line[turns]
        start, end, work = (each[jobs, machines] for each in (schedule.start, schedule.end, schedule.work))
        return [
            Column(Message("Machine"), instance.machine_names).of(machines),
            Column(_NUMBER, visits.cumsum(axis=1)[machines, turns].tolist()),
            *self._names_of(jobs),
            *(column.of(jobs) for column in figures.about_jobs()),
            *figures.changeovers(factory, jobs, machines)[:2],
            *(figures.moments(_START, start), figures.moments(_END, end), figures.times(_DURATION, work)),
            *figures.pauses(start, end, work),
            *figures.progress(start, end),
            *figures.arrivals(jobs, machines),
            *(column.of(instance.product_of[jobs]) for column in figures.due() + self._product_labels),
            *(column.of(jobs) for column in self._job_labels),
        ]

    def _names_of(self, jobs: Numbers) -> list[Column]:
        instance = self._instance
        products = Column(_PRODUCT, instance.product_names).of(instance.product_of[jobs])
        return [Column(_JOB, instance.job_names).of(jobs), products]

    def _add_assembly_lists(self) -> None:
        stations, order, columns = self._instance.stations, self._order, self._assembly_plan()
        station_of = self._schedule.station_of

        def add(title: str, subject: str, products: Numbers, shown: list[Column]) -> None:
            numbered = [Column(_NUMBER, range(1, len(products) + 1)), *(each.of(products) for each in shown)]
            self._add(title, subject, *table(_filled(numbered)), repeated="" if self._classic else "AB")

        where = [Column(Message("Station"), (station_of + 1).tolist())] * (stations > 1)
        add(Message("Assembly"), Message("Assembly plan"), order, [columns[0], *where, *columns[1:]])
        for number in range(1, stations + 1) if stations > 1 else ():
            titles = Message("Station {0}", number), Message("Dispatch list for assembly station {0}", number)
            add(*titles, order[station_of[order] == number - 1], columns)

    def _assembly_plan(self) -> list[Column]:
        schedule, instance, figures = self._schedule, self._instance, self._figures
        members = jobs_by_product(instance)
        start, end, work = schedule.assembly_start, schedule.assembly_end, instance.assembly_ticks
        return [
            Column(_PRODUCT, instance.product_names),
            *figures.about_products(),
            Column(Message("Jobs"), list(map(len, members))),
            figures.moments(Message("Jobs ready"), schedule.ready),
            *(figures.moments(_START, start), figures.moments(_END, end), figures.times(_DURATION, work)),
            *figures.pauses(start, end, work),
            *figures.progress(start, end),
            *figures.due(),
            *figures.lateness()[:1],
            Column(Message("Last job"), instance.job_names).of(schedule.last_job),
            Column(Message("Factories"), list(map(self._sources, members))),
            *self._product_labels,
        ]

    def _sources(self, jobs: list[int]) -> str:
        names = [
            self._instance.factory_names[k] for k in sorted(set(self._schedule.factory_of[jobs].tolist()))
        ]
        if len(names) > _MOST_FACTORIES_NAMED:
            names[_MOST_FACTORIES_NAMED - 1 :] = [
                Message("and {0:,} more", len(names) - _MOST_FACTORIES_NAMED + 1)
            ]
        return joined(names)

    def _orders(self) -> list[Column]:
        schedule, instance, figures = self._schedule, self._instance, self._figures
        columns = [
            Column(_PRODUCT, instance.product_names),
            *self._product_labels,
            *figures.about_products(),
            *[Column(Message("Weight"), instance.weights.tolist())] * instance.uses(Instance.weights),
            *figures.due(),
            figures.moments(Message("Finished"), schedule.assembly_end),
            *figures.lateness(),
        ]
        order = np.argsort(instance.rules.due - schedule.assembly_end, kind="stable")
        return [column.of(order) for column in columns]


def _filled(columns: list[Column]) -> list[Column]:
    """An empty column would only make the print smaller."""
    return [each for each in columns if not each.values or any(value is not None for value in each.values)]


def _break_pages(sheet: Any, after: Numbers) -> None:
    """Start a page after each of these numbers of rows, which follow the heading and the header."""
    from openpyxl.worksheet.pagebreak import Break

    for rows in after[after > 0].tolist():
        sheet.row_breaks.append(Break(id=rows + 2))


def _spread_over_pages(sheet: Any, repeated: str, page: int) -> None:
    """Print a wide table over several pages across, each starting with the `repeated` columns."""
    widths = {letter: column.width for letter, column in sheet.column_dimensions.items()}
    names = sum(widths[letter] for letter in repeated)
    pages = math.ceil((sum(widths.values()) - names) / max(page - names, page / 2))
    if pages > 1:
        sheet.page_setup.fitToWidth = pages
        sheet.print_title_cols = f"{repeated[0]}:{repeated[-1]}"
