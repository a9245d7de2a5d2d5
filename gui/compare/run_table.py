"""The list of runs, with their results and settings."""

from PySide6.QtCore import QObject, Qt, Signal

from core.compare.runs import RunRecord
from core.model.objectives import Objective
from core.model.result import Ending
from core.solvers.catalog import ALGORITHMS
from gui.charts.sentences import objective_name
from gui.compare.plots import marker
from gui.compare.run_log import RunLog
from gui.text.language import core_text
from gui.widgets.read_out import FigureTable, Index, Role, value_text

_NAME, _VALUE, _SECONDS, _SETTINGS = range(4)
# More curves than this are hard to read, so older runs lose their tick.
_TICKED = 6


class RunTable(FigureTable):
    """A run's tick says whether its curve is plotted. Runs of one objective stand together."""

    word_columns = (_NAME, _SETTINGS)
    ticked = Signal()

    def __init__(self, log: RunLog, parent: QObject) -> None:
        super().__init__(parent)
        self._log = log
        self.records: list[RunRecord] = []
        self.unticked: set[RunRecord] = set()
        self._aged: set[RunRecord] = set()
        self._objectives: list[Objective] = []
        self._common: set[str] = set()

    def refresh(self) -> None:
        aged = set(self._log.records[_TICKED:])
        self.unticked |= aged - self._aged
        self._aged = aged
        self._objectives = list(dict.fromkeys(record.objective for record in self._log.records))
        self.records = sorted(self._log.records, key=lambda record: self._objectives.index(record.objective))
        self.unticked &= set(self.records)
        facts = [set(self._facts(record)) for record in self.records]
        self._common = set.intersection(*facts) if facts else set()
        titles = self.tr("Run"), self.tr("Result"), self.tr("Took"), self.tr("Settings")
        self.announce(titles, len(self.records))

    def name(self, record: RunRecord) -> str:
        return (self.tr("Run {0}") if record.run else self.tr("Plan {0}")).format(record.number)

    def text(self, row: int, column: int) -> str:
        record = self.records[row]
        if column == _NAME:
            return self.name(record)
        if column == _VALUE:
            value = value_text(record.value, record.instance.time_unit)
            # Bare numbers in one column would invite a comparison.
            return f"{objective_name(record.objective)} {value}" if len(self._objectives) > 1 else value
        if column == _SECONDS:
            return self.tr("{0:,.1f} s").format(record.run.seconds) if record.run else "–"
        return ", ".join(self._settings(record))

    def extra(self, row: int, column: int, role: int) -> object:
        record = self.records[row]
        if role == Role.ToolTipRole:
            return self.details(record)
        if column == _NAME and role == Role.DecorationRole:
            return marker(record.number - 1)
        if column == _NAME and role == Role.CheckStateRole:
            return Qt.CheckState.Unchecked if record in self.unticked else Qt.CheckState.Checked
        return None

    def alignment(self, column: int) -> Qt.AlignmentFlag:
        # At the right, it would run into the settings.
        return Qt.AlignmentFlag.AlignCenter if column == _SECONDS else super().alignment(column)

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = super().flags(index)
        return flags | Qt.ItemFlag.ItemIsUserCheckable if index.column() == _NAME else flags

    def setData(self, index: Index, value: object, role: int = Role.EditRole) -> bool:
        if role != Role.CheckStateRole:
            return False
        self.unticked ^= {self.records[index.row()]}
        self.dataChanged.emit(index, index)
        self.ticked.emit()
        return True

    def details(self, record: RunRecord) -> str:
        outcome = [
            f"{objective_name(record.objective)} {value_text(record.value, record.instance.time_unit)}"
        ]
        if (gap := record.gap_percent) is not None:
            outcome.append(self.tr("at most {0}% above optimal").format(gap) if gap else self.tr("optimal"))
        if run := record.run:
            outcome.append(self.tr("{0:,} iterations").format(run.iterations))
            if record is self._log.live:
                outcome.append(self.tr("still running"))
            elif run.ending is not Ending.OPTIMAL:
                outcome.append(
                    self.tr("ending: {0}").format(core_text(record.ending_label or Ending.STOPPED.label))
                )
        return f"{', '.join(outcome)}. {', '.join(self._settings(record))}."

    def _settings(self, record: RunRecord) -> list[str]:
        """What differs from the other runs comes first, since the column is narrow."""
        return sorted(self._facts(record), key=self._common.__contains__)

    def _facts(self, record: RunRecord) -> list[str]:
        facts = [self.tr("not from a run")]
        if run := record.run:
            known = ALGORITHMS.get(run.algorithm)
            facts = [core_text(known.label) if known else run.algorithm, self.tr("seed {0}").format(run.seed)]
            facts += [self.tr("threads {0}").format(run.threads)]
            facts += [f"{name} {value:g}" for name, value in run.parameters.items()]
        instance = record.instance
        facts += [objective_name(record.objective).lower()]
        facts += [
            self.tr("factories {0}").format(instance.factories),
            self.tr("jobs {0}").format(instance.jobs),
        ]
        return [*facts, self.tr("frozen {0}").format(record.frozen)] if record.frozen else facts
