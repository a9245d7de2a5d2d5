"""What a table's dates mean, be they typed or stored as a spreadsheet's numbers."""

from collections.abc import Iterable
from datetime import date, datetime, time, timedelta

from core.editing.date_text import Written, written_date
from core.formats.tables.grid import Cell, Duration, Unusable, cell_text
from core.model.errors import InputError
from core.model.messages import Message

_DAY_0 = datetime(1899, 12, 30)
# From 2009 to 2064, as a spreadsheet counts days.
_SERIALS = (40_000, 60_000)
NO_DATE = Message("is not a date such as 2027-01-04 or 2027-01-04 06:30")


def typed_date(cell: Cell) -> Written | None:
    """Of a cell that is written as a date, be it a possible one or not."""
    if isinstance(cell, Duration) or (isinstance(cell, Unusable) and cell.failed):
        return None
    written = written_date(cell_text(cell))
    return None if written is None or written.loose else written


def serial_date(number: float) -> Written | None:
    """Of a date that has lost its format."""
    if not _SERIALS[0] <= number < _SERIALS[1]:
        return None
    moment = _DAY_0 + timedelta(minutes=round(number * 1440))
    return Written(moment.year, moment.month, moment.day, timedelta(hours=moment.hour, minutes=moment.minute))


def order_shown(dates: Iterable[Written]) -> str | None:
    """The order of day and month that these dates show. It is None if that is open, and "" if it is moot."""
    swappable = [each for each in dates if each.swappable]
    if all(each.day == each.month for each in swappable):
        return ""
    shown = {"dmy" if each.day > 12 else "mdy" for each in swappable if max(each.day, each.month) > 12}
    if len(shown) == 1:
        return shown.pop()
    return "dmy" if not shown and all(each.dotted for each in swappable) else None


def moment_of(typed: Written, order: str, start: datetime) -> date:
    """A date without a year is the one nearest to the start. Midnight is how programs write a bare date."""
    month, day = (typed.day, typed.month) if typed.swappable and order == "mdy" else (typed.month, typed.day)
    days = []
    for year in [typed.year] if typed.year is not None else range(start.year - 1, start.year + 2):
        try:
            days.append(date(year, month, day))
        except ValueError:
            continue
    if not days:
        raise InputError(Message("is a day that does not exist"))
    nearest = min(days, key=lambda each: abs(each - start.date()))
    if not typed.clock or (nearest == date.max and typed.clock.days):
        return nearest
    return datetime.combine(nearest, time()) + typed.clock
