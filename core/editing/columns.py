"""The columns of the editor's tables, which follow from the fields' declarations.

A new field gets a column by itself if `_FORMS` knows its kind of values. `_TITLES` gives it a short title.
"""

from collections.abc import Iterator, Sequence
from datetime import date
from enum import Enum, auto
from typing import Any, NamedTuple

import numpy as np

from core.editing.features import LABELS, OPTIONAL, Shown
from core.model.calendars import CalendarName, Moments, Start
from core.model.clock import Moment, moment_text
from core.model.fields import Field
from core.model.instance import NAMES, Instance
from core.model.kinds import Kind
from core.model.messages import Message
from core.model.plant_values import Changeovers, Count, Eligible, Factors, FamilyNames, Switch, WholeNumbers
from core.model.times import FINEST_SCALE, format_ticks
from core.model.values import Entries, Times

SKIPPED = "–"
YES, NO, MATRIX = Message("Yes"), Message("No"), Message("Matrix")


class Form(Enum):
    """How a cell's text is read."""

    NAME = auto()  # The row's own. No two are alike.
    TEXT = auto()
    TIME = auto()  # Or another number with up to three decimals.
    COUNT = auto()
    MOMENT = auto()  # A date, or a number of time units.
    DATE = auto()
    DAYS = auto()  # A list of dates.
    SWITCH = auto()
    DERIVED = auto()  # A number that is worked out from other cells.


class Column(NamedTuple):
    """`part` is a machine's number or a label's heading. `empty` says what an empty cell stands for."""

    title: str
    form: Form
    field: Field[Any] | None = None
    part: Any = None
    empty: str = ""


# The first that fits counts.
_FORMS: tuple[tuple[Any, Form], ...] = (
    (Times | Factors | Changeovers, Form.TIME),
    (WholeNumbers | Count, Form.COUNT),
    (Moments, Form.MOMENT),
    (Start, Form.DATE),
    (Switch, Form.SWITCH),
    (Entries, Form.TEXT),
)
# In the columns' order. {0} is a machine's name.
_TITLES: dict[Field[Any], Message] = {
    Instance.due: Message("Due"),
    Instance.weights: Message("Weight"),
    Instance.product_quantities: Message("Quantity"),
    Instance.job_quantities: Message("Quantity"),
    Instance.job_families: Message("Family"),
    Instance.releases: Message("Release"),
    Instance.job_factories: Message("Made in"),
    Instance.setup_times: Message("{0} set-up", ""),
    Instance.changeovers: Message("Changeover"),
    Instance.factory_calendars: Message("Calendar"),
    Instance.transport: Message("Transport"),
    Instance.time_factors: Message("{0} factor", ""),
    Instance.start: Message("Start date and time"),
    Instance.stations: Message("Assembly stations"),
    Instance.assembly_calendar: Message("Assembly calendar"),
    Instance.interleave: Message("Interleave products"),
}
_EMPTY: dict[type, Message] = {CalendarName: Message("Always open"), Eligible: Message("Any factory")}
# What a title alone does not tell.
HINTS: dict[Field[Any] | None, Message] = {
    Instance.times: Message("The time for one piece. Type a dash if the job skips this machine."),
    Instance.assembly_times: Message("The time to assemble one piece."),
    Instance.due: Message("When it should be finished. A date alone means the end of that day."),
    Instance.weights: Message("How much it counts in tardiness and flowtime, from 0 to 1,000."),
    Instance.releases: Message("The job cannot start before this."),
    Instance.job_families: Message("A machine needs a changeover between jobs of different families."),
    Instance.job_factories: Message("The factories that can make it, with commas between."),
    Instance.setup_times: Message("Added once, whatever the quantity."),
    Instance.transport: Message("The time from a job’s last machine to the assembly."),
    Instance.time_factors: Message("1.25 takes a quarter longer, and 0.5 half as long."),
    Instance.start: Message("When the plan begins. Due dates and other dates stay when it moves."),
    Instance.interleave: Message("Whether factories may mix the jobs of different products, in any order."),
}
# Each of these has a table of its own.
LISTS = (Instance.calendars, Instance.families, Instance.downtime)


