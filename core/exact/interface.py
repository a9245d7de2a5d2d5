"""What a model offers to the code that solves it with CP-SAT."""

from collections.abc import Callable, Iterator
from typing import Protocol

from ortools.sat.python import cp_model

from core.model.schedule import Schedule, Solution

ValueOf = Callable[[cp_model.LinearExpr], int]


class Hinted:
    """Makes variables, each hinted with its value in the starting schedule."""

    def __init__(self, cp: cp_model.CpModel) -> None:
        self.cp = cp

    def number(self, most: int, hint: int) -> cp_model.IntVar:
        variable = self.cp.new_int_var(0, most, "")
        self.cp.add_hint(variable, int(hint))
        return variable

    def choice(self, hint: bool) -> cp_model.IntVar:
        return self.number(1, hint)


class Model(Protocol):
    def build(self, cp: cp_model.CpModel, start: Schedule) -> Iterator[None]:
        """Fill `cp`, hinted with `start`. Yields often, so that it can be paused or dropped."""

    def solution(self, value_of: ValueOf) -> Solution:
        """The solution that the variables' values spell."""

    def tune(self, solver: cp_model.CpSolver) -> None:
        """Set the solver's parameters that suit this model."""
