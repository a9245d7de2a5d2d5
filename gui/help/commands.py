"""The Help menu. Its window is loaded on first use."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QKeySequence

from gui.shell import Shell

if TYPE_CHECKING:
    from gui.help.window import HelpWindow


class HelpCommands(QObject):
    """Each opens a page of the one help `window`."""

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._shell = shell
        self.window: HelpWindow | None = None
        key = QKeySequence.StandardKey.HelpContents
        shell.add_command("guide", self.tr("&Getting Started"), self._guide, "help.about", shortcut=key)
        shell.add_command("shortcuts", self.tr("&Keyboard Shortcuts"), self._shortcuts, "help.about")
        about = shell.add_command("about", self.tr("&About DAPFSP Studio"), self._about, "help.about")
        about.setMenuRole(QAction.MenuRole.AboutRole)

    def _guide(self) -> None:
        self._open("guide")

    def _shortcuts(self) -> None:
        self._open("shortcuts")

    def _about(self) -> None:
        self._open("about")

    def _open(self, page: str) -> None:
        from gui.help.window import HelpWindow

        self.window = self.window or HelpWindow(self._shell)
        self.window.show_page(page)
