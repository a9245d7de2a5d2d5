"""Solutions, and the schedules that they give."""

import operator
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from enum import IntEnum
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from core.model.errors import InputError
from core.model.fields import NO_ROW, Numbers
from core.model.instance import Instance
from core.model.kinds import SINGULAR, Kind, called
from core.model.messages import Message
from core.model.objectives import Objective, checked_objective
from core.model.times import Time, from_ticks
from core.model.timing import Ticks, line_ends, queue_ends


class Wait(IntEnum):
    """What an operation or an assembly waited for last. Its job wins a tie with its resource."""

    NOTHING = 0
    JOB = 1  # The job's previous operation, or the product's last job.
    RESOURCE = 2  # The previous work on its machine or station.


@dataclass(frozen=True, init=False)
class Solution:
    """A product order and a job list for each factory, all counted from 0."""

    product_order: tuple[int, ...]
    factories: tuple[tuple[int, ...], ...]

    def __init__(self, product_order: Iterable[int], factories: Iterable[Iterable[int]]) -> None:
        try:
            order = tuple(map(operator.index, product_order))
            lines = tuple(tuple(map(operator.index, jobs)) for jobs in factories)
        except TypeError as error:
            raise InputError(
                Message("a solution is a list of product numbers, and lists of job numbers")
            ) from error
        object.__setattr__(self, "product_order", order)
        object.__setattr__(self, "factories", lines)


@dataclass(frozen=True)
class Schedule:
    """A solution with every operation at its earliest time. Raises InputError on a broken rule.

    The arrays hold ticks (see `Instance.scale`) and are indexed as the instance is: `start[job, machine]`,
    `factory_of[job]`, `ready[product]`, `assembly_start[product]`.
    """

    instance: Instance
    solution: Solution
    factory_of: NDArray[np.int64] = field(init=False, repr=False, compare=False)
    start: NDArray[np.int64] = field(init=False, repr=False, compare=False)
    end: NDArray[np.int64] = field(init=False, repr=False, compare=False)
    ready: NDArray[np.int64] = field(init=False, repr=False, compare=False)
    assembly_start: NDArray[np.int64] = field(init=False, repr=False, compare=False)
    assembly_end: NDArray[np.int64] = field(init=False, repr=False, compare=False)

    def __post_init__(self) -> None:
        instance = self.instance
        _check(instance, self.solution)
        factory_of = np.empty(instance.jobs, np.int64)
        end = np.empty_like(instance.ticks)
        for factory, line in enumerate(self.solution.factories):
            jobs = np.array(line, np.int64)
            factory_of[jobs] = factory
            end[jobs] = line_ends(instance.ticks[jobs])
        ready = np.zeros(instance.products, np.int64)
        np.maximum.at(ready, instance.product_of, end[:, -1])
        order = np.array(self.solution.product_order)
        assembly_end = np.empty_like(ready)
        assembly_end[order] = queue_ends(ready[order], instance.assembly_ticks[order])
        for name, array in {
            "factory_of": factory_of,
            "start": end - instance.ticks,
            "end": end,
            "ready": ready,
            "assembly_start": assembly_end - instance.assembly_ticks,
            "assembly_end": assembly_end,
        }.items():
            array.flags.writeable = False
            object.__setattr__(self, name, array)

    @property
    def total_flowtime(self) -> Time:
        return self.value(Objective.FLOWTIME)

    @property
    def makespan(self) -> Time:
        return self.value(Objective.MAKESPAN)

    def value(self, objective: Objective | str) -> Time:
        """The objective's exact value in the user's unit."""
        return from_ticks(self.value_ticks(objective), self.instance.scale)

    def value_ticks(self, objective: Objective | str) -> int:
        return checked_objective(objective).ticks(self.instance, self.assembly_end)

    def with_solution(self, solution: Solution) -> "Schedule":
        return replace(self, solution=solution)

    @property
    def work(self) -> Ticks:
        """`[job, machine]`: for how long the machine works on the job."""
        return self.instance.ticks

    @property
    def arrival(self) -> Ticks:
        """When each job reaches assembly."""
        return self.end[:, -1]

    @cached_property
    def last_job(self) -> Numbers:
        """Each product's job that arrives last, and of several the first."""
        jobs = np.flatnonzero(self.arrival == self.ready[self.instance.product_of])
        return jobs[np.unique(self.instance.product_of[jobs], return_index=True)[1]]

    @cached_property
    def station_of(self) -> Numbers:
        """The station that assembles each product, from 0."""
        return np.zeros(self.instance.products, np.int64)

    @cached_property
    def job_before(self) -> Numbers:
        """`[job, machine]`: the job that the machine takes before this one, or NO_ROW."""
        before = np.full(self.end.shape, NO_ROW)
        for line in map(list, self.solution.factories):
            before[line[1:]] = np.array(line[:-1], np.int64)[:, None]
        return before

    @cached_property
    def product_before(self) -> Numbers:
        """The product that the station takes before each one, or NO_ROW."""
        order, before = list(self.solution.product_order), np.full(self.instance.products, NO_ROW)
        before[order[1:]] = order[:-1]
        return before

    @cached_property
    def waited(self) -> NDArray[np.int8]:
        """`[job, machine]`: a `Wait`."""
        waited = np.where(self.job_before == NO_ROW, Wait.NOTHING, Wait.RESOURCE).astype(np.int8)
        waited[:, 1:][self.start[:, 1:] == self.end[:, :-1]] = Wait.JOB
        return waited

    @cached_property
    def assembly_waited(self) -> NDArray[np.int8]:
        """A `Wait` for each product."""
        return np.where(self.assembly_start == self.ready, Wait.JOB, Wait.RESOURCE).astype(np.int8)

    def head(self, products: int) -> Solution:
        """The first `products` of the order and their jobs, whose times depend on nothing after them."""
        order = self.solution.product_order[:products]
        inside = np.isin(self.instance.product_of, order).tolist()
        return Solution(order, ([job for job in line if inside[job]] for line in self.solution.factories))


def _check(instance: Instance, solution: Solution) -> None:
    _check_each_once(solution.product_order, instance, "product", Message("the product order"))
    if len(solution.factories) != instance.factories:
        raise InputError(
            Message("there are {0} job lists for {1} factories", len(solution.factories), instance.factories)
        )
    placed = [job for line in solution.factories for job in line]
    _check_each_once(placed, instance, "job", Message("the factories"))
    rank = np.argsort(solution.product_order)[instance.product_of]
    for name, line in zip(instance.factory_names, solution.factories, strict=True):
        backwards = np.diff(rank[list(line)]) < 0
        if backwards.any():
            first, second = (instance.job_names[line[int(backwards.argmax()) + step]] for step in (0, 1))
            cause = Message("job {0} comes before {1}, against the product order", first, second)
            raise InputError(cause, called("factory", name))


def _check_each_once(numbers: Sequence[int], instance: Instance, kind: Kind, where: Message) -> None:
    names = instance.names(kind)
    if sorted(numbers) == list(range(len(names))):
        return
    counts = Counter(numbers)
    for number, count in counts.items():
        if not 0 <= number < len(names):
            raise InputError(Message("there is no {0} number {1}", SINGULAR[kind], number))
        if count > 1:
            raise InputError(
                Message("{0} appears {1} times in {2}", called(kind, names[number]), count, where)
            )
    missing = next(name for number, name in enumerate(names) if number not in counts)
    raise InputError(Message("{0} is missing from {1}", called(kind, missing), where))
