"""The schedule that a solution gives."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from core.model.clock import Moment
from core.model.errors import InputError
from core.model.fields import NO_ROW, Numbers
from core.model.instance import Instance
from core.model.kinds import called
from core.model.limits import MAX_YEARS
from core.model.messages import Message
from core.model.objectives import Objective, checked_objective
from core.model.past import Past, Started
from core.model.solution import Solution, check_solution
from core.model.times import FINEST_SCALE, Ticks, Time, coarsest_step, from_ticks
from core.model.timing import Operations, time_assembly, time_factory
from core.model.waits import Wait, Waits

__all__ = ["Schedule", "Solution", "Wait"]


@dataclass(frozen=True)
class Schedule:
    """A solution with every operation at its earliest time. Raises InputError on a broken rule.

    The arrays hold ticks, of which `instance.scale` make one unit, and are indexed as the instance is:
    `start[job, machine]`, `factory_of[job]`, `assembly_start[product]`. `work` is for how long a machine
    works on a job, without pauses, and `changeover` for how long it is set up before. Where a job skips a
    machine, it starts and ends there as it arrives.
    """

    instance: Instance
    solution: Solution
    past: Past | None = field(default=None, kw_only=True, repr=False)
    started: Started | None = field(init=False, repr=False, compare=False)
    factory_of: Numbers = field(init=False, repr=False, compare=False)
    start: Ticks = field(init=False, repr=False, compare=False)
    end: Ticks = field(init=False, repr=False, compare=False)
    work: Ticks = field(init=False, repr=False, compare=False)
    changeover: Ticks = field(init=False, repr=False, compare=False)
    # When each job reaches assembly, and when a product's last one does.
    arrival: Ticks = field(init=False, repr=False, compare=False)
    ready: Ticks = field(init=False, repr=False, compare=False)
    assembly_start: Ticks = field(init=False, repr=False, compare=False)
    assembly_end: Ticks = field(init=False, repr=False, compare=False)
    station_of: Numbers = field(init=False, repr=False, compare=False)

    def __post_init__(self) -> None:
        check_solution(self.instance, self.solution)
        if self.past:
            scale = FINEST_SCALE // coarsest_step(self.past.times(self.instance))
            self._set(instance=self.instance.in_ticks_of(scale))
        self._set(started=Started(self.past, self.instance) if self.past else None)
        self._time(None)

    @property
    def now(self) -> Moment | None:
        """The moment from which it was planned anew, if it was."""
        return self.past.now if self.past else None

    @property
    def total_flowtime(self) -> Time:
        return self.value(Objective.FLOWTIME)

    @property
    def makespan(self) -> Time:
        return self.value(Objective.MAKESPAN)

    @property
    def total_tardiness(self) -> Time:
        return self.value(Objective.TARDINESS)

    @property
    def tardiness(self) -> Ticks:
        """By how much each product is late, whatever its weight."""
        return (self.assembly_end - self.instance.rules.due).clip(0)

    def value(self, objective: Objective | str) -> Time:
        """The objective's exact value in the user's unit."""
        return from_ticks(self.value_ticks(objective), self.instance.scale)

    def value_ticks(self, objective: Objective | str) -> int:
        return checked_objective(objective).ticks(self.instance, self.assembly_end)

    def ranking(self, objective: Objective) -> tuple[int, ...]:
        """The value in ticks, and then that which breaks a tie. The lower is the better schedule."""
        tie_break = objective.definition.tie_break
        return self.value_ticks(objective), *([self.value_ticks(tie_break)] if tie_break else [])

    def with_solution(self, solution: Solution) -> "Schedule":
        """Another solution of the same shop, with the same past."""
        check_solution(self.instance, solution)
        other = object.__new__(Schedule)
        other._set(instance=self.instance, solution=solution, past=self.past, started=self.started)
        other._time(self)
        return other

    def head(self, products: int) -> Solution:
        """The first `products` of the order, and each factory's jobs up to the last of theirs.

        Their times depend on nothing after them.
        """
        order = self.solution.product_order[:products]
        inside = np.isin(self.instance.product_of, order)
        lines = self.solution.factories
        return Solution(
            order, (line[: np.flatnonzero(inside[list(line)]).max(initial=-1) + 1] for line in lines)
        )

    def before(self, now: Moment) -> Past:
        """What has started by then."""
        step = FINEST_SCALE // self.instance.scale
        starts, assembly_starts = self.start * step, self.assembly_start * step
        return Past.before(now, self.instance, starts, self.factory_of, assembly_starts, self.station_of)

    @property
    def keeps_past(self) -> bool:
        """False if the solution makes something start later than it did."""
        return self.past is None or self.before(self.past.now) == self.past

    @cached_property
    def last_job(self) -> Numbers:
        """Each product's job that arrives last, and of several the first."""
        jobs = np.flatnonzero(self.arrival == self.ready[self.instance.product_of])
        return jobs[np.unique(self.instance.product_of[jobs], return_index=True)[1]]

    @property
    def job_before(self) -> Numbers:
        """`[job, machine]`: the job that the machine takes before this one, or NO_ROW."""
        return self._waits.job_before

    @property
    def product_before(self) -> Numbers:
        """The product that its station takes before each one, or NO_ROW."""
        return self._waits.product_before

    @property
    def changeover_span(self) -> tuple[Ticks, Ticks]:
        """`[job, machine]`: when the machine is free for the job, and when it has then been set up."""
        return self._waits.machine_free, self._waits.changeover_end

    @property
    def waited(self) -> NDArray[np.int8]:
        """`[job, machine]`: a `Wait`."""
        return self._waits.operations[0]

    @property
    def waited_until(self) -> Ticks:
        """`[job, machine]`: when that wait ended. From then to the start, the machine was closed."""
        return self._waits.operations[1]

    @property
    def assembly_waited(self) -> NDArray[np.int8]:
        """A `Wait` for each product."""
        return self._waits.assemblies[0]

    @property
    def assembly_waited_until(self) -> Ticks:
        return self._waits.assemblies[1]

    @cached_property
    def _waits(self) -> Waits:
        return Waits(self)

    def _set(self, **values: object) -> None:
        for value in values.values():
            if isinstance(value, np.ndarray):
                value.flags.writeable = False
        vars(self).update(values)

    def _time(self, known: "Schedule | None") -> None:
        self._time_factories(known)
        self._time_assembly()
        self._check_times()

    def _time_factories(self, known: "Schedule | None") -> None:
        """A factory depends on no other, so one with the same jobs as in `known` has the same times."""
        instance = self.instance
        factory_of = np.empty(instance.jobs, np.int64)
        whole = Operations(*(np.empty_like(instance.ticks) for _ in Operations._fields))
        for factory, line in enumerate(self.solution.factories):
            if line:
                jobs = np.array(line, np.int64)
                factory_of[jobs] = factory
                if known and line == known.solution.factories[factory]:
                    timed = Operations(*(getattr(known, name)[jobs] for name in Operations._fields))
                else:
                    timed = time_factory(instance, factory, jobs, self.started)
                for array, part in zip(whole, timed, strict=True):
                    array[jobs] = part
        arrival = whole.end[:, -1] + instance.rules.transport[factory_of]
        self._set(factory_of=factory_of, arrival=arrival, **whole._asdict())

    def _time_assembly(self) -> None:
        instance, order = self.instance, np.array(self.solution.product_order)
        ready = np.zeros(instance.products, np.int64)
        np.maximum.at(ready, instance.product_of, self.arrival)
        turns = np.argsort(order)
        start, end, station_of = (each[turns] for each in time_assembly(instance, order, ready, self.started))
        self._set(ready=ready, assembly_start=start, assembly_end=end, station_of=station_of)

    def _check_times(self) -> None:
        instance, end = self.instance, int(self.assembly_end.max())
        if instance.start and end > instance.clock.last * instance.scale // FINEST_SCALE:
            cause = Message(
                "the plan would take more than {0} years; check the times, the shifts and the dates",
                MAX_YEARS,
            )
            raise InputError(cause, called("product", instance.product_names[self.assembly_end.argmax()]))
        if self.started:
            instance.rules.check_totals(end if instance.start else self.started.now + instance.rules.horizon)
            bound = self.started.factory_of
            if (strayed := (bound != NO_ROW) & (bound != self.factory_of)).any():
                job = int(strayed.argmax())
                cause = Message(
                    "it has started in {0}, and must stay there", instance.factory_names[bound[job]]
                )
                raise InputError(cause, called("job", instance.job_names[job]))
