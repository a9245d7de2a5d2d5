from dataclasses import astuple

import pytest
from PySide6.QtCore import QEvent, QPoint, QPointF, Qt
from PySide6.QtGui import QColor, QHelpEvent, QPalette, QTextDocumentFragment, QWheelEvent
from PySide6.QtWidgets import QApplication, QToolTip

from core.model.instance import Instance
from core.model.schedule import Schedule, Solution
from gui.charts.gantt.geometry import Assembly, Operation
from gui.charts.gantt.view import GanttView
from tests.gui.charts.schedules import dealt_schedule

LARGE = (160, 20, 8, 10)
MIDDLE = QPoint(500, 150)


@pytest.fixture
def view(qtbot):
    view = GanttView()
    view.resize(1000, 330)
    qtbot.addWidget(view)
    with qtbot.waitExposed(view):
        view.show()
    return view


def show(view, schedule):
    view.show_schedule(schedule)
    QApplication.processEvents()


def region(view):
    QApplication.processEvents()
    return view.canvas.box.region


def is_fitted(view):
    return astuple(region(view)) == pytest.approx(astuple(view.canvas.page.geometry.whole))


def under(view, point):
    return view.canvas.page.chart_point(QPointF(point), region(view))


def turn_wheel(view, point, notches, modifier=Qt.KeyboardModifier.NoModifier):
    turn, button, phase = QPoint(0, 120 * notches), Qt.MouseButton.NoButton, Qt.ScrollPhase.NoScrollPhase
    event = QWheelEvent(point, point, QPoint(), turn, button, modifier, phase, False)
    QApplication.sendEvent(view.canvas.viewport(), event)
    QApplication.processEvents()


def hover(qtbot, view, point):
    qtbot.mouseMove(view.windowHandle(), point)
    return QTextDocumentFragment.fromHtml(QToolTip.text()).toPlainText().split()


def middle_of(view, bar):
    return view.canvas.page.rect_of(bar, region(view)).center().toPoint()


def test_an_empty_chart_ignores_zoom(view):
    empty = view.grab().toImage()
    show(view, dealt_schedule(*LARGE))
    view.zoom_in()
    show(view, None)
    for act in (view.zoom_in, view.zoom_out, view.fit):
        act()
    assert view.grab().toImage() == empty


def test_a_new_schedule_is_painted_and_a_fitted_view_stays_fitted(view):
    show(view, dealt_schedule(*LARGE))
    before = view.grab().toImage()
    show(view, dealt_schedule(*LARGE, longest=9))
    assert view.grab().toImage() != before
    assert is_fitted(view)


def test_a_new_schedule_keeps_the_zoom_even_if_it_ends_sooner(view):
    show(view, dealt_schedule(*LARGE))
    turn_wheel(view, QPoint(950, 150), 6)
    zoomed = astuple(region(view))
    for longest in (9, 8, 40):
        show(view, dealt_schedule(*LARGE, longest=longest))
        assert astuple(region(view)) == pytest.approx(zoomed)


def test_another_shop_is_shown_whole(view):
    show(view, dealt_schedule(*LARGE))
    view.zoom_in()
    show(view, dealt_schedule(6, 2, 2, 2))
    assert is_fitted(view)


def test_the_wheel_zooms_about_the_pointer_and_back_out_to_the_whole(view):
    show(view, dealt_schedule(*LARGE))
    turn_wheel(view, MIDDLE, 1)
    before, wide = under(view, MIDDLE), region(view)
    turn_wheel(view, MIDDLE, 4)
    assert under(view, MIDDLE) == pytest.approx(before)
    assert region(view).end - region(view).start < (wide.end - wide.start) / 2
    turn_wheel(view, MIDDLE, -9)
    assert is_fitted(view)
    assert not view.time_bar.isVisible()
    assert not view.row_bar.isVisible()


@pytest.mark.parametrize("size", [LARGE, (2, 100, 100, 1)], ids=str)
def test_rows_grow_until_they_are_comfortable(view, size):
    show(view, dealt_schedule(*size, longest=1))
    for _ in range(30):
        view.zoom_in()
    shown, page = region(view), view.canvas.page
    assert page.row_height(shown) == pytest.approx(page.comfortable_row)


