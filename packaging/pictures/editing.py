"""The picture of docs/guide/editing.md."""

from pathlib import Path

from PySide6.QtCore import QPoint, QRect, Qt
from PySide6.QtTest import QTest

from gui.editor.diagram.base import Part
from gui.main_window import MainWindow


def take_pictures(window: MainWindow, folder: Path) -> None:
    """`window` is on the screen and shows the example."""
    cards, left = window.shop_page.cards, Qt.MouseButton.LeftButton
    window.pages.setCurrentWidget(window.shop_page)
    QTest.qWait(200)
    end = cards.rect_of(Part("product", 1)).bottomLeft() + QPoint(70, -12)
    QTest.mousePress(cards.viewport(), left, pos=cards.rect_of(Part("job", 1)).center())
    QTest.mouseMove(cards.viewport(), end)
    part = QRect(0, window.pages.y(), window.width(), 470)
    if not window.grab(part).save(str(folder / "editing.png")):
        raise SystemExit(f"{folder / 'editing.png'} could not be written")
    QTest.keyClick(cards, Qt.Key.Key_Escape)
    QTest.mouseRelease(cards.viewport(), left, pos=end)
