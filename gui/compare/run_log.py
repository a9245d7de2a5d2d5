"""The document's runs, recorded as they go."""

from PySide6.QtCore import QObject, Signal

from core.compare.runs import RunRecord
from core.model.result import Result
from core.solvers.progress import Snapshot
from gui.state.document import Document

MOST_RUNS = 50


class RunLog(QObject):
    """`records` has the newest first. Like the undo history, it starts afresh with each document."""

    changed = Signal()  # A record came, went or ended.
    progressed = Signal()

    def __init__(self, document: Document, parent: QObject) -> None:
        super().__init__(parent)
        self._document = document
        self.records: list[RunRecord] = []
        self.live: RunRecord | None = None
        self._count = 0
        document.loaded.connect(self._start_afresh)
        document.run_started.connect(self._let_go)
        document.run_progressed.connect(self._note_progress)
        document.run_ended.connect(self._note_end)

    def add(self, result: Result) -> None:
        self._insert(result)
        self.changed.emit()

    def remove(self, record: RunRecord) -> None:
        self.records.remove(record)
        self.changed.emit()

    def _insert(self, result: Result) -> RunRecord:
        self._count += 1
        self.records.insert(0, RunRecord(self._count, result))
        del self.records[MOST_RUNS:]
        return self.records[0]

    def _start_afresh(self) -> None:
        self.records, self._count = [], 0
        if self._document.result:
            self._insert(self._document.result)
        self._let_go()

    def _let_go(self) -> None:
        self.live = None
        self.changed.emit()

    def _note_progress(self, snapshot: Snapshot) -> None:
        # The document's copy has the latest names.
        result = self._document.result or snapshot.best
        if self.live:
            self.live.note(result)
            self.progressed.emit()
        else:
            self.live = self._insert(result)
            self.changed.emit()

    def _note_end(self) -> None:
        result = self._document.result
        if self.live and result and result.schedule.instance.same_problem(self.live.instance):
            self.live.note(result)
        self._let_go()
