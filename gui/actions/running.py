"""Run, Continue, Pause and Stop, and compiling ahead of the first run."""

import time

from PySide6.QtCore import QObject, Qt, QTimer, Signal
from PySide6.QtGui import QKeySequence, QPalette
from PySide6.QtWidgets import QToolButton

from core.kernels.support import Kernels, kernels_for
from core.model.errors import InputError
from core.model.fields import Role
from core.model.result import Result
from core.solvers.progress import Snapshot
from gui.look.icons import set_icon
from gui.panels.parameters import ParameterPanel
from gui.shell import Shell
from gui.state.document import Document
from gui.text.display import sentence
from gui.text.language import core_text
from gui.threads.worker import CompileWorker, SolveWorker, Worker
from gui.widgets import dialogs

# After showing a snapshot, the window is left to the user for this many times as long as that took.
_REST = 4
# A plant's chart is painted later, and costs more. So it rests for a second for this many operations.
_OPERATIONS_A_SECOND = 100_000
# In seconds. Snapshots come no faster anyway.
_SHORTEST_REST = 0.1


class RunActions(QObject):
    """A run is one undo step. An edit of the shop's numbers ends it, and so does another document."""

    preparing = Signal(bool)  # Compiling has begun, or ended.
    prepared = Signal()

    def __init__(self, shell: Shell, document: Document, parameters: ParameterPanel) -> None:
        super().__init__(shell)
        self._shell = shell
        self._document = document
        self._parameters = parameters
        self._solver: SolveWorker | None = None
        self._compiler: CompileWorker | None = None
        self._prepared_kind: Kernels | None = None
        self._closed = False
        self._waiting: Snapshot | None = None
        self._resting = QTimer(self, singleShot=True)
        self._resting.timeout.connect(self._report)
        self._add_commands()
        document.loaded.connect(self._abandon)
        document.loaded.connect(self._prepare_for_plant)
        document.run_interrupted.connect(self._abandon)
        document.status_changed.connect(self._refresh)
        parameters.algorithm_chosen.connect(self.prepare)

    def _add_commands(self) -> None:
        add, places = self._shell.add_command, ("run.control", "tools.run")
        self._run = add("run", self.tr("&Run"), self.start, *places, shortcut="F5")
        self._run.setShortcuts([QKeySequence("F5"), QKeySequence("Ctrl+R")])
        self._run.setIconVisibleInMenu(False)
        set_icon(self._run, "run", QPalette.ColorRole.HighlightedText)
        self._continue = add(
            "continue",
            self.tr("&Continue"),
            self.continue_run,
            *places,
            icon="continue",
            shortcut="Ctrl+F5",
            tip=self.tr("Search for a better schedule, starting from the one that is shown"),
        )
        self._pause = add("pause", self.tr("&Pause"), self._apply_pause, *places, icon="pause", shortcut="F6")
        self._pause.setCheckable(True)
        self._stop = add("stop", self.tr("&Stop"), self.stop, *places, icon="stop", shortcut="Shift+F5")
        self._stop.setStatusTip(self.tr("End the run and keep the best schedule so far"))
        for action in (self._run, self._continue, self._pause, self._stop):
            button = self._shell.toolbar.widgetForAction(action)
            assert isinstance(button, QToolButton)
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
            button.setProperty("role", "primary" if action is self._run else "")

    def prepare(self) -> None:
        """Compile and load the chosen algorithm in the background, so that Run starts at once."""
        if self._compiler or self._closed:
            return
        try:
            self._parameters.algorithm.check_run(
                self._document.instance, self._parameters.settings().objective
            )
        except InputError as error:
            self._shell.refuse(sentence(error))
            self.prepared.emit()
            return
        self._prepared_kind = self._kernels()
        self._compiler = CompileWorker(self._parameters.algorithm.name, self, self._prepared_kind)
        self._compiler.finished.connect(self._compiled)
        self.preparing.emit(True)
        self._compiler.start()

    def _kernels(self) -> Kernels:
        result, objective = self._document.result, self._parameters.settings().objective
        return kernels_for(self._document.instance, objective, bool(result and result.schedule.past))

    def _prepare_for_plant(self) -> None:
        """A plant has kernels of its own. An algorithm that cannot take it says so on Run."""
        if self._prepared_kind not in (None, Kernels.PLANT) and self._kernels() is Kernels.PLANT:
            objective = self._parameters.settings().objective
            if not self._parameters.algorithm.support.lacks(self._document.instance, objective):
                self.prepare()

    def start(self) -> None:
        """Search afresh, unless that would throw frozen or started work away."""
        if not self._shell.finish_typing():
            return
        result = self._document.result
        if result and (result.frozen or result.schedule.past):
            self.continue_run()
        elif self._can_run():
            self._launch(None, self.tr("Run"))

    def continue_run(self) -> None:
        """Search from the shown schedule."""
        if not self._shell.finish_typing():
            return
        initial = self._document.result
        if initial and self._can_run(initial.frozen, bool(initial.schedule.past)):
            self._launch(initial, self.tr("Continue"))

    def _launch(self, initial: Result | None, step: str) -> None:
        self._shell.statusBar().clearMessage()
        self._document.begin_run(step)
        self._resting.stop()
        self._pause.setChecked(False)
        self._solver = SolveWorker(self._document.instance, self._parameters.settings(), self, initial)
        self._solver.progressed.connect(self._progressed)
        self._solver.finished.connect(self._finished)
        self._solver.start()

    def stop(self) -> None:
        if self._solver:
            self._solver.control.stop()

    def shut_down(self) -> None:
        """End every thread, and wait for it."""
        self._closed = True
        for worker in self.findChildren(Worker):
            worker.control.stop()
        for worker in self.findChildren(Worker):
            worker.wait()
        self._solver = None

    def _can_run(self, frozen: int = 0, has_past: bool = False) -> bool:
        algorithm = self._parameters.algorithm
        try:
            objective = self._parameters.settings().objective
            algorithm.check_run(self._document.instance, objective, frozen, has_past)
        except InputError as error:
            summary = self.tr("{0} cannot run.").format(core_text(algorithm.label))
            dialogs.inform(self._shell, summary, sentence(error))
            return False
        return True

    def _apply_pause(self) -> None:
        if self._solver and self._pause.isChecked():
            self._solver.control.pause()
        elif self._solver:
            self._solver.control.resume()
        self._refresh()

    def _abandon(self) -> None:
        """The thread ends in its own time, and what it still sends is ignored."""
        self.stop()
        self._solver = self._waiting = None

    def _progressed(self, snapshot: Snapshot) -> None:
        if self._solver and self.sender() is self._solver:
            self._waiting = snapshot
            if not self._resting.isActive():
                self._report()

    def _report(self) -> None:
        """Only the latest snapshot, so that a large plan's cannot pile up faster than they are shown."""
        snapshot, self._waiting = self._waiting, None
        if snapshot:
            began = time.perf_counter()
            self._document.report_progress(snapshot)
            rest, instance = _REST * (time.perf_counter() - began), self._document.instance
            if any(field.role is Role.RULE for field in instance.features):
                rest = max(rest, instance.times.size / _OPERATIONS_A_SECOND)
            if rest > _SHORTEST_REST:
                self._resting.start(round(1000 * min(2, rest)))

    def _finished(self) -> None:
        worker = self.sender()
        assert isinstance(worker, SolveWorker)
        worker.wait()
        worker.deleteLater()
        if worker is not self._solver:
            return
        self._solver = None
        self._report()
        self._resting.stop()
        self._document.end_run(worker.result)
        if worker.error:
            summary = self.tr("The solver failed. The best schedule so far is kept.")
            dialogs.show_error(self._shell, summary, worker.error, worker.error_details)

    def _compiled(self) -> None:
        worker, self._compiler = self._compiler, None
        assert worker
        worker.wait()
        worker.deleteLater()
        self.preparing.emit(False)
        if worker.error:
            # Run tries again, and then shows the whole error.
            self._shell.say(
                self.tr("The solver could not be prepared: {0}").format(worker.error.split("\n")[0])
            )
        if worker.algorithm == self._parameters.algorithm.name:
            self.prepared.emit()
            self._prepare_for_plant()
        else:
            self.prepare()

    def _refresh(self) -> None:
        running = self._document.running
        self._run.setEnabled(not running)
        result = self._document.result
        self._run.setStatusTip(
            self.tr("Search for a better schedule behind the frozen products")
            if result and result.frozen
            else self.tr("Search for a better schedule for the work that has not started")
            if result and result.schedule.past
            else self.tr("Search for a better schedule, starting afresh")
        )
        self._continue.setEnabled(result is not None and self._run.isEnabled())
        self._pause.setEnabled(running)
        self._stop.setEnabled(running)
        paused = running and self._pause.isChecked()
        self._pause.setChecked(paused)
        self._pause.setText(self.tr("Res&ume") if paused else self.tr("&Pause"))
