"""Users' text and numbers, made fit to show."""

import html

from PySide6.QtCore import QCoreApplication, Qt
from PySide6.QtWidgets import QLabel

from core.model.errors import InputError
from core.model.times import Time
from gui.text.causes import CAUSES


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
    return text.replace("&", "&&")


def sentence(error: InputError) -> str:
    """The cause alone, for showing at the place where it arose."""
    cause = CAUSES.translate(error.cause)
    return QCoreApplication.translate("Causes", "{0}.").format(cause[:1].upper() + cause[1:])


def number_text(value: Time) -> str:
    return f"{value:,}"
