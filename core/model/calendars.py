"""What the fields about dates may hold: the start, moments, calendars and downtime."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import date, datetime, time
from typing import TYPE_CHECKING, Any

from core.model.clock import SECONDS_IN, Moment, check_seconds, checked_date, moment_text, plain_moment
from core.model.errors import InputError
from core.model.fields import NO_ROW, Numbers
from core.model.frozen_map import FrozenMap
from core.model.kinds import Kind
from core.model.limits import MAX_CALENDARS, MAX_DOWNTIMES, MAX_HOLIDAYS, MAX_SHIFTS, MAX_YEARS
from core.model.messages import Message, joined, listed, quoted
from core.model.names import check_name
from core.model.values import Entries, as_list, check_count, row_meant

if TYPE_CHECKING:
    from core.model.instance import Instance

DAYS = ("mon", "tue", "wed", "thu", "fri", "sat", "sun")
_TIME = re.compile("([01]?[0-9]|2[0-3]):([0-5][0-9])(?::([0-5][0-9]))?")


@dataclass(frozen=True)
class Shift:
    """It belongs to the day on which it begins, and runs into the next if `end` is not after `begin`."""

    days: tuple[str, ...]
    begin: time
    end: time


@dataclass(frozen=True)
class Calendar:
    """A holiday removes the shifts that belong to it."""

    shifts: tuple[Shift, ...]
    holidays: tuple[date, ...] = ()


@dataclass(frozen=True)
class Downtime:
    """A machine stands still, or with None every machine of the factory."""

    factory: int
    machine: int | None
    begin: Moment
    end: Moment


class Start(Entries[datetime | None]):
    depends_on = ("time_unit",)

    def checked_entry(self, entry: Any, instance: "Instance") -> datetime:
        moment = checked_date(entry)
        if instance.time_unit not in SECONDS_IN:
            raise InputError(Message('with a start, the "time_unit" must be "s" or "min"'))
        start = moment if isinstance(moment, datetime) else datetime.combine(moment, time())
        check_seconds(start.time(), instance.time_unit)
        return start

    def plain(self, entry: datetime | None, instance: "Instance") -> Any:
        return plain_moment(entry)


class Moments(Entries[tuple[Moment | None, ...]]):
    plain_type, depends_on = object, ("start", "time_unit")

    def checked_entry(self, entry: Any, instance: "Instance") -> Moment | None:
        return instance.clock.checked(entry)

    def plain(self, entry: Moment | None, instance: "Instance") -> Any:
        return plain_moment(entry)


class Releases(Moments):
    def checked_entry(self, entry: Any, instance: "Instance") -> Moment | None:
        moment, clock = super().checked_entry(entry, instance), instance.clock
        if moment and clock.start and clock.thousandths(moment) > clock.last:
            raise InputError(
                Message("{0} is more than {1} years after the start", moment_text(moment), MAX_YEARS)
            )
        return moment or None


class Calendars(Entries[Mapping[str, Calendar]]):
    plain_type, default, depends_on = dict, FrozenMap({}), ("start", "time_unit")
    plain_keys = FrozenMap({"*": {"shifts": dict.fromkeys(("days", "from", "to")), "holidays": None}})

    def checked_entry(self, entry: Any, instance: "Instance") -> Mapping[str, Calendar]:
        if not isinstance(entry, Mapping):
            raise InputError(Message("they must be given by name"))
        if entry and instance.start is None:
            raise InputError(Message('shifts are clock times, so the instance needs a "start"'))
        check_count(len(entry), MAX_CALENDARS, Message("calendars"))
        calendars = {}
        for name, given in entry.items():
            check_name(name)
            with _within(quoted(name)):
                calendars[name] = _calendar(given, instance.time_unit)
        return FrozenMap(calendars)

    def plain(self, entry: Mapping[str, Calendar], instance: "Instance") -> Any:
        return {name: _plain_calendar(calendar) for name, calendar in entry.items()}


class CalendarName(Entries[Any]):
    depends_on = ("calendars",)

    def checked_entry(self, entry: Any, instance: "Instance") -> str:
        if not isinstance(entry, str) or entry not in instance.calendars:
            known = listed(list(instance.calendars)) or Message("none")
            raise InputError(
                Message("there is no calendar {0}; the instance has {1}", quoted(str(entry)), known)
            )
        return entry


class Downtimes(Entries[tuple[Downtime, ...]]):
    plain_type, default = list, ()
    plain_keys = FrozenMap(dict.fromkeys(("factory", "machine", "from", "to")))
    refers_to, depends_on = ("factory", "machine"), ("start", "time_unit")

    def checked_entry(self, entry: Any, instance: "Instance") -> tuple[Downtime, ...]:
        stops = as_list(entry)
        check_count(len(stops), MAX_DOWNTIMES, Message("downtimes"))
        for number, given in enumerate(stops):
            with _within(Message("item {0}", number + 1)):
                stops[number] = _downtime(given, instance)
        return tuple(stops)

    def plain(self, entry: Sequence[Downtime], instance: "Instance") -> Any:
        return [
            {
                "factory": instance.factory_names[stop.factory],
                **({} if stop.machine is None else {"machine": instance.machine_names[stop.machine]}),
                "from": plain_moment(stop.begin),
                "to": plain_moment(stop.end),
            }
            for stop in entry
        ]

    def renumbered(self, entries: Sequence[Downtime], kind: Kind, numbers: Numbers) -> tuple[Downtime, ...]:
        """A downtime goes with its factory or machine."""
        kept = []
        for stop in entries:
            old = getattr(stop, kind)
            new = None if old is None else int(numbers[old])
            if new != NO_ROW:
                changes: dict[str, Any] = {kind: new}
                kept.append(replace(stop, **changes))
        return tuple(kept)


def _calendar(given: object, unit: str) -> Calendar:
    members = _members(vars(given) if isinstance(given, Calendar) else given, ("shifts",), ("holidays",))
    with _within('"shifts"'):
        shifts = as_list(members["shifts"])
    with _within('"holidays"'):
        holidays = [] if members.get("holidays") is None else as_list(members["holidays"])
    check_count(len(shifts), MAX_SHIFTS, Message("shifts"))
    check_count(len(holidays), MAX_HOLIDAYS, Message("holidays"))
    for number, shift in enumerate(shifts):
        with _within(Message("shift {0}", number + 1)):
            shifts[number] = _shift(shift, unit)
    if not any(shift.days for shift in shifts):
        raise InputError(Message("it is never open: it has no shift on any day"))
    with _within('"holidays"'):
        return Calendar(tuple(shifts), tuple(map(_holiday, holidays)))


def _shift(given: object, unit: str) -> Shift:
    if isinstance(given, Shift):
        given = {"days": given.days, "from": given.begin, "to": given.end}
    members = _members(given, ("days", "from", "to"))
    with _within('"days"'):
        days = tuple(as_list(members["days"]))
    for day in days:
        if not isinstance(day, str) or day not in DAYS:
            raise InputError(Message("{0} is not one of {1}", quoted(str(day)), joined(DAYS)), '"days"')
    with _within('"from"'):
        begin = _clock_time(members["from"], unit)
    with _within('"to"'):
        end = _clock_time("00:00" if str(members["to"]) in ("24:00", "24:00:00") else members["to"], unit)
    return Shift(tuple(dict.fromkeys(days)), begin, end)


def _clock_time(given: object, unit: str) -> time:
    if isinstance(given, str) and (parts := _TIME.fullmatch(given)):
        given = time(int(parts[1]), int(parts[2]), int(parts[3] or 0))
    if not isinstance(given, time) or given.tzinfo or given.microsecond:
        raise InputError(Message("{0} is not a clock time such as 06:30", quoted(str(given))))
    check_seconds(given, unit)
    return given


def _holiday(given: object) -> date:
    day = checked_date(given)
    if isinstance(day, datetime):
        raise InputError(Message("a holiday is a whole day, and {0} has a time", moment_text(day)))
    return day


def _plain_calendar(calendar: Calendar) -> dict[str, object]:
    shifts = [
        {"days": list(shift.days), "from": moment_text(shift.begin), "to": moment_text(shift.end)}
        for shift in calendar.shifts
    ]
    return {"shifts": shifts, "holidays": list(map(moment_text, calendar.holidays))}


def _downtime(given: object, instance: "Instance") -> Downtime:
    if isinstance(given, Downtime):
        given = {"factory": given.factory, "machine": given.machine, "from": given.begin, "to": given.end}
    members, clock = _members(given, ("factory", "from", "to"), ("machine",)), instance.clock
    with _within('"from"'):
        begin = clock.checked(members["from"])
    with _within('"to"'):
        end = clock.checked(members["to"])
    if clock.thousandths(end, end_of_day=True) < clock.thousandths(begin):
        raise InputError(
            Message("it ends at {0}, before it begins at {1}", moment_text(end), moment_text(begin))
        )
    machine = members.get("machine")
    return Downtime(
        row_meant(members["factory"], instance, "factory"),
        None if machine is None else row_meant(machine, instance, "machine"),
        begin,
        end,
    )


def _members(given: object, needed: Sequence[str], optional: Sequence[str] = ()) -> Mapping[str, Any]:
    keys = joined(f'"{key}"' for key in (*needed, *optional))
    if not isinstance(given, Mapping):
        raise InputError(Message("it must be an object with the keys {0}", keys))
    for key in given:
        if key not in (*needed, *optional):
            raise InputError(Message("{0} is not one of {1}", quoted(str(key)), keys))
    for key in needed:
        if given.get(key) is None:
            raise InputError(Message('"{0}" is missing', key))
    return given


@contextmanager
def _within(place: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise error.within(place) from None
