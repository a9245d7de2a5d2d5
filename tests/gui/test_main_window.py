import os
import subprocess
import sys

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDockWidget

from core.model.result import Result
from gui.main_window import MainWindow

LAUNCH = """
import sys
from PySide6.QtCore import QSettings, QTimer
from gui import app
from gui.actions.running import RunActions
QSettings.setDefaultFormat(QSettings.IniFormat)
QSettings.setPath(QSettings.IniFormat, QSettings.UserScope, sys.argv[1])
def edit_and_leave(runs):
    runs.parent().editor.fields.factory_count.stepUp()
    runs.parent().history.undo()
    app.QApplication.closeAllWindows()
RunActions.prepare = edit_and_leave
assert app.run(None) == 0
assert "numba" not in sys.modules
"""


def test_it_opens_on_the_example_with_a_chart_and_nothing_to_save(window):
    assert "Gearbox" in window.windowTitle()
    assert window.schedule_page.shown.instance is window.document.instance
    assert window.command("run").isEnabled()
    assert not window.isWindowModified()


def test_the_application_starts_and_ends_cleanly_without_loading_numba(tmp_path, pytestconfig):
    environment = os.environ | {"QT_QPA_PLATFORM": "offscreen"}
    command = [sys.executable, "-c", LAUNCH, tmp_path]
    done = subprocess.run(
        command, cwd=pytestconfig.rootpath, env=environment, check=True, capture_output=True
    )
    assert b"Error" not in done.stderr


@pytest.mark.skipif(sys.platform != "linux", reason="other systems show a box of their own")
def test_a_display_that_qt_cannot_open_gives_a_message_and_no_abort(pytestconfig):
    environment = os.environ | {"QT_QPA_PLATFORM": "absent", "LC_ALL": "xx_XX.UTF-8"}
    command = [sys.executable, "main.py"]
    done = subprocess.run(command, cwd=pytestconfig.rootpath, env=environment, capture_output=True, text=True)
    assert done.returncode == 2
    assert '"absent"' in done.stderr
    assert "dapfsp solve" in done.stderr


def test_theme_and_layout_are_remembered(window):
    window.command("theme_dark").trigger()
    assert window.schedule_page.gantt.palette().base().color().lightness() < 80
    window.findChild(QDockWidget, "solver").toggleViewAction().trigger()
    window.close()
    again = MainWindow()
    again.show()
    assert again.command("theme_dark").isChecked()
    assert not again.parameters.isVisible()
    again.command("reset_layout").trigger()
    assert again.parameters.isVisible()
    again.command("theme_light").trigger()
    assert again.schedule_page.gantt.palette().base().color().lightness() > 200
    again.close()
    again.deleteLater()


def test_only_the_schedule_page_has_the_panel_below_it(window):
    window.command("convergence").trigger()
    for page in (window.shop_page, window.compare, window.schedule_page, window.what_if):
        window.pages.setCurrentWidget(page)
        assert window.details.isVisible() == (page is window.schedule_page)


def test_a_run_brings_the_whole_chart_into_view_unless_runs_are_being_compared(window):
    for page, shown in ((window.shop_page, window.schedule_page), (window.compare, window.compare)):
        window.pages.setCurrentWidget(page)
        window.selection.select_job(3)
        window.document.begin_run("Run")
        window.document.end_run(None)
        assert (window.pages.currentWidget(), window.selection.product) == (shown, None)


def test_escape_shows_all_products_wherever_the_focus_is(window, qtbot):
    window.details.tabs.setCurrentIndex(1)
    for widget in (window.results.product_view, window.parameters.boxes["seed"], window.pages.tabBar()):
        window.selection.select_product(2)
        assert window.schedule_page.way_back.isVisible()
        qtbot.keyClick(widget, Qt.Key_Escape)
        assert window.selection.product is None
        assert not window.schedule_page.way_back.isVisible()


def test_a_new_time_unit_reaches_the_convergence_chart(window):
    document, axis = window.document, window.convergence.chart.plot.getAxis("left")
    document.load(Result(window.schedule_page.shown))
    document.edit(document.instance.replace(time_unit="h"), "Unit")
    assert axis.time_unit == "h"
    window.history.undo()
    assert axis.time_unit == document.instance.time_unit == "min"


def test_compare_shows_frozen_work(window):
    window.document.load(Result(window.schedule_page.shown, frozen=4))
    window.pages.setCurrentWidget(window.compare)
    assert window.compare.above.gantt.canvas.page.geometry.frozen == 4
    assert "4 frozen" in window.compare.above.figures.text()