def columns_of(instance: Instance, kind: Kind, shown: Shown | None = None) -> list[Column]:
    """Without `shown`, those of the classic shop."""
    optional = list(optional_columns(instance, kind, shown)) if shown else []
    if kind == "job":
        return [
            Column(Message("Job"), Form.NAME, NAMES[kind]),
            Column(Message("Product"), Form.TEXT, Instance.product_of),
            *(Column(name, Form.TIME, Instance.times, k) for k, name in enumerate(instance.machine_names)),
            *optional,
        ]
    if kind == "product":
        return [
            Column(Message("Product"), Form.NAME, NAMES[kind]),
            Column(Message("Assembly time"), Form.TIME, Instance.assembly_times),
            *optional,
            Column(Message("Colour"), Form.TEXT, Instance.product_colors, empty=Message("Automatic")),
            Column(Message("Jobs"), Form.DERIVED),
        ]
    if kind == "machine":
        name = Column(Message("Machine, in route order"), Form.NAME, NAMES[kind])
        return [name, Column(Message("Total work"), Form.DERIVED), *optional]
    return [Column(Message("Factory"), Form.NAME, NAMES[kind]), *optional]


def optional_columns(instance: Instance, kind: Kind | None, shown: Shown) -> Iterator[Column]:
    """With None, the plant's own settings."""
    for field in dict.fromkeys([*_TITLES, *OPTIONAL]):
        if (field.per[0] if field.per else None) != kind or field in LISTS:
            continue
        if field in LABELS:
            yield from (Column(heading, Form.TEXT, field, heading) for heading in shown.headings[field])
        elif field in shown:
            form = next(form for values, form in _FORMS if isinstance(field.values, values))
            title = _TITLES.get(field, field.label)
            if len(field.per) == 1 or not field.per:
                yield Column(title, form, field, empty=_EMPTY.get(type(field.values), ""))
                continue
            for part, name in enumerate(instance.names(field.per[1])):
                whole = Message(title.template, name) if title.values else Message("{0} on {1}", title, name)
                yield Column(whole, form, field, part)


def cell_text(instance: Instance, row: int, column: Column) -> str:
    """As it would be typed."""
    field, part = column.field, column.part
    assert field
    entry = field.of(instance)[row] if field.per else field.of(instance)
    if entry is None:
        return ""
    if field is Instance.product_of:
        return instance.product_names[entry]
    if field is Instance.times and instance.skips[row, part]:
        return SKIPPED
    if part is not None:
        entry = entry.get(part, "") if isinstance(part, str) else entry[part]
    if column.form is Form.TIME:
        return MATRIX if np.ndim(entry) else time_text(float(np.asarray(entry)))
    if column.form in (Form.MOMENT, Form.DATE):
        return moment_shown(entry, instance)
    if column.form is Form.SWITCH:
        return YES if entry else NO
    if isinstance(field.values, Eligible):
        return ", ".join(instance.factory_names[factory] for factory in entry)
    return str(entry)


def cell_choices(instance: Instance, column: Column) -> Sequence[str]:
    """The names that are offered to someone who types there."""
    values = column.field.values if column.field else None
    if isinstance(values, FamilyNames):
        return instance.families
    if isinstance(values, CalendarName):
        return [*instance.calendars, column.empty]
    if isinstance(values, Eligible):
        return [*instance.factory_names, column.empty]
    return (YES, NO) if column.form is Form.SWITCH else ()


def time_text(time: float) -> str:
    """Exact, with a point and no trailing zeros."""
    return format_ticks(round(time * FINEST_SCALE), FINEST_SCALE)


def moment_shown(moment: Moment, instance: Instance) -> str:
    """Among dates, a number has a sign, since 4.1 could be a date too."""
    if isinstance(moment, date):
        return moment_text(moment).replace("T", " ")
    return f"{moment:+}" if instance.start else str(moment)
