"""What a column's values show about it, whatever its header says."""

from collections.abc import Hashable, Mapping, Sequence
from functools import cached_property
from statistics import median

import numpy as np

from core.formats.tables.dates import serial_date, typed_date
from core.formats.tables.grid import Cell, Cells, Duration
from core.formats.tables.numbers import looks_like_time, number_in
from core.formats.tables.vocabulary import is_dash
from core.model.errors import InputError


class Sample:
    """One column of a table's first rows."""

    def __init__(self, rows: Sequence[Cells], column: int) -> None:
        self.by_row = [None if is_dash(cell := row.get(column)) else cell for row in rows]
        self.cells = [cell for cell in self.by_row if cell is not None]

    @cached_property
    def times(self) -> int:
        """How many cells were meant as numbers."""
        return sum(map(looks_like_time, self.cells))

    @property
    def is_numeric(self) -> bool:
        return self.times > 0 and 3 * self.times >= len(self.cells)

    @cached_property
    def numbers_by_row(self) -> list[float | None]:
        return list(map(rough_number, self.by_row))

    @cached_property
    def numbers(self) -> list[float]:
        return [number for number in self.numbers_by_row if number is not None]

    @cached_property
    def typical(self) -> float:
        return median([number for number in self.numbers if number > 0] or [0])

    @property
    def is_plain(self) -> bool:
        """Whether it has numbers alone, and no clock times."""
        clocks = any(isinstance(cell, Duration) or ":" in str(cell) for cell in self.cells)
        return 0 < len(self.numbers) == len(self.cells) and not clocks

    @property
    def is_whole(self) -> bool:
        return len(self.numbers) == len(self.cells) and all(number.is_integer() for number in self.numbers)

    @cached_property
    def is_dated(self) -> bool:
        """Whether most cells are written as dates."""
        first = self.cells[:50]
        return 2 * sum(typed_date(cell) is not None for cell in first) > len(first)

    @property
    def has_serial_dates(self) -> bool:
        return bool(self.numbers) and all(map(serial_date, self.numbers))

    @property
    def repeats(self) -> bool:
        return len(set(self.cells)) < len(self.cells)

    def counts_rows(self) -> bool:
        """As 0, 1, 2 or 1, 2, 3 do."""
        count = len(self.cells)
        return count > 1 and any(self.numbers == list(range(first, first + count)) for first in (0, 1))

    def rises_evenly(self) -> bool:
        """As 101, 102, 103 or 10, 20, 30 do."""
        return len(self.numbers) > 2 and self.is_whole and set(np.diff(self.numbers)) in ({1}, {10})

    def repeats_within(self, groups: Sequence[Hashable]) -> int | None:
        """How often a row repeats its group's value, or None if a group has two values."""
        seen: dict[Hashable, Cell] = {}
        filled = [(group, cell) for group, cell in zip(groups, self.by_row, strict=True) if cell is not None]
        if any(seen.setdefault(group, cell) != cell for group, cell in filled):
            return None
        return len(filled) - len(seen)


def rough_number(cell: Cell | None) -> float | None:
    """Good enough to judge a column by. A duration is in minutes."""
    try:
        number = None if cell is None else number_in(cell, ".")
    except InputError:
        return None
    value = number.seconds / 60 if isinstance(number, Duration) else number
    return value if value is not None and abs(value) < 1e100 else None


def row_sums(samples: Mapping[int, Sample], assembly: Sample | None) -> dict[int, int]:
    """The columns that add up two or more beside them, each with how many different rows show it."""
    if len(samples) + bool(assembly) < 3:
        return {}
    table = np.nan_to_num(np.array([sample.numbers_by_row[:50] for sample in samples.values()], float))
    last = np.nan_to_num(np.array(assembly.numbers_by_row[:50], float)) if assembly else 0 * table[0]
    found = {}
    for k, column in enumerate(samples):
        sums = [np.cumsum(side, axis=0)[1:] for side in (table[:k][::-1], table[k + 1 :])]
        sums += [(table.sum(axis=0) - table[k] + last)[None]] * bool(last.any())
        is_copy = (np.delete(table, k, axis=0) == table[k]).all(axis=1).any()
        if not is_copy and (np.abs(np.concatenate(sums) - table[k]) < 0.011).all(axis=1).any():
            found[column] = len(set(table[k].tolist()) - {0})
    return found
