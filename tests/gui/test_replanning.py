"""Now, breakdowns, rush orders and clearing, in the real window."""

from datetime import date, datetime

import pytest
from PySide6.QtCore import QPoint, Qt

from core.editing import edits
from core.model.result import Result
from gui.charts.gantt.geometry import Operation
from tests.core.analysis.schedules import week_plan
from tests.gui.test_plant_schedule import menu_at
from tests.gui.test_schedule_page import LEFT, START, Hand

SHIFT = Qt.KeyboardModifier.ShiftModifier


@pytest.fixture
def hand(qtbot, window):
    hand = Hand(qtbot, window)
    window.resize(1366, 768)
    hand.load(Result(week_plan(), "tardiness"))
    return hand


def on_row(hand, resource, time):
    return hand.canvas.page.rect_on(resource, time, time, hand.canvas.box.region).center().toPoint()


def fill(hand, command=None, **entries):
    if command:
        hand.window.command(command).trigger()
    form = hand.window.replanning.form
    for name, text in entries.items():
        field = getattr(form, name)
        field.selectAll()
        hand.qtbot.keyClicks(field, text)
    hand.qtbot.keyClick(field, Qt.Key.Key_Return)
    return form


def test_a_morning(hand, window, qtbot, user, tmp_path):
    document, changes = window.document, hand.page.changes
    fill(hand, "set_now", now="4 Jan 8:00")
    assert document.schedule.now == datetime(2027, 1, 4, 8)
    assert hand.page.figures.text().startswith("Now Mon 4 Jan 08:00")
    past = document.schedule.past
    fill(hand, "machine_down", end="5 Jan 10:00")
    assert changes.label.text() == "Against the plan before:  Became late: Fence. 1 job moved."
    fill(hand, "rush_order", name="Rush", order="SO-9", quantity="2", due="8 Jan")
    assert (document.instance.due[-1], document.instance.product_quantities[-1]) == (date(2027, 1, 8), 2)
    assert "New and on time: Rush." in changes.label.text()
    assert document.history.count() == 3
    with qtbot.waitSignal(document.run_ended, timeout=300_000):
        window.command("run").trigger()
    assert document.schedule.past == past
    assert "to another factory" in changes.label.text()
    assert window.statusBar().currentMessage().startswith("By the run alone")
    planned = document.schedule
    user.paths.append(tmp_path / "plan.json")
    window.command("save").trigger()
    qtbot.waitUntil(lambda: not document.unsaved)
    for _ in range(4):
        window.history.undo()
    assert document.schedule == week_plan()
    assert not changes.isVisible()
    for _ in range(4):
        window.history.redo()
    window.files.open(tmp_path / "plan.json")
    qtbot.waitUntil(lambda: not document.history.count())
    assert document.schedule == planned


def test_dragging_along_a_row(hand, window):
    start, end = on_row(hand, (1, 0), 600), on_row(hand, (1, 0), 300)
    hand.hold(start, end)
    hand.key(Qt.Key.Key_Escape)
    hand.release()
    assert not window.document.history.count()
    hand.drag(start, end)
    stop = window.document.instance.downtime[-1]
    assert (stop.factory, stop.machine, stop.begin.hour, stop.end.hour) == (1, 0, 11, 16)
    start, solution = hand.at(Operation(0, 0)), hand.solution
    hand.qtbot.mousePress(hand.handle, LEFT, SHIFT, hand.canvas.mapTo(window, start))
    hand.move(start + QPoint(90, 40))
    hand.release()
    stop = window.document.instance.downtime[-1]
    assert (stop.factory, stop.machine, hand.solution, window.document.history.count()) == (0, 0, solution, 2)


def test_the_context_menu_and_a_draft(hand, window):
    hand.load(week_plan().instance)
    menu_at(hand, on_row(hand, (1, 0), 600))["Set Now Here (Mon 4 Jan 16:00)"].trigger()
    assert window.document.schedule.now == datetime(2027, 1, 4, 16)
    menu_at(hand, on_row(hand, (1, 0), 600))["Clear Now"].trigger()
    assert window.document.schedule.now is None
    menu_at(hand, hand.at(Operation(0, 0)))["Mark Saw as Down…"].trigger()
    hand.page.commands.close_menu()
    form = fill(hand, end="3 Jan")
    assert form.problem.text() == "The downtime must end after it begins."
    fill(hand, end="soon")
    assert not form.accept_button.isEnabled()
    assert window.document.history.count() == 2


def test_the_classic_shop_sees_nothing_until_it_asks(hand, window):
    document = window.document
    hand.load(Result(START, frozen=2))
    hand.drag(on_row(hand, (0, 0), 150), on_row(hand, (0, 0), 200))
    assert not menu_at(hand, on_row(hand, (0, 0), 150))
    document.edit(edits.set_time(document.instance, 4, 0, 21), "Time")
    assert not (window.replanning.button.isVisible())
    assert not (hand.page.changes.isVisible())
    assert document.history.count() == 1
    ends = document.schedule.assembly_end.tolist()
    document.edit(edits.remove_products(document.instance, [0]), "Remove")
    assert document.schedule.assembly_end[0] == ends[1]
    assert "Now is set to 100" in hand.page.gantt.banner.text()
    window.history.undo()
    window.command("clear_frozen").trigger()
    assert (document.schedule.assembly_end.tolist(), document.schedule.now) == (ends[2:], ends[1])
    assert hand.page.gantt.banner.text().startswith("2 products were cleared away")
