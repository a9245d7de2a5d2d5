import importlib.util
import multiprocessing
import subprocess
import sys
from pathlib import Path

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QFileDialog

from core.formats.saving import save_instance
from core.lab.campaign import contenders
from core.lab.store import load_folder
from core.model.generate import random_instance
from gui.widgets import dialogs
from tests.core.lab.made_up import case, folder, named
from tests.paths import SAMPLES

pytest.importorskip("scipy")

PATIENCE = 120_000


@pytest.fixture
def lab(window, user, monkeypatch):
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(user.paths.pop(0)))
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_, **__: (str(user.paths.pop(0)), ""))
    monkeypatch.setattr(QFileDialog, "getOpenFileNames", lambda *_: (list(map(str, user.paths.pop(0))), ""))
    window.command("lab").trigger()
    return window.lab.window


@pytest.fixture
def press(qtbot, user):
    def press(button, path=None):
        user.paths += [path] if path else []
        assert button.isVisible()
        assert button.isEnabled()
        qtbot.mouseClick(button, Qt.MouseButton.LeftButton)

    return press


@pytest.fixture
def settle(lab, qtbot):
    return lambda: qtbot.waitUntil(lambda: lab.settled, timeout=PATIENCE)


@pytest.fixture
def small(lab, press, tmp_path):
    """The form, filled in for two instances and two settings."""
    files = [tmp_path / f"shop{machines}.json" for machines in (4, 5)]
    for machines, file in zip((4, 5), files, strict=True):
        save_instance(random_instance(40, machines, 2, 12, seed=1), file)
    choose_study(lab, "calibration")
    lab.form.grid.setText("d = 2, 4")
    lab.form.source.setCurrentIndex(1)
    press(lab.form.files_button, files)
    lab.form.runs.setValue(2)
    lab.form.budget.setValue(0.2)
    lab.form.workers.setValue(1)
    return lab.form


def choose_study(lab, name):
    study = lab.form.study
    study.setCurrentIndex(study.findData(name))
    study.activated.emit(study.currentIndex())


def read(lab, title):
    lab.report.tabs.setCurrentIndex([section.title for section in lab.report.sections].index(title))
    return lab.report.text.toPlainText()


def test_plants_run_under_tardiness_and_the_form_says_what_is_amiss(lab, small, press, settle, tmp_path):
    def tick(*names):
        for item in map(small.algorithms.item, range(small.algorithms.count())):
            ticked = item.data(Qt.ItemDataRole.UserRole) in names
            item.setCheckState(Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked)

    small.grid.clear()
    tick("iig-plus")
    small.objective.setCurrentIndex(small.objective.findData("tardiness"))
    assert "Without due dates" in lab.estimate.text()
    press(small.files_button, [SAMPLES / "instance-v2.json"])
    assert "Without due dates" not in lab.estimate.text()
    tick("hbbo")
    assert "does not support" in lab.estimate.text()
    assert not lab.start_button.isEnabled()
    tick("iig-plus")
    press(lab.start_button, tmp_path / "study")
    settle()
    assert [record.error for record in load_folder(tmp_path / "study").records] == [None, None]
    assert "Total tardiness" in read(lab, "Summary")


def test_the_window_starts_without_the_lab():
    script = "import sys, gui.main_window; assert not {'core.lab', 'gui.lab.window'} & set(sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], cwd=Path(__file__).parents[3]).returncode == 0


def test_a_preset_fills_the_form_until_it_is_changed(lab):
    choose_study(lab, "calibration")
    lab.form.workers.setValue(1)
    assert lab.estimate.text() == "Runs: 28,800, taking about 120.0 h."
    assert lab.form.study.currentData() == "calibration"
    lab.form.grid.setText("d=3")
    assert lab.form.study.currentIndex() == -1


@pytest.mark.parametrize(
    ("grid", "said"),
    [("3,5", "as in d=3,5"), ("d=", "as in"), ("d=1 d=2", "once"), ("d=2.5", "whole number"), ("q=1", '"q"')],
)
def test_a_bad_grid_is_explained_and_cannot_start(lab, grid, said):
    choose_study(lab, "calibration")
    lab.form.grid.setText(grid)
    assert said in lab.estimate.text()
    assert not lab.start_button.isEnabled()


def test_an_algorithm_that_cannot_take_the_instances_is_named_and_cannot_start(lab, small, press, tmp_path):
    save_instance(random_instance(500, 20, 8, 50, seed=1), tmp_path / "huge.json")
    press(small.files_button, [tmp_path / "huge.json"])
    assert lab.start_button.isEnabled()
    (item,) = lab.form.algorithms.findItems("MILP", Qt.MatchFlag.MatchStartsWith)
    item.setCheckState(Qt.CheckState.Checked)
    assert "Algorithm MILP (as published) on instance huge: the instance is too large" in lab.estimate.text()
    assert not lab.start_button.isEnabled()


