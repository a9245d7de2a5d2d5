"""dapfsp solve"""

import argparse
import sys
from functools import partial

from core.cli.options import add_option
from core.cli.printing import Row, frozen_guarantee, guarantee, print_rows, result_rows, solution_rows
from core.cli.source import add_source_options, instance_of, print_note, read_source
from core.cli.terminal import ProgressLine, signals_stop
from core.formats.filesystem.safe_io import same_file
from core.formats.loading import load_schedule
from core.formats.saving import check_can_export, export_schedule
from core.model.carry_over import carry_over
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.objectives import Objective
from core.model.phrases import counted
from core.model.result import Result
from core.solvers import driver
from core.solvers.catalog import ALGORITHMS, DEFAULT_ALGORITHM
from core.solvers.parameters import as_number
from core.solvers.progress import Control, Phase, Snapshot
from core.solvers.settings import ITERATIONS, LIMITS, SEED, THREADS, Settings

SUMMARY = "Find a good schedule for an instance."


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file", metavar="FILE", help="An instance, or a schedule whose instance to solve anew."
    )
    parser.add_argument(
        "-o",
        "--output",
        action="append",
        default=[],
        metavar="OUT",
        help="Where to save the schedule: .json to open it again, .xlsx for a workbook, or .csv for its "
        "operations. Repeat the option for more than one. Without it, the schedule is printed.",
    )
    parser.add_argument(
        "--algorithm", choices=ALGORITHMS, default=DEFAULT_ALGORITHM, help="Default: %(default)s."
    )
    parser.add_argument(
        "--objective",
        choices=[objective.value for objective in Objective],
        help="What to minimise. Default: flowtime, or what the initial schedule was made for.",
    )
    add_source_options(parser)
    add_option(parser, SEED, "N")
    add_option(parser, THREADS, "N")
    steering = parser.add_argument_group("continuing from a schedule")
    steering.add_argument(
        "--initial",
        metavar="SCHEDULE",
        help="Start from this saved schedule, and never end worse. If the instance has changed since, the "
        "schedule is carried over by name.",
    )
    steering.add_argument(
        "--freeze",
        type=int,
        metavar="K",
        help="Keep the factories, order and times of its first K products. Default: those saved as frozen.",
    )
    limits = parser.add_argument_group(
        "limits",
        "The run ends at the first limit that it meets. With none, it gets 20 ms for each job and machine. "
        "Ctrl-C ends it early and keeps the best schedule so far.",
    )
    for limit in LIMITS:
        add_option(limits, limit, "N" if limit is ITERATIONS else "SECONDS", optional=True)
    own = parser.add_argument_group("the algorithm's own parameters")
    own.add_argument(
        "--param", action="append", default=[], type=_assignment, metavar="NAME=VALUE", help=_parameter_help()
    )


def run(arguments: argparse.Namespace) -> int:
    initial = _initial(arguments)
    settings = Settings(
        algorithm=arguments.algorithm,
        objective=arguments.objective or (initial.objective if initial else Objective.FLOWTIME),
        parameters=dict(arguments.param),
        **{parameter.name: getattr(arguments, parameter.name) for parameter in (*LIMITS, SEED, THREADS)},
    )
    instance = _instance(arguments)
    initial = initial and _carried(initial, instance, arguments.initial)
    control = Control()
    with signals_stop(control):
        result = _solve(instance, settings, initial, control)
        _save_and_print(result, arguments.output)
    return 0


def _save_and_print(result: Result, outputs: list[str]) -> None:
    """Saving comes first, so that a closed pipe cannot cost a file. With none saved, print the solution."""
    saved: list[Row] = []
    failures = []
    try:
        for output in outputs:
            try:
                export_schedule(result, output)
                saved.append(("Saved", output))
            except InputError as error:
                failures.append(str(error))
    finally:
        print_rows(result_rows(result) + (saved or solution_rows(result.schedule)))
    if failures:
        raise InputError("\n".join(failures))


def _instance(arguments: argparse.Namespace) -> Instance:
    """The instance to solve, once it is sure that the result has somewhere to go."""
    content = read_source(arguments)
    for output in arguments.output:
        check_can_export(output)
        if isinstance(content, Instance) and same_file(arguments.file, output):
            raise InputError("the schedule would replace the instance; choose another name", output)
    return instance_of(content, arguments)


def _initial(arguments: argparse.Namespace) -> Result | None:
    if arguments.initial is None:
        if arguments.freeze is not None:
            raise InputError("it needs --initial, the schedule whose products to freeze", "--freeze")
        return None
    initial = load_schedule(arguments.initial, on_note=print_note)
    try:
        return initial if arguments.freeze is None else initial.with_frozen(arguments.freeze)
    except InputError as error:
        raise error.within("--freeze") from None


def _carried(initial: Result, instance: Instance, path: str) -> Result:
    try:
        carried = carry_over(initial.schedule, instance, initial.frozen)
    except InputError as error:
        raise error.within(path) from None
    if carried.changes:
        print_note(f"{path} was carried over to the changed instance: {carried.changes}.")
    for note in carried.frozen_notes:
        print_note(note)
    return Result(carried.schedule, initial.objective, frozen=carried.frozen)


def _solve(instance: Instance, settings: Settings, initial: Result | None, control: Control) -> Result:
    line = ProgressLine(sys.stderr)
    try:
        return driver.solve(
            instance, settings, initial=initial, on_progress=partial(_show_progress, line), control=control
        )
    finally:
        line.clear()


def _show_progress(line: ProgressLine, snapshot: Snapshot) -> None:
    if snapshot.phase is Phase.COMPILING:
        line.show("Preparing the solver; the first time takes longest")
    else:
        line.show(
            f"{snapshot.fraction:4.0%}  {snapshot.seconds:.1f} s  best {snapshot.best.value}",
            frozen_guarantee(snapshot.best) or guarantee(snapshot.best),
            counted(snapshot.iterations, "iteration"),
            "(Ctrl-C stops and keeps the best)",
        )


def _assignment(text: str) -> tuple[str, object]:
    name, equals, value = text.partition("=")
    if not equals:
        raise argparse.ArgumentTypeError(f'it must be NAME=VALUE, not "{text}"')
    return name.strip(), as_number(value)


def _parameter_help() -> str:
    sentences = ["Set one; repeat the option for more."]
    for algorithm in ALGORITHMS.values():
        if algorithm.parameters:
            sentences.append(f"For {algorithm.name}:")
            sentences += [f"{p.name} (default {p.default}). {p.help}" for p in algorithm.parameters]
    return " ".join(sentences).replace("%", "%%")
