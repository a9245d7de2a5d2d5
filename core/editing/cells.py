"""Many cells of an instance's tables, written in one edit.

A table has a row for each job, product, machine or factory, and its name in the first column.
"""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import Any

from core.editing.columns import SKIPPED, Column, columns_of
from core.editing.edits import append_products, assign_products, write_times
from core.editing.families import resized_changeovers
from core.editing.naming import name_meant, names_meant, renamed
from core.model.calendars import CalendarName
from core.model.draft import Draft
from core.model.fields import NO_ROW
from core.model.instance import NAMES, Instance
from core.model.kinds import Kind
from core.model.messages import Message
from core.model.names import check_name
from core.model.plant_values import Eligible

# A row and a column.
Cell = tuple[int, int]
# Text, a number or a date, as the column's form has it. None or "" is an empty cell.
Values = Mapping[Cell, Any]

NAME = 0
PRODUCT, FIRST_TIME = 1, 2  # In the table of jobs.
ASSEMBLY = 1  # In the table of products.


def write_cells(instance: Instance, kind: Kind, values: Values, columns: Sequence[Column] = ()) -> Instance:
    """Rows past the last are added. An empty name leaves the name as it is; other empty cells have defaults.

    A job's product or family is given by name, and an unknown one is added. A new job without a product
    joins the job above. `columns` are by default the classic shop's.
    """
    columns = columns or columns_of(instance, kind)
    names = names_written(instance.names(kind), values, kind[0].upper())
    draft = Draft(instance)
    if kind == "product":
        append_products(draft, len(names) - instance.products)
    draft.resize(kind, len(names))
    if tuple(names) != instance.names(kind):
        draft[NAMES[kind]][:] = names
    by_column: dict[int, dict[int, Any]] = {PRODUCT: {}} if kind == "job" else {}
    for (row, column), value in values.items():
        if column != NAME:
            by_column.setdefault(column, {})[row] = value
    for column, entries in by_column.items():
        _write_column(draft, instance, columns[column], entries)
    return draft.finish()


def write_settings(instance: Instance, values: Mapping[Column, Any]) -> Instance:
    """Fields that have one entry for the whole plant."""
    return instance.replace(
        **{each.field.name: _entry(instance, each, value) for each, value in values.items() if each.field}
    )


def names_written(old: Sequence[str], values: Values, prefix: str) -> list[str]:
    given = {row: str(value) for (row, column), value in values.items() if column == NAME and value}
    return renamed(old, given, max((row for row, _ in values), default=-1) + 1, prefix)


def _write_column(draft: Draft, instance: Instance, column: Column, entries: Mapping[int, Any]) -> None:
    field, part = column.field, column.part
    assert field
    if field is Instance.product_of:
        _write_owners(draft, instance, entries)
    elif field is Instance.times:
        times = [0 if time == SKIPPED else time or 0 for time in entries.values()]
        write_times(draft, (list(entries), part), times)
        draft[Instance.skips][list(entries), part] = [time == SKIPPED for time in entries.values()]
    elif field is Instance.job_families:
        _write_families(draft, instance, entries)
    elif isinstance(part, str):
        labels = draft[field]
        for row, text in entries.items():
            changed = {**(labels[row] or {}), part: text}
            labels[row] = {heading: each for heading, each in changed.items() if each or heading != part}
    else:
        target, entry = draft[field], cache(lambda value: _entry(instance, column, value))
        for row, value in entries.items():
            target[row if part is None else (row, part)] = entry(value)


def _entry(instance: Instance, column: Column, value: Any) -> Any:
    assert column.field
    values = column.field.values
    if value is None or value == "":
        return values.default
    if isinstance(values, Eligible):
        return tuple(names_meant(value, instance.factory_names))
    return name_meant(value, instance.calendars) if isinstance(values, CalendarName) else value


def _write_owners(draft: Draft, instance: Instance, entries: Mapping[int, Any]) -> None:
    jobs = draft.counts["job"]
    if not entries and jobs == instance.jobs:
        return
    numbers = {name: number for number, name in enumerate(instance.product_names)}
    product_of, names = draft[Instance.product_of].copy(), draft[Instance.job_names]
    for job, name in entries.items():
        if name:
            check_name(name, Message("the product of {0}", names[job]))
            product_of[job] = numbers.setdefault(str(name), len(numbers))
    for job in range(instance.jobs, jobs):
        if product_of[job] == NO_ROW:
            product_of[job] = product_of[job - 1]
    assign_products(draft, list(numbers), product_of)


def _write_families(draft: Draft, instance: Instance, entries: Mapping[int, Any]) -> None:
    known, meant = dict.fromkeys(instance.families), {}
    for typed in dict.fromkeys(filter(None, entries.values())):
        meant[typed] = typed if typed in known else name_meant(typed, known)
        known[meant[typed]] = None
    families = draft[Instance.job_families]
    for job, typed in entries.items():
        families[job] = meant.get(typed)
    if added := len(known) - len(instance.families):
        rows = [*range(len(instance.families)), *[NO_ROW] * added]
        draft.arguments[Instance.families] = tuple(known)
        draft.arguments[Instance.changeovers] = resized_changeovers(instance, rows)
