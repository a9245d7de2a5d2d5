"""The choice between the light, the dark and the system's theme."""

from PySide6.QtCore import QObject, QSettings, Qt
from PySide6.QtGui import QAction, QActionGroup, QGuiApplication
from PySide6.QtWidgets import QMenu

from gui.look.icons import retint
from gui.look.theme import apply_theme, system_is_dark
from gui.shell import Shell

_SCHEMES = {"system": Qt.ColorScheme.Unknown, "light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}


class ThemeActions(QObject):
    """Applies the chosen theme, and remembers it."""

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._shell = shell
        remembered = str(QSettings().value("window/theme"))
        self._theme = remembered if remembered in _SCHEMES else "system"
        menu = QMenu(self.tr("&Theme"), shell)
        group = QActionGroup(self)
        labels = {
            "system": self.tr("Follow the &System"),
            "light": self.tr("&Light"),
            "dark": self.tr("&Dark"),
        }
        for theme, label in labels.items():
            action = QAction(label, group, checkable=True, checked=theme == self._theme)
            action.setObjectName(f"theme_{theme}")
            action.setData(theme)
            menu.addAction(action)
        group.triggered.connect(self._choose)
        shell.place(menu.menuAction(), "view.look")
        # The scheme reaches what the system draws, such as the title bar.
        QGuiApplication.styleHints().setColorScheme(_SCHEMES[self._theme])
        QGuiApplication.styleHints().colorSchemeChanged.connect(self._apply)
        self._apply()

    def _choose(self, action: QAction) -> None:
        self._theme = action.data()
        QSettings().setValue("window/theme", self._theme)
        QGuiApplication.styleHints().setColorScheme(_SCHEMES[self._theme])
        self._apply()

    def _apply(self) -> None:
        apply_theme(system_is_dark() if self._theme == "system" else self._theme == "dark")
        retint(self._shell)
