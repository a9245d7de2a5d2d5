"""The pictures of docs/guide/comparing.md."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QEventLoop, QPoint, QRect, QTimer

from gui.main_window import MainWindow


def take_pictures(window: MainWindow, folder: Path) -> None:
    """`window` is on the screen and shows the example."""
    for seed, seconds in ((1, 3), (2, 2), (3, 3)):
        window.parameters.boxes["seed"].setValue(seed)
        window.parameters.boxes["time_limit"].setValue(seconds)
        window.command("run").trigger()
        _wait_while(lambda: window.document.running)
    window.details.tabs.setCurrentIndex(1)
    window.results.product_view.selectRow(3)
    _save(window, folder / "results.png")

    window.selection.clear()
    window.pages.setCurrentWidget(window.compare)
    window.compare.plot.picked.emit(0, 1)
    _save(window, folder / "compare.png")

    page = window.what_if.counts
    window.pages.setCurrentWidget(window.what_if)
    page.seconds.setValue(1)
    page.solve_button.click()
    _wait_while(lambda: page.solving)
    page.list.selectRow(3)
    _save(window, folder / "what-if.png")


def _wait_while(condition: Callable[[], bool]) -> None:
    while condition():
        _wait(0.05)


def _wait(seconds: float) -> None:
    loop = QEventLoop()
    QTimer.singleShot(round(1000 * seconds), loop.quit)
    loop.exec()


def _save(window: MainWindow, picture: Path) -> None:
    """The part of the window to the right of the instance."""
    _wait(0.5)
    bottom_right = QPoint(window.width() - 1, window.statusBar().y() - 1)
    if not window.grab(QRect(window.pages.pos(), bottom_right)).save(str(picture)):
        raise SystemExit(f"{picture} could not be written")
