from datetime import date, datetime

import pytest
from PySide6.QtCore import Qt

from core import load_instance
from core.editing import edits
from core.formats.plant_workbook.template import template
from gui.importing.dialog import ImportDialog
from tests.core.formats.tables.planned import ORDER_ROWS, order_book
from tests.core.formats.tables.saved import CLEAN, GEARS, gears_book, packed


@pytest.fixture
def importing(window, tmp_path, monkeypatch):
    """Opens a file with these bytes, and lets `act` use the dialog."""

    def open_file(data, act, name="gears.csv"):
        def run(dialog):
            dialog.show()
            act(dialog)
            return dialog.result()

        monkeypatch.setattr(ImportDialog, "exec", run)
        (tmp_path / name).write_bytes(data)
        return window.files.open(tmp_path / name)

    return open_file


def messages(dialog):
    return [dialog.messages.item(k).text() for k in range(dialog.messages.count())]


def test_roles_and_factories_are_corrected(window, importing, qtbot):
    def act(dialog):
        boxes = dialog.preview.role_header.boxes
        assert [box.currentText() for box in boxes] == ["Job", "Label", *["Machine"] * 3, "Label"]
        assert dialog.route.text() == "Route: Saw → Mill → Build."
        for column, role in ((1, "Product"), (4, "Assembly"), (5, "Skip")):
            boxes[column].setCurrentText(role)
        assert "Enter the number of factories." in messages(dialog)
        assert not dialog.import_button.isEnabled()
        qtbot.keyClick(dialog.factories, Qt.Key_Up)
        qtbot.keyClick(dialog.factories, Qt.Key_Up)
        assert "Factories: 2" in dialog.summary.text()
        qtbot.keyClick(dialog.factories, Qt.Key_Return)

    assert importing(
        CLEAN.replace("Product", "Kit").replace("Assembly,Factories", "Build,Notes").encode(), act
    )
    assert window.document.instance == GEARS


def test_a_problem_leads_to_its_cell_and_cancelling_changes_nothing(window, importing):
    def act(dialog):
        assert messages(dialog)[:1] == ['Row 4, column D (Mill): "<b>" is not a number.']
        dialog.messages.setCurrentRow(0)
        assert dialog.preview.currentIndex().data() == "<b>"
        assert "&lt;b&gt;" in dialog.preview.currentIndex().data(Qt.ToolTipRole)
        dialog.import_button.click()

    example = window.document.instance
    assert not importing(CLEAN.replace("17", "<b>").encode(), act)
    assert window.document.instance is example


def test_the_encoding_is_corrected(window, importing):
    def act(dialog):
        assert dialog.encoding.currentText() == "Windows-1252"
        dialog.encoding.setCurrentText("UTF-8")
        assert "not UTF-8" in messages(dialog)[0]
        dialog.encoding.setCurrentText("Windows-1250")
        dialog.import_button.click()

    assert importing(CLEAN.replace("Gehäuse", "Koło").encode("cp1250"), act)
    assert window.document.instance.job_names[0] == "Koło"


def test_a_sheet_is_chosen_and_save_leaves_the_workbook_alone(window, importing, user, tmp_path):
    book = gears_book()
    book.copy_worksheet(book.active)["F2"] = 3
    book.create_sheet("Empty", 0)

    def act(dialog):
        assert (dialog.sheet.currentText(), dialog.factories.value()) == ("Plan", 2)
        dialog.sheet.setCurrentText("Empty")
        assert not dialog.import_button.isEnabled()
        dialog.sheet.setCurrentText("Plan Copy")
        dialog.import_button.click()

    assert importing(data := packed(book), act, "gears.xlsx")
    assert window.document.instance.factories == 3
    window.document.edit(edits.rename(window.document.instance, "job", 0, "Shaft"), "Rename")
    user.paths.append(None)
    window.command("save").trigger()
    assert user.suggested == [tmp_path / "gears.json"]
    assert (tmp_path / "gears.xlsx").read_bytes() == data


