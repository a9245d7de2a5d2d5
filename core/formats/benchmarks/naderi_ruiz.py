"""The text format of Naderi and Ruiz (2010) for the distributed flow shop, which has no assembly."""

import re
from functools import partial

import numpy as np
from numpy.typing import NDArray

from core.formats.benchmarks.words import Words
from core.model.instance import Instance
from core.model.messages import Message

NOTE = Message(
    "Read as a Naderi-Ruiz flow shop: each job is its own product with no assembly time. "
    "If you expected assembly times, the file may have been cut off."
)


def recognises(text: str) -> bool:
    return re.match(r"\s*+[+-]?[0-9]", text) is not None


def read(text: str, name: str) -> Instance:
    words = Words(text)
    times, factories = read_shop(words)
    words.end(
        Message('the {0:,} jobs that the first line promises, or go on with "NumAssemblySet"', len(times))
    )
    return flow_shop(times, factories, name)


def flow_shop(times: NDArray[np.float64], factories: int, name: str) -> Instance:
    """A flow shop without assembly, as the special case of our problem."""
    return Instance(times, np.arange(len(times)), np.zeros(len(times)), factories, name=name)


def read_shop(words: Words) -> tuple[NDArray[np.float64], int]:
    """The times and the factory count, with which Hatami's format also begins."""
    jobs = words.whole(Message("the number of jobs"))
    machines = words.whole(Message("the number of machines"))
    words.check_size(jobs, machines, 1)
    factories = words.whole(Message("the number of factories"))
    words.check_size(jobs, machines, factories)
    times = np.empty((jobs, machines))
    for job in range(jobs):
        words.expect_row(2 * machines, partial(_row, job, jobs))
        machine_number = partial(_machine_number, job, jobs)
        for machine in range(machines):
            number = words.whole(machine_number)
            if number != machine:
                raise words.error(
                    Message(
                        "job {0} of {1} should name machine {2} next, not {3}; machines go in order from 0",
                        job + 1,
                        jobs,
                        machine,
                        number,
                    )
                )
            times[job, machine] = words.time(partial(operation, job + 1, machine))
    return times, factories


def operation(job: int, machine: int) -> Message:
    """Its name in an error, with the numbers that the file uses."""
    return Message("job {0} on machine {1}", job, machine)


def _row(job: int, jobs: int) -> Message:
    return Message("job {0} of {1} (a machine number and a time for each machine)", job + 1, jobs)


def _machine_number(job: int, jobs: int) -> Message:
    return Message("a machine number of job {0} of {1}", job + 1, jobs)
