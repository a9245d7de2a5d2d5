"""The solver's settings, built from their definitions so that a new algorithm needs no code here."""

from collections.abc import Iterator
from html import escape
from typing import Any

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFormLayout,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QSizePolicy,
    QToolButton,
    QWidget,
)

from core.model.objectives import DEFAULT_OBJECTIVE, Objective, objectives_shown, starting_objective
from core.solvers.catalog import ALGORITHMS, DEFAULT_ALGORITHM, Algorithm
from core.solvers.parameters import Parameter
from core.solvers.settings import ITERATIONS, LIMITS, SEED, TIME_LIMIT, Settings, standard_budget
from gui.look.icons import set_icon
from gui.panels import remembered
from gui.state.document import Document
from gui.text.display import plain_label, tooltip
from gui.text.language import core_text
from gui.widgets.elided_label import ElidedLabel
from gui.widgets.number_box import NumberBox


class ParameterPanel(QWidget):
    """The objective, the algorithm and the time limit, with the rest folded. `settings` is what a run takes."""

    algorithm_chosen = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.objective_box = QComboBox()
        self.algorithm_box = QComboBox()
        self.boxes: dict[str, NumberBox] = {}
        self.limit_checks: dict[str, QCheckBox] = {}
        self.own_boxes: dict[str, NumberBox] = {}
        self.hint = ElidedLabel()
        self.more_action = QAction(self.tr("More"), self, checkable=True)
        self.more_action.setToolTip(self.tr("Other limits, seed, threads and the algorithm’s parameters"))
        self.reset_action = QAction(
            self.tr("Reset"), self, toolTip=self.tr("Return every setting to its default")
        )
        set_icon(self.reset_action, "reset")
        self.reset_action.triggered.connect(self.reset)
        self._own_form = _form()
        self._lay_out()
        self._own_algorithm = ""
        self._recall()
        self._fold()
        self.more_action.toggled.connect(self._fold)
        # The objective that the instance asks for, and the choice that it took the place of.
        self._asked_for: Objective | None = None
        self._usual = self._objective
        self.algorithm_box.currentIndexChanged.connect(self._show_own_parameters)
        self.algorithm_box.activated.connect(self.algorithm_chosen)
        document.status_changed.connect(self._refresh)
        document.instance_changed.connect(self._follow_instance)
        document.loaded.connect(self._adopt_objective)

    @property
    def algorithm(self) -> Algorithm:
        return ALGORITHMS[self.algorithm_box.currentData()]

    @property
    def _objective(self) -> Objective:
        return Objective(self.objective_box.currentData())

    def settings(self) -> Settings:
        numbers: dict[str, Any] = {name: box.number() for name, box in self.boxes.items()}
        numbers |= {name: None for name, check in self.limit_checks.items() if not check.isChecked()}
        return Settings(
            algorithm=self.algorithm.name,
            objective=self._objective,
            parameters={name: box.number() for name, box in self.own_boxes.items()},
            **numbers,
        )

    def reset(self) -> None:
        """Return to the defaults. The algorithm and the objective stay."""
        for box in (*self.boxes.values(), *self.own_boxes.values()):
            box.reset()
        for name, check in self.limit_checks.items():
            check.setChecked(name == TIME_LIMIT.name)

    def remember(self) -> None:
        """Keep the settings for the next launch."""
        remembered.keep("algorithm", self.algorithm.name, DEFAULT_ALGORITHM)
        usual = self._usual if self._asked_for else self._objective
        remembered.keep("objective", usual.value, DEFAULT_OBJECTIVE.value)
        ticked = " ".join(name for name, check in self.limit_checks.items() if check.isChecked())
        remembered.keep("more", self.more_action.isChecked(), False)
        remembered.keep("limits", ticked, TIME_LIMIT.name)
        remembered.keep_numbers("run", self.boxes)
        remembered.keep_numbers(f"own/{self._own_algorithm}", self.own_boxes)

    def _recall(self) -> None:
        for key, choice in (("algorithm", self.algorithm_box), ("objective", self.objective_box)):
            if (row := choice.findData(remembered.recall(key, ""))) >= 0:
                choice.setCurrentIndex(row)
        ticked = remembered.recall("limits", TIME_LIMIT.name).split()
        for name, check in self.limit_checks.items():
            check.setChecked(name in ticked)
        remembered.recall_numbers("run", self.boxes)
        self.more_action.setChecked(remembered.recall("more", "") == str(True))
        self._show_own_parameters()

    def _lay_out(self) -> None:
        self._offer_objectives(DEFAULT_OBJECTIVE)
        self._offer_algorithms()
        time, limits, others = _form(), _form(), _form()
        for limit in LIMITS:
            self._add_limit(time if limit is TIME_LIMIT else limits, limit)
        for parameter in (SEED, remembered.window_threads()):
            self.boxes[parameter.name] = self._add_number(others, parameter)
        grid = QGridLayout(self)
        grid.setContentsMargins(10, 2, 10, 8)
        grid.setHorizontalSpacing(8)
        grid.setVerticalSpacing(4)
        in_sight = (
            _choice(self.tr("Objective"), self.objective_box),
            _choice(self.tr("Algorithm"), self.algorithm_box),
            time,
        )
        for column, (form, stretch) in enumerate(zip(in_sight, (5, 4, 3), strict=True)):
            grid.addWidget(_holder(form), 0, column)
            grid.setColumnStretch(column, stretch)
        self._folded = [_holder(form) for form in (limits, self._own_form, others)]
        for column, holder in enumerate(self._folded):
            grid.addWidget(holder, 1, column)
        self._reset_button = _button(self.reset_action)
        # It is meant for the panel's title bar, where it takes no further room.
        self.heading = QWidget()
        row = QHBoxLayout(self.heading)
        row.setContentsMargins(10, 3, 6, 0)
        row.setSpacing(8)
        row.addWidget(plain_label(self.tr("Solver"), "heading"))
        row.addWidget(self.hint, 1)
        row.addWidget(self._reset_button)
        row.addWidget(_button(self.more_action))
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)

    def _fold(self) -> None:
        typed = self.focusWidget()
        if isinstance(typed, NumberBox) and typed.hasFocus() and not typed.settle():
            # A wrong entry stays in sight.
            self.more_action.setChecked(self._folded[0].isVisible())
        more = self.more_action.isChecked()
        for widget in (*self._folded, self._reset_button):
            widget.setVisible(more)
        self.more_action.setText(self.tr("Less") if more else self.tr("More"))
        set_icon(self.more_action, "down" if more else "up")
        self._refresh()

    def _offer_objectives(self, chosen: Objective) -> None:
        """Those that suit the instance, with `chosen` selected."""
        box, offered = self.objective_box, objectives_shown(self._document.instance, chosen)
        if [box.itemData(row) for row in range(box.count())] != offered:
            box.clear()
            lines = [self.tr("What to make small.")]
            for objective in offered:
                label = core_text(objective.label)
                box.addItem(label, objective.value)
                lines.append(self.tr("{0}: {1}").format(label, core_text(objective.definition.meaning)))
            box.setToolTip("".join(f"<p>{escape(line)}</p>" for line in lines))
        box.setCurrentIndex(offered.index(chosen))

    def _follow_instance(self) -> None:
        """The first due date changes the objective, and taking the last away changes it back."""
        starting, chosen = starting_objective(self._document.instance), self._objective
        asked_for = starting if starting.definition.needs else None
        if asked_for and not self._asked_for:
            self._usual, chosen = chosen, asked_for
        elif chosen is self._asked_for and not asked_for:
            chosen = DEFAULT_OBJECTIVE if self._usual is chosen else self._usual
        self._asked_for = asked_for
        self._offer_objectives(chosen)

    def _add_limit(self, form: QFormLayout, limit: Parameter) -> None:
        box = self.boxes[limit.name] = NumberBox(limit, "" if limit is ITERATIONS else self.tr(" s"))
        check = self.limit_checks[limit.name] = QCheckBox(core_text(limit.label))
        check.setToolTip(box.toolTip())
        box.setEnabled(False)
        box.valueChanged.connect(self._refresh)
        check.toggled.connect(box.setEnabled)
        check.toggled.connect(self._refresh)
        _add_row(form, check, box)

    def _add_number(self, form: QFormLayout, parameter: Parameter) -> NumberBox:
        box, label = NumberBox(parameter), plain_label(core_text(parameter.label))
        label.setToolTip(box.toolTip())
        # A long name is cut, and does not hold the panel open.
        label.setMinimumWidth(1)
        box.valueChanged.connect(self._refresh)
        _add_row(form, label, box)
        return box

    def _offer_algorithms(self) -> None:
        for algorithm in ALGORITHMS.values():
            self.algorithm_box.addItem(core_text(algorithm.label), algorithm.name)
            row = self.algorithm_box.count() - 1
            self.algorithm_box.setItemData(
                row, tooltip(core_text(algorithm.help)), Qt.ItemDataRole.ToolTipRole
            )
        self.algorithm_box.setCurrentIndex(self.algorithm_box.findData(DEFAULT_ALGORITHM))

    def _show_own_parameters(self) -> None:
        remembered.keep_numbers(f"own/{self._own_algorithm}", self.own_boxes)
        self._own_algorithm = self.algorithm.name
        while self._own_form.rowCount():
            self._own_form.removeRow(0)
        self.own_boxes = {p.name: self._add_number(self._own_form, p) for p in self.algorithm.parameters}
        remembered.recall_numbers(f"own/{self._own_algorithm}", self.own_boxes)
        self.algorithm_box.setToolTip(tooltip(core_text(self.algorithm.help)))
        self._refresh()

    def _adopt_objective(self) -> None:
        result = self._document.result
        self._offer_objectives(result.objective if result else self._asked_for or self._objective)

    def _refresh(self) -> None:
        limits = sum(check.isChecked() for check in self.limit_checks.values())
        if self._document.running:
            text = self.tr("Changes apply to the next run.")
        elif not limits:
            text = self.tr("With no limit ticked, a run takes {0:,g} s.")
            text = text.format(standard_budget(self._document.instance))
        elif not self.more_action.isChecked():
            text = "  ·  ".join(self._folded_choices())
        else:
            text = self.tr("The first limit ends a run.") if limits > 1 else ""
        self.hint.show_text(text)

    def _folded_choices(self) -> Iterator[str]:
        """Those that depart from the defaults, so that nothing out of sight shapes a run unannounced."""
        for name, box in (*self.boxes.items(), *self.own_boxes.items()):
            check = self.limit_checks.get(name)
            departs = check.isChecked() if check else box.number() != box.parameter.default
            if departs and name != TIME_LIMIT.name:
                yield f"{core_text(box.parameter.label)} {box.text()}"


def _form() -> QFormLayout:
    form = QFormLayout()
    form.setContentsMargins(0, 0, 0, 0)
    form.setVerticalSpacing(2)
    return form


def _add_row(form: QFormLayout, caption: QWidget, field: QWidget) -> None:
    """The caption stands above its field. Equal heights keep the columns' rows in line."""
    caption.setFixedHeight(caption.fontMetrics().height() + 4)
    field.setFixedHeight(field.fontMetrics().height() + 9)
    form.addRow(caption)
    form.addRow(field)


def _choice(title: str, box: QComboBox) -> QFormLayout:
    box.setAccessibleName(title)
    box.setMinimumWidth(box.fontMetrics().horizontalAdvance("0") * 10)
    form = _form()
    _add_row(form, QLabel(title), box)
    return form


def _holder(form: QFormLayout) -> QWidget:
    holder = QWidget()
    holder.setLayout(form)
    return holder


def _button(action: QAction) -> QToolButton:
    button = QToolButton(toolButtonStyle=Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    button.setIconSize(QSize(14, 14))
    button.setDefaultAction(action)
    return button
