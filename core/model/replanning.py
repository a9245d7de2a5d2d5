"""The past of an earlier schedule, in the rows and on the clock of a changed instance."""

from collections.abc import Iterator
from datetime import date

import numpy as np

from core.model.clock import SECONDS_IN, Clock, Moment
from core.model.errors import InputError
from core.model.fields import NO_ROW
from core.model.matching import Match
from core.model.messages import Message, listed
from core.model.past import Past
from core.model.rules import NEVER
from core.model.schedule import Schedule
from core.model.times import FINEST_SCALE, Ticks, Time, from_ticks


class CarriedPast:
    """`past` holds what can be kept of all that starts before `now`, by default the schedule's own."""

    def __init__(self, old: Schedule, match: Match, now: object = None) -> None:
        self._old, self._match = old, match
        new, clocks, step = match.new, (match.old.clock, match.new.clock), FINEST_SCALE // match.old.scale
        try:
            moment = new.clock.checked(_carried_now(old, *clocks) if now is None else now)
        except InputError as error:
            raise error.within(Message("now")) from None
        self._limit = new.clock.thousandths(moment)
        self._start = np.where(match.old.skips, NEVER, on_clock(old.start * step, *clocks))
        self._assembly_start = on_clock(old.assembly_start * step, *clocks)

        start, factory_of = np.full((new.jobs, new.machines), NEVER), np.zeros(new.jobs, np.int64)
        factories = match.factories[old.factory_of]
        stays = (match.jobs != NO_ROW) & (factories != NO_ROW) & new.rules.allowed[match.jobs, factories]
        jobs, machines = np.flatnonzero(stays), np.flatnonzero(match.machines != NO_ROW)
        start[np.ix_(match.jobs[jobs], match.machines[machines])] = self._start[np.ix_(jobs, machines)]
        factory_of[match.jobs[jobs]] = factories[jobs]
        assembly_start, station_of = np.full(new.products, NEVER), np.zeros(new.products, np.int64)
        products = np.flatnonzero(match.products != NO_ROW)
        assembly_start[match.products[products]] = self._assembly_start[products]
        station_of[match.products[products]] = old.station_of[products] % new.stations
        past = Past.before(moment, new, start.clip(0), factory_of, assembly_start.clip(0), station_of)
        # The undo history then keeps one past for many steps.
        self.past = old.past if old.past and old.past == past else past

    def notes(self, new: Schedule) -> Iterator[Message]:
        """What had started, is still there, and could not keep its start or its place."""
        old, match, instance = self._old, self._match, new.instance
        step, jobs, machines, products = (
            FINEST_SCALE // instance.scale,
            match.jobs,
            match.machines,
            match.products,
        )
        start, assembly_start = new.start[np.ix_(jobs, machines)] * step, new.assembly_start[products] * step
        there = (jobs != NO_ROW)[:, None] & (machines != NO_ROW) & ~instance.skips[np.ix_(jobs, machines)]
        elsewhere = (match.factories[old.factory_of] != new.factory_of[jobs])[:, None]
        moved = []
        for job, machine in np.argwhere(
            (self._start < self._limit) & there & ((start != self._start) | elsewhere)
        ):
            names = instance.job_names[jobs[job]], instance.machine_names[machines[machine]]
            place = Message("{0} on {1} in {2}", *names, instance.factory_names[new.factory_of[jobs[job]]])
            moved.append(_moved(place, start[job, machine], self._start[job, machine], instance.clock))
        differs = (assembly_start != self._assembly_start) | (new.station_of[products] != old.station_of)
        for product in np.flatnonzero((self._assembly_start < self._limit) & (products != NO_ROW) & differs):
            place = Message("assembly of {0}", instance.product_names[products[product]])
            moved.append(
                _moved(place, assembly_start[product], self._assembly_start[product], instance.clock)
            )
        if moved:
            yield Message("Work that had started has to move: {0}.", listed(moved, 12))


def _moved(place: str, start: int, before: int, clock: Clock) -> Message:
    return Message(
        "{0} at {1} (was {2})", place, *(clock.text_at(each, FINEST_SCALE) for each in (start, before))
    )


def _carried_now(old: Schedule, before: Clock, after: Clock) -> Moment | Time:
    assert old.now is not None
    if before == after or (isinstance(old.now, date) and after.start):
        return old.now
    return from_ticks(on_clock(np.array([before.thousandths(old.now)]), before, after)[0], FINEST_SCALE)


def on_clock(times: Ticks, before: Clock, after: Clock) -> Ticks:
    """The same clock times after another start. Without two clocks, the numbers stay."""
    if before == after or not (before.start and after.start):
        return times
    return after.thousandths(before.start) - (-times * SECONDS_IN[before.unit] // SECONDS_IN[after.unit])
