"""The plant example: solved, for the README and docs/window.md, and what would help it."""

from pathlib import Path

from PySide6.QtCore import QEventLoop
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QWidget

from gui.main_window import MainWindow

PLANT = True


def take_pictures(window: MainWindow, folder: Path) -> None:
    """`window` is on the screen and shows the plant example."""
    loop = QEventLoop()
    window.document.run_ended.connect(loop.quit)
    window.command("run").trigger()
    loop.exec()
    window.command("results").trigger()
    _save(window, folder / "window.png")
    page = window.what_if.helps
    window.pages.setCurrentWidget(window.what_if)
    page.seconds.setValue(1)
    page.solve_button.click()
    while page.solving:
        QTest.qWait(100)
    page.list.selectRow(0)
    window.resize(1366, 540)
    _save(window.pages, folder / "what-helps.png")


def _save(widget: QWidget, picture: Path) -> None:
    QTest.qWait(300)
    if not widget.grab().save(str(picture)):
        raise SystemExit(f"{picture} could not be written")
