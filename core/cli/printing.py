"""What the commands print."""

from collections.abc import Iterable

from core.cli.streams import print_line
from core.model.instance import Instance
from core.model.kinds import Kind, count_of
from core.model.messages import Message, counted
from core.model.objectives import Objective, objectives_shown
from core.model.result import Result
from core.model.schedule import Schedule

Row = tuple[str, object]
OBJECTIVES = {objective: objective.label.lower() for objective in Objective}
_SIZES: tuple[Kind, ...] = ("job", "machine", "factory", "product")


def print_rows(rows: Iterable[Row]) -> None:
    for label, value in rows:
        print_line(f"{label + ':':<15} {value}")


def instance_row(instance: Instance) -> Row:
    size = ", ".join(count_of(instance.count(kind), kind) for kind in _SIZES)
    return "Instance", f"{instance.name} ({size})" if instance.name else size


def result_rows(result: Result) -> list[Row]:
    schedule, run = result.schedule, result.run
    rows: list[Row] = [
        instance_row(schedule.instance),
        ("Objective", result.objective.label.lower()),
        *(
            (each.label, schedule.value(each))
            for each in objectives_shown(schedule.instance, result.objective)
        ),
    ]
    if result.lower_bound is not None:
        rows.append(("Lower bound", result.lower_bound))
    if quality := guarantee(result):
        rows.append(("Quality", quality))
    if result.frozen:
        rows.append(("Frozen", f"the first {count_of(result.frozen, 'product')}"))
    if result.frozen_bound is not None:
        quality = frozen_guarantee(result)
        rows.append(
            ("Frozen bound", f"{result.frozen_bound} ({quality})" if quality else result.frozen_bound)
        )
    if run:
        effort = f"{iterations(run.iterations)} in {run.seconds:.2f} s"
        ending = f" ({run.ending})" if run.ending else ""
        rows.append(("Run", f"{run.algorithm}, seed {run.seed}, {effort}{ending}"))
    return rows


def solution_rows(schedule: Schedule) -> list[Row]:
    instance, solution = schedule.instance, schedule.solution
    rows: list[Row] = [
        ("Product order", ", ".join(instance.product_names[k] for k in solution.product_order))
    ]
    for name, jobs in zip(instance.factory_names, solution.factories, strict=True):
        rows.append((name, ", ".join(instance.job_names[job] for job in jobs) or "(no jobs)"))
    return rows


def iterations(number: int) -> Message:
    return counted(number, "{0:,} iteration", "{0:,} iterations")


def guarantee(result: Result) -> str:
    """How near to optimal the result is proven to be, or nothing if it has no bound."""
    gap = result.gap_percent
    if gap is None:
        return ""
    return f"at most {gap}% above optimal" if gap else "optimal"


def frozen_guarantee(result: Result) -> str:
    """The same, among the schedules that keep the frozen work."""
    gap = result.frozen_gap_percent
    if gap is None:
        return ""
    return f"{f'at most {gap}% above' if gap else 'this is'} the best that keeps the frozen work"
