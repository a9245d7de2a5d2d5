"""One file holds all that the window shows, and Save destroys nothing without a word."""

import shutil

import pytest
from PySide6.QtCore import QEvent, QSettings, Qt

from core.editing import edits
from core.formats.loading import load
from core.formats.saving import save_instance, save_schedule
from core.model.generate import random_instance
from core.model.result import Result, Run
from core.model.schedule import Schedule, Solution
from core.solvers.rule_of_thumb import rule_of_thumb
from gui.main_window import MainWindow
from gui.widgets.dialogs import Answer
from tests.filled import FULL
from tests.paths import SAMPLES

SHOP = random_instance(6, 2, 2, 3, 1)
WORSE = rule_of_thumb(SHOP)
GOOD = Result(
    Schedule(SHOP, Solution(WORSE.solution.product_order[::-1], map(reversed, WORSE.solution.factories)))
)


@pytest.fixture
def plan(window, tmp_path):
    save_schedule(GOOD, path := tmp_path / "plan.json")
    window.files.open(path)
    return path


@pytest.fixture
def save(window, qtbot):
    return lambda: qtbot.keyClick(window, Qt.Key_S, Qt.ControlModifier)


def run_finding(window, schedule):
    window.document.begin_run("Run")
    window.document.end_run(Result(schedule, run=Run(algorithm="iig", seed=1, iterations=1, seconds=1.0)))


def test_a_corrected_time_is_saved_with_the_schedule_and_the_frozen_work(window, save, tmp_path):
    path = tmp_path / "plan.json"
    shutil.copy(SAMPLES / "schedule-v1-frozen.json", path)
    window.files.open(path)
    solution = window.document.schedule.solution
    window.document.edit(edited := edits.set_time(window.document.instance, 0, 0, 99), "Time")
    save()
    assert load(path) == Result(Schedule(edited, solution), frozen=1)
    assert not window.isWindowModified()


def test_a_name_is_asked_for_once(window, user, save, tmp_path):
    window.document.load(SHOP)
    user.paths.append(path := tmp_path / "mine.json")
    for step in (
        lambda: None,
        lambda: run_finding(window, GOOD.schedule),
        lambda: window.document.steer(WORSE, ""),
    ):
        step()
        save()
        assert load(path) == window.document.content
    assert (len(user.suggested), user.questions) == (1, [])


def test_save_asks_before_a_run_replaces_a_better_schedule(window, user, save, plan):
    run_finding(window, WORSE)
    user.answers += [Answer.CANCEL, Answer.DISCARD]
    save()
    assert f"better schedule. Its value is {GOOD.value:,}" in user.questions[0]
    assert (load(plan), window.isWindowModified()) == (GOOD, True)
    save()
    assert load(plan).schedule == WORSE


def test_save_asks_before_it_drops_the_files_schedule(window, user, save, tmp_path):
    window.document.load(SHOP)
    run_finding(window, WORSE)
    user.paths += [path := tmp_path / "plan.json", other := tmp_path / "other.json"]
    save()
    window.command("undo").trigger()
    user.answers.append(Answer.ACCEPT)
    save()
    assert (load(path).schedule, load(other)) == (WORSE, SHOP)


def test_save_asks_before_it_replaces_what_another_program_wrote(window, user, save, plan):
    window.document.steer(WORSE, "Move")
    save_instance(other := random_instance(3, 1, 1, 1, 1), plan)
    user.answers.append(Answer.CANCEL)
    save()
    assert "has changed since" in user.questions[0]
    assert load(plan) == other


def test_a_file_that_was_deleted_is_written_again(save, plan):
    plan.unlink()
    save()
    assert load(plan) == GOOD


def test_the_instance_alone_is_a_copy(window, user, plan):
    window.document.steer(WORSE, "Move")
    user.paths.append(path := plan.with_name("shop.json"))
    window.command("save_instance").trigger()
    assert (load(path), window.document.path, window.isWindowModified()) == (SHOP, plan, True)


def test_the_instance_alone_in_place_of_the_open_file_leaves_the_unsaved(window, user, plan):
    user.paths.append(plan)
    window.command("save_instance").trigger()
    assert window.isWindowModified()


def test_a_table_is_the_documents_file_only_while_it_holds_everything(window, user, save, tmp_path):
    window.document.load(SHOP.replace(name=""))
    user.paths += [table := tmp_path / "shop.csv", whole := tmp_path / "shop.json"]
    window.command("save_instance").trigger()
    window.document.edit(edited := edits.set_time(window.document.instance, 0, 0, 99), "Time")
    save()
    run_finding(window, rule_of_thumb(edited))
    save()
    assert load(table).same_problem(edited)
    assert load(whole) == window.document.result


def test_a_format_that_leaves_something_out_asks_and_leaves_the_work_unsaved(window, user, tmp_path):
    window.document.edit(edits.rename(window.document.instance, "job", 0, "Shaft"), "Rename")
    user.paths.append(tmp_path / "shop.txt")
    user.answers.append(Answer.DISCARD)
    window.command("save_instance").trigger()
    assert "job names" in user.questions[0]
    assert ((tmp_path / "shop.txt").exists(), window.isWindowModified()) == (True, True)


@pytest.fixture
def start_again(qapp):
    windows = []

    def start():
        windows.append(MainWindow())
        windows[-1].begin(None)
        return windows[-1]

    yield start
    for window in windows:
        assert window.close()
        window.deleteLater()
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def test_the_next_start_opens_the_last_file(plan, start_again):
    document = start_again().document
    assert (document.path, document.result) == (plan, GOOD)
    plan.unlink()
    window = start_again()
    assert window.document.content == edits.blank_instance()
    assert "no longer there" in window.statusBar().currentMessage()


def test_the_example_is_for_the_first_start_only(user, start_again):
    assert "Pump works" in start_again().windowTitle()
    assert start_again().document.content == edits.blank_instance()


def test_older_settings_start_with_their_most_recent_file(user, start_again):
    QSettings().setValue("files/recent", [str(SAMPLES / "instance-v1.json")])
    assert start_again().document.path == SAMPLES / "instance-v1.json"


def test_a_plant_goes_to_a_workbook_and_back_but_not_to_a_csv(window, user, tmp_path):
    window.document.load(FULL)
    user.paths += [tmp_path / "plant.csv", tmp_path / "plant.xlsx"]
    window.command("save_instance").trigger()
    assert "changeovers, downtime" in user.errors.pop()
    window.command("save_instance").trigger()
    assert ([path.name for path in tmp_path.glob("plant.*")], user.questions) == (["plant.xlsx"], [])
    window.document.load(random_instance(4, 2, 2, 2, seed=1))
    user.paths.append(tmp_path / "plant.xlsx")
    window.command("open").trigger()
    assert window.document.instance == FULL
