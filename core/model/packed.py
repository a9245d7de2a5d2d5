"""Solutions and results in little memory, for histories that keep many of them."""

from collections.abc import Mapping
from dataclasses import dataclass, fields
from itertools import chain
from typing import Any

import numpy as np

from core.model.instance import Instance
from core.model.past import Past
from core.model.result import Result
from core.model.schedule import Schedule, Solution


def pack(solution: Solution) -> bytes:
    """Two bytes for each factory, product and job."""
    numbers = chain(map(len, solution.factories), solution.product_order, *solution.factories)
    return np.fromiter(numbers, np.uint16).tobytes()


def unpack(packed: bytes, instance: Instance, past: Past | None = None) -> Schedule:
    numbers = np.frombuffer(packed, np.uint16)
    lengths, order, jobs = np.split(numbers, [instance.factories, instance.factories + instance.products])
    lines = np.split(jobs, lengths.cumsum()[:-1])
    return Schedule(instance, Solution(order.tolist(), (line.tolist() for line in lines)), past=past)


def facts_of(result: Result) -> dict[str, Any]:
    """Every field but the schedule."""
    return {field.name: getattr(result, field.name) for field in fields(result) if field.name != "schedule"}


@dataclass(frozen=True, slots=True)
class PackedResult:
    """A result without its instance and its times."""

    solution: bytes
    past: Past | None
    facts: Mapping[str, Any]

    @classmethod
    def of(cls, result: Result) -> "PackedResult":
        return cls(pack(result.schedule.solution), result.schedule.past, facts_of(result))

    def on(self, instance: Instance) -> Result:
        return Result(unpack(self.solution, instance, self.past), **self.facts)
