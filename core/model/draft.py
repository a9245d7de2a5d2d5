"""An instance while it is being changed. Rows come, go and move here, with every field that they have."""

from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from core.model.fields import NO_ROW, Field, as_array
from core.model.kinds import KINDS, Kind
from core.model.limits import check_size
from core.model.names import names_of_rows
from core.model.values import Names

if TYPE_CHECKING:
    from core.model.instance import Instance


class Draft:
    """It need not be valid until `finish`. `draft[field]` is an array to read and to write in."""

    def __init__(self, instance: "Instance") -> None:
        self._instance = instance
        self.arguments = instance.arguments()
        self.counts = {kind: instance.count(kind) for kind in KINDS}

    def __getitem__(self, field: Field[Any]) -> NDArray[Any]:
        shape = tuple(self.counts[kind] for kind in field.per)
        entries = as_array(
            self.arguments[field] if field in self.arguments else field.values.defaults(field, shape)
        )
        self.arguments[field] = entries = entries if entries.flags.writeable else entries.copy()
        return entries

    def take(self, kind: Kind, rows: ArrayLike) -> None:
        """Row k becomes what row `rows[k]` was, or with NO_ROW a new one. A row taken twice is copied."""
        rows = np.asarray(rows, np.int64)
        counts = self.counts | {kind: len(rows)}
        check_size(counts["job"], counts["machine"], counts["factory"])
        numbers = np.full(self.counts[kind] + 1, NO_ROW)
        # Backwards, so that what refers to a row stays with the first of its copies.
        numbers[rows[::-1]] = np.arange(len(rows))[::-1]
        for field, entries in self.arguments.items():
            if kind in field.values.refers_to:
                entries = field.values.renumbered(entries, kind, numbers[:-1])
            if kind in field.per:
                entries = _taken(field, entries, kind, rows)
            self.arguments[field] = entries
        self.counts = counts

    def insert(self, kind: Kind, at: int) -> None:
        self.take(kind, np.insert(np.arange(self.counts[kind]), at, NO_ROW))

    def resize(self, kind: Kind, count: int) -> None:
        """Add or drop rows at the end."""
        if count != self.counts[kind]:
            rows = np.arange(count)
            self.take(kind, np.where(rows < self.counts[kind], rows, NO_ROW))

    def finish(self) -> "Instance":
        """The instance, without any product that has lost its last job. Raises InputError."""
        products = np.unique(self.arguments[type(self._instance).product_of])
        if len(products) < self.counts["product"]:
            self.take("product", products)
        arguments = {field.name: entries for field, entries in self.arguments.items()}
        return self._instance.replace(factories=self.counts["factory"], **arguments)


def _taken(field: Field[Any], entries: Any, kind: Kind, rows: NDArray[np.int64]) -> Any:
    if isinstance(field.values, Names):
        return names_of_rows(entries, rows.tolist(), kind)
    axis = field.per.index(kind)
    taken = as_array(entries).take(rows, axis)
    taken.swapaxes(0, axis)[rows == NO_ROW] = as_array([field.values.default])[:1]
    return taken
