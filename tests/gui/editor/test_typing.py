import random

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from core.model.instance import Instance

JOBS = [
    ("Shaft", "Pump 40", 5, 1, 9),
    ("Blade", "12", 2, 8, 3),
    ("Case", "12", 7, 4, 6.5),
    ("Hub", "Pump 40", 1, 2, 3),
    ("Drum", "Pump", 4, 4, 0),
    ("Rope", "Pump", 6, 1, 2),
    ("007", "12", 3, 3, 3),
    ("Seal", "Pump 40", 9, 8, 7),
]
PRODUCTS = {"Pump": 10, "Pump 40": 20.5, "12": 30}


def jobs(instance):
    owners = (instance.product_names[product] for product in instance.product_of)
    return [(n, o, *t) for n, o, t in zip(instance.job_names, owners, instance.times.tolist(), strict=True)]


def products(instance):
    return dict(zip(instance.product_names, instance.assembly_times.tolist(), strict=True))


def typed(rows, end):
    return "".join("\t".join(map(str, row)) + end for row in rows)


def cell(view):
    return view.currentIndex().row(), view.currentIndex().column()


@pytest.mark.parametrize("end", ["\t", "\n"], ids=["tab", "enter"])
def test_products_and_then_jobs_are_typed_with_keys_alone(window, press, write, end):
    window.parameters.algorithm_box.setFocus()
    press("Ctrl+N", "Ctrl+PgDown")
    write(typed(PRODUCTS.items(), end))
    press("Ctrl+PgUp", "Ctrl+Home")
    # On the way, Pump loses its last job.
    write(typed(JOBS, end))
    assert jobs(window.document.instance) == JOBS
    assert products(window.document.instance) == PRODUCTS


def test_jobs_and_then_assembly_times_are_typed_with_keys_alone(window, press, write):
    press("Ctrl+N")
    write(typed(JOBS, "\t"))
    press("Ctrl+Tab", "Ctrl+Home", "Tab")
    write("20,5\n30\n10\n")
    assert jobs(window.document.instance) == JOBS
    assert products(window.document.instance) == PRODUCTS


@pytest.mark.parametrize("name", ["jobs", "products", "machines"])
def test_a_row_that_is_never_filled_in_leaves_no_trace(window, shop, mark, press, name):
    view = getattr(window.editor, name)
    rows = view.table.rowCount()
    for leave in ("Up", "Shift+Tab", "Esc", "Ctrl+PgDown", "Ctrl+Del", "Ctrl+F"):
        mark((0, 0), view=view)
        press("Ctrl+End", "Tab")
        assert (view.table.rowCount(), cell(view)) == (rows + 1, (rows, 0))
        assert window.document.instance == shop
        press(leave)
        assert (view.table.rowCount(), window.document.history.count()) == (rows, 0), leave


def test_a_new_row_and_its_first_entry_are_one_step(window, shop, mark, press, write, undone):
    mark((3, 4))
    write("\tHub\t")
    assert jobs(window.document.instance)[4:] == [("Hub", "Fan", 0, 0, 0)]
    assert cell(window.editor.jobs) == (4, 1)
    assert undone() == shop


def test_a_block_is_pasted_into_the_new_row(window, shop, mark, press, paste):
    mark((3, 4))
    press("Tab")
    paste("Hub\tPump\t1\t2\t3\nRim\tFan\t4\t5\t6\n")
    assert jobs(window.document.instance)[4:] == [("Hub", "Pump", 1, 2, 3), ("Rim", "Fan", 4, 5, 6)]


def test_tab_leaves_the_table_at_either_end(window, shop, mark, press, write):
    view = window.editor.jobs
    mark((1, 0))
    write("Vane")
    press("Shift+Tab")
    assert (cell(view), view.table.names[1]) == ((0, 4), "Vane")
    press("Ctrl+Home", "Shift+Tab")
    assert not view.hasFocus()
    mark((3, 4))
    press(*["Tab"] * 6)
    assert not view.hasFocus()
    assert view.table.rowCount() == window.document.instance.jobs == 4


