"""dapfsp convert"""

import argparse
from pathlib import Path

from core.cli.printing import OBJECTIVES, Row, instance_row, print_rows
from core.cli.source import add_source_options, instance_of, print_note, read_source
from core.formats import documents, files
from core.formats.model_file import MODEL_SUFFIXES, save_model
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.objectives import Objective
from core.model.result import Result

SUMMARY = "Write an instance or a schedule in another format, or export the MILP."


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="IN", help="An instance or a schedule.")
    parser.add_argument(
        "output",
        metavar="OUT",
        help="Its extension chooses the format: .json; .xlsx or .csv for an instance's table, or a "
        "schedule's workbook or operations; .tsv; .txt for Hatami text; .lp or .mps for the MILP.",
    )
    parser.add_argument(
        "--instance-only", action="store_true", help="Of a schedule, write just its instance."
    )
    parser.add_argument(
        "--objective",
        choices=[objective.value for objective in Objective],
        help="What the MILP minimises. Default: a schedule's own objective, or else flowtime.",
    )
    add_source_options(parser)


def run(arguments: argparse.Namespace) -> int:
    output = Path(arguments.output)
    suffix = output.suffix.lower()
    known = dict.fromkeys([*files.INSTANCE_SUFFIXES, *documents.SUFFIXES, *MODEL_SUFFIXES])
    if suffix not in known:
        hint = f"; {documents.CHART_HINT}" if suffix in documents.CHART_SUFFIXES else ""
        raise InputError(f"the name must end in one of {', '.join(known)}{hint}", arguments.output)
    if arguments.objective and suffix not in MODEL_SUFFIXES:
        raise InputError(f"it applies only to {' and '.join(MODEL_SUFFIXES)} files", "--objective")
    content = read_source(arguments)
    if files.same_file(arguments.file, output):
        raise InputError("it is the file being converted; choose another name", arguments.output)
    instance = instance_of(content, arguments)
    if suffix in MODEL_SUFFIXES:
        saved = _save_model(instance, content, arguments)
    elif isinstance(content, Result) and suffix in documents.SUFFIXES and not arguments.instance_only:
        if instance.factories != content.schedule.instance.factories:
            raise InputError("a schedule cannot change its factories; add --instance-only", "--factories")
        documents.save_document(content, output)
        saved = "the schedule's operations" if suffix == ".csv" else "the schedule with its instance"
    else:
        saved = _save_instance(instance, content, arguments)
    rows: list[Row] = [instance_row(instance), ("Saved", f"{arguments.output} ({saved})")]
    print_rows(rows)
    return 0


def _save_model(instance: Instance, content: Instance | Result, arguments: argparse.Namespace) -> str:
    own = content.objective if isinstance(content, Result) else Objective.FLOWTIME
    objective = Objective(arguments.objective or own)
    save_model(instance, objective, Path(arguments.output))
    return f"the MILP for {OBJECTIVES[objective]}"


def _save_instance(instance: Instance, content: Instance | Result, arguments: argparse.Namespace) -> str:
    lost = files.losses(instance, arguments.output)
    if isinstance(content, Result) and not arguments.instance_only:
        lost.insert(0, "the schedule")
    files.save_instance(instance, arguments.output)
    if lost:
        print_note(f"The format of {arguments.output} leaves out: {', '.join(lost)}.")
    return "the instance"
