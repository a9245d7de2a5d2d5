"""Telling apart the benchmark texts that have no caption. All begin with the numbers of jobs and machines."""

import re
from enum import Enum, auto

from core.model.limits import MAX_OPERATIONS

_SIZE = re.compile(r"\s*+([0-9]{1,18})\s++([0-9]{1,18})(?!\S)([^\n]*+)\s*+([^\n]*+)\s*+([^\n]*+)")
# With the letter first, the search is several times quicker.
_SECTION = re.compile(r"[A-Za-z](?<=\s.)")
_MOST_NUMBERS = 2 * MAX_OPERATIONS + 4


class Layout(Enum):
    FACTORIES_AND_PAIRS = auto()
    PAIRS = auto()
    MATRIX = auto()


def layout_of(text: str) -> Layout | None:
    """How many numbers there are settles it. In a damaged file, the first lines show what was meant."""
    size = _SIZE.match(text)
    if size is None:
        return Layout.MATRIX if re.match(r"\s*+[+-]?[0-9]", text) else None
    jobs, machines = int(size[1]), int(size[2])
    beside, first, second = (line.split(None, _MOST_NUMBERS) for line in size.groups()[2:])
    section = _SECTION.search(text, size.start(1))
    count = len(text[size.start(1) : section.start() if section else None].split(None, _MOST_NUMBERS)) - 2
    # No shop has 0 factories, so that is the first machine's number.
    has_factories = (beside or first)[:1] != ["0"]
    if has_factories and (count == 2 * jobs * machines + 1 or len(beside) == 1):
        return Layout.FACTORIES_AND_PAIRS
    if count == jobs * machines:
        # Half of a file of pairs has as many numbers as a matrix.
        cut_off = machines > 1 and _are_pairs(first, machines) and _are_pairs(second, machines)
        return Layout.PAIRS if cut_off else Layout.MATRIX
    if (
        not beside
        and len(first) == 1
        and (second[:1] == ["0"] or min(jobs, machines) > 1)
        and count != 2 * jobs * machines
    ):
        return Layout.FACTORIES_AND_PAIRS
    if count == 2 * jobs * machines and len(first) not in (jobs, machines):
        return Layout.PAIRS
    return Layout.PAIRS if _are_pairs(first, machines) or _are_pairs(second, machines) else Layout.MATRIX


def _are_pairs(line: list[str], machines: int) -> bool:
    """Whether every other word numbers a machine, from 0 or from 1, in any order."""
    if len(line) != 2 * machines:
        return False
    return any(set(line[::2]) == set(map(str, range(first, first + machines))) for first in (0, 1))
