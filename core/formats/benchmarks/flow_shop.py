"""What the flow-shop benchmarks share: the size, the ways of listing times, and the sections after them."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from core.formats.benchmarks.words import Words
from core.model.instance import Instance
from core.model.limits import MAX_CHANGEOVER_ENTRIES, MAX_WEIGHT
from core.model.messages import Message, quoted
from core.model.names import checked_names

Times = NDArray[np.float64]
Fields = dict[str, Any]

_NONE = "-1"


def flow_shop(times: Times, factories: int, name: str, **fields: Any) -> Instance:
    """A flow shop without assembly, as the special case of our problem."""
    return Instance(times, np.arange(len(times)), np.zeros(len(times)), factories, name=name, **fields)


def read_size(words: Words) -> tuple[int, int]:
    jobs = words.whole(Message("the number of jobs"))
    machines = words.whole(Message("the number of machines"))
    words.check_size(jobs, machines, 1)
    return jobs, machines


def read_pairs(words: Words, jobs: int, machines: int, first: int = 0) -> Times:
    """For each job, a machine's number and a time for each machine. The machines count from `first`."""
    times = np.empty((jobs, machines))
    for job in range(jobs):
        words.expect_row(2 * machines, partial(_row, job, jobs))
        machine_number = partial(_machine_number, job, jobs)
        for machine in range(first, first + machines):
            number = words.whole(machine_number)
            if number != machine:
                cause = Message(
                    "job {0} of {1} should name machine {2} next, not {3}; machines go in order from {4}",
                    *(job + 1, jobs, machine, number, first),
                )
                raise words.error(cause)
            times[job, machine - first] = words.time(partial(operation, job + 1, machine))
    return times


def read_sections(words: Words, times: Times, notes: list[str], expected: str = "") -> Fields:
    """The due dates and changeovers, to the file's end. `expected` is any other word that could follow."""
    sections = dict(_SECTIONS)
    fields: Fields = {}
    after: str = Message("the {0:,} jobs that the first line promises", len(times))
    while not words.at_end():
        word = words.word("")
        if word.casefold() not in sections:
            choices = Message('"Duedate", "Reldue" or "SSD"')
            choices = Message('"{0}", {1}', expected, choices) if expected else choices
            cause = Message("the file should end after {0}, but {1} follows", after, quoted(word))
            raise words.error(cause if fields else Message("{0}; only {1} may", cause, choices))
        found = sections.pop(word.casefold())(words, len(times), times.shape[1], notes)
        if found.keys() & fields.keys():
            raise words.error(Message("the due dates are given twice"))
        fields |= found
        after = Message("the section {0}", quoted(word))
    return fields


def operation(job: int, machine: int) -> Message:
    """Its name in an error, with the numbers that the file uses."""
    return Message("job {0} on machine {1}", job, machine)


def _due_dates(words: Words, jobs: int, _machines: int, notes: list[str]) -> Fields:
    notes.append(Message('The numbers after "Duedate" are the jobs\' due dates.'))
    return {"due": [words.time(partial(_due_date, job, jobs)) for job in range(jobs)]}


def _releases_and_due_dates(words: Words, jobs: int, _machines: int, notes: list[str]) -> Fields:
    releases, due, weights = [], [], []
    for job in range(jobs):
        what = Message(
            "job {0} of {1} (release, due date, and weights of earliness and tardiness)", job + 1, jobs
        )
        words.expect_line(4, what)
        releases.append(None if words.passes(_NONE) else words.time(what))
        due.append(None if words.passes(_NONE) else words.time(what))
        if not words.passes(_NONE) and words.time(what):
            raise words.error(Message("job {0} has a weight for earliness, which is not supported", job + 1))
        weights.append(1 if words.passes(_NONE) else words.whole(Message("the weight of job {0}", job + 1)))
        if weights[-1] > MAX_WEIGHT:
            raise words.error(Message("a weight can be at most {0:,}", MAX_WEIGHT))
    notes.append(
        Message('The lines after "Reldue" give each job\'s release, due date and weight; -1 is none.')
    )
    return {"releases": releases, "due": due, "weights": weights}


def _changeovers(words: Words, jobs: int, machines: int, notes: list[str]) -> Fields:
    if (count := jobs * jobs * machines) > MAX_CHANGEOVER_ENTRIES:
        most, what = MAX_CHANGEOVER_ENTRIES, Message("changeover times")
        raise words.error(Message("there can be at most {0:,} {1}, not {2:,}", most, what, count))
    matrices = np.empty((machines, jobs, jobs))
    for machine in range(machines):
        after = Message("the {0:,} lines of M{1}", jobs, machine - 1) if machine else '"SSD"'
        words.keyword(f"M{machine}", after)
        for job in range(jobs):
            matrices[machine, job] = words.line_of_times(
                jobs, Message("the set-ups on M{0} after job {1}", machine, job + 1)
            )
    notes.append(
        Message(
            "The matrices after \"SSD\" are changeovers, from the row's job to the column's. Each job is its "
            "own family, and a machine's first job needs no changeover."
        )
    )
    families = checked_names(None, jobs, "job")
    return {"families": families, "job_families": families, "changeovers": list(matrices)}


_SECTIONS: dict[str, Callable[[Words, int, int, list[str]], Fields]] = {
    "duedate": _due_dates,
    "reldue": _releases_and_due_dates,
    "ssd": _changeovers,
}


def _row(job: int, jobs: int) -> Message:
    return Message("job {0} of {1} (a machine number and a time for each machine)", job + 1, jobs)


def _machine_number(job: int, jobs: int) -> Message:
    return Message("a machine number of job {0} of {1}", job + 1, jobs)


def _due_date(job: int, jobs: int) -> Message:
    return Message("the due date of job {0} of {1}", job + 1, jobs)
