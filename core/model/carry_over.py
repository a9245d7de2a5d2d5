"""Carrying a schedule over to an instance that has changed since it was made."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from core.model.errors import InputError
from core.model.instance import Instance
from core.model.matching import GONE, Match, Numbers, added
from core.model.phrases import counted, listed
from core.model.schedule import Schedule, Solution
from core.model.times import FINEST_SCALE, from_ticks
from core.model.timing import line_ends, queue_ends


@dataclass(frozen=True)
class Carried:
    """`changes` says in a phrase what differs. `frozen_notes` say how that touches frozen work."""

    schedule: Schedule
    frozen: int
    changes: str = ""
    frozen_notes: tuple[str, ...] = ()


def carry_over(old: Schedule, instance: Instance, frozen: int = 0, *, afresh: bool = False) -> Carried:
    """What is still there keeps its order and its factory, and the frozen products that remain stay frozen.

    New products go last. A job without a place follows its product's others, where it finishes first.
    An instance with none of the schedule's jobs is refused, unless they may all be placed `afresh`.
    """
    if old.instance == instance:
        return Carried(old, frozen)
    match = Match(old.instance, instance)
    if not (match.related or afresh):
        raise InputError("the schedule and the instance have no job name in common")
    schedule, changes = Schedule(instance, _solution(old.solution, match)), _Changes(match)
    head = np.array(old.solution.product_order[:frozen], np.int64)
    return Carried(
        schedule,
        int((match.products[head] != GONE).sum()),
        ", ".join(changes.phrases()),
        tuple(changes.frozen_notes(head, old, schedule)) if frozen else (),
    )


def _solution(old: Solution, match: Match) -> Solution:
    new = match.new
    order = np.append(_kept(match.products, old.product_order), added(match.products, new.products))
    rank = np.argsort(order)[new.product_of]

    def in_order(jobs: Numbers) -> Numbers:
        return jobs[np.argsort(rank[jobs], kind="stable")]

    lines = [np.zeros(0, np.int64)] * new.factories
    for factory, line in zip(match.factories.tolist(), old.factories, strict=True):
        if factory != GONE:
            lines[factory] = in_order(_kept(match.jobs, line))
    unplaced = in_order(added(np.concatenate(lines), new.jobs))
    return Solution(order.tolist(), _with_jobs_placed(new, lines, unplaced, rank))


def _with_jobs_placed(new: Instance, lines: list[Numbers], jobs: Numbers, rank: Numbers) -> list[list[int]]:
    """Each of `jobs` goes behind the placed jobs of its product, in the factory where it finishes first."""
    free = np.zeros((new.factories, new.machines), np.int64)
    done: list[list[int]] = [[] for _ in lines]
    # For each job, how much of each line comes before it.
    reached = np.array([rank[line].searchsorted(rank[jobs], "right") for line in lines]).T.tolist()
    timed = [0] * new.factories
    for job, ahead in zip(jobs.tolist(), reached, strict=True):
        for factory, (first, last) in enumerate(zip(timed, ahead, strict=True)):
            if first < last:
                between = lines[factory][first:last]
                free[factory] = line_ends(new.ticks[between], free[factory])[-1]
                done[factory] += between.tolist()
        timed = ahead
        ends = queue_ends(free, new.ticks[job])
        best = int(ends[:, -1].argmin())
        free[best] = ends[best]
        done[best].append(job)
    return [head + line[count:].tolist() for head, line, count in zip(done, lines, timed, strict=True)]


def _kept(pairs: Numbers, old: Sequence[int]) -> Numbers:
    numbers = pairs[np.array(old, np.int64)]
    return numbers[numbers != GONE]


class _Changes:
    """The masks are by old number, and mark only what is still there."""

    def __init__(self, match: Match) -> None:
        self._match = match
        old, new, jobs, products = match.old, match.new, match.jobs, match.products
        other_times = (old.times != new.times[jobs]).any(axis=1) if old.machines == new.machines else True
        self._moved = (jobs != GONE) & (products[old.product_of] != new.product_of[jobs])
        self._retimed = (jobs != GONE) & other_times
        self._assembly_retimed = (products != GONE) & (old.assembly_times != new.assembly_times[products])

    def phrases(self) -> Iterator[str]:
        match = self._match
        for one, many, count, pairs in (
            ("product", "products", match.new.products, match.products),
            ("job", "jobs", match.new.jobs, match.jobs),
            ("factory", "factories", match.new.factories, match.factories),
        ):
            yield from _change(len(added(pairs, count)), one, many, "added")
            yield from _change((pairs == GONE).sum(), one, many, "removed")
        yield from _change(self._moved.sum(), "job", "jobs", "given to another product")
        yield from _change(self._retimed.sum(), "job", "jobs", "with other times")
        yield from _change(self._assembly_retimed.sum(), "assembly time", "assembly times", "changed")

    def frozen_notes(self, head: Numbers, before: Schedule, after: Schedule) -> Iterator[str]:
        match = self._match
        old, new = match.old, match.new
        products = head[match.products[head] != GONE]
        inside = np.isin(old.product_of, products)
        kept = inside & (match.jobs != GONE)
        joined = np.isin(new.product_of, match.products[products])
        joined[match.jobs[kept]] = False
        homeless = kept & (match.factories[before.factory_of] == GONE)
        reassessed = products[self._assembly_retimed[products]]
        for text, names, numbers in (
            ("Frozen, but no longer there", old.product_names, head[match.products[head] == GONE]),
            ("Removed from frozen products", old.job_names, np.flatnonzero(inside & ~kept)),
            ("Frozen, but now in another product", old.job_names, np.flatnonzero(kept & self._moved)),
            ("Added to frozen products, and frozen with them", new.job_names, np.flatnonzero(joined)),
            ("Frozen, but moved out of a factory that is gone", old.job_names, np.flatnonzero(homeless)),
            ("Frozen, but with other times", old.job_names, np.flatnonzero(kept & self._retimed)),
            ("Frozen, but with another assembly time", old.product_names, reassessed),
        ):
            if len(numbers):
                yield f"{text}: {listed([names[number] for number in numbers.tolist()])}."
        if shifts := list(self._shifts(products, before, after)):
            yield f"Frozen products now finish at other times: {listed(shifts)}."

    def _shifts(self, products: Numbers, before: Schedule, after: Schedule) -> Iterator[str]:
        old, new, numbers = self._match.old, self._match.new, self._match.products[products]
        was = before.assembly_end[products] * (FINEST_SCALE // old.scale)
        now = after.assembly_end[numbers] * (FINEST_SCALE // new.scale)
        for k in np.flatnonzero(was != now).tolist():
            times = from_ticks(now[k], FINEST_SCALE), from_ticks(was[k], FINEST_SCALE)
            yield f"{new.product_names[numbers[k]]} at {times[0]} (was {times[1]})"


def _change(count: int, one: str, many: str, what: str) -> Iterator[str]:
    if count:
        yield f"{counted(count, one, many)} {what}"
