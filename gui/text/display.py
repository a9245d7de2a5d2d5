"""Users' text and numbers, made fit to show."""

import html

from PySide6.QtCore import QCoreApplication, Qt
from PySide6.QtWidgets import QLabel

from core.model.errors import InputError
from core.model.times import Time
from gui.text.language import core_text


def plain_label(text: str = "", role: str = "") -> QLabel:
    """A label that never reads its text as markup. `role` picks a look from the theme's style sheet."""
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setProperty("role", role)
    return label


def tooltip(text: str) -> str:
    """Plain text as a tooltip that wraps."""
    return f"<qt>{html.escape(text)}</qt>"


def menu_text(text: str) -> str:
    """Text whose ampersands a menu will not take for mnemonics."""
    return text.replace("&", "&&")


def sentence(error: InputError, *, with_place: bool = False) -> str:
    """By default the cause alone, for showing at the place where it arose."""
    text = core_text(error.message if with_place else error.cause)
    return QCoreApplication.translate("Causes", "{0}.").format(text[:1].upper() + text[1:])


def error_text(error: Exception) -> str:
    """Bad input is told in the window's language, and any other failure in its own words."""
    return core_text(error.message) if isinstance(error, InputError) else str(error) or type(error).__name__


def number_text(value: Time) -> str:
    """With commas between thousands."""
    return f"{value:,}"
