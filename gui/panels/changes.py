"""The line that says what has changed against the plan before."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QToolButton, QWidget

from core.analysis.plan_changes import PlanChanges
from core.model.schedule import Schedule
from gui.shell import Shell
from gui.state.document import Document
from gui.text.display import plain_label, tooltip
from gui.text.language import core_text

_MOST_IN_TOOLTIP = 60
# Above so many operations, comparing waits so many milliseconds, to keep out of an edit's way.
_LARGE, _DELAY = 20_000, 60


class ChangesLine(QWidget):
    """A series of edits, and the runs that follow them, are all compared with the plan before the first.

    A classic shop gets it only with a past.
    """

    def __init__(self, shell: Shell, document: Document) -> None:
        super().__init__()
        self._shell, self._document = shell, document
        self._before: Schedule | None = None
        self._run_from: Schedule | None = None
        # The undo step that left that plan, and whether a run has ended the series.
        self._step, self._closed = 0, False
        self.label = plain_label()
        self.label.setWordWrap(True)
        self.label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.close_button = QToolButton()
        self.close_button.setText("×")
        self.close_button.setAccessibleName(self.tr("Close"))
        self.close_button.setToolTip(self.tr("Close, and compare with this plan from here on"))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(10, 0, 6, 2)
        layout.addWidget(self.label, 1)
        layout.addWidget(self.close_button, 0, Qt.AlignmentFlag.AlignTop)
        self.hide()
        self._soon = QTimer(self, singleShot=True, interval=_DELAY)
        self._soon.timeout.connect(self._show)
        self.close_button.clicked.connect(self._forget)
        document.loaded.connect(self._forget)
        document.replanned.connect(self._begin)
        document.run_started.connect(self._begin_run)
        document.run_ended.connect(self._end_run)
        document.history.indexChanged.connect(self._follow)

    def _forget(self) -> None:
        self._before = self._run_from = None
        self.label.clear()
        self.hide()

    def _begin(self, before: Schedule | None) -> None:
        if self._before is None or self._closed:
            self._before, self._step, self._closed = before, self._document.history.index(), False
            self._refresh()

    def _begin_run(self) -> None:
        if self._before is None:
            self._begin(self._document.schedule)
        self._run_from = self._document.schedule

    def _end_run(self) -> None:
        start, self._run_from, self._closed = self._run_from, None, True
        self._refresh()
        if start is not self._before and (changes := self._changes(start)):
            self._shell.say(self.tr("By the run alone: {0}").format(core_text(changes.text())))

    def _follow(self, index: int) -> None:
        self._forget() if index < self._step else self._refresh()

    def _refresh(self) -> None:
        self._soon.start() if self._document.instance.times.size > _LARGE else self._show()

    def _show(self) -> None:
        text = whole = ""
        if self._document.running and self._is_comparable(self._before):
            text = self.tr("What has changed shows here when the run ends.")
        elif changes := self._changes(self._before):
            text = self.tr("Against the plan before:  {0}").format(core_text(changes.text()))
            whole = tooltip(core_text(changes.text(_MOST_IN_TOOLTIP)))
        self.label.setText(text)
        self.label.setToolTip(whole)
        self.setVisible(bool(text))

    def _is_comparable(self, before: Schedule | None) -> bool:
        after = self._document.schedule
        if not (before and after and (before.past or after.past or after.instance.is_plant)):
            return False
        return before.instance.time_unit == after.instance.time_unit

    def _changes(self, before: Schedule | None) -> PlanChanges | None:
        after = self._document.schedule
        return PlanChanges(before, after) if before and after and self._is_comparable(before) else None
