"""Why a product finishes when it does, in sentences whose durations add up."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from core.analysis.critical_path import CriticalPath
from core.analysis.delays import Leg, Spent, legs_of, time_spent
from core.analysis.time_words import due_words, duration_words, moment_words, shown_step
from core.model.instance import Instance
from core.model.messages import Message, counted, joined
from core.model.names import without_product
from core.model.rules import NEVER
from core.model.schedule import Schedule, Wait


class Step(NamedTuple):
    """What goes on until a moment, and for how long. `parts` splits that time if it has several causes."""

    until: Message
    duration: Message
    what: Message
    parts: str


def due_status(schedule: Schedule, product: int) -> str:
    """As in "2 h late" or "1 d to spare". Empty if there is no due date."""
    instance = schedule.instance
    if (due := int(instance.rules.due[product])) == NEVER:
        return ""
    end, step = int(schedule.assembly_end[product]), shown_step(instance)
    if end > due:
        return Message("{0} late", duration_words(instance, end - due))
    # From the finish as it is shown, so that the figures agree.
    spare = due // step * step - end // step * step
    return Message("{0} to spare", duration_words(instance, spare)) if spare else Message("just in time")


class Explanation:
    """`earliest` is a moment before which no plan finishes the path's product."""

    def __init__(self, schedule: Schedule, path: CriticalPath, earliest: int = 0) -> None:
        self._schedule, self._path, self._earliest = schedule, path, earliest
        self._instance = instance = schedule.instance
        self._name = instance.product_names[path.product]
        self._end = int(schedule.assembly_end[path.product])
        self.late = bool(schedule.tardiness[path.product])
        self.legs = list(_in_steps(legs_of(schedule, path), shown_step(instance)))

    @property
    def outcome(self) -> Message:
        product, finish = self._path.product, self._moment(self._end)
        if due := due_words(self._instance, product):
            status = due_status(self._schedule, product)
            return Message("{0} is due at {1} and finishes at {2}, {3}.", self._name, due, finish, status)
        return Message("{0} finishes at {1}.", self._name, finish)

    @property
    def verdict(self) -> str:
        """Empty unless it is late whatever the plan."""
        if self._earliest <= self._instance.rules.due[self._path.product]:
            return ""
        return Message(
            "No plan can have it on time: even ahead of all other work it is not done before {0}.",
            self._moment(self._earliest),
        )

    @property
    def summary(self) -> str:
        """Where all the time up to the finish goes. Empty if there is none."""
        if not (spent := time_spent(self.legs)):
            return ""
        return Message("From the plan’s start it takes {0}: {1}.", self.total, self._parts(spent))

    @property
    def longest_delays(self) -> str:
        """The two that take most of that time. Empty if nothing holds it up."""
        delays = [
            each for each in time_spent(self.legs).items() if each[0] not in (Spent.OWN_WORK, Spent.PAST)
        ]
        return Message("Held up most by {0}.", self._parts(dict(delays[:2]))) if delays else ""

    @property
    def total(self) -> Message:
        return duration_words(self._instance, sum(leg.duration for leg in self.legs))

    @property
    def steps(self) -> list[Step]:
        """From moment 0 to the finish. What takes no time is left out."""
        return [
            Step(
                self._moment(leg.end),
                duration_words(self._instance, leg.duration),
                self._what(leg),
                self._parts(time_spent([leg])) if len(leg.spent) > 1 else "",
            )
            for leg in self.legs
            if leg.duration
        ]

    def _what(self, leg: Leg) -> Message:
        instance, path = self._instance, self._path
        if leg.stretch is None and Spent.TRANSPORT not in leg.spent:
            return self._origin()
        if leg.at_station:
            return self._assembly(leg)
        assert path.factory is not None
        factory = instance.factory_names[path.factory]
        if leg.stretch is None:
            return Message("{0} travels from {1} to assembly.", self._job(path.job), factory)
        *ahead, job = leg.stretch.items
        place = Message("{0} in {1}", instance.machine_names[leg.stretch.resource], factory)
        if len(ahead) > 1:
            return Message(
                "{0} works on {1} and {2}, and then on {3}.",
                place,
                self._job(ahead[0]),
                counted(len(ahead) - 1, "{0:,} more job", "{0:,} more jobs"),
                self._job(job),
            )
        if ahead:
            return Message("{0} works on {1}, and then on {2}.", place, self._job(ahead[0]), self._job(job))
        return Message("{0} works on {1}.", place, self._job(job))

    def _origin(self) -> Message:
        path, started = self._path, self._schedule.started
        first = path.first.items[0]
        name = self._instance.product_names[first] if path.factory is None else self._job(first)
        if path.origin is Wait.RELEASE:
            return Message("{0} is not released yet.", name)
        if started and path.first.start < started.now:
            return Message("The earlier plan runs, and {0} keeps the start that it had there.", name)
        return Message("The earlier plan runs, and {0} has not started by now.", name)

    def _assembly(self, leg: Leg) -> Message:
        assert leg.stretch
        names, (*ahead, product) = self._instance.product_names, leg.stretch.items
        station = station_name(self._instance, leg.stretch.resource)
        if product != self._path.product:
            return Message("{0} waits for {1}, and assemblies start in order.", names[product], station)
        if ahead:
            before = names[ahead[0]]
            if len(ahead) > 1:
                before = counted(
                    len(ahead) - 1, "{1} and {0:,} more order", "{1} and {0:,} more orders", before
                )
            return Message("{0} is assembled after {1}, at {2}.", names[product], before, station)
        if self._instance.stations == 1:
            return Message("{0} is assembled.", names[product])
        return Message("{0} is assembled at {1}.", names[product], station)

    def _job(self, job: int) -> str:
        """With its product, if that is another and its name does not say so."""
        instance = self._instance
        name, product = instance.job_names[job], instance.product_of[job]
        if product == self._path.product:
            return name
        owner = instance.product_names[product]
        return Message("{0} (for {1})", name, owner) if without_product(name, owner) == name else name

    def _parts(self, spent: Mapping[Spent, int]) -> Message:
        return joined(cause.of(duration_words(self._instance, ticks)) for cause, ticks in spent.items())

    def _moment(self, ticks: int) -> Message:
        return moment_words(self._instance, ticks)


def station_name(instance: Instance, station: int) -> Message:
    return Message("station {0}", station + 1) if instance.stations > 1 else Message("the assembly station")


def _in_steps(legs: list[Leg], step: int) -> Iterator[Leg]:
    """Running totals are rounded, and not the parts, so that these still add up."""
    clock = 0
    for leg in legs:
        spent = {}
        for cause, ticks in leg.spent.items():
            if shown := ((clock + ticks) // step - clock // step) * step:
                spent[cause] = shown
            clock += ticks
        yield replace(leg, spent=spent)
