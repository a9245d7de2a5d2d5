import json
import subprocess
import sys
from dataclasses import replace

import pytest
from PySide6.QtCore import QSettings, Qt

from core.editing import edits
from core.model.errors import InputError
from core.model.generate import random_instance
from core.solvers.catalog import ALGORITHMS
from core.solvers.settings import Settings
from gui.panels.parameters import ParameterPanel
from gui.panels.remembered import window_threads
from gui.threads import worker
from gui.widgets.dialogs import Answer

# The first run may have to compile.
LONG = 200_000


def choose(panel, algorithm):
    panel.algorithm_box.setCurrentIndex(panel.algorithm_box.findData(algorithm))


@pytest.fixture
def window(window):
    """With settings that depend neither on the default algorithm nor on the machine."""
    choose(window.parameters, "iig")
    window.parameters.boxes["threads"].setValue(1)
    return window


@pytest.fixture
def running(window, qtbot):
    """A run that goes on: no bound comes near the optimum of a flow shop this size."""
    shop = random_instance(60, 10, 3, 30, 1)
    window.document.load(shop.replace(assembly_times=[1] * shop.products))
    window.parameters.boxes["time_limit"].setValue(1000)
    with qtbot.waitSignal(window.document.run_progressed, timeout=LONG):
        window.command("run").trigger()
    return window


def stop(window, qtbot):
    with qtbot.waitSignal(window.document.run_ended, timeout=LONG):
        window.command("stop").trigger()


def test_open_run_save_and_the_independent_checker_accepts(window, qtbot, user, shared, tmp_path):
    source, saved = shared / "benchmarks/industrial/engine_block_20.txt", tmp_path / "plan.json"
    user.paths += [source, saved]
    qtbot.keyClick(window, Qt.Key_O, Qt.ControlModifier)
    window.parameters.limit_checks["time_limit"].click()
    window.parameters.limit_checks["iterations"].click()
    window.parameters.boxes["iterations"].setValue(5000)
    with qtbot.waitSignal(window.document.run_ended, timeout=LONG):
        qtbot.mouseClick(window.toolbar.widgetForAction(window.command("run")), Qt.LeftButton)
    assert window.schedule_page.shown is window.document.schedule
    qtbot.keyClick(window, Qt.Key_S, Qt.ControlModifier)
    subprocess.run([sys.executable, shared / "tools/check_schedule.py", source, saved], check=True)
    assert json.loads(saved.read_text())["total_flowtime"] <= 1140
    assert not window.isWindowModified()


def test_pause_resume_and_stop(running, qtbot):
    label = running.run_status.label
    qtbot.waitUntil(lambda: "Searching" in label.text(), timeout=LONG)
    running.command("pause").trigger()
    qtbot.waitUntil(lambda: "Paused" in label.text(), timeout=LONG)
    running.command("pause").trigger()
    qtbot.waitUntil(lambda: "Searching" in label.text(), timeout=LONG)
    stop(running, qtbot)
    assert "Stopped" in label.text()
    assert running.document.unsaved
    assert running.command("run").isEnabled()


def test_a_new_name_leaves_the_run_going_and_another_edit_ends_it(running, qtbot):
    document = running.document
    document.edit(edits.rename(document.instance, "job", 0, "Shaft"), "name")
    with qtbot.waitSignal(document.run_progressed, timeout=LONG):
        pass
    best = document.result
    assert best.schedule.instance.job_names[0] == "Shaft"
    running.editor.fields.factory_count.stepUp()
    assert "Your edit stopped the run" in running.run_status.label.text()
    qtbot.waitUntil(lambda: not running.findChildren(worker.SolveWorker), timeout=LONG)
    assert document.schedule.solution.factories == (*best.schedule.solution.factories, ())
    running.command("undo").trigger()
    assert (document.schedule, document.result.run.ending) == (best.schedule, "stopped")


def test_undo_during_the_first_run_takes_back_the_run_and_no_entry(running, qtbot):
    document, instance = running.document, running.document.instance
    qtbot.keyClick(running, Qt.Key_Z, Qt.ControlModifier)
    qtbot.waitUntil(lambda: not running.findChildren(worker.SolveWorker), timeout=LONG)
    assert (document.content, document.running, running.isWindowModified()) == (instance, False, False)
    running.command("redo").trigger()
    assert document.result.run.ending == "stopped"


