import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import QApplication

from core.model.result import Result
from core.solvers.rule_of_thumb import rule_of_thumb


def listed(window):
    table = window.editor.jobs.table
    return [table.index(row, 0).data() for row in range(table.rowCount())]


def times(window):
    return window.document.instance.times.tolist()


def test_a_block_is_copied_and_pasted(window, shop, mark, press, undone):
    mark((1, 3), (2, 4))
    press("Ctrl+C")
    assert QApplication.clipboard().text() == "8\t3\r\n4\t6.5\r\n"
    mark((0, 2))
    press("Ctrl+V")
    assert times(window)[:2] == [[8, 3, 9], [4, 6.5, 3]]
    assert undone() == shop


def test_a_larger_paste_adds_rows_and_products(window, shop, mark, paste, undone):
    mark((3, 0))
    paste("Job\tProduct\tSaw\r\nHub\tFan\t1,5\r\nDrum\tWinch\t2\r\nRope\t\t3\r\n")
    instance = window.document.instance
    assert listed(window)[3:] == ["Hub", "Drum", "Rope"]
    assert (instance.product_of[3:].tolist(), instance.times[3:, 0].tolist()) == ([1, 2, 2], [1.5, 2, 3])
    assert "Rows added at the end: 2" in window.editor.note.text()
    assert "Winch" in window.editor.note.text()
    assert window.editor.jobs.selected_rows() == [3, 4, 5]
    assert undone() == shop


def test_a_block_repeats_over_the_selection(window, shop, mark, paste):
    mark((0, 2), (3, 3))
    paste("1\n2\n")
    assert [row[:2] for row in times(window)] == [[1, 1], [2, 2], [1, 1], [2, 2]]


@pytest.mark.parametrize(
    ("cell", "text", "cause"),
    [
        ((0, 2), "1\t2\n3\t<b>x", 'Row 2, column Mill: "<b>x" is not a number'),
        ((0, 0), "Case", "more than once"),
        ((0, 2), "", "no cells"),
    ],
)
def test_a_wrong_paste_changes_nothing(window, shop, mark, paste, cell, text, cause):
    mark(cell)
    paste(text)
    assert window.editor.jobs.problem.isVisible()
    assert cause in window.editor.jobs.problem.text()
    assert window.statusBar().property("refused")
    assert window.document.instance == shop


@pytest.mark.parametrize("name", ["jobs", "products", "machines", "factories"])
def test_every_table_takes_back_its_own_copy(window, shop, mark, press, name):
    mark((0, 0), view=getattr(window.editor, name))
    press("Ctrl+A", "Ctrl+C", "Ctrl+V")
    assert QApplication.clipboard().text().startswith(window.editor.view.table.names[0])
    assert not window.editor.note.isVisible()
    assert window.document.instance == shop


@pytest.mark.parametrize(
    ("cells", "keys", "expected"),
    [
        ([(0, 0), (2, 3)], "Ctrl+D", [[5, 1, 9], [5, 1, 3], [5, 1, 6.5]]),
        ([(2, 4)], "Ctrl+D", [[5, 1, 9], [2, 8, 3], [7, 4, 3]]),
        ([(1, 0), (2, 3)], "Del", [[5, 1, 9], [0, 0, 3], [0, 0, 6.5]]),
        ([(0, 4), (1, 4)], "Ctrl+X", [[5, 1, 0], [2, 8, 0], [7, 4, 6.5]]),
        ([(0, 2)], "Alt+Right", [[1, 5, 9], [8, 2, 3], [4, 7, 6.5]]),
    ],
)
def test_a_command_on_cells_is_one_undo_step(window, shop, mark, press, undone, cells, keys, expected):
    mark(*cells)
    press(keys)
    assert times(window)[:3] == expected
    assert window.document.instance.job_names == shop.job_names
    assert undone() == shop


def test_the_keys_of_the_table_leave_an_open_entry_alone(window, shop, mark, press):
    mark((2, 4))
    press("F2", "End", "Left", "Left", "Left", "Del", "9", "Return")
    assert times(window)[2] == [7, 4, 9.5]


