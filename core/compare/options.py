"""Changes to a shop that might help: more stations, factories, speed or hours, and shorter changeovers."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from core.editing.shifts import with_extra_shift, with_saturday
from core.model.calendars import Shift
from core.model.draft import Draft
from core.model.instance import Instance
from core.model.limits import MAX_DECIMALS, MAX_FACTORIES, MAX_STATIONS
from core.model.messages import Message
from core.model.times import FINEST_SCALE

# What is left of a faster machine's times, and of shorter changeovers.
_FASTER, _SHORTER = 0.8, 0.5
_MOST_KINDS_OF_FACTORY = 4


class Option(NamedTuple):
    """`applied` gives the changed instance, or raises InputError."""

    label: Message
    applied: Callable[[Instance], Instance]


UNCHANGED = Option(Message("No change, only more search"), lambda instance: instance)


def options_for(instance: Instance) -> list[Option]:
    """Those that change something in this shop."""
    options = []
    if instance.assembly_ticks.any() and instance.stations < MAX_STATIONS:
        options.append(Option(Message("Another assembly station"), _with_station))
    if instance.factories < MAX_FACTORIES:
        options += _factory_options(instance)
    for label, change in (
        (Message("Work on Saturdays"), with_saturday),
        (Message("An extra shift each working day"), with_extra_shift),
    ):
        if _with_shifts(change, instance) != instance:
            options.append(Option(label, partial(_with_shifts, change)))
    if any(instance.changeovers):
        options.append(Option(Message("Changeovers in half the time"), _with_shorter_changeovers))
    for machine in np.flatnonzero(instance.ticks.any(axis=0)).tolist():
        label = Message("{0} in {1:.0%} less time", instance.machine_names[machine], 1 - _FASTER)
        options.append(Option(label, partial(_with_faster_machine, machine)))
    return options


def _factory_options(instance: Instance) -> Iterator[Option]:
    kinds: dict[object, int] = {}
    for factory in range(instance.factories):
        own = instance.time_factors[factory], instance.transport[factory], instance.rules.allowed[:, factory]
        kinds.setdefault((instance.factory_calendars[factory], *(each.tobytes() for each in own)), factory)
    if len(kinds) == 1:
        yield Option(Message("Another factory"), partial(_with_factory, 0))
        return
    for factory in list(kinds.values())[:_MOST_KINDS_OF_FACTORY]:
        label = Message("Another factory like {0}", instance.factory_names[factory])
        yield Option(label, partial(_with_factory, factory))


def _with_station(instance: Instance) -> Instance:
    return instance.replace(stations=instance.stations + 1)


def _with_factory(like: int, instance: Instance) -> Instance:
    """It can make what the other can, and has none of its downtime."""
    draft, new = Draft(instance), instance.factories
    draft.resize("factory", new + 1)
    for field in (Instance.time_factors, Instance.transport, Instance.factory_calendars):
        draft[field][new] = draft[field][like]
    eligible = [(*each, new) if each and like in each else each for each in instance.job_factories]
    draft.arguments[Instance.job_factories] = eligible
    return draft.finish()


def _with_shifts(change: Callable[[tuple[Shift, ...]], tuple[Shift, ...]], instance: Instance) -> Instance:
    used = {*instance.factory_calendars, instance.assembly_calendar}
    calendars = {
        name: replace(calendar, shifts=change(calendar.shifts)) if name in used else calendar
        for name, calendar in instance.calendars.items()
    }
    return instance.replace(calendars=calendars) if calendars else instance


def _with_shorter_changeovers(instance: Instance) -> Instance:
    shorter = [each and np.ceil(each.thousandths * _SHORTER) / FINEST_SCALE for each in instance.changeovers]
    return instance.replace(changeovers=shorter)


def _with_faster_machine(machine: int, instance: Instance) -> Instance:
    """In every factory. A classic shop gets shorter times, and so stays one."""
    draft = Draft(instance)
    numbers = draft[Instance.time_factors if instance.is_plant else Instance.times]
    numbers[:, machine] = (numbers[:, machine] * _FASTER).round(MAX_DECIMALS)
    return draft.finish()
