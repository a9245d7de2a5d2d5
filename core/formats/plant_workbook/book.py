"""A plant's workbook as it is read: its sheets, and the cells whose meaning depends on other sheets."""

from collections.abc import Collection
from datetime import date
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from core.formats.plant_workbook import cells, layout, words
from core.formats.plant_workbook.layout import Topic
from core.formats.plant_workbook.sheet import Sheet
from core.formats.plant_workbook.words import Glossary
from core.formats.tables.grid import Cell, Duration, Grid, cell_text
from core.model.clock import SECONDS_IN, Moment
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.limits import MAX_DECIMALS, MAX_TIME, check_size
from core.model.messages import Message, listed, quoted
from core.model.times import checked_time

if TYPE_CHECKING:
    from core.formats.tables.xlsx.workbook import Workbook

_ROUNDED = Message("Rounded to three decimals")


class Book:
    """`shop` has the names and whatever has been read so far, for the model to check the rest against."""

    def __init__(self, workbook: "Workbook") -> None:
        self._workbook, self.glossary = workbook, _glossary(workbook)
        self.unread = [name for name in workbook.sheets if name != words.GLOSSARY_SHEET]
        self.sheets = {topic.title: self._open(topic) for topic in layout.TOPICS}
        self.names = {kind: self._names_on(topic) for kind, topic in layout.LISTINGS.items()}
        self.shop = self._bare_shop()

    def sheet(self, topic: Topic) -> Sheet:
        return self.sheets[topic.title]

    def listed(self, names: Collection[str], topic: Topic, cell: Cell) -> str:
        """A name that another sheet must have."""
        if (name := cells.text_in(cell)) not in names:
            known = listed(list(names)) or Message("none")
            raise InputError(
                Message(
                    "{0} is not on the sheet {1}, which has {2}",
                    quoted(name),
                    self.sheet(topic).title,
                    known,
                )
            )
        return name

    def machine(self, cell: Cell) -> str:
        return self.listed(self.shop.machine_names, layout.JOBS, cell)

    def time(self, sheet: Sheet, row: int, place: int | None) -> float | None:
        """None for an empty cell or a dash."""
        cell = None if place is None else sheet.rows[row].get(place)
        if cell is None or cells.is_dash(cell):
            return None
        if isinstance(cell, int | float) and 0 <= cell <= MAX_TIME and cell == round(cell, MAX_DECIMALS):
            return cell
        with sheet.at(row, place):
            if isinstance(cell, Duration) and self.shop.time_unit in SECONDS_IN:
                time = cell.seconds / SECONDS_IN[self.shop.time_unit]
                sheet.note(
                    Message("Read as hours and minutes, and converted to {0}", self.shop.time_unit),
                    row,
                    place,
                )
            else:
                time = cells.number_in(cell)
            if abs(time - round(time, MAX_DECIMALS)) > 1e-9:
                sheet.note(_ROUNDED, row, place)
            return checked_time(round(time, MAX_DECIMALS))

    def moment(self, cell: Cell) -> Moment:
        if cells.is_number(cell):
            return self.shop.clock.checked(cells.number_in(cell))
        moment = cells.date_in(cell)
        self.need_start()
        return self.shop.clock.checked(moment)

    def note_moment(self, sheet: Sheet, row: int, place: int | None, moment: Moment | None) -> None:
        # A date cell that has lost its format is a number, too.
        if self.shop.start and moment and not isinstance(moment, date):
            sheet.note(
                Message(
                    "A number in place of a date was read as so many {0} after the start",
                    self.shop.time_unit,
                ),
                row,
                place,
            )

    def need_start(self) -> None:
        if self.shop.start is None:
            start = quoted(self.glossary.written(words.START))
            raise InputError(
                Message(
                    "dates and shifts need a {0} on the sheet {1}", start, self.sheet(layout.SETTINGS).title
                )
            )

    def _open(self, topic: Topic) -> Sheet:
        name = next((name for name in self.unread if self.glossary.means(name, topic.title)), None)
        if name is None:
            if topic in layout.LISTINGS.values():
                raise InputError(
                    Message("the sheet {0} is missing", quoted(self.glossary.written(topic.title)))
                )
            return Sheet(topic, Grid(), self.glossary)
        self.unread.remove(name)
        try:
            grid = self._workbook.grid(name)
        except InputError as error:
            raise error.within(Message("sheet {0}", quoted(name))) from None
        return Sheet(topic, grid, self.glossary)

    def _names_on(self, topic: Topic) -> dict[str, int]:
        sheet = self.sheet(topic)
        if not sheet.rows:
            raise InputError(Message("it needs at least one row below its header"), sheet.place())
        return sheet.names()

    def _bare_shop(self) -> Instance:
        jobs, products, factories = (self.sheet(topic) for topic in layout.LISTINGS.values())
        machines, names = list(jobs.named[words.TIME]), self.names
        if not machines:
            cause = Message("no column is headed {0}", quoted(f"{self.glossary.written(words.TIME)}: …"))
            raise InputError(cause, jobs.place(jobs.header_row))
        for sheet, count in ((jobs, 1), (factories, len(factories.rows))):
            with sheet.at():
                check_size(len(jobs.rows), len(machines), count)
        owners = [
            jobs.needed(row, words.PRODUCT, partial(self.listed, names["product"], layout.PRODUCTS))
            for row in jobs.rows
        ]
        if idle := names["product"].keys() - set(owners):
            name = min(idle, key=names["product"].__getitem__)
            cause = Message(
                "{0} has no jobs on the sheet {1}; add them, or delete this row", quoted(name), jobs.title
            )
            raise InputError(cause, products.place(names["product"][name], products.column(words.PRODUCT)))
        numbers = {name: number for number, name in enumerate(names["product"])}
        return Instance(
            np.zeros((len(owners), len(machines))),
            [numbers[name] for name in owners],
            np.zeros(len(numbers)),
            len(factories.rows),
            job_names=names["job"],
            product_names=numbers,
            machine_names=machines,
            factory_names=names["factory"],
        )


def _glossary(workbook: "Workbook") -> Glossary:
    if words.GLOSSARY_SHEET not in workbook.sheets:
        return Glossary({})
    pairs = {
        cell_text(row.get(0)): cell_text(row.get(1))
        for row in workbook.grid(words.GLOSSARY_SHEET).rows.values()
    }
    if pairs.get(words.FORMAT, str(words.VERSION)) != str(words.VERSION):
        raise InputError(Message("the workbook was written by a newer version of the program"))
    return Glossary(pairs)
