"""Solutions, and the schedules that they give."""

import operator
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from enum import StrEnum

import numpy as np
from numpy.typing import NDArray

from core.model.errors import InputError
from core.model.instance import Instance
from core.model.times import Time, from_ticks
from core.model.timing import line_ends, queue_ends


class Objective(StrEnum):
    FLOWTIME = "flowtime"
    MAKESPAN = "makespan"


def checked_objective(name: Objective | str) -> Objective:
    if name not in tuple(Objective):
        raise InputError(f'"{name}" is not one of {", ".join(Objective)}', "objective")
    return Objective(name)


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
            raise InputError("a solution is a list of product numbers, and lists of job numbers") from error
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
        ends = self.assembly_end
        return int(ends.sum() if checked_objective(objective) is Objective.FLOWTIME else ends.max())

    def head(self, products: int) -> Solution:
        """The first `products` of the order and their jobs, whose times depend on nothing after them."""
        order = self.solution.product_order[:products]
        inside = np.isin(self.instance.product_of, order).tolist()
        return Solution(order, ([job for job in line if inside[job]] for line in self.solution.factories))


def _check(instance: Instance, solution: Solution) -> None:
    _check_each_once(solution.product_order, instance.product_names, "product", "the product order")
    if len(solution.factories) != instance.factories:
        raise InputError(f"there are {len(solution.factories)} job lists for {instance.factories} factories")
    placed = [job for line in solution.factories for job in line]
    _check_each_once(placed, instance.job_names, "job", "the factories")
    rank = np.argsort(solution.product_order)[instance.product_of]
    for name, line in zip(instance.factory_names, solution.factories, strict=True):
        backwards = np.diff(rank[list(line)]) < 0
        if backwards.any():
            first, second = (instance.job_names[line[int(backwards.argmax()) + step]] for step in (0, 1))
            raise InputError(
                f"job {first} comes before {second}, against the product order", f"factory {name}"
            )


def _check_each_once(numbers: Sequence[int], names: Sequence[str], kind: str, where: str) -> None:
    if sorted(numbers) == list(range(len(names))):
        return
    counts = Counter(numbers)
    for number, count in counts.items():
        if not 0 <= number < len(names):
            raise InputError(f"there is no {kind} number {number}")
        if count > 1:
            raise InputError(f"{kind} {names[number]} appears {count} times in {where}")
    missing = next(name for number, name in enumerate(names) if number not in counts)
    raise InputError(f"{kind} {missing} is missing from {where}")
