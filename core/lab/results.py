"""A campaign's runs as figures by instance and contender, on which all contenders can be compared."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import TypeVar

import numpy as np

from core.lab.campaign import Campaign, Case
from core.lab.statistics import FloatArray
from core.lab.store import Record

Key = TypeVar("Key", int, tuple[int, ...])


class Results:
    """`deviations` and `times` are by instance, contender and seed, and NaN where there is no figure.

    The comparison holds only the `contenders` that have a result, and only the `cases` on which each of them
    has one: otherwise a contender would gain by missing the hard ones. `means` (of the deviations) and `time`
    are by those two.

    A deviation is a percentage of the instance's base, and their mean is the ARD. If any base is zero, as
    those of `zero_bases` are, every instance gets the relative deviation index (RDI) instead, so that no mean
    mixes two scales. `measure` names the one in use.
    """

    def __init__(self, campaign: Campaign, records: Sequence[Record]) -> None:
        self.campaign, self.records = campaign, records
        self.rows = {case.name: row for row, case in enumerate(campaign.cases)}
        self.columns = {contender.label: column for column, contender in enumerate(campaign.contenders)}
        shape = len(self.rows), len(self.columns), campaign.runs
        values, self.times = np.full(shape, np.nan), np.full(shape, np.nan)
        self.failed = np.zeros(shape, bool)
        for record in records:
            place = self.place(record)
            if record.value is None:
                self.failed[place] = True
            else:
                values[place], self.times[place] = record.value, record.time_to_best
        self.done = ~np.isnan(values)

        references = np.array([case.reference for case in campaign.cases], float)
        best = np.fmin.reduce(values, axis=(1, 2))
        self.bases = np.where(np.isnan(references), best, references)
        self.worst = np.fmax.reduce(values, axis=(1, 2))
        self.zero_bases = [name for name, base in zip(self.rows, self.bases, strict=True) if base == 0]
        if self.zero_bases:
            # A beaten reference gives way, or the range could be empty or reversed.
            self.bases = np.fmin(self.bases, best)
            self.measure, scales = "RDI", np.where(self.worst > self.bases, self.worst - self.bases, 1)
        else:
            self.measure, scales = "ARD", self.bases
        self.deviations = 100 * (values - self.bases[:, None, None]) / scales[:, None, None]

        present = self.done.any(axis=(0, 2))
        whole = self.done[:, present].any(axis=2).all(axis=1) & present.any()
        self.cases = [case for case, kept in zip(campaign.cases, whole, strict=True) if kept]
        self.contenders = [one for one, kept in zip(campaign.contenders, present, strict=True) if kept]
        self.labels = [contender.label for contender in self.contenders]
        self.by_seed = self.deviations[whole][:, present]
        self.means = seed_means(self.by_seed)
        self.time = seed_means(self.times[whole][:, present])

    def place(self, record: Record) -> tuple[int, int, int]:
        """The record's index by instance, contender and seed."""
        return self.rows[record.instance], self.columns[record.contender], record.seed - self.campaign.seed

    def ranking(self) -> list[int]:
        """The compared contenders, from the lowest mean deviation up."""
        return list(np.argsort(self.means.mean(axis=0), kind="stable").tolist())

    def groups(self, key: Callable[[Case], Key]) -> dict[Key, list[int]]:
        """The compared instances that share each key, in the keys' order."""
        groups = defaultdict(list)
        for row, case in enumerate(self.cases):
            groups[key(case)].append(row)
        return dict(sorted(groups.items()))


def seed_means(figures: FloatArray) -> FloatArray:
    """Means along the last axis, of the figures that there are."""
    counts = (~np.isnan(figures)).sum(axis=-1)
    return np.nansum(figures, axis=-1) / np.where(counts, counts, np.nan)
