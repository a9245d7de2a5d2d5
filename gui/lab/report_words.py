"""A report in the window's language. core/ writes it in English, as its files keep it."""

import re
from dataclasses import replace

from PySide6.QtCore import QCoreApplication

from core.lab.report.parts import Note, Part, Table
from core.lab.report.plots import LinePlot
from gui.lab.report_texts import SENTENCES, WORDS
from gui.text.templates import Templates

TEMPLATES = Templates("Report", SENTENCES)
_WORDS = frozenset(WORDS)


def translated_part(part: Part) -> Part:
    if isinstance(part, Note):
        return part._replace(text=translated_text(part.text))
    if isinstance(part, LinePlot):
        return replace(part, panels=[panel._replace(title=_word(panel.title)) for panel in part.panels])
    if isinstance(part, Table):
        # The failures' cells hold the user's own names.
        if part.name != "failures":
            part = replace(part, rows=[[c._replace(text=_word(c.text)) for c in row] for row in part.rows])
        return replace(part, header=list(map(_word, part.header)))
    return part


def translated_text(text: str) -> str:
    """Sentence by sentence. One that is not known stays as it is."""
    sentences = map(TEMPLATES.translate, re.split(r"(?<=\.) ", _word(text)))
    return " ".join(sentences).replace("。 ", "。")


def _word(text: str) -> str:
    return QCoreApplication.translate("Report", text) if text in _WORDS else text
