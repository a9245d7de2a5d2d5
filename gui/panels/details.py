"""The panel under the Gantt chart, which stays folded away until it is needed."""

from PySide6.QtCore import QEvent, QObject, QSize, Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QStackedWidget, QTabBar, QWidget

from core.model.instance import Instance
from gui.charts.convergence.quality import quality_text
from gui.shell import Shell
from gui.state.document import Document
from gui.text.display import plain_label

_CONVERGENCE, _RESULTS = range(2)


class DetailsPanel(QStackedWidget):
    """Its tabs stand in the status bar, where they open and fold it and take no room from the plan.

    A run shows its convergence, and then puts back what the user had, unless they chose meanwhile.
    """

    def __init__(
        self, shell: Shell, document: Document, page: QWidget, convergence: QWidget, results: QWidget
    ) -> None:
        super().__init__()
        self._shell, self._document, self._page = shell, document, page
        self._open = False
        self._before_run: tuple[int, bool] | None = None
        self.quality = plain_label()
        self.tabs = QTabBar(expanding=False, usesScrollButtons=False)
        self.tabs.setProperty("role", "drawer")
        self.tabs.installEventFilter(self)
        for view in (convergence, results):
            self.addWidget(view)
            self.tabs.addTab("")
        self._commands = (
            shell.add_command(
                "convergence",
                self.tr("&Convergence"),
                self._toggle_convergence,
                "view.panels",
                shortcut="Ctrl+1",
            ),
            shell.add_command("results", "", self._toggle_results, "view.panels", shortcut="Ctrl+2"),
        )
        for command in self._commands:
            command.setCheckable(True)
        self.dock = shell.add_panel("convergence", "", self, Qt.DockWidgetArea.BottomDockWidgetArea)
        self.dock.setTitleBarWidget(QWidget())
        self.dock.toggleViewAction().setVisible(False)
        shell.statusBar().addPermanentWidget(self.quality)
        shell.statusBar().addPermanentWidget(self.tabs)

        self.tabs.tabBarClicked.connect(self._toggle)
        self.tabs.currentChanged.connect(self.open)
        shell.pages.currentChanged.connect(self._arrange)
        shell.statusBar().messageChanged.connect(self._show_quality)
        document.run_started.connect(self._show_run)
        document.status_changed.connect(self._follow_document)
        document.schedule_changed.connect(self._show_quality)
        document.instance_changed.connect(self._name_tabs)
        self._name_tabs()
        self._arrange()

    def open(self, index: int) -> None:
        self._before_run = None
        self._shell.pages.setCurrentWidget(self._page)
        self._set(index, True)

    def fold(self) -> None:
        self._before_run = None
        self._set(self.currentIndex(), False)

    @property
    def chosen(self) -> int | None:
        """The view that the user has open."""
        index, is_open = self._before_run or (self.currentIndex(), self._open)
        return index if is_open else None

    def sizeHint(self) -> QSize:
        return QSize(500, self._shell.height() // 4)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        # A double click would open the panel and fold it again.
        return watched is self.tabs and event.type() == QEvent.Type.MouseButtonDblClick

    def _toggle(self, index: int) -> None:
        if index == self.currentIndex() and not self.dock.isHidden():
            self.fold()
        elif index >= 0:
            self.open(index)

    def _toggle_convergence(self) -> None:
        self._toggle(_CONVERGENCE)

    def _toggle_results(self) -> None:
        self._toggle(_RESULTS)

    def _show_run(self) -> None:
        self._before_run = self._before_run or (self.currentIndex(), self._open)
        self._set(_CONVERGENCE, True)

    def _follow_document(self) -> None:
        if self._before_run and not self._document.running:
            before, self._before_run = self._before_run, None
            self._set(*before)
        self._show_quality()

    def _set(self, index: int, is_open: bool) -> None:
        self._open = is_open
        self.setCurrentIndex(index)
        self.tabs.blockSignals(True)
        self.tabs.setCurrentIndex(index)
        self.tabs.blockSignals(False)
        self._arrange()

    def _arrange(self) -> None:
        """The panel is about the shown schedule, and the other pages need its height."""
        shown = self._open and self._shell.pages.currentWidget() is self._page
        self.dock.setVisible(shown)
        for index, command in enumerate(self._commands):
            command.setChecked(shown and index == self.currentIndex())
        self.tabs.setProperty("open", shown)
        self.tabs.style().polish(self.tabs)
        self.tabs.update()
        self._show_quality()
        # Left until later, the page would be painted at its old size first.
        if layout := self._shell.layout():
            layout.activate()

    def _name_tabs(self) -> None:
        orders = self._document.instance.uses(Instance.due)
        self._commands[_RESULTS].setText(self.tr("&Orders") if orders else self.tr("Re&sults"))
        for index, command in enumerate(self._commands):
            self.tabs.setTabText(index, command.iconText())
            keys = command.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
            self.tabs.setTabToolTip(index, self.tr("Show or hide this panel ({0})").format(keys))

    def _show_quality(self) -> None:
        """The convergence view and the other pages have such a figure, and a message needs the room."""
        result = self._document.result
        text = quality_text(result) if result else ""
        self.quality.setText(text[:1].upper() + text[1:])
        hidden = (
            self._shell.pages.currentWidget() is not self._page or self._shell.statusBar().currentMessage()
        )
        self.quality.setVisible(bool(text) and not (hidden or self._commands[_CONVERGENCE].isChecked()))
