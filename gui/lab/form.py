"""The form that describes a new campaign, and where campaigns run."""

import re
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QCoreApplication, Qt, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QComboBox,
    QFileDialog,
    QFormLayout,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QWidget,
)

from core.formats.loading import SeveralInstancesError, load_instance
from core.lab.campaign import BUDGET_FACTOR, RUNS, Campaign, Case, Grid, contenders_of_all
from core.lab.presets import PRESETS, QUICK
from core.lab.runner import WORKERS
from core.lab.suites import PER_GROUP, paper_suite
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.messages import Message
from core.model.names import name_from_text
from core.model.objectives import DEFAULT_OBJECTIVE, Objective, starting_objective
from core.solvers.catalog import ALGORITHMS
from gui.lab.workers import CampaignRequest
from gui.state.document import Document
from gui.text.display import plain_label, tooltip
from gui.text.language import core_text
from gui.text.numbers import typed_number
from gui.widgets import dialogs
from gui.widgets.number_box import NumberBox
from gui.widgets.waiting import wait_for

_STUDIES = {QUICK.name: QUICK, **PRESETS}
_SUITE, _FILES, _OPEN = range(3)
_NAME = re.compile(r"(\w+)\s*=")
_FRACTIONAL = {p.name for algorithm in ALGORITHMS.values() for p in algorithm.parameters if not p.whole}


