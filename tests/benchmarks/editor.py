"""Measures how long the real main window stalls while a large instance is scrolled and edited.

    xvfb-run -a -s "-screen 0 1366x768x24" python -m tests.benchmarks.editor

A stall is the longest gap between two beats of a 2 ms timer, from a mouse or key event until 0.25 s after
it, so painting and deferred work count. Beside it stands the most processor time that the window used in one
gap, which tells a slow window from a busy machine. Exits with 1 if a target is missed.
"""

import argparse
import itertools
import sys
import time
from datetime import datetime, timedelta
from functools import partial

import numpy as np
from PySide6.QtCore import QEventLoop, QPoint, QPointF, Qt, QTimer
from PySide6.QtGui import QKeySequence, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from core.editing.shifts import TWO_SHIFTS
from core.model.calendars import Calendar
from core.model.generate import random_instance
from core.model.instance import Instance
from core.model.result import Result
from core.model.schedule import Schedule, Solution
from core.solvers.rule_of_thumb import rule_of_thumb
from gui.editor.diagram.base import Part
from tests.benchmarks.studio import LEFT, open_window

TARGET = 100


def stall(events):
    """The longest gap in milliseconds, by the clock and by processor time."""
    beats, loop = [], QEventLoop()
    heart = QTimer(interval=2, timerType=Qt.TimerType.PreciseTimer)

    def beat():
        beats.append((time.perf_counter(), time.thread_time()))

    heart.timeout.connect(beat)
    heart.start()
    for event in events:
        beat()
        event()
        QTimer.singleShot(250, loop.quit)
        loop.exec()
    heart.stop()
    return [1000 * max(b[k] - a[k] for a, b in itertools.pairwise(beats)) for k in (0, 1)]


def keys(*names):
    def press(key):
        return lambda: QTest.keyClick(QApplication.focusWidget(), key.key(), key.keyboardModifiers())

    return [press(QKeySequence(name)[0]) for name in names]


def as_autosave_begins(window, event):
    """The worst moment for an event, which a typist meets now and then."""
    return lambda: (window.autosave._start_writing(), event())


def wheel(view):
    def turn():
        spot, still = QPointF(50, 50), (Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier)
        event = QWheelEvent(
            spot, spot, QPoint(), QPoint(0, -1200), *still, Qt.ScrollPhase.NoScrollPhase, False
        )
        QApplication.sendEvent(view.viewport(), event)

    return [turn] * 6


def drag(cards):
    cards.verticalScrollBar().setValue(0)
    job = cards.instance.product_of.tolist().index(0)
    start, end = (
        cards.rect_of(part).topLeft() + QPoint(30, 12) for part in (Part("job", job), Part("product", 1))
    )
    return [
        lambda: QTest.mousePress(cards.viewport(), LEFT, pos=start),
        lambda: QTest.mouseMove(cards.viewport(), end),
        lambda: QTest.mouseRelease(cards.viewport(), LEFT, pos=end),
    ]


