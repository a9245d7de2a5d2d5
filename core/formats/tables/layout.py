"""Finding a table's header, and the role of each column."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import islice

from core.formats.tables import vocabulary
from core.formats.tables.grid import HEAD_ROWS, Cell, Cells, Grid, cell_text
from core.formats.tables.numbers import looks_like_time
from core.formats.tables.vocabulary import EXACT, Role

_SAMPLED_ROWS = 500


@dataclass(frozen=True)
class TableLayout:
    """Where a table's header is, and each column's role and unit."""

    header: Cells
    header_rows: tuple[int, ...]
    roles: Mapping[int, Role]  # For every filled column, from left to right.
    units: Mapping[int, str] = field(default_factory=dict)
    units_row: int | None = None

    @property
    def last_header_row(self) -> int:
        return self.units_row or self.header_rows[-1]

    def columns(self, role: Role) -> list[int]:
        return [column for column, its_role in self.roles.items() if its_role is role]


def named_roles(grid: Grid) -> set[Role]:
    """The roles that the header names. Two or more show that this is a table of ours."""
    return vocabulary.roles_in(grid.rows[_header_row(grid)]) if grid.rows else set()


def find_layout(grid: Grid) -> TableLayout:
    """The best guess, which the user may correct."""
    if not grid.rows:
        return TableLayout({}, (0,), {})
    header_rows = [_header_row(grid)]
    header = dict(grid.rows[header_rows[0]])
    below = [number for number in grid.rows if number > header_rows[0]]
    if below and _continues_header(grid.rows[below[0]], header):
        header_rows.append(below.pop(0))
        header |= grid.rows[header_rows[-1]]
    units = {column: unit for column, cell in header.items() if (unit := vocabulary.unit_after(cell))}
    units_row = below.pop(0) if below and _holds_units(grid.rows[below[0]], header) else None
    if units_row:
        units |= {
            c: unit for c, cell in grid.rows[units_row].items() if (unit := vocabulary.unit_named(cell))
        }
    roles = _roles(grid, header, [grid.rows[number] for number in below])
    return TableLayout(header, tuple(header_rows), roles, units, units_row)


def _header_row(grid: Grid) -> int:
    """The first row that names the most roles, or else the first with the most words."""

    def merit(number: int) -> tuple[int, int]:
        cells = grid.rows[number]
        named = len(vocabulary.roles_in(cells))
        return (named, 0) if named > 1 else (0, sum(not looks_like_time(cell) for cell in cells.values()))

    return max(islice(grid.rows, HEAD_ROWS), key=merit)


def _has_no_job(cells: Cells, header: Cells) -> bool:
    """Whether the row has no numbers, and no names either. A merged header repeats its own."""
    names = [c for c, cell in header.items() if vocabulary.roles_in({c: cell}) & {Role.JOB, Role.PRODUCT}]
    unnamed = all(cells.get(column, header[column]) == header[column] for column in names)
    return bool(names) and unnamed and not any(map(looks_like_time, cells.values()))


def _continues_header(cells: Cells, header: Cells) -> bool:
    """As where machines' names stand under one cell that says "Processing times"."""
    return (
        _has_no_job(cells, header) and not _holds_units(cells, header) and bool(cells.keys() - header.keys())
    )


def _holds_units(cells: Cells, header: Cells) -> bool:
    if any(map(looks_like_time, cells.values())):
        return False
    units = sum(vocabulary.unit_named(cell) is not None for cell in cells.values())
    marks = all(cell_text(cell)[:1] in "([-–" for cell in cells.values())
    return 2 * units > len(cells) or (_has_no_job(cells, header) and (units > 0 or marks))


def _roles(grid: Grid, header: Cells, body: list[Cells]) -> dict[int, Role]:
    named = {column: found for column, cell in header.items() if (found := vocabulary.role_named(cell))}
    roles: dict[int, Role] = {}
    unsure = []
    for column in sorted(grid.columns):
        role, rank = named.get(column, (None, 0))
        if role and rank == min(other for its_role, other in named.values() if its_role is role):
            roles[column] = role
            continue
        cells = list(islice((row[column] for row in body if column in row), _SAMPLED_ROWS))
        times = sum(map(looks_like_time, cells))
        roles[column] = Role.IGNORED
        if cell_text(header.get(column)).startswith(EXACT):
            roles[column] = Role.MACHINE
        elif column not in header:
            # In CSV, a number just past the header may have been pushed there by a stray separator.
            pushed = bool(grid.delimiter) and column - 1 in header
            if times and not _counts_rows(cells) and (pushed or 2 * times > len(body[:_SAMPLED_ROWS])):
                roles[column] = Role.MACHINE
        elif times and not vocabulary.is_no_machine(header[column]) and role in (None, Role.ASSEMBLY):
            unsure.append(column)
            if 3 * times >= len(cells):
                roles[column] = Role.MACHINE
    # Between other times, a column with any number is a machine with mistakes in it.
    timed = [column for column, role in roles.items() if role in (Role.MACHINE, Role.ASSEMBLY)]
    return roles | {column: Role.MACHINE for column in unsure if timed and timed[0] < column < timed[-1]}


def _counts_rows(cells: list[Cell]) -> bool:
    texts = list(map(cell_text, cells))
    return len(texts) > 1 and any(texts == [str(first + k) for k in range(len(texts))] for first in (0, 1))
