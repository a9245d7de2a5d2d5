"""Reading the sheets of families and changeovers."""

from collections import defaultdict
from functools import partial
from typing import TYPE_CHECKING, Any

from core.formats.plant_workbook import cells, layout, words
from core.formats.plant_workbook.book import Book
from core.formats.plant_workbook.sheet import Sheet, name_in
from core.model.errors import InputError
from core.model.messages import Message, quoted

if TYPE_CHECKING:
    pass


def read_families(book: Book) -> None:
    sheet, jobs, changeovers = map(book.sheet, (layout.FAMILIES, layout.JOBS, layout.CHANGEOVERS))
    names: list[str | None] = [*sheet.names()]
    if not names:
        names += [jobs.optional(row, words.FAMILY, name_in) for row in jobs.rows]
        names += [changeovers.optional(row, words.FROM_FAMILY, name_in) for row in changeovers.rows]
    with sheet.at():
        book.shop = book.shop.replace(families=list(dict.fromkeys(filter(None, names))))


def changeovers(book: Book) -> dict[str, Any]:
    sheet, families = book.sheet(layout.CHANGEOVERS), book.shop.family_numbers
    family, targets = partial(book.listed, families, layout.FAMILIES), sheet.named[words.TO_FAMILY]
    for name, place in targets.items():
        if sheet.is_filled(place):
            with sheet.at(sheet.header_row, place):
                family(name)
    rows: dict[str, dict[str | None, int]] = defaultdict(dict)
    for row in sheet.rows:
        earlier = rows[sheet.needed(row, words.MACHINE, book.machine)]
        source = sheet.optional(row, words.FROM_FAMILY, family)
        if (
            other := earlier.get(source)
            or earlier.get(None)
            or (source is None and min(earlier.values(), default=0))
        ):
            raise InputError(Message("row {0} gives this changeover already", other), sheet.place(row))
        earlier[source] = row
        for stray in targets.values() if source is None else [sheet.column(words.ANY_CHANGE)]:
            if stray in sheet.rows[row]:
                cause = Message("a row has either one time for any change, or a family and its times")
                raise InputError(cause, sheet.place(row, stray))
    return {machine: _changeover(book, sheet, machine, its) for machine, its in rows.items()}


def _changeover(book: Book, sheet: Sheet, machine: str, rows: dict[str | None, int]) -> Any:
    if None in rows:
        sheet.needed(rows[None], words.ANY_CHANGE, cells.text_in)
        return book.time(sheet, rows[None], sheet.column(words.ANY_CHANGE))
    families, matrix = book.shop.families, []
    for source in families:
        if source not in rows:
            cause = Message("{0} has no row for a change from {1}", quoted(machine), quoted(source))
            raise InputError(cause, sheet.place(max(rows.values())))
        times = []
        for target in families:
            place = sheet.named[words.TO_FAMILY].get(target)
            if place not in sheet.rows[rows[source]] and source != target:
                cause = Message(
                    "the time from {0} to {1} is missing; use 0 for none", quoted(source), quoted(target)
                )
                raise InputError(cause, sheet.place(rows[source], place))
            times.append(book.time(sheet, rows[source], place) or 0)
        matrix.append(times)
    return matrix
