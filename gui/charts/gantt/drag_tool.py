"""What the mouse drags on a Gantt chart share: their events, and the ways to cancel one."""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent, QMouseEvent

from gui.charts.gantt.canvas import GanttCanvas


class DragTool(QObject):
    """An attachment to a canvas. Escape cancels its drag, and so does leaving or hiding the window."""

    def __init__(self, canvas: GanttCanvas) -> None:
        super().__init__(canvas)
        self._canvas = canvas

    def cancel(self) -> None:
        """Call this whenever the shown schedule changes."""
        raise NotImplementedError

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        kind = event.type()
        if isinstance(event, QMouseEvent):
            return watched is self._canvas.viewport() and self._take(event)
        if isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_Escape and self._is_dragging():
            if kind == QEvent.Type.KeyPress:
                self.cancel()
            event.accept()
            return True
        if kind in (QEvent.Type.WindowDeactivate, QEvent.Type.Hide):
            self.cancel()
        return False

    def _is_dragging(self) -> bool:
        raise NotImplementedError

    def _take(self, event: QMouseEvent) -> bool:
        """Whether the canvas and its other attachments must not see the event."""
        raise NotImplementedError
