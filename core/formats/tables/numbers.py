"""Numbers as people and spreadsheets in any country write them."""

import re
import unicodedata
from collections.abc import Iterable

from core.formats.tables.grid import Cell, Duration, Unusable
from core.formats.tables.vocabulary import unit_named
from core.model.errors import InputError
from core.model.messages import Message, quoted

_CLOCK = re.compile(r"([0-9]{1,9}):([0-5][0-9])(?::([0-5][0-9](?:[.,][0-9]+)?))?")
_PLAIN = re.compile(r"[0-9]{1,12}(?:\.[0-9]{1,2})?")
_NUMERIC = re.compile(r"[^\w#]?\s?[.,]?\d[\d.,:'’\u066b\u066c\s]*(?:[eE][+-]?\d+)?(.*)", re.DOTALL)
_DATE = re.compile(r"\d{1,2}\.\d{1,2}\.\d{2}(\d\d)?")
_NO_NUMBER = Message("is not a number")
_LONGEST = 60
_ARABIC_POINT = "\u066b"
# Other scripts' separators, and the invisible marks of writing direction.
_SIGNS = str.maketrans(
    {"−": "-", "。": ".", "\u060c": ",", "\u066c": "'", "\u2e41": "'", "\u12c8": "'", "ʼ": "'"}
    | dict.fromkeys("\u061c\u200e\u200f\u202a\u202b\u202c\u2066\u2067\u2068\u2069", "")
)


def _pattern(mark: str, other: str) -> re.Pattern[str]:
    # Groups are of three digits, or as in India's 12,34,567.
    groups = r"(?:(?:[0-9]{3}(?P=group))*|(?:[0-9]{2}(?P=group))+)[0-9]{3}"
    whole = rf"[1-9][0-9]{{0,2}}(?P<group>[{other} '’]){groups}|[0-9]+"
    return re.compile(rf"[+-]?(?:(?:{whole})(?:[{mark}][0-9]*)?|[{mark}][0-9]+)(?:[eE][+-]?[0-9]{{1,3}})?")


_PATTERNS = {".": _pattern(".", ","), ",": _pattern(",", ".")}


def looks_like_time(cell: Cell) -> bool:
    """Whether it was meant as one, be it right or wrong."""
    if not isinstance(cell, str):
        return not isinstance(cell, Unusable) or cell.failed
    numeric = _NUMERIC.fullmatch(cell[:_LONGEST])
    return bool(numeric and (not numeric[1] or unit_named(numeric[1])) and not _DATE.fullmatch(cell))


def decimal_mark(cells: Iterable[Cell]) -> str | None:
    """The mark that these cells agree on, "" if they disagree, or None if none of them shows it."""
    marks: set[str] = set()
    for text in {cell for cell in cells if isinstance(cell, str) and not cell.isdigit()}:
        readings = {"."} if _PLAIN.fullmatch(text) else _readings(_plain(text))
        if len(readings) == 1:
            marks.update(readings)
    return None if not marks else marks.pop() if len(marks) == 1 else ""


def number_in(cell: Cell, mark: str | None) -> float | Duration:
    """`mark` settles whether 1,234 has three decimals. The error's cause reads on from the value."""
    if isinstance(cell, Unusable):
        raise InputError(cell.cause)
    if not isinstance(cell, str):
        return cell if isinstance(cell, Duration) else float(cell)
    if _PLAIN.fullmatch(cell):
        return float(cell)
    text = _plain(cell)
    if clock := _CLOCK.fullmatch(text):
        return Duration(
            int(clock[1]) * 3600 + int(clock[2]) * 60 + float((clock[3] or "0").replace(",", "."))
        )
    readings = _readings(text)
    if not readings:
        raise InputError(_NO_NUMBER)
    if len(set(readings.values())) == 1:
        return next(iter(readings.values()))
    if not mark:
        raise InputError(_in_doubt(text))
    return readings[mark]


def is_ambiguous(text: str) -> bool:
    """As 1,234 is."""
    return len(set(_readings(_plain(text)).values())) > 1


def read_typed(text: str, mark: str, *, whole: bool = False) -> float:
    """One number with either decimal mark. `mark` is the typist's own, and matters only to the like of 1,234.

    That has decimals if it has the typist's mark. With the other it has thousands if it must be `whole`.
    Otherwise it is refused.
    """
    if not text:
        raise InputError(Message("a number is needed"))
    plain = _plain(text)
    readings = _readings(plain)
    if not readings:
        raise InputError(Message("{0} is not a number", quoted(text)))
    if len(set(readings.values())) > 1 and (mark in plain) == whole:
        raise InputError(Message("{0} {1}", quoted(text), _in_doubt(plain)))
    number = readings.get(mark, next(iter(readings.values())))
    if whole and not number.is_integer():
        raise InputError(Message("{0} is not a whole number", quoted(text)))
    return number


def _in_doubt(text: str) -> str:
    return Message("could have thousands or decimals; write {0} or {1}0", re.sub("[.,]", "", text), text)


def _plain(text: str) -> str:
    """With Latin digits and separators. The Arabic decimal point stays, since it can mean nothing else."""
    if len(text) > _LONGEST:
        return ""
    if text.isascii():
        return text
    text = unicodedata.normalize("NFKC", re.sub("[²³¹⁰-₉]", "?", text)).translate(_SIGNS)
    return re.sub(r"\d", lambda digit: str(int(digit[0])), text)


def _readings(text: str) -> dict[str, float]:
    """The value for each decimal mark with which the text is a number."""
    readings = {}
    marks = "." if _ARABIC_POINT in text else ".,"
    text = text.replace(_ARABIC_POINT, ".")
    for mark in marks:
        if match := _PATTERNS[mark].fullmatch(text):
            digits = text.replace(match["group"], "") if match["group"] else text
            readings[mark] = float(digits.replace(mark, "."))
    return readings
