"""What a row says beside its times: due date, release, quantity, family, weight, factories and labels."""

import re
from collections.abc import Mapping
from datetime import date, datetime, time
from typing import Any

from core.formats.tables.choices import Choices
from core.formats.tables.findings import Findings, row_place
from core.formats.tables.grid import Cell, Cells, Unusable, cell_text, column_letter
from core.formats.tables.layout import TableLayout
from core.formats.tables.numbers import is_ambiguous, read_typed
from core.formats.tables.rows.moments import Moments
from core.formats.tables.rows.names import Names
from core.formats.tables.rows.records import Job, Product, Record
from core.formats.tables.times import Times
from core.formats.tables.vocabulary import Role, is_dash, tidy
from core.model.errors import InputError
from core.model.limits import MAX_LABEL_LENGTH, MAX_QUANTITY, MAX_WEIGHT
from core.model.messages import Message
from core.model.names import is_writable, name_from_text

QUANTITIES = (Role.QUANTITY, Role.ORDER_QUANTITY)
_OF_PRODUCTS = (Role.DUE, Role.WEIGHT, Role.RANK, Role.ORDER_QUANTITY)
_OF_JOBS = (Role.RELEASE, Role.QUANTITY, Role.FAMILY, Role.ALLOWED)
_RANGES = {Role.WEIGHT: (0, MAX_WEIGHT), Role.RANK: (0, MAX_WEIGHT - 1)} | dict.fromkeys(
    QUANTITIES, (1, MAX_QUANTITY)
)
_LIST = re.compile(r"\s*[,;|/+，；、]\s*")
_EVERY_FACTORY = frozenset(("all", "any", "*", "alle", "tous", "toutes", "todas", "全部", "任意", "不限"))
_UNWRITABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")


class Details:
    """A quantity is a label unless it `multiplies`, and so is a date without a start."""

    def __init__(
        self,
        layout: TableLayout,
        rows: Mapping[int, Cells],
        names: Names,
        times: Times,
        findings: Findings,
        choices: Choices,
        multiplies: bool,
    ) -> None:
        self._names, self._findings = names, findings
        self.moments = Moments(layout, rows, times, findings, choices)
        unused = [*self.moments.unused, *([] if multiplies else layout.columns(*QUANTITIES))]
        self.roles = {c: Role.LABEL if c in unused else role for c, role in layout.roles.items()}
        self._facts = [(c, role) for c, role in self.roles.items() if role in _OF_PRODUCTS + _OF_JOBS]
        self._headings: dict[int, str] = {}
        for column, role in self.roles.items():
            if role is Role.LABEL:
                heading = heading_of(layout, column)
                taken = heading in self._headings.values()
                self._headings[column] = f"{heading[:190]} ({column_letter(column)})" if taken else heading
        self._values: dict[tuple[int, Cell], Any] = {}
        if not multiplies:
            for column in layout.columns(*QUANTITIES):
                what = Message("The times are not said to be per piece, so a quantity is only a label")
                findings.note(what, findings.column, column, cure="--per-piece")

    def read(self, row: int, cells: Cells, product: Product, job: Job | None) -> None:
        """What a row without a job says holds for the whole product."""
        for column, role in self._facts:
            if column in cells and not is_dash(cell := cells[column]):
                value = self._values.get((column, cell))
                if value is None:
                    value = self._values[column, cell] = self._value(role, cell, row, column)
                if value is not None:
                    self._keep(job if job and role in _OF_JOBS else product, role, value, cell, row, column)
        labels = (job or product).labels
        for column, heading in self._headings.items():
            if column in cells and (text := self._label(cells[column], row)):
                earlier = labels.get(heading, text)
                if text not in earlier.split("; ") and text != earlier:
                    earlier = f"{earlier}; {text}"[:MAX_LABEL_LENGTH]
                labels[heading] = earlier

    def _keep(self, record: Record, role: Role, value: Any, cell: Cell, row: int, column: int) -> None:
        earlier = record.facts.setdefault(role, value)
        if earlier == value:
            return
        if role is Role.DUE:
            record.facts[role] = min(earlier, value, key=_due_time)
            self._findings.note(
                Message("Of a product's several due dates, the earliest was read"), row_place, row
            )
        elif role is Role.RELEASE:
            self._findings.note(
                Message("Of a job's several releases, that on its first row was read"), row_place, row
            )
        else:
            self._findings.refuse_cell(
                cell,
                Message("differs from the value for the same job or product from row {0} on", record.row),
                row,
                column,
            )

    def _value(self, role: Role, cell: Cell, row: int, column: int) -> Any:
        if role in (Role.DUE, Role.RELEASE):
            return self.moments.read(cell, row, column)
        if role is Role.FAMILY:
            return self._names.read(cell, row, column) or None
        if role is Role.ALLOWED:
            if cell_text(cell).casefold() in _EVERY_FACTORY:
                return None
            parts = [cell] if not isinstance(cell, str) else filter(None, _LIST.split(cell))
            return tuple(name for part in parts if (name := self._names.read(part, row, column))) or None
        least, most = _RANGES[role]
        number = _whole_number(cell)
        if number is not None and least <= number <= most:
            return number
        cause = Message("is not a whole number from {0:,} to {1:,}", least, most)
        self._findings.refuse_cell(
            cell, cell.cause if isinstance(cell, Unusable) and cell.failed else cause, row, column
        )
        return None

    def _label(self, cell: Cell, row: int) -> str:
        if isinstance(cell, Unusable) and cell.failed:
            return ""
        text = cell_text(cell)
        if len(text) > MAX_LABEL_LENGTH:
            self._findings.note(
                Message("A label was cut to {0:,} characters", MAX_LABEL_LENGTH), row_place, row
            )
        text = text[:MAX_LABEL_LENGTH]
        return text if is_writable(text) else " ".join(_UNWRITABLE.sub(" ", text).split())


def heading_of(layout: TableLayout, column: int) -> str:
    """The heading of a label from this column."""
    return name_from_text(tidy(cell_text(layout.header.get(column)))) or column_letter(column)


def _whole_number(cell: Cell) -> int | None:
    """In a whole number, 1,500 and 1.500 both have thousands."""
    text = cell_text(cell)
    try:
        return int(read_typed(text, "," if is_ambiguous(text) and "." in text else ".", whole=True))
    except (InputError, OverflowError):
        return None


def _due_time(moment: date | float) -> Any:
    bare = isinstance(moment, date) and not isinstance(moment, datetime)
    return datetime.combine(moment, time.max) if bare and isinstance(moment, date) else moment
