"""Measures the real main window: launch, compiling, and how it behaves while a large instance is solved.

    xvfb-run -a -s "-screen 0 1366x768x24" python -m tests.benchmarks.window

Each stage starts the application in a new process, with settings and a kernel cache of its own. A stall is
the longest gap between two beats of a 5 ms timer. A frame is a paint of the Gantt at a new place, during a
mouse drag one zoom step in, where the most bars are in view. Linux only. Exits with 1 if a target is missed.
"""

import argparse
import json
import math
import os
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

PATIENCE = 300


class Session:
    """Drives the application from inside. A stage is a generator that yields the conditions to wait for."""

    def __init__(self, options):
        self.options = options
        self.figures = {}
        self.stall = self.work = self._last_work = 0.0
        self.prepared = False
        self.window = None

    def run(self):
        from PySide6.QtCore import Qt, QTimer

        from gui import app
        from tests.benchmarks.studio import keep_settings_in

        keep_settings_in(self.options.folder / "settings")
        self.app = app.create_application()
        self._steps, self._condition, self._last_beat = self._script(), lambda: True, math.inf
        heart = QTimer(interval=5, timerType=Qt.TimerType.PreciseTimer)
        heart.timeout.connect(self._beat)
        heart.start()
        code = app.run(None)
        print(json.dumps(self.figures))
        return code

    def _beat(self):
        now = time.monotonic()
        self.stall, self._last_beat = max(self.stall, now - self._last_beat), now
        used = time.thread_time()
        self.work, self._last_work = max(self.work, used - self._last_work), used
        try:
            if self._condition():
                self._condition = next(self._steps)
        except StopIteration:
            self._leave(0)
        except Exception:
            # The application would show the fault in a dialog, and wait.
            sys.__excepthook__(*sys.exc_info())
            self._leave(1)

    def _leave(self, code):
        if self.window:
            # Otherwise the next launch would offer to recover this work, and wait for an answer.
            self.window.autosave.discard()
        self.app.exit(code)

    def _script(self):
        from gui.main_window import MainWindow

        (self.window,) = (widget for widget in self.app.topLevelWidgets() if isinstance(widget, MainWindow))
        self.document, self.gantt = self.window.document, self.window.schedule_page.gantt
        self.window.parameters.boxes["threads"].setValue(1)
        self.window.runs.prepared.connect(lambda: setattr(self, "prepared", True))
        yield self.window.windowHandle().isExposed
        self.window.repaint()
        self.figures["launch"] = time.monotonic() - self.options.launched
        self.stall, self._last_beat = 0.0, math.inf
        yield from getattr(self, self.options.stage)()

    def cold(self):
        yield lambda: self.prepared
        self.figures |= {"compile": time.monotonic() - self.options.launched, "stall": self.stall}

    def warm(self):
        """Run is pressed at once, before the kernels have been loaded, and then again."""
        self.window.files.open_example()
        for figure in ("first", "again"):
            self.figures[figure] = yield from self._start_run(60)
            self.window.runs.stop()
            yield lambda: not self.document.running
        self.figures["stall"] = self.stall

    def large(self):
        from tests.benchmarks.studio import Panning

        # The example is a plant. The blank instance of a later start is the first classic shop.
        yield lambda: self.prepared
        self.figures["compile"], self.stall = time.monotonic() - self.options.launched, 0.0
        assert self.window.files.open(self.options.folder / "large.json")
        yield after(0.5)
        self.figures["opening"], self.stall, self.work = self.stall, 0.0, 0.0
        self.figures["first"] = yield from self._start_run(self.options.seconds)
        yield lambda: not self.document.running
        self.gantt.zoom_in()
        yield from self._start_run(self.options.seconds)
        with Panning(self.gantt.canvas) as panning:
            yield lambda: not self.document.running
        self.figures["frames"] = panning.frames
        peak = re.search(r"VmHWM:\s*(\d+) kB", Path("/proc/self/status").read_text())
        self.figures |= {"stall": self.stall, "work": self.work, "memory": int(peak[1]) * 1024 / 1e6}

    def _start_run(self, seconds):
        """Returns the time until a schedule from the search, better than the rule of thumb, is painted."""
        self.window.parameters.boxes["time_limit"].setValue(seconds)
        before, pressed = self.document.result, time.monotonic()
        self.window.runs.start()

        def improved():
            result = self.document.result
            return result is not before and len(result.run.history) > 1

        yield lambda: improved() or not self.document.running
        assert improved(), "the search found nothing in time"
        self.gantt.repaint()
        return time.monotonic() - pressed


def after(seconds):
    due = time.monotonic() + seconds
    return lambda: time.monotonic() >= due


def stage(name, folder, seconds):
    arguments = [f"--stage={name}", f"--folder={folder}", f"--seconds={seconds}"]
    command = [sys.executable, "-m", __spec__.name, *arguments, f"--launched={time.monotonic()}"]
    timeout = PATIENCE + 2 * seconds
    return json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True, timeout=timeout).stdout)


def measure(options, folder):
    """Rows of a name, a value, its unit, and the least and the most that the target allows."""
    os.environ["DAPFSP_CACHE_DIR"] = str(folder / "cache")
    from core.formats.saving import save_instance
    from core.model.generate import random_instance

    instance = random_instance(options.jobs, options.machines, options.factories, options.products, 1)
    save_instance(instance, folder / "large.json")
    cold, warm, large = (stage(name, folder, options.seconds) for name in ("cold", "warm", "large"))
    print(f"Large: {instance!r}, {options.seconds:g} s a run")
    return [
        ("Launch to usable window, first ever", cold["launch"], "s", None, 2),
        ("Launch to usable window, later", warm["launch"], "s", None, 2),
        ("Launch to compiled, first ever, for a plant", cold["compile"], "s", None, 30),
        ("Launch to compiled, first classic shop", large["compile"], "s", None, 30),
        ("Longest stall while compiling", 1000 * cold["stall"], "ms", None, None),
        ("Example: Run to first searched schedule, at launch", warm["first"], "s", None, 1),
        ("Example: Run to first searched schedule, later", warm["again"], "s", None, 1),
        ("Example: longest stall, loading the kernels", 1000 * warm["stall"], "ms", None, None),
        ("Large: longest stall, opening the file", 1000 * large["opening"], "ms", None, None),
        ("Large: Run to first searched schedule", large["first"], "s", None, 1),
        ("Large: longest stall, solving and panning", 1000 * large["stall"], "ms", None, 100),
        ("Large: most processor time in one stall", 1000 * large["work"], "ms", None, None),
        ("Large: panning", large["frames"], "frames/s", 20, None),
        ("Large: peak memory", large["memory"], "MB", None, 500),
    ]


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--seconds", type=float, default=10, help="the length of each of two runs")
    for name, default in (("jobs", 500), ("machines", 20), ("factories", 8), ("products", 50)):
        parser.add_argument(f"--{name}", type=int, default=default)
    for name, kind in (("stage", str), ("folder", Path), ("launched", float)):
        parser.add_argument(f"--{name}", type=kind, help=argparse.SUPPRESS)
    options = parser.parse_args()
    if options.stage:
        return Session(options).run()
    with tempfile.TemporaryDirectory() as folder:
        rows = measure(options, Path(folder))
    missed = False
    for name, value, unit, least, most in rows:
        met = (least or 0) <= value <= (most or math.inf)
        target = f"at least {least}" if least else f"at most {most}" if most else ""
        print(f"{name:52}{value:8.2f} {unit:9}{target:13}{'' if met else 'MISSED'}".rstrip())
        missed |= not met
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
