"""Measures panning and dragging on the Gantt chart of the real window, with mouse events.

    xvfb-run -a -s "-screen 0 1366x768x24" python -m tests.benchmarks.gantt

A step lasts from a mouse event until the chart is painted. Panning is measured at every zoom level, with and
without a selected product; a tenth of the products are frozen. The plants have every feature.
`watch` is a run that is left alone. In `solve`, the chart is also panned, a late product is selected and
the orders are in sight. Their step is the time between two turns of the event loop. Name `pan`, `preview`,
`watch` or `solve` to measure only that, and `plant` for only the plants. Exits with 1 if a target is missed.
"""

import statistics
import sys
import time
from contextlib import nullcontext

import numpy as np
from PySide6.QtCore import QEventLoop, QPoint, Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from core.model.generate import random_plant
from core.model.instance import Instance
from core.model.objectives import starting_objective
from core.model.result import Result
from core.solvers.rule_of_thumb import rule_of_thumb
from gui.charts.gantt.geometry import Assembly, Operation
from tests.benchmarks.studio import LEFT, Panning, open_window

FRAMES = []


def shop(jobs, machines, factories, products):
    random = np.random.default_rng(1)
    times, assembly = random.integers(1, 100, (jobs, machines)), random.integers(1, 100, products)
    return Instance(times, np.arange(jobs) % products, assembly, factories)


def plant(*size):
    return random_plant(*size, seed=1)


def load(window, instance):
    schedule = rule_of_thumb(instance)
    window.document.load(Result(schedule, starting_objective(instance), frozen=instance.products // 10))
    QTest.qWait(200)
    return schedule


def steps(canvas, start, points):
    """Each step's milliseconds by the clock and of this thread's own work, with the button still held."""
    painted, spent = [], []
    canvas.overlays.append(lambda *_: painted.append(True))
    QTest.mousePress(canvas.viewport(), LEFT, pos=start)
    for point in points:
        # pyqtgraph drops moves that come within 10 ms of each other.
        QTest.qWait(12)
        painted.clear()
        clock, work = time.perf_counter(), time.thread_time()
        QTest.mouseMove(canvas.viewport(), point)
        QApplication.processEvents()
        if painted:
            spent.append((1000 * (time.perf_counter() - clock), 1000 * (time.thread_time() - work)))
    canvas.overlays.pop()
    assert len(spent) > len(points) / 2, "the chart did not follow the mouse"
    return spent


def pan(window, instance):
    schedule, gantt, spent = load(window, instance), window.schedule_page.gantt, []
    canvas = gantt.canvas
    for selected in (False, True):
        if selected:
            window.selection.select_product(schedule.solution.product_order[-1])
        gantt.fit()
        for _ in range(14):
            canvas.box.zoom_by(1.5, 0.4, 0.4)
            start = canvas.page.shop.center().toPoint()
            points = [start + QPoint(12, 4) * k for k in (1, 2, 3, 2, 1, 0)]
            spent += steps(canvas, start, points)
            assert window.schedule_page.dragging.drag is None
            QTest.mouseRelease(canvas.viewport(), LEFT, pos=start)
    return spent


def preview(window, instance):
    schedule, page, spent = load(window, instance), window.schedule_page, []
    canvas, solution = page.gantt.canvas, schedule.solution
    shop = canvas.page.shop.toRect()
    points = [shop.topLeft() + QPoint(k * 37 % shop.width(), k * 53 % shop.height()) for k in range(100)]
    for bar in (Operation(solution.factories[0][-5], 0), Assembly(solution.product_order[-5])):
        spent += steps(canvas, canvas.page.rect_of(bar, canvas.box.region).center().toPoint(), points)
        assert page.dragging.drag is not None
        QTest.keyClick(canvas, Qt.Key.Key_Escape)
        QTest.mouseRelease(canvas.viewport(), LEFT, pos=points[-1])
    return spent


def watch(window, instance):
    return solve(window, instance, busy=False)


def solve(window, instance, busy=True):
    schedule, gantt, beats, loop = load(window, instance), window.schedule_page.gantt, [], QEventLoop()
    window.details.tabs.setCurrentIndex(int(busy))
    window.parameters.boxes["time_limit"].setValue(8)
    window.document.run_ended.connect(loop.quit)
    window.document.run_progressed.connect(
        lambda snapshot: snapshot.seconds > 0 and not beats and loop.quit()
    )
    window.command("continue").trigger()
    loop.exec()
    if busy:
        window.selection.select_product(schedule.solution.product_order[-1])
        for _ in range(3):
            gantt.zoom_in()
    # Opening the panel, selecting and zooming all at once are no part of the measurement.
    QTest.qWait(400)
    heart = QTimer(interval=2, timerType=Qt.TimerType.PreciseTimer)
    heart.timeout.connect(lambda: beats.append((time.perf_counter(), time.thread_time())))
    beats.append((time.perf_counter(), time.thread_time()))
    heart.start()
    with Panning(gantt.canvas) if busy else nullcontext() as panning:
        loop.exec()
    heart.stop()
    window.details.tabs.setCurrentIndex(0)
    if busy:
        FRAMES.append(panning.frames)
    return 1000 * np.diff(beats, axis=0)


def main(window, wanted):
    window.resize(1366, 768)
    window.reset_layout()
    window.showNormal()
    missed = False
    print("what, jobs x machines x factories x products: steps, median and longest (its own work), target")
    for measure, make, size, target in (
        (pan, shop, (5000, 20, 8, 500), 100),
        (pan, shop, (5000, 20, 2, 50), 100),
        (preview, shop, (500, 20, 8, 50), 16),
        (preview, shop, (500, 20, 8, 500), 16),
        (pan, plant, (5000, 20, 8, 500), 100),
        (pan, plant, (5000, 5, 4, 500), 100),
        (preview, plant, (500, 20, 8, 50), 16),
        (preview, plant, (500, 5, 4, 100), 16),
        (watch, plant, (5000, 20, 8, 500), 100),
        (solve, plant, (5000, 20, 8, 500), 100),
    ):
        if not wanted <= {measure.__name__, make.__name__}:
            continue
        clock, work = zip(*measure(window, make(*size)), strict=True)
        missed |= max(clock) > target
        print(
            f"{measure.__name__:8}{make.__name__:6}{' x '.join(map(str, size))}: {len(clock)}, "
            f"{statistics.median(clock):.1f} ms ({statistics.median(work):.1f} ms), "
            f"{max(clock):.1f} ms ({max(work):.1f} ms), {target} ms"
        )
    for frames in FRAMES:
        missed |= frames < 30
        print(f"panning while solving: {frames:.0f} frames a second, 30")
    return int(missed)


if __name__ == "__main__":
    with open_window() as opened:
        sys.exit(main(opened, set(sys.argv[1:])))
