"""The report's account of its data: what was run, what failed, and what is left out."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from core.formats.tables.sheets import Row, Value
from core.lab.report.parts import Note, Part, Table, count_cell, sentences, text_cell
from core.lab.results import Results, seed_means
from core.model.messages import Message, counted, listed

_SIZES = ("n", "m", "F", "s")
_LONGEST_ERROR = 300


def _count_of_instances(number: int) -> Message:
    return counted(number, "{0:,} instance", "{0:,} instances")


def _count_of_runs(number: int) -> Message:
    return counted(number, "{0:,} run", "{0:,} runs")


def design(results: Results) -> Note:
    """What was run, and how it is measured."""
    campaign = results.campaign
    counts = (
        campaign.objective.label,
        _count_of_instances(len(campaign.cases)),
        counted(len(campaign.contenders), "{0:,} contender", "{0:,} contenders"),
        _count_of_runs(campaign.runs),
    )
    if campaign.initial:
        size = Message(
            "{0}: {1} × {2} × {3}. Each run ends at its initial solution: the best of the ω members, before "
            "any local search.",
            *counts,
        )
    else:
        size = Message("{0}: {1} × {2} × {3}, each of {4:g}·n·m ms.", *counts, campaign.budget_factor)
    return Note(sentences(size, *_definition(results)))


def _definition(results: Results) -> Iterator[Message]:
    references = sum(case.reference is not None for case in results.campaign.cases)
    if results.zero_bases:
        yield Message(
            "RDI, the relative deviation index, is the mean of 100·(value − base)/(worst − base), which "
            "counts as 0 where the worst equals the base. The base is the best value, and the worst the "
            "highest, that any run here found for the instance."
        )
        if references:
            yield Message("A reference value is the base unless a run beats it.")
        return
    yield Message("ARD is the mean of 100·(value − base)/base.")
    if references == len(results.campaign.cases):
        yield Message("The base is the instance’s reference value; below zero, the reference is beaten.")
    elif references:
        yield Message(
            "The base is the reference value for {0}, and otherwise the best value that any run here found "
            "for the instance.",
            _count_of_instances(references),
        )
    else:
        yield Message("The base is the best value that any run here found for the instance.")


def caveats(results: Results) -> Iterator[Note]:
    """One note on all that limits the comparison, if anything does."""
    if texts := list(_limits(results)):
        yield Note(sentences(*texts), caveat=True)


def _limits(results: Results) -> Iterator[Message]:
    campaign = results.campaign
    done, failed = int(results.done.sum()), int(results.failed.sum())
    if missing := campaign.size - done - failed:
        yield Message("Unfinished: {0:,} of {1} missing.", missing, _count_of_runs(campaign.size))
    if failed:
        yield Message("{0} failed, and no mean counts a failure: see Runs.", _count_of_runs(failed))
    if done and (absent := [label for label in results.columns if label not in results.labels]):
        yield Message("Left out, with no result at all: {0}.", listed(absent))
    if results.zero_bases:
        yield Message(
            "No percentage can be taken of a base of zero: {0}. All instances are therefore measured by RDI "
            "in place of ARD. It depends on the worst run, so it cannot be compared between campaigns.",
            listed(results.zero_bases),
        )
    if done and (lacking := len(campaign.cases) - len(results.cases)):
        yield Message(
            "Left out: {0} on which not every contender has a result.", _count_of_instances(lacking)
        )
    counts = (~np.isnan(results.by_seed)).sum(axis=2)
    if counts.size and counts.min() < counts.max():
        yield Message(
            "The data are unbalanced: a contender has {0} to {1} runs on an instance. Every instance still "
            "weighs the same.",
            counts.min(),
            counts.max(),
        )
    if len(versions := sorted({record.version for record in results.records} - {""})) > 1:
        yield Message("The runs come from different versions of the program: {0}.", listed(versions))


def runs(results: Results) -> Iterator[Part]:
    """Each contender's done, failed and missing runs, and the causes of the failures."""
    campaign = results.campaign
    planned = len(campaign.cases) * campaign.runs
    rows = []
    for column, contender in enumerate(campaign.contenders):
        done, failed = int(results.done[:, column].sum()), int(results.failed[:, column].sum())
        parameters = " ".join(f"{name}={value}" for name, value in contender.parameters.items())
        counts = map(count_cell, (done, failed, planned - done - failed))
        rows.append([text_cell(contender.label), text_cell(parameters), *counts])
    header = (
        Message("Contender"),
        Message("Parameters"),
        Message("Done"),
        Message("Failed"),
        Message("Missing"),
    )
    yield Table("contenders", header, rows)

    failures = defaultdict(list)
    for record in results.records:
        if record.value is None:
            cause = record.error or ""
            if len(cause) > _LONGEST_ERROR:
                cause = cause[:_LONGEST_ERROR]
            failures[record.contender, cause].append(record.instance)
    if failures:
        yield Note(Message("The failed runs, by cause."))
        rows = [
            [
                text_cell(label),
                count_cell(len(names)),
                text_cell(listed(sorted(set(names)))),
                text_cell(cause),
            ]
            for (label, cause), names in failures.items()
        ]
        yield Table(
            "failures", (Message("Contender"), Message("Runs"), Message("Instances"), Message("Cause")), rows
        )


def run_rows(results: Results) -> tuple[Sequence[str], Iterator[Row]]:
    """Every finished run, compared or not."""
    deviation = Message("{0} (%)", results.measure if results.zero_bases else Message("Deviation"))
    header = (
        *(Message("Instance"), *_SIZES, Message("Contender"), Message("Seed"), Message("Value"), deviation),
        *(Message("Time to best (s)"), Message("Iterations"), Message("Version"), Message("Error")),
    )

    def rows() -> Iterator[Row]:
        for record in sorted(results.records, key=results.place):
            place = results.place(record)
            trial: Row = [record.instance, *results.campaign.cases[place[0]].sizes, record.contender]
            outcome: Row = [record.seed, record.value, _known(results.deviations[place]), record.time_to_best]
            yield [*trial, *outcome, record.iterations, record.version, record.error]

    return header, rows()


def instance_rows(results: Results) -> tuple[Sequence[str], Iterator[Row]]:
    """Each contender's mean deviation on every instance, compared or not, and what it is measured against."""
    compared, means = set(results.cases), seed_means(results.deviations)
    scale = {Message("Base"): results.bases}
    if results.zero_bases:
        scale[Message("Worst")] = results.worst
    rows = (
        [
            case.name,
            *case.sizes,
            Message("yes") if case in compared else Message("no"),
            *(_known(column[row]) for column in scale.values()),
            *map(_known, means[row]),
        ]
        for row, case in enumerate(results.campaign.cases)
    )
    return (Message("Instance"), *_SIZES, Message("Compared"), *scale, *results.columns), rows


def _known(number: float) -> Value:
    return None if math.isnan(number) else float(number)
