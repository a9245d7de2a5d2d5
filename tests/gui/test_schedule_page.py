"""Selecting and dragging on the Gantt chart, in the real window."""

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QApplication

from core.editing import edits
from core.model.instance import Instance
from core.model.result import Result
from core.model.schedule import Schedule, Solution
from core.model.support import CLASSIC
from gui.charts.gantt.geometry import Assembly, Operation
from tests import plain
from tests.gui.charts.schedules import dealt_schedule

LEFT = Qt.MouseButton.LeftButton
SHOP = Instance(
    [[20, 30], [30, 10], [40, 40], [100, 50], [20, 20]],
    [0, 0, 1, 2, 2],
    [40, 20, 30],
    2,
    job_names=["Case", "Lid", "Rotor", "Shaft <b>{0}", "Seal"],
    product_names=["Pump", "Fan", "Mixer"],
    machine_names=["Saw", "Drill"],
)
START = Schedule(SHOP, Solution([0, 1, 2], [[0, 1, 4], [2, 3]]))


class Hand:
    """Sends events through the window, as the desktop does."""

    def __init__(self, qtbot, window):
        self.qtbot, self.window, self.page = qtbot, window, window.schedule_page
        self.canvas, self.handle = self.page.gantt.canvas, window.windowHandle()

    def load(self, result):
        self.window.document.load(result)
        QApplication.processEvents()

    def at(self, bar, across=0.5):
        rect = self.canvas.page.rect_of(bar, self.canvas.box.region)
        return QPoint(round(rect.left() + across * rect.width()), round(rect.center().y()))

    def _mapped(self, point):
        return self.canvas.mapTo(self.window, point)

    def click(self, point):
        self.qtbot.mouseClick(self.handle, LEFT, pos=self._mapped(point))

    def move(self, point):
        # pyqtgraph drops moves that come within 10 ms of each other.
        self.qtbot.wait(12)
        self.qtbot.mouseMove(self.handle, self._mapped(point))
        self.pointer = point

    def hold(self, start, end):
        self.qtbot.mousePress(self.handle, LEFT, pos=self._mapped(start))
        self.move((start + end) / 2)
        self.move(end)

    def release(self):
        self.qtbot.mouseRelease(self.handle, LEFT, pos=self._mapped(self.pointer))

    def drag(self, start, end):
        self.hold(start, end)
        self.release()

    def key(self, *keys):
        self.qtbot.keyClick(self.handle, *keys)

    def color(self, bar):
        return self.canvas.grab().toImage().pixelColor(self.at(bar, 0.1))

    @property
    def solution(self):
        return self.window.document.schedule.solution

    @property
    def said(self):
        return self.page.explanation.text()


@pytest.fixture
def hand(qtbot, window):
    hand = Hand(qtbot, window)
    window.resize(1366, 768)
    hand.load(Result(START))
    return hand


def test_a_click_brings_out_a_product_and_explains_its_finish(hand, window):
    bars, size = (Operation(0, 0), Operation(4, 1)), hand.canvas.size()
    other, own = map(hand.color, bars)
    hand.click(hand.at(Assembly(2)))
    assert (window.selection.product, window.selection.job) == (2, None)
    assert hand.said == (
        "Mixer finishes at 220. The station stood idle for 70, until Shaft <b>{0} left Drill in F2 at 190."
    )
    assert hand.color(bars[0]) != other
    assert hand.color(bars[1]) == own
    assert hand.canvas.size() == size
    hand.key(Qt.Key.Key_Escape)
    assert window.selection.product is None
    assert hand.color(bars[0]) == other


def test_a_click_selects_a_job_and_one_beside_the_bars_clears(hand, window):
    hand.click(hand.at(Operation(2, 1)))
    assert (window.selection.product, window.selection.job) == (1, 2)
    hand.click(QPoint(hand.at(Assembly(2)).x(), hand.at(Operation(0, 0)).y()))
    assert window.selection.product is None


def test_the_chart_follows_the_selection_and_the_unit(hand, window):
    window.selection.select_product(1)
    window.document.edit(SHOP.replace(time_unit="min"), "Unit")
    assert hand.said == (
        "Fan finishes at 120 min, after a wait of 20 min for the station. The station has been busy since "
        "Lid of Pump left Drill in F1 at 60 min."
    )
    assert "Makespan 220 min" in hand.page.figures.text()


def test_after_an_edit_the_chart_selects_and_moves_what_is_left(hand, window):
    window.document.edit(edits.remove_products(window.document.instance, [0]), "Remove")
    QApplication.processEvents()
    hand.click(hand.at(Assembly(1)))
    assert window.document.instance.product_names[window.selection.product] == "Mixer"
    hand.drag(hand.at(Operation(1, 0)), hand.at(Operation(2, 0), 0.95))
    assert hand.solution.factories == ((2, 1), (0,))


