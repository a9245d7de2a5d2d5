"""Keeps the features that the editor shows in step with the document."""

from typing import Any

from PySide6.QtCore import QObject, Signal

from core.editing.features import Shown
from core.model.fields import Field
from gui.state.document import Document


class ShownFeatures(QObject):
    """Make it before the tables, so that it hears of an edit before they do."""

    changed = Signal()  # Other than by an edit.

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self._document = document
        self._start_afresh()
        document.instance_changed.connect(self._take_in)
        document.loaded.connect(self._start_afresh)

    def add(self, field: Field[Any], heading: str | None = None) -> None:
        if heading is None:
            self.now.features.add(field)
        elif heading not in self.now.headings[field]:
            self.now.headings[field].append(heading)
        self.changed.emit()

    def remove(self, field: Field[Any], heading: str | None = None) -> None:
        if heading is None:
            self.now.features.discard(field)
        else:
            self.now.headings[field].remove(heading)
        self.changed.emit()

    def _take_in(self) -> None:
        self.now.take_in(self._document.instance)

    def _start_afresh(self) -> None:
        self.now = Shown()
        self._take_in()
        self.changed.emit()