def measure(window, instance):
    """Rows of a name, the stall, its processor time, and whether the target applies."""
    document, jobs, shop = window.document, window.editor.jobs, window.shop_page
    for state, content in (("No schedule", instance), ("Schedule", Result(rule_of_thumb(instance)))):
        document.load(content)
        jobs.setFocus()
        stall(keys("Ctrl+Home", "Right", "Right"))
        yield f"{state}: scroll with the wheel", *stall(wheel(jobs)), True
        yield (
            f"{state}: scroll with keys",
            *stall(keys("PgDown", "Down", "Ctrl+Down", "PgUp", "Ctrl+Up")),
            True,
        )
        yield f"{state}: edit a cell", *stall(keys(*["1", "2", "3", "Return"] * 3)), True
        assert document.instance.times[:3, 0].tolist() == [123] * 3
        yield f"{state}: undo", *stall(keys("Ctrl+Z") * 3), True
        digit, enter = keys("0", "Return")
        events = [digit, enter, digit, as_autosave_begins(window, enter)] * 5
        yield f"{state}: edit during autosave", *stall(events), True
        assert not document.instance.times[3:13, 0].any()
    document.steer_result(document.result.with_frozen(instance.products // 2), "Freeze")
    yield "Half frozen: edit a cell", *stall(keys(*["4", "Return"] * 3)), True
    yield "Half frozen: another product", *stall(keys("Left", *["P", "7", "Return"] * 3, "Right")), True
    yield "Half frozen: rename a job", *stall(keys("Left", "Left", "X", "Return", "Right", "Right")), True
    assert len(set(document.instance.product_of[16:19])) == 1
    yield "Sort", *stall(keys("Alt+Down", "Ctrl+Left", "Alt+Up")), False
    yield "Filter", *stall(keys("Ctrl+F", "J", "1", "Esc", "Ctrl+Right")), False
    yield "Fill a whole column down", *stall(keys("Ctrl+Space", "Ctrl+D")), True

    def whole_table(*names):
        figures = stall(keys(*names))
        # With no window manager, nothing gives the focus back after a progress dialog.
        window.activateWindow()
        assert QTest.qWaitForWindowActive(window)
        return *figures, True

    yield "Copy everything", *whole_table("Ctrl+A", "Ctrl+C")
    yield "Clear everything", *whole_table("Del")
    assert not document.instance.times.any()
    yield "Paste everything", *whole_table("Ctrl+V")
    assert document.instance.times.any()
    header = "\t".join(["Part", "Product", *instance.machine_names])
    QApplication.clipboard().setText(f"{header}\n{QApplication.clipboard().text()}")
    whole_table("Ctrl+A", "Del")
    yield "Paste everything, with a header", *whole_table("Ctrl+V")
    assert document.instance.times.any()
    yield "Diagram: show", *stall([lambda: window.pages.setCurrentWidget(shop)]), False
    yield "Diagram: scroll", *stall(wheel(shop.cards)), True
    steps = document.history.index()
    yield "Diagram: drag a job", *stall(drag(shop.cards)), True
    assert document.history.index() == steps + 1


def with_every_feature(shop):
    random, start = np.random.default_rng(1), datetime(2027, 1, 4, 6)
    families = [f"Family {number}" for number in range(30)]
    skips = random.random(shop.times.shape) < 0.1
    skips[:, 0] = False

    def moments(count, days):
        return [start + timedelta(minutes=each) for each in random.integers(0, days * 1440, count).tolist()]

    return shop.replace(
        times=shop.times * ~skips,
        skips=skips,
        time_unit="min",
        start=start,
        interleave=True,
        calendars={"Two shifts": Calendar(TWO_SHIFTS, tuple(each.date() for each in moments(10, 365)))},
        factory_calendars=["Two shifts"] * shop.factories,
        assembly_calendar="Two shifts",
        stations=3,
        families=families,
        job_families=random.choice(families, shop.jobs).tolist(),
        changeovers=list(random.integers(0, 30, (shop.machines, 30, 30))),
        downtime=[
            {
                "factory": k % shop.factories,
                "machine": k % shop.machines,
                "from": at,
                "to": at + timedelta(hours=3),
            }
            for k, at in enumerate(moments(50, 100))
        ],
        time_factors=random.choice([0.8, 1, 1.25], (shop.factories, shop.machines)),
        transport=random.integers(0, 60, shop.factories),
        due=moments(shop.products, 200),
        weights=random.integers(1, 5, shop.products),
        product_quantities=random.integers(1, 4, shop.products),
        product_labels=[{"Order": str(product)} for product in range(shop.products)],
        job_quantities=random.integers(1, 4, shop.jobs),
        setup_times=random.integers(0, 10, shop.times.shape),
        releases=moments(shop.jobs, 20),
        job_factories=[[job % shop.factories] if job % 3 else None for job in range(shop.jobs)],
        job_labels=[{"Drawing": f"D-{job}"} for job in range(shop.jobs)],
    )


def measure_plant(window, shop):
    """The same rows, for a cell of each kind on a plant whose schedule is carried along."""
    plant, document = with_every_feature(shop), window.document
    lines = [range(factory, shop.jobs, shop.factories) for factory in range(shop.factories)]
    document.load(Result(Schedule(plant, Solution(range(shop.products), lines))))
    window.pages.setCurrentWidget(window.schedule_page)
    for field, typed in (
        (Instance.times, "123"),
        (Instance.job_quantities, "7"),
        (Instance.job_families, "X"),
        (Instance.releases, "2027-02-01"),
        (Instance.job_labels, "X"),
        (Instance.due, "2027-02-01"),
        (Instance.time_factors, "2"),
    ):
        stall([partial(window.editor.go_to_field, field)])
        before = document.instance
        yield f"Plant: edit {field.label}", *stall(keys(*typed, "Return")), True
        assert document.instance != before
        assert document.schedule
    yield "Plant: undo", *stall(keys("Ctrl+Z") * 7), True
    assert document.instance == plant


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    for name, default in (("jobs", 5000), ("machines", 20), ("factories", 8), ("products", 500)):
        parser.add_argument(f"--{name}", type=int, default=default)
    parser.add_argument("--plant", action="store_true", help="measure only the plant")
    *size, plant_only = vars(parser.parse_args()).values()
    instance = random_instance(*size, 1)
    missed = False
    with open_window() as window:
        print(f"{instance!r}\n{'':38}{'stall':>9}{'processor':>12}")
        classic = () if plant_only else measure(window, instance)
        for name, clock, processor, held in itertools.chain(classic, measure_plant(window, instance)):
            verdict = f"at most {TARGET}{' MISSED' * (clock > TARGET)}" if held else ""
            print(f"{name:38}{clock:6.0f} ms{processor:9.0f} ms   {verdict}".rstrip())
            missed |= held and clock > TARGET
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
