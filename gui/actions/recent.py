"""The menu of recent files, and the file to start with."""

from pathlib import Path

from PySide6.QtCore import QObject, QSettings, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QMenu, QWidget

from gui.state.document import Document
from gui.text.display import menu_text

_KEY = "files/recent"
_LAST = "files/last"
_MOST = 9


class RecentMenu(QMenu):
    chosen = Signal(object)  # Path

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setTitle(self.tr("Open &Recent"))
        self.aboutToShow.connect(self._fill)
        self.triggered.connect(self._choose)

    def paths(self) -> list[Path]:
        stored = QSettings().value(_KEY)
        # Settings files give a list of one back as a string.
        names = stored if isinstance(stored, list) else [stored]
        return [Path(name) for name in names if name and isinstance(name, str)]

    def remember(self, path: Path) -> None:
        self._store([path, *(other for other in self.paths() if other != path)])

    def forget(self, path: Path) -> None:
        self._store([other for other in self.paths() if other != path])

    def _store(self, paths: list[Path]) -> None:
        QSettings().setValue(_KEY, [str(path) for path in paths[:_MOST]])

    def _fill(self) -> None:
        self.clear()
        for number, path in enumerate(self.paths(), 1):
            action = self.addAction(f"&{number}  " + menu_text(f"{path.name} — {path.parent.name}"))
            action.setData(str(path))
            action.setStatusTip(str(path))
        self.addSeparator()
        self.addAction(self.tr("&Clear the List")).setEnabled(bool(self.paths()))

    def _choose(self, action: QAction) -> None:
        if action.data():
            self.chosen.emit(Path(action.data()))
        else:
            self._store([])


class LastFile(QObject):
    """`path` is the file that a window had last, when this one was made. It notes the next ones."""

    def __init__(self, document: Document, recent: RecentMenu) -> None:
        super().__init__(document)
        self._document = document
        # Settings of older releases have only the list.
        name = QSettings().value(_LAST, next(map(str, recent.paths()), None))
        self.first_use = name is None
        self.path = Path(name) if name and isinstance(name, str) else None
        self._noted = self.path
        QSettings().setValue(_LAST, str(self.path or ""))
        document.status_changed.connect(self._note)

    def _note(self) -> None:
        if self._document.path not in (None, self._noted):
            self._noted = self._document.path
            QSettings().setValue(_LAST, str(self._noted))
