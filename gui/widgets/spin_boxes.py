"""Fields for one number. Qt's own drop the keys that they dislike, which turns 2.5 into 25."""

from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QCoreApplication, QPoint, QRect, Qt, QTimer, Signal
from PySide6.QtGui import QFocusEvent, QHideEvent, QKeyEvent, QShowEvent, QValidator
from PySide6.QtWidgets import QSpinBox

from core.model.errors import InputError
from core.model.limits import MAX_DECIMALS
from gui.text.display import sentence, tooltip
from gui.text.numbers import own_mark, typed_number
from gui.widgets.refusal import RefusalNote, set_refused

_NOTE_MILLISECONDS = 8000

if TYPE_CHECKING:
    from PySide6.QtWidgets import QAbstractSpinBox

    class _SpinBox(QAbstractSpinBox):
        value: Any
        minimum: Any
        maximum: Any
        suffix: Any

else:
    _SpinBox = object


class TypedBox(_SpinBox):
    """Takes any text. A wrong one stays in the box, in red, and the value remains what it was before."""

    refusal_changed = Signal()

    whole = True
    _refused: str | None = None
    _before: float | None = None  # The value when the typing began.
    _note: RefusalNote | None = None

    @property
    def refused(self) -> bool:
        return self._refused is not None

    def settle(self) -> bool:
        """Take in what was typed, or else refuse it and take the focus."""
        if self._refuse():
            self.setFocus()
            self.selectAll()
            return False
        self.interpretText()
        self._forget()
        return True

    def validate(self, text: str, position: int) -> tuple[QValidator.State, str, int]:
        state = QValidator.State.Intermediate if self._problem(text) else QValidator.State.Acceptable
        return state, text, position

    def fixup(self, text: str) -> str:
        return text

    def valueFromText(self, text: str) -> Any:
        return self.value() if self._problem(text) else self._read(text)

    def textFromValue(self, value: float) -> str:
        return _shown(value)

    def setValue(self, value: Any) -> None:
        self._forget()
        super().setValue(value)  # type: ignore[misc]

    def stepBy(self, steps: int) -> None:
        self._forget()
        super().stepBy(steps)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            if self._refuse():
                self.selectAll()
                return
            self._forget()
        elif event.key() == Qt.Key.Key_Escape and self._problem(self.text()):
            self.setValue(self.value() if self._before is None else self._before)
            return
        elif self._before is None:
            self._before = self.value()
        super().keyPressEvent(event)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        typed = self.text()
        super().focusOutEvent(event)
        if self._problem(typed):
            self.lineEdit().setText(typed)
            self._refuse()
        else:
            self._forget()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if self._refused is not None:
            self.lineEdit().setText(self._refused)

    def hideEvent(self, event: QHideEvent) -> None:
        self._drop_note()
        super().hideEvent(event)

    def _read(self, text: str) -> float:
        if text and text == self.specialValueText():
            return self.minimum()
        text = text.removesuffix(self.suffix()).strip().removesuffix(self.suffix().strip())
        number = typed_number(text, whole=self.whole)
        if not self.minimum() <= number <= self.maximum():
            cause = QCoreApplication.translate("NumberBox", "the number must be from {0} to {1}")
            raise InputError(cause.format(_shown(self.minimum()), _shown(self.maximum())))
        if round(number, MAX_DECIMALS) != number:
            raise InputError(QCoreApplication.translate("NumberBox", "use at most three decimals"))
        return int(number) if self.whole else number

    def _problem(self, text: str) -> str:
        try:
            self._read(text)
        except InputError as error:
            return sentence(error)
        return ""

    def _refuse(self) -> bool:
        typed = self.text()
        if not (problem := self._problem(typed)):
            return False
        # On the way to a wrong 2.5, the box has held 2.
        self.setValue(self.value() if self._before is None else self._before)
        text = QCoreApplication.translate("NumberBox", "{0} The value is still {1}.").format(
            problem, self.text()
        )
        self._refused = typed
        self.lineEdit().setText(typed)
        self.lineEdit().textEdited.connect(self._retyped, Qt.ConnectionType.SingleShotConnection)
        set_refused(self, True)
        self.lineEdit().setToolTip(tooltip(text))
        if self.isVisible():
            self._note = RefusalNote(self.window())
            self._note.show_at(QRect(self.mapTo(self.window(), QPoint()), self.size()), text)
            QTimer.singleShot(_NOTE_MILLISECONDS, self._note, self._note.hide)
        self.refusal_changed.emit()
        return True

    def _retyped(self) -> None:
        if self.refused:
            self._refused = None
            set_refused(self, False)
            self.lineEdit().setToolTip("")
            self._drop_note()
            self.refusal_changed.emit()

    def _forget(self) -> None:
        self._before = None
        self._retyped()

    def _drop_note(self) -> None:
        if self._note:
            self._note.hide()
            self._note.deleteLater()
            self._note = None


class CountBox(TypedBox, QSpinBox):
    """A field for a count."""


def _shown(value: float) -> str:
    return f"{value:.3f}".rstrip("0").rstrip(".").replace(".", own_mark())
