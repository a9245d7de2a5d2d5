"""Commands' names outside a menu."""

import re

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction

# English underlines a letter of the name. Chinese adds one in brackets, which Qt leaves on buttons.
_MNEMONIC = re.compile(r"\(&\w\)|&(.)")


def without_mnemonic(text: str) -> str:
    return _MNEMONIC.sub(r"\1", text)


class Command(QAction):
    """An action whose button and tooltip show its name without the menu's letter."""

    def __init__(self, text: str, parent: QObject) -> None:
        super().__init__(parent)
        self.setText(text)

    def setText(self, text: str) -> None:
        follows = self.toolTip() == self.iconText()
        super().setText(text)
        self.setIconText(without_mnemonic(text))
        if follows:
            self.setToolTip(self.iconText())
