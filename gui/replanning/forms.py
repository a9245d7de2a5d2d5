"""The short dialogs that ask for Now, a breakdown and a rush order."""

from collections.abc import Callable

from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QLineEdit,
    QWidget,
)

from core.editing.columns import moment_shown
from core.editing.moments import words_for
from core.model.clock import Moment
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.limits import MAX_QUANTITY
from core.model.names import names_of_rows
from gui.text.dates import date_reader, typed_moment
from gui.text.display import plain_label, sentence
from gui.text.language import core_text
from gui.widgets.spin_boxes import CountBox

_WIDTH = 400


class MomentField(QLineEdit):
    """`reading` says how the text is understood. `moment` is None while it is not."""

    def __init__(self, instance: Instance, moment: Moment | None, end_of_day: bool = False) -> None:
        super().__init__()
        self._instance, self._end_of_day = instance, end_of_day
        self.moment: Moment | None = None
        self.reading = plain_label(role="muted")
        self.reading.setWordWrap(True)
        example = self.tr("A date and time, such as 5 Jan 14:30")
        self.setPlaceholderText(example if instance.start else self.tr("A time, counted from 0"))
        self.textChanged.connect(self._read)
        self.setText("" if moment is None else moment_shown(moment, instance))

    def _read(self, text: str) -> None:
        instance, said, self.moment = self._instance, "", None
        try:
            if text.strip():
                moment = typed_moment(text.strip(), instance.clock, date_reader(instance.start))
                said, self.moment = core_text(words_for(instance, moment, self._end_of_day)), moment
        except InputError as error:
            said = sentence(error)
        self.reading.setText(said)


class Form(QDialog):
    """It closes once `apply` has taken its entries. An InputError from that is shown in `problem`."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.apply: Callable[[], object] = lambda: None
        self._moments: list[MomentField] = []
        self._last: QWidget | None = None

    def _introduce(self, title: str, lead: str, accept: str) -> None:
        self.setWindowTitle(title)
        self.problem, about = plain_label(role="problem"), plain_label(lead)
        self.problem.hide()
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.accept_button = buttons.addButton(accept, QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.accepted.connect(self._try)
        buttons.rejected.connect(self.reject)
        self._form = QFormLayout(self)
        self._form.setContentsMargins(16, 14, 16, 12)
        self._form.setSizeConstraint(QFormLayout.SizeConstraint.SetFixedSize)
        for label in (about, self.problem):
            label.setWordWrap(True)
            label.setFixedWidth(_WIDTH)
        for widget in (about, self.problem, buttons):
            self._form.addRow(widget)
        # Only a button that is already in the dialog becomes its default.
        self.accept_button.setDefault(True)

    def _add(self, title: str, field: QWidget) -> None:
        self._form.insertRow(self._form.rowCount() - 2, title, field)
        if self._last:
            self.setTabOrder(self._last, field)
        else:
            field.setFocus()
        self._last = field
        if isinstance(field, MomentField):
            self._form.insertRow(self._form.rowCount() - 2, "", field.reading)
            self._moments.append(field)
            field.textChanged.connect(self._refresh)
            self._refresh()

    def _refresh(self) -> None:
        self.accept_button.setEnabled(all(field.moment is not None for field in self._moments))

    def _try(self) -> None:
        try:
            self.apply()
        except InputError as error:
            self.problem.setText(sentence(error, with_place=True))
            self.problem.show()
        else:
            self.accept()


class NowForm(Form):
    def __init__(self, parent: QWidget, instance: Instance, now: Moment) -> None:
        super().__init__(parent)
        self._introduce(
            self.tr("Set Now"),
            self.tr(
                "Work that starts before Now keeps its place and its start. The rest can be planned anew."
            ),
            self.tr("Set Now"),
        )
        self.now = MomentField(instance, now)
        self._add(self.tr("&Now"), self.now)
        self.now.selectAll()


class BreakdownForm(Form):
    def __init__(
        self, parent: QWidget, instance: Instance, factory: int, machine: int, begin: Moment
    ) -> None:
        super().__init__(parent)
        self._introduce(
            self.tr("Machine Down"),
            self.tr("Work on the machine pauses for this time, and resumes after it."),
            self.tr("Mark as Down"),
        )
        self.factory, self.machine = (
            _choice(instance.factory_names, factory),
            _choice(instance.machine_names, machine),
        )
        self.machine.addItem(self.tr("All machines"))
        self.begin, self.end = MomentField(instance, begin), MomentField(instance, None, end_of_day=True)
        self._add(self.tr("F&actory"), self.factory)
        self._add(self.tr("&Machine"), self.machine)
        self._add(self.tr("&From"), self.begin)
        self._add(self.tr("&Until"), self.end)
        self.end.setFocus()


class RushOrderForm(Form):
    def __init__(self, parent: QWidget, instance: Instance, like: int) -> None:
        super().__init__(parent)
        self._introduce(
            self.tr("Rush Order"),
            self.tr(
                "The order gets a copy of a product’s jobs, in its own quantity, and without their release "
                "times and labels. It goes last, until Continue finds its place."
            ),
            self.tr("Add Order"),
        )
        self._instance = instance
        self.like = _choice(instance.product_names, like)
        self.name, self.order = QLineEdit(), QLineEdit(placeholderText=self.tr("Optional"))
        self.quantity = CountBox()
        self.quantity.setRange(1, MAX_QUANTITY)
        self.due = MomentField(instance, None, end_of_day=True)
        self._add(self.tr("&Copy of"), self.like)
        self._add(self.tr("&Name"), self.name)
        self._add(self.tr("&Order label"), self.order)
        self._add(self.tr("&Quantity"), self.quantity)
        self._add(self.tr("&Due"), self.due)
        self._usual = self.quantity.value()
        self.like.currentIndexChanged.connect(self._suggest)
        self._suggest(like)

    def _suggest(self, like: int) -> None:
        """What the user has typed stays."""
        self.name.setPlaceholderText(names_of_rows(self._instance.product_names, [like, like], "product")[1])
        if self.quantity.value() == self._usual:
            self._usual = int(self._instance.product_quantities[like])
            self.quantity.setValue(self._usual)


def _choice(names: tuple[str, ...], chosen: int) -> QComboBox:
    box = QComboBox()
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.addItems(names)
    box.setCurrentIndex(chosen)
    return box
