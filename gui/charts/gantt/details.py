"""What a tooltip says about a bar, a due mark, a row or a spot without work."""

from collections.abc import Iterator, Sequence
from html import escape

import numpy as np
from PySide6.QtCore import QCoreApplication

from core.analysis.explanation import due_status
from core.analysis.time_words import due_words, duration_words
from core.model.instance import Instance
from core.model.schedule import Schedule
from gui.charts.gantt.geometry import Assembly, Bar, GanttGeometry, Operation, Spot
from gui.charts.sentences import moment_text
from gui.text.display import number_text
from gui.text.language import core_text

Fact = tuple[str, str]
_MOST_DUE = 8


def bar_details(geometry: GanttGeometry, bar: Bar) -> str:
    """A bar's name, place and times, as HTML."""
    schedule, instance = geometry.schedule, geometry.schedule.instance
    (start, end), product = geometry.times_of(bar), geometry.product_of(bar)
    labels = dict(instance.product_labels[product] or {})
    if isinstance(bar, Assembly):
        title, facts = instance.product_names[product], list(_assembly_facts(schedule, product))
        work = int(instance.assembly_ticks[product])
    else:
        title, facts = instance.job_names[bar.job], list(_operation_facts(schedule, bar))
        work = int(schedule.work[bar.job, bar.machine])
        labels |= instance.job_labels[bar.job] or {}
    facts += _span_facts(instance, start, end)
    facts.append((QCoreApplication.translate("GanttDetails", "Duration"), _duration(instance, work)))
    if paused := end - start - work:
        facts.append((QCoreApplication.translate("GanttDetails", "Paused for"), _duration(instance, paused)))
    if instance.due[product] is not None:
        facts.append((QCoreApplication.translate("GanttDetails", "Due"), _due(schedule, product)))
    if geometry.has_started(bar):
        title = QCoreApplication.translate("GanttDetails", "{0} (started)").format(title)
    elif geometry.is_frozen(bar):
        title = QCoreApplication.translate("GanttDetails", "{0} (frozen)").format(title)
    return _titled(title, [*facts, *labels.items()])


def due_details(schedule: Schedule, products: Sequence[int]) -> str:
    """The due dates of the products whose marks lie together, as HTML."""
    facts = [(schedule.instance.product_names[k], _due(schedule, k)) for k in products[:_MOST_DUE]]
    if (more := len(products) - _MOST_DUE) > 0:
        facts.append(("", QCoreApplication.translate("GanttDetails", "and {0:,} more").format(more)))
    return _titled(QCoreApplication.translate("GanttDetails", "Due"), facts)


def spot_details(geometry: GanttGeometry, spot: Spot) -> str:
    """The downtime, closed time or changeover at a spot, as HTML. Empty where a row is only idle."""
    schedule, instance = geometry.schedule, geometry.schedule.instance
    (factory, machine), time = spot
    for begin, end in geometry.downtime_of(spot.resource).tolist():
        if begin <= time < end:
            return _titled(
                QCoreApplication.translate("GanttDetails", "Downtime"), _span_facts(instance, begin, end)
            )
    hours = geometry.hours_of(spot.resource)
    if (opens := int(hours.resumed(hours.worked(np.array([time])))[0])) > time:
        facts = [(QCoreApplication.translate("GanttDetails", "Opens"), moment_text(instance, opens))]
        return _titled(QCoreApplication.translate("GanttDetails", "Closed"), facts)
    if factory is None or not instance.changeovers[machine]:
        return ""
    begins, ends = (each[:, machine] for each in schedule.changeover_span)
    if not len(jobs := np.flatnonzero((schedule.factory_of == factory) & (begins <= time) & (time < ends))):
        return ""
    job = int(jobs[0])
    facts = [
        (QCoreApplication.translate("GanttDetails", "For"), instance.job_names[job]),
        (QCoreApplication.translate("GanttDetails", "Family"), instance.job_families[job] or ""),
        *_span_facts(instance, begins[job], ends[job]),
        (
            QCoreApplication.translate("GanttDetails", "Duration"),
            _duration(instance, schedule.changeover[job, machine]),
        ),
    ]
    return _titled(QCoreApplication.translate("GanttDetails", "Changeover"), facts)


def row_details(instance: Instance, factory: int, machine: int) -> str:
    """A row's factory and machine, as HTML."""
    return _table(_place_facts(instance, factory, machine))


def _assembly_facts(schedule: Schedule, product: int) -> Iterator[Fact]:
    instance = schedule.instance
    yield (
        QCoreApplication.translate("GanttDetails", "Jobs"),
        number_text(int((instance.product_of == product).sum())),
    )
    if (quantity := int(instance.product_quantities[product])) > 1:
        yield QCoreApplication.translate("GanttDetails", "Quantity"), number_text(quantity)
    if instance.stations > 1:
        yield QCoreApplication.translate("GanttDetails", "Station"), str(schedule.station_of[product] + 1)
    yield QCoreApplication.translate("GanttDetails", "Ready"), moment_text(instance, schedule.ready[product])


def _operation_facts(schedule: Schedule, bar: Operation) -> Iterator[Fact]:
    instance, job = schedule.instance, bar.job
    factory = int(schedule.factory_of[job])
    yield (
        QCoreApplication.translate("GanttDetails", "Product"),
        instance.product_names[instance.product_of[job]],
    )
    yield from _place_facts(instance, factory, bar.machine)
    if (quantity := int(instance.job_quantities[job])) > 1:
        yield QCoreApplication.translate("GanttDetails", "Quantity"), number_text(quantity)
    if family := instance.job_families[job]:
        yield QCoreApplication.translate("GanttDetails", "Family"), family
    if release := int(instance.rules.releases[job]):
        yield QCoreApplication.translate("GanttDetails", "Released"), moment_text(instance, release)
    if instance.rules.transport[factory]:
        arrival = moment_text(instance, schedule.arrival[job])
        yield QCoreApplication.translate("GanttDetails", "Reaches assembly"), arrival


def _place_facts(instance: Instance, factory: int, machine: int) -> list[Fact]:
    return [
        (QCoreApplication.translate("GanttDetails", "Factory"), instance.factory_names[factory]),
        (QCoreApplication.translate("GanttDetails", "Machine"), instance.machine_names[machine]),
    ]


def _span_facts(instance: Instance, start: int, end: int) -> list[Fact]:
    return [
        (QCoreApplication.translate("GanttDetails", "Start"), moment_text(instance, start)),
        (QCoreApplication.translate("GanttDetails", "End"), moment_text(instance, end)),
    ]


def _duration(instance: Instance, ticks: int) -> str:
    return core_text(duration_words(instance, ticks))


def _due(schedule: Schedule, product: int) -> str:
    return f"{core_text(due_words(schedule.instance, product))} ({core_text(due_status(schedule, product))})"


def _titled(title: str, facts: list[Fact]) -> str:
    return f"<b>{escape(title)}</b>{_table(facts)}"


def _table(facts: list[Fact]) -> str:
    rows = (f"<tr><td>{escape(name)}&nbsp;&nbsp;</td><td>{escape(value)}</td></tr>" for name, value in facts)
    return f"<table style='white-space: pre'>{''.join(rows)}</table>"
