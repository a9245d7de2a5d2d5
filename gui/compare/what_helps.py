"""What would help most: the changes to the shop, ranked by what they gain."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from PySide6.QtCore import QCoreApplication, QObject, Signal
from PySide6.QtGui import QFont
from PySide6.QtWidgets import QStackedWidget

from core.analysis.plan_changes import PlanChanges
from core.compare.options import UNCHANGED, Option, options_for
from core.compare.what_helps import REPEATS, Ranking, Trial, applied_to, same_start, try_each
from core.model.instance import Instance
from core.model.result import Result
from core.solvers.catalog import DEFAULT_ALGORITHM
from core.solvers.settings import Settings
from gui.charts.sentences import objective_name, with_unit
from gui.compare.study_page import StudyPage
from gui.panels.parameters import ParameterPanel
from gui.shell import Shell
from gui.state.document import Document
from gui.text.display import number_text, plain_label, sentence, tooltip
from gui.text.language import core_text
from gui.threads.worker import Worker
from gui.widgets.read_out import FigureTable, FigureView, Role, placeholder, value_text

_CHANGE, _VALUE, _GAIN, _LATE = range(4)


class TrialWorker(Worker):
    tried = Signal(object)  # Trial

    def __init__(
        self,
        instance: Instance,
        plan: Result | None,
        options: Sequence[Option],
        settings: Settings,
        parent: QObject,
    ) -> None:
        super().__init__(parent)
        self._study = instance, plan, options, settings

    def work(self) -> None:
        for trial in try_each(*self._study, self.control):
            self.tried.emit(trial)


class TrialTable(FigureTable):
    """The last column says how far a gain can be trusted."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.ranking = Ranking([])

    def show(self, trials: Sequence[Trial]) -> None:
        self.ranking = Ranking(trials)
        titles = []
        if result := next((each.result for each in self.ranking.rows if each.result), None):
            instance = result.schedule.instance
            late = [self.tr("Orders late")] * instance.uses(Instance.due)
            value = with_unit(objective_name(result.objective), instance)
            titles = [self.tr("Change"), value, self.tr("Gain"), *late, ""]
            self.word_columns = _CHANGE, len(titles) - 1
        self.announce(titles, len(self.ranking.rows) if titles else 0)

    def text(self, row: int, column: int) -> str:
        ranking = self.ranking
        trial = ranking.rows[row]
        if column == _CHANGE:
            return core_text(trial.option.label)
        if column == len(self.titles) - 1:
            return f"    {self._remark(trial)}"
        if trial.result is None:
            return ""
        if column == _VALUE:
            return number_text(round(trial.result.value) if trial.result.value >= 100 else trial.result.value)
        if column == _GAIN:
            return f"{ranking.percent(trial):.1f}%" if ranking.gain(trial) > 0 else ""
        return f"{np.count_nonzero(trial.result.schedule.tardiness):,}"

    def extra(self, row: int, column: int, role: int) -> object:
        if role == Role.FontRole and column in (_CHANGE, _GAIN):
            font = QFont()
            font.setBold(self.ranking.is_clear(self.ranking.rows[row]) and column == _GAIN)
            font.setItalic(self.ranking.rows[row].option is UNCHANGED)
            return font
        return None

    def _remark(self, trial: Trial) -> str:
        if trial.refusal:
            return sentence(trial.refusal)
        if trial.option is UNCHANGED or self.ranking.is_clear(trial):
            return ""
        return self.tr("within the search’s noise") if self.ranking.gain(trial) > 0 else self.tr("no gain")


