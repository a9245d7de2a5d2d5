"""Moments and durations as a planner says them. Without a clock they are numbers in the instance's unit."""

from datetime import date, datetime, timedelta

from core.model.clock import DAY, SECONDS_IN
from core.model.instance import Instance
from core.model.messages import Message, joined
from core.model.rules import NEVER
from core.model.times import from_ticks

WEEKDAYS = (
    *(Message("Mon"), Message("Tue"), Message("Wed"), Message("Thu")),
    *(Message("Fri"), Message("Sat"), Message("Sun")),
)
MONTHS = (
    *(Message("Jan"), Message("Feb"), Message("Mar"), Message("Apr"), Message("May"), Message("Jun")),
    *(Message("Jul"), Message("Aug"), Message("Sep"), Message("Oct"), Message("Nov"), Message("Dec")),
)


def day_words(day: date, with_year: bool = False) -> Message:
    """As in "Mon 4 Jan"."""
    parts = WEEKDAYS[day.weekday()], day.day, MONTHS[day.month - 1]
    if with_year:
        return Message("{0} {1:d} {2} {3:d}", *parts, day.year)
    return Message("{0} {1:d} {2}", *parts)


def moment_words(instance: Instance, ticks: int) -> Message:
    """As in "Mon 4 Jan 06:30", to the whole unit. The year is named if it is not the start's."""
    if instance.start is None or ticks < -_ticks_since_year_one(instance, instance.start):
        return _number(instance, ticks)
    moment = instance.clock.datetime_at(ticks, instance.scale)
    clock = moment.time().isoformat("seconds" if instance.time_unit == "s" else "minutes")
    return joined([day_words(moment, moment.year != instance.start.year), clock], " ")


def due_words(instance: Instance, product: int) -> str:
    """A bare date ends at 24:00, since 00:00 would name the next day. Empty if there is no due date."""
    due, ticks = instance.due[product], int(instance.rules.due[product])
    if instance.start and type(due) is date:
        return joined([day_words(due, due.year != instance.start.year), "24:00"], " ")
    return "" if ticks == NEVER else moment_words(instance, ticks)


def duration_words(instance: Instance, ticks: int) -> Message:
    """As in "1 d 4 h 5 min", to the whole unit unless it is shorter. A day has 24 hours."""
    if instance.start is None or ticks < instance.scale:
        return _number(instance, ticks)
    seconds = int(ticks) // instance.scale * SECONDS_IN[instance.time_unit]
    parts = (
        Message("{0:,} d", seconds // DAY),
        Message("{0} h", seconds // 3600 % 24),
        Message("{0} min", seconds // 60 % 60),
        Message("{0} s", seconds % 60),
    )
    return joined([part for part in parts if part.values[0]], " ")


def shown_step(instance: Instance) -> int:
    """The ticks of the least difference that these words show."""
    return instance.scale if instance.start else 1


def _number(instance: Instance, ticks: int) -> Message:
    return joined([f"{from_ticks(int(ticks), instance.scale):,} {instance.time_unit}".rstrip()])


def _ticks_since_year_one(instance: Instance, start: datetime) -> int:
    return (start - datetime.min) // timedelta(seconds=SECONDS_IN[instance.time_unit]) * instance.scale
