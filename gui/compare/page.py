"""The Compare page: the list of runs, their curves, and two of their schedules."""

import numpy as np
from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QSplitter, QStackedWidget, QVBoxLayout, QWidget

from core.compare.incumbents import Incumbent
from core.compare.runs import RunRecord
from core.model.result import Result
from core.model.schedule import Solution
from gui.charts.convergence.curves import Points, staircase
from gui.charts.sentences import objective_name, with_unit
from gui.compare.gantt_pair import GanttPair
from gui.compare.pane import Pane
from gui.compare.plots import Series, StepPlot
from gui.compare.run_log import RunLog
from gui.compare.run_table import RunTable
from gui.shell import Shell
from gui.state.document import Document
from gui.widgets.read_out import FigureView, Refresher, placeholder

# After this share of a run, its curve is drawn true to scale.
_OPENING = 0.05


class ComparePage(QStackedWidget):
    """The upper chart shows the selected run. A new run takes its place, and moves that one down."""

    def __init__(self, shell: Shell, document: Document) -> None:
        super().__init__()
        self._shell, self._document = shell, document
        self._plotted: list[RunRecord] = []
        # As plotted: a run in progress thins its own out meanwhile.
        self._incumbents: list[list[Incumbent]] = []
        self._newest: RunRecord | None = None
        self._refreshing = False
        self.log = RunLog(document, self)
        self.table = RunTable(self.log, self)
        self.list = FigureView(self.table, self.tr("Runs"))
        self.list.setIconSize(QSize(14, 14))
        self.plot = StepPlot(self.tr("{} s"), self.tr("The runs’ convergence curves"))
        self.gantts = GanttPair(self)
        self.above = Pane(self.gantts.views[0], document, shell.selection, self.tr("Upper schedule"))
        self.below = Pane(self.gantts.views[1], document, shell.selection, self.tr("Lower schedule"))
        self._lay_out()
        # The page is shown without the panel below it, and must not add its height to that panel's.
        self.setMinimumSize(400, 200)
        self._add_commands()

        self._refresher = refresher = Refresher(self, self._refresh)
        self.log.changed.connect(self._choose_runs)
        self.log.progressed.connect(refresher.request_soon)
        document.instance_changed.connect(refresher.request)
        document.status_changed.connect(self._enable_commands)
        self.table.ticked.connect(refresher.request)
        self.list.selectionModel().selectionChanged.connect(self._show_selected)
        self.plot.picked.connect(self._show_incumbent)
        for pane in (self.above, self.below):
            pane.chosen.connect(refresher.request)
            pane.restore_asked.connect(self._restore)

    def _lay_out(self) -> None:
        top = QSplitter(childrenCollapsible=False)
        top.addWidget(self.list)
        top.addWidget(self.plot)
        top.setSizes([1100, 900])
        charts = QWidget()
        column = QVBoxLayout(charts)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.above, 1)
        column.addWidget(self.below, 1)
        self._content = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        self._content.addWidget(top)
        self._content.addWidget(charts)
        self._content.setSizes([1000, 2800])
        self.addWidget(
            placeholder(self.tr("Each run is listed here. Press Run, change a setting, and run again."))
        )
        self.addWidget(self._content)

    def _add_commands(self) -> None:
        self._keep = self._shell.add_command(
            "keep_schedule",
            self.tr("&Keep Schedule for Comparing"),
            self._keep_schedule,
            "run.more",
            tip=self.tr("Add the schedule, as you have edited it, to the list on the Compare page"),
        )
        self._remove = QAction(self.tr("&Remove from the List"), self.list)
        self._remove.setShortcut(QKeySequence.StandardKey.Delete)
        self._remove.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self._remove.triggered.connect(self._remove_selected)
        self.list.addActions([self._remove, self._keep])
        self.list.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)

    def _enable_commands(self) -> None:
        self._keep.setEnabled(self._document.result is not None and not self._document.running)
        self._remove.setEnabled(self.above.record not in (None, self.log.live))

    def _choose_runs(self) -> None:
        records, above, below = self.log.records, self.above, self.below
        if records and records[0] is not self._newest and self._newest in (None, *records):
            below.point_at(above.record)
            above.point_at(records[0])
        self._newest = records[0] if records else None
        if above.record not in records:
            above.point_at(self._newest)
        if below.record not in records or len(records) < 2:
            below.point_at(next((record for record in records if record is not above.record), None))
        self._refresher.request()

    def _refresh(self) -> None:
        self._refreshing = True
        self.table.refresh()
        self.list.fit_columns(stretched=3)
        records = self.table.records
        if self.above.record and (row := records.index(self.above.record)) != self.list.selected_row:
            self.list.setCurrentIndex(self.table.index(row, 0))
        self._refreshing = False
        self.setCurrentIndex(1 if records else 0)
        self._enable_commands()
        self._show_curves()
        panes = self.above, self.below
        for pane in panes:
            pane.refresh({record: self.table.name(record) for record in records})
        self.below.setVisible(self.below.record is not None)
        schedules = [pane.result.schedule if pane.result else None for pane in panes]
        if any(pane.gantt.schedule is not new for pane, new in zip(panes, schedules, strict=True)):
            self.gantts.show_results(self.above.result, self.below.result)
        for pane in panes:
            pane.follow_selection()

    def _show_curves(self) -> None:
        """Only values of the selected run's objective and unit can share an axis."""
        selected = self.above.record
        self._plotted = [
            record
            for record in self.table.records
            if selected and record.run and record not in self.table.unticked
            if _measure(record) == _measure(selected)
        ]
        if not (selected and self._plotted):
            self.plot.show_no_series(self.tr("Tick a run to plot its curve."))
            return
        self._incumbents = [list(record.incumbents) for record in self._plotted]
        series = [_series(record) for record in self._plotted]
        self.plot.caption = self.tr("{0}  ·  Click a point for its schedule").format(_measure(selected))
        self.plot.show_series(series, _outline(series))
        incumbent = self.above.incumbent or selected.incumbents[-1]
        if selected in self._plotted and incumbent in selected.incumbents:
            self.plot.mark((self._plotted.index(selected), selected.incumbents.index(incumbent)))

    def _show_selected(self) -> None:
        if not self._refreshing and (row := self.list.selected_row) is not None:
            self._show_above(self.table.records[row])

    def _show_incumbent(self, series: int, dot: int) -> None:
        record = self._plotted[series]
        self._show_above(record, self._incumbents[series][dot])

    def _show_above(self, record: RunRecord, incumbent: Incumbent | None = None) -> None:
        if record is self.below.record and record is not self.above.record:
            self.below.point_at(self.above.record)
        self.above.point_at(record, incumbent)
        self._refresher.request()

    def _restore(self, result: Result, name: str) -> None:
        self._shell.finish_typing()
        edited = not result.schedule.instance.same_problem(self._document.instance)
        frozen = _frozen_work(self._document.result)
        past = self._document.schedule.past if self._document.schedule else None
        self._document.steer_result(result, self.tr("Restore {0}").format(name))
        text = (
            self.tr("Restored {0}, with the instance as it was then.") if edited else self.tr("Restored {0}.")
        )
        if frozen and frozen != _frozen_work(result):
            text += " " + self.tr("That changes the frozen work. Undo takes it back.")
        elif past and past != result.schedule.past:
            text += " " + self.tr("That changes what has started. Undo takes it back.")
        self._shell.say(text.format(name))
        self._shell.pages.setCurrentIndex(0)

    def _keep_schedule(self) -> None:
        if self._document.result:
            self.log.add(self._document.result)
            self._shell.say(
                self.tr("Kept as {0} on the Compare page.").format(self.table.name(self.log.records[0]))
            )

    def _remove_selected(self) -> None:
        if self.above.record:
            self.log.remove(self.above.record)


def _frozen_work(result: Result | None) -> Solution | None:
    return result.schedule.head(result.frozen) if result and result.frozen else None


def _measure(record: RunRecord) -> str:
    return with_unit(objective_name(record.objective), record.instance)


def _series(record: RunRecord) -> Series:
    assert record.run
    dots = np.array([(incumbent.seconds, incumbent.value) for incumbent in record.incumbents], float)
    return Series(record.number - 1, staircase(record.run.history, record.run.seconds, record.value), dots)


def _outline(series: list[Series]) -> Points:
    """One curve that spans them all: the highest start, the highest settled value, and the lowest end."""
    lines = [one.line for one in series]
    end = max(line[-1, 0] for line in lines)
    settled = max(line[line[:, 0] >= _OPENING * line[-1, 0], 1][0] for line in lines)
    start, least = max(line[0, 1] for line in lines), min(line[-1, 1] for line in lines)
    return np.array([(0, start), (end, settled), (end, least)])
