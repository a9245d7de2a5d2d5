"""Every field of the window reads its numbers here, and the editor writes its times."""

from PySide6.QtCore import QLocale

from core.formats.tables.numbers import read_typed
from core.model.times import FINEST_SCALE, checked_time, format_ticks, parse_time


def own_mark() -> str:
    """The region's decimal mark, for Latin digits. Arabic and Persian then use a point."""
    return "," if QLocale().decimalPoint() == "," else "."


def typed_number(text: str, *, whole: bool = False) -> float:
    """Raises InputError."""
    return read_typed(text.strip(), own_mark(), whole=whole)


def typed_time(text: str) -> float:
    """Raises InputError."""
    return checked_time(typed_number(text)) if text.strip() else parse_time(text)


def entered_time(time: float) -> str:
    """One of an instance's times, as it would be typed: exact, with a point and no trailing zeros."""
    return format_ticks(round(time * FINEST_SCALE), FINEST_SCALE)
