"""Reading the sheets that say when the plant works: shifts, holidays and downtime."""

from collections import defaultdict
from functools import partial
from typing import TYPE_CHECKING, Any

from core.formats.plant_workbook import cells, layout, words
from core.formats.plant_workbook.book import Book
from core.formats.plant_workbook.sheet import name_in
from core.formats.tables.grid import Cell
from core.model.calendars import Calendar, Downtime, Shift
from core.model.clock import check_seconds
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.messages import Message

if TYPE_CHECKING:
    pass


def read_calendars(book: Book) -> None:
    def clock_time(cell: Cell) -> Any:
        book.need_start()
        check_seconds(found := cells.clock_time_in(cell), book.shop.time_unit)
        return found

    sheet, days_off = book.sheet(layout.SHIFTS), book.sheet(layout.HOLIDAYS)
    shifts, holidays = defaultdict(list), defaultdict(list)
    first_rows: dict[str, int] = {}
    for row in sheet.rows:
        name = sheet.needed(row, words.CALENDAR, name_in)
        days = sheet.needed(row, words.DAYS, partial(cells.days_in, glossary=book.glossary))
        shifts[name].append(
            Shift(tuple(days), *(sheet.needed(row, each, clock_time) for each in (words.FROM, words.TO)))
        )
        first_rows.setdefault(name, row)
    for row in days_off.rows:
        only = days_off.optional(row, words.CALENDAR, partial(book.listed, shifts, layout.SHIFTS))
        day = days_off.needed(row, words.DATE, cells.day_in)
        if not shifts:
            raise InputError(
                Message("a holiday needs a calendar on the sheet {0}", sheet.title), days_off.place(row)
            )
        for name in [only] if only else shifts:
            holidays[name].append(day)
    calendars = {name: Calendar(tuple(each), tuple(holidays[name])) for name, each in shifts.items()}
    for name, calendar in calendars.items():
        with sheet.at(first_rows[name]):
            Instance.calendars.values.checked({name: calendar}, Instance.calendars, book.shop)
    with sheet.at():
        book.shop = book.shop.replace(calendars=calendars)


def downtime(book: Book) -> tuple[Downtime, ...]:
    sheet, field = book.sheet(layout.DOWNTIME), Instance.downtime
    stops: list[Downtime] = []
    for row in sheet.rows:
        stop: dict[str, Any] = {
            "factory": sheet.needed(
                row, words.FACTORY, partial(book.listed, book.names["factory"], layout.FACTORIES)
            ),
            "machine": sheet.optional(row, words.MACHINE, book.machine),
        }
        for key, heading in (("from", words.FROM), ("to", words.TO)):
            stop[key] = sheet.needed(row, heading, book.moment)
            book.note_moment(sheet, row, sheet.column(heading), stop[key])
        with sheet.at(row, sheet.column(words.TO)):
            stops += field.values.checked([stop], field, book.shop)
    with sheet.at():
        return field.values.checked(stops, field, book.shop)
