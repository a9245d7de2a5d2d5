from pathlib import Path

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QFileDialog

from core.editing import edits
from core.formats.loading import load
from core.formats.saving import save_instance
from core.model.generate import random_instance
from core.model.result import Result
from core.solvers.rule_of_thumb import rule_of_thumb
from gui.widgets.dialogs import Answer, choose_file_to_save

SAMPLES = Path(__file__).parents[1] / "samples"


@pytest.fixture
def benchmark(tmp_path):
    save_instance(random_instance(6, 2, 2, 3, 1), tmp_path / "small.txt")
    return tmp_path / "small.txt"


def rename_a_job(window):
    window.document.edit(edits.rename(window.document.instance, "job", 0, "Shaft"), "Rename")


def test_a_malformed_file_leaves_the_document_alone(window, user, tmp_path):
    rename_a_job(window)
    (tmp_path / "bad.txt").write_text("2 2\n1\n0 5 1 x\n")
    assert not window.files.open(tmp_path / "bad.txt")
    assert "line" in user.errors[0]
    assert window.document.instance.job_names[0] == "Shaft"
    assert not user.questions


def test_unsaved_work_survives_cancelling_and_a_failed_save(window, user, tmp_path):
    rename_a_job(window)
    user.answers += [Answer.CANCEL, Answer.ACCEPT, Answer.ACCEPT]
    user.paths += [None, tmp_path / "missing" / "mine.json"]
    for _ in range(3):
        assert not window.close()
    assert "could not be saved" in user.errors[0]
    assert window.document.unsaved


def test_save_leaves_an_opened_text_file_alone(window, user, benchmark):
    text = benchmark.read_text()
    window.files.open(benchmark)
    rename_a_job(window)
    user.paths.append(benchmark.with_suffix(".json"))
    window.command("save").trigger()
    assert user.suggested[0] == benchmark.with_suffix(".json")
    assert benchmark.read_text() == text
    assert load(benchmark.with_suffix(".json")) == window.document.instance


def test_reopening_a_file_after_saving_to_it_shows_what_was_saved(window, user, tmp_path):
    save_instance(window.document.instance, path := tmp_path / "mine.json")
    window.files.open(path)
    rename_a_job(window)
    user.answers.append(Answer.ACCEPT)
    window.files.open(path)
    assert window.document.instance.job_names[0] == "Shaft"


def test_a_dropped_file_opens_and_becomes_recent(window, qtbot, benchmark):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(benchmark))])
    with qtbot.waitSignal(window.document.loaded):
        window.dropEvent(QDropEvent(QPointF(), Qt.CopyAction, data, Qt.LeftButton, Qt.NoModifier))
    window.command("new").trigger()
    window.files.recent.aboutToShow.emit()
    with qtbot.waitSignal(window.document.loaded):
        window.files.recent.actions()[0].trigger()
    assert window.document.path == benchmark


def test_an_added_suffix_does_not_overwrite_without_asking(user, benchmark, monkeypatch):
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(benchmark.with_suffix("")), "Text"))
    user.answers.append(Answer.CANCEL)
    assert choose_file_to_save(None, "", benchmark, {"Text": ".txt"}) is None
    assert "already exists" in user.questions[0]


def test_the_user_picks_one_of_several_instances_and_is_told_the_format(window, user):
    example = window.document.instance
    user.answers += [None, 1]
    assert not window.files.open(SAMPLES / "taillard.txt")
    assert window.document.instance is example
    assert window.files.open(SAMPLES / "taillard.txt")
    assert "2:  2 jobs, 3 machines" in user.questions[0]
    assert window.document.instance.name == "taillard #2"
    assert window.editor.note.isVisible()
    assert "Taillard" in window.editor.note.text()


def test_the_model_is_exported_and_a_failure_is_explained(window, user, benchmark, tmp_path):
    window.files.open(benchmark)
    window.parameters.objective_box.setCurrentIndex(1)
    user.paths += [tmp_path / "model.lp", tmp_path / "missing" / "model.lp"]
    window.command("export_model").trigger()
    assert user.suggested == [tmp_path / "small-makespan.lp"]
    assert "minimize" in (tmp_path / "model.lp").read_text().lower()
    window.command("export_model").trigger()
    assert "could not be exported" in user.errors[0]


def test_a_schedule_found_while_saving_stays_unsaved(window, user, tmp_path, monkeypatch):
    def find_one(*_):
        window.document.end_run(Result(rule_of_thumb(window.document.instance), lower_bound=next(bounds)))

    bounds = iter([1, 2])
    find_one()
    monkeypatch.setattr("gui.actions.saving.wait_for", find_one)
    user.paths.append(tmp_path / "plan.json")
    assert window.files.saving.save()
    assert window.document.unsaved
