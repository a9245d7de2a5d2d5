import pytest
from PySide6.QtCore import Qt

from core import load_instance
from core.editing import edits
from core.formats.plant_workbook.template import template
from gui.importing.dialog import ImportDialog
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
        assert [box.currentText() for box in boxes] == [
            "Job",
            "Skip",
            "Machine",
            "Machine",
            "Machine",
            "Skip",
        ]
        assert "Enter the number of factories." in messages(dialog)
        boxes[1].setCurrentText("Product")
        boxes[4].setCurrentText("Assembly")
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
        assert messages(dialog) == ['Row 4, column D (Mill): "<b>" is not a number.']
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


def test_the_template_is_a_table_that_opens(window, user, tmp_path):
    user.paths.append(tmp_path / "plan.xlsx")
    window.command("template").trigger()
    assert load_instance(tmp_path / "plan.xlsx") == template()
