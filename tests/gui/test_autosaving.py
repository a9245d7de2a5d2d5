import shutil
import threading

import pytest
from PySide6.QtCore import QEvent

from core.autosave import pacing
from core.autosave.store import Store, abandoned
from core.autosave.work import Work, stamp_of
from core.formats.loading import load
from core.formats.saving import save_instance
from core.model.generate import random_instance
from core.model.result import Result
from core.solvers.rule_of_thumb import rule_of_thumb
from gui.actions import autosaving
from gui.actions.autosaving import autosave_folder
from gui.main_window import MainWindow
from gui.widgets.dialogs import Answer
from tests.paths import SAMPLES

SHOP = random_instance(6, 2, 2, 3, seed=1)
EDITED = Work(instance=SHOP, unsaved=True)


@pytest.fixture(autouse=True)
def _at_once(monkeypatch):
    monkeypatch.setattr(autosaving, "_INTERVAL_MS", 10)


@pytest.fixture
def edit(window, qtbot):
    def edit():
        with qtbot.waitSignal(window.autosave.written):
            window.editor.fields.factory_count.stepUp()

    return edit


def crash_with(work):
    store = Store.new(autosave_folder())
    store.keep(work)
    store.release()
    return store.path


def autosaves():
    return list(autosave_folder().glob("*.autosave"))


def test_it_is_written_on_another_thread_and_goes_with_saving(
    window, user, edit, qtbot, tmp_path, monkeypatch
):
    threads, keep = set(), Store.keep
    monkeypatch.setattr(Store, "keep", lambda *given: (threads.add(threading.current_thread()), keep(*given)))
    edit()
    qtbot.waitUntil(lambda: len(autosaves()) == 1)
    user.paths = [tmp_path / "plan.json"]
    assert window.files.saving.save()
    qtbot.waitUntil(lambda: not autosaves())
    assert threading.main_thread() not in threads


def test_it_outlasts_a_cancelled_close_but_not_a_real_one(window, user, edit):
    edit()
    user.answers = [Answer.CANCEL, Answer.DISCARD]
    assert not window.close()
    assert len(autosaves()) == 1
    assert window.close()
    window.autosave.leave()
    assert not autosaves()


def test_an_end_without_closing_keeps_the_very_last_edit(window):
    window.editor.fields.factory_count.stepUp()
    window.autosave.leave()
    (store,) = abandoned(autosave_folder())
    assert store.read()[0] == window.document.work
    store.release()


def test_restoring_brings_back_the_file_and_carries_an_earlier_schedule_along(window, user, tmp_path):
    path, edited, result = tmp_path / "plan.json", SHOP.replace(factories=3), Result(rule_of_thumb(SHOP))
    save_instance(SHOP, path)
    crash_with(Work(instance=edited, result=result, path=path, stamp=stamp_of(path), unsaved=True))
    user.answers = [Answer.ACCEPT]
    window.begin(path)
    assert "Restore the changes to “plan.json”?" in user.questions[0]
    assert window.isWindowModified()
    window.command("save").trigger()
    assert load(path) == window.document.result
    assert window.document.instance == edited
    window.command("undo").trigger()
    assert window.document.result == result


def test_an_autosave_of_version_1_opens_whole(window, user):
    autosave_folder().mkdir(parents=True)
    shutil.copy(SAMPLES / "autosave-v1.autosave", autosave_folder())
    user.answers = [Answer.ACCEPT]
    window.begin(None)
    assert (window.document.schedule.instance.factories, window.document.result.frozen) == (3, 1)
    window.command("undo").trigger()
    assert window.document.result == load(SAMPLES / "schedule-v1-frozen.json")


def test_cancel_keeps_it_and_discard_removes_it(window, user):
    path, before = crash_with(EDITED), window.document.work
    user.answers = [Answer.CANCEL, Answer.DISCARD]
    window.begin(None)
    assert path.exists()
    window.command("recover").trigger()
    assert not path.exists()
    window.command("recover").trigger()
    assert "no unsaved work" in window.statusBar().currentMessage()
    assert window.document.work == before


def test_restoring_asks_about_the_work_that_is_open(window, user, edit):
    edit()
    path, before = crash_with(EDITED), window.document.work
    user.answers = [Answer.ACCEPT, Answer.CANCEL]
    window.command("recover").trigger()
    assert window.document.work == before
    user.answers = [Answer.ACCEPT, Answer.DISCARD]
    window.command("recover").trigger()
    assert window.document.work == EDITED
    assert autosaves() == [path]


def test_a_second_window_neither_offers_nor_removes_the_firsts(window, edit, qapp):
    edit()
    second = MainWindow()
    assert not second.autosave.offer()
    second.close()
    second.deleteLater()
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert len(autosaves()) == 1


def test_a_damaged_autosave_is_explained_and_does_not_hide_a_good_one(window, user):
    crash_with(EDITED)
    damaged = crash_with(EDITED)
    damaged.write_bytes(b"not a database" * 100)
    user.answers = [Answer.ACCEPT, Answer.ACCEPT]
    window.begin(None)
    assert "cannot be restored" in user.questions[0]
    assert window.document.work == EDITED
    assert damaged.exists()


def test_a_failure_shows_until_writing_works_again(window, edit, qtbot):
    folder = autosave_folder()
    folder.parent.mkdir(parents=True, exist_ok=True)
    folder.touch()
    edit()
    qtbot.waitUntil(window.autosave.warning.isVisible)
    assert "cannot be written" in window.autosave.warning.toolTip()
    folder.unlink()
    qtbot.waitUntil(window.autosave.warning.isHidden)
    assert len(autosaves()) == 1


def test_the_writer_gives_way_to_the_window_until_the_program_ends(window, qtbot, monkeypatch):
    monkeypatch.setattr(pacing, "_REST", 30)
    monkeypatch.setattr(pacing, "_BURST", 0)
    with qtbot.assertNotEmitted(window.autosave.written, wait=200):
        window.editor.fields.factory_count.stepUp()
    window.autosave.leave()
    (store,) = abandoned(autosave_folder())
    assert store.read()[0] == window.document.work
    store.release()
