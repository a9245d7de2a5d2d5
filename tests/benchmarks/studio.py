"""What the benchmarks of the window share."""

import tempfile
import time
from contextlib import contextmanager

from PySide6.QtCore import QEvent, QEventLoop, QObject, QPoint, QSettings, Qt, QTimer
from PySide6.QtTest import QTest

from gui.app import create_application
from gui.main_window import MainWindow
from gui.threads.garbage import GarbageCollector

LEFT = Qt.MouseButton.LeftButton


def keep_settings_in(folder):
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(folder))


@contextmanager
def open_window():
    """The real main window, active, with settings of its own and one solver thread."""
    with tempfile.TemporaryDirectory() as folder:
        keep_settings_in(folder)
        GarbageCollector(create_application())
        window = MainWindow()
        window.parameters.boxes["threads"].setValue(1)
        window.show()
        window.activateWindow()
        assert QTest.qWaitForWindowActive(window)
        try:
            yield window
        finally:
            window.shut_down()
            window.autosave.discard()


def run_to_the_end(window):
    loop = QEventLoop()
    window.document.run_ended.connect(loop.quit)
    window.command("run").trigger()
    loop.exec()


class Panning(QObject):
    """While it is entered, drags a Gantt to and fro at 200 pixels a second, with 60 mouse events a second.

    `frames` is then how often a second the chart was painted at a new place.
    """

    def __init__(self, canvas):
        super().__init__()
        self._canvas, self._surface = canvas, canvas.viewport()
        self._grip = self._surface.rect().center()
        self._regions = []
        self._mouse = QTimer(self, interval=16, timerType=Qt.TimerType.PreciseTimer)
        self._mouse.timeout.connect(self._move)

    def __enter__(self):
        self._began = time.monotonic()
        self._surface.installEventFilter(self)
        QTest.mousePress(self._surface, LEFT, pos=self._grip)
        self._mouse.start()
        return self

    def __exit__(self, *_):
        self.frames = len(self._regions) / (time.monotonic() - self._began)
        self._mouse.stop()
        QTest.mouseRelease(self._surface, LEFT, pos=self._grip)
        self._surface.removeEventFilter(self)

    def eventFilter(self, _watched, event):
        if event.type() == QEvent.Type.Paint and self._regions[-1:] != [self._canvas.box.region]:
            self._regions.append(self._canvas.box.region)
        return False

    def _move(self):
        distance = 150 - abs(200 * (time.monotonic() - self._began) % 300 - 150)
        QTest.mouseMove(self._surface, self._grip - QPoint(round(distance), round(distance / 4)))