def test_a_product_is_found_whatever_its_case_or_picked_from_the_list(
    window, shop, mark, press, write, qtbot
):
    mark((0, 1))
    write("fan\n")
    write("um")
    press("Down", "Return")
    assert window.document.instance.product_of.tolist() == [1, 0, 0, 1]
    press("F2")
    names = window.focusWidget().list
    qtbot.mouseClick(names.viewport(), Qt.LeftButton, pos=names.visualRect(names.model().index(1)).center())
    assert window.document.instance.product_of.tolist() == [1, 0, 1, 1]
    assert window.editor.jobs.hasFocus()


def test_an_empty_row_gives_up_its_name(window, press, write):
    press("Ctrl+N")
    write("J3\nJ1\nJ4\nJ2\n")
    assert window.document.instance.job_names == ("J3", "J1", "J4", "J2")


@pytest.mark.parametrize("key", ["Tab", "Shift+Tab", "Return", "Down", "Ctrl+PgDown"])
def test_no_key_moves_on_from_a_wrong_entry(window, shop, mark, press, write, key):
    mark((1, 3))
    write("12x")
    press(key)
    entry = QApplication.focusWidget()
    assert (entry.text(), entry.property("refused"), cell(window.editor.jobs)) == ("12x", True, (1, 3))
    assert window.editor.jobs.problem.isVisible()


def test_a_wrong_entry_that_is_left_waits_in_its_cell(window, shop, mark, press, write):
    view = window.editor.jobs
    mark((1, 3))
    write("12x")
    assert not window.finish_typing()
    mark((3, 2))
    write("4\t")
    mark((1, 3))
    assert '"12x" is not a number' in view.problem.text()
    assert view.problem.isVisible()
    press("F2", "End", "Backspace", "Return")
    assert window.document.instance.times[1, 1] == 12
    assert not view.table.has_refused_entries()


def test_esc_gives_up_a_wrong_entry_that_was_left(window, shop, mark, press, write):
    mark((1, 3))
    write("x")
    window.finish_typing()
    press("Esc")
    assert not window.editor.jobs.table.has_refused_entries()
    assert window.document.instance == shop


@pytest.mark.parametrize("seed", range(3))
def test_random_keys_leave_the_tables_true_to_the_document(window, shop, press, seed):
    keys = (
        "Ctrl+End Tab " * 4
        + "Tab Tab Return Return Shift+Tab Up Down Left Esc Esc F2 1 7 X P Del Ins Ctrl+Del "
    )
    keys += "Ctrl+D Ctrl+Z Ctrl+Shift+Z Ctrl+PgDown Ctrl+PgUp Alt+Up Alt+Left Alt+Right "
    keys += "Ctrl+Shift+D Ctrl+C Ctrl+V"
    editor, chance = window.editor, random.Random(seed)
    for key in chance.choices(keys.split(), k=200):
        if not editor.view.isAncestorOf(window.focusWidget()):
            editor.view.setFocus()
        if key == "Return" and editor.view is editor.products and editor.view.currentIndex().column() == 2:
            continue  # It opens the colour dialog.
        if key == "Ctrl+V":
            QApplication.clipboard().setText("3")
        press(key)
        for view in editor.views:
            assert view.table.offered is None or view is editor.view
            assert view.table.offered is not None or view.table.instance is window.document.instance
    window.finish_typing()
    window.document.history.setIndex(0)
    assert window.document.instance == shop


def test_a_refusal_away_from_the_table_is_red_and_the_next_remark_is_not(window):
    editor = window.editor
    window.document.load(Instance([[1]], [0], [1], 1))
    window.parameters.algorithm_box.setFocus()
    with editor.explaining():
        editor.jobs.table.removed([0])
    assert editor.note.property("refused")
    assert window.statusBar().property("refused")
    editor.add_actions[1].trigger()
    assert not editor.note.property("refused")
    assert not window.statusBar().property("refused")
