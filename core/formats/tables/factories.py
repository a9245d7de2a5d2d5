"""The factories that a table counts or names."""

import re
from collections.abc import Sequence
from typing import Any

from core.formats.tables.grid import Unusable
from core.formats.tables.rows.sheet import Sheet
from core.formats.tables.vocabulary import Role, likeness
from core.model.errors import InputError
from core.model.limits import MAX_FACTORIES
from core.model.messages import Message, listed
from core.model.names import unused_names

NO_FACTORIES = Message("the number of factories is not given; add a Factories column, or use --factories F")
Allowed = Sequence[tuple[str, ...] | None]


def counted_factories(sheet: Sheet) -> int | None:
    """The count in its Factories column, on any row."""
    column, count, first = sheet.layout.column(Role.FACTORIES), None, 0
    for row, cells in sheet.rows.items():
        if column is None or column not in cells:
            continue
        value = sheet.times.value(cell := cells[column])
        if isinstance(cell, Unusable) and cell.failed:
            cause = cell.cause
        elif value is None or not (value.is_integer() and 1 <= value <= MAX_FACTORIES):
            cause = Message("is not a whole number from {0:,} to {1:,}", 1, MAX_FACTORIES)
        elif count is None or value == count:
            count, first = int(value), first or row
            continue
        else:
            cause = Message("differs from the {0} factories of row {1}", count, first)
        sheet.findings.refuse_cell(cell, cause, row, column)
    return count


def named_factories(
    allowed: Allowed, count: int | None, known: Sequence[str] = ()
) -> tuple[int, dict[str, Any]]:
    """The number of factories, and the instance's fields, from the factories that each job may use.

    1 and F1 are the first factory, if all are so numbered. Names come after those that are `known`.
    """
    spelt = {likeness(name): name for name in known}
    names = {
        name: spelt.setdefault(likeness(name), name) for each in dict.fromkeys(allowed) for name in each or ()
    }
    numbers = {name: int(found[1]) for name in names if (found := re.fullmatch("[Ff]?([1-9][0-9]?)", name))}
    if (
        len(numbers) == len(names)
        and max(numbers.values()) <= (count or len(set(numbers.values())))
        and set(names).isdisjoint(known)
    ):
        fields: dict[str, Any] = {"factory_names": known or None}
        count, places = count or max(numbers.values()), {name: number - 1 for name, number in numbers.items()}
    else:
        listing = list(spelt.values())
        if len(listing) > (count or MAX_FACTORIES):
            cause = Message(
                "{0:,} factories are named, but there are {1}: {2}",
                len(listing),
                count or MAX_FACTORIES,
                listed(listing),
            )
            raise InputError(cause)
        count, places = count or len(listing), {name: listing.index(own) for name, own in names.items()}
        fields = {"factory_names": [*listing, *unused_names("F", listing, count - len(listing))]}
    return count, fields | {"job_factories": [each and [places[name] for name in each] for each in allowed]}
