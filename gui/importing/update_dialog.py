"""Shows what a newer table would change, before it is applied."""

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QCheckBox, QDialog, QDialogButtonBox, QVBoxLayout, QWidget

from core.formats.tables.updating import CHANGED, GONE, NEW, Update
from core.model.instance import Instance
from gui.text.display import plain_label
from gui.text.language import core_text
from gui.widgets.read_out import FigureTable, FigureView


class _Differences(FigureTable):
    word_columns = (0, 1, 2)

    def __init__(self, update: Update, parent: QObject) -> None:
        super().__init__(parent)
        self._differences = update.differences
        self.announce(("", self.tr("Product"), self.tr("Details")), len(update.differences))

    def text(self, row: int, column: int) -> str:
        return core_text(self._differences[row][column])


class UpdateDialog(QDialog):
    """`lacks_now` is whether there is a plan in which nothing counts as started."""

    def __init__(self, parent: QWidget, update: Update, file_name: str, lacks_now: bool) -> None:
        super().__init__(parent)
        self._update = update
        self.setWindowTitle(self.tr("Update from “{0}”").format(file_name))
        self.resize(720, 440)
        counts = self.tr("New: {0:,}    Changed: {1:,}    Gone: {2:,}    Unchanged: {3:,}")
        self.summary = plain_label(
            counts.format(*map(update.count, (NEW, CHANGED, GONE)), update.unchanged), "heading"
        )
        self.table = _Differences(update, self)
        self.list = FigureView(self.table, self.tr("What differs"))
        self.list.fit_columns(stretched=2)
        self.remove_gone = QCheckBox(self.tr("&Remove the products that are gone from the table"))
        self.remove_gone.setChecked(True)
        said = [*map(core_text, update.remarks)]
        if lacks_now:
            said.append(
                self.tr("Now is not set, so any work may move. To keep what has started, set Now first.")
            )
        self.remarks = plain_label(" ".join(said), "muted")
        self.remarks.setWordWrap(True)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.update_button = buttons.addButton(self.tr("&Update"), QDialogButtonBox.ButtonRole.AcceptRole)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(16, 14, 16, 14)
        layout.setSpacing(10)
        for widget in (self.summary, self.list, self.remove_gone, self.remarks, buttons):
            layout.addWidget(widget)
        self.remove_gone.setVisible(update.count(GONE) > 0)
        self.remarks.setVisible(bool(said))
        self.update_button.setDefault(True)
        self.update_button.setFocus()
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)

    @property
    def instance(self) -> Instance:
        return self._update.instance if self.remove_gone.isChecked() else self._update.keeping_gone
