"""Takes every picture in the docs, from real runs. Each file in pictures/ is a scene, in a new window.
It shows the classic example, or the plant example if the scene sets PLANT.

xvfb-run -a -s "-screen 0 1366x768x24" python packaging/screenshots.py
"""

import argparse
import runpy
import tempfile
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QEvent, QEventLoop, QSettings, Qt
from PySide6.QtTest import QTest

from gui.app import create_application
from gui.main_window import MainWindow
from gui.threads.garbage import GarbageCollector

_HERE = Path(__file__).parent


def main() -> None:
    scenes = {path.stem: path for path in sorted((_HERE / "pictures").glob("*.py"))}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--only", choices=scenes, help="one scene")
    parser.add_argument("--theme", choices=("light", "dark"), default="light")
    parser.add_argument("-o", type=Path, default=_HERE.parent / "docs/images", metavar="FOLDER")
    arguments = parser.parse_args()
    arguments.o.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as settings:
        QSettings.setDefaultFormat(QSettings.Format.IniFormat)
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, settings)
        GarbageCollector(create_application())
        for name in [arguments.only] if arguments.only else scenes:
            photograph(scenes[name], arguments.theme, arguments.o)


def photograph(scene: Path, theme: str, folder: Path) -> None:
    window = MainWindow()
    script = runpy.run_path(str(scene))
    window.files.open_example() if script.get("PLANT") else window.files.open_classic_example()
    window.command(f"theme_{theme}").trigger()
    window.resize(1366, 768)
    window.reset_layout()
    window.showNormal()
    loop = QEventLoop()
    window.runs.prepared.connect(loop.quit, Qt.ConnectionType.QueuedConnection)
    try:
        window.runs.prepare()
        loop.exec()
        QTest.qWait(200)
        script["take_pictures"](window, folder)
    finally:
        window.shut_down()
        window.autosave.discard()
        window.deleteLater()
        QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


if __name__ == "__main__":
    main()
