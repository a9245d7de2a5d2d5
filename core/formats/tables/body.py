"""Telling the rows of jobs and products from the titles, totals and remarks around them."""

from collections.abc import Iterator

from core.formats.tables.findings import Findings, row_place
from core.formats.tables.grid import Cells, Grid, cell_text
from core.formats.tables.layout import TableLayout
from core.formats.tables.numbers import looks_like_time
from core.formats.tables.times import Times
from core.formats.tables.vocabulary import Role, is_total, mentions_total
from core.model.messages import Message, quoted

_HIDDEN = Message("Read although hidden")


def data_rows(grid: Grid, layout: TableLayout, times: Times, findings: Findings) -> dict[int, Cells]:
    """The rows that describe jobs and products. Each other one gets a note."""
    machines, products = layout.columns(Role.MACHINE), layout.columns(Role.PRODUCT)
    names = layout.columns(Role.JOB) + products
    used = [column for column, role in layout.roles.items() if role is not Role.IGNORED]
    headers = [grid.rows.get(number) for number in layout.header_rows]
    last_timed = max((n for n, cells in grid.rows.items() if _has_time(cells, machines)), default=0)
    kept: dict[int, Cells] = {}
    sums = _Sums(machines, times)
    for number, cells in grid.rows.items():
        if number in layout.header_rows:
            continue
        if number < layout.last_header_row:
            skipped = Message("Skipped above the header")
        elif number == layout.units_row:
            skipped = Message("Skipped as units")
        elif cells in headers:
            skipped = Message("Skipped as a repeated header")
        elif _is_total(cells, names, sums):
            skipped = Message("Skipped as totals")
            sums.end_group()
        elif cells.keys().isdisjoint(used) or (
            number > last_timed and len(cells) == 1 and cells.keys().isdisjoint(products) and _is_text(cells)
        ):
            skipped = Message("Skipped as remarks")
        else:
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
        self._machines, self._times = machines, times
        self._waiting: list[Cells] = []
        self._all, self._group = [0.0] * len(machines), [0.0] * len(machines)

    def add(self, cells: Cells) -> None:
        self._waiting.append(cells)

    def end_group(self) -> None:
        self._catch_up()
        self._group = [0.0] * len(self._machines)

    def match(self, cells: Cells) -> bool:
        self._catch_up()
        values = list(self._values(cells))
        return any(values) and any(
            all(abs(value - total) <= 0.01 + 1e-9 * total for value, total in zip(values, sums, strict=True))
            for sums in (self._all, self._group)
        )

    def _values(self, cells: Cells) -> Iterator[float]:
        return (self._times.value(cells.get(column)) or 0.0 for column in self._machines)

    def _catch_up(self) -> None:
        for cells in self._waiting:
            for k, value in enumerate(self._values(cells)):
                self._all[k] += value
                self._group[k] += value
        self._waiting.clear()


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
