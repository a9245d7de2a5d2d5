"""The Gantt chart between a line of figures and an explanation, following the document."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QToolButton, QVBoxLayout, QWidget

from core.model.carry_over import Carried
from core.model.objectives import DEFAULT_OBJECTIVE
from core.model.schedule import Schedule
from core.solvers.rule_of_thumb import rule_of_thumb
from gui.charts.gantt.dragging import Drag, GanttDragging
from gui.charts.gantt.focus import GanttFocus
from gui.charts.gantt.geometry import Bar, Operation
from gui.charts.gantt.view import GanttView
from gui.charts.sentences import change_text, moved_name, path_text, place_text, values_text
from gui.look.icons import ICON_SIZE
from gui.shell import Shell
from gui.state.document import Document
from gui.text.display import plain_label, tooltip
from gui.text.language import core_text

# Above this many operations, drafting or painting in the same moment as an edit would be felt.
_LARGE = 20_000


class SchedulePage(QWidget):
    """Until there is a schedule it shows a draft by rule of thumb, which is no part of the document."""

    def __init__(self, shell: Shell, document: Document) -> None:
        super().__init__()
        self._shell, self._document = shell, document
        self.shown: Schedule | None = None
        self.gantt = GanttView()
        self.focus = GanttFocus(self.gantt.canvas)
        self.dragging = GanttDragging(self.gantt.canvas)
        self.explanation = plain_label()
        self.explanation.setWordWrap(True)
        self.explanation.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.explanation.setContentsMargins(10, 3, 10, 3)
        # Its room is fixed, so that the chart never shifts under the pointer.
        self.explanation.setFixedHeight(2 * self.fontMetrics().lineSpacing() + 8)
        self.explanation.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.heading = plain_label(self.tr("Draft"), "heading")
        self.heading.setContentsMargins(0, 0, 14, 0)
        self.way_back = plain_label(self.tr("Esc shows all products"), "muted")
        self.way_back.setContentsMargins(10, 0, 10, 0)
        self.figures = plain_label()
        self.figures.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._after_edit = QTimer(self, singleShot=True, interval=150)
        self._after_edit.timeout.connect(self._show_schedule)

        bar = QHBoxLayout()
        bar.setContentsMargins(10, 2, 6, 2)
        bar.addWidget(self.heading)
        bar.addWidget(self.figures, 1)
        bar.addWidget(self.way_back)
        keys = QKeySequence.StandardKey
        for name, text, slot, shortcut in (
            ("zoom-out", self.tr("Zoom &Out"), self.gantt.zoom_out, keys.ZoomOut),
            ("zoom-in", self.tr("Zoom &In"), self.gantt.zoom_in, keys.ZoomIn),
            ("fit", self.tr("&Fit the Schedule"), self.gantt.fit, "Ctrl+0"),
        ):
            button = QToolButton()
            button.setIconSize(QSize(ICON_SIZE, ICON_SIZE))
            button.setDefaultAction(
                shell.add_command(name, text, slot, "view.zoom", icon=name, shortcut=shortcut)
            )
            bar.addWidget(button)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addLayout(bar)
        layout.addWidget(self.gantt, 1)
        layout.addWidget(self.explanation)

        document.loaded.connect(self._show_schedule)
        document.loaded.connect(self.gantt.fit)
        document.instance_changed.connect(self._follow_edit)
        document.schedule_changed.connect(self._follow_schedule)
        document.status_changed.connect(self._show_status)
        document.carried_over.connect(self._explain_carrying)
        for signal in (document.instance_changed, document.steered, document.run_started):
            signal.connect(self._hide_notice)
        shell.selection.changed.connect(self._show_selection)
        self.focus.picked.connect(self._select)
        self.dragging.changed.connect(self._explain)
        self.dragging.dropped.connect(self._steer)
        self.dragging.refused.connect(self._explain_refusal)

    def _follow_edit(self) -> None:
        if self._document.result is None or self._document.instance.times.size > _LARGE:
            self._after_edit.start()
            self._show_status()

    def _follow_schedule(self) -> None:
        if not (self._after_edit.isActive() and self._document.instance.times.size > _LARGE):
            self._show_schedule()

    def _show_schedule(self) -> None:
        self._after_edit.stop()
        instance = self._document.instance
        self.shown = self._document.schedule
        if self.shown is None and instance.times.size <= _LARGE:
            self.shown = rule_of_thumb(instance)
        self.dragging.cancel()
        self.gantt.show_schedule(self.shown, self._document.result.frozen if self._document.result else 0)
        self._show_status()

    def _show_status(self) -> None:
        document, shown = self._document, self.shown
        self.heading.setVisible(bool(shown and not document.result))
        objective = document.result.objective if document.result else DEFAULT_OBJECTIVE
        text = values_text(shown, objective) if shown else ""
        if shown and not document.result:
            text = self.tr("{0}  ·  Press Run to improve it").format(text)
        if document.result and document.result.frozen:
            text = self.tr("{0}  ·  {1:,} frozen").format(text, document.result.frozen)
        self.figures.setText(text)
        self.dragging.objective = objective
        self.dragging.enabled = not (document.running or self._after_edit.isActive())
        if not self.dragging.enabled:
            self.dragging.cancel()
        self._show_selection()

    def _show_selection(self) -> None:
        selection, instance = self._shell.selection, self._document.instance
        product = job = None
        if self.shown:
            product = _same(selection.product, instance.product_names, self.shown.instance.product_names)
            job = _same(selection.job, instance.job_names, self.shown.instance.job_names)
        self.focus.highlight(product, job)
        self.way_back.setVisible(product is not None)
        self.dragging.selected = product
        self._explain()

    def _select(self, bar: Bar | None) -> None:
        selection, instance = self._shell.selection, self._document.instance
        if bar is None or self.shown is None:
            selection.clear()
        elif isinstance(bar, Operation):
            job = _same(bar.job, self.shown.instance.job_names, instance.job_names)
            selection.clear() if job is None else selection.select_job(job)
        else:
            product = _same(bar.product, self.shown.instance.product_names, instance.product_names)
            selection.clear() if product is None else selection.select_product(product)

    def _explain(self) -> None:
        drag, path, text, hint = self.dragging.drag, self.focus.path, "", ""
        if drag:
            text = self.tr("{0} Release to drop it, or press Esc to cancel.").format(
                place_text(drag.move, drag.place)
            )
        elif self.shown and path:
            text = path_text(self.shown, path)
        elif self.shown and self.dragging.enabled:
            hint = self.tr(
                "Click a bar to see what sets its product’s finish. "
                "Drag a bar to move it; when zoomed in, click it first."
            )
        elif self.shown:
            hint = self.tr("Click a bar to see what sets its product’s finish.")
        label, role = self.explanation, "" if text else "muted"
        label.setText(text or hint)
        label.setToolTip(tooltip(text) if text else "")
        if label.property("role") != role:
            label.setProperty("role", role)
            label.style().polish(label)

    def _steer(self, drag: Drag) -> None:
        change = change_text(self.dragging.objective, drag.move.schedule, drag.outcome)
        self._document.steer(drag.outcome, self.tr("Move {0}").format(moved_name(drag.move)))
        self._shell.say(f"{place_text(drag.move, drag.place)} {change}")

    def _explain_carrying(self, carried: Carried) -> None:
        if carried.frozen_notes:
            headline = self.tr("Your edit touches frozen work. Undo takes it back.")
            self.gantt.show_notice(" ".join([headline, *map(core_text, carried.frozen_notes)]))

    def _hide_notice(self) -> None:
        self.gantt.show_notice("")

    def _explain_refusal(self, product: int) -> None:
        assert self.shown
        name = self.shown.instance.product_names[product]
        self._shell.refuse(self.tr("{0} is frozen, so it and its jobs cannot be moved.").format(name))


def _same(number: int | None, names: Sequence[str], other_names: Sequence[str]) -> int | None:
    """A job's or product's number in another instance, since the chart follows an edit a moment later."""
    if number is None or names is other_names:
        return number
    return other_names.index(names[number]) if names[number] in other_names else None
