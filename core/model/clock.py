"""Moments: numbers of time units after 0, or dates on the plant's clock. Clock times are local wall time."""

import re
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from numbers import Real

import numpy as np

from core.model.errors import InputError
from core.model.limits import MAX_MOMENT, MAX_YEARS
from core.model.messages import Message, quoted
from core.model.times import FINEST_SCALE, Time, format_ticks, from_ticks

# A bare date stands for its day's beginning or its end, depending on the field.
Moment = Time | date | datetime

SECONDS_IN = {"s": 1, "min": 60}
DAY = 86_400
_SECOND = timedelta(seconds=1)
_ISO = re.compile(r"[0-9]{4}-[0-9]{2}-[0-9]{2}([T ][0-9]{2}:[0-9]{2}(:[0-9]{2}(\.0+)?)?)?")
_NUMBER = re.compile(r"[+-]?[0-9]{1,20}(\.[0-9]{1,20})?")
_BARE_DATE = re.compile("((?:19|20)[0-9]{2})(0[1-9]|1[0-2])(0[1-9]|[12][0-9]|3[01])")


@dataclass(frozen=True)
class Clock:
    """Moment 0 is `start`, if there is one. Times are counted in thousandths of the `unit`."""

    start: datetime | None
    unit: str

    def checked(self, given: object) -> Moment:
        """A number, a date, a date and time, or any of them as ISO text. Raises InputError."""
        if isinstance(given, str) and _NUMBER.fullmatch(given):
            if self.start and (parts := _BARE_DATE.fullmatch(given)):
                cause = Message(
                    "{0} could be a number or a date; write a date as {1}",
                    quoted(given),
                    "-".join(parts.groups()),
                )
                raise InputError(cause)
            given = Decimal(given)
        if not isinstance(given, str | date):
            return _checked_number(given)
        moment = checked_date(given)
        if self.start is None:
            raise InputError(Message('{0} is a date, so the instance needs a "start"', moment_text(moment)))
        if isinstance(moment, datetime):
            check_seconds(moment.time(), self.unit)
        return moment

    def thousandths(self, moment: Moment, end_of_day: bool = False) -> int:
        if not isinstance(moment, date):
            return int(moment * FINEST_SCALE)
        assert self.start
        if isinstance(moment, datetime):
            return self.of_seconds((moment - self.start) // _SECOND)
        return self.thousandths(datetime.combine(moment, time())) + self.of_seconds(DAY * end_of_day)

    def of_seconds(self, seconds: int) -> int:
        return seconds * FINEST_SCALE // SECONDS_IN[self.unit]

    def datetime_at(self, ticks: int, scale: int) -> datetime:
        assert self.start
        seconds = int(ticks) * SECONDS_IN[self.unit] / scale
        # A due date of 9999-12-31, which some systems use for "never", ends past the last datetime.
        room = (datetime.max - self.start) // _SECOND
        return self.start + timedelta(seconds=min(seconds, room))

    def text_at(self, ticks: int, scale: int) -> str:
        """A moment for people to read: its date and time, to the unit, or without a start its number."""
        if self.start is None:
            return format_ticks(ticks, scale)
        return self.datetime_at(ticks, scale).isoformat(" ", "seconds" if self.unit == "s" else "minutes")

    @property
    def last(self) -> int:
        """A plan on a clock must end by then."""
        return self.of_seconds(round(MAX_YEARS * 365.25) * DAY)


def checked_date(given: object) -> date | datetime:
    moment = given
    if isinstance(given, str):
        try:
            kind = date if len(given) == len("2027-01-04") else datetime
            moment = kind.fromisoformat(given) if _ISO.fullmatch(given) else None
        except ValueError:
            raise InputError(Message("there is no such date or time as {0}", quoted(given))) from None
    if not isinstance(moment, date):
        cause = Message("{0} is not a date such as 2027-01-04 or 2027-01-04T06:30", quoted(str(given)))
        raise InputError(cause)
    if isinstance(moment, datetime) and (moment.tzinfo or moment.microsecond):
        raise InputError(Message("a clock time is local, in whole seconds and without a time zone"))
    return moment


def check_seconds(clock_time: time, unit: str) -> None:
    if clock_time.second * FINEST_SCALE % SECONDS_IN[unit]:
        cause = Message(
            "{0} would need more than three decimals of a minute; leave out the seconds", clock_time
        )
        raise InputError(cause)


def moment_text(moment: Moment | time) -> str:
    """As a file holds it: ISO, with seconds only where there are any."""
    if isinstance(moment, datetime | time):
        return moment.isoformat(timespec="seconds" if moment.second else "minutes")
    return str(moment)


def plain_moment(moment: Moment | None) -> Time | str | None:
    return moment_text(moment) if isinstance(moment, date) else moment


def _checked_number(given: object) -> Time:
    # NumPy's spans of time pass for numbers, whatever their unit.
    if isinstance(given, bool | np.timedelta64) or not isinstance(given, Real | Decimal) or given != given:
        raise InputError(Message("it must be a number or a date"))
    if given < -MAX_MOMENT or not given <= MAX_MOMENT:
        raise InputError(Message("a moment must be within {0:,} time units of 0", MAX_MOMENT))
    scaled = float(given) * FINEST_SCALE
    # The tolerance covers binary rounding alone, as in 0.1 + 0.2.
    if abs(scaled - round(scaled)) > 1e-9 + 1e-15 * abs(scaled):
        raise InputError(Message("the time {0} has more than three decimals", f"{float(given):.15g}"))
    return from_ticks(round(scaled), FINEST_SCALE)
