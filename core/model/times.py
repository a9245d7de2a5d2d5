"""Exact times. Inside the program a time is a whole number of ticks, and `scale` ticks make one unit."""

import re
from collections.abc import Callable
from decimal import Decimal
from functools import lru_cache, partial

import numpy as np
from numpy.typing import NDArray

from core.model.errors import InputError
from core.model.limits import MAX_DECIMALS, MAX_TIME
from core.model.messages import Message

Time = int | Decimal
Ticks = NDArray[np.int64]

FINEST_SCALE: int = 10**MAX_DECIMALS
_NUMBER = re.compile(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,3})?")


def format_ticks(ticks: int, scale: int) -> str:
    """The exact time as text, with no exponent and no trailing zeros."""
    whole, part = divmod(abs(int(ticks)), scale)
    text = f"-{whole}" if ticks < 0 else str(whole)
    return f"{text}.{str(scale + part)[1:].rstrip('0')}" if part else text


def ticks_formatter(scale: int) -> Callable[[int], str]:
    """`format_ticks` for the many ints of a large table."""
    return str if scale == 1 else lru_cache(maxsize=2**16)(partial(format_ticks, scale=scale))


def from_ticks(ticks: int, scale: int) -> Time:
    """The exact time in the user's unit: an int where it is whole."""
    return Decimal(format_ticks(ticks, scale)) if ticks % scale else int(ticks) // scale


def thousandths(times: NDArray[np.float64]) -> Ticks:
    """Times that have been checked, as whole numbers."""
    return np.rint(times * FINEST_SCALE).astype(np.int64)


def coarsest_step(fine: Ticks) -> int:
    """The greatest power of ten, up to a whole unit, that divides all these thousandths."""
    step = FINEST_SCALE
    while (fine % step).any():
        step //= 10
    return step


def parse_time(text: str) -> float:
    """One time, written with a decimal point. Raises InputError with the cause."""
    text = text.strip()
    if not text:
        raise InputError(Message("a time is needed; use 0 where there is no work"))
    if not _NUMBER.fullmatch(text):
        raise InputError(Message('"{0}" is not a number', text[:40]))
    return checked_time(float(text))


def checked_time(time: float) -> float:
    """Raises InputError unless this can be a time."""
    return int(to_finest_ticks(np.array([time]), lambda _: "")[0]) / FINEST_SCALE


def to_finest_ticks(times: NDArray[np.float64], place_of: Callable[[int], str]) -> NDArray[np.int64]:
    """Times in thousandths. `place_of` names a flat index for the error on a time that is not allowed."""

    def refuse(wrong: NDArray[np.bool_], cause: Callable[[str], Message]) -> None:
        if wrong.any():
            index = int(wrong.argmax())
            raise InputError(cause(f"{times.flat[index]:.15g}"), place_of(index))

    refuse(np.isnan(times), lambda _: Message("the time is not a number"))
    refuse(times < 0, lambda time: Message("the time {0} is negative", time))
    refuse(times > MAX_TIME, lambda time: Message("the time {0} is above the limit of {1:,}", time, MAX_TIME))
    scaled = times * FINEST_SCALE
    ticks = np.rint(scaled)
    # The tolerance covers binary rounding alone, as in 0.1 + 0.2.
    refuse(
        np.abs(scaled - ticks) > 1e-9 + 1e-15 * ticks,
        lambda time: Message("the time {0} has more than three decimals", time),
    )
    return ticks.astype(np.int64)
