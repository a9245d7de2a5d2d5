"""What the window said of the document must not outlast a change to it."""

import pytest

from core.editing import edits
from core.model.result import Result
from core.solvers.rule_of_thumb import rule_of_thumb


@pytest.fixture
def document(window):
    window.document.load(Result(rule_of_thumb(window.document.instance), frozen=2))
    return window.document


def test_saved_leaves_the_status_bar_at_the_next_change(window, document, user, tmp_path):
    user.paths.append(tmp_path / "plan.json")
    for change in (lambda: window.freezing.freeze(3), lambda: window.editor.fields.factory_count.setValue(4)):
        window.command("save").trigger()
        assert window.statusBar().currentMessage() == "Saved plan.json"
        change()
        assert window.statusBar().currentMessage() == ""
    window.command("undo").trigger()
    assert window.statusBar().currentMessage() == "Undone: Set the Factory Count"


def test_undo_is_offered_for_frozen_work_only_while_that_is_what_it_takes_back(window, document):
    banner = window.schedule_page.gantt.banner
    document.edit(document.instance.replace(times=document.instance.times + 1), "Edit")
    assert "Undo takes it back" in banner.text()
    document.edit(edits.rename(document.instance, "job", 0, "Renamed"), "Rename")
    assert banner.isHidden()
