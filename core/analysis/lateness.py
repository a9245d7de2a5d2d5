"""Which products are late, in figures and in words."""

from dataclasses import dataclass
from datetime import date

import numpy as np

from core.model.clock import DAY, SECONDS_IN
from core.model.instance import Instance
from core.model.messages import Message, counted, joined
from core.model.rules import NEVER
from core.model.schedule import Schedule
from core.model.times import format_ticks


@dataclass(frozen=True)
class Lateness:
    """`late` has the late products, the worst first, and by how many ticks. Weights play no part."""

    schedule: Schedule
    late: dict[int, int]

    @property
    def worst(self) -> int:
        return next(iter(self.late.values()), 0)

    @property
    def headline(self) -> Message:
        """As in "3 of 24 products late, the worst by 1 d 4 h"."""
        instance = self.schedule.instance
        if not self.late:
            return Message("no product is late")
        by = duration_text(instance, self.worst)
        if len(self.late) == 1:
            return counted(
                instance.products, "1 of {0:,} product late, by {1}", "1 of {0:,} products late, by {1}", by
            )
        return Message(
            "{0:,} of {1:,} products late, the worst by {2}", len(self.late), instance.products, by
        )

    def about(self, product: int) -> Message:
        """A late product's name, with when it is due and done."""
        instance = self.schedule.instance
        return Message(
            "{0}: {1} late (due {2}, done {3})",
            instance.product_names[product],
            duration_text(instance, self.late[product]),
            due_text(instance, product),
            instance.clock.text_at(int(self.schedule.assembly_end[product]), instance.scale),
        )


def lateness(schedule: Schedule) -> Lateness | None:
    """None where no product has a due date."""
    if not schedule.instance.uses(Instance.due):
        return None
    tardiness = schedule.tardiness
    order = np.argsort(-tardiness, kind="stable")[: np.count_nonzero(tardiness)]
    return Lateness(schedule, dict(zip(order.tolist(), tardiness[order].tolist(), strict=True)))


def earliest_text(instance: Instance, product: int, finish: int) -> Message:
    """For a product that cannot be on time, and is not done before `finish`."""
    return Message(
        "{0}: due {1}, not done before {2}",
        instance.product_names[product],
        due_text(instance, product),
        instance.clock.text_at(finish, instance.scale),
    )


def due_text(instance: Instance, product: int) -> str:
    """A bare date stays one: the end of that day would read as the next. Empty if there is no due date."""
    due, ticks = instance.due[product], int(instance.rules.due[product])
    if ticks == NEVER:
        return ""
    if type(due) is date:
        return due.isoformat()
    try:
        return instance.clock.text_at(ticks, instance.scale)
    except OverflowError:  # A number that lies before the year 1.
        return format_ticks(ticks, instance.scale)


def duration_text(instance: Instance, ticks: int) -> Message:
    """On a clock as in "1 d 4 h", rounded down, with days of 24 hours. Otherwise the exact number."""
    if instance.start is None:
        number = format_ticks(ticks, instance.scale)
        return Message("{0} {1}", number, instance.time_unit) if instance.time_unit else joined([number])
    seconds = int(ticks) * SECONDS_IN[instance.time_unit] // instance.scale
    days, hours, minutes = seconds // DAY, seconds // 3600 % 24, seconds // 60 % 60
    if days:
        return Message("{0:,} d {1} h", days, hours) if hours else Message("{0:,} d", days)
    if hours:
        return Message("{0} h {1} min", hours, minutes) if minutes else Message("{0} h", hours)
    if minutes or not ticks:
        return Message("{0} min", minutes)
    return Message("{0} s", seconds) if seconds else Message("under 1 s")