class WhatHelpsPage(StudyPage):
    def __init__(self, shell: Shell, document: Document, parameters: ParameterPanel) -> None:
        about = QCoreApplication.translate(
            "WhatHelpsPage", "How long IIG+ searches for each change. The objective is the Solver panel’s."
        )
        super().__init__(shell, document, parameters, about)
        self._trials: list[Trial] = []
        self._planned = 0
        self._instance: Instance | None = None
        self._plan: Result | None = None
        self.table = TrialTable(self)
        self.list = FigureView(self.table, self.tr("Changes, the most helpful first"))
        self.notice = placeholder()
        self._middle = QStackedWidget()
        self._middle.addWidget(self.notice)
        self._middle.addWidget(self.list)
        self.other_button.setText(self.tr("Number of Factories"))
        self.adopt_button.setText(self.tr("Apply"))
        self.adopt_button.setToolTip(
            tooltip(self.tr("Make this change and take its plan. Undo takes that back."))
        )
        self._lay_out([plain_label(self.tr("What would help most? Search each change for"))], self._middle)
        self.list.selectionModel().selectionChanged.connect(self._show_choice)

    def _start_afresh(self) -> None:
        self._abandon()
        self._trials, self._instance, self._plan = [], None, None
        self.table.show([])
        self._refresher.request()

    def _start(self) -> None:
        self._start_afresh()
        instance = self._instance = self._document.instance
        self._plan, options = self._document.result, options_for(instance)
        self._planned = REPEATS + len(options)
        # Only IIG+ takes every change.
        settings = replace(self._settings(), algorithm=DEFAULT_ALGORITHM, parameters={})
        worker = TrialWorker(instance, self._plan, options, settings, self)
        worker.tried.connect(self._add)
        self._run(worker)

    def _add(self, trial: Trial) -> None:
        if self._worker and self.sender() is self._worker:
            chosen = self._chosen()
            self._trials.append(trial)
            self.table.show(self._trials)
            if chosen:
                row = [each.option for each in self.table.ranking.rows].index(chosen.option)
                self.list.setCurrentIndex(self.table.index(row, 0))
            self._refresher.request()

    def _chosen(self) -> Trial | None:
        row = self.list.selected_row
        return None if row is None else self.table.ranking.rows[row]

    def _is_outdated(self) -> bool:
        document = self._document
        if self._instance is None:
            return False
        return not (
            self._instance.same_problem(document.instance) and same_start(self._plan, document.result)
        )

    def _refresh(self) -> None:
        self.solve_button.setText(self.tr("Stop") if self.solving else self.tr("Solve"))
        self.seconds.setEnabled(not self.solving)
        self._middle.setCurrentWidget(self.list if self.table.rowCount() else self.notice)
        self.list.fit_columns(stretched=len(self.table.titles) - 1)
        refusal = next((each.refusal for each in self._trials if each.refusal), None)
        if refusal:
            self.notice.setText(sentence(refusal))
        elif self.solving:
            self.notice.setText(self.tr("The first result is on its way."))
        else:
            self.notice.setText(
                self.tr(
                    "Press Solve to try another station, another factory, more hours, shorter changeovers "
                    "and faster machines, each from the current plan."
                )
            )
        self._show_choice()

    def _show_choice(self) -> None:
        chosen, outdated, text = self._chosen(), self._is_outdated(), ""
        self.adopt_button.setEnabled(bool(chosen and chosen.result) and not outdated)
        if outdated:
            text = self.tr("Out of date: the instance or the work to keep has changed. Solve again.")
        elif self.solving and len(self._trials) < self._planned:
            text = self.tr("Solving {0} of {1}…").format(len(self._trials) + 1, self._planned)
        elif self._instance and len(self._trials) >= REPEATS:
            noise = value_text(self.table.ranking.noise or 0, self._instance.time_unit)
            text = self.tr("Noise: {0} searches of the unchanged shop ended {1} apart.").format(
                REPEATS, noise
            )
        self.status.setText(text)

    def _adopt(self) -> None:
        chosen, document = self._chosen(), self._document
        if not (self._shell.finish_typing() and chosen and chosen.result) or self._is_outdated():
            return
        before, label = document.schedule, core_text(chosen.option.label)
        result = applied_to(document.instance, chosen)
        document.steer_result(result, label)
        changes = core_text(PlanChanges(before, result.schedule).text()) if before else ""
        self._shell.pages.setCurrentIndex(0)
        self._shell.say(self.tr("Applied: {0}. {1}").format(label, changes))
