"""Checking the times, totals and bound that a file states against the problem's rules."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from core.formats.json_text import shown
from core.model.errors import InputError
from core.model.fields import Role
from core.model.instance import FIELDS, Instance
from core.model.messages import Message, Translate, counted, joined
from core.model.objectives import Objective, objectives_shown
from core.model.result import Result
from core.model.schedule import Schedule
from core.model.support import Support
from core.model.times import FINEST_SCALE, Time, from_ticks

Ticks = NDArray[np.int64]

# A field that is a rule of the shop belongs here only once this module checks that rule.
SUPPORT = Support([field for field in FIELDS if field.role is not Role.RULE], tuple(Objective))


class BrokenRuleError(InputError):
    """A schedule file that can be read, but says something untrue or impossible."""


@dataclass(frozen=True, kw_only=True)
class Timetable:
    """The times that a file states, in thousandths, indexed as a Schedule's are."""

    factory_of: NDArray[np.int64]
    start: Ticks
    end: Ticks
    assembly_start: Ticks
    assembly_end: Ticks


@dataclass(frozen=True, kw_only=True)
class Verdict:
    """A file that breaks no rule. The totals are the file's own; `result` has the earliest times.

    `late` counts the operations and assemblies that the file starts later than it has to.
    """

    result: Result
    totals: Mapping[Objective, Time]
    late: int

    @property
    def delays(self) -> str:
        """A sentence on the late operations, or nothing."""
        if not self.late:
            return ""
        schedule = self.result.schedule
        first, *others = objectives_shown(schedule.instance, self.result.objective)
        values: list[str] = [Message("the {0} is {1}", _Lowercase("", first.label), schedule.value(first))]
        values += [
            Message("the {0} {1}", _Lowercase("", each.label), schedule.value(each)) for each in others
        ]
        return counted(
            self.late,
            "{0:,} operation starts later than necessary. At the earliest times, {1}.",
            "{0:,} operations start later than necessary. At the earliest times, {1}.",
            joined(values, Message(" and ")),
        )


class _Lowercase(Message):
    """Its one value, a label, as it stands inside a sentence."""

    def __new__(cls, template: str, *values: Any) -> Self:
        message = str.__new__(cls, values[0].lower())
        message.template, message.values = template, values
        return message

    def translated(self, translate: Translate) -> str:
        return str(self.values[0].translated(translate).lower())


def verify(result: Result, stated: Timetable, totals: Mapping[Objective, Time]) -> Verdict:
    """Raise BrokenRuleError on the first rule that is broken."""
    schedule = result.schedule
    SUPPORT.check(schedule.instance, result.objective, Message("the check of a schedule file"))
    _verify_operations(schedule, stated)
    _verify_assembly(schedule, stated)
    true = {objective: _value(objective, schedule.instance, stated.assembly_end) for objective in totals}
    for objective, claimed in totals.items():
        if claimed != true[objective]:
            cause = Message("it is {0}, but the assembly times give {1}", shown(claimed), true[objective])
            raise BrokenRuleError(cause, f'"{objective.definition.key}"')
    for key, bound in (("lower_bound", result.lower_bound), ("frozen_bound", result.frozen_bound)):
        if bound is not None and bound > result.value:
            cause = Message("it is {0}, but this very solution reaches {1}", shown(bound), result.value)
            raise BrokenRuleError(cause, f'"{key}"')
    step = FINEST_SCALE // schedule.instance.scale
    late = (stated.start > schedule.start * step).sum()
    late += (stated.assembly_start > schedule.assembly_start * step).sum()
    return Verdict(result=result, totals=true, late=int(late))


def _value(objective: Objective, instance: Instance, ends: Ticks) -> Time:
    """In Python's numbers, since a stated end may lie between two ticks, and their sum may pass an int64."""
    step, definition = FINEST_SCALE // instance.scale, objective.definition
    ticks = np.array([Fraction(end, step) if end % step else end // step for end in ends.tolist()], object)
    costs = definition.costs(instance, ticks).tolist()
    return _time((sum(costs) if definition.summed else max(costs)) * step)


def _verify_operations(schedule: Schedule, stated: Timetable) -> None:
    instance = schedule.instance

    def place(job: int, machine: int) -> str:
        return Message("job {0} on {1}", instance.job_names[job], instance.machine_names[machine])

    elsewhere = stated.factory_of != schedule.factory_of[:, None]
    if elsewhere.any():
        job, machine = np.argwhere(elsewhere)[0]
        here, listed = (
            instance.factory_names[k] for k in (stated.factory_of[job, machine], schedule.factory_of[job])
        )
        raise BrokenRuleError(
            Message("it is in factory {0}, but the job is listed for {1}", here, listed), place(job, machine)
        )
    _verify_lengths(stated.start, stated.end, instance.ticks * (FINEST_SCALE // instance.scale), place)
    job_free, machine_free = np.zeros_like(stated.end), np.zeros_like(stated.end)
    job_free[:, 1:] = stated.end[:, :-1]
    for line in map(list, schedule.solution.factories):
        machine_free[line[1:]] = stated.end[line[:-1]]
    _verify_waits(stated.start, job_free, Message("the job leaves its previous machine"), place)
    _verify_waits(stated.start, machine_free, Message("the machine finishes its previous job"), place)


def _verify_assembly(schedule: Schedule, stated: Timetable) -> None:
    instance = schedule.instance

    def place(product: int) -> str:
        return Message("assembly of {0}", instance.product_names[product])

    start, end = stated.assembly_start, stated.assembly_end
    _verify_lengths(start, end, instance.assembly_ticks * (FINEST_SCALE // instance.scale), place)
    ready, station_free = np.zeros_like(end), np.zeros_like(end)
    np.maximum.at(ready, instance.product_of, stated.end[:, -1])
    order = list(schedule.solution.product_order)
    station_free[order[1:]] = end[order[:-1]]
    _verify_waits(start, ready, Message("its last job is done"), place)
    _verify_waits(start, station_free, Message("the station finishes the previous product"), place)


def _verify_lengths(start: Ticks, end: Ticks, lengths: Ticks, place: Callable[..., str]) -> None:
    _verify_waits(start, np.zeros_like(start), Message("the schedule begins"), place)
    wrong = end - start != lengths
    if wrong.any():
        at = tuple(np.argwhere(wrong)[0])
        raise BrokenRuleError(
            Message(
                "it runs from {0} to {1}, but takes {2}", _time(start[at]), _time(end[at]), _time(lengths[at])
            ),
            place(*at),
        )


def _verify_waits(start: Ticks, free: Ticks, event: str, place: Callable[..., str]) -> None:
    early = start < free
    if early.any():
        at = tuple(np.argwhere(early)[0])
        raise BrokenRuleError(
            Message("it starts at {0}, before {1} at {2}", _time(start[at]), event, _time(free[at])),
            place(*at),
        )


def _time(thousandths: int) -> Time:
    return from_ticks(int(thousandths), FINEST_SCALE)
