from gui.widgets import dialogs
from tests.filled import FULL
from tests.toy_format import add_toy_format


def test_a_new_format_is_in_the_dialogs(window, monkeypatch):
    add_toy_format(monkeypatch)
    offered = []
    for chooser in ("choose_file_to_open", "choose_file_to_save"):
        monkeypatch.setattr(dialogs, chooser, lambda *arguments: offered.append(arguments[-1]))
    window.files.choose_file()
    window.files.saving.save_instance_as()
    assert "*.toy" in offered[0][0]
    assert offered[1]["Toy (*.toy)"] == ".toy"


def test_a_refusal_to_save_is_shown(window, monkeypatch, tmp_path):
    window.document.load(FULL, None)
    shown = []
    monkeypatch.setattr(dialogs, "choose_file_to_save", lambda *_: tmp_path / "a.csv")
    monkeypatch.setattr(dialogs, "show_error", lambda _parent, _summary, cause: shown.append(cause))
    assert not window.files.saving.save_instance_as()
    assert "a .csv file cannot hold" in shown[0]
    assert "due dates" in shown[0]
    assert not (tmp_path / "a.csv").exists()


def test_an_error_in_opening_is_shown_in_chinese(chinese, window, monkeypatch, tmp_path):
    shown = []
    monkeypatch.setattr(dialogs, "show_error", lambda _parent, _summary, cause: shown.append(cause))
    (tmp_path / "a.txt").write_text("2 x\n")
    assert not window.files.open(tmp_path / "a.txt")
    assert "第 1 行：机器数必须是整数" in shown[0]
