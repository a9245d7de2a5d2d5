import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import QApplication

from core.editing import edits
from core.model.generate import random_instance
from gui.charts.gantt.geometry import Operation
from gui.editor.diagram.base import Part


@pytest.fixture
def page(window, shop, qtbot):
    bar = window.pages.tabBar()
    qtbot.mouseClick(bar, Qt.LeftButton, pos=bar.tabRect(window.pages.indexOf(window.shop_page)).center())
    qtbot.wait(1)
    return window.shop_page


@pytest.fixture
def drag(qtbot):
    def drag(diagram, start, end, meanwhile=lambda: None):
        qtbot.mousePress(diagram.viewport(), Qt.LeftButton, pos=start)
        qtbot.mouseMove(diagram.viewport(), end)
        diagram.viewport().repaint()
        meanwhile()
        qtbot.mouseRelease(diagram.viewport(), Qt.LeftButton, pos=end)

    return drag


def place(cards, kind, number):
    return cards.rect_of(Part(kind, number)).topLeft() + QPoint(30, 12) - cards.origin


def test_the_window_starts_on_the_schedule(window):
    assert window.pages.currentWidget() is window.schedule_page
    assert not window.editor.filter.isVisible()


def test_a_job_is_dragged_to_another_product(window, shop, page, drag, undone):
    drag(page.cards, place(page.cards, "job", 2), place(page.cards, "product", 1))
    assert window.document.instance.product_of.tolist() == [0, 1, 1, 1]
    assert (window.selection.job, window.selection.product) == (2, 1)
    assert undone() == shop


def test_a_drag_can_be_given_up(window, shop, page, drag, press):
    cards = page.cards
    drag(cards, place(cards, "job", 2), place(cards, "product", 1), lambda: press("Esc"))
    drag(cards, place(cards, "job", 2), QPoint(-50, 40))
    assert window.document.history.count() == 0


def test_a_machine_is_dragged_along_the_route(window, shop, page, drag, undone):
    drag(page.lines, page.lines.rect_of(1, 0).center(), page.lines.rect_of(1, 2).center())
    assert window.document.instance.machine_names == ("Mill", "Drill", "Saw")
    assert undone() == shop


def test_factories_and_machines_are_added_and_removed(window, page, qtbot):
    for button in page.buttons.values():
        qtbot.mouseClick(button, Qt.LeftButton)
    qtbot.wait(1)
    for cell in ((0, -1), (0, 1)):
        cross = page.lines.cross_of(*cell).center() - page.lines.origin
        qtbot.mouseClick(page.lines.viewport(), Qt.LeftButton, pos=cross)
    instance = window.document.instance
    assert (instance.factory_names, instance.machine_names) == (("F2", "F3"), ("Saw", "Drill", "M4"))
    assert window.selection.product == 2


def test_the_last_factory_stays(window, page, qtbot):
    for _ in range(2):
        qtbot.mouseClick(page.lines.viewport(), Qt.LeftButton, pos=page.lines.cross_of(0, -1).center())
    assert window.document.instance.factories == 1
    assert "at least one factory" in window.editor.note.text()


def test_the_keyboard_moves_a_job(window, page, press, user):
    page.cards.setFocus()
    press("Right", "Right", "Down", "Down")
    assert window.selection.job == 3
    user.answers.append(0)
    QApplication.sendEvent(page.cards, QContextMenuEvent(QContextMenuEvent.Keyboard, QPoint(), QPoint()))
    press("M")
    assert window.document.instance.product_of.tolist() == [0, 1, 0, 0]


def test_distant_products_are_found_and_a_drag_scrolls(window, page, drag, qtbot):
    window.document.load(random_instance(1000, 3, 2, 500, 1))
    window.pages.setCurrentWidget(page)
    cards, job = page.cards, window.document.instance.product_of.tolist().index(0)
    edge = QPoint(2, cards.viewport().height() - 1)
    drag(cards, place(cards, "job", job), edge, lambda: qtbot.waitUntil(lambda: cards.origin.y() > 50))
    qtbot.keyClicks(page.search, "P123, P499")
    assert cards.shown == [122, 498]
    job = window.document.instance.product_of.tolist().index(122)
    drag(cards, place(cards, "job", job), place(cards, "product", 498))
    instance = window.document.instance
    assert instance.product_names[instance.product_of[job]] == "P499"


def test_the_table_and_the_diagram_share_the_selection(window, page, mark, press, qtbot):
    selection, editor = window.selection, window.editor
    mark((1, 2), (2, 3))
    assert (selection.job, selection.product, editor.products.selected_items()) == (2, 0, [0])
    assert editor.jobs.selected_spans() == [(range(1, 3), range(2, 4))]
    press("Esc")
    assert selection.product is None
    qtbot.mouseClick(page.cards.viewport(), Qt.LeftButton, pos=place(page.cards, "product", 1))
    assert (selection.job, editor.jobs.selected_items(), editor.products.selected_items()) == (
        None,
        [1, 3],
        [1],
    )
    selection.select_job(1)
    assert editor.jobs.selected_items() == [1]


def test_a_click_on_the_gantt_chart_reaches_the_table(window, shop, qtbot):
    canvas = window.schedule_page.gantt.canvas
    canvas.viewport().repaint()
    bar = canvas.page.rect_of(Operation(2, 0), canvas.box.region)
    qtbot.mouseClick(canvas.viewport(), Qt.LeftButton, pos=bar.center().toPoint())
    assert (window.editor.jobs.selected_items(), window.editor.products.selected_items()) == ([2], [0])


def test_the_selection_follows_edits_and_clears(window, shop):
    selection, document, heard = window.selection, window.document, []
    selection.select_job(2)
    selection.changed.connect(lambda: heard.append((selection.job, selection.product)))
    document.edit(edits.rename(shop, "job", 2, "Lid"), "")
    for job in (0, 1):
        document.edit(edits.remove_jobs(document.instance, [job]), "")
    selection.select_product(0)
    document.load(shop)
    assert heard[:3] == [(1, 0), (None, None), (None, 0)]
    assert selection.product is None
