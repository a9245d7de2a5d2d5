"""The list of downtimes, as a table."""

from collections.abc import Collection
from dataclasses import replace
from typing import Any

from core.editing.cells import Values
from core.editing.columns import Column, Form, moment_shown
from core.editing.naming import name_meant
from core.model.calendars import Downtime
from core.model.clock import Moment
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.messages import Message
from core.model.times import FINEST_SCALE, from_ticks
from core.model.values import row_meant

COLUMNS = (
    Column(Message("Factory"), Form.TEXT, Instance.downtime, "factory"),
    Column(Message("Machine"), Form.TEXT, Instance.downtime, "machine", Message("All machines")),
    Column(Message("From"), Form.MOMENT, Instance.downtime, "begin"),
    Column(Message("Until"), Form.MOMENT, Instance.downtime, "end"),
)


def downtime_text(instance: Instance, row: int, column: int) -> str:
    part = COLUMNS[column].part
    entry = getattr(instance.downtime[row], part)
    if COLUMNS[column].form is Form.MOMENT:
        return moment_shown(entry, instance)
    return "" if entry is None else instance.names(part)[entry]


def write_downtime(instance: Instance, values: Values) -> Instance:
    """Rows past the last are added, and stop nothing until they have times.

    A downtime whose beginning alone is moved past its end keeps its length.
    """
    rows: dict[int, dict[str, Any]] = {}
    for (row, column), value in values.items():
        try:
            rows.setdefault(row, {})[COLUMNS[column].part] = _entry(instance, COLUMNS[column], value)
        except InputError as error:
            raise error.within(Message("row {0:,}", row + 1)) from None
    stops, clock, zero = list(instance.downtime), instance.clock, instance.start or 0
    stops += [Downtime(0, None, zero, zero)] * (max(rows) + 1 - len(stops))
    for row, changes in rows.items():
        old, end = stops[row], clock.thousandths(stops[row].end, end_of_day=True)
        if "begin" in changes and "end" not in changes:
            begin, length = clock.thousandths(changes["begin"]), end - clock.thousandths(old.begin)
            if begin >= end:
                changes["end"] = _moment(instance, begin + length) if length else changes["begin"]
        stops[row] = replace(old, **changes)
    return instance.replace(downtime=stops)


def add_downtime(instance: Instance) -> Instance:
    return write_downtime(instance, {(len(instance.downtime), 0): instance.factory_names[0]})


def remove_downtime(instance: Instance, rows: Collection[int]) -> Instance:
    gone = set(rows)
    return instance.replace(downtime=[stop for row, stop in enumerate(instance.downtime) if row not in gone])


def _entry(instance: Instance, column: Column, value: Any) -> Any:
    if value is None or value == "":
        if column.empty:
            return None
        raise InputError(Message("a downtime needs a factory, a beginning and an end"))
    if column.form is Form.MOMENT:
        return instance.clock.checked(value)
    return row_meant(name_meant(value, instance.names(column.part)), instance, column.part)


def _moment(instance: Instance, thousandths: int) -> Moment:
    if instance.start:
        at = instance.clock.datetime_at(thousandths, FINEST_SCALE)
        if not at.microsecond:
            return at
    return from_ticks(thousandths, FINEST_SCALE)
