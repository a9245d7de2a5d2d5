import pytest

from core import save_instance
from core.model.carry_over import carry_over
from core.model.result import Result
from core.solvers.rule_of_thumb import rule_of_thumb
from gui.importing.dialog import ImportDialog
from gui.importing.update_dialog import UpdateDialog
from tests.core.formats.tables.test_updating import CHAIR_3, HEADER, TABLE_1, TABLE_2, today


@pytest.fixture
def update(window, user, tmp_path, monkeypatch):
    """Takes in a sheet with this text, and lets `act` use the list of differences."""
    shop = today()
    window.document.load(Result(carry_over(rule_of_thumb(shop), shop, now=20).schedule))

    def run(text, act=None):
        for kind, use in ((ImportDialog, lambda dialog: dialog.import_button.click()), (UpdateDialog, act)):
            monkeypatch.setattr(
                kind, "exec", lambda dialog, use=use: (dialog.show(), use(dialog), dialog.result())[2]
            )
        (tmp_path / "new.csv").write_text(text)
        user.paths.append(tmp_path / "new.csv")
        window.command("update").trigger()

    return run


def test_it_shows_the_differences_and_is_one_undo_step(window, update):
    def act(dialog):
        assert dialog.summary.text() == "New: 1    Changed: 0    Gone: 1    Unchanged: 1"
        assert [dialog.table.text(row, 1) for row in range(2)] == ["Chair", "Table (2)"]
        assert not dialog.remarks.isVisible()
        dialog.update_button.click()

    document = window.document
    before = document.result
    update(HEADER + TABLE_1 + CHAIR_3, act)
    assert document.instance.product_names == ("Table (1)", "Chair")
    assert (document.schedule.now, document.instance.calendars) == (20, today().calendars)
    assert document.schedule.start[0].tolist() == before.schedule.start[0].tolist()
    assert document.history.count() == 1
    window.history.undo()
    assert document.result == before


def test_what_is_gone_can_stay_and_cancelling_changes_nothing(window, update):
    update(HEADER + CHAIR_3, lambda dialog: dialog.reject())
    assert not window.document.history.count()
    update(HEADER + CHAIR_3, lambda dialog: (dialog.remove_gone.click(), dialog.update_button.click()))
    assert window.document.instance.products == 3


def test_a_sheet_with_nothing_new_says_so(window, update):
    update(HEADER + TABLE_1 + TABLE_2)
    assert window.statusBar().currentMessage() == "“new.csv” holds nothing new."


def test_a_whole_instance_is_refused(window, user, tmp_path):
    save_instance(today(), tmp_path / "plant.xlsx")
    user.paths.append(tmp_path / "plant.xlsx")
    window.command("update").trigger()
    assert "Nothing was changed. It holds a whole instance" in user.errors[0]
