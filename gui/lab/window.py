"""The Lab: sets up, runs, stops and reopens a campaign, and shows its report as it fills."""

import itertools
import os
import time
from datetime import date
from functools import partial
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QStandardPaths, Qt, QTimer, QUrl
from PySide6.QtGui import QCloseEvent, QDesktopServices, QKeySequence, QShortcut
from PySide6.QtWidgets import (
    QFileDialog,
    QHBoxLayout,
    QProgressBar,
    QPushButton,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from core.lab.report.building import Report
from core.lab.runner import WORKERS, Progress, Stage
from core.lab.store import Folder, load_folder
from core.model.errors import InputError
from gui.lab.form import CampaignForm
from gui.lab.report_view import ReportView
from gui.lab.workers import CampaignRequest, CampaignWorker, ReportWorker
from gui.shell import Shell
from gui.state.document import Document
from gui.text.display import plain_label, sentence, tooltip
from gui.text.language import core_text
from gui.threads.worker import Worker
from gui.widgets import dialogs
from gui.widgets.waiting import wait_for

_STEPS = 1000
# Reports take a core from the runs, so each is followed by a rest this many times as long, within bounds.
_REST, _SHORTEST_REST, _LONGEST_REST = 10, 1.0, 10.0


class LabWindow(QWidget):
    def __init__(self, shell: Shell, document: Document) -> None:
        super().__init__(shell, Qt.WindowType.Window)
        self._shell = shell
        self.folder: Folder | None = None
        self._campaign_worker: CampaignWorker | None = None
        self._report_worker: ReportWorker | None = None
        self._reported: Folder | None = None
        self._seen: tuple[int, int] | None = None
        self._next_report_at = 0.0
        self.form, self.report = CampaignForm(document), ReportView()
        self.estimate, self.name, self.status = plain_label(), plain_label(role="heading"), plain_label()
        self.status.setProperty("role", "muted")
        self.bar = QProgressBar(maximum=_STEPS, textVisible=False)
        self.start_button = QPushButton(self.tr("&Start…"))
        self.open_button = QPushButton(self.tr("&Open Campaign…"))
        self.run_button = QPushButton()
        self.save_button = QPushButton(self.tr("Sa&ve Report"))
        tip = self.tr("Write the page and the CSV files into the campaign’s folder, and open the page.")
        self.save_button.setToolTip(tooltip(tip))
        self._lay_out()
        self.setWindowTitle(self.tr("Experiment Lab"))
        self.resize(self.screen().availableSize().boundedTo(shell.size() * 0.92))
        self.report.show_message(
            self.tr("Start a campaign, or open an earlier one. Its tables and plots fill in here as it runs.")
        )

        self._timer = QTimer(self, interval=250)
        self._timer.timeout.connect(self._poll)
        self.form.changed.connect(self._show_estimate)
        self.start_button.clicked.connect(self._start)
        self.open_button.clicked.connect(self._open)
        self.run_button.clicked.connect(self._stop_or_resume)
        self.save_button.clicked.connect(self._save)
        QShortcut(QKeySequence.StandardKey.Close, self).activated.connect(self.close)
        if app := QCoreApplication.instance():
            app.aboutToQuit.connect(self.shut_down)
        self._show_estimate()
        self._show_state()

    @property
    def running(self) -> bool:
        return self._campaign_worker is not None

    @property
    def settled(self) -> bool:
        """Nothing runs, and the report on show is the folder's."""
        return not (self.running or self._report_worker) and self._reported is self.folder

    def shut_down(self) -> None:
        """End every thread and process, and wait for it."""
        self._timer.stop()
        self._campaign_worker = self._report_worker = None
        for worker in self.findChildren(Worker):
            worker.control.stop()
            worker.wait()

    def closeEvent(self, event: QCloseEvent) -> None:
        if self.running:
            self._stop_or_resume()
            self._shell.say(
                self.tr("The campaign is stopped. Its finished runs are kept, and it can resume.")
            )

    def _lay_out(self) -> None:
        self.estimate.setWordWrap(True)
        side = QWidget()
        side.setFixedWidth(self.form.sizeHint().width() + 24)
        left = QVBoxLayout(side)
        left.setContentsMargins(12, 12, 12, 12)
        left.setSpacing(10)
        left.addWidget(self.form)
        left.addWidget(self.estimate)
        left.addWidget(self.start_button)
        left.addStretch()
        titles = QVBoxLayout()
        titles.setSpacing(3)
        for label in (self.name, self.status):
            label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
            titles.addWidget(label)
        titles.addWidget(self.bar)
        head = QHBoxLayout()
        head.setContentsMargins(10, 10, 12, 8)
        head.setSpacing(8)
        head.addLayout(titles, 1)
        for button in (self.run_button, self.save_button, self.open_button):
            head.addWidget(button)
        right = QVBoxLayout()
        right.addLayout(head)
        right.addWidget(self.report, 1)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(side)
        layout.addLayout(right, 1)

    def _near(self) -> Path:
        """Where the dialogs start."""
        if self.folder:
            return self.folder.path.parent
        documents = Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation))
        return documents if documents.is_dir() else Path.home()

    def _start(self) -> None:
        request = self.form.request()
        paths = (self._near() / f"campaign-{date.today()}-{number}" for number in itertools.count(1))
        unused = next(path for path in paths if not os.path.lexists(path))
        # A chooser of folders takes only those that exist. Nothing is ever replaced, so it need not ask.
        title, option = self.tr("Name a New Folder for the Campaign"), QFileDialog.Option.DontConfirmOverwrite
        name, _ = QFileDialog.getSaveFileName(self, title, str(unused), options=option)
        if name:
            self._run(request, Path(name))

    def _open(self) -> None:
        name = QFileDialog.getExistingDirectory(self, self.tr("Open a Campaign’s Folder"), str(self._near()))
        if not name:
            return
        path = Path(name)
        try:
            folder = wait_for(self, self.tr("Reading the runs…"), partial(load_folder, path), may_cancel=True)
        except InputError as error:
            dialogs.show_error(self, self.tr("The campaign cannot be opened."), core_text(error.message))
            return
        self._take(folder)
        self._poll()

    def _stop_or_resume(self) -> None:
        if self._campaign_worker:
            self._campaign_worker.control.stop()
            self._show_state()
        elif folder := self.folder:
            self._run(
                CampaignRequest(folder.campaign, folder.instances, retry_failed=folder.complete), folder.path
            )

    def _save(self) -> None:
        folder = self.folder
        assert folder
        try:
            page = wait_for(self, self.tr("Writing the report…"), lambda: Report(folder).save())
        except InputError as error:
            dialogs.show_error(self, self.tr("The report cannot be saved."), core_text(error.message))
            return
        if page and not QDesktopServices.openUrl(QUrl.fromLocalFile(page.resolve())):
            dialogs.inform(self, self.tr("The report is saved."), str(page))

    def _run(self, request: CampaignRequest, path: Path) -> None:
        workers = int(self.form.workers.number())
        self._campaign_worker = CampaignWorker(request, path, workers, self.form.address, self)
        self._campaign_worker.start()
        self._seen, self._next_report_at = None, 0.0
        self._poll()

    def _take(self, folder: Folder | None) -> None:
        if folder and not (self.folder and self.folder.path == folder.path):
            self.report.show_message(self.tr("Working out the report…"))
        self.folder = folder or self.folder

    def _poll(self) -> None:
        """Take in what the threads have done, and start the next report if one is due."""
        runs, ended = self._campaign_worker, False
        if runs:
            ended, progress = runs.isFinished(), runs.progress
            if ended or (progress and (progress.done, progress.failed) != self._seen):
                self._seen = (progress.done, progress.failed) if progress else None
                self._take(runs.folder())
            if ended:
                self._campaign_worker = None
                runs.wait()
                runs.deleteLater()
        self._follow_report()
        self._show_state()
        if self.settled:
            self._timer.stop()
        else:
            self._timer.start()
        if runs and ended and runs.error:
            dialogs.show_error(self, self.tr("The campaign cannot go on."), runs.error, runs.error_details)

    def _follow_report(self) -> None:
        if (worker := self._report_worker) and worker.isFinished():
            worker.wait()
            worker.deleteLater()
            self._report_worker, self._reported = None, worker.folder
            self._next_report_at = time.monotonic() + min(
                max(_SHORTEST_REST, _REST * worker.seconds), _LONGEST_REST
            )
            if self.folder and worker.folder.path == self.folder.path:
                if worker.report:
                    self.report.show_sections(worker.report.sections)
                else:
                    self.report.show_message(self.tr("There is no report: {0}").format(worker.error))
        due = not self.running or time.monotonic() >= self._next_report_at
        if self.folder and self.folder is not self._reported and not self._report_worker and due:
            self._report_worker = ReportWorker(self.folder, self)
            self._report_worker.start()

    def _show_estimate(self) -> None:
        try:
            request = self.form.request()
        except InputError as error:
            text, self._planned = sentence(InputError(core_text(error.message))), False
        else:
            campaign = request.campaign
            workers, self._planned = int(self.form.workers.number()), True
            if self.form.address:
                wording, workers = self.tr("Runs: {0:,}, taking {1} of one core’s time."), 1
            else:
                wording = self.tr("Runs: {0:,}, taking about {1}.")
            text = wording.format(
                campaign.size, self._duration(campaign.seconds / min(workers, campaign.size))
            )
            if workers > WORKERS.default:
                text += self.tr(" With more workers than cores, a run gets less than its budget.")
            text = " ".join([text, *map(core_text, campaign.notes(request.instances()))])
        self.estimate.setText(text)
        self.start_button.setEnabled(self._planned and not self.running)

    def _show_state(self) -> None:
        folder, worker = self.folder, self._campaign_worker
        progress = worker.progress if worker else None
        self.form.setEnabled(not worker)
        self.start_button.setEnabled(self._planned and not worker)
        self.open_button.setEnabled(not worker)
        self.save_button.setEnabled(folder is not None)
        self.bar.setVisible(self.running)
        self.bar.setValue(int(_STEPS * progress.fraction) if progress else 0)
        self.name.setText(folder.path.name if folder else self.tr("No campaign"))
        self.name.setToolTip(tooltip(str(folder.path)) if folder else "")
        action = status = ""
        if worker:
            action = self.tr("S&top")
            status = self.tr("Stopping…") if worker.control.stopped else self._progress_text(progress)
        elif folder:
            failed = sum(record.error is not None for record in folder.records)
            status = self._count_text(len(folder.records), folder.campaign.size, failed)
            if failed or not folder.complete:
                action = self.tr("R&etry Failed Runs") if folder.complete else self.tr("R&esume")
        self.status.setText(status)
        self.run_button.setText(action)
        self.run_button.setVisible(bool(action))

    def _progress_text(self, progress: Progress | None) -> str:
        if progress is None:
            return self.tr("Starting…")
        if progress.stage is Stage.COMPILING:
            return self.tr("Preparing the solvers; the first time takes longest.")
        tally = self._count_text(progress.done, progress.total, progress.failed)
        if progress.seconds_left is None:
            return self.tr("{0} · waiting for workers").format(tally)
        return self.tr("{0} · {1} left").format(tally, self._duration(progress.seconds_left))

    def _count_text(self, done: int, total: int, failed: int) -> str:
        text = self.tr("{0:,} of {1:,} runs").format(done, total)
        return self.tr("{0}, {1:,} failed").format(text, failed) if failed else text

    def _duration(self, seconds: float) -> str:
        if seconds < 90:
            return self.tr("{0:.0f} s").format(max(1, seconds))
        if seconds < 90 * 60:
            return self.tr("{0:.0f} min").format(seconds / 60)
        return self.tr("{0:,.1f} h").format(seconds / 3600)
