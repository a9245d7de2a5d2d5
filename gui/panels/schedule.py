"""The Gantt chart between a line of figures and an explanation, following the document."""

from collections.abc import Sequence

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QHBoxLayout, QMenu, QPushButton, QSizePolicy, QToolButton, QVBoxLayout, QWidget

from core.analysis.explanation import Explanation
from core.editing.moments import words_for
from core.editing.moves import Move, Place
from core.model.carry_over import Carried
from core.model.errors import InputError
from core.model.objectives import starting_objective
from core.model.schedule import Schedule
from core.solvers.rule_of_thumb import rule_of_thumb
from gui.charts.gantt.breakdowns import GanttBreakdowns
from gui.charts.gantt.commands import GanttCommands
from gui.charts.gantt.dragging import Drag, GanttDragging
from gui.charts.gantt.focus import GanttFocus
from gui.charts.gantt.geometry import Assembly, Bar, Operation
from gui.charts.gantt.view import GanttView
from gui.charts.sentences import (
    change_text,
    headline_text,
    late_change_text,
    moved_name,
    path_text,
    place_text,
    values_text,
)
from gui.look.icons import ICON_SIZE
from gui.panels.changes import ChangesLine
from gui.panels.earliest import EarliestFinishes
from gui.panels.why import WhyDialog
from gui.shell import Shell
from gui.state.document import Document
from gui.text.display import plain_label, sentence, tooltip
from gui.text.language import core_text

# Above this many operations, drafting or painting in the same moment as an edit would be felt.
_LARGE = 20_000