def test_a_campaign_runs_and_its_report_is_shown_and_saved(
    lab, small, press, settle, user, tmp_path, monkeypatch
):
    press(lab.start_button, tmp_path / "out")
    settle()
    assert (lab.status.text(), user.errors) == ("8 of 8 runs", [])
    assert load_folder(tmp_path / "out").complete
    assert "IIG (as published) d=4" in read(lab, "ARD by Group")
    assert "Too few instances" in read(lab, "Tests")
    assert "ANOVA over 2 instances" in read(lab, "Parameters of IIG (as published)")
    opened = []
    monkeypatch.setattr(QDesktopServices, "openUrl", lambda url: not opened.append(Path(url.toLocalFile())))
    press(lab.save_button)
    assert "iig d=4" in opened[0].read_text("utf-8")

    small.runs.setValue(3)
    press(lab.start_button, tmp_path / "out")
    settle()
    assert "holds another campaign" in user.errors[0]
    assert lab.status.text() == "8 of 8 runs"


def test_the_report_fills_and_a_stopped_campaign_resumes(lab, small, press, settle, qtbot, tmp_path):
    small.runs.setValue(5000)
    press(lab.start_button, tmp_path / "out")
    qtbot.waitUntil(lambda: len(lab.report.sections) > 2, timeout=PATIENCE)
    assert lab.running
    assert "Unfinished" in read(lab, "Summary")
    press(lab.run_button)
    settle()
    before = load_folder(tmp_path / "out").records
    assert lab.folder.records == before
    assert lab.run_button.text() == "R&esume"
    press(lab.run_button)
    qtbot.waitUntil(lambda: len(lab.folder.records) > len(before), timeout=PATIENCE)
    lab.close()
    settle()
    assert lab.folder.records[: len(before)] == before
    assert len((tmp_path / "out" / "runs.jsonl").read_text().splitlines()) == len(lab.folder.records)


def test_quitting_during_a_campaign_leaves_nothing_running(window, lab, small, press, qtbot, user, tmp_path):
    small.budget.setValue(5000)
    press(lab.start_button, tmp_path / "out")
    qtbot.waitUntil(lambda: bool(multiprocessing.active_children()) and bool(lab.folder), timeout=PATIENCE)
    user.answers.append(dialogs.Answer.DISCARD)
    assert window.close()
    assert not lab.isVisible()
    assert not multiprocessing.active_children()
    assert not load_folder(tmp_path / "out").complete


def test_an_opened_campaign_keeps_users_text_as_text(lab, press, settle, tmp_path):
    labels = named("<i>a</i>", "b&amp;")
    cases = [case("x"), case("y", machines=10)]
    folder(tmp_path / "old", cases, labels, 2, lambda *trial: "<img src=x>" if trial[2] == 2 else 9)
    press(lab.open_button, tmp_path / "old")
    settle()
    assert (lab.status.text(), lab.run_button.text()) == ("8 of 8 runs, 4 failed", "R&etry Failed Runs")
    assert all(text in read(lab, "Runs") for text in ("<i>a</i>", "b&amp;", "<img src=x>"))
    read(lab, "Interactions")
    (picture,) = lab.report.pictures
    row = [picture.pixelColor(x, y).name() for x in range(0, picture.width(), 5) for y in range(220, 240)]
    assert "#3a76c2" in row


def test_what_cannot_be_used_is_explained(lab, press, settle, user, tmp_path, monkeypatch):
    press(lab.open_button, tmp_path)
    assert "not a campaign's folder" in user.errors.pop()
    lab.form.source.setCurrentIndex(1)
    press(lab.form.files_button, [tmp_path / "gone.json"])
    assert "gone.json" in user.errors.pop()
    assert not lab.start_button.isEnabled()

    folder(tmp_path / "old", [case("x")], contenders("iig"), 1, lambda *_: None)
    find = importlib.util.find_spec
    monkeypatch.setattr(
        importlib.util, "find_spec", lambda name, *more: None if name == "scipy" else find(name, *more)
    )
    press(lab.open_button, tmp_path / "old")
    settle()
    assert "pip install scipy" in lab.report.text.toPlainText()
    press(lab.run_button)
    settle()
    assert "1.json" in user.errors.pop()


def test_what_reading_a_file_assumed_is_said(lab, press, user, tmp_path):
    table = tmp_path / "parts.csv"
    table.write_text("Job,Product,Assembly,Factories,Saw\nA,P,2,1,12.34567\n")
    lab.form.source.setCurrentIndex(1)
    press(lab.form.files_button, [table])
    assert "parts.csv: " in user.notices[0]
    assert "round" in user.notices[0].lower()


def test_it_opens_on_two_minutes_with_iig_plus_and_offers_the_open_instance(lab, window):
    campaign = lab.form.request().campaign
    assert [contender.algorithm for contender in campaign.contenders] == ["iig-plus", "iig"]
    assert lab.estimate.text().endswith("taking about 2 min.")
    window.files.open_example()
    lab.form.source.setCurrentText("The open instance")
    request = lab.form.request()
    assert (request.instances(), request.campaign.objective) == ([window.document.instance], "tardiness")


def test_the_report_calls_algorithms_by_their_labels(lab, press, settle, tmp_path):
    lab.form.source.setCurrentText("The open instance")
    lab.form.runs.setValue(1)
    lab.form.budget.setValue(0.1)
    press(lab.start_button, tmp_path / "new name")
    settle()
    summary = read(lab, "Summary")
    assert "IIG+" in summary
    assert "iig-plus" not in summary
