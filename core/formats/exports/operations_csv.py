"""A schedule as one flat table, for other programs to read."""

from collections.abc import Iterator

from core.formats.tables.sheets import Row, write_csv
from core.model.instance import NAMES, Instance
from core.model.objectives import Objective
from core.model.result import Result
from core.model.schedule import Schedule
from core.model.support import Support
from core.model.times import Time, from_ticks

SUPPORT = Support((*NAMES.values(), Instance.time_unit), tuple(Objective))
_HEADER = ("Job", "Product", "Factory", "Machine", "Start", "End", "Duration")


def write(result: Result) -> Iterator[str]:
    unit, rows = result.schedule.instance.time_unit, _rows(result.schedule)
    # A column of its own, so that the others keep the names that programs look for.
    yield from (
        write_csv((*_HEADER, "Unit"), ([*row, unit] for row in rows)) if unit else write_csv(_HEADER, rows)
    )


def _rows(schedule: Schedule) -> Iterator[Row]:
    """Each factory's operations job by job, then the assemblies, which have no job and no factory."""
    instance = schedule.instance

    def times(*ticks: int) -> list[Time]:
        return [from_ticks(each, instance.scale) for each in ticks]

    for factory, jobs in zip(instance.factory_names, schedule.solution.factories, strict=True):
        for job in jobs:
            names = instance.job_names[job], instance.product_names[instance.product_of[job]], factory
            columns = (array[job].tolist() for array in (schedule.start, schedule.end, schedule.work))
            for machine, start, end, work in zip(instance.machine_names, *columns, strict=True):
                yield [*names, machine, *times(start, end, work)]
    assembly = schedule.assembly_start, schedule.assembly_end, instance.assembly_ticks
    for product in schedule.solution.product_order:
        ticks = (int(array[product]) for array in assembly)
        yield [None, instance.product_names[product], None, "Assembly", *times(*ticks)]
