"""What core/ says of a wrong entry, in the window's language."""

from types import SimpleNamespace

from gui.text.language import core_text

CAUSES = SimpleNamespace(translate=core_text)
