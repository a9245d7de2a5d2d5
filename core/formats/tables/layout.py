"""Finding a table's header, and the role of each column."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import islice

from core.formats.tables import vocabulary
from core.formats.tables.columns import words as known
from core.formats.tables.columns.headers import Header, parsed, suggested_role
from core.formats.tables.columns.machines import OTHER_MEANING
from core.formats.tables.columns.roles import Judge
from core.formats.tables.grid import (
    HEAD_ROWS,
    MAX_OPERATION_ROWS,
    MAX_ROWS,
    Cells,
    Grid,
    cell_text,
    column_letter,
)
from core.formats.tables.numbers import looks_like_time
from core.formats.tables.saved_layout import is_as_saved
from core.formats.tables.vocabulary import Role, likeness

_SAMPLED_ROWS = 500


@dataclass(frozen=True)
class TableLayout:
    """Where a table's header is, and each column's role."""

    header: Cells
    header_rows: tuple[int, ...]
    roles: Mapping[int, Role]  # For every filled column, from left to right.
    # What each header says, with the row of units if there is one.
    meanings: Mapping[int, Header] = field(default_factory=dict)
    units_row: int | None = None
    # What the user should know of a column's role.
    doubts: Mapping[int, str] = field(default_factory=dict)
    as_saved: bool = False
    # Whether due dates or releases are dates, and so need a start.
    dated: bool = False

    @property
    def last_header_row(self) -> int:
        return self.units_row or self.header_rows[-1]

    def columns(self, *roles: Role) -> list[int]:
        return [column for column, role in self.roles.items() if role in roles]

    def column(self, role: Role) -> int | None:
        return next(iter(self.columns(role)), None)


def named_roles(grid: Grid) -> set[Role]:
    """The roles that the header names. Two or more show that this is a table of ours."""
    return _roles_in(grid.rows[_header_row(grid)]) if grid.rows else set()


def row_limit(head: Grid) -> int:
    """The most rows that a table with these first rows may have."""
    by_operation = not named_roles(head).isdisjoint({Role.WORK_CENTRE, Role.STEP})
    return MAX_OPERATION_ROWS if by_operation and find_layout(head).columns(Role.TIME) else MAX_ROWS


def columns_called(name: str, layout: TableLayout) -> list[int]:
    """Those with this header, with or without its unit, or else the one with this letter."""
    for names in (
        {column: cell_text(cell) for column, cell in layout.header.items()},
        {column: meaning.name for column, meaning in layout.meanings.items()},
    ):
        if found := [c for c, text in names.items() if text and likeness(text) == likeness(name)]:
            return found
    return [column for column in layout.roles if column_letter(column) == name]


def find_layout(grid: Grid, chosen: Mapping[int, Role] | None = None, *, orders: bool = False) -> TableLayout:
    """The best guess, around the roles that the user has `chosen`. A list of `orders` has no times."""
    if not grid.rows:
        return TableLayout({}, (0,), {})
    header_rows = [_header_row(grid)]
    header = dict(grid.rows[header_rows[0]])
    if _is_bare_matrix(grid, header_rows[0]):
        header_rows, header = [0], {}
    below = list(islice((number for number in grid.rows if number > header_rows[0]), _SAMPLED_ROWS + 2))
    if below and _continues_header(grid.rows[below[0]], header):
        header_rows.append(below.pop(0))
        header = _two_rows(header, grid.rows[header_rows[-1]])
    meanings = {column: parsed(header.get(column)) for column in grid.columns}
    units_row = below.pop(0) if below and _holds_units(grid.rows[below[0]], header) else None
    for column, cell in grid.rows[units_row].items() if units_row else ():
        if (unit := parsed(cell)).timed or (unit := parsed(f"({cell_text(cell)})")).timed:
            meanings[column] = unit._replace(name=meanings[column].name, words=meanings[column].words)
    rows = [cells for number in below if _is_sampled(cells := grid.rows[number], header)]
    judge = Judge(grid, header, rows, chosen or {}, orders)
    roles = {column: judge.verdicts[column].role for column in sorted(grid.columns)}
    doubts = {column: why for column in roles if (why := judge.verdicts[column].why)}
    as_saved = not orders and is_as_saved(grid)
    if as_saved:
        roles, doubts = _as_saved(roles, doubts, chosen or {})
        if chosen:
            as_saved = all(role in (Role.MACHINE, Role.LABEL, Role.IGNORED) for role in chosen.values())
    moments = [judge.samples[column] for column, role in roles.items() if role in (Role.DUE, Role.RELEASE)]
    dated = any(sample.is_dated or sample.has_serial_dates for sample in moments)
    return TableLayout(header, tuple(header_rows), roles, meanings, units_row, doubts, as_saved, dated)


def _as_saved(
    roles: Mapping[int, Role], doubts: Mapping[int, str], chosen: Mapping[int, Role]
) -> tuple[dict[int, Role], dict[int, str]]:
    """A saved table's machines are machines whatever they are called, but a spreadsheet can save the like."""
    own = [Role.JOB, Role.PRODUCT, *[Role.MACHINE] * (len(roles) - 4), Role.ASSEMBLY, Role.FACTORIES]
    saved = dict(enumerate(own)) | {column: role for column, role in chosen.items() if column in roles}
    return saved, {
        c: doubts.get(c, OTHER_MEANING)
        for c in roles
        if saved[c] is Role.MACHINE and roles[c] is not Role.MACHINE
    }


