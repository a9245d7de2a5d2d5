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
from core.formats.records import ChartFormat, InstanceWriter, ModelFormat, ScheduleFormat
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.messages import Message, joined
from core.model.names import name_from_text
from core.model.objectives import Objective
from core.model.result import Result
from core.model.schedule import Schedule


def save_instance(instance: Instance, path: FilePath) -> None:
    """Save in the format that the extension names."""
    check_holds(instance, path)
    write_file(Path(path), _instance_writer(path).write(instance))


def check_holds(instance: Instance, path: FilePath) -> None:
    """Refuse an instance that would come back from that path's format as another problem."""
    support = _instance_writer(path).support
    with errors_of(Path(path), "written"):
        support.check_holds(instance, _a_file(path))


def losses(instance: Instance, path: FilePath) -> list[Message]:
    """What that path's format cannot hold, such as "job names"."""
    writer, left_out = _instance_writer(path), []
    for field in writer.support.left_out(instance):
        # A file that holds no name gives the instance its own.
        if field is not Instance.name or instance.name != name_from_text(Path(path).stem):
            left_out.append(field.label)
    return [*left_out, *writer.quirks(instance)]


def save_schedule(result: Result | Schedule, path: FilePath) -> None:
    """Save as `.json`. A bare Schedule is saved with total flowtime as its objective."""
    entry = _chosen(schedule_formats(export=False), path, Message("a schedule"))
    _write_schedule(entry, Result(result) if isinstance(result, Schedule) else result, path)


def export_schedule(result: Result, path: FilePath) -> None:
    """Save in any format for schedules, including those that do not open again as one."""
    _write_schedule(_schedule_format(path), result, path)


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


def _write_schedule(entry: ScheduleFormat, result: Result, path: FilePath) -> None:
    with errors_of(Path(path), "written"):
        if entry.export:
            entry.support.check_holds(result.schedule.instance, _a_file(path))
        entry.support.check(result.schedule.instance, result.objective, _a_file(path))
    write_file(Path(path), entry.write(result))


def _schedule_format(path: FilePath) -> ScheduleFormat:
    if entry := format_for(path, formats(ScheduleFormat)):
        return entry
    cause = _must_end_in(Message("a schedule"), one_of(suffixes(formats(ScheduleFormat))))
    raise InputError(with_chart_hint(cause, path), os.fspath(path))


def _instance_writer(path: FilePath) -> InstanceWriter:
    writer = _chosen(writable_instances(), path, Message("an instance")).writer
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
