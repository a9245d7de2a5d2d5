"""What If for a classic shop: the objective against the number of factories."""

import numpy as np
from PySide6.QtCore import QCoreApplication, Qt
from PySide6.QtWidgets import QHeaderView, QSplitter

from core.compare.factory_count import same_work
from core.model.errors import InputError
from core.model.limits import MAX_FACTORIES
from core.model.result import Result
from core.solvers.parameters import Parameter
from gui.compare.factory_study import StudyTable, StudyWorker
from gui.compare.plots import CountPlot
from gui.compare.study_page import StudyPage
from gui.panels.parameters import ParameterPanel
from gui.shell import Shell
from gui.state.document import Document
from gui.text.display import plain_label, sentence, tooltip
from gui.text.language import core_text
from gui.widgets import dialogs
from gui.widgets.number_box import NumberBox
from gui.widgets.read_out import FigureView


class FactoryCountPage(StudyPage):
    def __init__(self, shell: Shell, document: Document, parameters: ParameterPanel) -> None:
        about = QCoreApplication.translate(
            "FactoryCountPage",
            "How long to search for each number. The other settings are the Solver panel’s.",
        )
        super().__init__(shell, document, parameters, about)
        self._counts = range(0)
        self.fewest, self.most = (
            self._count_box(self.tr("Fewest factories")),
            self._count_box(self.tr("Most factories")),
        )
        self.other_button.setText(self.tr("Other Changes"))
        self.adopt_button.setText(self.tr("Adopt"))
        tip = self.tr("Take this number of factories and its schedule. Undo takes that back.")
        self.adopt_button.setToolTip(tooltip(tip))
        self.table = StudyTable(self)
        self.list = FigureView(self.table, self.tr("Results by number of factories"))
        self.plot = CountPlot("{}", self.tr("The objective against the number of factories"))
        self.list.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        middle = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        middle.addWidget(self.plot)
        middle.addWidget(self.list)
        middle.setSizes([1600, 1000])
        words = self.tr("Try"), self.tr("to"), self.tr("factories, and search each for")
        first, second, third = map(plain_label, words)
        self._lay_out([first, self.fewest, second, self.most, third], middle)
        self.plot.picked.connect(self._pick)
        self.list.selectionModel().selectionChanged.connect(self._show_choice)

    def _count_box(self, label: str) -> NumberBox:
        return NumberBox(
            Parameter(name="", label=label, help=label, default=1, minimum=1, maximum=MAX_FACTORIES)
        )

    def _start_afresh(self) -> None:
        self._abandon()
        self.table.clear()
        self._counts = range(0)
        factories = self._document.instance.factories
        self.fewest.setValue(factories - 2)
        self.most.setValue(factories + 3)
        self._refresher.request()

    def _start(self) -> None:
        fewest, most = sorted(int(box.number()) for box in (self.fewest, self.most))
        instance, algorithm = self._document.instance, self._parameters.algorithm
        try:
            algorithm.check_run(instance.replace(factories=most), self._parameters.settings().objective)
        except InputError as error:
            summary = self.tr("{0} cannot run.").format(core_text(algorithm.label))
            dialogs.inform(self._shell, summary, sentence(error))
            return
        self._counts = range(fewest, most + 1)
        self.table.clear()
        self.plot.show_no_series("")
        worker = StudyWorker(instance, self._counts, self._settings(), self)
        worker.solved.connect(self._solved)
        self._run(worker)

    def _solved(self, result: Result) -> None:
        if self._worker and self.sender() is self._worker:
            row = self.list.selected_row
            self.table.add(result)
            self._refresher.request()
            if row is not None:
                self._pick(0, row)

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
