"""One of the two compared schedules: which run and which of its schedules it is, and its chart."""

from collections.abc import Mapping

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QPushButton, QSizePolicy, QVBoxLayout, QWidget

from core.compare.incumbents import Incumbent
from core.compare.runs import RunRecord
from core.model.result import Result
from gui.charts.gantt.focus import GanttFocus
from gui.charts.gantt.geometry import Bar
from gui.charts.gantt.view import GanttView
from gui.charts.sentences import headline_text, values_text
from gui.compare.plots import marker
from gui.state.document import Document
from gui.state.selection import Selection
from gui.text.display import plain_label, tooltip


class Pane(QWidget):
    """Shows `record` at `incumbent`, or at its latest if that is None."""

    chosen = Signal()
    restore_asked = Signal(object, str)  # The Result, and its name.

    def __init__(self, gantt: GanttView, document: Document, selection: Selection, name: str) -> None:
        super().__init__()
        self.record: RunRecord | None = None
        self.incumbent: Incumbent | None = None
        self.result: Result | None = None
        self._built: tuple[RunRecord, Incumbent] | None = None
        self._names: Mapping[RunRecord, str] = {}
        self._document, self._selection = document, selection
        self.gantt = gantt
        self.focus = GanttFocus(gantt.canvas)
        self.choice = QComboBox(sizeAdjustPolicy=QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.choice.setIconSize(QSize(14, 14))
        self.choice.setAccessibleName(name)
        self.figures = plain_label(role="muted")
        self.figures.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.restore_button = QPushButton(self.tr("Restore"))
        tip = self.tr("Make this the schedule, on the instance that it was made for. Undo takes that back.")
        self.restore_button.setToolTip(tooltip(tip))
        bar = QHBoxLayout()
        bar.setContentsMargins(10, 3, 6, 3)
        bar.setSpacing(10)
        bar.addWidget(self.choice)
        bar.addWidget(self.figures, 1)
        bar.addWidget(self.restore_button, 0, Qt.AlignmentFlag.AlignRight)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addLayout(bar)
        layout.addWidget(gantt, 1)
        self.choice.activated.connect(self._choose)
        self.restore_button.clicked.connect(self._ask_restore)
        self.focus.picked.connect(self._select)
        selection.changed.connect(self.follow_selection)

    def point_at(self, record: RunRecord | None, incumbent: Incumbent | None = None) -> None:
        self.record, self.incumbent = record, incumbent

    def refresh(self, names: Mapping[RunRecord, str]) -> None:
        """`names` has the runs to choose from."""
        if names != self._names:
            self._names = names
            self.choice.clear()
            for listed, name in names.items():
                self.choice.addItem(marker(listed.number - 1), name)
        record = self.record
        if record is None:
            self.result = self._built = None
            return
        if not self.choice.view().isVisible():
            self.choice.setCurrentIndex(list(names).index(record))
        wanted = record, self.incumbent or record.incumbents[-1]
        if wanted != self._built or self.result is None:
            self._built, self.result = wanted, record.result(wanted[1])
        parts = [headline_text(self.result.schedule), values_text(self.result.schedule, record.objective)]
        if self.result.frozen:
            parts.append(self.tr("{0:,} frozen").format(self.result.frozen))
        if self.incumbent:
            parts.insert(0, self.tr("After {0:,.2f} s").format(self.incumbent.seconds))
        if not record.instance.same_problem(self._document.instance):
            parts.append(self.tr("The instance has changed since"))
        self.figures.setText("  ·  ".join(filter(None, parts)))

    def follow_selection(self) -> None:
        """Products are matched by name, since the run's instance may be an earlier one."""
        shown, product = self.gantt.schedule, self._selection.product
        if shown and self.isVisible():
            name = None if product is None else self._document.instance.product_names[product]
            names = shown.instance.product_names
            self.focus.highlight(names.index(name) if name in names else None)

    def showEvent(self, event: QShowEvent) -> None:
        self.follow_selection()

    def _select(self, bar: Bar | None) -> None:
        names, page = self._document.instance.product_names, self.gantt.canvas.page
        name = None
        if bar and page:
            name = page.geometry.schedule.instance.product_names[page.geometry.product_of(bar)]
        if name in names:
            self._selection.select_product(names.index(name))
        else:
            self._selection.clear()

    def _choose(self, row: int) -> None:
        self.point_at(list(self._names)[row])
        self.chosen.emit()

    def _ask_restore(self) -> None:
        if self.record:
            name = self._names[self.record]
            if self.incumbent:
                name = self.tr("{0} after {1:,.2f} s").format(name, self.incumbent.seconds)
            self.restore_asked.emit(self.record.result(self.incumbent), name)
