"""Seeing and steering a plant's plan, in the real window."""

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import QApplication

from core.compare.runs import RunRecord
from core.model.carry_over import carry_over
from core.model.errors import InputError
from core.model.result import Result
from core.model.schedule import Solution
from gui.charts.gantt.geometry import Assembly, Operation
from tests.core.analysis.schedules import plant_schedule, week_plan
from tests.gui.compare.acting import cells, click
from tests.gui.test_schedule_page import SHOP, START, Hand

SHIFT, CONTROL = Qt.KeyboardModifier.ShiftModifier, Qt.KeyboardModifier.ControlModifier


@pytest.fixture
def hand(qtbot, window):
    hand = Hand(qtbot, window)
    window.resize(1366, 768)
    window.details.tabs.setCurrentIndex(1)
    hand.load(Result(week_plan(), "tardiness"))
    return hand


def replanned(now=70.5):
    return Result(carry_over(week_plan(), week_plan().instance, now=now).schedule, "tardiness")


def menu_at(hand, point):
    event = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, point, hand.canvas.mapToGlobal(point))
    QApplication.sendEvent(hand.canvas.viewport(), event)
    return {action.text().replace("&", ""): action for action in hand.page.commands.menu.actions()}


def test_the_headline_and_the_reasons(hand):
    page = hand.page
    assert page.headline.text() == "1 of 2 orders late, by 19 h 35 min"
    hand.click(hand.at(Assembly(1)))
    assert "19 h 35 min late. Held up most by 16 h outside shifts, 2 h of work on other orders." in hand.said
    assert page.why.text() == "Why Is This Late?"
    click(page.why, page.why.rect().center())
    assert "Gate <b> is assembled at station" in page.why_dialog.text.toPlainText()
    hand.window.document.edit(week_plan(due=[None, 100]).instance, "Due")
    assert "No plan can have it on time" in hand.said
    assert "No plan can have it on time" in page.why_dialog.text.toPlainText()


def test_the_classic_shop_sees_none_of_it(hand, window):
    hand.load(Result(START))
    hand.click(hand.at(Assembly(1)))
    assert not any(w.isVisible() for w in (hand.page.headline, hand.page.why, window.results.filter))
    assert hand.canvas.page.due.height() == 0
    assert len(window.results.products.titles) == 5


def test_the_objective_follows_the_due_dates(hand, window):
    box = window.parameters.objective_box
    hand.load(SHOP)
    assert box.currentData() == "flowtime"
    box.setCurrentIndex(box.findData("makespan"))
    window.document.edit(SHOP.replace(due=[100, None, None]), "Due")
    assert box.currentData() == "tardiness"
    window.history.undo()
    assert box.currentData() == "makespan"
    hand.load(week_plan().instance)
    assert box.currentData() == "tardiness"


def test_the_orders_table_sorts_and_filters(hand, window, qtbot):
    results = window.results
    assert results.products.titles[:5] == ["Product", "Due", "Finish", "Slack", "Customer"]
    assert [row[:5] for row in cells(results.products)] == [
        ["Gate <b>", "Mon 4 Jan 13:00", "Tue 5 Jan 08:35", "19 h 35 min late", "Birch"],
        ["Fence", "Mon 4 Jan 24:00", "Mon 4 Jan 10:45", "13 h 15 min to spare", "Ames"],
    ]
    header = results.product_view.horizontalHeader()
    click(header.viewport(), QPoint(header.sectionViewportPosition(2) + 20, 8))
    assert results.products.products == [0, 1]
    window.selection.select_product(1)
    qtbot.keyClicks(results.filter, "AME")
    assert (results.products.products, results.count_note.text(), window.selection.product) == (
        [0],
        "1 of 2",
        1,
    )
    results.filter.clear()
    results.late_only.click()
    assert (results.products.products, results.product_view.selected_row) == ([1], 0)


def test_a_drag_previews_lateness_and_respects_eligibility(hand):
    hand.drag(hand.at(Operation(0, 0)), hand.at(Operation(2, 1)))
    assert hand.solution == week_plan().solution
    hand.hold(hand.at(Operation(1, 0), 0.9), hand.at(Operation(2, 1), 0.1) - QPoint(12, 0))
    assert hand.said.startswith("Bar goes first in South. No longer late: Gate <b>.")
    hand.release()
    assert hand.page.headline.text() == "Every order is on time"
    assert "0 late (was 1)" in hand.window.statusBar().currentMessage()


def test_keys_choose_and_move(hand, window):
    hand.canvas.setFocus()
    for key in (Qt.Key.Key_Right, Qt.Key.Key_Right, Qt.Key.Key_Down):
        hand.key(key, CONTROL)
    assert window.selection.job == 1
    hand.key(Qt.Key.Key_Left, SHIFT)
    assert hand.solution.factories == ((1, 0), (2,))
    hand.key(Qt.Key.Key_Left, SHIFT)
    assert window.statusBar().currentMessage() == "Bar can go no further that way."
    hand.key(Qt.Key.Key_Down, SHIFT)
    assert hand.solution.factories == ((0,), (1, 2))
    assert window.document.history.count() == 2


