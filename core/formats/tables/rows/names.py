"""The names in a table's cells, and the product that each row belongs to."""

import re
from collections.abc import Mapping

from core.formats.tables.findings import Findings, row_place
from core.formats.tables.grid import Cell, Cells, Unusable, cell_text
from core.formats.tables.layout import TableLayout
from core.formats.tables.rows.records import Product
from core.formats.tables.vocabulary import EXACT, Role, likeness, tidy
from core.model.errors import InputError
from core.model.messages import Message, joined, quoted
from core.model.names import check_name

_FILLED_DOWN = Message("An empty product cell was read as the one above it")
_ORDER_FILLED_DOWN = Message("An empty order cell was read as the one above it")


class Names:
    """Each different cell is checked once."""

    def __init__(self, findings: Findings) -> None:
        self._findings = findings
        self._known: dict[Cell, str] = {}
        self._keys: dict[Cell, str] = {}
        self._orders: dict[str, str] = {}

    def read(self, cell: Cell, row: int, column: int | None) -> str:
        """Empty once its problem has been reported."""
        if name := self._known.get(cell):
            return name
        text = cell_text(cell)
        name = text.removeprefix(EXACT) if text.startswith(EXACT) else tidy(text)
        try:
            if isinstance(cell, Unusable) and cell.failed:
                raise InputError(Message("it {0}", cell.cause))
            check_name(name)
        except InputError as error:
            self._findings.refuse(Message("{0} cannot be used: {1}", quoted(text), error.cause), row, column)
            return ""
        self._known[cell] = name
        return name

    def order(self, cell: Cell, row: int, column: int | None) -> str:
        """The first spelling of an order. Some programs write 4711 as 4711.0."""
        name = re.sub(r"^([0-9]+)\.0$", r"\1", self.read(cell, row, column))
        return self._orders.setdefault(self.key(name), name)

    def key(self, cell: Cell) -> str:
        """The same for cells that differ only in letter case or spacing, unless they are marked as exact."""
        if cell not in self._keys:
            text = cell_text(cell)
            self._keys[cell] = text if text.startswith(EXACT) else likeness(text)
        return self._keys[cell]


class Products:
    """Gives each row its product, from the top. Without a column of products, each job is its own."""

    def __init__(
        self, layout: TableLayout, rows: Mapping[int, Cells], names: Names, findings: Findings
    ) -> None:
        self._names, self._findings = names, findings
        self._named = bool(layout.columns(Role.PRODUCT))
        self._column = layout.column(Role.PRODUCT if self._named else Role.JOB)
        self._order_column = layout.column(Role.ORDER)
        keys = [
            (
                cells.get(-1 if self._order_column is None else self._order_column),
                names.key(cells[self._column]),
            )
            for cells in rows.values()
            if self._column in cells
        ]
        # Merged cells saved as CSV name each product once. Otherwise a gap is more likely a slip.
        self._grouped = len(set(keys)) == len(keys)
        self._found: dict[tuple[str, str], Product] = {}
        self._last: Product | None = None
        self._last_key = ""

    def of_row(self, row: int, cells: Cells) -> Product | None:
        """None once its problem has been reported."""
        if self._column is None:
            self._last = self._product(f"P{len(self._found) + 1}", str(row), row, cells)
        elif self._column in cells:
            cell = cells[self._column]
            name = self._names.read(cell, row, self._column)
            self._last = (
                self._product(name, self._names.key(cell) if self._named else name, row, cells)
                if name
                else None
            )
        elif self._last and self._grouped and self._order(row, cells) in ("", self._last.order):
            if self._named:
                self._findings.note(_FILLED_DOWN, row_place, row)
        else:
            self._last = None
            cause = Message("the product is empty") if self._named else Message("the job's name is empty")
            self._findings.refuse(cause, row, self._column)
        return self._last

    def finish(self) -> list[Product]:
        for product in self._found.values():
            if len(product.spellings) > 1:
                spellings = map(quoted, product.spellings)
                self._findings.note(Message("Read as one product"), joined, spellings, Message(" and "))
        return list(self._found.values())

    def _order(self, row: int, cells: Cells) -> str:
        column = self._order_column
        return self._names.order(cells[column], row, column) if column in cells else ""

    def _product(self, name: str, key: str, row: int, cells: Cells) -> Product:
        order = self._order(row, cells)
        if not order and self._last and self._last.order and key == self._last_key:
            order = self._last.order
            self._findings.note(_ORDER_FILLED_DOWN, row_place, row)
        if (order, key) not in self._found:
            self._found[order, key] = Product(row, order=order)
        self._last_key = key
        self._found[order, key].spellings[name] += 1
        return self._found[order, key]
