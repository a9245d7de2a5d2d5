import pytest
from PySide6.QtCore import QPoint, Qt

from core.editing import edits
from core.model.objectives import Objective
from core.model.result import Result
from gui.charts.gantt.geometry import Assembly
from gui.compare import run_log
from tests.gui.compare.acting import candidates, cells, click, click_cell, open_page, play_run


@pytest.fixture
def found(window):
    return candidates(window.document.instance)


@pytest.fixture
def page(window, found):
    window.resize(1366, 768)
    window.reset_layout()
    play_run(window.document, found[0:12:4], seed=1)
    play_run(window.document, found[2:24:7], seed=2)
    open_page(window, window.compare)
    return window.compare


def axis(pane):
    """Where on the page the times 100 and 600 lie."""
    canvas, scale = pane.gantt.canvas, pane.record.instance.scale
    left = canvas.mapTo(pane, QPoint()).x()
    return [left + canvas.page.x_of(time * scale, canvas.box.region) for time in (100, 600)]


def test_a_real_run_is_listed_with_its_result(window, qtbot):
    window.parameters.boxes["threads"].setValue(1)
    window.parameters.boxes["time_limit"].setValue(0.3)
    open_page(window, window.compare)
    with qtbot.waitSignal(window.document.run_ended, timeout=200_000):
        qtbot.keyClick(window, Qt.Key_F5)
    (record,) = window.compare.table.records
    assert record.result() == window.document.result
    assert record.incumbents[0].value > record.value
    assert not window.compare.below.isVisible()


def test_the_list_puts_the_newest_run_and_what_differs_first(page, found):
    newest, oldest = cells(page.table)
    assert newest[:3] == ["Run 2", f"{found[23].total_flowtime:,} min", "3.5 s"]
    assert (newest[3][:6], oldest[3][:6]) == ("seed 2", "seed 1")
    assert (page.above.gantt.schedule, page.below.gantt.schedule) == (found[23], found[8])


def test_clicking_a_point_or_its_step_shows_that_moment_and_arrows_move_on(page, found, window, qtbot):
    shown = window.document.result
    click(page.plot.viewport(), page.plot.place_of(1, 1).toPoint())
    assert (page.above.gantt.schedule, page.below.gantt.schedule) == (found[4], found[23])
    assert "After 1.00 s" in page.above.figures.text()
    qtbot.keyClick(page.plot, Qt.Key_Left)
    assert page.above.gantt.schedule == found[0]
    step = page.plot.place_of(0, 2).toPoint()
    step.setX(round(page.plot.place_of(0, 3).x()) - 12)
    click(page.plot.viewport(), step)
    assert page.above.gantt.schedule == found[16]
    assert window.document.result is shown
    click(page.above.restore_button)
    assert window.document.result == Result(found[16], lower_bound=1)


def test_an_unticked_run_leaves_the_plot(page, found, qtbot):
    box = page.list.visualRect(page.table.index(0, 0))
    click(page.list.viewport(), QPoint(box.left() + 9, box.center().y()))
    click(page.plot.viewport(), page.plot.place_of(0, 0).toPoint())
    assert page.above.gantt.schedule == found[0]
    click_cell(page.list, 1, 0)
    qtbot.keyClick(page.list, Qt.Key_Space)
    assert "Tick a run" in page.plot.message


def test_only_the_latest_runs_stay_ticked(page, window, found):
    for _ in range(6):
        play_run(window.document, found[:1])
    assert {record.number for record in page.table.unticked} == {1, 2}


