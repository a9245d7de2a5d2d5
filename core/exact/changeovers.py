"""Changeovers in the constraint model: which job a machine was last set for."""

from collections.abc import Generator, Mapping
from itertools import pairwise, permutations

import numpy as np
from ortools.sat.python import cp_model

from core.exact.interface import Hinted
from core.model.fields import NO_ROW
from core.model.schedule import Schedule

Pairs = Mapping[tuple[int, int], cp_model.IntVar]


def changeover_times(new: Hinted, start: Schedule, ahead: Pairs) -> Generator[None, None, Pairs]:
    """By job and machine, where one may be needed. `ahead[a, b]` says that a precedes b in one factory."""
    instance, rules = start.instance, start.instance.rules
    times = {}
    # Machines that are set for the same jobs share their chains.
    chains: dict[tuple[int, ...], Pairs] = {}
    for machine in (k for k, each in enumerate(instance.changeovers) if each):
        setting = np.flatnonzero((rules.family_of != NO_ROW) & (instance.ticks[:, machine] > 0))
        jobs, families = tuple(setting.tolist()), rules.family_of[setting]
        if jobs not in chains:
            chains[jobs] = yield from _chains(new, start, ahead, jobs)
        for b in jobs:
            after = np.full_like(families, rules.family_of[b])
            lengths = dict(zip(jobs, rules.changeovers(machine, families, after).tolist(), strict=True))
            del lengths[b]
            if any(lengths.values()):
                time = times[b, machine] = new.number(max(lengths.values()), start.changeover[b, machine])
                for a, length in lengths.items():
                    new.cp.add(time == length).only_enforce_if(chains[jobs][a, b])
            yield
    return times


def _chains(
    new: Hinted, start: Schedule, ahead: Pairs, jobs: tuple[int, ...]
) -> Generator[None, None, Pairs]:
    """For each two of these jobs, whether the second is the next of them in the first one's factory."""
    cp, follows = new.cp, {}
    lines = [[job for job in line if job in jobs] for line in start.solution.factories]
    hinted = {pair for line in lines for pair in pairwise([NO_ROW, *line])}
    first = {job: new.choice((NO_ROW, job) in hinted) for job in jobs}
    for a, b in permutations(jobs, 2):
        follows[a, b] = new.choice((a, b) in hinted)
        cp.add_implication(follows[a, b], ahead[a, b])
        cp.add_implication(ahead[a, b], ~first[b])
        yield
    for job in jobs:
        cp.add_exactly_one([first[job], *(follows[a, job] for a in jobs if a != job)])
        cp.add_at_most_one(follows[job, b] for b in jobs if b != job)
        yield
    return follows
