"""The objectives. Each is one record, and other code reads its attributes and never asks which one it is."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, StrEnum, auto
from typing import Any, Self

import numpy as np

from core.model.errors import InputError
from core.model.fields import Field
from core.model.instance import Instance
from core.model.messages import Message, joined
from core.model.times import Ticks


class Bound(Enum):
    """What a lower bound is proven for. It serves each objective whose value is never below that."""

    # Both sums are weighted.
    SUM_OF_ENDS = auto()
    SUM_PAST_DUE = auto()
    LAST_END = auto()


@dataclass(frozen=True, kw_only=True)
class Definition:
    """`costs` gives each product's cost from the ends of the assemblies, in ticks.

    The value is the sum of the costs if they are `summed`, and otherwise the greatest. Of the passive fields,
    it depends on those that it `reads`. `key` is its name in a schedule file, since `version`.
    """

    label: Message
    meaning: Message
    key: str
    costs: Callable[[Instance, Ticks], Ticks]
    summed: bool
    bounds: tuple[Bound, ...] = ()
    reads: tuple[Field[Any], ...] = ()
    version: int = 1
    # The name of the objective that decides between schedules of equal value.
    tie_break: str | None = None
    # Without this field, the value says nothing and is not reported.
    needs: Field[Any] | None = None


class Objective(StrEnum):
    """What to minimise. Each equals its name as text."""

    definition: Definition

    def __new__(cls, name: str, definition: Definition | None = None) -> Self:
        member = str.__new__(cls, name)
        member._value_ = name
        vars(member)["definition"] = definition
        return member

    FLOWTIME = (
        "flowtime",
        Definition(
            label=Message("Total flowtime"),
            meaning=Message("The sum of the products' finishing times."),
            key="total_flowtime",
            costs=lambda instance, ends: instance.weights * ends,
            summed=True,
            bounds=(Bound.SUM_OF_ENDS,),
            reads=(Instance.weights,),
        ),
    )
    MAKESPAN = (
        "makespan",
        Definition(
            label=Message("Makespan"),
            meaning=Message("When the last product is finished."),
            key="makespan",
            costs=lambda instance, ends: ends,
            summed=False,
            bounds=(Bound.LAST_END,),
        ),
    )
    TARDINESS = (
        "tardiness",
        Definition(
            label=Message("Total tardiness"),
            meaning=Message("The sum of the products' times past their due dates, each times its weight."),
            key="total_tardiness",
            costs=lambda instance, ends: instance.weights * (ends - instance.rules.due).clip(0),
            summed=True,
            bounds=(Bound.SUM_PAST_DUE,),
            reads=(Instance.weights, Instance.due),
            version=2,
            tie_break="flowtime",
            needs=Instance.due,
        ),
    )

    @property
    def label(self) -> Message:
        return self.definition.label

    def ticks(self, instance: Instance, assembly_ends: Ticks) -> int:
        """The value of a schedule whose assemblies end then."""
        costs = self.definition.costs(instance, assembly_ends)
        return int(np.sum(costs) if self.definition.summed else np.max(costs))


DEFAULT_OBJECTIVE = Objective.FLOWTIME


def checked_objective(name: Objective | str) -> Objective:
    if name not in tuple(Objective):
        raise InputError(Message('"{0}" is not one of {1}', name, joined(Objective)), Message("objective"))
    return Objective(name)


def objectives_shown(instance: Instance, chosen: Objective | None = None) -> list[Objective]:
    """Those whose values are worth reporting for this instance, and the chosen one in any case."""
    needs = {each: each.definition.needs for each in Objective}
    return [each for each, field in needs.items() if field is None or instance.uses(field) or each is chosen]
