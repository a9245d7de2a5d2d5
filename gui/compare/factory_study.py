"""Solving for a range of factory counts in the background, and the table of what came out."""

from PySide6.QtCore import QObject, Qt, Signal

from core.compare.factory_count import solve_each
from core.compare.runs import RunRecord
from core.model.instance import Instance
from core.model.result import Result
from core.solvers.settings import Settings
from gui.charts.convergence.curves import percent_gained
from gui.charts.sentences import objective_name, with_unit
from gui.text.display import number_text
from gui.threads.worker import Worker
from gui.widgets.read_out import FigureTable


class StudyWorker(Worker):
    """Solves the instance once for each number of factories."""

    solved = Signal(object)  # Result

    def __init__(self, instance: Instance, counts: range, settings: Settings, parent: QObject) -> None:
        super().__init__(parent)
        self._study = instance, counts, settings

    def work(self) -> None:
        for result in solve_each(*self._study, self.control):
            self.solved.emit(result)


class StudyTable(FigureTable):
    """A record's number is its count of factories. All keep the first one's instance, to save memory."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.records: list[RunRecord] = []
        self.current = 0
        self.tips = (
            self.tr("The number of factories."),
            self.tr("The best value that was found."),
            self.tr("How much lower the value is than with one factory fewer."),
            self.tr("How far the value can be above the optimum for this many factories."),
        )

    def alignment(self, column: int) -> Qt.AlignmentFlag:
        return Qt.AlignmentFlag.AlignCenter

    def clear(self) -> None:
        self.records = []
        self.announce((), 0)

    def add(self, result: Result) -> None:
        instance = result.schedule.instance
        record = RunRecord(instance.factories, result)
        record.instance = self.records[0].instance if self.records else instance
        self.records.append(record)
        self.refresh()

    def refresh(self) -> None:
        if self.records:
            first = self.records[0]
            value = with_unit(objective_name(first.objective), first.instance)
            titles = self.tr("Factories"), value, self.tr("Gain"), self.tr("Above optimal")
            self.announce(titles, len(self.records))

    def text(self, row: int, column: int) -> str:
        record = self.records[row]
        if column == 0:
            return (
                self.tr("{0} (now)").format(self.current)
                if record.number == self.current
                else str(record.number)
            )
        if column == 1:
            return number_text(record.value)
        if column == 2:
            return f"{percent_gained(self.records[row - 1].value, record.value):.1f}%" if row else ""
        gap = record.gap_percent
        return "" if gap is None else self.tr("at most {0}%").format(gap) if gap else self.tr("optimal")
