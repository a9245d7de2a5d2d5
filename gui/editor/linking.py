"""Keeps the tables of jobs and products in step with the shared selection."""

import numpy as np
from PySide6.QtCore import QObject

from gui.editor.editor import InstanceEditor
from gui.editor.table_view import TableView
from gui.state.selection import Selection


class TableLink(QObject):
    """Selecting a row selects its job or product everywhere, and the other way round."""

    def __init__(self, editor: InstanceEditor, selection: Selection) -> None:
        super().__init__(editor)
        self._jobs, self._products, self._selection = editor.jobs, editor.products, selection
        self._busy = False
        self._source: TableView | None = None
        for view in (self._jobs, self._products):
            view.selectionModel().selectionChanged.connect(self._moved)
            view.selectionModel().currentChanged.connect(self._stepped)
            view.table.rearranged.connect(self._show)
        selection.changed.connect(self._show)

    def _sender(self) -> TableView:
        return self._jobs if self.sender() is self._jobs.selectionModel() else self._products

    def _stepped(self) -> None:
        """A table also gets a current cell by merely taking the focus."""
        if self._sender().selectionModel().hasSelection():
            self._moved()

    def _moved(self) -> None:
        view = self._sender()
        if not (self._busy or view.table.changing):
            self._source = view
            self._tell(view)
            self._source = None

    def _tell(self, view: TableView) -> None:
        item = view.current_item()
        if item is None or item == view.table.offered or not view.selectionModel().hasSelection():
            self._selection.clear()
        elif view is self._jobs:
            self._selection.select_job(item)
        else:
            self._selection.select_product(item)

    def _show(self) -> None:
        job, product = self._selection.job, self._selection.product
        self._busy = True
        if product is None:
            for view in (self._jobs, self._products):
                if view is not self._source:
                    view.clearSelection()
        else:
            self._select(self._products, product)
            if job is None:
                self._jobs.select_items(
                    np.flatnonzero(self._jobs.table.instance.product_of == product).tolist()
                )
            else:
                self._select(self._jobs, job)
        self._busy = False

    def _select(self, view: TableView, item: int) -> None:
        """A block that the user has marked stays while the item is its current row."""
        marked = view.selectionModel().hasSelection() and view.current_item() == item
        if view is not self._source and not (marked and (view.hasFocus() or len(view.selected_rows()) == 1)):
            column = max(0, view.currentIndex().column())
            view.select_items([item], range(column, column + 1) if view.hasFocus() else None)