def test_the_chart_sticks_to_the_pointer_in_a_drag_and_a_double_click_fits(qtbot, view):
    show(view, dealt_schedule(*LARGE))
    turn_wheel(view, MIDDLE, 6)
    surface, held, target = view.canvas.viewport(), under(view, MIDDLE), MIDDLE + QPoint(-120, 60)
    qtbot.mousePress(surface, Qt.MouseButton.LeftButton, pos=MIDDLE)
    for point in (MIDDLE + QPoint(-40, 20), target):
        # pyqtgraph drops moves that come within 10 ms of each other.
        qtbot.wait(25)
        qtbot.mouseMove(surface, point)
    qtbot.mouseRelease(surface, Qt.MouseButton.LeftButton, pos=target)
    assert under(view, target) == pytest.approx(held)
    qtbot.mouseDClick(surface, Qt.MouseButton.LeftButton, pos=MIDDLE)
    qtbot.mouseRelease(surface, Qt.MouseButton.LeftButton, pos=MIDDLE)
    assert is_fitted(view)


def test_keys_wheel_and_scroll_bars_pan(qtbot, view):
    show(view, dealt_schedule(*LARGE))
    for _ in range(4):
        qtbot.keyClick(view.canvas, Qt.Key.Key_Plus)
    for pan, edge in (
        (lambda: qtbot.keyClick(view.canvas, Qt.Key.Key_Right), "start"),
        (lambda: qtbot.keyClick(view.canvas, Qt.Key.Key_Down), "top"),
        (lambda: turn_wheel(view, MIDDLE, -1, Qt.KeyboardModifier.ShiftModifier), "start"),
        (lambda: turn_wheel(view, QPoint(10, 100), -1), "top"),
    ):
        before = getattr(region(view), edge)
        pan()
        assert getattr(region(view), edge) > before
    for bar in (view.time_bar, view.row_bar):
        qtbot.keyClick(bar, Qt.Key.Key_End)
    whole = view.canvas.page.geometry.whole
    assert (region(view).end, region(view).bottom) == pytest.approx((whole.end, whole.bottom), rel=1e-4)
    qtbot.keyClick(view.canvas, Qt.Key.Key_Home)
    assert is_fitted(view)


@pytest.mark.qt_log_ignore("This plugin does not support raise")
def test_hovering_gives_exact_times_and_names_as_typed(qtbot, view):
    instance = Instance(
        [[1.5, 2.25]],
        [0],
        [1],
        1,
        job_names=["<b>x</b>"],
        product_names=["A&B"],
        machine_names=["<i>", "&lt;"],
    )
    show(view, Schedule(instance, Solution([0], [[0]])))
    for point, text in (
        (
            middle_of(view, Operation(0, 1)),
            "<b>x</b> Product A&B Factory F1 Machine &lt; Start 1.5 End 3.75 Duration 2.25",
        ),
        (middle_of(view, Assembly(0)), "A&B Jobs 1 Ready 3.75 Start 3.75 End 4.75 Duration 1"),
        (QPoint(20, middle_of(view, Operation(0, 0)).y()), "Factory F1 Machine <i>"),
    ):
        assert hover(qtbot, view, point) == text.split()
    hover(qtbot, view, QPoint(900, 20))
    qtbot.waitUntil(lambda: not QToolTip.isVisible())


def test_details_stay_while_the_pointer_rests(qtbot, view):
    show(view, dealt_schedule(2, 2, 1, 1, shortest=15))
    point = middle_of(view, Operation(0, 0))
    assert hover(qtbot, view, point)
    QApplication.sendEvent(view.canvas.viewport(), QHelpEvent(QEvent.Type.ToolTip, point, point))
    qtbot.wait(400)  # Qt hides a tooltip 300 ms after it is asked to.
    assert QToolTip.isVisible()
    QToolTip.hideText()


def test_a_notice_is_plain_text_above_the_chart(view):
    show(view, dealt_schedule(2, 2, 1, 1))
    for text in ("<b>Pump</b> is frozen", ""):
        view.show_notice(text)
        assert (view.banner.isVisible(), view.banner.textFormat()) == (bool(text), Qt.PlainText)


def test_a_layer_changes_without_the_page_being_painted_again(view, monkeypatch):
    show(view, dealt_schedule(12, 3, 2, 4))
    canvas, paintings = view.canvas, []
    before = canvas.grab().toImage()
    monkeypatch.setattr(canvas.page, "paint", lambda *arguments: paintings.append(arguments))
    canvas.layers.append(lambda painter, page, *_: painter.fillRect(page.shop, QColor("red")))
    canvas.redraw_layers()
    assert canvas.grab().toImage().pixelColor(canvas.page.shop.center().toPoint()) == QColor("red")
    canvas.layers.pop()
    canvas.redraw_layers()
    assert canvas.grab().toImage() == before
    assert not paintings


def test_the_chart_follows_a_change_of_palette(view):
    show(view, dealt_schedule(*LARGE))
    for base in (QColor("#101418"), QColor("#fffff0")):
        palette = view.palette()
        palette.setColor(QPalette.ColorRole.Base, base)
        view.setPalette(palette)
        assert view.grab().toImage().pixelColor(2, 2) == base
