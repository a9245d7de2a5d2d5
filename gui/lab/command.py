"""The menu item that opens the Lab. Nothing else of the Lab is loaded until it is chosen."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject

from gui.shell import Shell
from gui.state.document import Document

if TYPE_CHECKING:
    from gui.lab.window import LabWindow


class LabCommand(QObject):
    def __init__(self, shell: Shell, document: Document) -> None:
        super().__init__(shell)
        self._shell, self._document = shell, document
        self.window: LabWindow | None = None
        tip = self.tr("Compare algorithms or their settings on many instances.")
        shell.add_command("lab", self.tr("Experiment &Lab…"), self._open, "run.more", tip=tip)

    def shut_down(self) -> None:
        if self.window:
            self.window.close()
            self.window.shut_down()

    def _open(self) -> None:
        from gui.lab.window import LabWindow

        self.window = self.window or LabWindow(self._shell, self._document)
        if self.window.isMinimized():
            self.window.showNormal()
        self.window.show()
        self.window.raise_()
        self.window.activateWindow()
