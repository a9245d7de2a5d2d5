"""What is wrong with a table, and what was skipped or changed, each with its place."""

from collections.abc import Sequence
from typing import NamedTuple

from core.formats.tables.grid import Cells, cell_text, column_letter
from core.model.messages import quoted

_MOST_PROBLEMS = 1_000
_MOST_PLACES = 5


class Problem(NamedTuple):
    place: str
    cause: str
    row: int | None = None
    column: int | None = None

    def __str__(self) -> str:
        return f"{self.place}: {self.cause}" if self.place else self.cause


class Findings:
    def __init__(self, header: Cells) -> None:
        self._header = header
        self._problems: list[Problem] = []
        self._noted: dict[str, list[str]] = {}
        self.count = 0

    def column(self, column: int) -> str:
        name = cell_text(self._header.get(column))
        return f"column {column_letter(column)}" + (f" ({quoted(name)[1:-1]})" if name else "")

    def place(self, row: int | None, column: int | None) -> str:
        parts = [] if row is None else [f"row {row}"]
        return ", ".join(parts if column is None else [*parts, self.column(column)])

    def refuse(self, cause: str, row: int | None = None, column: int | None = None) -> None:
        self.count += 1
        if self.count <= _MOST_PROBLEMS:
            self._problems.append(Problem(self.place(row, column), cause, row, column))

    def note(self, what: str, place: str = "") -> None:
        """Places with the same `what` share one note."""
        self._noted.setdefault(what, []).extend([place] if place else [])

    def problems(self) -> list[Problem]:
        """In the table's order."""
        listed = sorted(self._problems, key=lambda problem: (problem.row or 0, problem.column or 0))
        more = self.count - len(listed)
        return [*listed, Problem("", f"and {more:,} more")] if more else listed

    def notes(self) -> list[str]:
        return [
            f"{what}: {some_of(places)}." if places else f"{what}." for what, places in self._noted.items()
        ]


def some_of(places: Sequence[str]) -> str:
    more = len(places) - _MOST_PLACES
    return "; ".join(places[:_MOST_PLACES]) + (f"; and {more:,} more" if more > 0 else "")
