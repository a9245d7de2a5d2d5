"""The parts of a date that is written as text. What is unclear in it is left to the caller."""

import re
import unicodedata
from datetime import timedelta
from functools import lru_cache
from typing import NamedTuple

WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
_CHINESE_WEEKDAYS = dict(zip("一二三四五六日天", (*WEEKDAYS, "sunday"), strict=True))
_MONTHS = {
    name[:length]: number
    for number, names in enumerate(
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
    for name in names.split()
    for length in range(3, len(name) + 1)
    if name[:length] != "jui"
}
_CLOCK = re.compile(
    r"(?: at |[t ,]+|(?<=日))(上午|下午)? ?(\d{1,2})(?:[:h](\d\d)(?::(\d\d(?:\.\d+)?))?|(?= ?[ap]\.?m))"
    r" ?(?:([ap])\.?m\.?|uhr|h)?$"
)
_WEEKDAY = re.compile(
    r"^([a-z]{2,10})\.?,? +(?=\d{1,4}[./-]\d|\d+\.? ?[a-z]|[a-z]{3})| ?\(?(?:周|星期)(.)\)?"
)
_NUMBERS = re.compile(r"(\d{1,4}) ?([./ -]) ?(\d{1,2})(?: ?\2 ?(\d{1,4}))?\.?")
_CHINESE = re.compile(r"(?:(\d{4}|\d\d) ?年)? ?(\d{1,2}) ?月 ?(\d{1,2}) ?[日号]?")
_COMPACT = re.compile(r"((?:19|20)\d\d)(0[1-9]|1[0-2])([0-3]\d)")
_LONGEST = 80


class Written(NamedTuple):
    """The day need not exist. If it is `swappable`, the first number was taken for the day."""

    year: int | None
    month: int
    day: int
    # Since the day began, and at most 24 hours.
    clock: timedelta | None = None
    swappable: bool = False
    dotted: bool = False
    # The year lacked its century, and was taken to be after 2000.
    short_year: bool = False
    # As 3.4 or 3-4, which is a date only where nothing else can be meant.
    loose: bool = False
    # The word that stood where a weekday does.
    weekday: str = ""


@lru_cache(maxsize=4096)
def written_date(text: str) -> Written | None:
    """None if it is not written as a date, or has a time that no day has."""
    if len(text) > _LONGEST:
        return None
    letters = unicodedata.normalize("NFKD", text.casefold())
    text = " ".join("".join(c for c in letters if not unicodedata.combining(c)).split())
    weekday, clock, first = "", None, re.match("[a-z]+", text)
    if not (first and first[0] in _MONTHS) and (found := _WEEKDAY.search(text)):
        weekday, text = found[1] or _CHINESE_WEEKDAYS.get(found[2], found[2]), _WEEKDAY.sub("", text)
    if found := _CLOCK.search(text):
        half = found[5] or {"上午": "a", "下午": "p"}.get(found[1])
        if (clock := time_of_day(found[2], found[3], found[4], half)) is None:
            return None
        text = text[: found.start()]
    day = _day(text.strip())
    return day and day._replace(clock=clock, weekday=weekday)


def time_of_day(
    hours: str, minutes: str | None, seconds: str | None, half: str | None = None
) -> timedelta | None:
    """From 0:00 to 24:00, or else None. `half` is "a" or "p", as in am and pm."""
    hour, minute, second = int(hours), int(minutes or 0), float(seconds or 0)
    if half:
        if hour not in (range(13) if half == "a" else range(1, 24)):
            return None
        hour = hour % 12 + 12 * (half == "p")
    # A spreadsheet's fraction of a day is not exact to the microsecond.
    span = timedelta(hours=hour, minutes=minute, seconds=round(second))
    return span if max(minute, second) < 60 and span <= timedelta(days=1) else None


def _day(text: str) -> Written | None:
    if found := _CHINESE.fullmatch(text):
        return _dated(found[1], int(found[2]), found[3])
    if found := _COMPACT.fullmatch(text):
        return _dated(found[1], int(found[2]), found[3])._replace(loose=text.startswith("19"))
    if found := _NUMBERS.fullmatch(text):
        first, mark, second, last = found.groups("")
        if len(first) == 4 and last:
            return _dated(first, int(second), last)
        if len(first) > 2 or len(last) == 3 or (mark == " " and not last):
            return None
        loose = len(last) == 1 or not (last or mark == "/" or mark == text[-1] == ".")
        return _dated(last, int(second), first)._replace(swappable=True, dotted=mark == ".", loose=loose)
    parts = re.findall(r"\d+|[^\W\d]+", re.sub(r"(?<=\d)(st|nd|rd|th|er)\b|\b(de|del|of)\b", " ", text))
    months, numbers = [_MONTHS[p] for p in parts if p in _MONTHS], [p for p in parts if p.isdecimal()]
    if len(months) != 1 or len(numbers) not in (1, 2) or len(parts) != len(numbers) + 1:
        return None
    day, year = sorted([*numbers, ""][:2], key=lambda number: len(number) == 4)
    return _dated(year, months[0], day) if len(day) in (1, 2) and len(year) in (0, 2, 4) else None


def _dated(year: str | None, month: int, day: str) -> Written:
    if not year:
        return Written(None, month, int(day))
    short = len(year) < 3
    return Written(int(year) + 2000 * short, month, int(day), short_year=short)