class CampaignForm(QWidget):
    changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._open: tuple[list[Instance], tuple[Case, ...]] | None = None
        # The budget follows the study, and the objective the instances, until the user sets another.
        self._study_budget, self._source_objective = BUDGET_FACTOR.default, DEFAULT_OBJECTIVE
        self._files: list[Instance] = []
        self._suites: dict[int, tuple[list[Instance], tuple[Case, ...]]] = {}
        self._file_cases: tuple[Case, ...] = ()
        self.study, self.source, self.objective = QComboBox(), QComboBox(), QComboBox()
        for preset in _STUDIES.values():
            self.study.addItem(core_text(preset.label), preset.name)
        self.study.setPlaceholderText(self.tr("Your own"))
        self.source.addItems(
            [self.tr("The paper’s 18 groups"), self.tr("Files"), self.tr("The open instance")]
        )
        for objective in Objective:
            self.objective.addItem(core_text(objective.label), objective.value)
        self.objective.setCurrentIndex(self.objective.findData(DEFAULT_OBJECTIVE.value))
        self.per_group, self.runs = NumberBox(PER_GROUP), NumberBox(RUNS)
        self.budget = NumberBox(BUDGET_FACTOR, self.tr(" ms × n × m"))
        self.files_button = QPushButton(self.tr("Choose Files…"))
        self.algorithms = QListWidget()
        self.algorithms.setMinimumHeight(60)
        for algorithm in ALGORITHMS.values():
            item = QListWidgetItem(core_text(algorithm.label), self.algorithms)
            item.setData(Qt.ItemDataRole.UserRole, algorithm.name)
            names = ", ".join(parameter.name for parameter in algorithm.parameters) or self.tr("none")
            item.setToolTip(tooltip(self.tr("{0} Parameters: {1}.").format(core_text(algorithm.help), names)))
        self.algorithms.setSpacing(1)
        self.algorithms.setMaximumHeight(len(ALGORITHMS) * (self.algorithms.sizeHintForRow(0) + 2) + 6)
        self.grid = QLineEdit(placeholderText=self.tr("Optional, as in d=3,5 beta=1,2"))
        self.grid.setToolTip(tooltip(self.tr("Every combination of these parameter values is run.")))
        # One core is left for the window and its statistics.
        self.workers = NumberBox(replace(WORKERS, default=max(1, WORKERS.default - 1)))
        self.scheduler = QLineEdit(placeholderText=self.tr("Optional: a Dask address"))
        self._lay_out()
        self._take_preset()

        self.study.activated.connect(self._take_preset)
        self.files_button.clicked.connect(self._choose_files)
        for signal in (self.algorithms.itemChanged, self.grid.textChanged):
            signal.connect(self._leave_preset)
        for box in (self.per_group, self.runs, self.budget, self.workers):
            box.valueChanged.connect(self._update)
            box.refusal_changed.connect(self._update)
        for choice in (self.source, self.objective):
            choice.currentIndexChanged.connect(self._update)
        self.scheduler.textChanged.connect(self._update)
        self.source.currentIndexChanged.connect(self._take_source)
        document.instance_changed.connect(self._follow_document)
        document.loaded.connect(self._follow_other_document)

    @property
    def address(self) -> str:
        """The Dask scheduler's, or empty for this computer."""
        return self.scheduler.text().strip()

    def request(self) -> CampaignRequest:
        """Raises InputError while the form describes no campaign that can run."""
        for box in self._boxes():
            if box.refused:
                raise InputError(self.tr("correct the number that is shown in red"), box.accessibleName())
        instances, cases = self._instances()
        chosen = [name for name, item in self._items().items() if item.checkState() is Qt.CheckState.Checked]
        campaign = Campaign(
            cases=cases,
            contenders=contenders_of_all(chosen, self._read_grid()) if chosen else (),
            runs=int(self.runs.number()),
            budget_factor=BUDGET_FACTOR.default if self._initial else self.budget.number(),
            objective=Objective(self.objective.currentData()),
            initial=self._initial,
        )
        campaign.check_supported(instances, labelled=True)
        return CampaignRequest(campaign, instances.copy)

    @property
    def _initial(self) -> bool:
        preset = PRESETS.get(self.study.currentData())
        return bool(preset and preset.initial)

    def _boxes(self) -> list[NumberBox]:
        """Those that are in use."""
        boxes = self.per_group, self.runs, self.budget, self.workers
        return [box for box in boxes if box.isEnabled() and not box.isHidden()]

    def _lay_out(self) -> None:
        self._layout = layout = QFormLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addRow(plain_label(self.tr("New Campaign"), "heading"))
        for label, field in (
            (self.tr("Stud&y"), self.study),
            (self.tr("&Instances"), self.source),
            (self.tr("&Per group"), self.per_group),
            (self.tr("&Files"), self.files_button),
            (self.tr("&Algorithms"), self.algorithms),
            (self.tr("&Grid"), self.grid),
            (self.tr("Ob&jective"), self.objective),
            (self.tr("&Runs"), self.runs),
            (self.tr("&Budget"), self.budget),
            (self.tr("&Workers"), self.workers),
            (self.tr("S&cheduler"), self.scheduler),
        ):
            layout.addRow(label, field)

    def _items(self) -> dict[str, QListWidgetItem]:
        items = map(self.algorithms.item, range(self.algorithms.count()))
        return {item.data(Qt.ItemDataRole.UserRole): item for item in items}

    def _instances(self) -> tuple[list[Instance], tuple[Case, ...]]:
        if self.source.currentIndex() == _SUITE:
            return self._suite()
        if self.source.currentIndex() == _FILES:
            return self._files, self._file_cases
        if self._open is None:
            instance = self._document.instance
            instance = instance if instance.name else instance.replace(name=self.tr("Untitled"))
            self._open = [instance], (Case.of(instance),)
        return self._open

    def _suite(self) -> tuple[list[Instance], tuple[Case, ...]]:
        count = int(self.per_group.number())
        if count not in self._suites:
            instances = paper_suite(count)
            self._suites[count] = instances, tuple(map(Case.of, instances))
        return self._suites[count]

    def _read_grid(self) -> Grid:
        before, *pieces = _NAME.split(self.grid.text())
        names = pieces[::2]
        levels = [self._levels(name, text) for name, text in zip(names, pieces[1::2], strict=True)]
        if before.strip() or not all(levels) or len(set(names)) < len(names):
            cause = self.tr("name each parameter once, with its values, as in d=3,5 beta=1,2")
            raise InputError(cause, self.tr("grid"))
        return dict(zip(names, levels, strict=True))

    def _levels(self, name: str, text: str) -> list[int | float]:
        """Commas part the values, except where they can be decimal commas."""
        whole, place = name not in _FRACTIONAL, f"{self.tr('grid')}, {name}"
        words: list[str] = []
        for word in re.findall(r"[^\s;؛]+", text.replace("،", ",")):
            if whole or "." in word:
                words += filter(None, word.split(","))
            elif word.strip(",").count(",") > 1:
                raise InputError(self.tr("put spaces between values that can have decimals"), place)
            elif word.rstrip(","):
                words.append(word.rstrip(","))
        try:
            numbers = [typed_number(word, whole=whole) for word in words]
        except InputError as error:
            raise error.within(place) from None
        return [int(number) if whole else number for number in numbers]

    def _take_preset(self) -> None:
        index, preset = self.study.currentIndex(), _STUDIES[self.study.currentData() or QUICK.name]
        for name, item in self._items().items():
            item.setCheckState(
                Qt.CheckState.Checked if name in preset.algorithms else Qt.CheckState.Unchecked
            )
        self.grid.setText(" ".join(f"{name}={','.join(map(str, v))}" for name, v in preset.grid.items()))
        self.grid.setCursorPosition(0)
        self.runs.setValue(preset.runs)
        self.per_group.setValue(preset.per_group)
        self._study_budget = BUDGET_FACTOR.default
        self.budget.setValue(self._study_budget)
        self.study.setCurrentIndex(max(index, 0))
        self._fit_budget()
        self._update()

    def _fit_budget(self) -> None:
        preset = _STUDIES.get(self.study.currentData())
        if preset and self.budget.number() == self._study_budget:
            # The estimate says why there is no campaign.
            with suppress(InputError):
                self._study_budget = preset.budget_factor(self.request().campaign, int(self.workers.number()))
                self.budget.setValue(self._study_budget)

    def _take_source(self) -> None:
        if self.source.currentIndex() != _FILES:
            objective = starting_objective(self._instances()[0][0])
            if self.objective.currentData() == self._source_objective.value:
                self.objective.setCurrentIndex(self.objective.findData(objective.value))
            self._source_objective = objective
        self._fit_budget()

    def _follow_document(self) -> None:
        self._open = None
        if self.source.currentIndex() == _OPEN and self.isVisible():
            self._update()

    def _follow_other_document(self) -> None:
        if self.source.currentIndex() == _OPEN:
            self._take_source()

    def showEvent(self, event: QShowEvent) -> None:
        self._update()

    def _leave_preset(self) -> None:
        self.study.setCurrentIndex(-1)
        self._update()

    def _choose_files(self) -> None:
        names, _ = QFileDialog.getOpenFileNames(self, self.tr("Choose Instances"))
        if not names:
            return
        notes: list[str] = []
        try:
            work = partial(_read, names, notes)
            read = wait_for(self, self.tr("Reading the instances…"), work, may_cancel=True)
        except InputError as error:
            dialogs.show_error(self, self.tr("The instances cannot be used."), core_text(error.message))
            return
        if read:
            self._files, self._file_cases = read
            self.files_button.setText(self.tr("{0} chosen…").format(len(names)))
            self._fit_budget()
            self._update()
            if notes:
                dialogs.inform(self, self.tr("Choose Instances"), "\n".join(map(core_text, notes)))

    def _update(self) -> None:
        self._layout.setRowVisible(self.per_group, self.source.currentIndex() == _SUITE)
        self._layout.setRowVisible(self.files_button, self.source.currentIndex() == _FILES)
        self._layout.setRowVisible(self.budget, not self._initial)
        self.workers.setEnabled(not self.address)
        self.changed.emit()


def _read(names: list[str], notes: list[str]) -> tuple[list[Instance], tuple[Case, ...]]:
    """Each is named after its file, as on the command line."""
    instances = []
    try:
        for path in map(Path, names):
            own: list[str] = []
            instances.append(load_instance(path, on_note=own.append).replace(name=name_from_text(path.stem)))
            notes.extend(Message("{0}: {1}", path.name, note) for note in own)
    except SeveralInstancesError as error:
        cause = QCoreApplication.translate(
            "CampaignForm", "it holds several instances; open each and save it alone"
        )
        raise InputError(cause, error.place) from None
    return instances, tuple(map(Case.of, instances))