def test_menus_move_work_and_take_further_entries(hand):
    spots = []
    hand.page.commands.spot_menu.connect(lambda menu, spot: (menu.addAction("Mine"), spots.append(spot)))
    replanning = ["Set Now Here (Mon 4 Jan 12:50)", "Mark Drill as Down…", "Add a Rush Order…"]
    assert list(menu_at(hand, hand.at(Operation(2, 1)) + QPoint(200, 0))) == ["", *replanning, "Mine"]
    assert spots[0].resource == (1, 1)
    entries = menu_at(hand, hand.at(Operation(0, 0)))
    assert [entries[name].isEnabled() for name in ("Move Earlier", "Move to Factory")] == [False, False]
    entries = menu_at(hand, hand.at(Assembly(1)))
    assert "Why Is This Late?" in entries
    entries["Move to the Front"].trigger()
    assert hand.solution == Solution([1, 0], [[1, 0], [2]])


def test_started_work_looks_fixed_and_stays(hand, window):
    before = hand.color(Operation(0, 0))
    hand.load(replanned())
    assert hand.color(Operation(0, 0)) != before
    hand.drag(hand.at(Operation(0, 0)), hand.at(Operation(1, 0), 0.95))
    assert window.statusBar().currentMessage() == "Post has started, so it cannot be moved."
    hand.drag(hand.at(Operation(1, 0), 0.9), hand.at(Operation(0, 0), 0.05))
    assert hand.solution == week_plan().solution


def test_the_past_outlasts_names_edits_undo_and_compare(hand, window):
    result, document = replanned(), window.document
    hand.load(result)
    document.edit(document.instance.replace(name="Other"), "Name")
    document.edit(document.instance.replace(assembly_times=[61, 50]), "Time")
    for step in (window.history.undo, window.history.undo, window.history.redo, window.history.redo):
        assert document.schedule.past == result.schedule.past
        step()
    assert RunRecord(1, result).result() == result


def test_a_run_is_given_the_past_and_restoring_an_older_plan_says_that_it_goes(hand, window, monkeypatch):
    document, started = window.document, []
    document.steer_result(replanned(), "Now")
    monkeypatch.setattr(window.runs, "_launch", lambda initial, _: started.append(initial))
    window.command("run").trigger()
    assert started == [replanned()]
    window.pages.setCurrentWidget(window.compare)
    window.compare.above.restore_button.click()
    assert "That changes what has started" in window.statusBar().currentMessage()


def test_a_large_plants_bound_arrives_later(hand, window, qtbot, monkeypatch):
    monkeypatch.setattr("gui.panels.earliest._AT_ONCE", 0)
    hand.load(Result(week_plan(due=[None, 100])))
    window.selection.select_product(1)
    qtbot.waitUntil(lambda: "No plan can have it on time" in hand.said)


def test_an_edit_that_leaves_no_plan_is_refused_and_a_run_goes_on(hand, window):
    document = window.document
    document.begin_run("Run")
    before = document.content
    with pytest.raises(InputError, match="more than 50 years"):
        document.edit(document.instance.replace(assembly_times=[10**7, 50]), "Time")
    assert (document.content, document.running, document.history.count()) == (before, True, 1)
    document.end_run(None)
    hand.load(document.instance.replace(assembly_times=[10**7, 50]))
    assert "more than 50 years" in hand.page.gantt.banner.text()


def test_compare_keeps_objectives_apart(hand, window):
    for objective in ("makespan", "tardiness"):
        window.compare.log.add(Result(week_plan(), objective))
    window.pages.setCurrentWidget(window.compare)
    assert [row[1] for row in cells(window.compare.table)] == [
        *["Total tardiness 1,175 min"] * 2,
        "Makespan 1,595 min",
    ]


def test_every_view_shows_any_plant_and_it_can_be_dragged(hand, window):
    for seed in range(16):
        hand.load(Result(plant_schedule(seed), frozen=seed % 3 // 2))
        for product in range(window.document.instance.products):
            window.selection.select_product(product)
            hand.canvas.grab()
            assert hand.said.startswith(f"P{product} ")
        assert len(cells(window.results.products)) == window.document.instance.products
        window.selection.clear()
        for bar in (hand.canvas.page.geometry.route(seed % 7)[-1], Assembly(0)):
            hand.hold(hand.at(bar), hand.canvas.page.shop.center().toPoint())
            hand.canvas.grab()
            hand.release()
            assert window.document.schedule.keeps_past