def test_both_charts_keep_one_time_axis_across_different_instances(page, window, qtbot):
    other = edits.rename(edits.set_time(window.document.instance, 0, 0, 900.5), "factory", 0, "Far North")
    window.document.edit(edits.rename(other, "machine", 0, "Turning mill"), "Edit")
    play_run(window.document, candidates(window.document.instance)[:2])
    qtbot.waitUntil(lambda: axis(page.above) == pytest.approx(axis(page.below), abs=2))
    before = axis(page.above)
    for pane, key in ((page.below, Qt.Key_Plus), (page.above, Qt.Key_Plus), (page.above, Qt.Key_Right)):
        qtbot.keyClick(pane.gantt.canvas, key)
        qtbot.waitUntil(lambda: axis(page.above) == pytest.approx(axis(page.below), abs=2))
        assert axis(page.above) != pytest.approx(before, abs=2)
    qtbot.keyClick(page.below.gantt.canvas, Qt.Key_Home)
    assert not page.above.gantt.canvas.box.zoomed


def test_a_product_clicked_in_one_chart_is_brought_out_in_both(page, window):
    canvas = page.below.gantt.canvas
    click(canvas.viewport(), canvas.page.rect_of(Assembly(20), canvas.box.region).center().toPoint())
    assert window.selection.product == 20
    assert page.above.focus.path is not None


def test_restoring_after_an_edit_brings_the_instance_back_in_one_undo_step(page, window, found, qtbot):
    document = window.document
    original = document.instance
    document.edit(edits.remove_products(original, [0]), "Remove")
    edited, latest = document.instance, play_run(document, candidates(document.instance)[:2])
    click_cell(page.list, 2, 1)
    assert "instance has changed" in page.above.figures.text()
    click(page.above.restore_button)
    assert (document.instance, document.schedule) == (original, found[8])
    assert document.result.run.seed == 1
    assert window.schedule_page.isVisible()
    qtbot.keyClick(window, Qt.Key_Z, Qt.ControlModifier)
    assert (document.instance, document.result) == (edited, latest)
    window.command("redo").trigger()
    assert (document.instance, document.schedule) == (original, found[8])


def test_restoring_says_when_it_changes_the_frozen_work(page, window):
    window.freezing.freeze(3)
    click(page.below.restore_button)
    assert window.document.result.frozen == 0
    assert "changes the frozen work" in window.statusBar().currentMessage()
    window.pages.setCurrentWidget(page)
    click(page.above.restore_button)
    assert window.statusBar().currentMessage() == "Restored Run 2."


def test_restoring_keeps_new_names_and_ends_a_run(page, window, found):
    document = window.document
    document.edit(edits.rename(document.instance, "job", 0, "Renamed"), "Rename")
    play_run(document, found[:2], end=False)
    click(page.below.restore_button)
    assert not document.running
    assert document.schedule.solution == found[23].solution
    assert document.schedule.instance.job_names[0] == "Renamed"
    assert page.log.records[0].value == found[1].total_flowtime


def test_an_edited_schedule_is_kept_on_request_and_delete_removes_it(page, window, found, qtbot):
    window.document.steer(found[5], "Move")
    window.command("keep_schedule").trigger()
    assert [row[0] for row in cells(page.table)] == ["Plan 3", "Run 2", "Run 1"]
    assert page.above.gantt.schedule == found[5]
    instance = window.document.instance
    for left in (2, 1, 0):
        click_cell(page.list, 0, 1)
        qtbot.keyClick(page.list, Qt.Key_Delete)
        assert page.table.rowCount() == left
    assert window.document.instance is instance


def test_another_document_starts_afresh_and_the_list_is_bounded(page, window, found, monkeypatch):
    window.document.load(Result(found[0], Objective.MAKESPAN))
    assert [record.value for record in page.log.records] == [found[0].makespan]
    open_page(window, page)
    monkeypatch.setattr(run_log, "MOST_RUNS", 2)
    for _ in range(3):
        play_run(window.document, found[:1])
    assert [row[0] for row in cells(page.table)] == ["Run 4", "Run 3"]


def test_the_panel_below_makes_room_and_comes_back(page, window):
    window.details.open(1)
    open_page(window, window.compare)
    assert not window.details.isVisible()
    open_page(window, window.what_if)
    open_page(window, window.schedule_page)
    assert window.details.isVisible()
    assert window.minimumSizeHint().height() <= 680
