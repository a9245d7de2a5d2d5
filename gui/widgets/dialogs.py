"""Modal questions, errors and file choosers. Whatever they are given is shown as plain text."""

from collections.abc import Mapping, Sequence
from enum import Enum, auto
from pathlib import Path

from PySide6.QtCore import QCoreApplication, Qt
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QListWidget,
    QMessageBox,
    QVBoxLayout,
    QWidget,
)

from gui.text.display import plain_label


class Answer(Enum):
    """The button that ended a question."""

    ACCEPT = auto()
    DISCARD = auto()
    CANCEL = auto()


def ask(parent: QWidget, question: str, detail: str, accept: str, discard: str) -> Answer:
    """Offer the safe choice `accept`, the choice `discard` that loses something, and Cancel."""
    box = _box(parent, QMessageBox.Icon.Question, question, detail)
    accepting = box.addButton(accept, QMessageBox.ButtonRole.AcceptRole)
    discarding = box.addButton(discard, QMessageBox.ButtonRole.DestructiveRole)
    box.addButton(QMessageBox.StandardButton.Cancel)
    box.setDefaultButton(accepting)
    box.exec()
    box.deleteLater()
    if box.clickedButton() is accepting:
        return Answer.ACCEPT
    return Answer.DISCARD if box.clickedButton() is discarding else Answer.CANCEL


def show_error(parent: QWidget, summary: str, cause: str, details: str = "") -> None:
    box = _box(parent, QMessageBox.Icon.Warning, summary, cause)
    box.setDetailedText(details)
    box.setStandardButtons(QMessageBox.StandardButton.Ok)
    box.exec()
    box.deleteLater()


def inform(parent: QWidget, summary: str, detail: str) -> None:
    box = _box(parent, QMessageBox.Icon.Information, summary, detail)
    box.exec()
    box.deleteLater()


def choose_item(parent: QWidget, question: str, items: Sequence[str], accept: str) -> int | None:
    """The index of the chosen item."""
    dialog = QDialog(parent)
    dialog.setWindowTitle(QCoreApplication.applicationName())
    choices = QListWidget()
    choices.setAccessibleName(question)
    choices.setSpacing(2)
    choices.addItems(items)
    choices.setCurrentRow(0)
    choices.itemDoubleClicked.connect(dialog.accept)
    buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel, dialog)
    buttons.addButton(accept, QDialogButtonBox.ButtonRole.AcceptRole).setDefault(True)
    buttons.accepted.connect(dialog.accept)
    buttons.rejected.connect(dialog.reject)
    layout = QVBoxLayout(dialog)
    layout.setSpacing(10)
    for widget in (plain_label(question), choices, buttons):
        layout.addWidget(widget)
    accepted = dialog.exec()
    dialog.deleteLater()
    return choices.currentRow() if accepted else None


def choose_file_to_open(parent: QWidget, title: str, folder: Path, filters: list[str]) -> Path | None:
    name, _ = QFileDialog.getOpenFileName(parent, title, str(folder), ";;".join(filters))
    return Path(name) if name else None


def choose_file_to_save(
    parent: QWidget, title: str, suggestion: Path, suffixes: Mapping[str, str]
) -> Path | None:
    """`suffixes` maps each filter to its suffix. A name without any of them gets the chosen filter's."""
    name, chosen = QFileDialog.getSaveFileName(parent, title, str(suggestion), ";;".join(suffixes))
    if not name:
        return None
    path = Path(name)
    suffix = suffixes.get(chosen, suggestion.suffix)
    if path == suggestion:
        # Some choosers leave the suggested suffix in place when the filter changes.
        path = path.with_suffix(suffix)
    elif path.suffix.lower() not in suffixes.values():
        path = path.with_name(path.name + suffix)
    if path == Path(name) or not path.exists():
        return path
    # The chooser has not seen this name, so it has not asked.
    answer = ask(
        parent,
        QCoreApplication.translate("dialogs", "“{0}” already exists.").format(path.name),
        QCoreApplication.translate("dialogs", "Replacing it loses what it holds."),
        QCoreApplication.translate("dialogs", "Choose Another Name…"),
        QCoreApplication.translate("dialogs", "Replace"),
    )
    if answer is Answer.ACCEPT:
        return choose_file_to_save(parent, title, path, suffixes)
    return path if answer is Answer.DISCARD else None


def _box(parent: QWidget, icon: QMessageBox.Icon, headline: str, detail: str) -> QMessageBox:
    box = QMessageBox(parent)
    box.setIcon(icon)
    box.setWindowTitle(QCoreApplication.applicationName())
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(headline)
    box.setInformativeText(detail)
    # Qt wraps the detail to the headline's width, however short that is.
    width = min(box.fontMetrics().horizontalAdvance(detail), 420)
    if width > box.fontMetrics().horizontalAdvance(headline):
        box.setStyleSheet(f"QLabel#qt_msgbox_label {{ min-width: {width}px; }}")
    # A message may hold a command to copy.
    box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    return box
