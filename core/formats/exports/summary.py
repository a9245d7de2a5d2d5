"""The first sheet of a schedule's workbook: which plan it is, and how good."""

from collections.abc import Iterator

import numpy as np

from core.analysis.lateness import lateness
from core.formats.exports.columns import Figures, exact, is_planned_as_classic
from core.formats.tables.sheets import Row
from core.model.instance import Instance
from core.model.messages import Message
from core.model.names import name_from_text
from core.model.objectives import objectives_shown
from core.model.result import Result
from core.model.schedule import Schedule

HEADER = (Message("Figure"), Message("Value"), Message("Note"))


def rows(result: Result, figures: Figures) -> Iterator[Row]:
    schedule, run = result.schedule, result.run
    instance = schedule.instance
    if not is_planned_as_classic(schedule):
        yield from _plan_rows(schedule, figures)
        yield []
    yield from _value_rows(result)
    yield from _frozen_rows(result)
    yield []
    yield [Message("Products"), instance.products]
    yield [Message("Jobs"), instance.jobs]
    yield [Message("Factories"), instance.factories]
    yield [Message("Machines in each factory"), instance.machines]
    if instance.stations > 1:
        yield [Message("Assembly stations"), instance.stations]
    if instance.time_unit:
        yield [Message("Time unit"), instance.time_unit]
    yield []
    yield from (_factory_row(schedule, figures, factory) for factory in range(instance.factories))
    if run:
        yield []
        how = Message("Algorithm {0}, seed {1}.", name_from_text(run.algorithm), run.seed)
        yield [Message("Seconds of search"), round(run.seconds, 2), how]
        ending = run.ending and Message("End of the run: {0}.", result.ending_label)
        yield [Message("Iterations"), run.iterations, ending]


def _plan_rows(schedule: Schedule, figures: Figures) -> Iterator[Row]:
    instance = schedule.instance
    if instance.name:
        yield [Message("Plan"), None, instance.name]
    if late := lateness(schedule):
        yield [Message("Late products"), len(late.late), late.headline]
    if instance.start:
        yield [Message("Start"), instance.start, Message("The totals below count from then.")]
    if schedule.started:
        note = Message("Work that had started by then has kept its place and its start.")
        yield [Message("Planned anew from"), figures.moment(schedule.started.now), note]
    yield [Message("Last product finished"), figures.moment(int(schedule.assembly_end.max()))]


def _value_rows(result: Result) -> Iterator[Row]:
    schedule = result.schedule
    for objective in objectives_shown(schedule.instance, result.objective):
        note, label = objective.definition.meaning, objective.label
        if Instance.weights in objective.definition.reads and schedule.instance.uses(Instance.weights):
            label = Message("{0}, weighted", label)
        if objective is result.objective:
            note = Message("{0} It was minimised.", note)
        yield [label, exact(schedule.value(objective)), note]
    if result.lower_bound is not None:
        gap = result.gap_percent
        quality = (
            Message("The schedule is at most {0}% above optimal.", gap)
            if gap
            else Message("The schedule is optimal.")
        )
        yield [Message("Lower bound"), exact(result.lower_bound), None if gap is None else quality]


def _frozen_rows(result: Result) -> Iterator[Row]:
    if result.frozen:
        note = Message("The first in the assembly plan. A search leaves them as they are.")
        yield [Message("Frozen products"), result.frozen, note]
    if result.frozen_bound is not None and (result.frozen or result.schedule.past):
        gap = result.frozen_gap_percent
        quality = (
            Message("The schedule is at most {0}% above the best that keeps {1}.", gap, result.kept_work)
            if gap
            else Message("The schedule is the best that keeps {0}.", result.kept_work)
        )
        yield [
            Message("Bound with frozen work") if result.frozen else Message("Bound with started work"),
            exact(result.frozen_bound),
            None if gap is None else quality,
        ]


def _factory_row(schedule: Schedule, figures: Figures, factory: int) -> Row:
    instance, jobs = schedule.instance, list(schedule.solution.factories[factory])
    label = Message("{0} finishes at", instance.factory_names[factory])
    end = int(schedule.end[jobs].max(initial=0))
    if not jobs:
        return [label, None if instance.start else 0, Message("It has no jobs.")]
    hours = [instance.rules.machine_time(factory, machine) for machine in range(instance.machines)]
    available = sum(int(np.ptp(each.worked(np.array([0, end])))) for each in hours)
    busy = f"{int(schedule.work[jobs].sum()) / (available or 1):.0%}"
    note = (
        Message(
            "Jobs: {0:,}. Until then, its machines work {1} of the time that they are open.", len(jobs), busy
        )
        if any(hours)
        else Message("Jobs: {0:,}. Until then, its machines work {1} of the time.", len(jobs), busy)
    )
    return [label, figures.moment(end), note]
