"""Carrying a schedule over to an instance that has changed since it was made."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from core.model.changes import Changes
from core.model.errors import InputError
from core.model.fields import NO_ROW, Numbers
from core.model.instance import Instance
from core.model.matching import Match, added
from core.model.messages import Message, joined
from core.model.schedule import Schedule, Solution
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
        raise InputError(Message("the schedule and the instance have no job name in common"))
    schedule, changes = Schedule(instance, _solution(old.solution, match)), Changes(match)
    head = np.array(old.solution.product_order[:frozen], np.int64)
    return Carried(
        schedule,
        int((match.products[head] != NO_ROW).sum()),
        joined(changes.phrases()),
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
        if factory != NO_ROW:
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
    return numbers[numbers != NO_ROW]
