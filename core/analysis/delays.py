"""Where the time along a critical path goes."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from enum import Enum

import numpy as np

from core.analysis.critical_path import CriticalPath, Stretch
from core.model.messages import Message
from core.model.schedule import Schedule, Wait
from core.model.working_time import WorkingTime


class Spent(Enum):
    """What time is spent on. Each value puts a duration into words."""

    OWN_WORK = Message("{0} of its own work", "{0}")
    OTHER_WORK = Message("{0} of work on other orders", "{0}")
    CHANGEOVER = Message("{0} of changeovers", "{0}")
    CLOSED = Message("{0} outside shifts", "{0}")
    DOWNTIME = Message("{0} of downtime", "{0}")
    TRANSPORT = Message("{0} of transport", "{0}")
    RELEASE = Message("{0} before a release", "{0}")
    PAST = Message("{0} already past", "{0}")

    def of(self, duration: str) -> Message:
        return Message(self.value.template, duration)


@dataclass(frozen=True)
class Leg:
    """A part of the path that lasts until `end`: a stretch, or with None its origin or its transport.

    `spent` has only durations above 0, and they add up to the leg's.
    """

    end: int
    spent: Mapping[Spent, int]
    stretch: Stretch | None = None
    at_station: bool = False

    @property
    def duration(self) -> int:
        return sum(self.spent.values())


def legs_of(schedule: Schedule, path: CriticalPath) -> list[Leg]:
    """In order, and without a gap from moment 0 to the product's finish."""
    legs = []
    if begin := path.first.start:
        legs.append(Leg(begin, {Spent.RELEASE if path.origin is Wait.RELEASE else Spent.PAST: begin}))
    if path.factory is not None:
        legs += [_on_machine(schedule, path.factory, each, path.product) for each in path.stretches]
        if transport := int(schedule.instance.rules.transport[path.factory]):
            legs.append(Leg(path.assemblies[0].start, {Spent.TRANSPORT: transport}))
    return legs + [_at_station(schedule, each, path.product) for each in path.assemblies]


def time_spent(legs: Iterable[Leg]) -> dict[Spent, int]:
    """The legs' time by what it is spent on, with the longest first."""
    total: Counter[Spent] = Counter()
    for leg in legs:
        total.update(leg.spent)
    return dict(total.most_common())


def _on_machine(schedule: Schedule, factory: int, stretch: Stretch, product: int) -> Leg:
    instance, jobs, machine = schedule.instance, np.array(stretch.items), stretch.resource
    work, own = schedule.work[jobs, machine], instance.product_of[jobs] == product
    in_shifts = _worked(instance.rules.shift_time(factory), stretch)
    spent = {
        Spent.OWN_WORK: int(work[own].sum()),
        Spent.OTHER_WORK: int(work[~own].sum()),
        # The first job's changeover was over before it could start.
        Spent.CHANGEOVER: int(schedule.changeover[jobs[1:], machine].sum()),
        Spent.CLOSED: stretch.end - stretch.start - in_shifts,
        Spent.DOWNTIME: in_shifts - _worked(instance.rules.machine_time(factory, machine), stretch),
    }
    return Leg(stretch.end, _without_zeros(spent), stretch)


def _at_station(schedule: Schedule, stretch: Stretch, product: int) -> Leg:
    instance = schedule.instance
    work = _worked(instance.rules.assembly_time, stretch)
    own = int(instance.assembly_ticks[product]) if stretch.items[-1] == product else 0
    closed = stretch.end - stretch.start - work
    spent = {Spent.OWN_WORK: own, Spent.OTHER_WORK: work - own, Spent.CLOSED: closed}
    return Leg(stretch.end, _without_zeros(spent), stretch, at_station=True)


def _worked(hours: WorkingTime, stretch: Stretch) -> int:
    return int(np.diff(hours.worked(np.array([stretch.start, stretch.end])))[0])


def _without_zeros(spent: dict[Spent, int]) -> dict[Spent, int]:
    return {cause: ticks for cause, ticks in spent.items() if ticks}
