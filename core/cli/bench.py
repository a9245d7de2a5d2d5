"""dapfsp bench"""

import argparse
import glob
import os
import sys
from dataclasses import replace
from functools import partial
from pathlib import Path

from core.cli.options import add_option
from core.cli.printing import print_rows
from core.cli.source import add_table_options, print_note, table_choices
from core.cli.terminal import ProgressLine, signals_stop
from core.formats.loading import SeveralInstancesError, load, with_factories
from core.lab import store
from core.lab.campaign import BUDGET_FACTOR, RUNS, Campaign, Case, contenders_of_all
from core.lab.presets import PRESETS
from core.lab.references import with_references
from core.lab.runner import WORKERS, Progress, Stage, run_campaign
from core.lab.suites import PER_GROUP, paper_suite
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.names import name_from_text
from core.model.objectives import DEFAULT_OBJECTIVE, Objective
from core.solvers.catalog import ALGORITHMS
from core.solvers.parameters import as_number
from core.solvers.progress import Control
from core.solvers.settings import SEED

SUMMARY = "Compare algorithms on many instances, with equal budgets."
_BAR = 20
_STAGES = {Stage.COMPILING: "(compiling)", Stage.WAITING: "(waiting for workers)", Stage.RUNNING: ""}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "files", nargs="*", metavar="FILE", help="The instances. Each is named after its file."
    )
    parser.add_argument(
        "-o",
        "--output",
        required=True,
        metavar="DIR",
        help="The campaign's folder. The same command, or this option alone, takes it up where it stopped.",
    )
    what = parser.add_argument_group("what to run")
    what.add_argument(
        "--preset",
        choices=PRESETS,
        help="One of the paper's studies, at full scale. Files and other options take the place of its own.",
    )
    what.add_argument("--algorithms", type=_items, metavar="A,B", help=f"Any of {', '.join(ALGORITHMS)}.")
    what.add_argument(
        "--param",
        action="append",
        default=[],
        type=_levels,
        metavar="NAME=X,Y",
        help="Values of a parameter, for each algorithm that has it. Repeat the option for a grid.",
    )
    for parameter, metavar, default in (
        (RUNS, "R", f"{RUNS.default}, or the preset's"),
        (BUDGET_FACTOR, "MS", f"{BUDGET_FACTOR.default:g}"),
        (PER_GROUP, "N", f"{PER_GROUP.default}. For a preset"),
        (replace(SEED, help="The first run's seed; the others count up from it."), "N", SEED.default),
    ):
        add_option(
            what, replace(parameter, help=f"{parameter.help} Default: {default}."), metavar, optional=True
        )
    what.add_argument(
        "--objective",
        choices=[kind.value for kind in Objective],
        help=f"What to minimise. Default: {DEFAULT_OBJECTIVE}.",
    )
    what.add_argument("--factories", type=int, metavar="F", help="Use this many, whatever the files say.")
    what.add_argument(
        "--reference", metavar="CSV", help="Best known values: columns file, objective, reference."
    )
    what.add_argument("--retry-failed", action="store_true", help="Do the folder's failed runs again.")
    add_table_options(parser)
    where = parser.add_argument_group("where to run").add_mutually_exclusive_group()
    add_option(where, replace(WORKERS, help=f"{WORKERS.help} Default: one a core."), "N", optional=True)
    where.add_argument("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster instead.")


def run(arguments: argparse.Namespace) -> int:
    campaign, instances = _campaign(arguments)
    for note in campaign.notes(instances):
        print_note(note)
    if (arguments.workers or 0) > WORKERS.default:
        print_note(
            f"there are more workers than cores ({WORKERS.default}), so a run gets less than its budget"
        )
    control, line = Control(), ProgressLine(sys.stderr)
    with signals_stop(control):
        try:
            folder = run_campaign(
                campaign,
                instances,
                arguments.output,
                workers=arguments.workers,
                scheduler=arguments.scheduler,
                retry_failed=arguments.retry_failed,
                on_progress=partial(_show_progress, line),
                control=control,
            )
        finally:
            line.clear()
    _print_summary(folder)
    if not folder.complete:
        raise KeyboardInterrupt
    return 0


