"""The report's account of its data: what was run, what failed, and what is left out."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from core.formats.tables.sheets import Row, Value
from core.lab.report.parts import Note, Part, Table, whole, word
from core.lab.results import Results, seed_means, sizes
from core.model.objectives import Objective
from core.model.phrases import counted, listed

_SIZES = ("n", "m", "F", "s")
_LONGEST_ERROR = 300


def design(results: Results) -> Note:
    campaign = results.campaign
    objective = "Total flowtime" if campaign.objective is Objective.FLOWTIME else "Makespan"
    references = sum(case.reference is not None for case in campaign.cases)
    base = "the best value that any run here found for the instance"
    if references == len(campaign.cases):
        base = "the instance’s reference value; below zero, the reference is beaten"
    elif references:
        base = f"the reference value for {counted(references, 'instance')}, and otherwise {base}"
    return Note(
        f"{objective}: {counted(len(campaign.cases), 'instance')} × "
        f"{counted(len(campaign.contenders), 'contender')} × {counted(campaign.runs, 'run')}, each of "
        f"{campaign.budget_factor:g}·n·m ms. ARD is the mean of 100·(value − base)/base. The base is {base}."
    )


def caveats(results: Results) -> Iterator[Note]:
    campaign = results.campaign
    done, failed = int(results.done.sum()), int(results.failed.sum())
    texts = []
    if missing := campaign.size - done - failed:
        texts.append(f"Unfinished: {missing:,} of {counted(campaign.size, 'run')} missing.")
    if failed:
        texts.append(f"{counted(failed, 'run')} failed, and no mean counts a failure: see Runs.")
    if done and (absent := [label for label in results.columns if label not in results.labels]):
        texts.append(f"Left out, with no result at all: {listed(absent)}.")
    zero = [name for name, undefined in zip(results.rows, results.undefined, strict=True) if undefined]
    if zero:
        texts.append(f"Left out, since no percentage can be taken of a base of zero: {listed(zero)}.")
    if done and (lacking := len(campaign.cases) - len(results.cases) - len(zero)):
        texts.append(f"Left out: {counted(lacking, 'instance')} on which not every contender has a result.")
    counts = (~np.isnan(results.by_seed)).sum(axis=2)
    if counts.size and counts.min() < counts.max():
        texts.append(
            f"The data are unbalanced: a contender has {counts.min()} to {counts.max()} runs on an instance. "
            "Every instance still weighs the same."
        )
    if len(versions := sorted({record.version for record in results.records} - {""})) > 1:
        texts.append(f"The runs come from different versions of the program: {listed(versions)}.")
    if texts:
        yield Note(" ".join(texts), caveat=True)


def runs(results: Results) -> Iterator[Part]:
    campaign = results.campaign
    planned = len(campaign.cases) * campaign.runs
    rows = []
    for column, contender in enumerate(campaign.contenders):
        done, failed = int(results.done[:, column].sum()), int(results.failed[:, column].sum())
        parameters = " ".join(f"{name}={value}" for name, value in contender.parameters.items())
        counts = map(whole, (done, failed, planned - done - failed))
        rows.append([word(contender.label), word(parameters), *counts])
    yield Table("contenders", ("Contender", "Parameters", "Done", "Failed", "Missing"), rows)

    failures = defaultdict(list)
    for record in results.records:
        if record.value is None:
            failures[record.contender, (record.error or "")[:_LONGEST_ERROR]].append(record.instance)
    if failures:
        yield Note("The failed runs, by cause.")
        rows = [
            [word(label), whole(len(names)), word(listed(sorted(set(names)))), word(cause)]
            for (label, cause), names in failures.items()
        ]
        yield Table("failures", ("Contender", "Runs", "Instances", "Cause"), rows)


def run_rows(results: Results) -> tuple[Sequence[str], Iterator[Row]]:
    """Every finished run, compared or not."""
    header = ("Instance", *_SIZES, "Contender", "Seed", "Value", "Deviation (%)", "Time to best (s)")

    def rows() -> Iterator[Row]:
        for record in sorted(results.records, key=results.place):
            place = results.place(record)
            trial: Row = [record.instance, *sizes(results.campaign.cases[place[0]]), record.contender]
            outcome: Row = [record.seed, record.value, _known(results.deviations[place]), record.time_to_best]
            yield [*trial, *outcome, record.iterations, record.version, record.error]

    return (*header, "Iterations", "Version", "Error"), rows()


def instance_rows(results: Results) -> tuple[Sequence[str], Iterator[Row]]:
    """Each contender's ARD on every instance, compared or not."""
    compared = set(results.cases)
    rows = (
        [case.name, *sizes(case), "yes" if case in compared else "no", _known(base), *map(_known, means)]
        for case, base, means in zip(
            results.campaign.cases, results.bases, seed_means(results.deviations), strict=True
        )
    )
    return ("Instance", *_SIZES, "Compared", "Base", *results.columns), rows


def _known(number: float) -> Value:
    return None if math.isnan(number) else float(number)
