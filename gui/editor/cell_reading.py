"""Turns what is typed or pasted into values, by each column's form."""

from collections.abc import Callable, Mapping
from typing import Any

from PySide6.QtCore import QCoreApplication

from core.editing.cells import Cell
from core.editing.columns import NO, SKIPPED, YES, Column, Form
from core.editing.typed_dates import DateReader
from core.formats.clipboard import block
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.messages import Message
from gui.text.dates import assumed, date_reader, typed_moment
from gui.text.language import core_text
from gui.text.numbers import typed_number, typed_time

DASHES = frozenset("-–—−－")
DATED = (Form.MOMENT, Form.DATE, Form.DAYS)


def typed_value(text: str, column: Column, instance: Instance) -> tuple[Any, list[str]]:
    """The value, and what was assumed. Raises InputError."""
    text = text.strip()
    dates = date_reader(instance.start, [text] if column.form is Form.DAYS else [])
    return _value(text, column, instance, dates), assumed(dates)


def pasted_values(
    texts: Mapping[Cell, str],
    column_at: Callable[[int, int], Column],
    instance: Instance,
    mark: str,
    place_of: Callable[[Cell], str],
) -> tuple[dict[Cell, Any], list[str]]:
    """The same for a block, whose cells show one another's decimal mark and order of day and month."""
    time_texts, others = {}, {}
    for cell, text in texts.items():
        column = column_at(*cell)
        if column.form is Form.TIME and not (text in DASHES and column.field is Instance.times):
            time_texts[cell] = text
        elif column.form is not Form.DERIVED:
            others[cell] = column
    times, rounded = block.read_times(time_texts, mark, place_of)
    values: dict[Cell, Any] = {cell: time if texts[cell] else None for cell, time in times.items()}
    dated = dict.fromkeys(texts[cell] for cell, column in others.items() if column.form in DATED)
    dates = date_reader(instance.start, dated)
    for cell, column in others.items():
        text = texts[cell] if column.form is Form.DAYS else block.read_name(texts[cell])
        try:
            values[cell] = _value(text, column, instance, dates)
        except InputError as error:
            raise error.within(place_of(cell)) from None
    remarks = assumed(dates)
    if rounded:
        text = QCoreApplication.translate("Blocks", "Times rounded to three decimals: {0:,}.")
        remarks.append(text.format(rounded))
    if (doubt := block.in_doubt(time_texts)) and times[doubt] >= 1000:
        text = QCoreApplication.translate(
            "Blocks", "“{0}” was read as {1:.0f}, as is the custom in your region."
        )
        remarks.append(text.format(texts[doubt], times[doubt]))
    return values, remarks


def _value(text: str, column: Column, instance: Instance, dates: DateReader) -> Any:
    # Emptying a time of the classic shop by typing is more likely a slip.
    needed = column.form is Form.TIME and column.field and column.field.version == 1
    if not (text or needed) or _stands_for_empty(text, column, instance):
        return None
    match column.form:
        case Form.TIME:
            return SKIPPED if text in DASHES and column.field is Instance.times else typed_time(text)
        case Form.COUNT:
            return int(typed_number(text, whole=True))
        case Form.MOMENT:
            return typed_moment(text, instance.clock, dates)
        case Form.DATE:
            return dates.read(text)
        case Form.DAYS:
            return dates.read_days(text)
        case Form.SWITCH:
            return _switch(text.casefold())
    return text


def _stands_for_empty(text: str, column: Column, instance: Instance) -> bool:
    if not column.empty or text.casefold() != core_text(column.empty).casefold():
        return False
    return text not in (*instance.calendars, *instance.factory_names, *instance.machine_names)


def _switch(text: str) -> bool:
    for value, word, others in (
        (True, YES, ("y", "1", "true", "on")),
        (False, NO, ("n", "0", "false", "off")),
    ):
        if text in (word.casefold(), core_text(word).casefold(), *others):
            return value
    raise InputError(Message("write {0} or {1}", YES, NO))
