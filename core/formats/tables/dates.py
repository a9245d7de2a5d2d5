"""Dates as people type them, and as spreadsheets store them."""

import re
import unicodedata
from collections.abc import Iterable
from datetime import date, datetime, time, timedelta
from functools import lru_cache
from typing import NamedTuple

from core.formats.tables.grid import Cell, Duration, Unusable, cell_text
from core.model.errors import InputError
from core.model.messages import Message

_MONTHS = {
    word: number
    for number, words in enumerate(
        (
            "january januar janner janvier enero",
            "february februar fevrier febrero",
            "march marz mrz mars marzo",
            "april avril abril",
            "may mai mayo",
            "june juni juin junio",
            "july juli juillet julio",
            "august aout agosto",
            "september septembre septiembre",
            "october oktober octobre octubre",
            "november novembre noviembre",
            "december dezember decembre diciembre",
        ),
        1,
    )
    for name in words.split()
    for word in (name, name[:3], name[:4])
    if word != "jui"
}
_CLOCK = re.compile(
    r"(?:[t ,]+|(?<=日))(上午|下午)? ?(\d{1,2})(?:[:h](\d\d)(?::(\d\d)(?:\.\d+)?)?|(?= ?[ap]\.?m))"
    r" ?(?:([ap])\.?m\.?|uhr|h)?$"
)
_WEEKDAY = re.compile(r"^[a-z]{2,10}\.?,? +(?=\d{1,4}[./-]\d|\d+\.? ?[a-z]|[a-z]{3})| ?\(?(?:周|星期).\)?")
_NUMBERS = re.compile(r"(\d{1,4}) ?([./ -]) ?(\d{1,2}) ?\2 ?(\d{1,4})|(\d{1,2})(/|\.(?=\d+\.))(\d{1,2})\.?")
_CHINESE = re.compile(r"(?:(\d{2,4}) ?年)? ?(\d{1,2}) ?月 ?(\d{1,2}) ?[日号]?")
_COMPACT = re.compile(r"(20\d\d)(0[1-9]|1[0-2])([0-3]\d)")
_DAY_0 = datetime(1899, 12, 30)
# From 2009 to 2064, as a spreadsheet counts days.
_SERIALS = (40_000, 60_000)
NO_DATE = Message("is not a date such as 2027-01-04 or 2027-01-04 06:30")


class Typed(NamedTuple):
    """A date's parts. If it is `swappable`, they are as typed, with the first taken for the day."""

    year: int | None
    month: int
    day: int
    clock: time | None = None
    swappable: bool = False
    dotted: bool = False


def typed_date(cell: Cell) -> Typed | None:
    """Of a cell that is written as a date, be it a possible one or not."""
    if isinstance(cell, Duration) or (isinstance(cell, Unusable) and cell.failed):
        return None
    return _typed(cell_text(cell)[:60])


def serial_date(number: float) -> Typed | None:
    """Of a date that has lost its format."""
    if not _SERIALS[0] <= number < _SERIALS[1]:
        return None
    moment = _DAY_0 + timedelta(minutes=round(number * 1440))
    return Typed(moment.year, moment.month, moment.day, moment.time())


def order_shown(dates: Iterable[Typed]) -> str | None:
    """The order of day and month that these dates show. It is None if that is open, and "" if it is moot."""
    swappable = [each for each in dates if each.swappable]
    if all(each.day == each.month for each in swappable):
        return ""
    shown = {"dmy" if each.day > 12 else "mdy" for each in swappable if max(each.day, each.month) > 12}
    if len(shown) == 1:
        return shown.pop()
    return "dmy" if not shown and all(each.dotted for each in swappable) else None


def moment_of(typed: Typed, order: str, start: datetime) -> date:
    """A date without a year is the one nearest to the start. Midnight is how programs write a bare date."""
    month, day = (typed.day, typed.month) if typed.swappable and order == "mdy" else (typed.month, typed.day)
    days = []
    for year in [typed.year] if typed.year else range(start.year - 1, start.year + 2):
        try:
            days.append(date(year, month, day))
        except ValueError:
            continue
    if not days:
        raise InputError(Message("is a day that does not exist"))
    nearest = min(days, key=lambda each: abs(each - start.date()))
    return datetime.combine(nearest, typed.clock) if typed.clock and typed.clock != time() else nearest


@lru_cache(maxsize=4096)
def _typed(text: str) -> Typed | None:
    text = "".join(c for c in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(c))
    first = re.match("[a-z]+", text)
    if not (first and first[0] in _MONTHS):
        text = _WEEKDAY.sub("", text)
    clock = None
    if found := _CLOCK.search(text):
        half = found[5] or {"上午": "a", "下午": "p"}.get(found[1])
        hour = int(found[2]) % 12 + 12 * (half == "p") if half else int(found[2])
        try:
            clock = time(hour, int(found[3] or 0), int(found[4] or 0))
        except ValueError:
            return None
        text = text[: found.start()]
    day = _day(text.strip())
    return day and day._replace(clock=clock)


def _day(text: str) -> Typed | None:
    if found := _COMPACT.fullmatch(text) or _CHINESE.fullmatch(text):
        return Typed(_year(found[1]), int(found[2]), int(found[3]))
    if found := _NUMBERS.fullmatch(text):
        first, mark, second, last = [*filter(None, found.groups()), ""][:4]
        if len(first) == 4 and last:
            return Typed(int(first), int(second), int(last))
        if len(first) > 2 or (last and len(last) not in (2, 4)):
            return None
        return Typed(_year(last), int(second), int(first), swappable=True, dotted=mark == ".")
    parts = re.findall(r"\d+|[^\W\d]+", re.sub(r"(?<=\d)(st|nd|rd|th|er)\b|\b(de|del|of)\b", " ", text))
    months, numbers = [_MONTHS[p] for p in parts if p in _MONTHS], [p for p in parts if p.isdecimal()]
    if len(months) != 1 or len(numbers) not in (1, 2) or len(parts) != len(numbers) + 1:
        return None
    day, year = sorted([*numbers, ""][:2], key=lambda number: len(number) == 4)
    return Typed(_year(year), months[0], int(day)) if day and len(year) in (0, 2, 4) else None


def _year(text: str | None) -> int | None:
    return None if not text else int(text) + 2000 * (len(text) == 2)
