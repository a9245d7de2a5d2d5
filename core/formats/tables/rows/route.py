"""The one order of machines that every job's routing follows."""

from collections.abc import Sequence
from graphlib import CycleError, TopologicalSorter
from itertools import combinations, pairwise

from core.formats.tables.rows.records import Job
from core.model.errors import InputError
from core.model.limits import check_size
from core.model.messages import Message, joined, quoted


def common_route(jobs: Sequence[Job]) -> list[str]:
    """Where the routings leave it open, the machine that appears first comes first."""
    routings: dict[tuple[str, ...], Job] = {}
    for job in jobs:
        routings.setdefault(tuple(job.times), job)
    machines = list(dict.fromkeys(machine for routing in routings for machine in routing))
    check_size(len(jobs), len(machines), 1)
    steps: dict[tuple[str, str], Job] = {}
    sorter: TopologicalSorter[str] = TopologicalSorter(dict.fromkeys(machines, ()))
    for routing, job in routings.items():
        for before, after in pairwise(routing):
            if steps.setdefault((before, after), job) is job:
                sorter.add(after, before)
    try:
        sorter.prepare()
    except CycleError as error:
        raise _disagreement(routings, steps, error.args[1]) from None
    route: list[str] = []
    ready: set[str] = set()
    while sorter.is_active():
        ready.update(sorter.get_ready())
        route.append(min(ready, key=machines.index))
        ready.remove(route[-1])
        sorter.done(route[-1])
    return route


def _called(job: Job) -> str:
    name, product = quoted(job.name), quoted(job.product.name)
    return name if name == product else Message("{0} of {1}", name, product)


def _disagreement(
    routings: dict[tuple[str, ...], Job], steps: dict[tuple[str, str], Job], cycle: list[str]
) -> InputError:
    """Two routings that disagree, or else all that it takes to make a circle."""
    pairs: dict[tuple[str, str], Job] = {}
    blamed = {pair: steps[pair] for pair in pairwise(cycle)}
    for routing, job in routings.items():
        found = list(combinations([machine for machine in routing if machine in cycle], 2))
        if opposed := next(((a, b) for a, b in found if (b, a) in pairs), None):
            blamed = {opposed[::-1]: pairs[opposed[::-1]], opposed: job}
            break
        pairs = dict.fromkeys(found, job) | pairs
    parts = [
        Message("{0} (row {1}) goes to {2} before {3}", _called(job), job.row, *pair)
        for pair, job in blamed.items()
    ]
    return InputError(
        Message("the routings fit no single order of machines: {0}", joined(parts, Message("; ")))
    )
