"""What an algorithm, a bound, a model or a writer can take. Whatever it does not list, it refuses by name."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

from core.model.errors import InputError
from core.model.fields import Field, Role
from core.model.instance import Instance
from core.model.messages import Message, joined
from core.model.objectives import Objective


@dataclass(frozen=True)
class Support:
    """A feature is an optional field, such as `Instance.product_colors`."""

    features: Collection[Field[Any]] = ()
    objectives: Collection[Objective] = ()

    def lacks(self, instance: Instance, objective: Objective) -> list[Message]:
        """What it would take to solve this. A field that the objective does not touch is no obstacle."""
        reads = objective.definition.reads
        needed = (field for field in instance.features if field.role is Role.RULE or field in reads)
        lacking = [field.label for field in needed if field not in self.features]
        if objective not in self.objectives:
            lacking.insert(0, Message("the objective {0}", objective.value))
        return lacking

    def check(self, instance: Instance, objective: Objective, who: str) -> None:
        if lacking := self.lacks(instance, objective):
            raise InputError(Message("{0} does not support {1}", who, joined(lacking)))

    def left_out(self, instance: Instance) -> list[Field[Any]]:
        """For a writer: the features that its file would not hold."""
        return [field for field in instance.features if field not in self.features]

    def check_holds(self, instance: Instance, who: str) -> None:
        """A file may leave labels out, but never what makes the problem another one."""
        if lost := [field.label for field in self.left_out(instance) if instance.computes_with(field)]:
            raise InputError(Message("{0} cannot hold {1}; a .json file keeps everything", who, joined(lost)))


# The paper's shop and its two objectives.
CLASSIC = Support(objectives=(Objective.FLOWTIME, Objective.MAKESPAN))
