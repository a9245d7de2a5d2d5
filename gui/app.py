"""Starts the window."""

import signal
import sys
import traceback
from collections.abc import Callable
from functools import partial
from pathlib import Path
from types import FrameType, TracebackType

from PySide6.QtCore import QCoreApplication, QTimer, QtMsgType, qInstallMessageHandler
from PySide6.QtWidgets import QApplication

from gui.main_window import MainWindow
from gui.text import language
from gui.threads.garbage import GarbageCollector
from gui.widgets import dialogs


def run(path: str | None = None) -> int:
    """Show the window, on the file at `path` or else on the last one, until it is closed."""
    app = create_application()
    language.install(app, language.resolve(language.choice()))
    GarbageCollector(app)
    window = MainWindow()
    sys.excepthook = _FaultReporter(window)
    signal.signal(signal.SIGINT, _close_windows)
    for name in ("SIGHUP", "SIGTERM"):
        if hasattr(signal, name) and signal.getsignal(getattr(signal, name)) != signal.SIG_IGN:
            signal.signal(getattr(signal, name), _leave)
    window.show()
    QTimer.singleShot(0, window, partial(window.begin, Path(path) if path else None))
    QTimer.singleShot(200, window.runs.prepare)
    try:
        return app.exec()
    finally:
        window.autosave.leave()
        window.shut_down()
        sys.excepthook = sys.__excepthook__


def create_application(on_failure: Callable[[str], None] | None = None) -> QApplication:
    """`on_failure` is told the cause when Qt cannot reach a display, just before Qt aborts the process."""
    app = QApplication.instance() or (_start_qt(on_failure) if on_failure else QApplication(sys.argv[:1]))
    assert isinstance(app, QApplication)
    app.setOrganizationName("dapfsp-studio")
    app.setApplicationName("DAPFSP Studio")
    app.setStyle("Fusion")
    # Painting calls into Python hundreds of times, and each call can wait this long behind another thread.
    sys.setswitchinterval(0.0003)
    return app


def _start_qt(on_failure: Callable[[str], None]) -> QApplication:
    messages: list[tuple[QtMsgType, str]] = []

    def listen(kind: QtMsgType, _context: object, message: str) -> None:
        messages.append((kind, message))
        if kind == QtMsgType.QtFatalMsg:
            # The first complaint names the cause; those that follow are guesses.
            # A locale that is not installed draws one too, but stops nothing.
            complaints = (text for level, text in messages if level != QtMsgType.QtDebugMsg)
            cause = next(text for text in complaints if not text.startswith("Detected locale"))
            on_failure(cause.split("\n")[0].strip(" ."))

    previous = qInstallMessageHandler(listen)
    try:
        return QApplication(sys.argv[:1])
    finally:
        qInstallMessageHandler(previous)
        for _, message in messages:
            print(message, file=sys.stderr)


def _close_windows(_signal: int, _frame: FrameType | None) -> None:
    QTimer.singleShot(0, QApplication.closeAllWindows)


def _leave(number: int, _frame: FrameType | None) -> None:
    """Nobody is there to answer a question, so unsaved work is left for the next start."""
    QCoreApplication.exit(128 + number)


class _FaultReporter:
    """Shows an exception that no command caught. A desktop user sees no terminal."""

    def __init__(self, window: MainWindow) -> None:
        self._window = window
        self._seen: set[str] = set()

    def __call__(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        sys.__excepthook__(kind, error, trace)
        place = "".join(traceback.format_tb(trace))
        # A fault in painting comes again with every frame.
        if place not in self._seen:
            self._seen.add(place)
            self._details = "".join(traceback.format_exception(error))
            QTimer.singleShot(0, self._show)

    def _show(self) -> None:
        dialogs.show_error(
            self._window,
            QCoreApplication.translate("app", "The program met a fault of its own."),
            QCoreApplication.translate("app", "Your work is still open. Save it before you go on."),
            self._details,
        )
