"""The picture of the README and docs/window.md."""

from pathlib import Path

from PySide6.QtCore import QEventLoop
from PySide6.QtTest import QTest

from gui.main_window import MainWindow

PLANT = True


def take_pictures(window: MainWindow, folder: Path) -> None:
    """`window` is on the screen and shows the plant example."""
    loop = QEventLoop()
    window.document.run_ended.connect(loop.quit)
    window.command("run").trigger()
    loop.exec()
    window.command("results").trigger()
    QTest.qWait(300)
    if not window.grab().save(str(folder / "window.png")):
        raise SystemExit(f"{folder / 'window.png'} could not be written")
