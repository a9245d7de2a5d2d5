"""The real application, in a process of its own, is killed. This process's window is the next start."""

import os
import signal
import subprocess
import sys

import pytest

from core.formats.loading import load
from core.formats.saving import save_instance
from core.model.generate import random_instance
from gui.widgets.dialogs import Answer

# No bound comes near the optimum of a flow shop this size, so a run goes on.
SHOP = random_instance(60, 10, 3, 30, 1).replace(assembly_times=[1] * 30)

# It prints the state that has been autosaved, and carries on until it is killed.
APPLICATION = """
import signal, sys
from PySide6.QtCore import QSettings, Qt, QTimer
from PySide6.QtTest import QTest
from gui import app
from gui.widgets import dialogs
from gui.actions.running import RunActions

settings, path, task = sys.argv[1:]
if hasattr(signal, "SIGHUP"):
    signal.signal(signal.SIGHUP, signal.SIG_DFL)
QSettings.setDefaultFormat(QSettings.IniFormat)
QSettings.setPath(QSettings.IniFormat, QSettings.UserScope, settings)
dialogs.ask = lambda *_: dialogs.Answer.ACCEPT

def type_time(window, row, text):
    view = window.editor.jobs
    view.setCurrentIndex(view.table.index(row, 2))
    view.edit(view.currentIndex())
    field = view.indexWidget(view.currentIndex())
    QTest.keyClicks(field, text)
    return field

def act(runs):
    window = runs.parent()
    document = window.document
    def report():
        if task == "run" and document.result and document.running:
            print(document.result.value, flush=True)
            # The next autosave must not depend on the search's luck.
            document.status_changed.emit()
        elif task != "run" and document.unsaved:
            type_time(window, 1, "5")
            print(document.instance.times[0, 0], flush=True)
    window.autosave.written.connect(report)
    if task == "run":
        panel = window.parameters
        panel.algorithm_box.setCurrentIndex(panel.algorithm_box.findData("iig"))
        panel.boxes["threads"].setValue(1)
        panel.boxes["time_limit"].setValue(250)
        document.run_progressed.connect(lambda snapshot: print("found", snapshot.best.value, flush=True))
        window.command("run").trigger()
    elif task != "restore":
        QTest.keyClick(type_time(window, 0, task), Qt.Key_Return)

RunActions.prepare = act
QTimer.singleShot(250_000, app.create_application(), lambda: app.QApplication.exit(1))
app.run(path)
"""


@pytest.fixture
def plan(tmp_path):
    save_instance(SHOP, tmp_path / "plan.json")
    return tmp_path / "plan.json"


@pytest.fixture
def start(tmp_path, plan, pytestconfig):
    processes = []

    def start(task):
        command = [sys.executable, "-c", APPLICATION, tmp_path / "settings", plan, task]
        environment = os.environ | {"QT_QPA_PLATFORM": "offscreen"}
        processes.append(
            subprocess.Popen(
                command, cwd=pytestconfig.rootpath, env=environment, stdout=subprocess.PIPE, text=True
            )
        )
        return processes[-1]

    yield start
    for process in processes:
        kill(process)
        process.stdout.close()


def kill(process):
    process.kill()
    process.wait()


def test_edits_survive_two_crashes_and_stay_with_their_window(window, user, plan, start):
    first = start("777")
    assert first.stdout.readline() == "777.0\n"
    # The second would accept the first's work, if it were offered.
    second = start("888")
    assert second.stdout.readline() == "888.0\n"
    assert not window.autosave.offer()
    kill(first)
    third = start("restore")
    assert third.stdout.readline() == "777.0\n"
    kill(third)

    user.answers = [Answer.ACCEPT]
    window.begin(None)
    times = SHOP.times.copy()
    times[0, 0] = 777
    assert window.document.instance == SHOP.replace(times=times)
    assert (window.document.path, window.isWindowModified()) == (plan, True)
    assert load(plan) == SHOP
    assert not window.autosave.offer()

    kill(second)
    user.answers = [Answer.ACCEPT, Answer.DISCARD]
    window.command("recover").trigger()
    assert window.document.instance.times[0, 0] == 888


@pytest.mark.skipif(sys.platform == "win32", reason="there are no such signals")
@pytest.mark.parametrize("name", ["SIGHUP", "SIGTERM"])
def test_a_closed_terminal_or_a_shutdown_leaves_the_work_to_restore(window, user, start, name):
    process = start("777")
    assert process.stdout.readline() == "777.0\n"
    process.send_signal(getattr(signal, name))
    assert process.wait() == 0
    user.answers = [Answer.ACCEPT]
    window.begin(None)
    assert window.document.instance.times[:2, 0].tolist() == [777, 5]


def test_the_best_schedule_survives_a_crash_in_mid_run(window, user, start):
    process, found, at_autosaves = start("run"), [], []
    # What the window shows as one autosave ends is in the next.
    for line in process.stdout:
        if line.startswith("found"):
            found.append(int(line.split()[1]))
        else:
            at_autosaves.append(int(line))
        if len(at_autosaves) == 2:
            break
    assert process.poll() is None
    kill(process)
    found += [int(line.split()[-1]) for line in process.stdout if line.endswith("\n")]

    user.answers = [Answer.ACCEPT]
    window.begin(None)
    assert "Restore the changes to “plan.json”?" in user.questions[0]
    document = window.document
    assert document.result.value in found
    assert document.result.value <= at_autosaves[0]
    assert window.schedule_page.shown.instance == SHOP
    assert (document.unsaved, document.running) == (True, False)
