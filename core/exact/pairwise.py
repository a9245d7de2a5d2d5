"""The constraint model: for every two jobs, whether they share a factory and which comes first."""

from collections.abc import Iterator
from itertools import combinations

import numpy as np
from ortools.sat.python import cp_model

from core.exact.interface import ValueOf
from core.exact.limits import PAIRWISE_SUPPORT
from core.model.instance import Instance
from core.model.messages import Message
from core.model.objectives import Objective
from core.model.schedule import Schedule, Solution


class PairwiseModel:
    """The first `frozen` products of the starting schedule stay as they are."""

    def __init__(self, instance: Instance, objective: Objective, frozen: int = 0) -> None:
        PAIRWISE_SUPPORT.check(instance, objective, Message("the constraint model"))
        self._frozen = frozen
        self._instance = instance
        self._objective = objective
        self._ticks: list[list[int]] = instance.ticks.tolist()
        self._assembly: list[int] = instance.assembly_ticks.tolist()
        self._product_of: list[int] = instance.product_of.tolist()
        self._products = range(instance.products)
        self._factories = range(instance.factories if frozen else min(instance.factories, instance.jobs))
        self._ends: list[list[cp_model.IntVar]] = []
        self._starts: list[cp_model.IntVar] = []
        self._ranks: list[cp_model.IntVar] = []
        self._precedes: dict[tuple[int, int], cp_model.LiteralT] = {}
        self._made_in: list[list[cp_model.IntVar]] = []

    def build(self, cp: cp_model.CpModel, start: Schedule) -> Iterator[None]:
        self._cp, self._start = cp, start
        # No time in a schedule is later than its value, and none worse than `start` is of interest.
        self._latest = start.value_ticks(self._objective)
        yield from self._order_products()
        yield from self._route_jobs()
        yield from self._assign_factories()
        yield from self._order_jobs()
        yield from self._bound_by_workload()
        yield from self._fix_frozen()
        self._minimise()

    def tune(self, solver: cp_model.CpSolver) -> None:
        # The model is already tight. Each of these took more time than it saved.
        solver.parameters.cp_model_presolve = False
        solver.parameters.cp_model_probing_level = 0
        solver.parameters.linearization_level = 0
        solver.parameters.symmetry_level = 0
        solver.parameters.use_sat_inprocessing = False

    def solution(self, value_of: ValueOf) -> Solution:
        ranks = [value_of(rank) for rank in self._ranks]

        def place(job: int) -> tuple[int, int]:
            # Starts plus ends. Two jobs tie only if both take no time, and then their order is of no account.
            return ranks[self._product_of[job]], 2 * sum(map(value_of, self._ends[job])) - sum(
                self._ticks[job]
            )

        lines: list[list[int]] = [[] for _ in range(self._instance.factories)]
        for job in sorted(range(self._instance.jobs), key=place):
            lines[[value_of(chosen) for chosen in self._made_in[job]].index(1)].append(job)
        return Solution(sorted(self._products, key=ranks.__getitem__), lines)

    def _number(self, most: int, hint: int) -> cp_model.IntVar:
        variable = self._cp.new_int_var(0, most, "")
        self._cp.add_hint(variable, int(hint))
        return variable

    def _choice(self, hint: bool) -> cp_model.IntVar:
        return self._number(1, hint)

    def _order_products(self) -> Iterator[None]:
        cp, start, precedes = self._cp, self._start, self._precedes
        ranks = np.argsort(start.solution.product_order)
        self._ranks = [self._number(len(ranks) - 1, rank) for rank in ranks]
        self._starts = [self._number(self._latest, time) for time in start.assembly_start]
        for r, t in combinations(self._products, 2):
            precedes[r, t] = self._choice(ranks[r] < ranks[t])
            precedes[t, r] = ~precedes[r, t]
            for a, b in ((r, t), (t, r)):
                cp.add(self._starts[b] >= self._starts[a] + self._assembly[a]).only_enforce_if(precedes[a, b])
                # Times alone would allow a cycle of products that take none.
                cp.add(self._ranks[b] > self._ranks[a]).only_enforce_if(precedes[a, b])
            yield

    def _route_jobs(self) -> Iterator[None]:
        for job, times in enumerate(self._ticks):
            ends = [self._number(self._latest, end) for end in self._start.end[job]]
            for machine, time in enumerate(times):
                self._cp.add(ends[machine] >= (ends[machine - 1] if machine else 0) + time)
            self._cp.add(self._starts[self._product_of[job]] >= ends[-1])
            self._ends.append(ends)
            yield

    def _assign_factories(self) -> Iterator[None]:
        """Without frozen work factories are alike, so they are numbered by their lowest job."""
        cp, factory_of = self._cp, self._start.factory_of.tolist()
        used = list(dict.fromkeys(factory_of))
        for job, factory in enumerate(factory_of):
            if self._frozen:
                choices = [self._choice(f == factory) for f in self._factories]
            else:
                choices = [self._choice(f == used.index(factory)) for f in self._factories[: job + 1]]
                for f in range(1, len(choices)):
                    cp.add_bool_or([~choices[f], *(earlier[f - 1] for earlier in self._made_in[f - 1 :])])
            cp.add_exactly_one(choices)
            self._made_in.append(choices)
            yield

    def _order_jobs(self) -> Iterator[None]:
        cp, start = self._cp, self._start
        place = {job: at for line in start.solution.factories for at, job in enumerate(line)}
        for j, k in combinations(range(self._instance.jobs), 2):
            shared = start.factory_of[j] == start.factory_of[k]
            together = self._choice(shared)
            for f, k_here in enumerate(self._made_in[k]):
                if f < len(self._made_in[j]):
                    j_here = self._made_in[j][f]
                    cp.add_bool_or([~j_here, ~k_here, together])
                    cp.add_bool_or([j_here, ~k_here, ~together])
                    cp.add_bool_or([~j_here, k_here, ~together])
                else:
                    cp.add_bool_or([~k_here, ~together])
            ahead = {(a, b): self._choice(shared and place[a] < place[b]) for a, b in ((j, k), (k, j))}
            cp.add_exactly_one([~together, *ahead.values()])
            for (a, b), chosen in ahead.items():
                r, t = self._product_of[a], self._product_of[b]
                if r != t:
                    cp.add_implication(chosen, self._precedes[r, t])
                for earlier, later, time in zip(self._ends[a], self._ends[b], self._ticks[b], strict=True):
                    cp.add(later >= earlier + time).only_enforce_if(chosen)
            yield

    def _bound_by_workload(self) -> Iterator[None]:
        """Implied, but they prune: a product waits for all the work on it and on those before it."""
        instance, ticks = self._instance, self._instance.ticks
        work = np.zeros((instance.products, instance.machines), np.int64)
        np.add.at(work, instance.product_of, ticks)
        done = ticks.cumsum(axis=1)
        around = ((done - ticks).min(axis=0) + (done[:, -1:] - done).min(axis=0)).tolist()
        shortest_job = int(done[:, -1].min())
        lines = len(self._factories)
        for t, begin in enumerate(self._starts):
            others = [r for r in self._products if r != t]
            before = [self._precedes[r, t] for r in others]
            assembled = cp_model.LinearExpr.weighted_sum(before, [self._assembly[r] for r in others])
            self._cp.add(begin >= shortest_job + assembled)
            for machine, least in enumerate(around):
                made = cp_model.LinearExpr.weighted_sum(before, work[others, machine].tolist())
                self._cp.add(lines * (begin - least) >= int(work[t, machine]) + made)
                yield

    def _fix_frozen(self) -> Iterator[None]:
        cp, start = self._cp, self._start
        head = start.head(self._frozen)
        for rank, product in enumerate(head.product_order):
            cp.add(self._ranks[product] == rank)
            cp.add(self._starts[product] == int(start.assembly_start[product]))
        for factory, line in enumerate(head.factories):
            for job in line:
                cp.add(self._made_in[job][factory] == 1)
                for end, time in zip(self._ends[job], start.end[job].tolist(), strict=True):
                    cp.add(end == time)
                yield

    def _minimise(self) -> None:
        cp, value = self._cp, self._number(self._latest, self._latest)
        ends = [begin + time for begin, time in zip(self._starts, self._assembly, strict=True)]
        if self._objective.definition.summed:
            cp.add(value == sum(ends))
        else:
            cp.add_max_equality(value, ends)
        cp.minimize(value)
