"""Writing an instance in the plant layout."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from core.formats.plant_workbook import cells, layout, words
from core.formats.plant_workbook.layout import Column, Holds, Topic
from core.formats.tables.grid import MAX_COLUMNS
from core.formats.tables.sheets import Row, Value, Wording, add_sheet, new_workbook, workbook_bytes
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.kinds import Kind
from core.model.limits import MAX_JOBS, MAX_OPERATIONS
from core.model.messages import Message

if TYPE_CHECKING:
    from openpyxl import Workbook

Table = tuple[Topic, Sequence[str], Sequence[Row]]
_DATED = (words.RELEASE, words.DUE, words.VALUE, words.DATE, words.FROM, words.TO)


def pieces(instance: Instance, wording: Wording = str, *, template: bool = False) -> Iterator[bytes]:
    """A `template` also has the sheets and columns that the instance does not need."""
    workbook = new_workbook()
    add_tables(workbook, tables(instance, wording, template=template), wording)
    yield workbook_bytes(workbook)


def tables(instance: Instance, wording: Wording, *, template: bool = False) -> list[Table]:
    """Raises InputError where one would be too large to open again."""
    found = [_listing(instance, kind, topic, template) for kind, topic in layout.LISTINGS.items()]
    found += [
        (topic, topic.headings, list(rows))
        for topic, rows in (
            (layout.SETTINGS, _settings(instance)),
            (layout.SHIFTS, _shifts(instance, wording)),
            (layout.HOLIDAYS, _holidays(instance)),
            (layout.DOWNTIME, _downtime(instance)),
            (layout.FAMILIES, ([name] for name in instance.families)),
        )
    ]
    found.append(_changeovers(instance))
    for topic, header, rows in found:
        if len(rows) > MAX_JOBS or len(header) > MAX_COLUMNS or len(rows) * len(header) > MAX_OPERATIONS:
            cause = Message(
                "the sheet {0} would be too large to open again; a .json file keeps everything", topic.title
            )
            raise InputError(cause)
    return [table for table in found if template or table[2]]


def add_tables(workbook: "Workbook", found: Sequence[Table], wording: Wording) -> None:
    for topic, header, rows in found:
        seconds = any(getattr(value, "second", 0) for row in rows for value in row)
        add_sheet(
            workbook,
            topic.title,
            header,
            rows,
            help=topic.help,
            dated=_DATED,
            seconds=seconds,
            wording=wording,
        )
    add_sheet(
        workbook, words.GLOSSARY_SHEET, [words.FORMAT, str(words.VERSION)], words.glossary_rows(wording)
    )
    workbook.worksheets[-1].sheet_state = "hidden"


def _listing(instance: Instance, kind: Kind, topic: Topic, template: bool) -> Table:
    columns: list[tuple[str, Sequence[Value]]] = [(topic.headings[0], instance.names(kind))]
    for column in topic.columns:
        if instance.uses(column.field):
            columns += _columns(instance, column)
        elif column.per_machine:
            empty = [None] * instance.count(kind)
            columns += [
                (words.prefixed(column.heading, name), empty) for name in instance.machine_names if template
            ]
        elif column.holds is Holds.LABELS and template:
            columns.append((words.prefixed(column.heading, words.NOTE), [None] * instance.count(kind)))
        elif not column.is_prefix and column.field is not Instance.product_colors:
            columns.append((column.heading, [None] * instance.count(kind)))
    header, values = zip(*columns, strict=True)
    return topic, header, list(zip(*values, strict=True))


def _columns(instance: Instance, column: Column) -> Iterator[tuple[str, Sequence[Value]]]:
    entries = column.field.of(instance)
    if column.per_machine:
        values = entries.astype(object)
        if column.field is Instance.times:
            values[instance.skips] = cells.DASH
        else:
            values[entries == column.field.values.default] = None
        for name, each in zip(instance.machine_names, values.T.tolist(), strict=True):
            yield words.prefixed(column.heading, name), each
    elif column.holds is Holds.LABELS:
        for name, texts in label_columns(entries).items():
            yield (
                words.prefixed(column.heading, name),
                [None if t is None else cells.label_cell(t) for t in texts],
            )
    else:
        entries = entries.tolist() if isinstance(entries, np.ndarray) else entries
        yield column.heading, [_cell(instance, column, entry) for entry in entries]


def label_columns(entries: Sequence[Any]) -> dict[str, list[str | None]]:
    """For each heading that any row has, every row's text."""
    headings = dict.fromkeys(heading for labels in entries if labels for heading in labels)
    return {heading: [labels.get(heading) if labels else None for labels in entries] for heading in headings}


def _cell(instance: Instance, column: Column, entry: Any) -> Value:
    if entry is None or entry == "":
        return None
    if column.holds is Holds.MOMENT:
        return (
            entry
            if column.field is Instance.start
            else cells.moment_cell(entry, ending=column.field is Instance.due)
        )
    if column.holds is Holds.SWITCH:
        return words.YES if entry else words.NO
    plain: Any = column.field.values.plain(entry, instance)
    return cells.names_cell(plain) if column.holds is Holds.FACTORIES else plain


def _settings(instance: Instance) -> Iterator[Row]:
    for row in layout.SETTINGS.columns:
        yield [row.heading, _cell(instance, row, row.field.of(instance)), row.note]


def _shifts(instance: Instance, wording: Wording) -> Iterator[Row]:
    for name, calendar in instance.calendars.items():
        for shift in calendar.shifts:
            yield [name, cells.days_cell(shift.days, wording), shift.begin, shift.end]


def _holidays(instance: Instance) -> Iterator[Row]:
    return ([name, day] for name, calendar in instance.calendars.items() for day in calendar.holidays)


def _downtime(instance: Instance) -> Iterator[Row]:
    for stop in instance.downtime:
        machine = None if stop.machine is None else instance.machine_names[stop.machine]
        ends = cells.moment_cell(stop.begin, ending=False), cells.moment_cell(stop.end, ending=True)
        yield [instance.factory_names[stop.factory], machine, *ends]


def _changeovers(instance: Instance) -> Table:
    rows: list[Row] = []
    targets: Sequence[str] = ()
    for machine, changeover in zip(instance.machine_names, instance.changeovers, strict=True):
        times = np.asarray(changeover).tolist()
        if isinstance(times, list):
            targets = instance.families
            rows += [[machine, None, name, *row] for name, row in zip(targets, times, strict=True)]
        elif changeover:
            rows.append([machine, times])
    header = [*layout.CHANGEOVERS.headings, *(words.prefixed(words.TO_FAMILY, name) for name in targets)]
    return layout.CHANGEOVERS, header, rows
