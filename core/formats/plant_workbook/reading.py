"""Reading a workbook in the plant layout. The model checks each value, and the error names its cell."""

from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from core.formats.plant_workbook import cells, layout, words
from core.formats.plant_workbook.book import Book
from core.formats.plant_workbook.changeovers import changeovers, read_families
from core.formats.plant_workbook.hours import downtime, read_calendars
from core.formats.plant_workbook.layout import Column, Holds
from core.formats.plant_workbook.sheet import Sheet
from core.formats.plant_workbook.words import Glossary
from core.formats.tables.grid import Cell, cell_text
from core.model.clock import SECONDS_IN
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.messages import Message, joined, listed, quoted
from core.model.values import Array, Entries

if TYPE_CHECKING:
    from core.formats.tables.xlsx.workbook import Workbook


def recognises(workbook: "Workbook") -> bool:
    """By its glossary or, where the sheets were copied to another workbook, by their English headings."""
    if words.GLOSSARY_SHEET in workbook.sheets:
        first = next(iter(workbook.head(words.GLOSSARY_SHEET).rows.values()), {})
        if first.get(0) == words.FORMAT:
            return True
    if not {words.JOBS, words.PRODUCTS, words.FACTORIES} <= set(workbook.sheets):
        return False
    head = (cell for row in workbook.head(words.JOBS).rows.values() for cell in row.values())
    return any(Glossary({}).name_after(cell_text(cell), words.TIME) for cell in head)


def read(workbook: "Workbook", notes: list[str]) -> Instance:
    """The fields are read in the order in which they refer to each other."""
    book = Book(workbook)
    settings = _settings_rows(book)
    for column in layout.SETTINGS.columns:
        if column.field is Instance.assembly_calendar:
            read_calendars(book)
        if column.heading in settings:
            _read_setting(book, column, settings[column.heading])
    read_families(book)
    fields = {"downtime": downtime(book), "changeovers": changeovers(book)}
    for topic in layout.LISTINGS.values():
        for column in topic.columns:
            if column.field is not Instance.product_of:
                fields[column.field.name] = _entries(book, book.sheet(topic), column)
    instance = book.shop.replace(**fields)
    notes.append(
        Message("Read as a plant's workbook, with the route {0}.", joined(instance.machine_names, " → "))
    )
    if book.unread:
        notes.append(Message("These sheets were not read: {0}.", listed(list(map(quoted, book.unread)), 8)))
    used = {*instance.factory_calendars, instance.assembly_calendar}
    if unused := [quoted(name) for name in instance.calendars if name not in used]:
        notes.append(Message("Neither a factory nor the assembly uses the calendar {0}.", listed(unused)))
    notes += [note for sheet in book.sheets.values() for note in sheet.notes()]
    return instance


def _settings_rows(book: Book) -> dict[str, int]:
    sheet = book.sheet(layout.SETTINGS)
    rows: dict[str, int] = {}
    headings = [column.heading for column in layout.SETTINGS.columns]
    for name, row in sheet.names().items():
        heading = next((each for each in headings if book.glossary.means(name, each)), None)
        if heading is None or heading in rows:
            known = joined(book.glossary.written(each) for each in headings if each not in rows)
            cause = Message("{0} is not one of {1}", quoted(name), known)
            raise InputError(cause, sheet.place(row, sheet.column(words.SETTING)))
        rows[heading] = row
    return rows


def _read_setting(book: Book, column: Column, row: int) -> None:
    sheet = book.sheet(layout.SETTINGS)
    value = sheet.optional(row, words.VALUE, partial(_entry, book, column))
    if value is not None:
        book.shop = book.shop.replace(**{column.field.name: value})


def _entries(book: Book, sheet: Sheet, column: Column) -> Any:
    values = column.field.values
    if column.holds is Holds.LABELS:
        return [_labels(book, sheet, row, column) for row in sheet.rows]
    if column.field is Instance.times:
        return _times(book, sheet)
    if column.per_machine:
        named = sheet.named[column.heading]
        for name in named.keys() - set(book.shop.machine_names):
            if sheet.is_filled(named[name]):
                with sheet.at(sheet.header_row, named[name]):
                    book.machine(name)
        return np.transpose(
            [_numbers(book, sheet, named.get(name), column) for name in book.shop.machine_names]
        )
    place = sheet.column(column.heading)
    if column.field is Instance.assembly_times:
        for row in sheet.rows:
            sheet.needed(row, column.heading, cells.text_in)
    if isinstance(values, Array):
        return _numbers(book, sheet, place, column)
    entries = [sheet.value(row, place, partial(_entry, book, column)) for row in sheet.rows]
    if column.holds is Holds.MOMENT:
        for row, entry in zip(sheet.rows, entries, strict=True):
            book.note_moment(sheet, row, place, entry)
    return entries


def _entry(book: Book, column: Column, cell: Cell) -> Any:
    value: object
    if column.field is Instance.start:
        value = cells.date_in(cell)
        if book.shop.time_unit not in SECONDS_IN:
            raise InputError(Message("with a start, the time unit must be min or s"))
    elif column.holds is Holds.MOMENT:
        value = book.moment(cell)
    elif column.holds is Holds.SWITCH:
        value = cells.switch_in(cell, book.glossary)
    elif column.holds is Holds.FACTORIES:
        value = cells.names_in(cell, book.shop.factory_names)
    elif column.holds is Holds.NUMBER:
        number = cells.number_in(cell)
        value = int(number) if number == int(number) else number
    else:
        value = cells.text_in(cell)
    assert isinstance(column.field.values, Entries)
    return column.field.values.checked_entry(value, book.shop)


def _labels(book: Book, sheet: Sheet, row: int, column: Column) -> Any:
    values = column.field.values
    assert isinstance(values, Entries)

    def checked(name: str, cell: Cell) -> str:
        values.checked_entry({name: (text := cells.label_in(cell))}, book.shop)
        return text

    named = sheet.named[column.heading].items()
    texts = {name: sheet.value(row, k, partial(checked, name)) for name, k in named if k in sheet.rows[row]}
    with sheet.at(row):
        return values.checked_entry(texts, book.shop)


def _numbers(book: Book, sheet: Sheet, place: int | None, column: Column) -> Any:
    values = column.field.values
    assert isinstance(values, Array)
    rows = list(sheet.rows)
    if column.holds is Holds.TIME:
        found = [book.time(sheet, row, place) for row in rows]
    else:
        found = [sheet.value(row, place, cells.number_in) for row in rows]
    numbers = np.array([values.default if each is None else each for each in found], float)
    return values.checked_numbers(numbers, lambda index: sheet.place(rows[index], place))


def _times(book: Book, sheet: Sheet) -> list[list[float | None]]:
    places, table = list(sheet.named[words.TIME].values()), []
    skipping = Message("An empty cell means that the job skips the machine")
    for row, filled in sheet.rows.items():
        table.append([book.time(sheet, row, place) for place in places])
        if table[-1].count(None) == len(places):
            raise InputError(Message("it skips every machine, and must visit at least one"), sheet.place(row))
        for place in places:
            if place not in filled:
                sheet.note(skipping, row, place)
    return table