def test_another_document_ends_the_run_and_gets_none_of_its_results(running, qtbot, user):
    user.answers.append(Answer.DISCARD)
    running.command("new").trigger()
    qtbot.waitUntil(lambda: not running.findChildren(worker.SolveWorker), timeout=LONG)
    assert running.document.result is None
    assert running.command("run").isEnabled()


def test_closing_during_a_run_can_save_the_best_so_far(running, user, tmp_path):
    running.runs.prepare()
    user.answers.append(Answer.ACCEPT)
    user.paths.append(tmp_path / "plan.json")
    assert running.close()
    assert (tmp_path / "plan.json").exists()
    assert not any(thread.isRunning() for thread in running.findChildren(worker.Worker))


def test_a_solver_error_becomes_a_message(window, qtbot, user, monkeypatch):
    def fail(*_, **__):
        raise MemoryError

    monkeypatch.setattr(worker, "solve", fail)
    window.command("run").trigger()
    qtbot.waitUntil(lambda: bool(user.errors))
    assert "MemoryError" in user.errors[0]
    assert window.command("run").isEnabled()


def test_the_panel_gives_settings_and_resets(window):
    panel = window.parameters
    panel.boxes["seed"].setValue(2**32 - 1)
    panel.own_boxes["d"].setValue(9)
    panel.limit_checks["patience"].click()
    assert panel.settings() == Settings(
        algorithm="iig", time_limit=10, patience=5, seed=2**32 - 1, parameters={"d": 9}
    )
    panel.reset_action.trigger()
    assert panel.settings() == Settings(algorithm="iig", time_limit=10, threads=window_threads().default)


def test_an_algorithm_that_cannot_run_says_so_calmly(window, user, monkeypatch):
    def refuse(_):
        raise InputError("it is too large")

    monkeypatch.setitem(ALGORITHMS, "iig", replace(ALGORITHMS["iig"], check=refuse))
    window.runs.prepare()
    window.command("run").trigger()
    assert user.notices == ["IIG (as published) cannot run. It is too large."]
    assert not user.errors
    assert not window.findChildren(worker.Worker)


def test_settings_are_remembered_for_each_algorithm(window, qtbot):
    panel = window.parameters
    panel.own_boxes["d"].setValue(9)
    panel.boxes["time_limit"].setValue(2.5)
    panel.limit_checks["time_limit"].click()
    panel.limit_checks["iterations"].click()
    panel.objective_box.setCurrentIndex(1)
    choose(panel, "milp")
    window.close()
    qtbot.addWidget(again := ParameterPanel(window.document))
    assert again.settings() == panel.settings()
    assert again.boxes["time_limit"].value() == 2.5
    choose(again, "iig")
    assert again.settings().parameters["d"] == 9


def test_unusable_remembered_settings_give_the_defaults(window, qtbot):
    for key, value in {"algorithm": "gone", "run/seed": "-4", "run/time_limit": "nan"}.items():
        QSettings().setValue(f"solver/{key}", value)
    qtbot.addWidget(panel := ParameterPanel(window.document))
    assert panel.settings() == Settings(time_limit=10, threads=window_threads().default)


@pytest.mark.parametrize(("cores", "threads"), [(1, 1), (2, 1), (4, 3), (64, 8)])
def test_the_default_threads_leave_a_core_free(monkeypatch, cores, threads):
    monkeypatch.setattr("os.sched_getaffinity", lambda _: range(cores), raising=False)
    assert window_threads().default == threads


def test_an_algorithm_chosen_during_a_compile_is_prepared_next(window, qtbot, monkeypatch):
    warmed = []
    monkeypatch.setattr(worker, "warm_up", lambda algorithm, *_: warmed.append(algorithm))
    with qtbot.waitSignal(window.runs.prepared, timeout=LONG):
        window.runs.prepare()
        choose(window.parameters, "ig")
    assert warmed[-1] == "ig"
