"""The marks of a date axis. No Qt here."""

from collections.abc import Callable, Iterator
from datetime import datetime, timedelta
from typing import NamedTuple

from core.analysis.time_words import MONTHS, WEEKDAYS, day_words
from core.model.clock import DAY
from core.model.messages import Message

_SECONDS = (1, 5, 15, 30, *(60 * k for k in (1, 5, 15, 30)), *(3600 * k for k in (1, 2, 3, 6, 12)))
_MONTHS = (1, 3, 12, 60, 120)
Mark = tuple[datetime, str]


class DateMarks(NamedTuple):
    """`fine` marks are moments, or with `periods` the beginnings of days or months. `coarse` are periods.

    Each list begins at or before the view does.
    """

    fine: list[Mark]
    coarse: list[Mark]
    periods: bool


def date_marks(first: datetime, last: datetime, most: float) -> DateMarks:
    """With at most about `most` fine marks. Days are short to name, so there may be twice as many."""
    least = (last - first).total_seconds() / max(1.0, most)

    def marks(moments: Iterator[datetime], name: Callable[[datetime], str]) -> list[Mark]:
        return [(moment, name(moment)) for moment in moments]

    if step := next((each for each in _SECONDS if each >= least), 0):
        fine = marks(_every(step, first, last), lambda m: f"{m:%H:%M:%S}" if step < 60 else f"{m:%H:%M}")
        days = marks(
            _every(DAY, first, last), lambda m: day_words(m, m.date() == first.date() and step < 21600)
        )
        return DateMarks(fine, days, False)
    if least <= 7 * DAY:
        months = marks(_months(1, first, last), lambda m: Message("{0} {1:d}", MONTHS[m.month - 1], m.year))
        if least <= DAY:
            fine = marks(_every(DAY, first, last), lambda m: Message("{0} {1}", WEEKDAYS[m.weekday()], m.day))
        else:
            fine = marks(_every(DAY if least <= 2.5 * DAY else 7 * DAY, first, last), lambda m: str(m.day))
        return DateMarks(fine, months, least <= 2.5 * DAY)
    count = next((each for each in _MONTHS if each * 30 * DAY >= least), _MONTHS[-1])
    years = marks(_months(max(12, count), first, last), lambda m: str(m.year))
    if count >= 12:
        return DateMarks(years, [], False)
    return DateMarks(marks(_months(count, first, last), lambda m: MONTHS[m.month - 1]), years, count == 1)


def _every(seconds: int, first: datetime, last: datetime) -> Iterator[datetime]:
    """Counted from a Monday's midnight."""
    step = timedelta(seconds=seconds)
    for count in range((first - datetime.min) // step, (last - datetime.min) // step + 1):
        yield datetime.min + count * step


def _months(step: int, first: datetime, last: datetime) -> Iterator[datetime]:
    begin, end = (12 * moment.year + moment.month - 1 for moment in (first, last))
    for month in range(max(12, begin // step * step), end + 1, step):
        yield datetime(month // 12, month % 12 + 1, 1)
