"""A schedule as one flat table, for other programs to read."""

from collections.abc import Iterator

import numpy as np

from core.formats.exports.columns import Column, Figures
from core.formats.plant_workbook import layout
from core.formats.tables.sheets import Row, write_csv
from core.model.fields import Numbers
from core.model.objectives import Objective
from core.model.result import Result
from core.model.schedule import Schedule
from core.model.support import Support
from core.model.times import Ticks

# It says what the schedule's workbook says.
SUPPORT = Support(layout.SUPPORT.features, tuple(Objective))
# A file has the first seven, and of the others those that its shop needs.
_HEADER = (
    *("Job", "Product", "Factory", "Machine", "Start", "End", "Duration"),
    *("Unit", "Station", "Start time", "End time", "Paused"),
    *("Changeover", "Changeover start", "Changeover end", "Reaches assembly", "Status"),
    *("Due", "Late by", "Slack", "Quantity", "Family"),
)
_JOBS_AT_ONCE = 500


def recognises(text: str) -> bool:
    return text.startswith(",".join(_HEADER[:7]))


def write(result: Result) -> Iterator[str]:
    rows = _rows(result.schedule)
    yield from write_csv(list(map(str, next(rows))), rows)


def _rows(schedule: Schedule) -> Iterator[Row]:
    """The header, each factory's operations job by job, and the assemblies, with no job and no factory."""
    parts = _Parts(schedule)
    assemblies = parts.assemblies()
    used = {column.heading for column in (*parts.operations(0, np.zeros(0, np.int64)), *assemblies)}
    header = [*(heading for heading in _HEADER if heading in used), *parts.label_headings]

    def rows_of(columns: list[Column]) -> Iterator[Row]:
        values, empty = dict(columns), [None] * len(columns[0].values)
        return zip(*(values.get(heading, empty) for heading in header), strict=True)

    yield header
    for factory, line in enumerate(schedule.solution.factories):
        for first in range(0, len(line), _JOBS_AT_ONCE):
            yield from rows_of(parts.operations(factory, np.array(line[first : first + _JOBS_AT_ONCE])))
    yield from rows_of(assemblies)


class _Parts:
    def __init__(self, schedule: Schedule) -> None:
        self._schedule, self._instance = schedule, schedule.instance
        self._figures = figures = Figures(schedule, for_workbook=False)
        product_labels, job_labels = figures.labels(_HEADER)
        self.label_headings = [column.heading for column in product_labels + job_labels]
        self._of_jobs = [Column("Job", self._instance.job_names), *figures.about_jobs(), *job_labels]
        self._of_products = [Column("Product", self._instance.product_names), *figures.due(), *product_labels]

    def operations(self, factory: int, line: Numbers) -> list[Column]:
        schedule, instance = self._schedule, self._instance
        turns, machines = np.nonzero(~instance.skips[line])
        jobs = line[turns]
        return [
            *(column.of(jobs) for column in self._of_jobs),
            *(column.of(instance.product_of[jobs]) for column in self._of_products),
            Column("Factory", [instance.factory_names[factory]] * len(jobs)),
            Column("Machine", instance.machine_names).of(machines),
            *self._timing(*(each[jobs, machines] for each in (schedule.start, schedule.end, schedule.work))),
            *self._figures.changeovers(factory, jobs, machines),
            *self._figures.arrivals(jobs, machines),
        ]

    def assemblies(self) -> list[Column]:
        schedule, instance, figures = self._schedule, self._instance, self._figures
        columns = [
            *self._of_products,
            Column("Machine", ["Assembly"] * instance.products),
            *self._timing(schedule.assembly_start, schedule.assembly_end, instance.assembly_ticks),
            *[Column("Station", (schedule.station_of + 1).tolist())] * (instance.stations > 1),
            *figures.lateness(),
            *figures.about_products(),
        ]
        return [column.of(np.array(schedule.solution.product_order)) for column in columns]

    def _timing(self, start: Ticks, end: Ticks, work: Ticks) -> list[Column]:
        """The unit and the clock have columns of their own, so that the others stay plain numbers."""
        figures, unit = self._figures, self._instance.time_unit
        columns = [figures.times("Start", start), figures.times("End", end), figures.times("Duration", work)]
        if unit:
            columns.append(Column("Unit", [unit] * len(start)))
        if self._instance.start:
            columns += [figures.moments("Start time", start), figures.moments("End time", end)]
        return columns + figures.pauses(start, end, work) + figures.progress(start, end)
