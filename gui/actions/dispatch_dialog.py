"""Asks which dispatch lists to hand out."""

from collections.abc import Sequence

from PySide6.QtWidgets import QComboBox, QDialog, QDialogButtonBox, QFormLayout, QWidget

from core.analysis.time_words import day_words
from core.formats.exports.dispatch import ASSEMBLY, DispatchList, Selection
from core.model.schedule import Schedule
from gui.text.display import plain_label
from gui.text.language import core_text


class DispatchDialog(QDialog):
    """It offers the places and days that have work. After replanning, it starts on the day of Now."""

    def __init__(
        self, parent: QWidget, schedule: Schedule, lists: Sequence[DispatchList], accept: str
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(self.tr("Dispatch Lists"))
        self.setMinimumWidth(380)
        instance, self._lists = schedule.instance, lists
        self._days = sorted({each.day for each in lists if each.day})
        self.place, self.first, self.last = QComboBox(), QComboBox(), QComboBox()
        self.place.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.place.addItem(self.tr("All factories and the assembly"))
        for factory in dict.fromkeys(each.factory for each in lists):
            name = self.tr("Assembly") if factory == ASSEMBLY else instance.factory_names[factory]
            self.place.addItem(name, factory)
        self.count = plain_label(role="muted")
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.accept_button = buttons.addButton(accept, QDialogButtonBox.ButtonRole.AcceptRole)
        self.accept_button.setDefault(True)

        layout = QFormLayout(self)
        layout.setContentsMargins(16, 16, 16, 16)
        layout.setSpacing(10)
        layout.addRow(self.tr("&Where"), self.place)
        if self._days:
            texts = [core_text(day_words(day, with_year=True)) for day in self._days]
            for label, box in ((self.tr("&First day"), self.first), (self.tr("&Last day"), self.last)):
                box.addItems(texts)
                layout.addRow(label, box)
            self.last.setCurrentIndex(len(texts) - 1)
            if schedule.started:
                today = instance.clock.datetime_at(max(0, schedule.started.now), instance.scale).date()
                self.first.setCurrentIndex(min(sum(day < today for day in self._days), len(texts) - 1))
        layout.addRow(self.count)
        layout.addRow(buttons)

        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.first.currentIndexChanged.connect(self._follow_first)
        self.last.currentIndexChanged.connect(self._follow_last)
        for box in (self.place, self.first, self.last):
            box.currentIndexChanged.connect(self._show_count)
        self._show_count()

    def chosen(self) -> list[DispatchList]:
        days = [self._days[box.currentIndex()] for box in (self.first, self.last) if self._days]
        return Selection(self.place.currentData(), *days).of(self._lists)

    def _follow_first(self, index: int) -> None:
        self.last.setCurrentIndex(max(index, self.last.currentIndex()))

    def _follow_last(self, index: int) -> None:
        self.first.setCurrentIndex(min(index, self.first.currentIndex()))

    def _show_count(self) -> None:
        count = len(self.chosen())
        text = self.tr("Lists: {0:,}. Each starts a new page.").format(count)
        self.count.setText(text if count else self.tr("There is no work there on these days."))
        self.accept_button.setEnabled(count > 0)
