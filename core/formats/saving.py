"""Saving in the format that a file's extension names. Every failure is an InputError."""

import os
from collections.abc import Sequence
from pathlib import Path

from core.formats.catalog import (
    F,
    format_for,
    formats,
    one_of,
    schedule_formats,
    suffixes,
    writable_instances,
)
from core.formats.filesystem.safe_io import FilePath, check_can_write, errors_of, write_file
from core.formats.plant_workbook import writing
from core.formats.plant_workbook.template import template
from core.formats.records import ChartFormat, InstanceWriter, ModelFormat, ScheduleFormat
from core.formats.tables.sheets import Wording
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.messages import Message, joined
from core.model.names import name_from_text
from core.model.objectives import Objective
from core.model.result import Result
from core.model.schedule import Schedule


def save_instance(instance: Instance, path: FilePath) -> None:
    """Save in the format that the extension names."""
    save_instance_in(str, instance, path)


def save_instance_in(wording: Wording, instance: Instance, path: FilePath) -> None:
    """The same, with a plant's workbook in another language."""
    check_holds(instance, path)
    writer = _instance_writer(instance, path)
    write_file(Path(path), writer.write(instance, wording) if writer.worded else writer.write(instance))


def save_template(path: FilePath, wording: Wording = str) -> None:
    """A workbook to fill in, with every sheet and column of a plant."""
    write_file(Path(path), writing.pieces(template(), wording, template=True))


def check_holds(instance: Instance, path: FilePath) -> None:
    """Refuse an instance that would come back from that path's format as another problem."""
    support = _instance_writer(instance, path).support
    with errors_of(Path(path), "written"):
        support.check_holds(instance, _a_file(path))


def losses(instance: Instance, path: FilePath) -> list[Message]:
    """What that path's format cannot hold, such as "job names"."""
    writer, left_out = _instance_writer(instance, path), []
    for field in writer.support.left_out(instance):
        # A file that holds no name gives the instance its own.
        if field is not Instance.name or instance.name != name_from_text(Path(path).stem):
            left_out.append(field.label)
    return [*left_out, *writer.quirks(instance)]


def save_schedule(result: Result | Schedule, path: FilePath) -> None:
    """Save as `.json`. A bare Schedule is saved with total flowtime as its objective."""
    entry = _chosen(schedule_formats(export=False), path, Message("a schedule"))
    _write_schedule(entry, Result(result) if isinstance(result, Schedule) else result, path)


def export_schedule(result: Result, path: FilePath, wording: Wording = str) -> None:
    """Save in any format for schedules, including those that do not open again as one."""
    _write_schedule(_schedule_format(path), result, path, wording)


def check_can_export(path: FilePath) -> None:
    """Fail now if `export_schedule` could not write to this path later. Nothing is changed."""
    _schedule_format(path)
    check_can_write(Path(path))


def save_model(instance: Instance, objective: Objective | str, path: FilePath) -> None:
    """Write the MILP for other solvers. Needs no OR-Tools."""
    with errors_of(Path(path), "written"):
        entry = format_for(path, formats(ModelFormat))
        if entry is None:
            raise InputError(Message("a model is saved as {0}", one_of(suffixes(formats(ModelFormat)))))
        if objective not in tuple(Objective):
            raise InputError(Message('the objective "{0}" is not one of {1}', objective, joined(Objective)))
        entry.support.check(instance, Objective(objective), _a_file(path))
        pieces = entry.write(instance, Objective(objective))
    write_file(Path(path), pieces)


def with_chart_hint(cause: Message, path: FilePath) -> Message:
    """The cause for a wrong extension, and where to go if it is a chart's."""
    if format_for(path, formats(ChartFormat)):
        return Message('{0}; for a chart, give a schedule (.json) to "dapfsp draw"', cause)
    return cause


def _write_schedule(entry: ScheduleFormat, result: Result, path: FilePath, wording: Wording = str) -> None:
    with errors_of(Path(path), "written"):
        if entry.export:
            entry.support.check_holds(result.schedule.instance, _a_file(path))
        entry.support.check(result.schedule.instance, result.objective, _a_file(path))
    write_file(Path(path), entry.write(result, wording) if entry.worded else entry.write(result))


def _schedule_format(path: FilePath) -> ScheduleFormat:
    if entry := format_for(path, formats(ScheduleFormat)):
        return entry
    cause = _must_end_in(Message("a schedule"), one_of(suffixes(formats(ScheduleFormat))))
    raise InputError(with_chart_hint(cause, path), os.fspath(path))


def _instance_writer(instance: Instance, path: FilePath) -> InstanceWriter:
    entry = _chosen(writable_instances(), path, Message("an instance"))
    writer = entry.plant_writer if entry.plant_writer and instance.is_plant else entry.writer
    assert writer
    return writer


def _chosen(entries: Sequence[F], path: FilePath, what: Message) -> F:
    if entry := format_for(path, entries):
        return entry
    raise InputError(_must_end_in(what, joined(suffixes(entries), Message(" or "))), os.fspath(path))


def _must_end_in(what: Message, choices: Message) -> Message:
    return Message("to save {0}, the name must end in {1}", what, choices)


def _a_file(path: FilePath) -> Message:
    return Message("a {0} file", Path(path).suffix.lower())
