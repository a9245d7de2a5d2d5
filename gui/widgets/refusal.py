"""The red note that says, next to a cell or a field, why an entry was refused."""

from PySide6.QtCore import QRect, Qt, Signal
from PySide6.QtGui import QAccessible, QAccessibleAnnouncementEvent, QHideEvent
from PySide6.QtWidgets import QLabel, QLineEdit, QWidget

_WIDEST = 440


class RefusalNote(QLabel):
    hidden = Signal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, textFormat=Qt.TextFormat.PlainText, wordWrap=True)
        self.setProperty("role", "problem")
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.hide()

    def show_at(self, place: QRect, text: str) -> None:
        """Below `place`, which is in the parent's coordinates, or above it where there is no room."""
        parent = self.parentWidget()
        assert parent is not None
        self.setText(text)
        self.ensurePolished()
        width = min(self.fontMetrics().horizontalAdvance(text) + 30, parent.width() - 16, _WIDEST)
        height = self.heightForWidth(width)
        left = max(4, min(place.left(), parent.width() - width - 12))
        self.setGeometry(left, top_beside(place, height, parent), width, height)
        self.show()
        self.raise_()
        QAccessible.updateAccessibility(QAccessibleAnnouncementEvent(self, text))

    def hideEvent(self, event: QHideEvent) -> None:
        super().hideEvent(event)
        self.hidden.emit()


def top_beside(place: QRect, height: int, parent: QWidget) -> int:
    """Where something of this height starts, so that it leaves `place` in sight."""
    below = place.bottom() + 3
    return below if below + height <= parent.height() else max(0, place.top() - height - 2)


def set_refused(widget: QWidget, refused: bool) -> None:
    """The style sheet shows such a widget in red."""
    if bool(widget.property("refused")) != refused:
        widget.setProperty("refused", refused)
        for part in (widget, *widget.findChildren(QLineEdit)):
            part.style().unpolish(part)
            part.style().polish(part)
        widget.update()
