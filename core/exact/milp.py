"""The MILP of Dong and Wang. docs/exact.md sets it out, with the constraints that had to be added.

Jobs, machines and products count from 1 here, because job 0 and product 0 are the dummies.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import combinations, pairwise, permutations

from core.exact.limits import MILP_SUPPORT, horizon
from core.exact.linear import Kind, Row, Variable
from core.model.instance import Instance
from core.model.messages import Message
from core.model.objectives import Objective
from core.model.schedule import Schedule, Solution


class Milp:
    """Minimise the variable named `objective`, subject to `rows()`."""

    def __init__(self, instance: Instance, objective: Objective) -> None:
        MILP_SUPPORT.check(instance, objective, Message("the MILP"))
        self.instance = instance
        self._minimised = objective
        self.objective = "TF" if objective.definition.summed else "Cmax"
        self._jobs = range(1, instance.jobs + 1)
        self._machines = range(1, instance.machines + 1)
        self._products = range(1, instance.products + 1)
        self._product_of = dict(zip(self._jobs, (instance.product_of + 1).tolist(), strict=True))
        # Only jobs that take no time at all can form a cycle, and only two or more.
        empty_jobs = [j for j in self._jobs if not instance.ticks[j - 1].any()]
        self._empty_jobs = empty_jobs if len(empty_jobs) > 1 else []
        # A lone product's position would be in no row, and model files cannot declare such a variable.
        self._ranked = self._products if instance.products > 1 else range(0)
        # Moving a line's last job to an idle factory delays nothing, so some optimum opens this many.
        self._lines = min(instance.factories, instance.jobs)
        self._big_m = horizon(instance)

    def variables(self) -> dict[str, Variable]:
        binary, time = Variable(Kind.BINARY, 1), Variable(Kind.TIME, self._big_m)
        return {
            **{f"X_{j}_{k}": binary for j, k in permutations([0, *self._jobs], 2)},
            **{f"Y_{r}_{t}": binary for r, t in permutations([0, *self._products], 2)},
            **{f"C_{i}_{j}": time for i in self._machines for j in self._jobs},
            **{f"CA_{r}": time for r in self._products},
            **{f"U_{r}": Variable(Kind.POSITION, len(self._products) - 1) for r in self._ranked},
            **{f"V_{j}": Variable(Kind.POSITION, len(self._empty_jobs) - 1) for j in self._empty_jobs},
            self.objective: Variable(Kind.TIME, self._big_m * len(self._products)),
        }

    def rows(self) -> Iterator[Row]:
        yield from _chains("X", "job", self._jobs, self._lines)
        yield from _chains("Y", "product", self._products, 1)
        yield from self._production()
        yield from self._assembly()
        yield from self._positions()
        if self._minimised.definition.summed:
            yield Row("flowtime", {"TF": 1} | {f"CA_{r}": -1 for r in self._products}, "=", 0)
        else:
            for r in self._products:
                yield Row(f"makespan_{r}", {"Cmax": 1, f"CA_{r}": -1}, ">=", 0)

    def values(self, solution: Solution) -> dict[str, int]:
        """A value for every variable, which meets every row and is no worse than the solution."""
        lines = [list(line) for line in solution.factories if line]
        while len(lines) < self._lines:
            lines.append([max(lines, key=len).pop()])
        schedule = Schedule(self.instance, self._padded(solution.product_order, lines))
        order = [r + 1 for r in solution.product_order]
        lines = [[j + 1 for j in line] for line in lines]
        empty_jobs = [j for line in lines for j in line if j in self._empty_jobs]
        ends = schedule.assembly_end
        return {
            **dict.fromkeys(self.variables(), 0),
            **{f"X_{j}_{k}": 1 for line in lines for j, k in pairwise([0, *line, 0])},
            **{f"Y_{r}_{t}": 1 for r, t in pairwise([0, *order, 0])},
            **{f"C_{i}_{j}": int(schedule.end[j - 1, i - 1]) for i in self._machines for j in self._jobs},
            **{f"CA_{r}": int(ends[r - 1]) for r in self._products},
            **{f"U_{r}": position for position, r in enumerate(order) if r in self._ranked},
            **{f"V_{j}": position for position, j in enumerate(empty_jobs)},
            self.objective: schedule.value_ticks(self._minimised),
        }

    def solution(self, value_of: Callable[[str], int]) -> Solution:
        """The solution that the variables' values spell."""
        (order,) = _follow("Y", self._products, value_of)
        return self._padded(order, _follow("X", self._jobs, value_of))

    def _padded(self, order: Sequence[int], lines: list[list[int]]) -> Solution:
        return Solution(order, lines + [[]] * (self.instance.factories - len(lines)))

    def _production(self) -> Iterator[Row]:
        for k, times in zip(self._jobs, self.instance.ticks.tolist(), strict=True):
            for i, time in zip(self._machines, times, strict=True):
                end = f"C_{i}_{k}"
                yield Row(f"route_{i}_{k}", {end: 1} | ({f"C_{i - 1}_{k}": -1} if i > 1 else {}), ">=", time)
                for j in self._jobs:
                    if j != k:
                        yield _gap(f"machine_{i}_{j}_{k}", f"X_{j}_{k}", f"C_{i}_{j}", end, time, self._big_m)

    def _assembly(self) -> Iterator[Row]:
        times = dict(zip(self._products, self.instance.assembly_ticks.tolist(), strict=True))
        for j, r in self._product_of.items():
            yield Row(f"ready_{j}", {f"CA_{r}": 1, f"C_{self._machines[-1]}_{j}": -1}, ">=", times[r])
        for r, t in permutations(self._products, 2):
            yield _gap(f"assembly_{r}_{t}", f"Y_{r}_{t}", f"CA_{r}", f"CA_{t}", times[t], self._big_m)

    def _positions(self) -> Iterator[Row]:
        """Every line follows the product order, and no chain closes on itself where times are zero."""
        products = len(self._products)
        for r, t in permutations(self._products, 2):
            yield _gap(f"rank_{r}_{t}", f"Y_{r}_{t}", f"U_{r}", f"U_{t}", 1, products)
        for (j, r), (k, t) in permutations(self._product_of.items(), 2):
            if r != t:
                yield _gap(f"follow_{j}_{k}", f"X_{j}_{k}", f"U_{r}", f"U_{t}", 1, products)
        for j, k in permutations(self._empty_jobs, 2):
            yield _gap(f"turn_{j}_{k}", f"X_{j}_{k}", f"V_{j}", f"V_{k}", 1, len(self._empty_jobs))


