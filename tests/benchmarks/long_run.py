"""Measures the resident memory of the real main window over one long run.

    xvfb-run -a -s "-screen 0 1366x768x24" python -m tests.benchmarks.long_run

The window shows the schedule, the results and the comparison in turn, so that each is live for a third of the
time. Growth is the median of the run's last fifth less that of its second fifth; the first fills caches.
Linux only. Exits with 1 if memory grows by more than the target, or if the run ends early.
"""

import argparse
import re
import statistics
import sys
from pathlib import Path

from PySide6.QtCore import QTimer

from core.model.generate import random_instance
from tests.benchmarks.studio import open_window, run_to_the_end

MOST_GROWTH = 10
SECONDS_A_VIEW = 3


def resident():
    return int(re.search(r"VmRSS:\s*(\d+) kB", Path("/proc/self/status").read_text())[1]) * 1024 / 1e6


def watch(window, seconds):
    """The memory in MB at each second of a run."""
    samples, searched = [], []

    def sample():
        if not searched or not searched[0]:
            return
        samples.append(resident())
        view = len(samples) // SECONDS_A_VIEW % 3
        window.details.tabs.setCurrentIndex(int(view == 1))
        window.pages.setCurrentWidget(window.compare if view == 2 else window.schedule_page)

    def note(snapshot):
        searched[:] = [snapshot.seconds]

    window.parameters.boxes["time_limit"].setValue(seconds)
    timer = QTimer(interval=1000)
    timer.timeout.connect(sample)
    window.document.run_progressed.connect(note)
    timer.start()
    run_to_the_end(window)
    timer.stop()
    return samples


def report(window, samples, seconds):
    (record,) = window.compare.log.records
    print(f"{record.instance!r}, {record.run.algorithm}, {record.run.seconds:.0f} s")
    if record.run.seconds < seconds or len(samples) < 5:
        print(f"The run was too short to judge. It ended with: {record.run.ending}")
        return 1
    kept = sum(len(each.packed) for each in record.incumbents) / 1e3
    print(f"{len(record.run.history) - 1} improvements, {len(record.incumbents)} kept in {kept:.0f} kB")
    count = len(samples)
    fifths = [statistics.median(samples[part * count // 5 : (part + 1) * count // 5]) for part in range(5)]
    print("Median of each fifth:", *(f"{value:.1f}" for value in fifths), f"MB; peak {max(samples):.1f} MB")
    growth = fifths[-1] - fifths[1]
    print(f"Growth {growth:+.1f} MB, at most {MOST_GROWTH}{'  MISSED' if growth > MOST_GROWTH else ''}")
    return int(growth > MOST_GROWTH)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--seconds", type=float, default=600, help="the length of the run")
    parser.add_argument(
        "--size",
        type=int,
        nargs=4,
        default=(500, 20, 8, 50),
        metavar=("JOBS", "MACHINES", "FACTORIES", "PRODUCTS"),
    )
    options = parser.parse_args()
    # With assembly this short, no bound ends the run early.
    instance = random_instance(*options.size, 1)
    instance = instance.replace(assembly_times=1 + instance.assembly_times // 10)
    with open_window() as window:
        window.document.load(instance)
        return report(window, watch(window, options.seconds), options.seconds)


if __name__ == "__main__":
    sys.exit(main())
