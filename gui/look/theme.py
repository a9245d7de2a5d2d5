"""The light and the dark look."""

from importlib.resources import files
from pathlib import Path
from string import Template

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

# Each colour as (light, dark).
_COLORS = {
    "window": ("#f4f5f7", "#24272d"),
    "base": ("#ffffff", "#1a1c21"),
    "stripe": ("#f7f8fa", "#202329"),
    "button": ("#fbfbfc", "#343841"),
    "hover": ("#e5e8ed", "#353a43"),
    "line": ("#d8dce2", "#3b404a"),
    "text": ("#1e2530", "#e3e6eb"),
    "muted": ("#5f6977", "#9ba4b1"),
    "disabled": ("#a5acb7", "#636b77"),
    "accent": ("#2563d0", "#3b76de"),
    "accent_hover": ("#1d54b6", "#5088e8"),
    "on_accent": ("#ffffff", "#ffffff"),
    "link": ("#2563d0", "#82aefa"),
    "note": ("#e6eefc", "#24334f"),
    "problem": ("#b3261e", "#ffb4ab"),
    "problem_base": ("#fdeceb", "#4b2220"),
}
_Role = QPalette.ColorRole
_ROLES = {
    "window": (_Role.Window,),
    "base": (_Role.Base, _Role.ToolTipBase),
    "stripe": (_Role.AlternateBase,),
    "line": (_Role.Mid,),
    "text": (_Role.WindowText, _Role.Text, _Role.ButtonText, _Role.ToolTipText),
    "muted": (_Role.PlaceholderText,),
    "accent": (_Role.Highlight, _Role.Accent),
    "on_accent": (_Role.HighlightedText,),
    "link": (_Role.Link,),
}


def apply_theme(dark: bool) -> None:
    app = QApplication.instance()
    assert isinstance(app, QApplication)
    colors = {name: pair[dark] for name, pair in _COLORS.items()}
    palette = QPalette(QColor(colors["button"]), QColor(colors["window"]))
    for name, roles in _ROLES.items():
        for role in roles:
            palette.setColor(role, QColor(colors[name]))
    for role in (*_ROLES["text"], _Role.HighlightedText):
        palette.setColor(QPalette.ColorGroup.Disabled, role, QColor(colors["disabled"]))
    palette.setColor(QPalette.ColorGroup.Disabled, _Role.Base, QColor(colors["window"]))
    icons = Path(str(files("resources") / "icons")).as_posix()
    sheet = Template((files("resources") / "style.qss").read_text(encoding="utf-8")).substitute(
        colors, icons=icons
    )
    if sheet != app.styleSheet():
        # Widgets under a style sheet keep the palette that they had when it was set.
        app.setStyleSheet("")
        app.setPalette(palette)
        app.setStyleSheet(sheet)


def system_is_dark() -> bool:
    return QApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