ORDERS = """Order,Product,Part,Qty,Due,Xyzzy,Saw,Mill,Assembly,Factories
1,Table,Top,1,03/04/2027,48213,12,6,25,2
1,Table,Leg,4,03/04/2027,91007,4,3,25,
2,Chair,Leg,6,05/04/2027,20550,3,2,15,
"""


def test_a_clean_table_takes_one_look_and_enter(window, importing, qtbot):
    def act(dialog):
        assert (dialog.route.text(), messages(dialog)) == ("Route: Saw → Mill.", [])
        assert not dialog.questions.isVisible()
        qtbot.keyClick(dialog.focusWidget(), Qt.Key_Return)

    assert importing(CLEAN.replace(",0,", ",1,").encode(), act)


def test_what_is_unclear_is_asked_once_for_sheets_with_the_same_headers(window, importing, qtbot):
    def answer(dialog):
        questions = dialog.questions
        assert not dialog.import_button.isEnabled()
        assert "--" not in " ".join(messages(dialog))
        dialog.focusWidget().setCurrentText("Label")
        questions.start.selectAll()
        qtbot.keyClicks(questions.start, "2027-04-01")
        assert "the day or the month first" in messages(dialog)[0]
        questions.date_order.setCurrentText("Day first")
        questions.per_piece.click()
        dialog.import_button.click()

    assert importing(ORDERS.encode(), answer)
    first = window.document.instance
    assert (first.start, first.due) == (datetime(2027, 4, 1), (date(2027, 4, 3), date(2027, 4, 5)))
    assert first.ticks.tolist() == [[12, 6], [16, 12], [18, 12]]
    assert importing(ORDERS.replace("12,6", "13,6").encode(), lambda dialog: dialog.import_button.click())
    assert window.document.instance == edits.set_time(first, 0, 0, 13)


def test_dates_can_be_left_unused(window, importing):
    def act(dialog):
        dialog.questions.use_dates.click()
        dialog.import_button.click()

    assert importing(ORDERS.replace("Xyzzy", "Drawing").encode(), act)
    assert window.document.instance.start is None
    assert window.document.instance.product_labels[0]["Due"] == "03/04/2027"


def test_orders_are_given_their_routings_and_a_problem_leads_to_its_sheet(window, importing):
    def act(dialog):
        assert (dialog.sheet.currentText(), dialog.orders.currentText()) == ("Routings", "Orders")
        dialog.factories.setValue(2)
        dialog.messages.setCurrentRow(0)
        assert dialog.order_preview.isVisible()
        assert dialog.order_preview.currentIndex().data() == "Sofa"
        dialog.orders.setCurrentIndex(0)
        dialog.import_button.click()

    assert importing(packed(order_book([*ORDER_ROWS, (9, "Z", "Sofa", 1)])), act, "orders.xlsx")
    assert window.document.instance.product_names == ("Table", "Chair", "Shelf")


def test_the_template_is_a_table_that_opens(window, user, tmp_path):
    user.paths.append(tmp_path / "plan.xlsx")
    window.command("template").trigger()
    assert load_instance(tmp_path / "plan.xlsx") == template()


def test_a_typed_start_is_taken_whole_and_one_that_cannot_be_read_stops_the_import(window, importing, qtbot):
    def act(dialog):
        start = dialog.questions.start
        for text, is_open in (("soon", True), ("2027-01-04 11:00", False)):
            start.selectAll()
            qtbot.keyClicks(start, text)
            qtbot.keyClick(start, Qt.Key_Return)
            assert dialog.isVisible() == is_open
        assert start.reading.text() == "Monday, 4 January 2027 11:00"

    assert importing(b"Job,Due,Saw\nTop,2027-01-08,5\n", act)
    assert window.document.instance.start == datetime(2027, 1, 4, 11)
