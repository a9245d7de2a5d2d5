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

from PySide6.QtCore import QEventLoop, QPoint, QPointF, Qt, QTimer
from PySide6.QtGui import QKeySequence, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from core.model.generate import random_instance
from core.model.result import Result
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


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    for name, default in (("jobs", 5000), ("machines", 20), ("factories", 8), ("products", 500)):
        parser.add_argument(f"--{name}", type=int, default=default)
    instance = random_instance(*vars(parser.parse_args()).values(), 1)
    missed = False
    with open_window() as window:
        print(f"{instance!r}\n{'':38}{'stall':>9}{'processor':>12}")
        for name, clock, processor, held in measure(window, instance):
            verdict = f"at most {TARGET}{' MISSED' * (clock > TARGET)}" if held else ""
            print(f"{name:38}{clock:6.0f} ms{processor:9.0f} ms   {verdict}".rstrip())
            missed |= held and clock > TARGET
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
