"""What differs between two instances, field by field and in words, and how that touches frozen work."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from core.model.fields import NO_ROW, Field, Numbers, as_array, equal
from core.model.instance import FIELDS, Instance
from core.model.kinds import Kind, count_of
from core.model.matching import Match, added
from core.model.messages import Message, counted, listed
from core.model.schedule import Schedule
from core.model.times import FINEST_SCALE

Mask = NDArray[np.bool_]
_LISTED: tuple[Kind, ...] = ("product", "job", "factory")


class Changes:
    """`differing[field]` marks, by old number, the rows that are still there and have another entry."""

    def __init__(self, match: Match) -> None:
        self._match = match
        used = match.old.arguments() | match.new.arguments()
        masks = {f: _differing(f, match) for f in FIELDS if f in used and match.new.computes_with(f)}
        self.differing = {field: mask for field, mask in masks.items() if mask.any()}

    def phrases(self) -> Iterator[Message]:
        for kind in _LISTED:
            pairs = self._match.numbers(kind)
            if count := len(added(pairs, self._match.new.count(kind))):
                yield Message("{0} added", count_of(count, kind))
            if count := int((pairs == NO_ROW).sum()):
                yield Message("{0} removed", count_of(count, kind))
        for field, mask in self.differing.items():
            count = int(mask.sum())
            if field is Instance.product_of:
                yield Message("{0} given to another product", count_of(count, "job"))
            elif field is Instance.assembly_times:
                yield counted(count, "{0:,} assembly time changed", "{0:,} assembly times changed")
            elif field.per:
                yield Message("{0} with other {1}", count_of(count, field.per[0]), field.label)
            else:
                yield Message("{0} changed", field.label)

    def frozen_notes(self, head: Numbers, before: Schedule, after: Schedule) -> Iterator[Message]:
        """`head` holds the frozen products."""
        match = self._match
        old, new = match.old, match.new
        products = head[match.products[head] != NO_ROW]
        inside = np.isin(old.product_of, products)
        kept = inside & (match.jobs != NO_ROW)
        joined = np.isin(new.product_of, match.products[products])
        joined[match.jobs[kept]] = False
        homeless = kept & (match.factories[before.factory_of] == NO_ROW)
        frozen: dict[Kind, Numbers] = {"job": np.flatnonzero(kept), "product": products}
        touched = [
            (Message("Frozen, but no longer there"), old.product_names, head[match.products[head] == NO_ROW]),
            (Message("Removed from frozen products"), old.job_names, np.flatnonzero(inside & ~kept)),
            (
                Message("Added to frozen products, and frozen with them"),
                new.job_names,
                np.flatnonzero(joined),
            ),
            (
                Message("Frozen, but moved out of a factory that is gone"),
                old.job_names,
                np.flatnonzero(homeless),
            ),
        ]
        for field, mask in self.differing.items():
            if field.per and (rows := frozen.get(field.per[0])) is not None:
                touched.append((_frozen_but(field), old.names(field.per[0]), rows[mask[rows]]))
        for text, names, numbers in touched:
            if len(numbers):
                yield Message("{0}: {1}.", text, listed([names[number] for number in numbers.tolist()]))
        if shifts := list(self._shifts(products, before, after)):
            yield Message("Frozen products now finish at other times: {0}.", listed(shifts))

    def _shifts(self, products: Numbers, before: Schedule, after: Schedule) -> Iterator[Message]:
        old, new, numbers = self._match.old, self._match.new, self._match.products[products]
        was = before.assembly_end[products] * (FINEST_SCALE // old.scale)
        now = after.assembly_end[numbers] * (FINEST_SCALE // new.scale)
        for k in np.flatnonzero(was != now).tolist():
            times = new.clock.text_at(now[k], FINEST_SCALE), old.clock.text_at(was[k], FINEST_SCALE)
            yield Message("{0} at {1} (was {2})", new.product_names[numbers[k]], *times)


def _frozen_but(field: Field[Any]) -> Message:
    if field is Instance.product_of:
        return Message("Frozen, but now in another product")
    if field is Instance.assembly_times:
        return Message("Frozen, but with another assembly time")
    return Message("Frozen, but with other {0}", field.label)


def _differing(field: Field[Any], match: Match) -> Mask:
    before, after = field.of(match.old), field.of(match.new)
    for kind in field.values.refers_to:
        before = field.values.renumbered(before, kind, match.numbers(kind))
    if not field.per:
        return np.array([not equal(before, after)])
    pairs = match.numbers(field.per[0])
    before, after = as_array(before), as_array(after)[pairs]
    differs = (before != after).reshape(len(pairs), -1).any(axis=1) if before.shape == after.shape else True
    return (pairs != NO_ROW) & differs
