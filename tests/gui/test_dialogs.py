import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication, QLabel, QListWidget, QMessageBox, QWidget

from gui.widgets.dialogs import Answer, ask, choose_item


@pytest.mark.parametrize(
    ("button", "answer"), [("Keep", Answer.ACCEPT), ("Drop", Answer.DISCARD), ("Cancel", Answer.CANCEL)]
)
def test_a_question_shows_plain_text_and_gives_the_pressed_answer(qtbot, button, answer):
    qtbot.addWidget(parent := QWidget())
    formats = []

    def press():
        box = parent.findChild(QMessageBox)
        formats.extend(label.textFormat() for label in box.findChildren(QLabel) if "<b>" in label.text())
        next(choice for choice in box.buttons() if button in choice.text()).click()

    QTimer.singleShot(0, press)
    assert ask(parent, "<b>x</b>", "<b>y</b>", "Keep", "Drop") is answer
    assert formats == [Qt.PlainText] * 2


@pytest.mark.parametrize(("presses", "chosen"), [([Qt.Key_Down, Qt.Key_Return], 1), ([Qt.Key_Escape], None)])
def test_an_item_is_chosen_with_the_keyboard(qtbot, presses, chosen):
    def press():
        choices = QApplication.activeModalWidget().findChild(QListWidget)
        for key in presses:
            qtbot.keyClick(choices, key)

    QTimer.singleShot(0, press)
    assert choose_item(None, "Which?", ["a", "b", "c"], "Open") == chosen