def test_the_keyboard_is_enough(window, shop, press):
    window.editor.jobs.setFocus()
    press("Ctrl+End", "Ctrl+Up", "Left", "4", "Right", "6", "Down", "Return", "Shift+Return", "7", "Left")
    assert times(window)[:2] == [[5, 4, 6], [2, 8, 7]]
    press("Ctrl+Shift+Down", "Del")
    assert [row[1] for row in times(window)] == [4, 0, 0, 0]
    press("Ctrl+PgDown", "Ctrl+Home", "Shift+Space", "Ctrl+C")
    assert QApplication.clipboard().text() == "Pump\t10\tAutomatic\t2\r\n"


def test_a_product_is_duplicated_with_its_jobs(window, shop, mark, press, undone):
    mark((0, 0), view=window.editor.products)
    press("Ctrl+Shift+D")
    assert listed(window)[4:] == ["Shaft (2)", "Case (2)"]
    assert window.selection.product == 2
    assert undone() == shop


def test_sorting_is_undone_and_leaves_the_schedule_valid(window, shop, mark, press, undone):
    window.document.load(Result(rule_of_thumb(shop)))
    mark((0, 2))
    press("Alt+Down")
    assert listed(window) == ["Case", "Shaft", "Blade", "007"]
    assert window.document.schedule.instance is window.document.instance
    assert not window.isWindowModified()
    undone()
    assert listed(window) == list(shop.job_names)


def test_edits_reach_the_rows_that_are_shown(window, shop, mark, press, paste):
    mark((0, 2))
    press("Alt+Up", "9", "Return")
    assert listed(window) == ["007", "Blade", "Shaft", "Case"]
    assert times(window)[3][0] == 9
    press("Ctrl+Del")
    assert listed(window) == ["007", "Shaft", "Case"]
    press("Ctrl+Z")
    assert listed(window) == ["007", "Blade", "Shaft", "Case"]


def test_a_filter_is_one_step_and_protects_hidden_rows(window, shop, mark, press, paste, qtbot):
    mark((0, 0))
    press("Ctrl+F", "F", "A", "N", "Return")
    assert (listed(window), window.editor.filter.count.text()) == (["Blade", "007"], "2 of 4")
    assert window.document.history.count() == 1
    mark((0, 2))
    paste("11\n12\n13\n")
    assert [row[0] for row in times(window)] == [5, 11, 7, 12, 13]
    assert listed(window) == ["Blade", "007", "J5"]
    press("Ctrl+Z", "Ctrl+Z")
    assert (listed(window), window.editor.filter.field.text()) == (list(shop.job_names), "")


def test_a_filter_that_matches_nothing_is_harmless(window, shop, mark, press):
    mark((1, 2))
    press("Ctrl+F", "Q", "Return", "Del", "Ctrl+D", "Ctrl+C", "Alt+Up", "Ctrl+Del", "Ctrl+Down", "Return")
    assert (listed(window), window.document.instance) == ([], shop)
    press("Ins", "Z", "Return")
    assert listed(window) == ["z"]
    window.document.load(shop)
    assert listed(window) == list(shop.job_names)


def test_a_header_offers_to_sort(window, shop, press):
    header = window.editor.jobs.horizontalHeader()
    place = QPoint(header.sectionViewportPosition(3) + 9, 9)
    QApplication.sendEvent(header.viewport(), QContextMenuEvent(QContextMenuEvent.Mouse, place, place))
    press("S")
    assert listed(window) == ["Blade", "Case", "007", "Shaft"]


def test_the_time_unit_is_typed_and_undone(window, shop, qtbot, undone):
    box = window.editor.fields.time_unit
    box.setFocus()
    qtbot.keyClicks(box, "shifts")
    window.finish_typing()
    assert window.document.instance.time_unit == "shifts"
    assert window.isWindowModified()
    assert undone() == shop
    assert box.currentText() == ""
    qtbot.keyClick(box, Qt.Key_Down)
    assert window.document.instance.time_unit == "s"
