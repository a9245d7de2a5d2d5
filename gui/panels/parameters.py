"""The solver's settings, built from their definitions so that a new algorithm needs no code here."""

from html import escape
from typing import Any

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QSizePolicy,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from core.model.objectives import DEFAULT_OBJECTIVE, Objective, objectives_shown, starting_objective
from core.solvers.catalog import ALGORITHMS, DEFAULT_ALGORITHM, Algorithm
from core.solvers.settings import ITERATIONS, LIMITS, SEED, TIME_LIMIT, Settings, standard_budget
from gui.look.icons import set_icon
from gui.panels import remembered
from gui.state.document import Document
from gui.text.display import plain_label, tooltip
from gui.text.language import core_text
from gui.widgets.number_box import NumberBox


class ParameterPanel(QWidget):
    """The objective, the limits, the algorithm and its parameters. `settings` is what a run takes."""

    algorithm_chosen = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.objective_box = QComboBox()
        self.algorithm_box = QComboBox()
        self.boxes: dict[str, NumberBox] = {}
        self.limit_checks: dict[str, QCheckBox] = {}
        self.own_boxes: dict[str, NumberBox] = {}
        self.hint = plain_label(role="muted")
        self.hint.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.reset_action = QAction(
            self.tr("Reset"), self, toolTip=self.tr("Return every setting to its default")
        )
        set_icon(self.reset_action, "reset")
        self.reset_action.triggered.connect(self.reset)
        self._own_form = _form()
        self._lay_out()
        self._own_algorithm = ""
        self._recall()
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
        self._show_own_parameters()

    def _lay_out(self) -> None:
        columns = QHBoxLayout(self)
        columns.setContentsMargins(10, 4, 10, 8)
        columns.setSpacing(18)
        columns.addLayout(self._goal_column(), 1)
        columns.addLayout(self._algorithm_column(), 1)
        reset = QToolButton(toolButtonStyle=Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        reset.setIconSize(QSize(14, 14))
        reset.setDefaultAction(self.reset_action)
        # It is meant for the panel's title bar, where it takes no further room.
        self.heading = QWidget()
        row = QHBoxLayout(self.heading)
        row.setContentsMargins(10, 3, 6, 0)
        row.setSpacing(14)
        row.addWidget(plain_label(self.tr("Solver"), "heading"))
        row.addWidget(self.hint, 1)
        row.addWidget(reset)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)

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

    def _goal_column(self) -> QVBoxLayout:
        self._offer_objectives(DEFAULT_OBJECTIVE)
        form = _form()
        for limit in LIMITS:
            box = self.boxes[limit.name] = NumberBox(limit, "" if limit is ITERATIONS else self.tr(" s"))
            check = self.limit_checks[limit.name] = QCheckBox(core_text(limit.label))
            check.setToolTip(box.toolTip())
            check.setMinimumHeight(box.sizeHint().height())
            box.setEnabled(False)
            check.toggled.connect(box.setEnabled)
            check.toggled.connect(self._refresh)
            form.addRow(check, box)
        for parameter in (SEED, remembered.window_threads()):
            self.boxes[parameter.name] = _add_row(form, NumberBox(parameter))
        return _column(self.tr("Objective"), self.objective_box, form)

    def _algorithm_column(self) -> QVBoxLayout:
        for algorithm in ALGORITHMS.values():
            self.algorithm_box.addItem(core_text(algorithm.label), algorithm.name)
            row = self.algorithm_box.count() - 1
            self.algorithm_box.setItemData(
                row, tooltip(core_text(algorithm.help)), Qt.ItemDataRole.ToolTipRole
            )
        self.algorithm_box.setCurrentIndex(self.algorithm_box.findData(DEFAULT_ALGORITHM))
        return _column(self.tr("Algorithm"), self.algorithm_box, self._own_form)

    def _show_own_parameters(self) -> None:
        remembered.keep_numbers(f"own/{self._own_algorithm}", self.own_boxes)
        self._own_algorithm = self.algorithm.name
        while self._own_form.rowCount():
            self._own_form.removeRow(0)
        self.own_boxes = {p.name: _add_row(self._own_form, NumberBox(p)) for p in self.algorithm.parameters}
        remembered.recall_numbers(f"own/{self._own_algorithm}", self.own_boxes)
        self.algorithm_box.setToolTip(tooltip(core_text(self.algorithm.help)))
        if not self.own_boxes:
            # The room is free, and an algorithm without settings still needs explaining.
            about = plain_label(core_text(self.algorithm.help), "muted")
            about.setWordWrap(True)
            self._own_form.addRow(about)

    def _adopt_objective(self) -> None:
        result = self._document.result
        self._offer_objectives(result.objective if result else self._asked_for or self._objective)

    def _refresh(self) -> None:
        limits = sum(check.isChecked() for check in self.limit_checks.values())
        if self._document.running:
            self.hint.setText(self.tr("Changes apply to the next run."))
        elif not limits:
            text = self.tr("With no limit ticked, a run takes {0:,g} s.")
            self.hint.setText(text.format(standard_budget(self._document.instance)))
        else:
            self.hint.setText(self.tr("A run ends at the first limit that it meets.") if limits > 1 else "")


def _form() -> QFormLayout:
    form = QFormLayout()
    form.setVerticalSpacing(4)
    form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    return form


def _add_row(form: QFormLayout, box: NumberBox) -> NumberBox:
    label = plain_label(core_text(box.parameter.label))
    label.setToolTip(box.toolTip())
    form.addRow(label, box)
    return box


def _column(title: str, choice: QComboBox, form: QFormLayout) -> QVBoxLayout:
    choice.setAccessibleName(title)
    head = QHBoxLayout()
    head.setSpacing(8)
    head.addWidget(QLabel(title))
    head.addWidget(choice, 1)
    column = QVBoxLayout()
    column.setSpacing(8)
    column.addLayout(head)
    column.addLayout(form)
    column.addStretch()
    return column
