"""The constraint model: for every two jobs, whether they share a factory and which comes first."""

from collections.abc import Iterator
from itertools import combinations

import numpy as np
from ortools.sat.python import cp_model

from core.exact.changeovers import changeover_times
from core.exact.interface import Hinted, ValueOf
from core.exact.limits import PAIRWISE_SUPPORT
from core.model.fields import NO_ROW
from core.model.instance import Instance
from core.model.messages import Message
from core.model.objectives import Bound, Objective
from core.model.past import Started
from core.model.rules import NEVER
from core.model.schedule import Schedule, Solution

_TELL_FACTORIES_APART = (Instance.time_factors, Instance.transport, Instance.job_factories)


class PairwiseModel:
    """The past of the starting schedule and its first `frozen` products stay as they are.

    With `breaking_tie`, it keeps the objective's value and minimises that which decides between equal ones.
    """

    def __init__(
        self, instance: Instance, objective: Objective, frozen: int = 0, breaking_tie: bool = False
    ) -> None:
        PAIRWISE_SUPPORT.check(instance, objective, Message("the constraint model"))
        self._frozen = frozen
        self._instance = instance
        self._objective = objective
        self._minimised = (
            Objective(objective.definition.tie_break or objective) if breaking_tie else objective
        )
        self._assembly: list[int] = instance.assembly_ticks.tolist()
        self._product_of: list[int] = instance.product_of.tolist()
        self._products, self._jobs = range(instance.products), range(instance.jobs)
        # For each job, by the machines that it visits and in their order.
        self._begins: list[dict[int, cp_model.LinearExpr]] = []
        self._ends: list[dict[int, cp_model.IntVar]] = []
        self._places: list[cp_model.IntVar] = []
        self._made_in: list[list[cp_model.IntVar]] = []
        self._ahead: dict[tuple[int, int], cp_model.IntVar] = {}
        self._starts: list[cp_model.IntVar] = []
        self._ranks: list[cp_model.IntVar] = []
        self._precedes: dict[tuple[int, int], cp_model.LiteralT] = {}

    def build(self, cp: cp_model.CpModel, start: Schedule) -> Iterator[None]:
        instance = self._instance
        self._cp, self._new, self._start = cp, Hinted(cp), start
        self._started, self._head = Started(start.past, instance), start.head(self._frozen)
        self._alike = not (self._frozen or start.past or any(map(instance.uses, _TELL_FACTORIES_APART)))
        self._factories = range(min(instance.factories, instance.jobs) if self._alike else instance.factories)
        self._latest = self._latest_time()
        yield from self._order_products()
        yield from self._share_stations()
        yield from self._route_jobs()
        yield from self._assign_factories()
        yield from self._time_by_factory()
        yield from self._order_jobs()
        yield from self._queue_at_machines()
        yield from self._bound_by_workload()
        yield from self._fix_frozen()
        yield from self._fix_past()
        if self._minimised is not self._objective:
            self._value(self._objective)
        cp.minimize(self._value(self._minimised))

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
            # Two jobs' times tie only if both take none, and then their order is of no account.
            times = (*self._begins[job].values(), *self._ends[job].values())
            within = value_of(self._places[job]) if self._places else sum(map(value_of, times))
            return 0 if self._instance.interleave else ranks[self._product_of[job]], within

        lines = [list(line) for line in self._head.factories]
        for job in sorted(set(self._jobs).difference(*lines), key=place):
            lines[[value_of(chosen) for chosen in self._made_in[job]].index(1)].append(job)
        return Solution(sorted(self._products, key=ranks.__getitem__), lines)

    def _latest_time(self) -> int:
        """No schedule worse than the starting one is of interest, and a value may be above all its times."""
        kinds, instance = self._minimised.definition.bounds, self._instance
        if Bound.LAST_END in kinds or (Bound.SUM_OF_ENDS in kinds and instance.weights.all()):
            return self._start.value_ticks(self._minimised)
        return self._started.now + instance.rules.horizon

    def _order_products(self) -> Iterator[None]:
        cp, new, start, precedes = self._cp, self._new, self._start, self._precedes
        ranks = np.argsort(start.solution.product_order)
        self._ranks = [new.number(len(ranks) - 1, rank) for rank in ranks]
        self._starts = [new.number(self._latest, time) for time in start.assembly_start]
        for r, t in combinations(self._products, 2):
            precedes[r, t] = new.choice(ranks[r] < ranks[t])
            precedes[t, r] = ~precedes[r, t]
            for a, b in ((r, t), (t, r)):
                gap = self._assembly[a] if self._instance.stations == 1 else 0
                cp.add(self._starts[b] >= self._starts[a] + gap).only_enforce_if(precedes[a, b])
                # Times alone would allow a cycle of products that take none.
                cp.add(self._ranks[b] > self._ranks[a]).only_enforce_if(precedes[a, b])
            yield

    def _share_stations(self) -> Iterator[None]:
        """An assembly, even one of no length, starts only when the earlier ones leave a station free."""
        cp, start, stations = self._cp, self._start, self._instance.stations
        if not 1 < stations < len(self._products):
            return
        ranks = np.argsort(start.solution.product_order)
        for b in self._products:
            running = []
            for a in (a for a in self._products if a != b):
                hint = ranks[a] < ranks[b] and start.assembly_end[a] > start.assembly_start[b]
                running.append(self._new.choice(hint))
                cp.add_implication(running[-1], self._precedes[a, b])
                done = cp.add(self._starts[b] >= self._starts[a] + self._assembly[a])
                done.only_enforce_if(self._precedes[a, b], ~running[-1])
            cp.add(sum(running) < stations)
            yield

    def _route_jobs(self) -> Iterator[None]:
        instance, new, start = self._instance, self._new, self._start
        for job, times in enumerate(instance.ticks.tolist()):
            begins: dict[int, cp_model.LinearExpr] = {}
            ends: dict[int, cp_model.IntVar] = {}
            arrival: cp_model.LinearExprT = int(instance.rules.releases[job])
            for machine in np.flatnonzero(~instance.skips[job]).tolist():
                ends[machine] = new.number(self._latest, start.end[job, machine])
                if instance.rules.unlike_factories:
                    begins[machine] = new.number(self._latest, start.start[job, machine])
                else:
                    begins[machine] = ends[machine] - times[machine]
                self._cp.add(begins[machine] >= arrival)
                arrival = ends[machine]
            self._cp.add(self._starts[self._product_of[job]] >= arrival + int(instance.rules.transport.min()))
            self._begins.append(begins)
            self._ends.append(ends)
            yield

    def _assign_factories(self) -> Iterator[None]:
        """Factories that are alike are numbered by their lowest job."""
        cp, new, factory_of = self._cp, self._new, self._start.factory_of.tolist()
        used = list(dict.fromkeys(factory_of))
        for job, factory in enumerate(factory_of):
            if self._alike:
                choices = [new.choice(f == used.index(factory)) for f in self._factories[: job + 1]]
                for f in range(1, len(choices)):
                    cp.add_bool_or([~choices[f], *(earlier[f - 1] for earlier in self._made_in[f - 1 :])])
            else:
                choices = [new.choice(f == factory) for f in self._factories]
                for f in np.flatnonzero(~self._instance.rules.allowed[job]).tolist():
                    cp.add(choices[f] == 0)
            cp.add_exactly_one(choices)
            self._made_in.append(choices)
            yield

    def _time_by_factory(self) -> Iterator[None]:
        cp, rules = self._cp, self._instance.rules
        for job, (begins, ends) in enumerate(zip(self._begins, self._ends, strict=True)):
            choices = self._made_in[job]
            if rules.unlike_factories:
                work = rules.work(np.array([job]), np.arange(len(choices)))
                for machine, times in zip(ends, work[:, list(ends)].T.tolist(), strict=True):
                    cp.add(ends[machine] >= begins[machine] + min(times))
                    for chosen, time in zip(choices, times, strict=True):
                        cp.add(ends[machine] == begins[machine] + time).only_enforce_if(chosen)
            for factory in np.flatnonzero(rules.transport > rules.transport.min()):
                arrival = ends[max(ends)] + int(rules.transport[factory])
                cp.add(self._starts[self._product_of[job]] >= arrival).only_enforce_if(choices[factory])
            yield

    def _order_jobs(self) -> Iterator[None]:
        cp, new, start = self._cp, self._new, self._start
        place = {job: at for line in start.solution.factories for at, job in enumerate(line)}
        if self._instance.uses(Instance.skips):
            # Times alone would allow a cycle of jobs that meet on different machines.
            self._places = [new.number(len(place) - 1, place[job]) for job in self._jobs]
        for j, k in combinations(self._jobs, 2):
            shared = start.factory_of[j] == start.factory_of[k]
            together = new.choice(shared)
            for f, k_here in enumerate(self._made_in[k]):
                if f < len(self._made_in[j]):
                    j_here = self._made_in[j][f]
                    cp.add_bool_or([~j_here, ~k_here, together])
                    cp.add_bool_or([j_here, ~k_here, ~together])
                    cp.add_bool_or([~j_here, k_here, ~together])
                else:
                    cp.add_bool_or([~k_here, ~together])
            ahead = {(a, b): new.choice(shared and place[a] < place[b]) for a, b in ((j, k), (k, j))}
            cp.add_exactly_one([~together, *ahead.values()])
            for (a, b), chosen in ahead.items():
                r, t = self._product_of[a], self._product_of[b]
                if r != t and not self._instance.interleave:
                    cp.add_implication(chosen, self._precedes[r, t])
                if self._places:
                    cp.add(self._places[b] > self._places[a]).only_enforce_if(chosen)
            self._ahead |= ahead
            yield

    def _queue_at_machines(self) -> Iterator[None]:
        """A changeover follows all the machine's earlier jobs, whichever of them it was last set for."""
        changeovers = yield from changeover_times(self._new, self._start, self._ahead)
        for (a, b), chosen in self._ahead.items():
            for machine, begin in self._begins[b].items():
                if machine in self._ends[a]:
                    free = self._ends[a][machine] + changeovers.get((b, machine), 0)
                    self._cp.add(begin >= free).only_enforce_if(chosen)
            yield

    def _bound_by_workload(self) -> Iterator[None]:
        """Implied, but they prune: a product waits for all the work on it and on those before it."""
        instance, stations = self._instance, self._instance.stations
        ticks = instance.rules.least_work(np.arange(instance.jobs), list(self._factories))
        work = np.zeros((instance.products, instance.machines), np.int64)
        np.add.at(work, instance.product_of, ticks)
        done = ticks.cumsum(axis=1)
        around = ((done - ticks).min(axis=0) + (done[:, -1:] - done).min(axis=0)).tolist()
        shortest_job = int(done[:, -1].min())
        elsewhere = sum(sorted(self._assembly, reverse=True)[: stations - 1])
        lines = len(self._factories)
        for t, begin in enumerate(self._starts):
            others = [r for r in self._products if r != t]
            before = [self._precedes[r, t] for r in others]
            assembled = cp_model.LinearExpr.weighted_sum(before, [self._assembly[r] for r in others])
            self._cp.add(stations * (begin - shortest_job) >= assembled - elsewhere)
            for machine, least in enumerate(around):
                made = cp_model.LinearExpr.weighted_sum(before, work[others, machine].tolist())
                self._cp.add(lines * (begin - least) >= int(work[t, machine]) + made)
                yield

    def _fix_frozen(self) -> Iterator[None]:
        cp, start = self._cp, self._start
        self._fix_assemblies(self._frozen)
        for factory, line in enumerate(self._head.factories):
            behind = set(self._jobs)
            for job in line:
                behind.remove(job)
                cp.add(self._made_in[job][factory] == 1)
                cp.add_bool_and([~self._ahead[other, job] for other in sorted(behind)])
                for machine, end in self._ends[job].items():
                    cp.add(end == int(start.end[job, machine]))
                yield

    def _fix_past(self) -> Iterator[None]:
        if not self._start.past:
            return
        cp, started = self._cp, self._started
        self._fix_assemblies(int(started.assemblies.sum()))
        for product, begin in enumerate(self._starts):
            cp.add(begin >= int(started.assembly_earliest[product]))
        for job, factory in enumerate(started.factory_of):
            if factory != NO_ROW:
                cp.add(self._made_in[job][factory] == 1)
            for machine, time in self._begins[job].items():
                earliest = int(started.earliest[job, machine])
                cp.add(time == earliest if started.operations[job, machine] else time >= earliest)
            yield

    def _fix_assemblies(self, count: int) -> None:
        for rank, product in enumerate(self._start.solution.product_order[:count]):
            self._cp.add(self._ranks[product] == rank)
            self._cp.add(self._starts[product] == int(self._start.assembly_start[product]))

    def _value(self, objective: Objective) -> cp_model.IntVar:
        """It is no worse than the starting schedule's."""
        cp, start, instance, reads = self._cp, self._start, self._instance, objective.definition.reads
        costs = [begin + time for begin, time in zip(self._starts, self._assembly, strict=True)]
        if Instance.due in reads:
            for product, due in enumerate(instance.rules.due.tolist()):
                late = self._new.number(max(0, self._latest - due), start.tardiness[product])
                if due != NEVER:
                    cp.add_max_equality(late, [0, costs[product] - due])
                costs[product] = late
        if Instance.weights in reads:
            costs = [weight * cost for weight, cost in zip(instance.weights.tolist(), costs, strict=True)]
        value = self._new.number(start.value_ticks(objective), start.value_ticks(objective))
        if objective.definition.summed:
            cp.add(value == sum(costs))
        else:
            cp.add_max_equality(value, costs)
        return value
