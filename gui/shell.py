"""The window's frame, to which each part of the program adds its commands, pages and panels."""

from collections.abc import Callable

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QKeyEvent, QKeySequence
from PySide6.QtWidgets import (
    QAbstractItemView,
    QComboBox,
    QDockWidget,
    QHBoxLayout,
    QLineEdit,
    QMainWindow,
    QMenu,
    QSizePolicy,
    QTabWidget,
    QToolBar,
    QWidget,
)

from gui.look.icons import ICON_SIZE, set_icon
from gui.state.selection import Selection
from gui.text.display import plain_label
from gui.text.mnemonics import Command
from gui.widgets.refusal import set_refused
from gui.widgets.spin_boxes import TypedBox

Shortcut = QKeySequence.StandardKey | str


class Shell(QMainWindow):
    """Menus and the toolbar are divided into named sections, such as "file.save" and "tools.run"."""

    def __init__(self) -> None:
        super().__init__()
        self.selection = Selection(self)
        self.pages = QTabWidget(documentMode=True, tabBarAutoHide=True)
        self.setCentralWidget(self.pages)
        self.setCorner(Qt.Corner.BottomLeftCorner, Qt.DockWidgetArea.LeftDockWidgetArea)
        self.setTabPosition(Qt.DockWidgetArea.AllDockWidgetAreas, QTabWidget.TabPosition.North)
        self.toolbar = QToolBar(self.tr("Toolbar"), movable=False, iconSize=QSize(ICON_SIZE, ICON_SIZE))
        self.toolbar.setObjectName("toolbar")
        self.toolbar.toggleViewAction().setVisible(False)
        self.addToolBar(self.toolbar)
        self.statusBar().setSizeGripEnabled(False)
        self.statusBar().setContentsMargins(0, 0, 6, 0)
        self.statusBar().messageChanged.connect(self._end_refusal)
        self._sections: dict[str, tuple[QMenu | QToolBar, QAction | None]] = {}
        self._divide("tools", self.toolbar, "file", "edit", "run")
        for name, title, *sections in (
            ("file", self.tr("&File"), "new", "open", "save", "export", "quit"),
            ("edit", self.tr("&Edit"), "history", "clipboard", "add", "selection"),
            ("run", self.tr("&Solve"), "control", "more"),
            ("view", self.tr("&View"), "zoom", "panels", "look"),
            ("help", self.tr("&Help"), "about"),
        ):
            self._divide(name, self.menuBar().addMenu(title), *sections)

    def add_command(
        self,
        name: str,
        text: str,
        slot: Callable[[], object],
        *sections: str,
        icon: str = "",
        shortcut: Shortcut = "",
        tip: str = "",
    ) -> QAction:
        """A new action, placed in `sections`. `command(name)` finds it again."""
        action = Command(text, self)
        action.setObjectName(name)
        action.triggered.connect(slot)
        if isinstance(shortcut, str):
            action.setShortcut(QKeySequence(shortcut))
        else:
            action.setShortcuts(shortcut)
        if icon:
            set_icon(action, icon)
        keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
        if keys:
            action.setToolTip(f"{action.toolTip()} ({keys})")
        action.setStatusTip(tip)
        self.place(action, *sections)
        return action

    def command(self, name: str) -> QAction:
        action = self.findChild(QAction, name)
        if action is None:
            raise KeyError(name)
        return action

    def place(self, action: QAction, *sections: str) -> None:
        for section in sections:
            holder, end = self._sections[section]
            if end:
                holder.insertAction(end, action)
            else:
                holder.addAction(action)

    def add_panel(
        self, name: str, title: str, widget: QWidget, area: Qt.DockWidgetArea, note: QWidget | None = None
    ) -> QDockWidget:
        """A panel that can be moved and hidden. The remembered layout knows it by `name`.

        `note` stands beside the title, in whatever room is left.
        """
        dock = QDockWidget(title, self)
        dock.setObjectName(name)
        dock.setWidget(widget)
        heading = QWidget()
        row = QHBoxLayout(heading)
        row.setContentsMargins(10, 8, 0, 4)
        row.addWidget(plain_label(title, "heading"))
        if note:
            note.setProperty("role", "aside")
            note.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
            row.addWidget(note, 1)
        dock.setTitleBarWidget(heading)
        dock.setFeatures(
            QDockWidget.DockWidgetFeature.DockWidgetMovable | QDockWidget.DockWidgetFeature.DockWidgetClosable
        )
        self.addDockWidget(area, dock)
        self.place(dock.toggleViewAction(), "view.panels")
        return dock

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.selection.clear()
        else:
            super().keyPressEvent(event)

    def say(self, message: str) -> None:
        self.statusBar().showMessage(message, 12_000)
        self._end_refusal()

    def refuse(self, message: str) -> None:
        """Say, in red, that something was not done."""
        self.say(message)
        set_refused(self.statusBar(), bool(message))

    def take_back_refusal(self) -> None:
        if self.statusBar().property("refused"):
            self.statusBar().clearMessage()

    def finish_typing(self) -> bool:
        """Take in a half-typed entry, for shortcuts and the toolbar leave the focus where it is.

        False if it is wrong. It is then explained at its place.
        """
        field = self.focusWidget()
        if isinstance(field, TypedBox):
            return field.settle()
        typed = isinstance(field, QLineEdit) or (isinstance(field, QComboBox) and field.isEditable())
        if not (field and typed):
            return True
        owner: QWidget | None = field
        while owner and not isinstance(owner, QAbstractItemView):
            owner = owner.parentWidget()
        field.clearFocus()
        (owner or field).setFocus()
        return not field.property("refused")

    def _end_refusal(self) -> None:
        set_refused(self.statusBar(), False)

    def _divide(self, name: str, holder: QMenu | QToolBar, *sections: str) -> None:
        for section in sections:
            end = None if section == sections[-1] else holder.addSeparator()
            self._sections[f"{name}.{section}"] = holder, end