@pytest.mark.parametrize("objective", CLASSIC.objectives)
def test_a_dragged_job_is_previewed_dropped_and_undone(hand, window, objective):
    hand.load(Result(START, objective))
    hand.hold(hand.at(Operation(3, 0)), hand.at(Operation(4, 0), 0.95))
    lines = [[0, 1, 4, 3], [2]]
    assert hand.said.startswith("Shaft <b>{0} goes after Seal in F1.")
    assert hand.solution == START.solution
    hand.release()
    assert hand.solution == Solution([0, 1, 2], lines)
    value = plain.value_of(SHOP, [0, 1, 2], lines, objective)
    assert window.statusBar().currentMessage().endswith(f"{value} (+{value - START.value(objective)})")
    hand.key(Qt.Key.Key_Z, Qt.KeyboardModifier.ControlModifier)
    assert hand.solution == START.solution
    assert hand.page.gantt.schedule == START


def test_a_job_dropped_among_another_products_jobs_takes_the_nearest_legal_place(hand):
    hand.drag(hand.at(Operation(3, 0)), hand.at(Operation(0, 0)))
    assert hand.solution == Solution([0, 1, 2], [[0, 1, 3, 4], [2]])


def test_a_dragged_product_takes_its_jobs_along(hand):
    hand.drag(hand.at(Assembly(0)), hand.at(Assembly(2), 0.9))
    assert hand.solution == Solution([1, 2, 0], [[4, 0, 1], [2, 3]])


def test_the_draft_can_be_dragged_into_a_schedule(hand, window):
    hand.load(SHOP)
    first, *rest = hand.page.shown.solution.product_order
    hand.drag(hand.at(Assembly(first)), hand.at(Assembly(rest[-1]), 0.95))
    assert hand.solution.product_order == (*rest, first)
    window.document.history.undo()
    assert hand.page.heading.isVisible()


@pytest.mark.parametrize("way", ["escape", "outside", "back", "another schedule", "run"])
def test_a_drag_can_come_to_nothing(hand, window, way):
    start, end = hand.at(Assembly(0)), hand.at(Assembly(2), 0.9)
    window.selection.select_product(0)
    hand.hold(start, end)
    assert hand.page.dragging.drag.outcome != START
    {
        "escape": lambda: (hand.key(Qt.Key.Key_Escape), hand.move(end - QPoint(3, 0))),
        "outside": lambda: hand.move(QPoint(-40, 10)),
        "back": lambda: hand.move(start),
        "another schedule": window.document.schedule_changed.emit,
        "run": lambda: window.document.begin_run("Run"),
    }[way]()
    hand.release()
    assert (hand.solution, window.document.history.count()) == (START.solution, int(way == "run"))
    product, said = (None, "Click a bar") if way == "run" else (0, "Pump finishes")
    assert window.selection.product == product
    assert hand.said.startswith(said)


def test_frozen_work_looks_it_and_is_neither_moved_nor_overtaken(hand, window):
    bars = Operation(0, 0), Operation(3, 0)
    before = list(map(hand.color, bars))
    hand.load(Result(START, frozen=1))
    assert [hand.color(bar) == color for bar, color in zip(bars, before, strict=True)] == [False, True]
    for bar in (Operation(0, 0), Assembly(0)):
        hand.drag(hand.at(bar), hand.at(Operation(3, 1)))
        assert hand.solution == START.solution
        assert window.statusBar().currentMessage().startswith("Pump is frozen")
    hand.drag(hand.at(Operation(2, 0)), hand.at(Operation(0, 0), 0.1))
    assert hand.solution == Solution([0, 1, 2], [[0, 1, 2, 4], [3]])
    hand.drag(hand.at(Assembly(2)), hand.at(Assembly(0), 0) - QPoint(60, 0))
    assert hand.solution.product_order == (0, 2, 1)
    assert window.document.result.frozen == 1


def test_when_zoomed_a_drag_pans_unless_it_starts_on_the_selected_product(hand, window, qtbot):
    schedule, bar = dealt_schedule(40, 2, 2, 10, shortest=10), Operation(10, 0)
    hand.load(Result(schedule))
    hand.page.gantt.zoom_in()
    QApplication.processEvents()
    hand.drag(hand.at(bar), hand.at(bar) - QPoint(40, 0))
    panned = hand.canvas.box.region
    assert panned.start > 0
    assert (hand.solution, window.selection.product) == (schedule.solution, None)
    hand.click(hand.at(bar))
    hand.hold(hand.at(bar), hand.at(Operation(11, 0)))
    assert hand.canvas.box.region == panned
    hand.move(QPoint(hand.canvas.width() - 5, hand.pointer.y()))
    qtbot.waitUntil(lambda: hand.canvas.box.region.start > panned.start)
    hand.release()
    assert 10 in hand.solution.factories[1]


def test_a_double_click_on_a_movable_bar_still_fits(hand, window, qtbot):
    surface = hand.canvas.viewport()
    window.selection.select_product(0)
    hand.page.gantt.zoom_in()
    QApplication.processEvents()
    qtbot.mouseDClick(surface, LEFT, pos=hand.at(Operation(0, 0)))
    qtbot.mouseRelease(surface, LEFT, pos=hand.at(Operation(0, 0)))
    assert not hand.canvas.box.zoomed
