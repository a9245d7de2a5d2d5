"""Edits of the families and of the changeovers between them."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any

import numpy as np

from core.editing.naming import check_names
from core.model.errors import InputError
from core.model.fields import NO_ROW
from core.model.instance import Instance
from core.model.limits import MAX_CHANGEOVER_ENTRIES
from core.model.messages import Message
from core.model.plant_values import Changeover
from core.model.times import FINEST_SCALE


def with_families(instance: Instance, names: Sequence[str]) -> Instance:
    """The families under these names, in their order, and then any new ones."""
    count = len(instance.families)
    return _taken(instance, [*range(count), *[NO_ROW] * (len(names) - count)], names)


def remove_families(instance: Instance, removed: Collection[int]) -> Instance:
    """Their jobs are left without a family."""
    rows = sorted(set(range(len(instance.families))) - set(removed))
    return _taken(instance, rows, [instance.families[row] for row in rows])


def changeover_time(instance: Instance, machine: int, before: int, after: int) -> float:
    changeover = instance.changeovers[machine]
    return int(changeover.between(np.array(before), np.array(after))) / FINEST_SCALE if changeover else 0


def write_changeovers(instance: Instance, machine: int, times: Mapping[tuple[int, int], float]) -> Instance:
    """`times` are by the families from and to. One time for any change then becomes a matrix."""
    if all(changeover_time(instance, machine, *pair) == time for pair, time in times.items()):
        return instance
    _check_size(len(instance.families))
    changeovers: list[Any] = list(instance.changeovers)
    matrix = np.array(changeovers[machine] or 0, float)
    if not matrix.ndim:
        matrix = matrix * (1 - np.eye(len(instance.families)))
    for pair, time in times.items():
        matrix[pair] = time
    changeovers[machine] = matrix
    return instance.replace(changeovers=changeovers)


def resized_changeovers(instance: Instance, rows: Sequence[int]) -> list[Changeover | None]:
    """For the families that had these numbers. In a matrix, a new one (NO_ROW) has zeros."""

    def resized(each: Changeover | None) -> Changeover | None:
        if each is None or not each.thousandths.ndim:
            return each
        _check_size(len(rows))
        return Changeover(np.pad(each.thousandths, (0, 1))[np.ix_(rows, rows)]) if rows else None

    return list(map(resized, instance.changeovers))


def _taken(instance: Instance, rows: Sequence[int], names: Sequence[str]) -> Instance:
    if tuple(names) == instance.families:
        return instance
    check_names(names)
    now: dict[str | None, str] = {
        instance.families[row]: name for row, name in zip(rows, names, strict=True) if row != NO_ROW
    }
    return instance.replace(
        families=names,
        job_families=list(map(now.get, instance.job_families)),
        changeovers=resized_changeovers(instance, rows),
    )


def _check_size(families: int) -> None:
    if families**2 > MAX_CHANGEOVER_ENTRIES:
        cause = Message("{0:,} families are too many for a matrix; give the machine one time", families)
        raise InputError(cause)