def _gap(name: str, switch: str, earlier: str, later: str, gap: int, big_m: int) -> Row:
    """later >= earlier + gap - big_m * (1 - switch)"""
    return Row(name, {later: 1, earlier: -1, switch: -big_m}, ">=", gap - big_m)


def _chains(letter: str, what: str, members: range, count: int) -> Iterator[Row]:
    """The members form `count` chains, each from the dummy back to the dummy."""
    everyone = [0, *members]
    for a in everyone:
        neighbours = 1 if a else count
        yield Row(f"before_{what}_{a}", {f"{letter}_{b}_{a}": 1 for b in everyone if b != a}, "=", neighbours)
        yield Row(f"after_{what}_{a}", {f"{letter}_{a}_{b}": 1 for b in everyone if b != a}, "=", neighbours)
    for a, b in combinations(members, 2):
        yield Row(f"one_way_{what}_{a}_{b}", {f"{letter}_{a}_{b}": 1, f"{letter}_{b}_{a}": 1}, "<=", 1)


def _follow(letter: str, members: range, value_of: Callable[[str], int]) -> list[list[int]]:
    """The chains that the binaries spell, with members counted from 0."""
    chains = [[first] for first in members if value_of(f"{letter}_0_{first}")]
    for chain in chains:
        while not value_of(f"{letter}_{chain[-1]}_0"):
            chain.append(next(b for b in members if b != chain[-1] and value_of(f"{letter}_{chain[-1]}_{b}")))
    return [[member - 1 for member in chain] for chain in chains]