def _roles_in(cells: Cells) -> set[Role]:
    texts = (cell for cell in cells.values() if isinstance(cell, str) and not cell[0].isdigit())
    return {role for role in map(suggested_role, texts) if role}


def _header_row(grid: Grid) -> int:
    """The first row that names the most roles, or else the first with the most words."""

    def merit(number: int) -> tuple[int, int]:
        cells = grid.rows[number]
        named = len(_roles_in(cells))
        # A title may have an order and a due date too, so names and the assembly count twice.
        named += len(vocabulary.roles_in(cells)) * (named > 1)
        return (
            (named, 0)
            if named > 1
            else (0, sum(not looks_like_time(c) and not vocabulary.is_dash(c) for c in cells.values()))
        )

    return max(islice(grid.rows, HEAD_ROWS), key=merit)


def _is_bare_matrix(grid: Grid, header_row: int) -> bool:
    """Whether the first row is like the others: times, perhaps after a job's name."""
    first, *rest = cells = list(grid.rows[header_row].values())
    if header_row != next(iter(grid.rows)) or not rest or suggested_role(first):
        return False
    # Machines may be numbered 1, 2, 3 beside an empty corner, or one with any word in it.
    numbers = [cell_text(cell) for cell in cells if looks_like_time(cell)]
    cornered = len(numbers) < len(grid.columns)
    numbered = any(numbers == [str(k + start) for k in range(len(numbers))] for start in (0, 1))
    timed = all(looks_like_time(cell) or vocabulary.is_dash(cell) for cell in rest)
    return timed and not (cornered and numbered)


def _is_sampled(cells: Cells, header: Cells) -> bool:
    """Totals, remarks and repeated headers would blur what a column's values show."""
    first = next(iter(cells.values()))
    return cells != header and not vocabulary.is_total(first) and (len(cells) > 1 or looks_like_time(first))


def _has_no_job(cells: Cells, header: Cells) -> bool:
    """Whether the row has no numbers, and no names either. A merged header repeats its own."""
    names = [column for column, cell in header.items() if suggested_role(cell) in (Role.JOB, Role.PRODUCT)]
    unnamed = all(cells.get(column, header[column]) == header[column] for column in names)
    return bool(names) and unnamed and not any(map(looks_like_time, cells.values()))


def _continues_header(cells: Cells, header: Cells) -> bool:
    """As where machines' names stand under one cell that says "Processing times"."""
    return (
        _has_no_job(cells, header) and not _holds_units(cells, header) and bool(cells.keys() - header.keys())
    )


def _two_rows(upper: Cells, lower: Cells) -> Cells:
    """The lower row counts, but "Set-up" and "Run" belong to the machine above them."""
    header = upper | lower
    for column, cell in lower.items():
        above = max((other for other in upper if other <= column), default=None)
        meaning = parsed(cell)
        kind_of_time = set(meaning.words) <= known.SETUP | known.WEAK_SETUP | known.RUN
        if above is not None and kind_of_time and (meaning.words or meaning.timed) and upper[above] != cell:
            header[column] = f"{cell_text(upper[above])} {cell_text(cell)}"
    return header


def _holds_units(cells: Cells, header: Cells) -> bool:
    if any(map(looks_like_time, cells.values())):
        return False
    meanings = [parsed(cell) for cell in cells.values()]
    units = sum(
        vocabulary.unit_named(cell) is not None or (not meaning.name and meaning.timed)
        for cell, meaning in zip(cells.values(), meanings, strict=True)
    )
    marks = all(cell_text(cell)[:1] in "([-–" for cell in cells.values())
    return 2 * units > len(cells) or (_has_no_job(cells, header) and (units > 0 or marks))
