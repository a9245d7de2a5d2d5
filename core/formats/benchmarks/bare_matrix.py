"""Taillard's flow shops as they are often passed on: the size and then the times, with no captions."""

import numpy as np

from core.formats.benchmarks.flow_shop import flow_shop, read_sections, read_size
from core.formats.benchmarks.layouts import Layout, layout_of
from core.formats.benchmarks.taillard import pass_claims
from core.formats.benchmarks.words import Words
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.kinds import SINGULAR, Kind, count_of
from core.model.messages import Message, joined

_CLAIMS = 3


def recognises(text: str) -> bool:
    """It is the loosest layout, so it also answers for text that begins with a number and fits none."""
    return layout_of(text) is Layout.MATRIX


def read(text: str, name: str, notes: list[str]) -> Instance:
    words = Words(text)
    jobs, machines = _read_heading(words)
    size = joined([count_of(jobs, "job"), count_of(machines, "machine")], " × ")
    found = words.left_in_line(Message("the times of {0}", size))
    if found not in (jobs, machines):
        cause = Message(
            "for {0}, this line should hold a time for each job, a time for each machine, a machine number "
            "and a time for each machine, or the number of factories; it has {1:,} entries",
            *(size, found),
        )
        raise words.error(cause)
    kind: Kind = "machine" if found == jobs else "job"
    lines = machines if found == jobs else jobs
    rows = [
        words.line_of_times(found, Message("the times of {0} {1} of {2}", SINGULAR[kind], line + 1, lines))
        for line in range(lines)
    ]
    notes.append(
        Message(
            "Read as a flow shop of {0}, with a line for each {1}: there is one factory, and each job is its "
            "own product with no assembly time.",
            *(size, SINGULAR[kind]),
        )
    )
    if jobs == machines > 1:
        notes.append(
            Message(
                "The matrix is square, so its lines could also be jobs. They were taken for machines, as in "
                "Taillard's files; if that is wrong, swap its rows and columns."
            )
        )
    times = np.array(rows).T if kind == "machine" else np.array(rows)
    return flow_shop(times, 1, name, **read_sections(words, times, notes))


def _read_heading(words: Words) -> tuple[int, int]:
    if words.left_in_line("") not in (1, 2, 2 + _CLAIMS):
        raise _no_heading(words)
    size = read_size(words)
    if not words.at_line_end():
        if words.left_in_line("") != _CLAIMS:
            raise _no_heading(words)
        pass_claims(words)
    return size


def _no_heading(words: Words) -> InputError:
    return words.error(
        Message(
            "benchmark text should begin with the numbers of jobs and machines; if this is a table, give the "
            "file a name that ends in .csv"
        )
    )
