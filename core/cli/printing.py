"""What the commands print."""

from collections.abc import Iterable

from core.cli.streams import print_line
from core.model.instance import Instance
from core.model.objectives import Objective
from core.model.phrases import counted
from core.model.result import Result
from core.model.schedule import Schedule

Row = tuple[str, object]
OBJECTIVES = {Objective.FLOWTIME: "total flowtime", Objective.MAKESPAN: "makespan"}


def print_rows(rows: Iterable[Row]) -> None:
    for label, value in rows:
        print_line(f"{label + ':':<15} {value}")


def instance_row(instance: Instance) -> Row:
    size = (
        f"{counted(instance.jobs, 'job')}, {counted(instance.machines, 'machine')}, "
        f"{counted(instance.factories, 'factory', 'factories')}, {counted(instance.products, 'product')}"
    )
    return "Instance", f"{instance.name} ({size})" if instance.name else size


def result_rows(result: Result) -> list[Row]:
    schedule, run = result.schedule, result.run
    rows: list[Row] = [
        instance_row(schedule.instance),
        ("Objective", OBJECTIVES[result.objective]),
        ("Total flowtime", schedule.total_flowtime),
        ("Makespan", schedule.makespan),
    ]
    if result.lower_bound is not None:
        rows.append(("Lower bound", result.lower_bound))
    if quality := guarantee(result):
        rows.append(("Quality", quality))
    if result.frozen:
        rows.append(("Frozen", f"the first {counted(result.frozen, 'product')}"))
    if result.frozen_bound is not None:
        quality = frozen_guarantee(result)
        rows.append(
            ("Frozen bound", f"{result.frozen_bound} ({quality})" if quality else result.frozen_bound)
        )
    if run:
        effort = f"{counted(run.iterations, 'iteration')} in {run.seconds:.2f} s"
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


def guarantee(result: Result) -> str:
    gap = result.gap_percent
    if gap is None:
        return ""
    return f"at most {gap}% above optimal" if gap else "optimal"


def frozen_guarantee(result: Result) -> str:
    gap = result.frozen_gap_percent
    if gap is None:
        return ""
    return f"{f'at most {gap}% above' if gap else 'this is'} the best that keeps the frozen work"
