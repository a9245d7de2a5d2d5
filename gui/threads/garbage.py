"""Garbage collection on the window's thread alone."""

import gc

from PySide6.QtCore import QObject, QTimer


class GarbageCollector(QObject):
    """Python collects on whichever thread allocates, and a Qt object destroyed on another thread crashes."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        gc.disable()
        timer = QTimer(self, interval=250)
        timer.timeout.connect(self._collect)
        timer.start()

    def _collect(self) -> None:
        counts = gc.get_count()
        if counts[0] > 50_000:
            # A library has been loaded. Its objects stay for good, and scanning them would stall the window.
            gc.freeze()
        elif counts[0] > 700:
            gc.collect(2 if counts[2] > 20 else 1 if counts[1] > 10 else 0)
