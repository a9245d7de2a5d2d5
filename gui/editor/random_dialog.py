"""Asks for the size of a random instance."""

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QWidget

from core.model.errors import InputError
from core.model.generate import random_instance
from core.model.instance import Instance
from core.model.limits import MAX_FACTORIES, MAX_JOBS, MAX_MACHINES
from gui.text.display import plain_label, sentence
from gui.widgets.spin_boxes import CountBox


class RandomInstanceDialog(QDialog):
    """`instance` is set once the dialog is accepted."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.instance: Instance | None = None
        self.setWindowTitle(self.tr("New Random Instance"))
        form = QFormLayout(self)
        form.setSizeConstraint(QFormLayout.SizeConstraint.SetFixedSize)
        form.addRow(plain_label(self.tr("Machine times are drawn from 1 to 99."), "muted"))
        self.boxes: dict[str, CountBox] = {}
        for name, label, least, usual, most in (
            ("jobs", self.tr("&Jobs"), 1, 100, MAX_JOBS),
            ("products", self.tr("&Products"), 1, 30, MAX_JOBS),
            ("machines", self.tr("&Machines"), 1, 5, MAX_MACHINES),
            ("factories", self.tr("&Factories"), 1, 4, MAX_FACTORIES),
            ("seed", self.tr("&Seed"), 0, 1, 2**31 - 1),
        ):
            self.boxes[name] = CountBox(minimum=least, maximum=most, value=usual)
            form.addRow(label, self.boxes[name])
        self.problem = plain_label(role="problem")
        self.problem.setWordWrap(True)
        self.problem.hide()
        form.addRow(self.problem)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        buttons.addButton(self.tr("Create"), QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        form.addRow(buttons)

    def accept(self) -> None:
        if not all(box.settle() for box in self.boxes.values()):
            return
        try:
            self.instance = random_instance(**{name: box.value() for name, box in self.boxes.items()})
        except InputError as error:
            self.problem.setText(sentence(error))
            self.problem.show()
        else:
            super().accept()
