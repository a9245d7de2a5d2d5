import pytest
from PySide6.QtWidgets import QDialog

from gui.importing.dialog import ImportDialog
from gui.widgets.dialogs import Answer
from tests.gui.editor.test_typing import jobs, products


@pytest.fixture(autouse=True)
def previews(monkeypatch):
    """The import dialogs' messages. Each is accepted if it can be."""
    seen = []

    def answer(dialog):
        seen.append([dialog.messages.item(row).text() for row in range(dialog.messages.count())])
        dialog.accept()
        return dialog.result() == QDialog.Accepted

    monkeypatch.setattr(ImportDialog, "exec", answer)
    return seen


@pytest.mark.parametrize("parting", ["\t", ";"])
def test_a_table_fills_a_blank_instance_unasked(window, press, paste, previews, undone, parting):
    press("Ctrl+N")
    blank = window.document.instance
    table = "Part|Notes|Product|Cut|Weld|Assembly\nA|rush|Pump|1|2,5|7\nB||Fan|3|4|8\n"
    paste(table.replace("|", parting))
    instance = window.document.instance
    assert jobs(instance) == [("A", "Pump", 1, 2.5), ("B", "Fan", 3, 4)]
    assert (products(instance), instance.machine_names) == ({"Pump": 7, "Fan": 8}, ("Cut", "Weld"))
    assert "Notes" in window.editor.note.text()
    assert (previews, undone()) == ([], blank)


def test_adding_matches_jobs_and_machines_by_name(window, shop, mark, paste, user, undone):
    mark((2, 3))
    user.answers.append(Answer.ACCEPT)
    paste("Job\tProduct\tDrill\tSaw\tPaint\nCase\tPump\t11\t12\t13\nDrum\tWinch\t21\t22\t23\n")
    instance = window.document.instance
    assert jobs(instance)[1:3] == [("Blade", "Fan", 2, 8, 3, 0), ("Case", "Pump", 12, 4, 11, 13)]
    assert jobs(instance)[4:] == [("Drum", "Winch", 22, 0, 21, 23)]
    assert products(instance) == {"Pump": 10, "Fan": 20, "Winch": 0}
    assert all(word in window.editor.note.text() for word in ("Paint", "Mill", "Winch"))
    assert undone() == shop


def test_replacing_is_asked_for_and_keeps_what_the_block_does_not_give(window, shop, mark, paste, user):
    shop = shop.replace(name="Works", time_unit="h", factories=3, product_colors=["#111111", "#123456"])
    window.document.load(shop)
    mark((0, 0))
    user.answers += [Answer.CANCEL, Answer.DISCARD]
    paste("Job\tProduct\tCut\nA\tFan\t1\n")
    assert window.document.instance == shop
    paste("Job\tProduct\tCut\nA\tFan\t1\n")
    instance = window.document.instance
    assert (jobs(instance), products(instance)) == ([("A", "Fan", 1)], {"Fan": 20})
    assert (instance.name, instance.time_unit, instance.factories) == ("Works", "h", 3)
    assert instance.product_colors == ("#123456",)
    assert "Pump" in window.editor.note.text()


def test_unnamed_jobs_never_overwrite_those_that_are_there(window, shop, mark, paste, user):
    window.document.load(shop.replace(job_names=None))
    mark((0, 0))
    user.answers.append(Answer.ACCEPT)
    paste("Product\tA\tB\tC\tAssembly\nFan\t1\t1\t1\t25\n")
    instance = window.document.instance
    assert instance.times.tolist() == [*shop.times.tolist(), [1, 1, 1]]
    assert (products(instance), instance.machine_names) == ({"Pump": 10, "Fan": 25}, shop.machine_names)
    assert "Assembly time changed: Fan" in window.editor.note.text()


