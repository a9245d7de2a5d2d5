"""Edits of the calendars. A new name, or a removal, follows through to the factories and the assembly."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from datetime import date
from itertools import groupby
from typing import Any

from core.editing.naming import check_names
from core.editing.shifts import TWO_SHIFTS
from core.model.calendars import Calendar
from core.model.instance import Instance
from core.model.messages import Message

ASSEMBLY = Message("Assembly")


def with_calendars(instance: Instance, names: Sequence[str]) -> Instance:
    """The calendars under these names, in their order, and then any new ones, which have two shifts."""
    check_names(names)
    old = instance.calendars
    calendars = [*old.values(), *[Calendar(TWO_SHIFTS)] * (len(names) - len(old))]
    now: dict[str | None, str] = dict(zip(old, names, strict=False))
    return _followed(instance, dict(zip(names, calendars, strict=True)), now)


def remove_calendars(instance: Instance, removed: Collection[str]) -> Instance:
    """Whatever used them is always open."""
    kept = {name: calendar for name, calendar in instance.calendars.items() if name not in removed}
    return _followed(instance, kept, {name: name for name in kept})


def change_calendar(instance: Instance, name: str, **changes: Any) -> Instance:
    """Give it other `shifts` or `holidays`."""
    return instance.replace(
        calendars={**instance.calendars, name: replace(instance.calendars[name], **changes)}
    )


def used_everywhere(instance: Instance, name: str) -> Instance:
    return instance.replace(factory_calendars=[name] * instance.factories, assembly_calendar=name)


def users_of(instance: Instance, name: str) -> list[str]:
    pairs = zip(instance.factory_names, instance.factory_calendars, strict=True)
    return [user for user, used in (*pairs, (ASSEMBLY, instance.assembly_calendar)) if used == name]


def holidays_text(holidays: Iterable[date]) -> str:
    """Days in a row are given by the first and the last."""
    numbered = enumerate(sorted(set(holidays)))
    runs = ([day for _, day in run] for _, run in groupby(numbered, lambda p: p[1].toordinal() - p[0]))
    return ", ".join(f"{run[0]} – {run[-1]}" if len(run) > 1 else str(run[0]) for run in runs)


def _followed(instance: Instance, calendars: dict[str, Calendar], now: dict[str | None, str]) -> Instance:
    return instance.replace(
        calendars=calendars,
        factory_calendars=list(map(now.get, instance.factory_calendars)),
        assembly_calendar=now.get(instance.assembly_calendar),
    )
