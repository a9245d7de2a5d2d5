"""Open the installed program's window on a file, and press Run. check_wheel.py starts this."""

import os
import sys
import traceback
from importlib.metadata import entry_points
from pathlib import Path

from PySide6.QtCore import QSettings, QTimer
from PySide6.QtWidgets import QApplication

from gui.app import create_application
from gui.main_window import MainWindow


def step() -> None:
    try:
        (window,) = (each for each in QApplication.topLevelWidgets() if isinstance(each, MainWindow))
        document = window.document
        if document.path is None or document.running:
            return
        if document.result is None:
            window.command("run").trigger()
            return
        assert document.path.samefile(sys.argv[1])
        assert document.result.run is not None
        for icon in (window.windowIcon(), window.command("run").icon()):
            image = icon.pixmap(16).toImage()
            assert len({image.pixel(x, 8) for x in range(16)}) > 1, "an icon is blank"
        document.mark_saved(Path("unused.json"), document.content)
        assert window.files.open_example()
        print("Solved in the window")
        window.close()
    except Exception:
        traceback.print_exc()
        os._exit(1)  # The window would show the fault, and wait for a click.


if __name__ == "__main__":
    # Keeps away from the user's settings and unsaved work.
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(Path("settings").absolute()))
    timer = QTimer(create_application())
    timer.timeout.connect(step)
    timer.start(200)
    (command,) = entry_points(group="gui_scripts", name="dapfsp-studio")
    sys.exit(command.load()())