def test_a_wide_block_without_a_header_keeps_its_first_row(window, shop, mark, paste, user, previews):
    mark((0, 0))
    user.answers.append(Answer.ACCEPT)
    paste("A\tFan\t1\t2\t3\trush\nB\tFan\t4\t5\t6\t\n")
    assert jobs(window.document.instance)[4:] == [("A", "Fan", 1, 2, 3), ("B", "Fan", 4, 5, 6)]
    assert len(previews) == 1


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("1\t2\t3\n4\t5\t6\n", [[5, 1, 9, 0], [2, 1, 2, 3], [7, 4, 5, 6], [1, 2, 3, 0]]),
        ("Drill\tSaw\n1\t2\n4\t5\n", [[5, 1, 9], [2, 8, 1], [5, 4, 4], [1, 2, 3]]),
    ],
)
def test_times_alone_go_to_the_rows_that_they_land_on(window, shop, mark, paste, undone, text, rows):
    mark((1, 3))
    paste(text)
    instance = window.document.instance
    assert (instance.times.tolist(), products(instance)) == (rows, products(shop))
    assert instance.product_of.tolist() == shop.product_of.tolist()
    assert undone() == shop


def test_a_wrong_cell_is_shown_in_the_import_dialog(window, shop, mark, paste, previews):
    mark((0, 0))
    paste("Part\tProduct\tCut\nA\tFan\t1\nB\tFan\t2\nC\tFan\tx\n")
    assert '"x" is not a number' in previews[0][0]
    assert window.document.instance == shop


def test_a_job_with_names_like_headers_is_no_header(window, shop, mark, paste):
    mark((0, 0))
    paste("A\tFan\t1\t2\t3\nAssembly\tPlant\t4\t5\t6\n")
    assert jobs(window.document.instance)[:2] == [("A", "Fan", 1, 2, 3), ("Assembly", "Plant", 4, 5, 6)]


def test_jobs_without_products_keep_theirs(window, shop, mark, paste, user):
    mark((0, 0))
    user.answers.append(Answer.ACCEPT)
    paste("Job\tDrill\nCase\t11\nShaft\t12\n")
    assert jobs(window.document.instance)[::2] == [("Shaft", "Pump", 5, 1, 12), ("Case", "Pump", 7, 4, 11)]


def test_a_list_of_products_is_matched_by_name(window, shop, mark, paste):
    mark((0, 0), view=window.editor.products)
    paste("Customer\tAssembly\tProduct\nAcme\t5\tFan\nBolt\t6\tWinch\n")
    assert products(window.document.instance) == {"Pump": 10, "Fan": 5, "Winch": 6}
    assert "Customer" in window.editor.note.text()


def test_a_tables_plant_columns_reach_the_instance(window, shop, mark, paste, user, undone):
    mark((0, 0))
    user.answers.append(Answer.ACCEPT)
    paste(
        "Job|Product|Customer|Due|Release time|Family|Allowed factories|Saw setup|Saw|Mill|Drill\n"
        "Drum|Winch|Acme|90|5|Steel|F2|3|21|-|23\n".replace("|", "\t")
    )
    instance = window.document.instance
    assert (instance.due[-1], instance.product_labels[-1]) == (90, {"Customer": "Acme"})
    assert (instance.releases[-1], instance.job_families[-1], instance.job_factories[-1]) == (
        5,
        "Steel",
        (1,),
    )
    assert ((instance.ticks[-1] / instance.scale).tolist(), instance.skips[-1].tolist()) == (
        [24, 0, 23],
        [False, True, False],
    )
    assert undone() == shop


def test_another_order_for_a_product_is_added_beside_it(window, shop, mark, paste, user):
    window.document.load(shop.replace(product_labels=[{"Order": "7"}, {"Order": "8"}]))
    mark((0, 0))
    user.answers.append(Answer.ACCEPT)
    paste("Order\tJob\tProduct\tSaw\n9\tBlade\tFan\t11\n")
    assert jobs(window.document.instance) == [*jobs(shop), ("Blade (Fan 9)", "Fan (9)", 11, 0, 0)]


def test_pasted_dates_ask_for_the_start(window, shop, mark, paste, user, previews):
    mark((0, 0))
    user.answers.append(Answer.ACCEPT)
    paste("Job\tProduct\tDue\tSaw\nBlade\tFan\t2027-01-08\t11\n")
    instance = window.document.instance
    assert (len(previews), instance.time_unit, str(instance.due[1])) == (1, "min", "2027-01-08")
