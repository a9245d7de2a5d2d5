"""Taking products out of a plan without moving the work that stays."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from core.analysis.plan_changes import PlanChanges
from core.editing.edits import remove_products
from core.editing.moments import moment_at, words_for
from core.model.carry_over import Carried, carry_over
from core.model.fields import NO_ROW
from core.model.instance import Instance
from core.model.matching import Match
from core.model.messages import Message, counted, joined, listed
from core.model.schedule import Schedule
from core.model.times import FINEST_SCALE, Ticks


@dataclass(frozen=True)
class Cleared:
    """`instance` lacks the products that are `gone`. `text` says what was done."""

    instance: Instance
    carried: Carried
    gone: tuple[int, ...]
    text: Message


def finished_products(schedule: Schedule) -> list[int]:
    """Those that are assembled by Now, in the product order."""
    if not schedule.started:
        return []
    order = np.array(schedule.solution.product_order)
    done = schedule.started.assemblies & (schedule.assembly_end <= schedule.started.now)
    return list(order[done[order]].tolist())


def clear_away(old: Schedule, products: Sequence[int], frozen: int = 0) -> Cleared:
    """Remove products as finished, so Now is at least when the last of them ends. Nothing else moves.

    A product stays if the rest depends on it: for the family that it left a machine set to, or for which
    station is free first.
    """
    end, now = int(old.assembly_end[list(products)].max()), old.now
    if not old.started or old.started.now < end:
        now = moment_at(old.instance, end)
    pinned = carry_over(old, old.instance, frozen, now=now).schedule
    instance, carried, kept = old.instance, Carried(old, frozen), []
    gone: list[int] = []
    # All at once if that will do, or else half by half.
    waiting = [list(products)]
    while waiting:
        part = waiting.pop()
        if len(gone) + len(part) < old.instance.products:
            smaller = remove_products(old.instance, [*gone, *part])
            tried = carry_over(pinned, smaller, frozen)
            if _is_unmoved(pinned, tried.schedule):
                instance, carried, gone = smaller, Carried(tried.schedule, tried.frozen), [*gone, *part]
                continue
        if len(part) == 1:
            kept.append(old.instance.product_names[part[0]])
        else:
            waiting += [part[len(part) // 2 :], part[: len(part) // 2]]
    said = [
        counted(
            len(gone),
            "{0:,} product was cleared away, and nothing else moved.",
            "{0:,} products were cleared away, and nothing else moved.",
        )
    ] * bool(gone)
    if gone and now is not None and now != old.now:
        said.append(Message("Now is set to {0}, when the last was finished.", words_for(instance, now)))
    if kept and len(gone) + 1 == old.instance.products:
        said.append(Message("{0} stays, as a plan needs at least one product.", kept[0]))
    elif kept:
        said.append(
            Message("Kept, as a changeover or the choice of a station depends on them: {0}.", listed(kept))
        )
    return Cleared(instance, carried, tuple(gone), joined(said, " "))


def carry_holding_frozen(old: Schedule, instance: Instance, frozen: int) -> Carried:
    """`carry_over`, except that the rest does not move up into the gap that a deleted frozen product leaves.

    Only a past keeps a start that nothing waits for. So Now goes to the end of the deleted work.
    """
    carried = carry_over(old, instance, frozen, afresh=True)
    if not (frozen and old.instance.clock == instance.clock):
        return carried
    match, head = Match(old.instance, instance), old.head(frozen)
    jobs = np.array([job for line in head.factories for job in line], np.int64)
    products = np.array(head.product_order, np.int64)
    gone = match.products == NO_ROW
    ends = (
        old.end[jobs[gone[old.instance.product_of[jobs]]]].ravel(),
        old.assembly_end[products[gone[products]]],
    )
    if not len(ends[0]):
        return carried
    changes = PlanChanges(old, carried.schedule, match)
    if not (changes.moved_jobs.any() or changes.moved_assemblies.any()):
        return carried
    now, held, wanted = None, old.started.now if old.started else 0, int(np.concatenate(ends).max())
    while True:
        if wanted > held:
            held, now = wanted, moment_at(old.instance, wanted)
            carried = carry_over(old, instance, frozen, now=now, afresh=True)
            changes = PlanChanges(old, carried.schedule, match)
        # A changeover that is no longer needed can still pull frozen work earlier.
        pulled = np.append(
            old.start[jobs][changes.delays[jobs] < 0],
            old.assembly_start[products][changes.assembly_delays[products] < 0],
        )
        if not (pulled >= held).any():
            break
        wanted = int(pulled[pulled >= held].min()) + 1
    if now is None:
        return carried
    note = Message(
        "So that the rest does not move up, Now is set to {0}. Clear Now, or an earlier one, closes the gap.",
        words_for(instance, now),
    )
    return replace(carried, frozen_notes=(*carried.frozen_notes, note))


def _is_unmoved(old: Schedule, new: Schedule) -> bool:
    match = Match(old.instance, new.instance)
    changes, stays = PlanChanges(old, new, match), match.jobs != NO_ROW
    if changes.moved_jobs.any() or changes.moved_assemblies.any():
        return False
    return np.array_equal(_changeovers_to_come(old)[stays], _changeovers_to_come(new)[match.jobs[stays]])


def _changeovers_to_come(schedule: Schedule) -> Ticks:
    """The length, in thousandths, of each that is not over by Now."""
    assert schedule.started
    if not schedule.changeover.any():
        return schedule.changeover
    to_come = schedule.changeover_span[1] > schedule.started.now
    return schedule.changeover * to_come * (FINEST_SCALE // schedule.instance.scale)
