from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QColor, QPalette

from core.model.instance import Instance
from core.model.objectives import Objective
from core.model.result import Result, Run
from core.model.schedule import Schedule, Solution
from core.solvers.progress import Phase, Snapshot
from gui.charts.convergence.curves import MOST_POINTS
from gui.charts.convergence.view import ConvergenceView


@pytest.fixture
def view(qtbot):
    view = ConvergenceView()
    qtbot.addWidget(view)
    with qtbot.waitExposed(view):
        view.show()
    return view


def result(*history, seconds=4.0, **facts):
    schedule = Schedule(Instance([[float(history[-1][1])]], [0], [0], 1), Solution([0], [[0]]))
    run = Run(algorithm="iig", seed=1, iterations=12345, seconds=seconds, history=history)
    return Result(schedule, run=run, **facts)


def snapshot(best, seconds, current=1700, phase=Phase.SEARCHING):
    return Snapshot(phase=phase, best=best, current=current, seconds=seconds, iterations=7, fraction=0)


def figures(view):
    view.grab()
    return view.figures.accessibleName()


def points(curve):
    return list(zip(*curve.getData(), strict=True))


def test_a_run_is_followed_to_its_end(view):
    best = result((0, 2000), (1, 1500))
    view.add_snapshot(snapshot(result((0, 2000)), 0, phase=Phase.COMPILING))
    assert view.plot.message
    view.add_snapshot(snapshot(best, 1, 1600))
    view.add_snapshot(snapshot(best, 2, 1550))
    assert figures(view) == "Best total flowtime 1,500; Gain over start 25.00% from 2,000; Iterations 7"
    view.show_result(best)
    assert figures(view).endswith("Iterations 12,345")
    assert not view.plot.message
    assert points(view.plot.current) == [(1, 1600), (2, 1550)]
    assert points(view.plot.best)[-1] == (4, 1500)


def test_the_value_axis_bears_the_time_unit(view):
    best = result((0, 2000), (1, 1500))
    timed = Schedule(best.schedule.instance.replace(time_unit="h"), best.schedule.solution)
    for shown, text in ((replace(best, schedule=timed), "1,600 h"), (best, "1,600")):
        view.show_result(shown)
        assert view.plot.plotItem.getAxis("left").tickStrings([1600], 1, 100) == [text]


def test_nothing_of_a_run_is_left_in_what_comes_next(view):
    best = result((0, 2000), (1, 1500))
    view.add_snapshot(snapshot(best, 3))
    view.show_result(best)
    view.add_snapshot(snapshot(best, 1))
    assert points(view.plot.current) == [(1, 1700)]
    view.show_result(best)
    view.show_result(result((0, 90), (1, 80)))
    assert points(view.plot.current) == []
    view.clear()
    assert figures(view) == "Best value –; Gain over start –; Iterations –"
    assert points(view.plot.best) == []


def test_a_result_without_a_run_shows_its_value_alone(view):
    view.show_result(replace(result((0, 12.5), objective=Objective.MAKESPAN), run=None))
    assert figures(view) == "Makespan 12.5; Gain over start –; Iterations –"
    assert "no record" in view.plot.message


@pytest.mark.parametrize(
    ("bound", "note"), [(None, ""), (0, ""), (1090, " at most 4.41% above optimal"), (1138, " optimal")]
)
def test_a_lower_bound_is_drawn_and_put_into_words(view, bound, note):
    view.show_result(result((0, 1300), (1, 1138), lower_bound=bound))
    assert figures(view).startswith(f"Best total flowtime 1,138{note};")
    assert (view.plot.bound.value() if view.plot.bound.isVisible() else None) == (bound or None)


@pytest.mark.parametrize("value", [0, 10**9])
def test_a_run_that_ends_at_once_is_in_view(view, value):
    view.show_result(result((0, value), seconds=0))
    assert "0.00%" in figures(view)
    low, high = view.plot.viewRange()[1]
    assert low < value < high


def test_a_long_run_keeps_a_bounded_number_of_points(view):
    best = result((0, 2000), (1, 1500))
    for tenth in range(3 * MOST_POINTS):
        view.add_snapshot(snapshot(best, tenth / 10))
    assert MOST_POINTS // 2 <= len(points(view.plot.current)) <= MOST_POINTS


def test_the_view_stops_following_once_dragged_and_follows_again_after_fit(qtbot, view):
    best, surface = result((0, 2000), (1, 1500)), view.plot.viewport()
    view.add_snapshot(snapshot(best, 2))
    qtbot.wait(25)
    qtbot.mousePress(surface, Qt.MouseButton.LeftButton, pos=QPoint(300, 80))
    qtbot.mouseMove(surface, QPoint(200, 80))
    qtbot.mouseRelease(surface, Qt.MouseButton.LeftButton, pos=QPoint(200, 80))
    dragged = view.plot.viewRange()
    view.add_snapshot(snapshot(best, 9))
    assert view.plot.viewRange() == dragged
    view.fit()
    view.add_snapshot(snapshot(best, 12))
    assert view.plot.viewRange()[0] == pytest.approx([0, 12], abs=0.1)


def test_the_view_follows_a_change_of_palette(view):
    view.show_result(result((0, 2000), (1, 1500)))
    palette = view.palette()
    palette.setColor(QPalette.ColorRole.Base, QColor("#101418"))
    view.setPalette(palette)
    image = view.grab().toImage()
    assert {image.pixelColor(1, y).name() for y in (1, image.height() - 2)} == {"#101418"}
