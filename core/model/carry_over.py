"""Carrying a schedule over to an instance that has changed since it was made, or to a later moment."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from core.model.changes import Changes
from core.model.errors import InputError
from core.model.fields import NO_ROW, Numbers
from core.model.instance import Instance
from core.model.matching import Match, added
from core.model.messages import Message, joined
from core.model.past import Past, Started
from core.model.replanning import CarriedPast
from core.model.schedule import Schedule, Solution
from core.model.timing import line_ends, queue_ends


@dataclass(frozen=True)
class Carried:
    """`changes` says in a phrase what differs. `frozen_notes` say how that touches frozen or started work."""

    schedule: Schedule
    frozen: int
    changes: str = ""
    frozen_notes: tuple[str, ...] = ()


def carry_over(
    old: Schedule, instance: Instance, frozen: int = 0, *, now: object = None, afresh: bool = False
) -> Carried:
    """What is still there keeps its order and its factory, and the frozen products that remain stay frozen.

    New products go last. A job without a place follows its product's others, where it would finish first
    if nothing but work and transport counted. What starts before the moment `now`, by default the schedule's
    own, keeps its start. An instance with none of the schedule's jobs is refused, unless `afresh`.
    """
    if now is None and old.instance == instance:
        return Carried(old, frozen)
    match = Match(old.instance, instance)
    if not (match.related or afresh):
        raise InputError(Message("the schedule and the instance have no job name in common"))
    carried = None if now is None and old.past is None else CarriedPast(old, match, now)
    past = carried.past if carried else None
    schedule = Schedule(instance, _solution(old, match, frozen, past), past=past)
    # What had to move stays where it is now.
    while schedule.past and not schedule.keeps_past:
        schedule = replace(schedule, past=schedule.before(schedule.past.now))
    head, changes = np.array(old.solution.product_order[:frozen], np.int64), Changes(match)
    return Carried(
        schedule,
        int((match.products[head] != NO_ROW).sum()),
        joined(changes.phrases()),
        (
            *(changes.frozen_notes(head, old, schedule) if frozen else ()),
            *(carried.notes(schedule) if carried else ()),
        ),
    )


def without_past(old: Schedule, instance: Instance, frozen: int = 0) -> Carried:
    """The same order and factories, with nothing started. `instance` equals the schedule's own."""
    schedule, head = Schedule(instance, old.solution), np.array(old.solution.product_order[:frozen], np.int64)
    notes = Changes(Match(old.instance, instance)).frozen_notes(head, old, schedule)
    return Carried(schedule, frozen, frozen_notes=tuple(notes))


def _solution(old: Schedule, match: Match, frozen: int, past: Past | None) -> Solution:
    new = match.new
    order = np.append(_kept(match.products, old.solution.product_order), added(match.products, new.products))
    rank = np.argsort(order)[new.product_of]
    # Jobs that no new one may pass.
    fixed = Started(past, new).factory_of != NO_ROW if past else np.zeros(new.jobs, bool)
    if new.interleave and frozen:
        fixed[_kept(match.jobs, [job for line in old.head(frozen).factories for job in line])] = True

    def in_order(jobs: Numbers) -> Numbers:
        return jobs[np.argsort(rank[jobs], kind="stable")]

    lines = [np.zeros(0, np.int64)] * new.factories
    for factory, line in zip(match.factories.tolist(), old.solution.factories, strict=True):
        if factory != NO_ROW:
            jobs = _kept(match.jobs, line)
            jobs = jobs[new.rules.allowed[jobs, factory]]
            lines[factory] = jobs if new.interleave else in_order(jobs)
    unplaced = in_order(added(np.concatenate(lines), new.jobs))
    lengths = [int(np.flatnonzero(fixed[line]).max(initial=-1)) + 1 for line in lines]
    return Solution(order.tolist(), _with_jobs_placed(new, lines, unplaced, rank, np.array(lengths)))


def _with_jobs_placed(
    new: Instance, lines: list[Numbers], jobs: Numbers, rank: Numbers, fixed: Numbers
) -> list[list[int]]:
    """Each of `jobs` goes behind its product's placed jobs, and if it can behind a line's `fixed` first."""
    rules, factories = new.rules, np.arange(new.factories)
    free = np.zeros((new.factories, new.machines), np.int64)
    done: list[list[int]] = [[] for _ in lines]
    # For each job, how much of each line comes before it.
    later = (np.minimum.accumulate(rank[line][::-1])[::-1] for line in lines)
    reached = np.array([ranks.searchsorted(rank[jobs], "right") for ranks in later]).T
    reached = np.maximum(reached, fixed) if new.interleave else reached
    timed = [0] * new.factories
    for job, ahead, disturbs in zip(jobs.tolist(), reached.tolist(), reached < fixed, strict=True):
        for factory, (first, last) in enumerate(zip(timed, ahead, strict=True)):
            if first < last:
                between = lines[factory][first:last]
                free[factory] = line_ends(rules.work(between, factory), free[factory])[-1]
                done[factory] += between.tolist()
        timed = ahead
        ends = queue_ends(free, rules.work(np.array([job]), factories))
        best = int(np.lexsort((ends[:, -1] + rules.transport, disturbs, ~rules.allowed[job]))[0])
        free[best] = ends[best]
        done[best].append(job)
    return [head + line[count:].tolist() for head, line, count in zip(done, lines, timed, strict=True)]


def _kept(pairs: Numbers, old: Sequence[int]) -> Numbers:
    numbers = pairs[np.array(old, np.int64)]
    return numbers[numbers != NO_ROW]
