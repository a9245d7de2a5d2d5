"""One sheet in the import dialog: its cells, and the roles that the user gave its columns."""

from PySide6.QtCore import Signal

from core.formats.clipboard.pasted_table import known_machines
from core.formats.tables.grid import Grid
from core.formats.tables.layout import find_layout
from core.formats.tables.reading import Table
from core.formats.tables.vocabulary import Role
from core.model.instance import Instance
from gui.importing import remembered
from gui.importing.preview import Preview


class SheetPage(Preview):
    """It holds either times or `orders`. The machines of a `shop` are known for what they are."""

    changed = Signal()

    def __init__(self, orders: bool, shop: Instance | None) -> None:
        super().__init__()
        self._orders, self._shop = orders, shop
        self.table = Table(Grid(), find_layout(Grid()))
        self.chosen: dict[int, Role] = {}
        self.recalled: remembered.Remembered | None = None
        self.role_chosen.connect(self._choose)

    def load(self, grid: Grid) -> bool:
        """Whether the headers are new. If not, the user's roles stay."""
        layout, before = find_layout(grid, orders=self._orders), self.table.layout
        is_new = layout.header != before.header or layout.roles.keys() != before.roles.keys()
        if is_new:
            self.recalled = remembered.recall(layout)
            self.chosen = dict(self.recalled.roles) if self.recalled else {}
        self.table = Table(grid, layout)
        self._lay_out()
        self.show_grid(*self.table)
        return is_new

    def _choose(self, column: int, role: Role) -> None:
        self.chosen[column] = role
        self._lay_out()
        self.show_roles(self.table.layout)
        self.changed.emit()

    def _lay_out(self) -> None:
        grid, layout = self.table
        known = known_machines(self._shop, layout) if self._shop and not self._orders else {}
        if chosen := known | self.chosen:
            self.table = Table(grid, find_layout(grid, chosen, orders=self._orders))
