"""What a workbook's number formats make of a number: ECMA-376, part 1, 18.8.30 and 18.8.31."""

import operator
import re
from collections.abc import Callable
from datetime import date, datetime, time, timedelta
from enum import Enum, auto
from xml.etree.ElementTree import Element

from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel

from core.formats.tables.grid import Cell, Duration, Unusable, cell_text
from core.formats.tables.xlsx.package import NS
from core.model.messages import Message

DAY = 86_400
# A clock that stands for more days than this shows the time of a date.
_LONGEST_DURATION = 366


class _Kind(Enum):
    NUMBER = auto()
    PERCENTAGE = auto()
    DATE = auto()
    # It starts again at midnight.
    CLOCK = auto()
    ELAPSED = auto()
    # A clock in Chinese editions, and a date in Japanese and Korean ones.
    CLOCK_OR_DATE = auto()


# From 27 to 36 and from 50 to 58 they are East Asian, and from 59 they are Thai.
_BUILT_IN = {
    number: kind
    for kind, numbers in {
        _Kind.PERCENTAGE: (9, 10, 67, 68),
        _Kind.DATE: (*range(14, 18), 22, *range(27, 32), 36, 50, 51, 54, 57, 58, *range(71, 75), 77, 81),
        _Kind.CLOCK: (*range(18, 22), 32, 33, 45, 47, 75, 76, 78, 80),
        _Kind.ELAPSED: (46, 79),
        _Kind.CLOCK_OR_DATE: (34, 35, 52, 53, 55, 56),
    }.items()
    for number in numbers
}
_THAI = str.maketrans({"ว": "d", "ด": "mmm", "ป": "y", "ช": "h", "น": "n", "ท": "s"})
_TOKEN = re.compile(
    r'"[^"]*"?|[\\_*].|\[[^\]]*\]|general|standard|g/\w+|am/pm|a/p|上午/下午|a{3,}|([a-z])\1*|.', re.DOTALL
)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) *([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?) *\]")
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    "=": operator.eq,
    "<>": operator.ne,
    ">=": operator.ge,
    ">": operator.gt,
}
_ISO_DURATION = re.compile(r"P(?:([\d.]+)D)?(?:T(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?)?")


class NumberFormat:
    """`code` is a format's text, or the number of one that is built in."""

    def __init__(self, code: str | int, from_1904: bool) -> None:
        self._epoch = MAC_EPOCH if from_1904 else WINDOWS_EPOCH
        self._digits = len(code) if isinstance(code, str) and re.fullmatch("00+", code) else 0
        self._sections = (
            _sections(code) if isinstance(code, str) else [(None, _BUILT_IN.get(code, _Kind.NUMBER))]
        )
        self.is_plain = not self._digits and all(kind is _Kind.NUMBER for _, kind in self._sections)

    def cell(self, number: float) -> Cell:
        match self._kind(number):
            case _Kind.NUMBER:
                return str(number).zfill(self._digits) if self._digits and isinstance(number, int) else number
            case _Kind.PERCENTAGE:
                return Unusable(f"{100 * number:.12g}%", Message("is a percentage, not a time"))
            case _Kind.ELAPSED:
                return _duration(number)
            case _Kind.CLOCK | _Kind.CLOCK_OR_DATE if number < 1:
                return _duration(number)
            case _Kind.CLOCK if number <= _LONGEST_DURATION:
                cause = Message(
                    "has whole days that its format hides; format it as [h]:mm:ss, or as a plain number"
                )
                return Unusable(cell_text(_duration(number)), cause, failed=True)
        try:
            return _date(from_excel(number, self._epoch))
        except (OverflowError, ValueError):
            return _date(number)

    def iso_cell(self, text: str) -> Cell:
        """A cell that holds a date, a time or a duration as ISO 8601 text."""
        try:
            if (parts := _ISO_DURATION.fullmatch(text)) and any(parts.groups()):
                days, hours, minutes, seconds = (float(part or 0) for part in parts.groups())
                return Duration(timedelta(days, seconds, minutes=minutes, hours=hours).total_seconds())
            if ":" in text[:4]:
                return _duration(_days(time.fromisoformat(text)))
            moment = datetime.fromisoformat(text).replace(tzinfo=None)
        except (OverflowError, ValueError):
            return text
        days = (moment - self._epoch) / timedelta(days=1)
        kind = self._kind(days)
        if self._epoch == WINDOWS_EPOCH and days >= 1:
            # Programs disagree on whether day 0 is 30 or 31 December 1899, so only a clock is certain.
            on_day_0 = moment.date() == date(1899, 12, 31) and kind in (_Kind.CLOCK, _Kind.CLOCK_OR_DATE)
            return _duration(days - 1) if on_day_0 else _date(moment)
        timed = kind in (_Kind.CLOCK, _Kind.CLOCK_OR_DATE, _Kind.ELAPSED)
        return self.cell(days) if timed and days >= 0 else _date(moment)

    def _kind(self, number: float) -> _Kind:
        for applies, kind in self._sections:
            if applies is None or applies(number):
                return kind
        return self._sections[0][1]


