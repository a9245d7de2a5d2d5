"""A calendar's week: its shifts as text, the usual patterns, and opening or closing some hours."""

import re
import unicodedata
from collections.abc import Collection, Iterable, Sequence
from datetime import time
from itertools import groupby, pairwise
from typing import NamedTuple

from core.editing.date_text import WEEKDAYS
from core.editing.typed_dates import read_clock_time
from core.model.calendars import DAYS, Shift
from core.model.clock import DAY, moment_text
from core.model.errors import InputError
from core.model.messages import Message, quoted

DAY_NAMES = (
    *(Message("Mon"), Message("Tue"), Message("Wed"), Message("Thu")),
    *(Message("Fri"), Message("Sat"), Message("Sun")),
)

_TO = r"\s*(?:[-–—~至]|\bto\b)\s*"
_HOURS = r"\d[\d:]*\s*(?:[ap]m)?"
_WEEK, _SATURDAY, _EXTRA_SHIFT = 7 * DAY, 5, 8 * 3600


def _pattern(days: int, *hours: int) -> tuple[Shift, ...]:
    return tuple(Shift(DAYS[:days], time(a), time(b)) for a, b in pairwise(hours))


TWO_SHIFTS = _pattern(5, 6, 14, 22)
PRESETS = {
    Message("One shift, Monday to Friday"): _pattern(5, 8, 16),
    Message("Two shifts, Monday to Friday"): TWO_SHIFTS,
    Message("Three shifts, Monday to Friday"): _pattern(5, 6, 14, 22, 6),
    Message("Two shifts, Monday to Saturday"): _pattern(6, 6, 14, 22),
    Message("Around the clock, every day"): _pattern(7, 6, 14, 22, 6),
}


class Span(NamedTuple):
    """Seconds from the beginning of a weekday, where Monday is 0. It may end on the next day."""

    day: int
    begin: int
    end: int


def spans_of(shifts: Iterable[Shift]) -> list[Span]:
    spans = []
    for shift in shifts:
        begin, end = _seconds(shift.begin), _seconds(shift.end)
        spans += [Span(DAYS.index(day), begin, end + DAY * (end <= begin)) for day in shift.days]
    return spans


def day_spans(shifts: Iterable[Shift]) -> list[Span]:
    """As on a grid: what runs past midnight goes on in the next day's row."""
    spans = spans_of(shifts)
    mornings = [Span((day + 1) % 7, 0, end - DAY) for day, _, end in spans if end > DAY]
    return [Span(day, begin, min(end, DAY)) for day, begin, end in spans] + mornings


def weekly_hours(shifts: Iterable[Shift]) -> float:
    total = reached = 0
    for day, begin, end in sorted(day_spans(shifts)):
        total += max(0, day * DAY + end - max(day * DAY + begin, reached))
        reached = max(reached, day * DAY + end)
    return total / 3600


def with_hours(
    shifts: Iterable[Shift], days: Collection[int], begin: int, end: int, *, working: bool
) -> tuple[Shift, ...]:
    """These seconds of these days become a shift of their own, or are closed."""
    spans = spans_of(shifts)
    for day in days:
        spans = [rest for span in spans for rest in _outside(span, Span(day, begin, end))]
    spans += [Span(day, begin, end) for day in days if working]
    return _shifts_of(spans)


def with_saturday(shifts: tuple[Shift, ...]) -> tuple[Shift, ...]:
    """A closed Saturday gets the shifts of the last weekday that has any."""
    spans = spans_of(shifts)
    last = max((span.day for span in spans if span.day <= _SATURDAY), default=_SATURDAY)
    if last == _SATURDAY:
        return shifts
    return _shifts_of([*spans, *(span._replace(day=_SATURDAY) for span in spans if span.day == last)])


