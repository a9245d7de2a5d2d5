"""Measures how long the real window stalls while it exports or copies the Gantt chart.

    xvfb-run -a -s "-screen 0 1366x768x24" python -m tests.benchmarks.exports

A stall is the gap between two ticks of a 5 ms timer. Exits with 1 if the target is missed.
"""

import sys
import tempfile
import time
from itertools import pairwise
from pathlib import Path
from unittest.mock import patch

from PySide6.QtCore import Qt, QTimer

from gui.widgets import dialogs
from tests.benchmarks.gantt import load, shop
from tests.benchmarks.studio import open_window

TARGET_MS = 100
SIZES = ((500, 20, 8, 50), (5000, 20, 8, 500), (5000, 20, 2, 50))


def stall(action):
    """The seconds that it takes, and the milliseconds of its longest stall."""
    ticks = [time.perf_counter()]
    timer = QTimer(interval=5, timerType=Qt.TimerType.PreciseTimer)
    timer.timeout.connect(lambda: ticks.append(time.perf_counter()))
    timer.start()
    action.trigger()
    timer.stop()
    ticks.append(time.perf_counter())
    return ticks[-1] - ticks[0], 1000 * max(later - earlier for earlier, later in pairwise(ticks))


def main(window, folder):
    missed = False
    print(f"what  jobs x machines x factories x products: duration, longest stall (target {TARGET_MS} ms)")
    for size in SIZES:
        load(window, shop(*size))
        for kind in ("png", "svg", "pdf", "copy"):
            path = folder / f"{'x'.join(map(str, size))}.{kind}"
            with patch.object(dialogs, "choose_file_to_save", return_value=path):
                seconds, longest = stall(window.command("copy_gantt" if kind == "copy" else "export_gantt"))
            assert kind == "copy" or path.exists()
            missed |= longest > TARGET_MS
            print(f"{kind:5} {' x '.join(map(str, size))}: {seconds:.1f} s, {longest:.0f} ms", flush=True)
    return int(missed)


if __name__ == "__main__":
    with open_window() as opened, tempfile.TemporaryDirectory() as scratch:
        sys.exit(main(opened, Path(scratch)))
