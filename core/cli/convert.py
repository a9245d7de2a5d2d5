"""dapfsp convert"""

import argparse
from pathlib import Path

from core.cli.printing import Row, instance_row, print_rows
from core.cli.source import add_source_options, instance_of, print_note, read_source
from core.formats import saving
from core.formats.catalog import described, format_for, formats, suffixes, writable_instances
from core.formats.filesystem.safe_io import same_file
from core.formats.records import ModelFormat, ScheduleFormat
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.messages import Message, joined
from core.model.objectives import DEFAULT_OBJECTIVE, Objective
from core.model.result import Result

SUMMARY = "Write an instance or a schedule in another format, or export the MILP."


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="IN", help="An instance or a schedule.")
    parser.add_argument(
        "output",
        metavar="OUT",
        help=f"Its extension chooses the format. For an instance: {described(writable_instances())}. "
        f"For a schedule: {described(formats(ScheduleFormat))}. "
        f"For the MILP: {described(formats(ModelFormat))}.",
    )
    parser.add_argument(
        "--instance-only", action="store_true", help="Of a schedule, write just its instance."
    )
    parser.add_argument(
        "--objective",
        choices=[objective.value for objective in Objective],
        help=f"What the MILP minimises. Default: a schedule's own objective, or else {DEFAULT_OBJECTIVE}.",
    )
    add_source_options(parser)


def run(arguments: argparse.Namespace) -> int:
    output = Path(arguments.output)
    models, schedule_format = formats(ModelFormat), format_for(output, formats(ScheduleFormat))
    known = [*writable_instances(), *formats(ScheduleFormat), *models]
    if not format_for(output, known):
        cause = Message("the name must end in one of {0}", joined(suffixes(known)))
        raise InputError(saving.with_chart_hint(cause, output), arguments.output)
    if arguments.objective and not format_for(output, models):
        raise InputError(f"it applies only to {' and '.join(suffixes(models))} files", "--objective")
    content = read_source(arguments)
    if same_file(arguments.file, output):
        raise InputError("it is the file being converted; choose another name", arguments.output)
    instance = instance_of(content, arguments)
    if format_for(output, models):
        saved = _save_model(instance, content, arguments)
    elif isinstance(content, Result) and schedule_format and not arguments.instance_only:
        if instance.factories != content.schedule.instance.factories:
            raise InputError("a schedule cannot change its factories; add --instance-only", "--factories")
        saving.export_schedule(content, output)
        saved = schedule_format.holds
    else:
        saved = _save_instance(instance, content, arguments)
    rows: list[Row] = [instance_row(instance), ("Saved", f"{arguments.output} ({saved})")]
    print_rows(rows)
    return 0


def _save_model(instance: Instance, content: Instance | Result, arguments: argparse.Namespace) -> str:
    own = content.objective if isinstance(content, Result) else DEFAULT_OBJECTIVE
    objective = Objective(arguments.objective or own)
    saving.save_model(instance, objective, Path(arguments.output))
    return f"the MILP for {objective.label.lower()}"


def _save_instance(instance: Instance, content: Instance | Result, arguments: argparse.Namespace) -> str:
    lost: list[str] = [*saving.losses(instance, arguments.output)]
    if isinstance(content, Result) and not arguments.instance_only:
        lost.insert(0, "the schedule")
    saving.save_instance(instance, arguments.output)
    if lost:
        print_note(f"The format of {arguments.output} leaves out: {', '.join(lost)}.")
    return "the instance"
