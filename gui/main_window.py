"""The main window, which only puts the parts together."""

from pathlib import Path

from PySide6.QtCore import QByteArray, QSettings, QSize, Qt
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QToolButton

from core.editing.edits import blank_instance
from gui.actions.autosaving import AutosaveActions
from gui.actions.dispatching import DispatchActions
from gui.actions.exporting import ExportActions
from gui.actions.files import FileActions
from gui.actions.history import HistoryActions
from gui.actions.languages import LanguageActions
from gui.actions.running import RunActions
from gui.actions.themes import ThemeActions
from gui.actions.updating import UpdateActions
from gui.compare.page import ComparePage
from gui.compare.what_if import WhatIfPage
from gui.editor.diagram.page import ShopPage
from gui.editor.editor import InstanceEditor
from gui.editor.linking import TableLink
from gui.editor.sheet_commands import SheetCommands
from gui.help.commands import HelpCommands
from gui.lab.command import LabCommand
from gui.look.icons import app_icon
from gui.panels.convergence import ConvergencePanel
from gui.panels.details import DetailsPanel
from gui.panels.freezing import FreezeField
from gui.panels.parameters import ParameterPanel
from gui.panels.results import ResultsPanel
from gui.panels.schedule import SchedulePage
from gui.panels.status import RunStatus, SizeLabel
from gui.replanning.commands import ReplanCommands
from gui.shell import Shell
from gui.state.document import Document

# Raise this when panels come or go, so that an older remembered layout is dropped.
_LAYOUT_VERSION = 2
_ROOMY = QSize(1500, 900)
_NARROWEST_SIDE = 390


