"""Dates and clock times as people type them. Where day and month could change places, the reader says so."""

import re
from collections.abc import Iterable
from datetime import date, datetime, time, timedelta
from typing import Literal

from core.editing.date_text import WEEKDAYS, Written, time_of_day, written_date
from core.model.errors import InputError
from core.model.limits import MAX_HOLIDAYS
from core.model.messages import Message, quoted

Order = Literal["dmy", "mdy", "ymd"]

_CLOCK = r"(\d{1,2})(?::(\d\d)(?::(\d\d))?)?\s*(?:([ap])m)?"


def read_clock_time(text: str) -> time:
    """As in 6, 06:30, 2pm or 24:00."""
    found = re.fullmatch(_CLOCK, text.strip())
    if found and (clock := time_of_day(found[1], found[2], found[3], found[4])) is not None:
        return (datetime.min + clock).time()
    raise InputError(Message("{0} is not a clock time such as 06:30", quoted(text)))


class DateReader:
    """Reads dates that belong together, such as a pasted column, in one order of day and month.

    That is the order which one of `texts` shows, as 25/3 does, and otherwise the `region`'s. A missing year
    is the one that is nearest to `near`. `guess` is the first text that could have meant another date.
    """

    def __init__(self, region: Order, near: date, texts: Iterable[str] = ()) -> None:
        self._region, self._near = region, near
        self.guess: tuple[str, date] | None = None
        self._day_first: bool | None = None
        for text in texts:
            for piece in _pieces(text):
                written = written_date(piece)
                if (
                    written
                    and written.swappable
                    and self._day_first is None
                    and not self._year_first(written)
                ):
                    first, second = written.day, written.month
                    self._day_first = first > 12 if (first > 12) != (second > 12) else None

    def read(self, text: str) -> date:
        """A date, or a datetime if it has a time."""
        typed = text.strip()
        written = written_date(typed)
        if written is None or (written.weekday and _weekday(written.weekday) is None):
            raise InputError(Message("{0} is not a date such as 2027-01-04 or 4 Jan 14:30", quoted(typed)))
        try:
            day = self._day(written, typed)
            if written.weekday and _weekday(written.weekday) != day.weekday():
                raise InputError(Message("{0} is {1}, which is another day of the week", quoted(typed), day))
            return day if written.clock is None else datetime.combine(day, time()) + written.clock
        except InputError:
            raise
        except (ValueError, OverflowError):
            raise InputError(Message("there is no such date or time as {0}", quoted(text))) from None

    def read_days(self, text: str) -> tuple[date, ...]:
        """Whole days, with commas between them. "24 Dec – 2 Jan" stands for all of those."""
        days: set[date] = set()
        for run in _runs(text):
            ends = [self.read(piece) for piece in run]
            if any(isinstance(end, datetime) for end in ends):
                raise InputError(Message("a holiday is a whole day, and {0} has a time", " – ".join(run)))
            count = (ends[-1] - ends[0]).days + 1
            if not 1 <= count <= MAX_HOLIDAYS:
                cause = Message(
                    "{0} must run forwards, for at most {1:,} days", " – ".join(run), MAX_HOLIDAYS
                )
                raise InputError(cause)
            days |= {ends[0] + timedelta(step) for step in range(count)}
        return tuple(sorted(days))

    def _year_first(self, written: Written) -> bool:
        return self._region == "ymd" and written.short_year

    def _day(self, written: Written, typed: str) -> date:
        if not written.swappable:
            return self._dated(written.year, written.month, written.day)
        if written.year and self._year_first(written):
            day = date(2000 + written.day, written.month, written.year % 100)
            self.guess = self.guess or (typed, day)
            return day
        first, second, day_first = written.day, written.month, self._day_first
        unsure = day_first is None and first != second and max(first, second) <= 12
        if day_first is None:
            usual = self._region == "dmy" or (written.dotted and self._region != "ymd")
            day_first = first > 12 or (second <= 12 and usual)
        elif (second if day_first else first) > 12 >= min(first, second):
            raise InputError(Message("{0} has day and month in another order than the rest", quoted(typed)))
        day = self._dated(written.year, *((second, first) if day_first else (first, second)))
        self.guess = self.guess or ((typed, day) if unsure else None)
        return day

    def _dated(self, year: int | None, month: int, day: int) -> date:
        if year is not None:
            return date(year, month, day)
        near = self._near
        away = (month - near.month) * 30.5 + day - near.day
        return date(near.year - round(away / 366), month, day)


def _weekday(word: str) -> int | None:
    return next((k for k, name in enumerate(WEEKDAYS) if len(word) > 2 and name.startswith(word)), None)


def _runs(text: str) -> list[list[str]]:
    # The comma of "Jan 4, 2027" parts nothing.
    runs = re.split(r"[;，；、\n\t]|,(?!\s*\d{4}\s*(?:$|[,;–—~\n\t]|to\b|-\s))", text)
    return [re.split(r"\s+(?:to|-)\s+|\s*[–—~至]\s*", run.strip(), maxsplit=1) for run in runs if run.strip()]


def _pieces(text: str) -> list[str]:
    return [piece for run in _runs(text) for piece in run]
