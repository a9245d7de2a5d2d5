"""What the commands print."""

from collections.abc import Iterable
from itertools import islice

from core.analysis.lateness import earliest_text, lateness
from core.bounds.earliest import never_on_time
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
_WIDTH = 15
_MOST_LATE = 5
_MOST_NEVER_ON_TIME = 20


def print_rows(rows: Iterable[Row]) -> None:
    """A row without a label continues the one above."""
    rows = list(rows)
    shown = {label for label, _ in rows}
    width = max([_WIDTH, *(len(each.label) + 1 for each in Objective if each.label in shown)])
    for label, value in rows:
        print_line(f"{label and label + ':':<{width}} {value}")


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
    if schedule.started:
        instance = schedule.instance
        rows.append(("Replanned from", instance.clock.text_at(schedule.started.now, instance.scale)))
    if result.frozen:
        rows.append(("Frozen", f"the first {count_of(result.frozen, 'product')}"))
    if result.frozen_bound is not None:
        quality = frozen_guarantee(result)
        label = "Frozen bound" if result.frozen else "Replan bound"
        rows.append((label, f"{result.frozen_bound} ({quality})" if quality else result.frozen_bound))
    if run:
        effort = f"{iterations(run.iterations)} in {run.seconds:.2f} s"
        ending = f" ({result.ending_label})" if run.ending else ""
        rows.append(("Run", f"{run.algorithm}, seed {run.seed}, {effort}{ending}"))
    return rows + _date_rows(schedule)


def _date_rows(schedule: Schedule) -> list[Row]:
    instance = schedule.instance
    rows: list[Row] = []
    if instance.start:
        rows.append(("Finished", instance.clock.text_at(int(schedule.assembly_end.max()), instance.scale)))
    if found := lateness(schedule):
        rows.append(("Due dates", found.headline))
        rows += _continued(map(found.about, found.late), len(found.late), _MOST_LATE)
    if found and found.late and (hopeless := never_on_time(instance, schedule.past)):
        why = "whatever is planned from now on" if schedule.past else "even with nothing else in the shop"
        count = f"{count_of(len(hopeless), 'product')}, {why}"
        texts = (earliest_text(instance, *each) for each in hopeless.items())
        rows += [("Never on time", count), *_continued(texts, len(hopeless), _MOST_NEVER_ON_TIME)]
    return rows


def _continued(texts: Iterable[str], count: int, most: int) -> list[Row]:
    more = [f"and {count - most:,} more"] if count > most else []
    return [("", f"  {text}") for text in (*islice(texts, most), *more)]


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
    """The same, among the schedules that keep the frozen or started work."""
    gap = result.frozen_gap_percent
    if gap is None:
        return ""
    return f"{f'at most {gap}% above' if gap else 'this is'} the best that keeps {result.kept_work}"