def with_extra_shift(shifts: tuple[Shift, ...]) -> tuple[Shift, ...]:
    """After each day's last shift, for eight hours or until a day has passed since its first began."""
    spans, extra = spans_of(shifts), []
    for day in {span.day for span in spans}:
        opens = min(span.begin for span in spans if span.day == day)
        closes = max(span.end for span in spans if span.day == day)
        if (length := min(_EXTRA_SHIFT, opens + DAY - closes)) > 0:
            extra.append(Span((day + closes // DAY) % 7, closes % DAY, closes % DAY + length))
    return _shifts_of([*spans, *extra]) if extra else shifts


def _shifts_of(spans: Iterable[Span]) -> tuple[Shift, ...]:
    by_hours: dict[tuple[int, int], set[int]] = {}
    for span in sorted(spans):
        by_hours.setdefault((span.begin, span.end), set()).add(span.day)
    return tuple(
        Shift(tuple(DAYS[day] for day in sorted(its_days)), _clock_time(first), _clock_time(last))
        for (first, last), its_days in by_hours.items()
    )


def shifts_text(shifts: Iterable[Shift], day_names: Sequence[str] = DAY_NAMES) -> str:
    """As in "Mon–Fri 06:00–14:00, 14:00–22:00; Sat 06:00–12:00"."""
    parts = []
    for days, alike in groupby((shift for shift in shifts if shift.days), lambda shift: shift.days):
        numbers = enumerate(sorted(set(map(DAYS.index, days))))
        runs = [[day_names[day] for _, day in run] for _, run in groupby(numbers, lambda p: p[1] - p[0])]
        named = ", ".join(run[0] if len(run) == 1 else f"{run[0]}–{run[-1]}" for run in runs)
        hours = ", ".join(f"{moment_text(shift.begin)}–{moment_text(shift.end)}" for shift in alike)
        parts.append(f"{named} {hours}")
    return "; ".join(parts)


def read_shifts(text: str, day_names: Sequence[str] = DAY_NAMES) -> tuple[Shift, ...]:
    """Days are in English or under `day_names`. Hours belong to the days that were named last."""
    rest, shifts = unicodedata.normalize("NFKC", text).casefold(), []
    days: tuple[str, ...] = ()
    while rest := rest.strip(" ,;、"):
        found = re.match(rf"(\D*)({_HOURS}){_TO}({_HOURS})(?=$|[\s,;、])", rest)
        if not found or not (days := _read_days(found[1], day_names) or days):
            example = shifts_text(_pattern(5, 6, 14), day_names)
            raise InputError(Message("{0} is not a shift such as {1}", quoted(rest), example))
        shifts.append(Shift(days, read_clock_time(found[2]), read_clock_time(found[3])))
        rest = rest[found.end() :]
    return tuple(shifts)


def _read_days(text: str, day_names: Sequence[str]) -> tuple[str, ...]:
    def number(word: str) -> int:
        for day, (own, full) in enumerate(zip(day_names, WEEKDAYS, strict=True)):
            if word == own.casefold() or (len(word) > 1 and full.startswith(word)):
                return day
        raise InputError(Message("{0} is not a day of the week", quoted(word)))

    days: set[int] = set()
    for run in re.findall(r"[^\s,;:、]+", re.sub(_TO, "-", text)):
        words = run.split("-", 1)
        first, last = number(words[0]), number(words[-1])
        days |= {(first + step) % 7 for step in range((last - first) % 7 + 1)}
    return tuple(DAYS[day] for day in sorted(days))


def _outside(span: Span, cut: Span) -> list[Span]:
    offset = (cut.day - span.day) * DAY % _WEEK
    begin, end = cut.begin + offset, cut.end + offset
    if end <= span.begin or begin >= span.end:
        return [span]
    parts = [(first, last) for first, last in ((span.begin, begin), (end, span.end)) if first < last]
    return [Span((span.day + a // DAY) % 7, a % DAY, a % DAY + b - a) for a, b in parts]


def _seconds(clock_time: time) -> int:
    return clock_time.hour * 3600 + clock_time.minute * 60 + clock_time.second


def _clock_time(seconds: int) -> time:
    return time(seconds // 3600 % 24, seconds // 60 % 60, seconds % 60)
