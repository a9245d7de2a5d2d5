"""What a report is made of. The page, the CSV files and the Lab window are all made from these parts.

The program's own texts in them are `Message`s. Any other text, such as a name, is never translated.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from core.lab.report.plots import IntervalPlot, LinePlot
from core.model.messages import Message, joined

# Only the CSV files hold more.
MOST_ROWS = 200


class Cell(NamedTuple):
    """`text` is for reading, and `value` is for CSV."""

    text: str
    value: str | int | float | None
    bold: bool = False


@dataclass(frozen=True)
class Table:
    """`name` names its CSV file. A table too long to read shows only `shown` rows, but saves them all."""

    name: str
    header: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    shown: int | None = None


class Note(NamedTuple):
    """How to read what follows. A caveat says what the data cannot show."""

    text: str
    caveat: bool = False


Plot = IntervalPlot | LinePlot
Part = Note | Table | Plot


class Section(NamedTuple):
    """A heading of the page, and a tab of the Lab window."""

    title: str
    parts: Sequence[Part]


def sentences(*texts: str) -> Message:
    """One paragraph of those that are not empty."""
    return joined(filter(None, texts), " ")


def text_cell(text: str, bold: bool = False) -> Cell:
    return Cell(text, text, bold)


def count_cell(number: int) -> Cell:
    return Cell(f"{number:,}", int(number))


def number_cell(number: float | None, style: str = ".3f", bold: bool = False) -> Cell:
    # "z" drops the minus from what rounds to zero.
    return Cell("–", None) if number is None else Cell(f"{number:z{style}}", float(number), bold)


def p_cell(p: float | None, bold: bool = False) -> Cell:
    return Cell("< 0.0001", p, bold) if p is not None and p < 1e-4 else number_cell(p, ".4f", bold)
