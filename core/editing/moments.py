"""Moments from a plan's ticks, and back."""

from itertools import count

from core.analysis.time_words import moment_words, shown_step
from core.model.clock import SECONDS_IN, Moment
from core.model.instance import Instance
from core.model.messages import Message
from core.model.times import FINEST_SCALE, from_ticks

_ROUND_SECONDS = (1, 5, 15, 60, 300, 900, 1800, 3600)


def moment_at(instance: Instance, ticks: int) -> Moment:
    """On a clock it is a date and time, rounded up to the whole unit."""
    ticks = -(-int(ticks) // shown_step(instance)) * shown_step(instance)
    if instance.start:
        return instance.clock.datetime_at(ticks, instance.scale)
    return from_ticks(ticks, instance.scale)


def words_for(instance: Instance, moment: Moment, end_of_day: bool = False) -> Message:
    thousandths = instance.clock.thousandths(moment, end_of_day)
    if thousandths % (FINEST_SCALE // instance.scale):
        instance = instance.in_ticks_of(FINEST_SCALE)
    return moment_words(instance, thousandths // (FINEST_SCALE // instance.scale))


def round_ticks(instance: Instance, ticks: float, blur: float) -> int:
    """The round time, such as a quarter of an hour, that is meant by pointing within `blur` of `ticks`."""
    offset = 0
    if start := instance.start:
        unit = SECONDS_IN[instance.time_unit]
        steps = [seconds // unit * instance.scale for seconds in _ROUND_SECONDS if seconds >= unit]
        step = next((step for step in steps if step >= blur), steps[-1])
        offset = (start.minute * 60 + start.second) // unit * instance.scale
    else:
        step = next(k * 10**power for power in count() for k in (1, 5) if k * 10**power >= blur)
    return max(0, round((ticks + offset) / step) * step - offset)
