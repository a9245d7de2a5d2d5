import re
import tomllib

import numpy
import pytest
from PySide6.QtCore import Qt, qVersion
from PySide6.QtGui import QAction, QKeySequence, QShortcut

from core.version import program_version
from gui.help import about
from tests.paths import ROOT


@pytest.fixture
def read(window):
    def read(page):
        window.command(page).trigger()
        shown = window.help.window
        assert shown.isVisible()
        assert shown.tabs.currentWidget() is shown.pages[page]
        return shown.pages[page].toPlainText()

    return read


def native(keys):
    return QKeySequence(keys).toString(QKeySequence.SequenceFormat.NativeText)


def test_the_guide_opens_beside_the_work_and_esc_closes_it(window, read, qtbot):
    assert "Total flowtime\nThe sum of" in read("guide")
    assert not window.help.window.isModal()
    qtbot.keyClick(window.help.window, Qt.Key.Key_Escape)
    assert not window.help.window.isVisible()


def test_every_shortcut_is_listed(window, read):
    listed = set(re.split(r"\n|,\s+", read("shortcuts")))
    keys = [action.shortcut() for action in window.findChildren(QAction)]
    keys += [shortcut.key() for shortcut in window.findChildren(QShortcut)]
    assert {native(key) for key in keys if not key.isEmpty()} - listed == set()
    assert {"File", "Open", "Fill Down", native("Ctrl+R")} <= listed


def test_a_new_command_is_listed_under_its_menu(window, read):
    read("shortcuts")
    window.add_command("new_one", "Cut && <b>&Weld</b>…", window.update, "run.more", shortcut="Ctrl+Alt+9")
    text = read("shortcuts")
    assert (
        text.index("\nSolve")
        < text.index(f"Cut & <b>Weld</b>\n{native('Ctrl+Alt+9')}")
        < text.index("\nView")
    )


def test_about_gives_versions_licences_and_credit(read):
    text = read("about")
    for fact in (program_version(), f"Qt\n{qVersion()}\nLGPL", f"NumPy\n{numpy.__version__}\nBSD"):
        assert fact in text
    for fact in ("MIT licence", "Dong Hai and Wang Zhibin", "translated by a language model"):
        assert fact in text


def test_about_tells_a_missing_library_from_one_without_metadata(read, monkeypatch):
    libraries = about.Library("absent-one", "absent_one", "MIT"), about.Library("bare-one", "json", "MIT")
    monkeypatch.setattr(about, "LIBRARIES", libraries)
    assert "absent-one\nnot installed\nMIT\nbare-one\nunknown" in read("about")


def test_about_lists_every_library_that_the_program_asks_for():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    extras = [project["optional-dependencies"][extra] for extra in ("exact", "lab", "cluster")]
    lines = [line for group in (project["dependencies"], *extras) for line in group]
    needed = {re.match(r"[\w-]+", line)[0].lower() for line in lines}
    assert needed <= {library.distribution.lower() for library in about.LIBRARIES}