def _campaign(arguments: argparse.Namespace) -> tuple[Campaign, list[Instance]]:
    if arguments.per_group is not None and (arguments.files or not arguments.preset):
        raise InputError("--per-group is for a preset's own instances")
    if arguments.factories is not None and not arguments.files:
        raise InputError("--factories is for instances from files")
    if table_choices(arguments).about_cells and not arguments.files:
        raise InputError("the options for reading a table are for instances from files")
    if arguments.files or arguments.preset:
        campaign, instances = _described(arguments)
    elif os.path.lexists(Path(arguments.output, store.DEFINITION)) and not (
        arguments.algorithms or arguments.param
    ):
        folder = store.load_folder(arguments.output)
        campaign, instances = folder.campaign, folder.instances()
    else:
        raise InputError("name the instance files, or choose a study with --preset")
    if campaign.initial and arguments.budget_factor is not None:
        raise InputError("a study of initial solutions has no budget", "--budget-factor")
    given = {name: getattr(arguments, name) for name in ("runs", "budget_factor", "seed", "objective")}
    campaign = replace(campaign, **{name: value for name, value in given.items() if value is not None})
    if arguments.reference is not None:
        cases = with_references(campaign.cases, arguments.reference, campaign.objective)
        if lacking := [case.name for case in cases if case.reference is None]:
            print_note(f"there is no reference for {len(lacking):,} of the instances, such as {lacking[0]}")
        campaign = replace(campaign, cases=cases)
    return campaign, instances


def _described(arguments: argparse.Namespace) -> tuple[Campaign, list[Instance]]:
    preset = PRESETS.get(arguments.preset)
    algorithms = arguments.algorithms or (preset.algorithms if preset else None)
    if not algorithms:
        raise InputError(f"choose with --algorithms from {', '.join(ALGORITHMS)}")
    if len(dict(arguments.param)) < len(arguments.param):
        raise InputError("a parameter is given twice; list its values together, as in d=3,5", "--param")
    contenders = contenders_of_all(algorithms, {**(preset.grid if preset else {}), **dict(arguments.param)})
    if arguments.files:
        instances = [_instance(path, arguments) for text in arguments.files for path in _paths(text)]
    else:
        instances = paper_suite(arguments.per_group or int(PER_GROUP.default))
    runs = arguments.runs or (preset.runs if preset else int(RUNS.default))
    cases, initial = tuple(map(Case.of, instances)), bool(preset and preset.initial)
    return Campaign(cases=cases, contenders=contenders, runs=runs, initial=initial), instances


def _paths(text: str) -> list[str]:
    """The shells of Windows leave a pattern for the program to expand."""
    return [text] if os.path.lexists(text) else sorted(glob.glob(text)) or [text]  # noqa: PTH207


def _instance(path: str, arguments: argparse.Namespace) -> Instance:
    choices = table_choices(
        arguments, shared=len(arguments.files) > 1 or _paths(arguments.files[0]) != [path]
    )
    try:
        content = load(path, choices=choices, on_note=lambda note: print_note(f"{path}: {note}"))
    except SeveralInstancesError:
        cause = 'it holds several instances; give each a file with "dapfsp convert --pick N"'
        raise InputError(cause, path) from None
    return with_factories(content, arguments.factories).replace(name=name_from_text(Path(path).stem))


def _print_summary(folder: store.Folder) -> None:
    failed = [record for record in folder.records if record.error is not None]
    runs = f"{len(folder.records):,} of {folder.campaign.size:,} done"
    command = "report" if folder.complete else "bench -o"
    print_rows(
        [
            ("Runs", f"{runs}, of which {len(failed):,} failed" if failed else runs),
            ("Saved", folder.path),
            ("Next", f'dapfsp {command} "{folder.path}"'),
        ]
    )
    if failed:
        first = failed[0]
        print_note(
            f"the first failed run is {first.contender} on {first.instance} with seed {first.seed}: "
            f"{first.error}\n--retry-failed does the failed runs again."
        )


def _show_progress(line: ProgressLine, progress: Progress) -> None:
    filled = int(progress.fraction * _BAR)
    line.show(
        f"[{'#' * filled:.<{_BAR}}] {int(progress.fraction * 100)}%",
        f"{progress.done:,}/{progress.total:,} runs",
        "" if progress.seconds_left is None else f"{_duration(progress.seconds_left)} left",
        f"{progress.failed:,} failed" if progress.failed else "",
        _STAGES[progress.stage],
    )


def _duration(seconds: float) -> str:
    minutes, rest = divmod(round(seconds), 60)
    hours, minutes = divmod(minutes, 60)
    return f"{hours:,} h {minutes} min" if hours else f"{minutes} min {rest} s" if minutes else f"{rest} s"


def _items(text: str) -> list[str]:
    return [item.strip() for item in text.split(",")]


def _levels(text: str) -> tuple[str, list[object]]:
    name, equals, values = text.partition("=")
    if not equals:
        raise argparse.ArgumentTypeError(f'it must be NAME=VALUE or NAME=VALUE,VALUE, not "{text}"')
    return name.strip(), [as_number(value) for value in _items(values)]
