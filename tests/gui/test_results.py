import pytest
from PySide6.QtCore import QPoint, Qt

from core.editing import edits
from core.model.instance import Instance
from core.model.result import Result
from core.model.schedule import Schedule, Solution
from tests.gui.compare.acting import cells, click, click_cell


@pytest.fixture
def results(window):
    times, names = [[1, 6], [1, 1], [2, 3]], ["<b>Late", "Early"]
    instance = Instance(times, [0, 0, 1], [1, 4.5], 2, product_names=names, time_unit="min")
    window.document.load(Result(Schedule(instance, Solution([1, 0], [[2], [0, 1]]))))
    click(window.details.tabs, window.details.tabs.tabRect(1).center())
    return window.results


def test_times_utilisation_and_bottleneck(results):
    assert results.products.titles == ["Product", "Ready (min)", "Start (min)", "Finish (min)", "Wait (min)"]
    assert cells(results.products) == [
        ["Early", "5", "5", "9.5", "0"],
        ["<b>Late", "8", "9.5", "10.5", "1.5"],
    ]
    assert "&lt;b&gt;" in results.products.index(1, 0).data(Qt.ToolTipRole)
    assert cells(results.utilisation) == [
        ["F1", "19%", "29%"],
        ["F2", "19%", "67%"],
        ["Assembly", "52%", "52%"],
    ]
    assert "7 min of 10.5 min" in results.utilisation.index(1, 2).data(Qt.ToolTipRole)
    assert results.bottleneck_note.text() == "Bottleneck: M2 in F2, busy 67% of the time."


def test_the_table_sets_and_follows_the_selection_also_when_sorted(results, window, qtbot):
    view, selection = results.product_view, window.selection
    click_cell(view, 0, 1)
    assert selection.product == 1
    qtbot.keyClick(view, Qt.Key_Down)
    assert selection.product == 0
    selection.select_job(2)
    assert (view.selected_row, selection.job) == (0, 2)
    header = view.horizontalHeader()
    click(header.viewport(), QPoint(header.sectionViewportPosition(2) + 20, 8))
    assert (cells(results.products)[1][0], view.selected_row, selection.job) == ("Early", 1, 2)
    selection.clear()
    assert view.selected_row is None


def test_the_figures_follow_an_edit(results, window):
    window.document.edit(edits.remove_products(window.document.instance, [0]), "Remove")
    assert [row[0] for row in cells(results.products)] == list(window.document.instance.product_names)
    window.history.undo()
    assert len(cells(results.products)) == window.document.instance.products


def test_it_opens_at_the_selected_product(window, qtbot):
    schedule, view = window.schedule_page.shown, window.results.product_view
    window.document.load(Result(schedule))
    window.selection.select_product(schedule.solution.product_order[-1])
    window.details.tabs.setCurrentIndex(1)
    qtbot.waitUntil(lambda: view.viewport().rect().contains(view.visualRect(view.currentIndex()).center()))
    assert view.selected_row == schedule.instance.products - 1
