"""A schedule's values, a critical path and a move, in words."""

from PySide6.QtCore import QCoreApplication

from core.analysis.critical_path import CriticalPath
from core.analysis.lateness import duration_text, lateness
from core.analysis.time_words import moment_words
from core.editing.moves import JobMove, Move, Place
from core.model.fields import NO_ROW
from core.model.instance import Instance
from core.model.messages import listed
from core.model.objectives import Objective, objectives_shown
from core.model.schedule import Schedule
from core.model.times import from_ticks
from gui.text.display import number_text
from gui.text.language import core_text


def time_text(instance: Instance, ticks: int) -> str:
    """Ticks in the instance's unit, as in "1,250 min"."""
    return f"{number_text(from_ticks(int(ticks), instance.scale))} {instance.time_unit}".rstrip()


def moment_text(instance: Instance, ticks: int) -> str:
    """A date and a time, or without a clock the same as `time_text`."""
    return core_text(moment_words(instance, int(ticks)))


def headline_text(schedule: Schedule) -> str:
    """How many orders are late. Empty where there are no due dates."""
    if (late := lateness(schedule)) is None:
        return ""
    if not late.late:
        return QCoreApplication.translate("Sentences", "Every order is on time")
    text = QCoreApplication.translate("Sentences", "{0:,} of {1:,} orders late, the worst by {2}")
    if schedule.instance.products == 1:
        text = QCoreApplication.translate("Sentences", "The order is late by {2}")
    elif len(late.late) == 1:
        text = QCoreApplication.translate("Sentences", "{0:,} of {1:,} orders late, by {2}")
    by = core_text(duration_text(schedule.instance, late.worst))
    return text.format(len(late.late), schedule.instance.products, by)


def with_unit(name: str, instance: Instance) -> str:
    """An axis's name."""
    return f"{name} ({instance.time_unit})" if instance.time_unit else name


def objective_name(objective: Objective) -> str:
    """Its label in the window's language."""
    return core_text(objective.label)


def values_text(schedule: Schedule, chosen: Objective | None = None) -> str:
    """The schedule's value under each objective that is worth showing."""
    instance = schedule.instance
    # Beside the headline there is room for one.
    shown = [chosen] if chosen and instance.uses(Instance.due) else objectives_shown(instance, chosen)
    return "  ·  ".join(
        f"{objective_name(objective)} {time_text(instance, schedule.value_ticks(objective))}"
        for objective in shown
    )


def path_text(schedule: Schedule, path: CriticalPath) -> str:
    """When the path's product finishes, and which job held assembly up. For the classic shop's timing."""
    assert path.factory is not None
    instance, first, product = schedule.instance, path.assemblies[0].items[0], path.product
    before = schedule.product_before[first]
    idle = schedule.ready[first] - (0 if before == NO_ROW else schedule.assembly_end[before])
    if first == product:
        finish = QCoreApplication.translate("Sentences", "{product} finishes at {finish}.")
        cause = QCoreApplication.translate(
            "Sentences",
            "The station stood idle for {idle}, until {job} left {machine} in {factory} at {arrival}.",
        )
    else:
        finish = QCoreApplication.translate(
            "Sentences", "{product} finishes at {finish}, after a wait of {wait} for the station."
        )
        cause = QCoreApplication.translate(
            "Sentences",
            "The station has been busy since {job} of {first} left {machine} in {factory} at {arrival}.",
        )
    if not idle:
        cause = QCoreApplication.translate(
            "Sentences", "Assembly of {first} began just as {job} left {machine} in {factory} at {arrival}."
        )
    if not instance.assembly_times.any() and first == product:
        cause = QCoreApplication.translate(
            "Sentences", "{job} left {machine} in {factory} at {arrival}, the last of its work."
        )
    return f"{finish} {cause}".format(
        product=instance.product_names[product],
        first=instance.product_names[first],
        job=instance.job_names[path.job],
        machine=instance.machine_names[path.stretches[-1].resource],
        factory=instance.factory_names[path.factory],
        finish=time_text(instance, schedule.assembly_end[product]),
        wait=time_text(instance, schedule.assembly_start[product] - schedule.ready[product]),
        idle=time_text(instance, idle),
        arrival=time_text(instance, path.stretches[-1].end),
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
    """The objective's value after a move, with the difference; and with due dates, how many are then late."""
    instance, value = after.instance, after.value_ticks(objective)
    change = value - before.value_ticks(objective)
    difference = QCoreApplication.translate("Sentences", "no change")
    if change:
        difference = ("+" if change > 0 else "−") + number_text(from_ticks(abs(change), instance.scale))
    text = f"{objective_name(objective)} {time_text(instance, value)} ({difference})"
    if not instance.uses(Instance.due):
        return text
    now, was = (int((each.tardiness > 0).sum()) for each in (after, before))
    late = QCoreApplication.translate("Sentences", "{0:,} late")
    if now != was:
        late = QCoreApplication.translate("Sentences", "{0:,} late (was {1:,})")
    return f"{late.format(now, was)}  ·  {text}"


def late_change_text(before: Schedule, after: Schedule) -> str:
    """The products that a move makes late, and those that it saves. Empty if there are none."""
    names, was, now = after.instance.product_names, before.tardiness > 0, after.tardiness > 0
    return " ".join(
        text.format(core_text(listed([names[k] for k in changed.nonzero()[0]], 3)))
        for text, changed in (
            (QCoreApplication.translate("Sentences", "Becomes late: {0}."), now & ~was),
            (QCoreApplication.translate("Sentences", "No longer late: {0}."), was & ~now),
        )
        if changed.any()
    )
