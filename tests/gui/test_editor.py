import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QColorDialog, QLineEdit

from gui.editor.random_dialog import RandomInstanceDialog


@pytest.fixture
def click(window, qtbot):
    def click(view, row, column):
        window.editor.tabs.setCurrentWidget(view)
        view.setFocus()
        place = view.visualRect(view.table.index(row, column)).center()
        qtbot.mouseClick(view.viewport(), Qt.LeftButton, pos=place)

    return click


@pytest.fixture
def type_keys(window, qtbot):
    def type_keys(text, last=Qt.Key_Return):
        for key in (*text, *([last] if last else [])):
            qtbot.keyClick(window.focusWidget(), key)
        qtbot.wait(1)

    return type_keys


def test_a_typed_time_is_one_undo_step_and_enter_moves_down(window, click, type_keys):
    before = window.document.instance
    click(window.editor.jobs, 1, 2)
    type_keys("12.5")
    assert window.document.instance.times[1, 0] == 12.5
    assert window.editor.jobs.currentIndex().row() == 2
    assert window.isWindowModified()
    window.command("undo").trigger()
    assert window.document.instance == before
    assert not window.isWindowModified()


@pytest.mark.parametrize(
    ("column", "text", "cause"),
    [(2, "-3", "negative"), (2, "<b>x", '"<b>x" is not a number'), (0, "Gear H20", "already named")],
)
def test_a_wrong_entry_is_explained_and_stays_open(window, click, type_keys, column, text, cause):
    view = window.editor.jobs
    click(view, 0, column)
    type_keys(text)
    assert view.problem.isVisible()
    assert cause in view.problem.text()
    assert isinstance(window.focusWidget(), QLineEdit)
    type_keys("", Qt.Key_Escape)
    assert not view.problem.isVisible()
    assert not window.document.unsaved


def test_leaving_a_wrong_entry_says_that_nothing_changed(window, click, type_keys, qtbot):
    view = window.editor.jobs
    click(view, 0, 2)
    type_keys("x", None)
    qtbot.mouseClick(view.viewport(), Qt.LeftButton, pos=view.visualRect(view.table.index(5, 0)).center())
    assert view.problem.isVisible()
    assert view.problem.text().startswith("Not changed")


def test_a_job_moves_to_the_product_picked_from_the_list(window, click, qtbot):
    view = window.editor.jobs
    click(view, 0, 1)
    qtbot.keyClick(view, Qt.Key_F2)
    qtbot.keyClick(window.focusWidget(), Qt.Key_Down)
    qtbot.keyClick(window.focusWidget(), Qt.Key_Return)
    assert window.document.instance.product_of[0] == 1


@pytest.mark.parametrize("kind", ["jobs", "products", "machines", "factories"])
def test_everything_can_be_added_named_and_removed(window, click, type_keys, kind):
    editor, before = window.editor, window.document.instance
    view = getattr(editor, kind)
    click(view, 0, 0)
    editor.add_action.trigger()
    type_keys("New & <b>")
    assert getattr(window.document.instance, kind) == getattr(before, kind) + 1
    view.selectRow(view.table.names.index("New & <b>"))
    editor.remove_action.trigger()
    assert window.document.instance == before


def test_removing_the_last_job_of_a_product_says_so(window):
    editor = window.editor
    editor.add_actions[1].trigger()
    editor.tabs.setCurrentWidget(editor.jobs)
    editor.jobs.selectRow(window.document.instance.jobs - 1)
    editor.remove_action.trigger()
    assert editor.note.isVisible()
    assert "P25 had no job left" in editor.note.text()


def test_removing_every_job_is_refused(window):
    window.editor.jobs.selectAll()
    window.editor.remove_action.trigger()
    assert "at least one job" in window.editor.jobs.problem.text()
    assert not window.document.unsaved


def test_factory_count_and_colour(window, click, monkeypatch):
    window.editor.fields.factory_count.stepUp()
    monkeypatch.setattr(QColorDialog, "getColor", lambda *_: QColor("#123456"))
    click(window.editor.products, 1, 1)
    window.editor.color_action.trigger()
    assert window.document.instance.factories == 4
    assert window.document.instance.product_colors[:2] == (None, "#123456")


def test_saving_takes_in_a_half_typed_entry(window, click, type_keys, user, tmp_path):
    click(window.editor.jobs, 0, 2)
    type_keys("777", None)
    user.paths.append(tmp_path / "mine.json")
    window.command("save").trigger()
    assert "777" in (tmp_path / "mine.json").read_text()


def test_the_random_dialog_explains_an_impossible_size(window):
    dialog = RandomInstanceDialog(window)
    dialog.boxes["jobs"].setValue(10)
    dialog.accept()
    assert dialog.instance is None
    assert "products" in dialog.problem.text()
    dialog.boxes["products"].setValue(4)
    dialog.accept()
    assert (dialog.instance.jobs, dialog.instance.products) == (10, 4)
