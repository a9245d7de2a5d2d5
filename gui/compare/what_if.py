"""The What If page. A plant gets what would help most; a classic shop gets that when it asks."""

from PySide6.QtWidgets import QStackedWidget

from gui.compare.factory_count import FactoryCountPage
from gui.compare.what_helps import WhatHelpsPage
from gui.panels.parameters import ParameterPanel
from gui.shell import Shell
from gui.state.document import Document


class WhatIfPage(QStackedWidget):
    def __init__(self, shell: Shell, document: Document, parameters: ParameterPanel) -> None:
        super().__init__()
        self._document, self._asked = document, False
        self.counts = FactoryCountPage(shell, document, parameters)
        self.helps = WhatHelpsPage(shell, document, parameters)
        for page in (self.counts, self.helps):
            self.addWidget(page)
            page.other_button.clicked.connect(self._switch)
        document.instance_changed.connect(self._show_page)
        document.steered.connect(self._show_page)

    def shut_down(self) -> None:
        """End every thread, and wait for it."""
        self.counts.shut_down()
        self.helps.shut_down()

    def _switch(self) -> None:
        self._asked = self.currentWidget() is self.counts
        self._show_page()

    def _show_page(self) -> None:
        # A bare count says nothing of a new factory's hours or speed, and cannot keep a past.
        schedule = self._document.schedule
        is_classic = not (self._document.instance.is_plant or (schedule and schedule.past))
        self.helps.other_button.setVisible(is_classic)
        self.setCurrentWidget(self.counts if is_classic and not self._asked else self.helps)
