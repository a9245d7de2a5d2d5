"""The What If page: the objective against the number of factories."""

from dataclasses import replace

import numpy as np
from PySide6.QtCore import QCoreApplication, Qt
from PySide6.QtWidgets import (
    QHBoxLayout,
    QHeaderView,
    QPushButton,
    QSizePolicy,
    QSplitter,
    QVBoxLayout,
    QWidget,
)

from core.compare.factory_count import same_work
from core.model.errors import InputError
from core.model.limits import MAX_FACTORIES
from core.model.result import Result
from core.solvers.parameters import Parameter
from core.solvers.settings import TIME_LIMIT
from gui.compare.factory_study import StudyTable, StudyWorker
from gui.compare.plots import CountPlot
from gui.panels.parameters import ParameterPanel
from gui.shell import Shell
from gui.state.document import Document
from gui.text.display import plain_label, sentence, tooltip
from gui.text.language import core_text
from gui.widgets import dialogs
from gui.widgets.number_box import NumberBox
from gui.widgets.read_out import FigureView, Refresher


class WhatIfPage(QWidget):
    """The study works on the instance as it was at its start, and leaves the document alone until Adopt."""

    def __init__(self, shell: Shell, document: Document, parameters: ParameterPanel) -> None:
        super().__init__()
        self._shell, self._document, self._parameters = shell, document, parameters
        self._worker: StudyWorker | None = None
        self._counts = range(0)
        self.fewest, self.most = (
            self._count_box(self.tr("Fewest factories")),
            self._count_box(self.tr("Most factories")),
        )
        about = self.tr("How long to search for each number. The other settings are the Solver panel’s.")
        self.seconds = NumberBox(replace(TIME_LIMIT, help=about, default=2.0, minimum=0.01), self.tr(" s"))
        self.solve_button = QPushButton()
        self.adopt_button = QPushButton(self.tr("Adopt"))
        tip = self.tr("Take this number of factories and its schedule. Undo takes that back.")
        self.adopt_button.setToolTip(tooltip(tip))
        self.status = plain_label(role="muted")
        self.status.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.table = StudyTable(self)
        self.list = FigureView(self.table, self.tr("Results by number of factories"))
        self.plot = CountPlot("{}", self.tr("The objective against the number of factories"))
        self.list.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self._lay_out()
        self.setMinimumHeight(200)

        self._refresher = Refresher(self, self._refresh)
        self.solve_button.clicked.connect(self._start_or_stop)
        self.adopt_button.clicked.connect(self._adopt)
        self.plot.picked.connect(self._pick)
        self.list.selectionModel().selectionChanged.connect(self._show_choice)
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
        for worker in self.findChildren(StudyWorker):
            worker.wait()

    def _count_box(self, label: str) -> NumberBox:
        return NumberBox(
            Parameter(name="", label=label, help=label, default=1, minimum=1, maximum=MAX_FACTORIES)
        )

    def _lay_out(self) -> None:
        head = QHBoxLayout()
        head.setContentsMargins(10, 6, 6, 6)
        head.setSpacing(8)
        words = self.tr("What if there were"), self.tr("to"), self.tr("factories? Search each for")
        for text, box in zip(words, (self.fewest, self.most, self.seconds), strict=True):
            head.addWidget(plain_label(text))
            head.addWidget(box)
        head.addWidget(self.solve_button)
        head.addStretch()
        middle = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        middle.addWidget(self.plot)
        middle.addWidget(self.list)
        middle.setSizes([1600, 1000])
        foot = QHBoxLayout()
        foot.setContentsMargins(10, 4, 6, 4)
        foot.addWidget(self.status, 1)
        foot.addWidget(self.adopt_button)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addLayout(head)
        layout.addWidget(middle, 1)
        layout.addLayout(foot)

    def _start_afresh(self) -> None:
        self._abandon()
        self.table.clear()
        self._counts = range(0)
        factories = self._document.instance.factories
        self.fewest.setValue(factories - 2)
        self.most.setValue(factories + 3)
        self._refresher.request()

    def _abandon(self) -> None:
        """The thread ends in its own time, and what it still sends is ignored."""
        if self._worker:
            self._worker.control.stop()
        self._worker = None

    def _start_or_stop(self) -> None:
        if self._worker:
            self._abandon()
        else:
            self._start()
        self._refresher.request()

    def _start(self) -> None:
        if not self._shell.finish_typing():
            return
        fewest, most = sorted(int(box.number()) for box in (self.fewest, self.most))
        instance, algorithm = self._document.instance, self._parameters.algorithm
        try:
            algorithm.check_run(instance.replace(factories=most), self._parameters.settings().objective)
        except InputError as error:
            summary = self.tr("{0} cannot run.").format(core_text(algorithm.label))
            dialogs.inform(self._shell, summary, sentence(error))
            return
        settings = replace(
            self._parameters.settings(), time_limit=self.seconds.number(), iterations=None, patience=None
        )
        self._counts = range(fewest, most + 1)
        self.table.clear()
        self.plot.show_no_series("")
        self._worker = StudyWorker(instance, self._counts, settings, self)
        self._worker.solved.connect(self._solved)
        self._worker.finished.connect(self._finished)
        self._worker.start()

    def _solved(self, result: Result) -> None:
        if self._worker and self.sender() is self._worker:
            row = self.list.selected_row
            self.table.add(result)
            self._refresher.request()
            if row is not None:
                self._pick(0, row)

    def _finished(self) -> None:
        worker = self.sender()
        assert isinstance(worker, StudyWorker)
        worker.wait()
        worker.deleteLater()
        if worker is self._worker:
            self._worker = None
            self._refresher.request()
            if worker.error:
                summary = self.tr("The solver failed. The results so far are kept.")
                dialogs.show_error(self._shell, summary, worker.error, worker.error_details)

    def _refresh(self) -> None:
        table = self.table
        table.current = self._document.instance.factories
        table.refresh()
        self.list.setVisible(bool(table.records))
        self.solve_button.setText(self.tr("Stop") if self.solving else self.tr("Solve"))
        for box in (self.fewest, self.most, self.seconds):
            box.setEnabled(not self.solving)
        if table.records:
            self.plot.caption = self.tr("{0} by number of factories").format(table.titles[1])
            self.plot.show_counts(self._counts, np.array([(r.number, r.value) for r in table.records], float))
        elif self.solving:
            self.plot.show_no_series(self.tr("The first result is on its way."))
        else:
            self.plot.show_no_series(self.tr("Press Solve to see what a factory more or fewer is worth."))
        self._show_choice()

    def _show_choice(self) -> None:
        records, row = self.table.records, self.list.selected_row
        outdated = bool(records) and not same_work(records[0].instance, self._document.instance)
        self.plot.mark(None if row is None or self.plot.message else (0, row))
        self.adopt_button.setEnabled(row is not None and not outdated)
        result = self._document.result
        if outdated:
            text = self.tr("Out of date: the instance has changed. Solve again for new results.")
        elif self.solving and len(records) < len(self._counts):
            text = self.tr("Solving {0} of {1}…").format(len(records) + 1, len(self._counts))
        elif records and result and result.frozen:
            text = self.tr("These schedules plan everything anew, so adopting one unfreezes all products.")
        else:
            text = self.tr("Click a point or a row, then Adopt.") if records and row is None else ""
        self.status.setText(text)

    def _pick(self, _series: int, dot: int) -> None:
        self.list.setCurrentIndex(self.table.index(dot, 0))

    def _adopt(self) -> None:
        if (row := self.list.selected_row) is None:
            return
        record = self.table.records[row]
        result = record.result(instance=self._document.instance.replace(factories=record.number))
        self._document.steer_result(result, self.tr("Set the Factories to {0}").format(record.number))
        self._shell.pages.setCurrentIndex(0)
