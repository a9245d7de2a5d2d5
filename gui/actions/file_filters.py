"""The file dialogs' filters, made from the catalog of formats."""

from collections.abc import Iterable

from core.formats.records import Format
from gui.text.language import core_text


def filters_of(entries: Iterable[Format], suggested: str = "") -> dict[str, str]:
    """Each filter's suffix. A dialog starts on the first, so that one fits the `suggested` name."""
    ordered = sorted(entries, key=lambda entry: not suggested.endswith(entry.suffix))
    return {f"{core_text(entry.label)} (*{entry.suffix})": entry.suffix for entry in ordered}
