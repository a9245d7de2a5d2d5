"""Taillard's (1993) text format for the classic flow shop. A file may hold several instances."""

import re
from functools import partial

import numpy as np

from core.formats.benchmarks.flow_shop import flow_shop, operation, read_size
from core.formats.benchmarks.words import Words
from core.model.instance import Instance
from core.model.messages import Message
from core.model.names import name_from_text

NOTE = Message(
    "Read as a Taillard flow shop: there is one factory, and each job is its own product "
    "with no assembly time."
)
_HEADING = "number of jobs"


def recognises(text: str) -> bool:
    return re.match(r"\s*+number\s++of\s++jobs", text, re.IGNORECASE) is not None


def read(text: str, name: str) -> list[Instance]:
    words = Words(text)
    tables = [_read_table(words, Message("the start of the file"))]
    while not words.at_end():
        jobs, machines = tables[-1].shape
        tables.append(_read_table(words, Message("the times of {0:,} jobs on {1} machines", jobs, machines)))
    if len(tables) == 1:
        return [flow_shop(tables[0], 1, name)]
    return [flow_shop(times, 1, name_from_text(f"{name} #{k}")) for k, times in enumerate(tables, 1)]


def pass_claims(words: Words) -> None:
    """These are the author's claims about the makespan, and no part of the problem."""
    for what in (Message("the initial seed"), Message("the upper bound"), Message("the lower bound")):
        words.whole(what)


def _read_table(words: Words, after: str) -> np.ndarray:
    words.caption(_HEADING, after)
    jobs, machines = read_size(words)
    pass_claims(words)
    words.caption("processing times", Message("the lower bound"))
    times = np.empty((jobs, machines))
    for machine in range(machines):
        words.expect_row(jobs, Message("machine {0} of {1} (a time for each job)", machine + 1, machines))
        for job in range(jobs):
            times[job, machine] = words.time(partial(operation, job + 1, machine + 1))
    return times
