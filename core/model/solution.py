"""A solution, and the rules that it must keep whatever its times."""

import operator
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from core.model.errors import InputError
from core.model.instance import Instance
from core.model.kinds import SINGULAR, Kind, called
from core.model.messages import Message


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


def check_solution(instance: Instance, solution: Solution) -> None:
    _check_each_once(solution.product_order, instance, "product", Message("the product order"))
    if len(solution.factories) != instance.factories:
        raise InputError(
            Message("there are {0} job lists for {1} factories", len(solution.factories), instance.factories)
        )
    placed = [job for line in solution.factories for job in line]
    _check_each_once(placed, instance, "job", Message("the factories"))
    if instance.uses(Instance.job_factories):
        _check_factories(instance, solution)
    if not instance.interleave:
        _check_product_order(instance, solution)


def _check_factories(instance: Instance, solution: Solution) -> None:
    for factory, line in enumerate(solution.factories):
        allowed = instance.rules.allowed[list(line), factory]
        if not allowed.all():
            cause = Message("it cannot be made in {0}", instance.factory_names[factory])
            raise InputError(cause, called("job", instance.job_names[line[int(allowed.argmin())]]))


def _check_product_order(instance: Instance, solution: Solution) -> None:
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