def cell_formats(styles: Element, from_1904: bool) -> dict[str, NumberFormat]:
    """The format of each style that changes what a number means, by the style's number."""
    own = styles.iterfind(f"{NS}numFmts//{NS}numFmt")
    codes = {int(each.attrib["numFmtId"]): each.get("formatCode", "")[:255] for each in own}
    # Some programs wrap a style in a choice between two spellings of it.
    found = (next(entry.iter(f"{NS}xf"), entry) for entry in styles.iterfind(f"{NS}cellXfs/*"))
    numbers = [int(style.get("numFmtId", 0)) for style in found]
    formats = {number: NumberFormat(codes.get(number, number), from_1904) for number in set(numbers)}
    return {str(k): formats[number] for k, number in enumerate(numbers) if not formats[number].is_plain}


def _sections(code: str) -> list[tuple[Callable[[float], bool] | None, _Kind]]:
    """Each section's kind, after its condition if it has one.

    Without conditions, the first serves for all: a negative number is no time, and a zero is one in any unit.
    """
    sections: list[list[str]] = [[]]
    for token in _TOKEN.finditer(code.casefold().translate(_THAI)):
        if token[0] == ";":
            sections.append([])
        else:
            sections[-1].append(token[0])
    return [(_condition(tokens), _kind_of(tokens)) for tokens in sections[:3]]


def _condition(tokens: list[str]) -> Callable[[float], bool] | None:
    found = next(filter(None, map(_CONDITION.fullmatch, tokens)), None)
    if found is None:
        return None
    compare, limit = _COMPARISONS[found[1]], float(found[2])
    return lambda number: compare(number, limit)


def _kind_of(tokens: list[str]) -> _Kind:
    # These stand for the system's own formats, whatever follows them.
    for token in tokens:
        if system := re.fullmatch(r"\[\$-(?:(f400|x-systime)|f800|x-sysdate)\]", token):
            return _Kind.CLOCK if system[1] else _Kind.DATE
    # What is left out is text, spacing, a colour, a condition or a locale. Thai minutes have become n.
    codes = [t for t in tokens if re.fullmatch(r"\[(h+|m+|n+|s+)\]|([ymdhnsegb])\2*|a{3,}|[0#?]|general", t)]
    if not codes or codes[0] in ("0", "#", "?", "general"):
        return _Kind.PERCENTAGE if "%" in tokens else _Kind.NUMBER
    letters = [code.lstrip("[")[0] for code in codes]
    if any(code.startswith("[") for code in codes):
        return _Kind.ELAPSED
    for k, code in enumerate(codes):
        minutes = len(code) < 3 and (letters[k - 1 : k] == ["h"] or letters[k + 1 : k + 2] == ["s"])
        if letters[k] in "ydegba" or (letters[k] == "m" and not minutes):
            return _Kind.DATE
    return _Kind.CLOCK


def _days(clock: time) -> float:
    return (clock.hour * 3600 + clock.minute * 60 + clock.second + clock.microsecond / 1e6) / DAY


def _duration(days: float) -> Duration:
    return Duration(round(days * DAY, 6))


def _date(moment: object) -> Unusable:
    cause = Message("is a date, not a time; a spreadsheet may have made it from what was typed")
    return Unusable(str(moment).removesuffix(" 00:00:00"), cause)
