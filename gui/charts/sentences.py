"""A schedule's values, a critical path and a move, in words."""

from PySide6.QtCore import QCoreApplication

from core.analysis.critical_path import CriticalPath
from core.editing.moves import JobMove, Move, Place
from core.model.instance import Instance
from core.model.objectives import Objective, objectives_shown
from core.model.schedule import Schedule
from core.model.times import from_ticks
from gui.text.display import number_text
from gui.text.language import core_text


def time_text(instance: Instance, ticks: int) -> str:
    """Ticks in the instance's unit, as in "1,250 min"."""
    return f"{number_text(from_ticks(int(ticks), instance.scale))} {instance.time_unit}".rstrip()


def with_unit(name: str, instance: Instance) -> str:
    """An axis's name."""
    return f"{name} ({instance.time_unit})" if instance.time_unit else name


def objective_name(objective: Objective) -> str:
    """Its label in the window's language."""
    return core_text(objective.label)


def values_text(schedule: Schedule, chosen: Objective | None = None) -> str:
    """The schedule's value under each objective that is worth showing."""
    instance = schedule.instance
    return "  ·  ".join(
        f"{objective_name(objective)} {time_text(instance, schedule.value_ticks(objective))}"
        for objective in objectives_shown(instance, chosen)
    )


def path_text(schedule: Schedule, path: CriticalPath) -> str:
    """When the last product of the path finishes, and what it waited for."""
    instance, first, product = schedule.instance, path.products[0], path.products[-1]
    if first == product:
        finish = QCoreApplication.translate("Sentences", "{product} finishes at {finish}.")
        waited = QCoreApplication.translate(
            "Sentences", "Assembly waited {waited} for {job}, which left {machine} in {factory} at {arrival}."
        )
    else:
        finish = QCoreApplication.translate(
            "Sentences", "{product} finishes at {finish}, after {queued} in the queue for assembly."
        )
        waited = QCoreApplication.translate(
            "Sentences",
            "The station has been busy since it waited {waited} for {job} of {first}, "
            "which left {machine} in {factory} at {arrival}.",
        )
    if not path.waited:
        waited = QCoreApplication.translate(
            "Sentences", "Assembly of {first} began just as {job} left {machine} in {factory} at {arrival}."
        )
    if not instance.assembly_times.any() and first == product:
        waited = QCoreApplication.translate(
            "Sentences", "{job} left {machine} in {factory} at {arrival}, the last of its work."
        )
    return f"{finish} {waited}".format(
        product=instance.product_names[product],
        first=instance.product_names[first],
        job=instance.job_names[path.job],
        machine=instance.machine_names[path.stretches[-1].machine],
        factory=instance.factory_names[path.factory],
        finish=time_text(instance, schedule.assembly_end[product]),
        queued=time_text(instance, schedule.assembly_start[product] - schedule.ready[product]),
        waited=time_text(instance, path.waited),
        arrival=time_text(instance, path.arrival),
    )


def moved_name(move: Move) -> str:
    """The name of the job or product that is moved."""
    instance = move.schedule.instance
    return instance.job_names[move.job] if isinstance(move, JobMove) else instance.product_names[move.product]


def place_text(move: Move, place: Place) -> str:
    """Where a drop at `place` would put it."""
    instance, (factory, position) = move.schedule.instance, place
    names = instance.product_names if factory is None else instance.job_names
    if place == move.home:
        text = QCoreApplication.translate("Sentences", "{moved} stays where it is.")
    elif factory is None and position:
        text = QCoreApplication.translate("Sentences", "{moved} is assembled after {ahead}.")
    elif factory is None:
        text = QCoreApplication.translate("Sentences", "{moved} is assembled first.")
    elif position:
        text = QCoreApplication.translate("Sentences", "{moved} goes after {ahead} in {factory}.")
    else:
        text = QCoreApplication.translate("Sentences", "{moved} goes first in {factory}.")
    return text.format(
        moved=moved_name(move),
        ahead=names[move.others(factory)[position - 1]] if position else "",
        factory="" if factory is None else instance.factory_names[factory],
    )


def change_text(objective: Objective, before: Schedule, after: Schedule) -> str:
    """The objective's value after a move, with the difference."""
    instance, value = after.instance, after.value_ticks(objective)
    change = value - before.value_ticks(objective)
    difference = QCoreApplication.translate("Sentences", "no change")
    if change:
        difference = ("+" if change > 0 else "−") + number_text(from_ticks(abs(change), instance.scale))
    return f"{objective_name(objective)} {time_text(instance, value)} ({difference})"
