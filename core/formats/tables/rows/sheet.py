"""One sheet while it is being read: what the readers of each layout share."""

from core.formats.tables.choices import Choices
from core.formats.tables.findings import Findings
from core.formats.tables.grid import Cell, Grid
from core.formats.tables.layout import TableLayout
from core.formats.tables.rows.body import data_rows
from core.formats.tables.rows.details import Details
from core.formats.tables.rows.names import Names, Products
from core.formats.tables.rows.records import Product
from core.formats.tables.times import Times
from core.formats.tables.vocabulary import is_dash
from core.model.messages import Message, quoted


class Sheet:
    """A list of orders takes its unit, and whether quantities multiply, from the sheet of its `routing`."""

    def __init__(
        self,
        grid: Grid,
        layout: TableLayout,
        findings: Findings,
        choices: Choices,
        routing: "Sheet | None" = None,
    ) -> None:
        self.grid, self.layout, self.findings = grid, layout, findings
        self.times: Times = routing.times if routing else Times(grid, layout, findings, choices)
        said = self.times.any_per_piece if choices.per_piece is None else choices.per_piece
        self.multiplies: bool = said
        self.rows = data_rows(grid, layout, self.times, findings)
        self.names = Names(findings)
        self.products = Products(layout, self.rows, self.names, findings)
        self.details = Details(layout, self.rows, self.names, self.times, findings, choices, said)

    def read_assembly(self, row: int, column: int, cell: Cell, product: Product | None) -> None:
        """It may be repeated on each of the product's rows."""
        time = 0.0 if is_dash(cell) else self.times.read(cell, row, column)
        if product is None:
            return
        if is_dash(cell):
            product.assembly_row = product.assembly_row or row
        elif product.assembly is None:
            product.assembly, product.assembly_row = time, row
        elif time is not None and time != product.assembly:
            earlier = Message("{0:.13g} in row {1}", product.assembly, product.assembly_row)
            cause = Message("is a second assembly time for {0}, which has {1}", quoted(product.name), earlier)
            self.findings.refuse_cell(cell, cause, row, column)
