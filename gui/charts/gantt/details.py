"""What a tooltip says about a bar or a row."""

from html import escape

from PySide6.QtCore import QCoreApplication

from core.model.instance import Instance
from gui.charts.gantt.geometry import Assembly, Bar, GanttGeometry
from gui.charts.sentences import time_text
from gui.text.display import number_text


def bar_details(geometry: GanttGeometry, bar: Bar) -> str:
    """A bar's name, place and times, as HTML."""
    schedule, instance = geometry.schedule, geometry.schedule.instance

    def time(ticks: int) -> str:
        return time_text(instance, ticks)

    start, end = geometry.times_of(bar)
    if isinstance(bar, Assembly):
        title = instance.product_names[bar.product]
        jobs = int((instance.product_of == bar.product).sum())
        facts = [
            (QCoreApplication.translate("GanttDetails", "Jobs"), number_text(jobs)),
            (QCoreApplication.translate("GanttDetails", "Ready"), time(int(schedule.ready[bar.product]))),
        ]
    else:
        title = instance.job_names[bar.job]
        product = instance.product_names[instance.product_of[bar.job]]
        facts = [
            (QCoreApplication.translate("GanttDetails", "Product"), product),
            *_place_facts(instance, int(schedule.factory_of[bar.job]), bar.machine),
        ]
    facts += [
        (QCoreApplication.translate("GanttDetails", "Start"), time(start)),
        (QCoreApplication.translate("GanttDetails", "End"), time(end)),
        (QCoreApplication.translate("GanttDetails", "Duration"), time(end - start)),
    ]
    if geometry.is_frozen(bar):
        title = QCoreApplication.translate("GanttDetails", "{0} (frozen)").format(title)
    return f"<b>{escape(title)}</b>{_table(facts)}"


def row_details(instance: Instance, factory: int, machine: int) -> str:
    """A row's factory and machine, as HTML."""
    return _table(_place_facts(instance, factory, machine))


def _place_facts(instance: Instance, factory: int, machine: int) -> list[tuple[str, str]]:
    return [
        (QCoreApplication.translate("GanttDetails", "Factory"), instance.factory_names[factory]),
        (QCoreApplication.translate("GanttDetails", "Machine"), instance.machine_names[machine]),
    ]


def _table(facts: list[tuple[str, str]]) -> str:
    rows = (f"<tr><td>{escape(name)}&nbsp;&nbsp;</td><td>{escape(value)}</td></tr>" for name, value in facts)
    return f"<table>{''.join(rows)}</table>"
