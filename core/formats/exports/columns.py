"""What the exports of a plant's schedule say of its operations and products, column by column."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from datetime import date
from decimal import Decimal
from typing import NamedTuple

import numpy as np

from core.formats.plant_workbook.writing import label_columns
from core.formats.tables.sheets import Row, Value
from core.model.fields import Numbers
from core.model.instance import Instance
from core.model.messages import Message
from core.model.rules import NEVER
from core.model.schedule import Schedule
from core.model.times import Ticks, Time, from_ticks

_SPREADSHEET_DIGITS = 15
# Those that a user's label may well have, too.
HEADINGS = (
    *(Message("No."), Message("Job"), Message("Product"), Message("Machine"), Message("Station")),
    *(Message("Start"), Message("End"), Message("Duration"), Message("Status"), Message("Due")),
    *(Message("Quantity"), Message("Family"), Message("Weight"), Message("Finished"), Message("Factories")),
)


class Column(NamedTuple):
    """A heading, and a value for each row."""

    heading: str
    values: Sequence[Value]

    def of(self, rows: Numbers) -> "Column":
        return Column(self.heading, [self.values[row] for row in rows.tolist()])


def table(columns: Sequence[Column]) -> tuple[list[str], Iterator[Row]]:
    return [column.heading for column in columns], zip(*(column.values for column in columns), strict=True)


def exact(time: Time) -> Value:
    """As text, where a spreadsheet would round the number."""
    return time if len(Decimal(time).as_tuple().digits) <= _SPREADSHEET_DIGITS else str(time)


def is_planned_as_classic(schedule: Schedule) -> bool:
    return not schedule.instance.is_plant and schedule.now is None


def changeover_spans(
    schedule: Schedule, factory: int, jobs: Numbers, machines: Numbers
) -> tuple[Ticks, Ticks]:
    """When that before each operation begins, which is once the machine is free and open, and ends."""
    begins, ends = (each[jobs, machines] for each in schedule.changeover_span)
    for machine in np.unique(machines).tolist():
        hours, its = schedule.instance.rules.machine_time(factory, machine), machines == machine
        begins[its] = hours.resumed(hours.worked(begins[its]))
    return begins, ends


class Figures:
    """Turns a schedule's ticks into values. A moment is a date and time if there is a start."""

    def __init__(self, schedule: Schedule, *, for_workbook: bool) -> None:
        self._schedule, self._instance, self._for_workbook = schedule, schedule.instance, for_workbook
        self._clock = schedule.instance.clock

    def time(self, ticks: int) -> Value:
        time = from_ticks(ticks, self._instance.scale)
        return exact(time) if self._for_workbook and abs(ticks) >= 10**_SPREADSHEET_DIGITS else time

    def moment(self, ticks: int) -> Value:
        if self._clock.start:
            # A due date that is given as a number may lie before the year 1.
            with suppress(OverflowError):
                moment = self._clock.datetime_at(ticks, self._instance.scale).replace(microsecond=0)
                return moment if self._for_workbook else moment.isoformat()
        return self.time(ticks)

    def times(self, heading: str, ticks: Ticks, where: object = True) -> Column:
        return _column(heading, self.time, ticks, where)

    def moments(self, heading: str, ticks: Ticks, where: object = True) -> Column:
        return _column(heading, self.moment, ticks, where)

    def due(self) -> list[Column]:
        """For each product. In a workbook a bare date stays one: its end would read as the next day."""
        instance = self._instance
        if not instance.uses(Instance.due):
            return []
        heading, moments = self.moments(Message("Due"), instance.rules.due, instance.rules.due < NEVER)
        pairs = zip(instance.due, moments, strict=True)
        return [
            Column(heading, [due if self._for_workbook and type(due) is date else at for due, at in pairs])
        ]

    def lateness(self) -> list[Column]:
        """For each product with a due date, whatever its weight."""
        schedule, due = self._schedule, self._instance.rules.due
        if not self._instance.uses(Instance.due):
            return []
        return [
            self.times(Message("Late by"), schedule.tardiness, due < NEVER),
            self.times(Message("Slack"), (due - schedule.assembly_end).clip(0), due < NEVER),
        ]

    def changeovers(self, factory: int, jobs: Numbers, machines: Numbers) -> list[Column]:
        """That before each of these operations."""
        schedule = self._schedule
        if not self._instance.uses(Instance.changeovers):
            return []
        work = schedule.changeover[jobs, machines]
        begins, ends = changeover_spans(schedule, factory, jobs, machines)
        return [
            self.times(Message("Changeover"), work, work > 0),
            self.moments(Message("Changeover start"), begins, work > 0),
            self.moments(Message("Changeover end"), ends, work > 0),
        ]

    def pauses(self, start: Ticks, end: Ticks, work: Ticks) -> list[Column]:
        """For how long each stands still, outside shifts or in downtime."""
        closing = Instance.downtime, Instance.factory_calendars, Instance.assembly_calendar
        paused = end - start - work
        return [self.times(Message("Paused"), paused, paused > 0)] * any(map(self._instance.uses, closing))

    def arrivals(self, jobs: Numbers, machines: Numbers) -> list[Column]:
        """Beside a job's last operation, when the transport brings it to assembly."""
        instance = self._instance
        if not instance.uses(Instance.transport):
            return []
        last = instance.machines - 1 - instance.skips[jobs, ::-1].argmin(axis=1)
        return [self.moments(Message("Reaches assembly"), self._schedule.arrival[jobs], machines == last)]

    def progress(self, start: Ticks, end: Ticks) -> list[Column]:
        """How far each had come when the plan was made anew."""
        if (started := self._schedule.started) is None:
            return []
        states = np.array([None, Message("started"), Message("done")], object)
        begun = start < started.now
        return [Column(Message("Status"), states[begun * (1 + (end <= started.now))].tolist())]

    def labels(self, taken: Iterable[str]) -> tuple[list[Column], list[Column]]:
        """The products' and the jobs'. A heading that would be there twice says whose it is."""
        of_products, of_jobs = map(label_columns, (self._instance.product_labels, self._instance.job_labels))
        twice = {heading.casefold() for heading in (*taken, *(of_products.keys() & of_jobs.keys()))}

        def columns(labels: dict[str, list[str | None]], owner: Message) -> list[Column]:
            return [
                Column(Message("{0}: {1}", owner, name) if name.casefold() in twice else name, texts)
                for name, texts in labels.items()
            ]

        return columns(of_products, Message("Product")), columns(of_jobs, Message("Job"))

    def about_jobs(self) -> list[Column]:
        instance = self._instance
        return [
            *[Column(Message("Quantity"), instance.job_quantities.tolist())] * self._has_quantities,
            *[Column(Message("Family"), instance.job_families)] * instance.uses(Instance.job_families),
        ]

    def about_products(self) -> list[Column]:
        return [
            Column(Message("Quantity"), self._instance.product_quantities.tolist())
        ] * self._has_quantities

    @property
    def _has_quantities(self) -> bool:
        return any(map(self._instance.uses, (Instance.job_quantities, Instance.product_quantities)))


def _column(heading: str, value_of: Callable[[int], Value], ticks: Ticks, where: object) -> Column:
    pairs = zip(ticks.tolist(), np.broadcast_to(np.asarray(where), ticks.shape).tolist(), strict=True)
    return Column(heading, [value_of(each) if shown else None for each, shown in pairs])
