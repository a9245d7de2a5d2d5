"""The MILP, row for row, in CP-SAT. Its times are whole ticks, so no tolerance can blur a big-M link."""

from collections.abc import Iterator

from ortools.sat.python import cp_model

from core.exact.interface import ValueOf
from core.exact.milp import Milp
from core.model.schedule import Schedule, Solution


class LinearModel:
    """Gives a `Milp` the interface of a `Model`."""

    def __init__(self, milp: Milp) -> None:
        self._milp = milp
        self._variables: dict[str, cp_model.IntVar] = {}

    def build(self, cp: cp_model.CpModel, start: Schedule) -> Iterator[None]:
        hints = self._milp.values(start.solution)
        for name, variable in self._milp.variables().items():
            self._variables[name] = cp.new_int_var(0, variable.most, "")
            cp.add_hint(self._variables[name], hints[name])
            yield
        for row in self._milp.rows():
            total = cp_model.LinearExpr.weighted_sum(
                [self._variables[name] for name in row.terms], list(row.terms.values())
            )
            least = cp_model.INT_MIN if row.sense == "<=" else row.limit
            cp.add_linear_constraint(total, least, cp_model.INT_MAX if row.sense == ">=" else row.limit)
            yield
        cp.minimize(self._variables[self._milp.objective])

    def tune(self, solver: cp_model.CpSolver) -> None:
        # These gain nothing on small models, and hold up the first bound on large ones.
        solver.parameters.cp_model_presolve = False
        solver.parameters.cp_model_probing_level = 0

    def solution(self, value_of: ValueOf) -> Solution:
        return self._milp.solution(lambda name: value_of(self._variables[name]))
