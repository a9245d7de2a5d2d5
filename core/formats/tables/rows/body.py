"""Telling the rows of jobs and products from the titles, totals and remarks around them."""

import re

from core.formats.tables.findings import Findings, row_place
from core.formats.tables.grid import Cells, Grid, cell_text
from core.formats.tables.layout import TableLayout
from core.formats.tables.numbers import looks_like_time
from core.formats.tables.times import Times
from core.formats.tables.vocabulary import Role, is_total, mentions_total
from core.model.messages import Message, quoted

# Fewer rows would often match by chance.
_LEAST_SUMMED = 2
_HIDDEN = Message("Read although hidden")


def data_rows(grid: Grid, layout: TableLayout, times: Times, findings: Findings) -> dict[int, Cells]:
    """The rows that describe jobs and products. Each other one gets a note."""
    machines, products = layout.columns(Role.MACHINE, Role.TIME), layout.columns(Role.PRODUCT)
    names = layout.columns(Role.JOB) + products + layout.columns(Role.ORDER) * (not machines)
    used = [column for column, role in layout.roles.items() if role not in (Role.IGNORED, Role.LABEL)]
    headers = [grid.rows.get(number) for number in layout.header_rows]
    last_timed = next((n for n, cells in reversed(grid.rows.items()) if _has_time(cells, machines)), 0)
    kept: dict[int, Cells] = {}
    sums = _Sums(machines, times)
    centres = layout.columns(Role.WORK_CENTRE)
    by_job = not layout.columns(Role.TIME) and not layout.as_saved
    for number, cells in grid.rows.items():
        if number in layout.header_rows:
            continue
        if number < layout.last_header_row:
            skipped = Message("Skipped above the header")
        elif number == layout.units_row:
            skipped = Message("Skipped as units")
        elif cells in headers:
            skipped = Message("Skipped as a repeated header")
        elif cells.keys().isdisjoint(centres) and _is_total(cells, names, sums):
            skipped = Message("Skipped as totals")
            sums.end_group()
        elif (
            by_job
            and _may_be_sums(cells, products, number == last_timed)
            and sums.match(cells, _LEAST_SUMMED)
        ):
            skipped = Message("Skipped as the sums of the rows above")
            sums.end_group()
        elif cells.keys().isdisjoint(used) or (
            number > last_timed and len(cells) == 1 and cells.keys().isdisjoint(products) and _is_text(cells)
        ):
            skipped = Message("Skipped as remarks")
            if _looks_like_a_row(cells, len(machines)):
                findings.refuse(
                    Message("its times are all in one cell; part them as in the other rows"), number
                )
        else:
            if by_job and number == last_timed and sums.match(cells, _LEAST_SUMMED):
                findings.note(
                    Message("Read as a job, although its times are the sums above it"), _row, number, cells
                )
            if any(is_total(cells.get(column)) for column in names):
                findings.note(
                    Message("Read as a job, since its times are not the sums above it"), _row, number, cells
                )
            kept[number] = cells
            sums.add(cells)
            continue
        findings.note(skipped, _row, number, cells)
    for number in grid.hidden_rows:
        if number in kept:
            findings.note(_HIDDEN, row_place, number)
    for column, role in layout.roles.items():
        if column in grid.hidden_columns and role is not Role.IGNORED:
            cure = findings.option(column, Role.IGNORED)
            findings.note(Message("Read although the column is hidden"), findings.column, column, cure=cure)
    return kept


def is_surely_job(number: int, cells: Cells, layout: TableLayout) -> bool:
    """Whether `data_rows` will keep this row, judging by its names and by some of its times."""
    names = [cells[c] for c in cells if layout.roles.get(c) in (Role.JOB, Role.PRODUCT)]
    return (
        number > layout.last_header_row
        and any(layout.roles.get(c) is Role.MACHINE and looks_like_time(cells[c]) for c in cells)
        and not any(is_total(name) or mentions_total(name) for name in names)
        and any(name not in layout.header.values() for name in names)
    )


class _Sums:
    """Column sums of all jobs so far, and of those since the last subtotal. They are added up on demand."""

    def __init__(self, machines: list[int], times: Times) -> None:
        self._times = times
        self._rows: list[Cells] = []
        self._group_start = 0
        # By column, the sum before each row.
        self._running = {column: [0.0] for column in machines}

    def add(self, cells: Cells) -> None:
        self._rows.append(cells)

    def end_group(self) -> None:
        self._group_start = len(self._rows)

    def match(self, cells: Cells, least_rows: int = 0) -> bool:
        starts = [start for start in (0, self._group_start) if len(self._rows) - start >= least_rows]
        return any(
            all(self._is_sum(cells, column, start) for column in self._running) for start in starts
        ) and any(self._value(cells, column) for column in self._running)

    def _is_sum(self, cells: Cells, column: int, start: int) -> bool:
        running = self._running[column]
        for row in self._rows[len(running) - 1 :]:
            running.append(running[-1] + self._value(row, column))
        total = running[-1] - running[start]
        return abs(self._value(cells, column) - total) <= 0.01 + 1e-9 * total

    def _value(self, cells: Cells, column: int) -> float:
        return self._times.value(cells.get(column)) or 0.0


def _may_be_sums(cells: Cells, products: list[int], is_last: bool) -> bool:
    """Whatever a row of sums is called, it belongs to no product. Without products it must be the last."""
    return cells.keys().isdisjoint(products) if products else is_last and len(cells) > 3


def _looks_like_a_row(cells: Cells, machines: int) -> bool:
    """Whether a lone cell ends in as many numbers as a job has."""
    words = re.split(r"[\s;|]+", cell_text(next(iter(cells.values())))[:2000].strip(" ;|"))
    return len(cells) == 1 and len(words) > machines > 1 and all(map(looks_like_time, words[-machines:]))


def _is_total(cells: Cells, names: list[int], sums: _Sums) -> bool:
    named = [cells[column] for column in names if column in cells]
    if not named:
        return any(map(mentions_total, cells.values())) or sums.match(cells)
    if all(map(is_total, named)):
        return True
    labelled = any(map(is_total, named)) or (len(named) < len(names) and mentions_total(named[0]))
    return labelled and sums.match(cells)


def _has_time(cells: Cells, machines: list[int]) -> bool:
    return any(column in cells and looks_like_time(cells[column]) for column in machines)


def _is_text(cells: Cells) -> bool:
    return not any(map(looks_like_time, cells.values()))


def _row(number: int, cells: Cells) -> str:
    return Message("row {0}, {1}", number, quoted(cell_text(next(iter(cells.values())))))
