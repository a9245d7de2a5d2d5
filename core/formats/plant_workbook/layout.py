"""Where each field of an instance stands in the workbook. A field that is not here is refused by name."""

from dataclasses import dataclass
from enum import Enum, auto
from typing import Any

from core.formats.plant_workbook import words
from core.model.fields import Field
from core.model.instance import NAMES, Instance
from core.model.kinds import Kind
from core.model.messages import Message
from core.model.support import Support


class Holds(Enum):
    TEXT = auto()
    TIME = auto()
    NUMBER = auto()
    MOMENT = auto()
    SWITCH = auto()
    FACTORIES = auto()
    LABELS = auto()


@dataclass(frozen=True)
class Column:
    """For a field with an entry for each machine or label, `heading` is the prefix of several columns.

    Among the settings it is a row, which has a `note`.
    """

    heading: Message
    field: Field[Any]
    holds: Holds
    note: str = ""

    @property
    def per_machine(self) -> bool:
        return "machine" in self.field.per

    @property
    def is_prefix(self) -> bool:
        return self.per_machine or self.holds is Holds.LABELS


@dataclass(frozen=True)
class Topic:
    """A sheet. Its header is the row that has the first of its `headings`, and the `help` stands above."""

    title: Message
    headings: tuple[Message, ...]
    help: tuple[Message, ...]
    prefixes: tuple[Message, ...] = ()
    columns: tuple[Column, ...] = ()


def _listing(title: Message, name: Message, columns: list[Column], *help: Message) -> Topic:
    headings = [column.heading for column in columns if not column.is_prefix]
    prefixes = [column.heading for column in columns if column.is_prefix]
    return Topic(title, (name, *headings), help, tuple(prefixes), tuple(columns))


JOBS = _listing(
    words.JOBS,
    words.JOB,
    [
        Column(words.PRODUCT, Instance.product_of, Holds.TEXT),
        Column(words.TIME, Instance.times, Holds.TIME),
        Column(words.QUANTITY, Instance.job_quantities, Holds.NUMBER),
        Column(words.SETUP, Instance.setup_times, Holds.TIME),
        Column(words.RELEASE, Instance.releases, Holds.MOMENT),
        Column(words.FAMILY, Instance.job_families, Holds.TEXT),
        Column(words.ALLOWED, Instance.job_factories, Holds.FACTORIES),
        Column(words.LABEL, Instance.job_labels, Holds.LABELS),
    ],
    Message(
        "A row for each job, and a column “{0}: …” for each machine, in the order of the route.",
        words.TIME,
    ),
    Message(
        "Times are for one piece, and a dash skips the machine. The columns after the times may stay empty."
    ),
)
PRODUCTS = _listing(
    words.PRODUCTS,
    words.PRODUCT,
    [
        Column(words.ASSEMBLY_TIME, Instance.assembly_times, Holds.TIME),
        Column(words.QUANTITY, Instance.product_quantities, Holds.NUMBER),
        Column(words.DUE, Instance.due, Holds.MOMENT),
        Column(words.WEIGHT, Instance.weights, Holds.NUMBER),
        Column(words.COLOUR, Instance.product_colors, Holds.TEXT),
        Column(words.LABEL, Instance.product_labels, Holds.LABELS),
    ],
    Message(
        "A row for each product or order. Only its name and its assembly time, for one piece, are needed."
    ),
    Message("A due date with no time of day, or at 00:00, means that day’s end. More weight is more urgent."),
)
FACTORIES = _listing(
    words.FACTORIES,
    words.FACTORY,
    [
        Column(words.TRANSPORT, Instance.transport, Holds.TIME),
        Column(words.CALENDAR, Instance.factory_calendars, Holds.TEXT),
        Column(words.FACTOR, Instance.time_factors, Holds.NUMBER),
    ],
    Message("A row for each factory. Only its name is needed. Without a calendar, it never closes."),
    Message("Transport is the time to assembly. With a factor of 1.25, a machine takes a quarter longer."),
)
LISTINGS: dict[Kind, Topic] = {"job": JOBS, "product": PRODUCTS, "factory": FACTORIES}

SETTINGS = Topic(
    words.SETTINGS,
    (words.SETTING, words.VALUE, words.NOTE),
    (),
    columns=(
        Column(words.NAME, Instance.name, Holds.TEXT, Message("Shown on charts and lists.")),
        Column(
            words.TIME_UNIT,
            Instance.time_unit,
            Holds.TEXT,
            Message("That of every time. With a start, it is min or s."),
        ),
        Column(
            words.START,
            Instance.start,
            Holds.MOMENT,
            Message("When the plan begins. Dates and shifts need it."),
        ),
        Column(
            words.INTERLEAVE,
            Instance.interleave,
            Holds.SWITCH,
            Message("Whether a factory may mix the jobs of different products."),
        ),
        Column(
            words.STATIONS,
            Instance.stations,
            Holds.NUMBER,
            Message("How many products can be assembled at once."),
        ),
        Column(
            words.ASSEMBLY_CALENDAR,
            Instance.assembly_calendar,
            Holds.TEXT,
            Message("Without one, assembly never closes."),
        ),
    ),
)
SHIFTS = Topic(
    words.SHIFTS,
    (words.CALENDAR, words.DAYS, words.FROM, words.TO),
    (
        Message("A row for each shift, such as: Weekdays, Mon–Fri, 06:00, 14:00."),
        Message("A night shift belongs to its first day. Name the calendar at each factory that keeps it."),
    ),
)
HOLIDAYS = Topic(
    words.HOLIDAYS,
    (words.CALENDAR, words.DATE),
    (Message("A row for each day without shifts. With no calendar named, it holds for all."),),
)
DOWNTIME = Topic(
    words.DOWNTIME,
    (words.FACTORY, words.MACHINE, words.FROM, words.TO),
    (
        Message("A row for each stop. With no machine named, the whole factory stands still."),
        Message("A date with no time of day, or at 00:00, takes in that whole day."),
    ),
)
FAMILIES = Topic(
    words.FAMILIES,
    (words.FAMILY,),
    (Message("The families that jobs may have. If this list is empty, any name will do."),),
)
CHANGEOVERS = Topic(
    words.CHANGEOVERS,
    (words.MACHINE, words.ANY_CHANGE, words.FROM_FAMILY),
    (
        Message(
            "The time to set a machine for another family. Give it one row, with a time under “{0}”,",
            words.ANY_CHANGE,
        ),
        Message(
            "or a row for each family that it changes from, with a column “{0}: …” for each family.",
            words.TO_FAMILY,
        ),
    ),
    prefixes=(words.TO_FAMILY,),
)
TOPICS = (JOBS, PRODUCTS, FACTORIES, SETTINGS, SHIFTS, HOLIDAYS, DOWNTIME, FAMILIES, CHANGEOVERS)

SUPPORT = Support(
    (
        *NAMES.values(),
        *(column.field for topic in TOPICS for column in topic.columns),
        *(Instance.skips, Instance.calendars, Instance.downtime, Instance.families, Instance.changeovers),
    )
)
