"""Dates and clock times as people type them. Where day and month could change places, the reader says so."""

import re
import unicodedata
from collections.abc import Iterable
from datetime import date, datetime, time, timedelta
from typing import Literal

from core.model.errors import InputError
from core.model.limits import MAX_HOLIDAYS
from core.model.messages import Message, quoted

Order = Literal["dmy", "mdy", "ymd"]

_MONTHS = (
    *("january", "february", "march", "april", "may", "june", "july"),
    *("august", "september", "october", "november", "december"),
)
WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
_CLOCK = r"(\d{1,2})(?::(\d\d)(?::(\d\d))?)?\s*([ap]m)?"
_ENDS_IN_TIME = re.compile(
    r"(.*?)(?:\s+at\s+|[\s,]+|(?<=\d)t|(?<=日))(\d{1,2}(?::[\d:]+\s*(?:[ap]m)?|\s*[ap]m))"
)
_NUMERIC = re.compile(r"(\d{1,4})\s*([-/.])\s*(\d{1,2})(?:\s*\2\s*(\d{1,4}))?\.?")


def read_clock_time(text: str) -> time:
    """As in 6, 06:30, 2pm or 24:00."""
    if found := re.fullmatch(_CLOCK, text.strip()):
        hour, minute, second = (int(part or 0) for part in found.groups()[:3])
        if found[4] and 1 <= hour <= 12:
            hour = hour % 12 + 12 * (found[4] == "pm")
        elif found[4]:
            hour = 99
        if (hour, minute, second) <= (24, 0, 0) and max(minute, second) < 60:
            return time(hour % 24, minute, second)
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
                found = _NUMERIC.fullmatch(_split(piece)[0])
                if found and self._day_first is None and not self._year_first(found):
                    first, second = int(found[1]), int(found[3])
                    self._day_first = first > 12 if (first > 12) != (second > 12) else None

    def read(self, text: str) -> date:
        """A date, or a datetime if it has a time."""
        written, clock = _split(text)
        try:
            day = self._day(written, text.strip())
            if not clock:
                return day
            return datetime.combine(day, read_clock_time(clock)) + timedelta(clock.startswith("24"))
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

    def _year_first(self, found: re.Match[str]) -> bool:
        return len(found[1]) == 4 or (self._region == "ymd" and 0 < len(found[4] or "") < 3)

    def _day(self, written: str, typed: str) -> date:
        if found := re.fullmatch(r"(?:(\d{4})\s*年)?\s*(\d{1,2})\s*月\s*(\d{1,2})\s*[日号]?", written):
            return self._dated(found[1], int(found[2]), int(found[3]))
        if found := re.fullmatch(r"((?:19|20)\d\d)(\d\d)(\d\d)", written):
            return self._dated(found[1], int(found[2]), int(found[3]))
        if (found := _NUMERIC.fullmatch(written)) and len(found[1]) != 3 and len(found[4] or "") != 3:
            if not self._year_first(found):
                return self._numeric(found, typed)
            if found[4]:
                day = self._dated(found[1], int(found[3]), int(found[4]))
                self.guess = self.guess or ((typed, day) if len(found[1]) < 4 else None)
                return day
        return self._worded(written, typed)

    def _numeric(self, found: re.Match[str], typed: str) -> date:
        first, second, day_first = int(found[1]), int(found[3]), self._day_first
        unsure = day_first is None and first != second and max(first, second) <= 12
        if day_first is None:
            usual = self._region == "dmy" or (found[2] == "." and self._region != "ymd")
            day_first = first > 12 or (second <= 12 and usual)
        elif (second if day_first else first) > 12 >= min(first, second):
            raise InputError(Message("{0} has day and month in another order than the rest", quoted(typed)))
        day = self._dated(found[4], *((second, first) if day_first else (first, second)))
        self.guess = self.guess or ((typed, day) if unsure else None)
        return day

    def _worded(self, written: str, typed: str) -> date:
        plain = re.sub(r"(?<=\d)(st|nd|rd|th)\b|\bof\b", "", written)
        words, numbers = re.findall(r"[^\W\d]+", plain), re.findall(r"\d+", plain)
        weekday = _named(words[0], WEEKDAYS) if len(words) == 2 else None
        month = _named(words[-1], _MONTHS) if len(words) == 1 + (weekday is not None) else None
        numbers.sort(key=lambda number: len(number) == 4)
        if month is None or list(map(len, numbers)) not in ([1], [2], [1, 2], [2, 2], [1, 4], [2, 4]):
            raise InputError(Message("{0} is not a date such as 2027-01-04 or 4 Jan 14:30", quoted(typed)))
        day = self._dated(numbers[1] if numbers[1:] else None, month + 1, int(numbers[0]))
        if weekday not in (None, day.weekday()):
            raise InputError(Message("{0} is {1}, which is another day of the week", quoted(typed), day))
        return day

    def _dated(self, year: str | None, month: int, day: int) -> date:
        if year:
            return date(int(year) + 2000 * (len(year) < 3), month, day)
        near = self._near
        away = (month - near.month) * 30.5 + day - near.day
        return date(near.year - round(away / 366), month, day)


def _named(word: str, names: tuple[str, ...]) -> int | None:
    return next((k for k, name in enumerate(names) if len(word) > 2 and name.startswith(word)), None)


def _split(text: str) -> tuple[str, str]:
    """The date and the time, which may be empty."""
    text = unicodedata.normalize("NFKC", text).casefold().strip()
    found = _ENDS_IN_TIME.fullmatch(text) if len(text) < 80 else None
    return (found[1].strip(), found[2]) if found else (text, "")


def _runs(text: str) -> list[list[str]]:
    # The comma of "Jan 4, 2027" parts nothing.
    runs = re.split(r"[;，；、\n\t]|,(?!\s*\d{4}\s*(?:$|[,;–—~\n\t]|to\b|-\s))", text)
    return [re.split(r"\s+(?:to|-)\s+|\s*[–—~至]\s*", run.strip(), maxsplit=1) for run in runs if run.strip()]


def _pieces(text: str) -> list[str]:
    return [piece for run in _runs(text) for piece in run]
