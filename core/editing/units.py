"""Converting every time of an instance to another unit."""

from dataclasses import replace
from datetime import date
from typing import Any, NamedTuple

import numpy as np

from core.model.calendars import Downtimes, Moments
from core.model.instance import Instance
from core.model.limits import MAX_DECIMALS
from core.model.past import Past
from core.model.plant_values import Changeovers
from core.model.schedule import Schedule
from core.model.times import FINEST_SCALE, from_ticks
from core.model.values import Times

SECONDS = {"s": 1, "min": 60, "h": 3600, "days": 86_400}
_SPELLINGS = {
    "s": ("s", "sec", "secs", "second", "seconds", "秒"),
    "min": ("min", "mins", "minute", "minutes", "分", "分钟"),
    "h": ("h", "hr", "hrs", "hour", "hours", "时", "小时"),
    "days": ("d", "day", "days", "天", "日"),
}


class Converted(NamedTuple):
    instance: Instance
    rounded: int  # How many times needed more than three decimals.
    ratio: float  # A new time over an old one.


def unit_meant(text: str) -> str | None:
    """Its key in SECONDS."""
    return next((unit for unit, words in _SPELLINGS.items() if text.casefold().rstrip(".") in words), None)


def converted(instance: Instance, old: str, new: str, **changes: Any) -> Converted:
    """Both units are keys of SECONDS. Dates stay as they are. `changes` are made in the same edit."""
    rounded = 0

    def scaled(times: Any) -> Any:
        nonlocal rounded
        if times is None or isinstance(times, date):
            return times
        exact = np.asarray(times, float) * SECONDS[old] / SECONDS[new]
        near = exact.round(MAX_DECIMALS)
        rounded += int((np.abs(exact - near) > 1e-9 + 1e-14 * np.abs(exact)).sum())
        return near if near.ndim else float(near)

    fields: dict[str, Any] = {"time_unit": new}
    for field, entries in instance.arguments().items():
        if isinstance(field.values, Times):
            fields[field.name] = scaled(entries)
        elif isinstance(field.values, Moments | Changeovers):
            fields[field.name] = list(map(scaled, entries))
        elif isinstance(field.values, Downtimes):
            fields[field.name] = [replace(s, begin=scaled(s.begin), end=scaled(s.end)) for s in entries]
    return Converted(instance.replace(**fields | changes), rounded, SECONDS[old] / SECONDS[new])


def converted_schedule(old: Schedule, to: Converted) -> Schedule:
    """For a schedule that has a past and no clock: Now and all that has started are converted too."""
    assert old.past
    operations, assemblies = old.past.operations.copy(), old.past.assemblies.copy()
    now = round(old.instance.clock.thousandths(old.past.now) * to.ratio)
    for rows in (operations, assemblies):
        rows[:, -1] = np.rint(rows[:, -1] * to.ratio).clip(max=now - 1)
    past = Past(from_ticks(now, FINEST_SCALE), operations, assemblies)
    schedule = Schedule(to.instance, old.solution, past=past)
    # Rounding may have moved a start.
    while not schedule.keeps_past:
        schedule = replace(schedule, past=schedule.before(past.now))
    return schedule


def on_a_clock(instance: Instance, start: date, unit: str) -> Converted:
    """`unit` is that of its numbers now. A clock counts seconds or minutes, so others become minutes."""
    return converted(instance, unit, "s" if unit == "s" else "min", start=start)
