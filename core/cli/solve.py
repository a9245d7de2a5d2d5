"""dapfsp solve"""

import argparse
import sys
from functools import partial

from core.cli.describe import Describe
from core.cli.options import add_option
from core.cli.printing import (
    Row,
    frozen_guarantee,
    guarantee,
    iterations,
    print_rows,
    result_rows,
    solution_rows,
)
from core.cli.source import add_source_options, instance_of, print_note, read_source
from core.cli.terminal import ProgressLine, signals_stop
from core.formats.filesystem.safe_io import same_file
from core.formats.loading import load_schedule
from core.formats.saving import check_can_export, export_schedule
from core.model.carry_over import carry_over
from core.model.clock import Moment
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.objectives import DEFAULT_OBJECTIVE, Objective
from core.model.result import Result
from core.solvers import driver
from core.solvers.catalog import ALGORITHMS, DEFAULT_ALGORITHM
from core.solvers.parameters import as_number
from core.solvers.progress import Control, Phase, Snapshot
from core.solvers.settings import ITERATIONS, LIMITS, PATIENCE, SEED, THREADS, TIME_LIMIT, Settings

SUMMARY = "Find a good schedule for an instance."


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.usage = "%(prog)s FILE [OPTIONS]"
    parser.add_argument("file", metavar="FILE", help="An instance, or a schedule to solve anew.")
    parser.add_argument(
        "-o",
        "--output",
        action="append",
        default=[],
        metavar="OUT",
        help="Save the schedule, in the format that the extension names. Repeatable. Default: print it.",
    )
    parser.add_argument(
        "--objective",
        choices=[objective.value for objective in Objective],
        metavar="NAME",
        help=f"One of %(choices)s. Default: {DEFAULT_OBJECTIVE}, or the initial schedule's.",
    )
    add_source_options(parser)
    parser.add_argument(
        "--initial", metavar="SCHEDULE", help="Continue from this schedule, and never end worse."
    )
    parser.add_argument(
        "--freeze", type=int, metavar="K", help="Keep its first K products. Default: as saved."
    )
    parser.add_argument("--now", metavar="MOMENT", help="Replan it from this date and time, or number.")
    search = parser.add_argument_group("algorithm")
    search.add_argument(
        "--algorithm",
        choices=ALGORITHMS,
        default=DEFAULT_ALGORITHM,
        metavar="NAME",
        help="Default: %(default)s.",
    )
    search.add_argument(
        "--describe",
        action=Describe,
        nargs="?",
        choices=ALGORITHMS,
        metavar="NAME",
        help="List the algorithms, or explain one's parameters.",
    )
    search.add_argument(
        "--param",
        action="append",
        default=[],
        type=_assignment,
        metavar="NAME=VALUE",
        help="Set one of those parameters. Repeatable.",
    )
    add_option(search, SEED, "N", summary="Starts the random choices.")
    add_option(search, THREADS, "N", summary="How many searches run at once.")
    limits = parser.add_argument_group(
        "limits",
        "The first one met ends the run. With none, it gets 20 ms for each job and machine. "
        "Ctrl-C ends it early and keeps the best schedule so far.",
    )
    for limit, metavar, summary in (
        (TIME_LIMIT, "SECONDS", "Stop after this long. Compiling does not count."),
        (ITERATIONS, "N", "Stop after this many iterations on each thread."),
        (PATIENCE, "SECONDS", "Stop after this long without a better schedule."),
    ):
        add_option(limits, limit, metavar, optional=True, summary=summary)


def run(arguments: argparse.Namespace) -> int:
    initial = _initial(arguments)
    settings = Settings(
        algorithm=arguments.algorithm,
        objective=arguments.objective or (initial.objective if initial else DEFAULT_OBJECTIVE),
        parameters=dict(arguments.param),
        **{parameter.name: getattr(arguments, parameter.name) for parameter in (*LIMITS, SEED, THREADS)},
    )
    instance = _instance(arguments)
    initial = initial and _carried(initial, instance, arguments.initial, _now(arguments, instance))
    if not arguments.objective:
        _hint_at_objectives(instance, settings.objective)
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
        if arguments.now is not None:
            raise InputError("it needs --initial, the schedule that has been followed so far", "--now")
        return None
    initial = load_schedule(arguments.initial, on_note=print_note)
    try:
        return initial if arguments.freeze is None else initial.with_frozen(arguments.freeze)
    except InputError as error:
        raise error.within("--freeze") from None


def _now(arguments: argparse.Namespace, instance: Instance) -> Moment | None:
    try:
        return None if arguments.now is None else instance.clock.checked(arguments.now.strip())
    except InputError as error:
        raise error.within("--now") from None


def _hint_at_objectives(instance: Instance, chosen: Objective) -> None:
    for other in Objective:
        field = other.definition.needs
        if field and instance.uses(field) and field not in chosen.definition.reads:
            print_note(
                f"the instance has {field.label}, which the objective {chosen} ignores; "
                f"to plan for them, add --objective {other}."
            )


def _carried(initial: Result, instance: Instance, path: str, now: Moment | None) -> Result:
    try:
        carried = carry_over(initial.schedule, instance, initial.frozen, now=now)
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
            iterations(snapshot.iterations),
            "(Ctrl-C stops and keeps the best)",
        )


def _assignment(text: str) -> tuple[str, object]:
    name, equals, value = text.partition("=")
    if not equals:
        raise argparse.ArgumentTypeError(f'it must be NAME=VALUE, not "{text}"')
    return name.strip(), as_number(value)