class MainWindow(Shell):
    def __init__(self) -> None:
        super().__init__()
        self.themes = ThemeActions(self)
        self.languages = LanguageActions(self)
        self.document = document = Document(blank_instance(), self)
        self.editor = InstanceEditor(document)
        self.parameters = ParameterPanel(document)
        self.schedule_page = SchedulePage(self, document)
        self.convergence = ConvergencePanel(document)
        self.results = ResultsPanel(document, self.selection)
        self.files = FileActions(self, document)
        self.updates = UpdateActions(self, document, self.files.saving)
        self.autosave = AutosaveActions(self, document, self.files)
        self.exports = ExportActions(self, document, self.parameters, self.files)
        self.dispatch = DispatchActions(self, document, self.exports)
        self.selection.watch(document)
        self.history = HistoryActions(self, document)
        self._connect_editor()
        self.shop_page = ShopPage(document, self.editor, self.selection)
        self.runs = RunActions(self, document, self.parameters)
        self.replanning = ReplanCommands(self, document, self.schedule_page)
        self.freezing = FreezeField(self, document)
        self.run_status = RunStatus(document)
        self.statusBar().addWidget(self.run_status, 1)
        self.runs.preparing.connect(self.run_status.set_preparing)
        self.compare = ComparePage(self, document)
        self.what_if = WhatIfPage(self, document, self.parameters)
        self.lab = LabCommand(self, document)
        self.help = HelpCommands(self)

        left = Qt.DockWidgetArea.LeftDockWidgetArea
        self.pages.addTab(self.schedule_page, self.tr("Schedule"))
        self.pages.addTab(self.shop_page, self.tr("Shop"))
        self.pages.addTab(self.compare, self.tr("Compare"))
        self.pages.addTab(self.what_if, self.tr("What If"))
        self._editor_dock = self.add_panel(
            "instance", self.tr("Instance"), self.editor, left, SizeLabel(document)
        )
        self._solver_dock = self.add_panel("solver", self.tr("Solver"), self.parameters, left)
        self._solver_dock.setTitleBarWidget(self.parameters.heading)
        self.details = DetailsPanel(self, document, self.schedule_page, self.convergence, self.results)
        self._add_side_switch()
        document.loaded.connect(self._show_schedule_page)
        document.run_started.connect(self._show_run)
        # "Saved" must not outlast the next change.
        for changed in (document.instance_changed, document.steered):
            changed.connect(self.statusBar().clearMessage)
        self.add_command("reset_layout", self.tr("&Reset Layout"), self.reset_layout, "view.look")
        self.add_command("quit", self.tr("&Quit"), self.close, "file.quit", shortcut="Ctrl+Q")

        self.setWindowIcon(app_icon())
        self.setAcceptDrops(True)
        self._restore_layout()
        document.status_changed.connect(self._show_title)
        self.files.open_example() if self.files.last.first_use else self.files.new()
        self.editor.setFocus()

    def begin(self, path: Path | None) -> None:
        """Open the file that the program was started on, what a crash left behind, or else the last file."""
        if path:
            self.files.open(path)
        self.autosave.offer()
        if not (path or self.document.unsaved):
            self.files.open_last()

    def shut_down(self) -> None:
        """End every thread, and wait for it."""
        self.lab.shut_down()
        self.what_if.shut_down()
        self.runs.shut_down()

    def reset_layout(self) -> None:
        self._show_schedule_page()
        self.restoreState(self._standard_layout, _LAYOUT_VERSION)
        self.details.fold()
        self.parameters.more_action.setChecked(False)
        self._size_panels()

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.files.saving.may_discard():
            event.ignore()
            return
        settings = QSettings()
        settings.setValue("window/details", str(self.details.chosen))
        settings.setValue("window/geometry", self.saveGeometry())
        settings.setValue("window/layout", self.saveState(_LAYOUT_VERSION))
        self.parameters.remember()
        self.shut_down()
        self.autosave.discard()
        event.accept()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        self.files.offer_drop(event)

    def dropEvent(self, event: QDropEvent) -> None:
        self.files.take_drop(event)

    def _connect_editor(self) -> None:
        for action in self.editor.add_actions:
            self.place(action, "edit.add")
        for action in self.editor.selection_actions:
            self.place(action, "edit.selection")
        SheetCommands(self, self.editor)
        TableLink(self.editor, self.selection)
        self.editor.remarked.connect(self._say_unseen_remark)

    def _say_unseen_remark(self, remark: str) -> None:
        if not self.editor.isVisible():
            self.say(remark)

    def _show_schedule_page(self) -> None:
        self.pages.setCurrentWidget(self.schedule_page)

    def _show_run(self) -> None:
        """The cell that was edited last would otherwise keep most of the chart faded."""
        self.selection.clear()
        if self.pages.currentWidget() is not self.compare:
            self._show_schedule_page()

    def _add_side_switch(self) -> None:
        text = self.tr("Show or &Hide the Side Panels")
        action = self.add_command(
            "side_panels", text, self._switch_side, "view.panels", icon="sidebar", shortcut="F9"
        )
        button = QToolButton()
        button.setIconSize(self.toolbar.iconSize())
        button.setDefaultAction(action)
        self.pages.setCornerWidget(button, Qt.Corner.TopLeftCorner)

    def _switch_side(self) -> None:
        if self.finish_typing():
            docks = self._editor_dock, self._solver_dock
            hidden = all(dock.isHidden() for dock in docks)
            for dock in docks:
                dock.setVisible(hidden)

    def _restore_layout(self) -> None:
        self._standard_layout = self.saveState(_LAYOUT_VERSION)
        geometry, layout = (QSettings().value(f"window/{key}") for key in ("geometry", "layout"))
        if not (isinstance(geometry, QByteArray) and self.restoreGeometry(geometry)):
            room = self.screen().availableSize()
            self.resize(_ROOMY.boundedTo(room))
            if room.width() <= _ROOMY.width() or room.height() <= _ROOMY.height():
                # Otherwise the frame would push the status bar off the screen.
                self.setWindowState(Qt.WindowState.WindowMaximized)
        if not (isinstance(layout, QByteArray) and self.restoreState(layout, _LAYOUT_VERSION)):
            self._size_panels()
        details = str(QSettings().value("window/details"))
        self.details.open(int(details)) if details in ("0", "1") else self.details.fold()

    def _size_panels(self) -> None:
        width = max(self.width() * 5 // 16, _NARROWEST_SIDE)
        self.resizeDocks([self._editor_dock], [width], Qt.Orientation.Horizontal)

    def _show_title(self) -> None:
        document = self.document
        # Qt takes [*] for the place of the unsaved mark, unless it is doubled.
        self.setWindowTitle(f"{document.title.replace('[*]', '[*][*]')}[*] — DAPFSP Studio")
        self.setWindowModified(document.unsaved)