class SchedulePage(QWidget):
    """Until there is a schedule it shows a draft by rule of thumb, which is no part of the document.

    `commands.bar_menu` and `commands.spot_menu` take further entries for the chart's context menus.
    """

    def __init__(self, shell: Shell, document: Document) -> None:
        super().__init__()
        self._shell, self._document = shell, document
        self.shown: Schedule | None = None
        self.gantt = GanttView()
        self.focus = GanttFocus(self.gantt.canvas)
        self.dragging = GanttDragging(self.gantt.canvas)
        self.commands = GanttCommands(self.gantt.canvas)
        self.breakdowns = GanttBreakdowns(self.gantt.canvas)
        self.changes = ChangesLine(shell, document)
        self.why_dialog: WhyDialog | None = None
        self._earliest = EarliestFinishes(self)
        self._earliest.found.connect(self._show_selection)
        self.why = QPushButton()
        self.why.setVisible(False)
        self.headline = plain_label(role="heading")
        self.headline.setContentsMargins(0, 0, 14, 0)
        # A narrow window cuts it, and is not held open by it.
        self.headline.setMinimumWidth(1)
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
        bar.addWidget(self.headline)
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
        layout.addWidget(self.changes)
        layout.addWidget(self.gantt, 1)
        foot = QHBoxLayout()
        foot.setContentsMargins(0, 0, 6, 0)
        foot.addWidget(self.explanation, 1)
        foot.addWidget(self.why)
        layout.addLayout(foot)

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
        self.dragging.dropped.connect(self._drop)
        self.dragging.refused.connect(self._explain_refusal)
        self.commands.picked.connect(self._go_to)
        self.commands.moved.connect(self._move)
        self.commands.refused.connect(self._explain_refusal)
        self.commands.blocked.connect(self._explain_blocking)
        self.commands.bar_menu.connect(self._add_entries)
        self.why.clicked.connect(self.show_why)
        for signal in (document.instance_changed, document.steered, document.run_started):
            signal.connect(self.commands.close_menu)

    def plan(self) -> Schedule | None:
        """The schedule or the draft of the instance as it is, though the chart may not have followed yet."""
        if self._after_edit.isActive():
            self._show_schedule()
        return self._document.schedule or self.shown

    def show_why(self) -> None:
        """Open the step-by-step account of the selected product's finish."""
        self.why_dialog = self.why_dialog or WhyDialog(self)
        self.why_dialog.show_explanation(self._explanation())
        self.why_dialog.show()
        self.why_dialog.raise_()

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
            try:
                self.shown = rule_of_thumb(instance, starting_objective(instance))
            except InputError as error:
                cause = sentence(error, with_place=True)
                self.gantt.show_notice(self.tr("No draft can be made. {0}").format(cause))
        self.dragging.cancel()
        self.breakdowns.cancel()
        if instance.times.size > _LARGE:
            self.gantt.canvas.put_off_painting()
        self.gantt.show_schedule(self.shown, self._document.result.frozen if self._document.result else 0)
        self._show_status()

    def _show_status(self) -> None:
        document, shown = self._document, self.shown
        self.heading.setVisible(bool(shown and not document.result))
        objective = document.result.objective if document.result else starting_objective(document.instance)
        self.headline.setText(headline_text(shown) if shown else "")
        self.headline.setVisible(bool(self.headline.text()))
        text = values_text(shown, objective) if shown else ""
        if shown and not document.result and self.headline.text():
            text = self.tr("Press Run to improve it")
        elif shown and not document.result:
            text = self.tr("{0}  ·  Press Run to improve it").format(text)
        if document.result and document.result.frozen:
            text = self.tr("{0}  ·  {1:,} frozen").format(text, document.result.frozen)
        if shown and shown.now is not None:
            text = self.tr("Now {0}  ·  {1}").format(core_text(words_for(shown.instance, shown.now)), text)
        self.figures.setText(text)
        self.figures.setToolTip(tooltip(values_text(shown)) if shown and self.headline.text() else "")
        self.dragging.objective = objective
        self.dragging.enabled = self.commands.enabled = not (document.running or self._after_edit.isActive())
        replans = bool(shown and (shown.past or shown.instance.is_plant))
        self.breakdowns.enabled = self.dragging.enabled and replans
        if not self.dragging.enabled:
            self.dragging.cancel()
            self.breakdowns.cancel()
        self._show_selection()

    def _show_selection(self) -> None:
        selection, instance = self._shell.selection, self._document.instance
        if self._after_edit.isActive() and instance.times.size > _LARGE:
            return
        product = job = None
        if self.shown:
            product = _same(selection.product, instance.product_names, self.shown.instance.product_names)
            job = _same(selection.job, instance.job_names, self.shown.instance.job_names)
        self.focus.highlight(product, job)
        self.way_back.setVisible(product is not None)
        self.dragging.selected = product
        self.commands.selected = None if product is None else Assembly(product)
        if job is not None and (page := self.gantt.canvas.page):
            self.commands.selected = page.geometry.route(job)[0]
        self._explain()
        if self.why_dialog and self.why_dialog.isVisible():
            self.why_dialog.show_explanation(self._explanation())

    def _go_to(self, bar: Bar) -> None:
        self._select(bar)
        self.gantt.bring_into_view(bar)

    def _explanation(self) -> Explanation | None:
        shown, path = self.shown, self.focus.path
        if not (shown and path):
            return None
        late = shown.tardiness[path.product]
        return Explanation(shown, path, self._earliest.of(shown, path.product) if late else 0)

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
        explanation = None if drag or not self.shown or _is_classic(self.shown) else self._explanation()
        self.why.setVisible(explanation is not None)
        if drag:
            text = self.tr("{0} Release to drop it, or press Esc to cancel.").format(
                _move_text(drag.move, drag.place, drag.outcome)
            )
        elif explanation:
            self.why.setText(
                self.tr("Why Is This Late?") if explanation.late else self.tr("What Sets This Finish?")
            )
            cause = explanation.verdict or explanation.longest_delays
            text = f"{core_text(explanation.outcome)} {core_text(cause)}".rstrip()
        elif self.shown and path:
            text = path_text(self.shown, path)
        elif self.shown and self.dragging.enabled:
            hint = self.tr(
                "Click a bar to see what sets its product’s finish. "
                "Drag a bar to move it; when zoomed in, click it first."
            )
            if self.breakdowns.enabled:
                hint = self.tr("{0} Shift+drag marks downtime.").format(hint)
        elif self.shown:
            hint = self.tr("Click a bar to see what sets its product’s finish.")
        label, role = self.explanation, "" if text else "muted"
        label.setText(text or hint)
        label.setToolTip(tooltip(text) if text else "")
        if label.property("role") != role:
            label.setProperty("role", role)
            label.style().polish(label)

    def _add_entries(self, menu: QMenu) -> None:
        if not self.why.isHidden():
            menu.addAction(self.why.text(), self.show_why)
        menu.addAction(self._shell.command("freeze"))

    def _drop(self, drag: Drag) -> None:
        self._steer(drag.move, drag.place, drag.outcome)

    def _move(self, move: Move, place: Place) -> None:
        try:
            self._steer(move, place, move.to(place))
        except InputError as error:
            self._shell.refuse(sentence(error, with_place=True))
        if self.commands.selected:
            self.gantt.bring_into_view(self.commands.selected)

    def _steer(self, move: Move, place: Place, outcome: Schedule) -> None:
        change = change_text(self.dragging.objective, move.schedule, outcome)
        self._document.steer(outcome, self.tr("Move {0}").format(moved_name(move)))
        self._shell.say(f"{_move_text(move, place, outcome)} {change}")

    def _explain_carrying(self, carried: Carried) -> None:
        if carried.frozen_notes:
            headline = self.tr("Your edit touches frozen work. Undo takes it back.")
            if carried.schedule.past and not carried.frozen:
                headline = self.tr("Your edit touches work that has started. Undo takes it back.")
            self.gantt.show_notice(" ".join([headline, *map(core_text, carried.frozen_notes)]))

    def _hide_notice(self) -> None:
        self.gantt.show_notice("")

    def _explain_refusal(self, bar: Bar) -> None:
        assert self.gantt.canvas.page
        geometry = self.gantt.canvas.page.geometry
        instance, product = geometry.schedule.instance, geometry.product_of(bar)
        name = instance.job_names[bar.job] if isinstance(bar, Operation) else instance.product_names[product]
        if geometry.frozen_products[product]:
            name = instance.product_names[product]
            text = self.tr("{0} is frozen, so it and its jobs cannot be moved.")
        elif geometry.is_frozen(bar):
            text = self.tr("{0} comes before frozen work, so it cannot be moved.")
        else:
            text = self.tr("{0} has started, so it cannot be moved.")
        self._shell.refuse(text.format(name))

    def _explain_blocking(self, move: Move) -> None:
        self._shell.refuse(self.tr("{0} can go no further that way.").format(moved_name(move)))


def _is_classic(schedule: Schedule) -> bool:
    """Whether one sentence tells all that holds a product up."""
    instance = schedule.instance
    plant = any(field.version > 1 and instance.computes_with(field) for field in instance.features)
    return not (plant or schedule.past)


def _move_text(move: Move, place: Place, outcome: Schedule) -> str:
    return f"{place_text(move, place)} {late_change_text(move.schedule, outcome)}".rstrip()


def _same(number: int | None, names: Sequence[str], other_names: Sequence[str]) -> int | None:
    """A job's or product's number in another instance, since the chart follows an edit a moment later."""
    if number is None or names is other_names:
        return number
    return other_names.index(names[number]) if names[number] in other_names else None
