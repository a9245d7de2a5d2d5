"""A schedule as a workbook to hand out: a summary, dispatch lists, the assembly plan and the instance."""

import math
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

import numpy as np

from core.formats.tables import instance_table
from core.formats.tables.sheets import Row, Value, add_sheet, new_workbook, workbook_bytes
from core.model.instance import NAMES, Instance, jobs_by_product
from core.model.names import name_from_text
from core.model.objectives import Objective, objectives_shown
from core.model.result import Result
from core.model.schedule import Schedule
from core.model.support import Support
from core.model.times import Time, from_ticks

SUPPORT = Support((*NAMES.values(), Instance.name, Instance.time_unit), tuple(Objective))

_SPREADSHEET_DIGITS = 15
# In characters. A wider table is not shrunk any further, but goes on to another page.
_PAGE_WIDTH = 165
_MOST_FACTORIES_NAMED = 6


def pieces(result: Result) -> Iterator[bytes]:
    """The workbook, made only once the file is known to be writable."""
    yield write(result)


def write(result: Result) -> bytes:
    schedule = result.schedule
    instance = schedule.instance
    workbook = new_workbook()

    def add(title: str, header: list[str], rows: Iterator[Row], subject: str, repeated: str = "") -> None:
        heading = f"{subject}  ·  {instance.name}" if instance.name and subject else subject
        if instance.time_unit and subject:
            heading += f"  ·  Times in {instance.time_unit}"
        add_sheet(workbook, title, header, rows, heading=heading)
        if repeated:
            _spread_over_pages(workbook.worksheets[-1], repeated)

    add("Summary", ["Figure", "Value", "Note"], _summary(result), "Schedule")
    times = [f"{machine} {event}" for machine in instance.machine_names for event in ("start", "end")]
    for factory, name in enumerate(instance.factory_names):
        # With this prefix, no factory's name can take another sheet's.
        title, rows = f"Dispatch {name}", _dispatch_list(schedule, factory)
        add(title, ["No.", "Job", "Product", *times], rows, f"Dispatch list for {name}", "ABC")
    header = ["No.", "Product", "Jobs", "Jobs ready", "Start", "End", "Duration", "Last job", "Factories"]
    add("Assembly", header, _assembly_plan(schedule), "Assembly plan")
    add(instance_table.SHEET, *instance_table.instance_rows(instance), subject="", repeated="AB")
    return workbook_bytes(workbook)


def _summary(result: Result) -> Iterator[Row]:
    schedule, run = result.schedule, result.run
    instance = schedule.instance
    for objective in objectives_shown(instance, result.objective):
        aim = " It was minimised." if objective is result.objective else ""
        yield [str(objective.label), _exact(schedule.value(objective)), objective.definition.meaning + aim]
    if result.lower_bound is not None:
        gap = result.gap_percent
        quality = f"at most {gap}% above optimal" if gap else "optimal"
        yield [
            "Lower bound",
            _exact(result.lower_bound),
            None if gap is None else f"The schedule is {quality}.",
        ]
    yield from _frozen_rows(result)
    yield []
    yield ["Products", instance.products]
    yield ["Jobs", instance.jobs]
    yield ["Factories", instance.factories]
    yield ["Machines in each factory", instance.machines]
    if instance.time_unit:
        yield ["Time unit", instance.time_unit]
    yield []
    for name, line in zip(instance.factory_names, schedule.solution.factories, strict=True):
        jobs = list(line)
        end = int(schedule.end[jobs].max(initial=0))
        busy = int(schedule.work[jobs].sum()) / (end * instance.machines or 1)
        note = f"Jobs: {len(jobs):,}. Until then, its machines work {busy:.0%} of the time."
        yield [f"{name} finishes at", _time(schedule, end), note if jobs else "It has no jobs."]
    if run:
        yield []
        yield [
            "Seconds of search",
            round(run.seconds, 2),
            f"Algorithm {name_from_text(run.algorithm)}, seed {run.seed}.",
        ]
        yield ["Iterations", run.iterations, run.ending and f"End of the run: {run.ending}."]


def _frozen_rows(result: Result) -> Iterator[Row]:
    if not result.frozen:
        return
    yield [
        "Frozen products",
        result.frozen,
        "The first in the assembly plan. A search leaves them as they are.",
    ]
    if result.frozen_bound is not None:
        gap = result.frozen_gap_percent
        quality = f"at most {gap}% above the best" if gap else "the best"
        note = None if gap is None else f"The schedule is {quality} that keeps the frozen work."
        yield ["Bound with frozen work", _exact(result.frozen_bound), note]


def _dispatch_list(schedule: Schedule, factory: int) -> Iterator[Row]:
    instance = schedule.instance
    for number, job in enumerate(schedule.solution.factories[factory], 1):
        ticks = np.column_stack([schedule.start[job], schedule.end[job]]).ravel().tolist()
        product = instance.product_names[instance.product_of[job]]
        yield [number, instance.job_names[job], product, *(_time(schedule, each) for each in ticks)]


def _assembly_plan(schedule: Schedule) -> Iterator[Row]:
    instance = schedule.instance
    members = jobs_by_product(instance)
    columns = schedule.ready, schedule.assembly_start, schedule.assembly_end, instance.assembly_ticks
    for number, product in enumerate(schedule.solution.product_order, 1):
        jobs = members[product]
        sources = [instance.factory_names[k] for k in sorted(set(schedule.factory_of[jobs].tolist()))]
        if len(sources) > _MOST_FACTORIES_NAMED:
            sources[_MOST_FACTORIES_NAMED - 1 :] = [f"and {len(sources) - _MOST_FACTORIES_NAMED + 1} more"]
        yield [
            number,
            instance.product_names[product],
            len(jobs),
            *(_time(schedule, int(column[product])) for column in columns),
            instance.job_names[schedule.last_job[product]],
            ", ".join(sources),
        ]


def _time(schedule: Schedule, ticks: int) -> Value:
    time = from_ticks(ticks, schedule.instance.scale)
    return time if ticks < 10**_SPREADSHEET_DIGITS else _exact(time)


def _exact(time: Time) -> Value:
    """As text, where a spreadsheet would round the number."""
    return time if len(Decimal(time).as_tuple().digits) <= _SPREADSHEET_DIGITS else str(time)


def _spread_over_pages(sheet: Any, repeated: str) -> None:
    """Print a wide table over several pages across, each starting with the `repeated` columns."""
    widths = {letter: column.width for letter, column in sheet.column_dimensions.items()}
    names = sum(widths[letter] for letter in repeated)
    pages = math.ceil((sum(widths.values()) - names) / max(_PAGE_WIDTH - names, _PAGE_WIDTH / 2))
    if pages > 1:
        sheet.page_setup.fitToWidth = pages
        sheet.print_title_cols = f"{repeated[0]}:{repeated[-1]}"
