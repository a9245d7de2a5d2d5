"""The SVG icons of resources/icons, tinted for the theme."""

from importlib.resources import files

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QIcon, QPainter, QPalette, QPixmap
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QApplication, QWidget

ICON_SIZE = 18


def app_icon() -> QIcon:
    icon = QIcon()
    for size in (16, 32, 48, 64, 128, 256):
        icon.addPixmap(_render(_source("app"), size))
    return icon


def set_icon(action: QAction, name: str, role: QPalette.ColorRole = QPalette.ColorRole.WindowText) -> None:
    """Give an action an icon in a colour of the palette. `retint` keeps it in step with the theme."""
    action.setProperty("icon_name", name)
    action.setProperty("icon_role", role.name)
    icon, source = QIcon(), _source(name)
    for mode, group in (
        (QIcon.Mode.Normal, QPalette.ColorGroup.Active),
        (QIcon.Mode.Disabled, QPalette.ColorGroup.Disabled),
    ):
        tinted = source.replace("currentColor", QApplication.palette().color(group, role).name())
        for scale in (1, 2, 3):
            icon.addPixmap(_render(tinted, ICON_SIZE * scale), mode)
    action.setIcon(icon)


def retint(window: QWidget) -> None:
    """Gives the icons the colours of a new theme."""
    for action in window.findChildren(QAction):
        if name := action.property("icon_name"):
            set_icon(action, name, QPalette.ColorRole[action.property("icon_role")])


def _source(name: str) -> str:
    return (files("resources") / "icons" / f"{name}.svg").read_text(encoding="utf-8")


def _render(source: str, size: int) -> QPixmap:
    pixmap = QPixmap(size, size)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        QSvgRenderer(source.encode()).render(painter)
    return pixmap
