import pytest
from PySide6.QtCore import Qt

from core.compare import factory_count
from core.editing import edits
from core.model.generate import random_instance
from gui.compare.factory_study import StudyWorker
from tests.gui.compare.acting import cells, click, click_cell, open_page

# The first search may have to compile.
LONG = 200_000


@pytest.fixture
def page(window):
    window.parameters.boxes["threads"].setValue(1)
    open_page(window, window.what_if)
    return window.what_if.counts


@pytest.fixture
def solved(page, qtbot):
    for box, text in ((page.fewest, "4"), (page.most, "2"), (page.seconds, "0.05")):
        box.setFocus()
        box.selectAll()
        qtbot.keyClicks(box, text)
    click(page.solve_button)
    qtbot.waitUntil(lambda: not page.solving, timeout=LONG)
    return page


@pytest.fixture
def solving(window, page):
    """A study that goes on: no bound comes near the optimum of a flow shop this size."""
    window.document.load(random_instance(60, 10, 5, 30, 1).replace(assembly_times=[1] * 30))
    open_page(window, window.what_if)
    page.seconds.setValue(1000)
    click(page.solve_button)
    assert "Solving 1 of 6" in page.status.text()
    return page


def test_a_count_is_picked_on_the_plot_adopted_and_undone(solved, window, qtbot):
    document = window.document
    assert [row[0] for row in cells(solved.table)] == ["2", "3 (now)", "4"]
    assert document.result is None
    assert not solved.adopt_button.isEnabled()
    document.edit(edits.rename(document.instance, "factory", 0, "Renamed"), "Rename")
    before = document.instance
    click(solved.plot.viewport(), solved.plot.place_of(0, 2).toPoint())
    click(solved.adopt_button)
    assert document.instance == before.replace(factories=4)
    assert f"{document.result.value:,}" == cells(solved.table)[2][1]
    assert document.schedule.instance is document.instance
    qtbot.keyClick(window, Qt.Key_Z, Qt.ControlModifier)
    assert (document.instance, document.result) == (before, None)


def test_results_for_other_times_cannot_be_adopted(solved, window):
    click_cell(solved.list, 0, 1)
    window.document.edit(edits.set_time(window.document.instance, 0, 0, 500), "Edit")
    assert "Out of date" in solved.status.text()
    assert not solved.adopt_button.isEnabled()
    window.history.undo()
    assert solved.adopt_button.isEnabled()


@pytest.mark.parametrize("way", ["stop", "load"])
def test_stopping_or_another_document_ends_the_thread(solving, window, qtbot, way):
    if way == "stop":
        click(solving.solve_button)
    else:
        window.document.load(edits.blank_instance())
    qtbot.waitUntil(lambda: not solving.findChildren(StudyWorker), timeout=LONG)
    assert not solving.solving
    assert not solving.table.records


def test_closing_waits_for_the_thread(solving, window):
    (worker,) = solving.findChildren(StudyWorker)
    assert window.close()
    assert worker.isFinished()


def test_a_failure_is_shown(page, qtbot, user, monkeypatch):
    def fail(*_, **__):
        raise RuntimeError("out of luck")

    monkeypatch.setattr(factory_count, "solve", fail)
    click(page.solve_button)
    qtbot.waitUntil(lambda: bool(user.errors))
    assert "out of luck" in user.errors[0]
    assert page.solve_button.text() == "Solve"


def test_a_plant_ranks_changes_and_applies_one_as_an_undo_step(window, qtbot):
    document, page = window.document, window.what_if.helps
    window.files.open_example()
    window.replanning.set_now(document.instance.start.replace(hour=9))
    before = document.result
    open_page(window, window.what_if)
    assert page.isVisible()
    assert not page.other_button.isVisible()
    page.seconds.setValue(0.05)
    click(page.solve_button)
    qtbot.waitUntil(lambda: not page.solving, timeout=LONG)
    changes = [row[0] for row in cells(page.table)]
    assert {"Another assembly station", "Work on Saturdays", "No change, only more search"} <= set(changes)
    assert page.status.text().startswith("Noise: 3 searches")
    assert document.result is before
    click_cell(page.list, changes.index("Another assembly station"), 0)
    click(page.adopt_button)
    assert document.instance.stations == before.schedule.instance.stations + 1
    assert document.schedule.past == before.schedule.past
    open_page(window, window.what_if)
    assert "Out of date" in page.status.text()
    window.history.undo()
    assert document.result == before
    assert page.adopt_button.isEnabled()


def test_a_classic_shop_asks_for_other_changes(page, window):
    assert page.isVisible()
    click(page.other_button)
    assert window.what_if.helps.isVisible()
    click(window.what_if.helps.other_button)
    assert page.isVisible()
