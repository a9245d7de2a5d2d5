"""What the What If pages share: a study that runs in the background, and the row of controls above it."""

from dataclasses import replace

from PySide6.QtCore import QCoreApplication
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QSizePolicy, QVBoxLayout, QWidget

from core.solvers.settings import TIME_LIMIT, Settings
from gui.panels.parameters import ParameterPanel
from gui.shell import Shell
from gui.state.document import Document
from gui.text.display import plain_label
from gui.threads.worker import Worker
from gui.widgets import dialogs
from gui.widgets.number_box import NumberBox
from gui.widgets.read_out import Refresher


class StudyPage(QWidget):
    """A study works on the document as it was at its start, and leaves it alone until a result is taken."""

    def __init__(self, shell: Shell, document: Document, parameters: ParameterPanel, about_time: str) -> None:
        super().__init__()
        self._shell, self._document, self._parameters = shell, document, parameters
        self._worker: Worker | None = None
        unit = QCoreApplication.translate("StudyPage", " s")
        self.seconds = NumberBox(replace(TIME_LIMIT, help=about_time, default=2.0, minimum=0.01), unit)
        self.solve_button, self.other_button, self.adopt_button = QPushButton(), QPushButton(), QPushButton()
        self.status = plain_label(role="muted")
        self.status.setWordWrap(True)
        self.status.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.setMinimumHeight(200)
        self._refresher = Refresher(self, self._refresh)
        self.solve_button.clicked.connect(self._start_or_stop)
        self.adopt_button.clicked.connect(self._adopt)
        document.loaded.connect(self._start_afresh)
        document.instance_changed.connect(self._refresher.request)
        document.schedule_changed.connect(self._refresher.request_soon)
        if app := QCoreApplication.instance():
            app.aboutToQuit.connect(self.shut_down)

    @property
    def solving(self) -> bool:
        return self._worker is not None

    def shut_down(self) -> None:
        """End every thread, and wait for it."""
        self._abandon()
        for worker in self.findChildren(Worker):
            worker.wait()

    def _start(self) -> None:
        raise NotImplementedError

    def _adopt(self) -> None:
        raise NotImplementedError

    def _start_afresh(self) -> None:
        raise NotImplementedError

    def _refresh(self) -> None:
        raise NotImplementedError

    def _lay_out(self, controls: list[QWidget], middle: QWidget) -> None:
        head = QHBoxLayout()
        head.setContentsMargins(10, 6, 6, 6)
        head.setSpacing(8)
        for widget in (*controls, self.seconds, self.solve_button):
            head.addWidget(widget)
        head.addStretch()
        foot = QHBoxLayout()
        foot.setContentsMargins(10, 4, 6, 4)
        foot.addWidget(self.status, 1)
        foot.addWidget(self.other_button)
        foot.addWidget(self.adopt_button)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addLayout(head)
        layout.addWidget(middle, 1)
        layout.addLayout(foot)

    def _settings(self) -> Settings:
        settings = self._parameters.settings()
        return replace(settings, time_limit=self.seconds.number(), iterations=None, patience=None)

    def _run(self, worker: Worker) -> None:
        self._worker = worker
        worker.finished.connect(self._finished)
        worker.start()

    def _abandon(self) -> None:
        """The thread ends in its own time, and what it still sends is ignored."""
        if self._worker:
            self._worker.control.stop()
        self._worker = None

    def _start_or_stop(self) -> None:
        if self._worker:
            self._abandon()
        elif self._shell.finish_typing():
            self._start()
        self._refresher.request()

    def _finished(self) -> None:
        worker = self.sender()
        assert isinstance(worker, Worker)
        worker.wait()
        worker.deleteLater()
        if worker is self._worker:
            self._worker = None
            self._refresher.request()
            if worker.error:
                summary = QCoreApplication.translate(
                    "StudyPage", "The solver failed. The results so far are kept."
                )
                dialogs.show_error(self._shell, summary, worker.error, worker.error_details)
