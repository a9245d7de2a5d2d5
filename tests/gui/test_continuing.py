import pytest
from PySide6.QtCore import Qt

from core.editing import edits
from core.model.generate import random_instance
from core.model.result import Result
from core.model.schedule import Schedule, Solution
from core.solvers.rule_of_thumb import rule_of_thumb
from gui.threads import worker

# The first run may have to compile.
LONG = 200_000


def reversed_order(schedule):
    solution = schedule.solution
    return Schedule(
        schedule.instance, Solution(solution.product_order[::-1], map(reversed, solution.factories))
    )


@pytest.fixture
def window(window):
    """With a poor schedule that no run proves optimal, and short runs."""
    shop = random_instance(60, 10, 3, 30, 1)
    window.document.load(Result(rule_of_thumb(shop.replace(assembly_times=[1] * shop.products))))
    panel = window.parameters
    panel.boxes["threads"].setValue(1)
    panel.boxes["time_limit"].setValue(1000)
    panel.limit_checks["iterations"].setChecked(True)
    panel.boxes["iterations"].setValue(20)
    return window


def click(window, qtbot, name):
    qtbot.mouseClick(window.toolbar.widgetForAction(window.command(name)), Qt.LeftButton)


def search(window, qtbot, name):
    with qtbot.waitSignal(window.document.run_ended, timeout=LONG):
        click(window, qtbot, name)


def type_frozen(window, qtbot, count):
    box = window.freezing.box
    box.setFocus()
    qtbot.keyClick(box, Qt.Key_A, Qt.ControlModifier)
    qtbot.keyClicks(box, str(count))
    return box


def test_without_a_schedule_there_is_nothing_to_continue_or_freeze(window, qtbot):
    window.document.load(window.document.instance)
    assert not window.command("continue").isEnabled()
    qtbot.waitUntil(window.freezing.isHidden)


@pytest.mark.parametrize("command", ["continue", "run"])
def test_undo_brings_back_the_hand_edit_that_a_run_replaced(window, qtbot, command):
    document = window.document
    document.steer(edited := reversed_order(document.schedule), "move")
    search(window, qtbot, command)
    found = document.result
    assert found.value < edited.total_flowtime
    assert (found.run.history[0][1] == edited.total_flowtime) == (command == "continue")
    qtbot.keyClick(window, Qt.Key_Z, Qt.ControlModifier)
    assert document.schedule == edited
    click(window, qtbot, "redo")
    assert document.result == found


@pytest.mark.parametrize("command", ["continue", "run"])
def test_a_count_that_is_only_typed_is_kept_frozen(window, qtbot, command):
    before = window.document.schedule
    type_frozen(window, qtbot, 12)
    search(window, qtbot, command)
    result = window.document.result
    assert (result.frozen, result.schedule.head(12)) == (12, before.head(12))
    assert result.value < before.total_flowtime
    assert "above the best that keeps the frozen work" in window.details.quality.text()


def test_freezing_up_to_the_selection_and_unfreezing(window, qtbot):
    window.selection.select_product(window.document.schedule.solution.product_order[-1])
    qtbot.keyClick(window, Qt.Key_F7)
    assert window.freezing.box.value() == 30
    search(window, qtbot, "continue")
    assert "the best schedule that keeps the frozen work" in window.run_status.label.text()
    window.command("unfreeze").trigger()
    assert (window.document.result.frozen, window.run_status.label.text()) == (0, "Ready")


def test_a_rush_order_is_placed_without_a_question(window, qtbot, user):
    document, before = window.document, window.document.schedule
    qtbot.keyClick(type_frozen(window, qtbot, 3), Qt.Key_Return)
    document.edit(edits.add_product(document.instance), "add")
    assert document.schedule.solution.product_order == (*before.solution.product_order, 30)
    assert window.schedule_page.gantt.banner.isHidden()
    with qtbot.waitSignal(document.run_ended, timeout=LONG):
        qtbot.keyClick(window, Qt.Key_F5, Qt.ControlModifier)
    assert (document.schedule.head(3), user.questions) == (before.head(3), [])
    document.history.undo()
    document.history.undo()
    assert document.schedule == before


def test_a_change_to_frozen_work_is_explained_until_it_is_undone(window, qtbot):
    document, banner = window.document, window.schedule_page.gantt.banner
    qtbot.keyClick(type_frozen(window, qtbot, 3), Qt.Key_Return)
    job = document.schedule.solution.factories[0][0]
    document.edit(edits.set_time(document.instance, job, 0, 500), "time")
    assert f"Frozen, but with other times: J{job + 1}." in banner.text()
    assert (banner.isVisible(), document.result.frozen) == (True, 3)
    window.command("undo").trigger()
    assert banner.isHidden()


def test_a_hand_edit_ends_the_run_and_is_not_overwritten(window, qtbot):
    document = window.document
    window.parameters.limit_checks["iterations"].setChecked(False)
    with qtbot.waitSignal(document.run_progressed, timeout=LONG):
        click(window, qtbot, "continue")
    assert not window.freezing.box.isEnabled()
    with qtbot.waitSignal(document.run_ended):
        document.steer(edited := reversed_order(document.schedule), "move")
    qtbot.waitUntil(lambda: not window.findChildren(worker.SolveWorker), timeout=LONG)
    assert (document.schedule, document.running) == (edited, False)
