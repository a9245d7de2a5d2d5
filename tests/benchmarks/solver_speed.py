"""Measures how much of its headless speed the solver keeps in the window, watched and panned.

    xvfb-run -a -s "-screen 0 1366x768x24" python -m tests.benchmarks.solver_speed

A machine's speed drifts by more than the window costs. So each round has four short runs of the same seed
and iterations, in shuffled order, and gives ratios of their clock times. One is a second headless run, whose
ratio shows the noise. Short runs are the hard case, since most new schedules come early. "Window" is the
share of a core that its thread uses. Exits with 1 if a median misses the target.
"""

import argparse
import random
import statistics
import sys
import time
from dataclasses import replace

from PySide6.QtTest import QTest

from core.model.generate import random_instance
from core.solvers.catalog import DEFAULT_ALGORITHM
from core.solvers.driver import solve
from core.solvers.settings import Settings
from tests.benchmarks.studio import Panning, open_window, run_to_the_end

TARGET = 90
PYTHONS_SWITCH_INTERVAL = sys.getswitchinterval()


def headless(window):
    """No event is handled meanwhile, so the window does nothing."""
    interval = sys.getswitchinterval()
    sys.setswitchinterval(PYTHONS_SWITCH_INTERVAL)
    run = solve(window.document.instance, window.parameters.settings()).run
    sys.setswitchinterval(interval)
    return run


def watched(window):
    window.schedule_page.gantt.fit()
    run_to_the_end(window)
    return window.document.result.run


def panned(window):
    gantt = window.schedule_page.gantt
    gantt.fit()
    gantt.zoom_in()
    with Panning(gantt.canvas) as panning:
        run_to_the_end(window)
    assert panning.frames > 5, "the chart did not follow the mouse"
    return window.document.result.run


WAYS = {"Headless": headless, "Headless again": headless, "Watched": watched, "Panned": panned}


def set_up(window, instance, algorithm, seconds):
    window.document.load(instance)
    panel, settings = window.parameters, Settings(algorithm=algorithm, time_limit=seconds)
    panel.algorithm_box.setCurrentIndex(panel.algorithm_box.findData(algorithm))
    panel.boxes["iterations"].setValue(max(1, solve(instance, settings).run.iterations))
    for name, check in panel.limit_checks.items():
        check.setChecked(name == "iterations")
    assert panel.settings() == replace(settings, time_limit=None, iterations=panel.settings().iterations)


def one_round(window, chance):
    """For each way: the run's seconds, and the share of a core that the window's thread used."""
    figures, work = {}, set()
    for name in chance.sample(list(WAYS), len(WAYS)):
        QTest.qWait(50)
        clock, used = time.monotonic(), time.thread_time()
        run = WAYS[name](window)
        figures[name] = run.seconds, (time.thread_time() - used) / (time.monotonic() - clock)
        work.add(run.evaluations)
    assert len(work) == 1, "the runs did not do the same work"
    return figures


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--algorithm", default=DEFAULT_ALGORITHM)
    parser.add_argument("--seconds", type=float, default=2, help="roughly the length of a run")
    parser.add_argument("--rounds", type=int, default=25)
    parser.add_argument("--size", type=int, nargs=4, default=(500, 20, 8, 50), metavar=("N", "M", "F", "P"))
    options = parser.parse_args()
    instance, chance = random_instance(*options.size, 1), random.Random(1)
    with open_window() as window:
        set_up(window, instance, options.algorithm, options.seconds)
        rounds = [one_round(window, chance) for _ in range(options.rounds)]
    print(f"{instance!r}, {options.algorithm}, {options.rounds} rounds")
    print(f"{'Speed against headless':24}{'median':>7}{'quartiles':>13}{'all rounds':>12}{'window':>9}")
    missed = False
    for name in list(WAYS)[1:]:
        pairs = [(figures["Headless"][0], figures[name][0]) for figures in rounds]
        low, median, high = statistics.quantiles([100 * base / seconds for base, seconds in pairs])
        whole = 100 * sum(base for base, _ in pairs) / sum(seconds for _, seconds in pairs)
        core = 100 * statistics.mean(figures[name][1] for figures in rounds)
        short = WAYS[name] is not headless and median < TARGET
        print(
            f"{name:24}{median:6.1f}%{low:7.0f}–{high:3.0f}% {whole:10.1f}%{core:8.0f}%{'  MISSED' * short}"
        )
        missed |= short
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
