import os
import re
import subprocess
import sys

import pytest
from PySide6.QtCore import QSettings, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QAbstractButton,
    QComboBox,
    QDialogButtonBox,
    QFileDialog,
    QGraphicsScene,
    QLabel,
    QListWidget,
    QTabBar,
    QTextBrowser,
    QToolButton,
    QWidget,
)

from core.model.result import Ending
from core.solvers.catalog import ALGORITHMS
from gui.text import language
from gui.text.mnemonics import without_mnemonic
from tests.paths import ROOT

# Names, keys and what the user types, which are the same in any language.
LATIN = {
    "Ctrl",
    "Shift",
    "Del",
    "Ins",
    "Esc",
    "Enter",
    "Home",
    "English",
    "Language",
    "Studio",
    "Dask",
    "Tools",
}
LATIN |= {"Palmer", "min", "beta", "omega", "random", "start", "moves", "temperature", "mutation"}

START = """
import sys
from PySide6.QtCore import QSettings
from gui import app
from gui.actions.running import RunActions

QSettings.setDefaultFormat(QSettings.IniFormat)
QSettings.setPath(QSettings.IniFormat, QSettings.UserScope, sys.argv[1])

def report(runs):
    print(ascii(runs.parent().menuBar().actions()[0].text()))
    runs.parent().close()

RunActions.prepare = report
app.run()
"""


@pytest.mark.parametrize(
    ("preferred", "spoken"),
    [
        (["zh-Hans-CN", "en-US"], "zh_CN"),
        (["zh-SG"], "zh_CN"),
        (["en-GB", "zh-CN"], "en"),
        (["de-DE", "zh-CN"], "zh_CN"),
        (["ja-JP"], "en"),
        (["C"], "en"),
        ([], "en"),
    ],
)
def test_the_systems_first_language_that_is_on_offer_wins(preferred, spoken):
    assert language.first_supported(preferred) == spoken


def test_the_menu_remembers_the_choice_and_says_when_it_applies(window, user):
    assert window.command("language_system").isChecked()
    window.command("language_zh_CN").trigger()
    assert language.choice() == "zh_CN"
    assert "下次启动" in user.notices[0]
    assert "模型翻译" in user.notices[0]
    window.command("language_en").trigger()
    assert language.choice() == "en"
    assert "next start" in user.notices[1]


def test_an_unknown_remembered_language_follows_the_system(window):
    QSettings().setValue("window/language", "tlh")
    assert language.choice() == language.SYSTEM


@pytest.mark.skipif(sys.platform != "linux", reason="only there does the environment set the language")
@pytest.mark.parametrize(
    ("system", "chosen", "title"),
    [("zh_CN", "system", "文件(&F)"), ("zh_CN", "en", "&File"), ("en_US", "zh_CN", "文件(&F)")],
)
def test_the_program_starts_in_the_chosen_language(window, tmp_path, system, chosen, title):
    language.choose(chosen)
    QSettings().sync()
    started = subprocess.run(
        [sys.executable, "-c", START, tmp_path / "settings"],
        env={**os.environ, "LANGUAGE": system, "LC_ALL": f"{system}.UTF-8"},
        cwd=ROOT,
        capture_output=True,
        text=True,
        check=True,
    )
    assert started.stdout.strip() == ascii(title)


def texts_in(window):
    for action in window.findChildren(QAction):
        # pyqtgraph gives each scene a command for a menu that is switched off.
        if not isinstance(action.parent(), QGraphicsScene):
            yield from (action.text(), action.toolTip(), action.statusTip())
    for widget in window.findChildren(QWidget):
        yield from (widget.toolTip(), widget.accessibleName())
        if isinstance(widget, QLabel | QAbstractButton):
            yield widget.text()
        elif isinstance(widget, QTabBar):
            yield from map(widget.tabText, range(widget.count()))
        elif isinstance(widget, QListWidget):
            yield from (widget.item(row).text() for row in range(widget.count()))
        elif isinstance(widget, QComboBox):
            for role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.ToolTipRole):
                yield from (widget.itemData(row, role) or "" for row in range(widget.count()))
        elif isinstance(widget, QTextBrowser) and widget.window() is window.lab.window:
            yield widget.toPlainText()


def is_english(text):
    return bool(set(re.findall(r"[A-Z]?[a-z]{3,}", text)) - LATIN)


def test_no_english_is_left_in_the_chinese_window(chinese, window):
    window.command("lab").trigger()
    window.command("guide").trigger()
    texts = set()
    for row in range(len(ALGORITHMS)):
        window.parameters.algorithm_box.setCurrentIndex(row)
        texts.update(texts_in(window))
    assert {"文件(&F)", "种群规模 ω", "总流经时间", "IIG 与对比算法"} <= texts
    texts -= set(window.document.instance.machine_names)
    assert sorted(filter(is_english, texts)) == []


def test_endings_are_chinese(chinese):
    assert not [ending for ending in Ending if is_english(language.core_text(ending.label))]


def test_qts_own_buttons_are_chinese(chinese):
    box = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
    assert box.buttons()[0].text().startswith("取消")


def test_qts_own_file_chooser_is_chinese(chinese):
    chooser = QFileDialog(options=QFileDialog.Option.DontUseNativeDialog)
    labels = [label.text() for label in chooser.findChildren(QLabel)]
    assert labels
    assert not list(filter(is_english, labels))


def test_buttons_and_tooltips_do_not_show_the_menus_letters(chinese, window):
    buttons = [button for button in window.findChildren(QToolButton) if button.property("role") != "more"]
    texts = [text for button in buttons for text in (button.text(), button.toolTip())]
    assert "运行" in texts
    assert [text for text in texts if re.search(r"\(&?[A-Z]\)", text)] == []


@pytest.mark.parametrize(
    ("text", "plain"), [("Cu&t", "Cut"), ("打开(&O)…", "打开…"), ("&Undo R&&D (&&x)", "Undo R&D (&x)")]
)
def test_a_mnemonic_is_dropped(text, plain):
    assert without_mnemonic(text) == plain
