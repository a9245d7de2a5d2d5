"""Checking the totals and bounds that a schedule file states, and the verdict on the file."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Self

import numpy as np

from core.formats.json_text import shown
from core.formats.stated_times import CHECKED_RULES, BrokenRuleError, Timetable, as_time
from core.model.fields import Role
from core.model.instance import FIELDS, Instance
from core.model.messages import Message, Translate, counted, joined
from core.model.objectives import Objective, objectives_shown
from core.model.result import Result
from core.model.support import Support
from core.model.times import FINEST_SCALE, Ticks, Time

__all__ = ["SUPPORT", "BrokenRuleError", "Verdict", "verdict_on"]

SUPPORT = Support(
    [each for each in FIELDS if each.role is not Role.RULE or each in CHECKED_RULES], tuple(Objective)
)


@dataclass(frozen=True, kw_only=True)
class Verdict:
    """A file that breaks no rule. The totals are the file's own; `result` has the earliest times.

    `late` counts the operations and assemblies that the file has later than it has to.
    """

    result: Result
    totals: Mapping[Objective, Time]
    late: int

    @property
    def opening_notes(self) -> list[Message]:
        """What differs from the file once it is opened."""
        if self.late:
            return [Message("{0} The schedule was opened with the earliest times.", self.delays)]
        # Only a start outside the shifts, which holds up no work of length 0 in the file, can cause this.
        return [
            Message(
                "Work waits for its shift, so the {0} is {1}, not {2}.",
                _Lowercase("", each.label),
                value,
                total,
            )
            for each, total in self.totals.items()
            if (value := self.result.schedule.value(each)) != total
        ]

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


def verdict_on(result: Result, stated: Timetable, totals: Mapping[Objective, Time]) -> Verdict:
    """For times that have been checked. Raises BrokenRuleError on a total or a bound that is untrue."""
    schedule = result.schedule
    SUPPORT.check(schedule.instance, result.objective, Message("the check of a schedule file"))
    true = {objective: _value(objective, schedule.instance, stated.assembly_end) for objective in totals}
    for objective, claimed in totals.items():
        if claimed != true[objective]:
            cause = Message("it is {0}, but the assembly times give {1}", shown(claimed), true[objective])
            raise BrokenRuleError(cause, f'"{objective.definition.key}"')
    reached = min(result.value, true[result.objective])
    for key, bound in (("lower_bound", result.lower_bound), ("frozen_bound", result.frozen_bound)):
        if bound is not None and bound > reached:
            cause = Message("it is {0}, but this very solution reaches {1}", shown(bound), reached)
            raise BrokenRuleError(cause, f'"{key}"')
    step = FINEST_SCALE // schedule.instance.scale
    late = ((stated.start > schedule.start * step) | (stated.end > schedule.end * step)).sum()
    late += (
        (stated.assembly_start > schedule.assembly_start * step)
        | (stated.assembly_end > schedule.assembly_end * step)
    ).sum()
    return Verdict(result=result, totals=true, late=int(late))


def _value(objective: Objective, instance: Instance, ends: Ticks) -> Time:
    """In Python's numbers, since a stated end may lie between two ticks, and their sum may pass an int64."""
    step, definition = FINEST_SCALE // instance.scale, objective.definition
    ticks = np.array([Fraction(end, step) if end % step else end // step for end in ends.tolist()], object)
    costs = definition.costs(instance, ticks).tolist()
    return as_time((sum(costs) if definition.summed else max(costs)) * step)
