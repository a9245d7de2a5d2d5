import pytest
from PySide6.QtCore import QLocale, Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from core.model.instance import Instance


@pytest.fixture
def shop(window):
    """The small instance that the window now shows."""
    instance = Instance(
        [[5, 1, 9], [2, 8, 3], [7, 4, 6.5], [1, 2, 3]],
        [0, 1, 0, 1],
        [10, 20],
        2,
        job_names=["Shaft", "Blade", "Case", "007"],
        product_names=["Pump", "Fan"],
        machine_names=["Saw", "Mill", "Drill"],
    )
    window.document.load(instance)
    yield instance
    QApplication.clipboard().clear()


@pytest.fixture
def press(qtbot):
    """Keys, such as "Ctrl+D", go to whatever has the focus."""

    def press(*keys):
        for name in keys:
            key = QKeySequence(name)[0]
            target = QApplication.activePopupWidget() or QApplication.focusWidget()
            qtbot.keyClick(target, key.key(), key.keyboardModifiers())
            qtbot.wait(1)

    return press


@pytest.fixture
def write(press, qtbot):
    """Types text, in which a tab and a line break are the keys Tab and Enter."""

    def write(text):
        for letter in text:
            if letter in "\t\n":
                press("Tab" if letter == "\t" else "Return")
            else:
                key = Qt.Key(ord(letter.upper())) if letter.isascii() else Qt.Key_unknown
                QTest.sendKeyEvent(QTest.Click, QApplication.focusWidget(), key, letter, Qt.NoModifier)

    return write


@pytest.fixture
def paste(press):
    def paste(text):
        QApplication.clipboard().setText(text)
        press("Ctrl+V")

    return paste


@pytest.fixture
def region():
    """Sets the locale, such as "de_DE"."""
    before = QLocale()
    yield lambda name: QLocale.setDefault(QLocale(name))
    QLocale.setDefault(before)


@pytest.fixture
def mark(window, qtbot):
    """Drags the mouse from one cell to another."""

    def mark(first, last=None, view=window.editor.jobs):
        window.editor.focus_table(view)
        start, end = (view.visualRect(view.table.index(*cell)).center() for cell in (first, last or first))
        qtbot.mousePress(view.viewport(), Qt.LeftButton, pos=start)
        qtbot.mouseMove(view.viewport(), end)
        qtbot.mouseRelease(view.viewport(), Qt.LeftButton, pos=end)

    return mark


@pytest.fixture
def undone(window):
    """The instance after the only undo step there is."""

    def undone():
        assert window.document.history.index() == 1
        window.command("undo").trigger()
        return window.document.instance

    return undone
