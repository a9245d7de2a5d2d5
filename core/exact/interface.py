"""What a model offers to the code that solves it with CP-SAT."""

from collections.abc import Callable, Iterator
from typing import Protocol

from ortools.sat.python import cp_model

from core.model.schedule import Schedule, Solution

ValueOf = Callable[[cp_model.IntVar], int]


class Model(Protocol):
    def build(self, cp: cp_model.CpModel, start: Schedule) -> Iterator[None]:
        """Fill `cp`, hinted with `start`. Yields often, so that it can be paused or dropped."""

    def solution(self, value_of: ValueOf) -> Solution:
        """The solution that the variables' values spell."""

    def tune(self, solver: cp_model.CpSolver) -> None:
        """Set the solver's parameters that suit this model."""
