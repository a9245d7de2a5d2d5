"""Translates sentences that core/ has already filled in."""

import re
from collections.abc import Iterable

from PySide6.QtCore import QCoreApplication


class Templates:
    """In an English template, {0} stands for any text, and (s) for a plural's ending."""

    def __init__(self, context: str, templates: Iterable[object]) -> None:
        self._context = context
        self.patterns = {text: _pattern(text) for text in map(str, templates)}

    def translate(self, sentence: str) -> str:
        """One that fits no template stays as it is."""
        for template, pattern in self.patterns.items():
            if match := pattern.fullmatch(sentence):
                translation = QCoreApplication.translate(self._context, template)
                return sentence if translation == template else translation.format(*match.groups())
        return sentence


def _pattern(template: str) -> re.Pattern[str]:
    pieces = map(re.escape, re.split(r"\{\d\}", template))
    return re.compile("(.+?)".join(pieces).replace(re.escape("(s)"), "s?"))
