"""Slow work, such as reading a file, without freezing the window."""

import threading
import time
from collections.abc import Callable
from concurrent.futures import Future
from typing import TypeVar

from PySide6.QtCore import QCoreApplication, QEventLoop, Qt, QTimer
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QProgressBar, QVBoxLayout, QWidget

from gui.text.display import plain_label

# Work that ends within this many seconds shows no dialog.
_UNNOTICED = 0.25
_GLANCE = 0.03

T = TypeVar("T")


def wait_for(parent: QWidget, text: str, work: Callable[[], T], *, may_cancel: bool = False) -> T | None:
    """What `work` returns or raises on another thread; None if the user cancels. It must not touch Qt."""
    outcome: Future[T] = Future()

    def run() -> None:
        try:
            outcome.set_result(work())
        except BaseException as error:
            outcome.set_exception(error)

    # Cancelled work cannot be interrupted, and must not keep the program from ending.
    thread = threading.Thread(target=run, name="file", daemon=may_cancel)
    thread.start()
    deadline = time.monotonic() + _UNNOTICED
    thread.join(_GLANCE)
    while not outcome.done() and time.monotonic() < deadline:
        QCoreApplication.processEvents(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
        thread.join(_GLANCE)
    if not outcome.done():
        dialog = WaitDialog(parent, text, outcome.done, may_cancel)
        cancelled = dialog.exec() == QDialog.DialogCode.Rejected
        dialog.deleteLater()
        if cancelled and may_cancel:
            return None
    return outcome.result()


class WaitDialog(QDialog):
    def __init__(self, parent: QWidget, text: str, ready: Callable[[], bool], may_cancel: bool) -> None:
        super().__init__(parent)
        self._ready, self._may_cancel = ready, may_cancel
        self.setWindowTitle(self.tr("Please Wait"))
        self.setWindowFlag(Qt.WindowType.WindowCloseButtonHint, may_cancel)
        self.setMinimumWidth(340)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(18, 16, 18, 16)
        layout.setSpacing(12)
        layout.addWidget(plain_label(text))
        layout.addWidget(QProgressBar(maximum=0, textVisible=False))
        if may_cancel:
            buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
            buttons.rejected.connect(self.reject)
            layout.addWidget(buttons)
        timer = QTimer(self, interval=30)
        timer.timeout.connect(self._look)
        timer.start()

    def reject(self) -> None:
        if self._may_cancel:
            super().reject()

    def _look(self) -> None:
        if self._ready():
            self.accept()
