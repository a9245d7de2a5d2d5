from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QToolButton

from core.model.result import Result
from gui.charts.convergence.quality import quality_text
from gui.main_window import MainWindow


@pytest.fixture(params=["English", "Chinese"])
def any_language(request):
    if request.param == "Chinese":
        request.getfixturevalue("chinese")


def resize(window, qtbot, width, height):
    window.resize(width, height)
    window.reset_layout()
    qtbot.wait(1)


def click_tab(window, qtbot, index):
    tabs = window.details.tabs
    qtbot.mouseClick(tabs, Qt.LeftButton, pos=tabs.tabRect(index).center())


def below(window):
    return window.details.currentWidget() if window.details.isVisible() else None


@pytest.mark.parametrize("example", ["example", "classic_example"])
def test_every_page_fits_a_small_screen(any_language, window, qtbot, example):
    window.command(example).trigger()
    window.document.load(Result(window.schedule_page.shown, frozen=2))
    resize(window, qtbot, 1024, 600)
    window.parameters.more_action.trigger()
    window.command("results").trigger()
    for tabs in (window.pages, window.editor.tabs, window.editor.plant):
        for index in filter(tabs.isTabVisible, range(tabs.count())):
            tabs.setCurrentIndex(index)
            qtbot.wait(1)
            assert window.size().toTuple() == (1024, 600), tabs.tabText(index)
    assert window.toolbar.sizeHint().width() <= 1024
    for button in window.toolbar.findChildren(QToolButton):
        assert not button.isVisible() or button.width() >= button.sizeHint().width()


def test_the_chart_has_most_of_the_window(window, qtbot):
    resize(window, qtbot, 1366, 768)
    gantt = window.schedule_page.gantt
    assert gantt.width() * gantt.height() > 1366 * 768 / 2
    for hidden in (True, False):
        window.command("side_panels").trigger()
        qtbot.wait(1)
        assert (gantt.width() == 1366) == hidden != window.parameters.isVisible()


def test_the_tabs_open_and_fold_the_panel_from_any_page(window, qtbot):
    assert below(window) is None
    for index, view in ((0, window.convergence), (1, window.results), (1, None), (1, window.results)):
        click_tab(window, qtbot, index)
        assert below(window) is view
    window.pages.setCurrentWidget(window.shop_page)
    click_tab(window, qtbot, 1)
    assert below(window) is window.results
    assert window.details.tabs.tabText(1) == "Results"
    window.files.open_example()
    assert window.details.tabs.tabText(1) == "Orders"


def test_a_run_shows_its_convergence_and_puts_back_what_was_there(window, qtbot):
    for view in (None, window.results):
        window.document.begin_run("Run")
        assert below(window) is window.convergence
        window.document.end_run(None)
        assert below(window) is view
        window.details.open(1)
    window.details.fold()
    window.document.begin_run("Run")
    click_tab(window, qtbot, 1)
    window.document.end_run(None)
    assert below(window) is window.results


def test_the_open_view_and_the_unfolded_settings_are_remembered(window):
    window.command("results").trigger()
    window.parameters.more_action.trigger()
    window.close()
    again = MainWindow()
    again.show()
    assert below(again) is again.results
    assert again.parameters.boxes["seed"].isVisible()
    again.close()
    again.deleteLater()


def test_folded_settings_that_depart_from_the_defaults_are_named(window):
    panel = window.parameters
    assert [name for name, box in panel.boxes.items() if box.isVisible()] == ["time_limit"]
    assert not panel.hint.text()
    panel.more_action.trigger()
    panel.boxes["seed"].setValue(7)
    panel.limit_checks["iterations"].click()
    panel.more_action.trigger()
    assert "Iterations 1000" in panel.hint.toolTip()
    assert "Seed 7" in panel.hint.toolTip()


def test_a_wrong_entry_is_not_folded_away(window, qtbot):
    panel, seed = window.parameters, window.parameters.boxes["seed"]
    panel.more_action.trigger()
    seed.setFocus()
    qtbot.keyClicks(seed, "x")
    panel.more_action.trigger()
    assert seed.isVisible()
    assert panel.more_action.isChecked()
    qtbot.keyClick(seed, Qt.Key_Escape)


def test_one_quality_figure_shows_at_a_time(window):
    result = Result(window.schedule_page.shown, frozen=2)
    result = replace(result, lower_bound=result.value // 2, frozen_bound=result.value - 1)
    window.document.load(result)
    figure = "most 0.01% above the best that keeps the frozen work"
    assert window.details.quality.isVisible()
    assert figure in window.details.quality.text()
    window.command("convergence").trigger()
    assert not window.details.quality.isVisible()
    assert figure in window.convergence.chart.figures.accessibleName()
    assert "%" not in window.run_status.label.text()
    assert quality_text(replace(result, frozen_bound=result.value)) == "the best that keeps the frozen work"


def test_a_narrow_window_shows_the_orders_slack(window, qtbot):
    window.files.open_example()
    window.document.load(Result(window.schedule_page.shown))
    resize(window, qtbot, 1024, 600)
    window.command("results").trigger()
    qtbot.wait(1)
    view, slack = window.results.product_view, window.results.products.sorting[0]
    assert view.columnViewportPosition(slack) + view.columnWidth(slack) <= view.viewport().width()
