"""The report's tests: each pair of contenders, and the parameters of a grid."""

import math
from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

import numpy as np

from core.lab import statistics
from core.lab.report.means import measure_titles
from core.lab.report.parts import (
    Cell,
    Note,
    Part,
    Table,
    count_cell,
    number_cell,
    p_cell,
    sentences,
    text_cell,
)
from core.lab.report.plots import LinePlot, Panel, Point
from core.lab.results import Results
from core.lab.statistics import LEVEL, FloatArray
from core.model.messages import Message, counted, joined

_MOST_CONTENDERS = 64
_MOST_SHOWN_PAIRS = 45

# The values of each parameter that varies.
Factors = dict[str, list[int | float]]


class _Unit(NamedTuple):
    """What an ANOVA is repeated over."""

    one: Message
    many: Message


_INSTANCE = _Unit(Message("instance"), Message("instances"))
_SEED = _Unit(Message("seed"), Message("seeds"))


def pair_tests(results: Results) -> Iterator[Part]:
    """Wilcoxon's test of each pair of contenders, with Holm's correction."""
    order, instances = results.ranking(), len(results.cases)
    if not 2 <= len(order) <= _MOST_CONTENDERS:
        text = Message(
            "Pairs are tested among 2 to {0} contenders, and here there are results of {1:,}.",
            _MOST_CONTENDERS,
            len(order),
        )
        yield Note(text, caveat=True)
        return
    pairs = list(combinations(order, 2))
    count_of_pairs = counted(len(pairs), "{0:,} pair", "{0:,} pairs")
    if instances < (needed := statistics.units_needed(len(pairs))):
        text = Message(
            "Too few instances for a test. With {0} to compare, no difference can be significant on fewer "
            "than {1}, and {2}. More runs do not help: runs on one instance are not independent instances.",
            count_of_pairs,
            needed,
            counted(instances, "there is {0}", "there are {0}"),
        )
        yield Note(text, caveat=True)
        return
    tests = [statistics.signed_ranks(results.means[:, a], results.means[:, b]) for a, b in pairs]
    rows = []
    for (a, b), test, p in zip(pairs, tests, statistics.holm([test.p for test in tests]), strict=True):
        # The test weighs ranks, and so may favour the one with the higher mean.
        better = "A" if test.lower_ranks > test.higher_ranks else "B"
        if p < LEVEL:
            finding = text_cell(Message("{0} is better", better), bold=True)
        elif test.lower + test.higher < statistics.units_needed(1):
            finding = text_cell(Message("too many ties"))
        else:
            finding = text_cell(Message("not significant"))
        rows.append(
            [
                *(text_cell(results.labels[a]), text_cell(results.labels[b])),
                number_cell((results.means[:, a] - results.means[:, b]).mean()),
                *map(count_cell, (test.lower, test.equal, test.higher)),
                number_cell(min(test.lower_ranks, test.higher_ranks), ".10g"),
                *(p_cell(test.p), p_cell(p, p < LEVEL), finding),
            ]
        )
    shown = None if len(pairs) <= _MOST_SHOWN_PAIRS else len(order) - 1
    method = Message(
        "Two-sided Wilcoxon signed-rank tests, paired by instance, on the {0} of {1:,} instances. Holm’s "
        "correction is for {2}, at the 5% level. Wins are instances on which A has the lower {0}. A "
        "difference that is not significant may still exist.",
        results.measure,
        instances,
        count_of_pairs,
    )
    shortened = Message("Only the leader’s pairs are listed; the CSV file has all.")
    yield Note(sentences(method, shortened if shown else ""))
    counts = Message("Wins"), Message("Ties"), Message("Losses")
    header = ("A", "B", "A − B", *counts, "W", "p", Message("Holm p"), Message("Finding"))
    yield Table("wilcoxon", header, rows, shown)


def grids(results: Results) -> dict[str, Factors]:
    """The algorithms that run with several settings, and the values of each parameter that varies."""
    values: dict[str, dict[str, set[int | float]]] = {}
    for contender in results.campaign.contenders:
        for name, value in contender.parameters.items():
            values.setdefault(contender.algorithm, {}).setdefault(name, set()).add(value)
    return {
        algorithm: factors
        for algorithm, parameters in values.items()
        if (factors := {name: sorted(levels) for name, levels in parameters.items() if len(levels) > 1})
    }


def grid_analysis(results: Results, algorithm: str, factors: Factors, number: int) -> Iterator[Part]:
    """The main effects and ANOVA of one algorithm's grid, which is the report's `number`th."""
    settings = sorted(
        (tuple(contender.parameters.get(name, math.inf) for name in factors), column)
        for column, contender in enumerate(results.contenders)
        if contender.algorithm == algorithm
    )
    shape = [len(levels) for levels in factors.values()]
    if not math.prod(shape) == len(settings) == len({values for values, _ in settings}):
        text = Message(
            "ANOVA needs one result for each of the {0:,} combinations of {1}, and there are {2:,}.",
            math.prod(shape),
            joined(factors),
            len(settings),
        )
        yield Note(text, caveat=True)
        return
    columns = [column for _, column in settings]
    figures, unit = results.means[:, columns], _INSTANCE
    if len(figures) == 1:
        by_seed = results.by_seed[0, columns].T
        figures, unit = by_seed[~np.isnan(by_seed).any(axis=1)], _SEED
        if len(figures) < 2:
            yield Note(
                Message("Too few data for ANOVA: it needs two instances, or two whole runs of one."), True
            )
            return
        yield Note(
            Message("There is one instance, so what follows holds for that instance alone."), caveat=True
        )
    figures = figures.reshape(len(figures), *shape)
    effects_file, anova_file = grid_files(number)
    yield from _main_effects(results, figures, factors, unit, effects_file)
    yield from _anova(figures, list(factors), unit, anova_file)


def grid_files(number: int) -> tuple[str, str]:
    """The names of a grid's two CSV files."""
    suffix = f"-{number}" if number > 1 else ""
    return f"main-effects{suffix}", f"anova{suffix}"


def _main_effects(
    results: Results, figures: FloatArray, factors: Factors, unit: _Unit, name: str
) -> Iterator[Part]:
    panels, rows = [], []
    for axis, (factor, levels) in enumerate(factors.items(), 1):
        by_level = np.moveaxis(figures, axis, 1).reshape(len(figures), len(levels), -1).mean(axis=2)
        points = list(map(Point, by_level.mean(axis=0), statistics.within_margins(by_level)))
        panels.append(Panel(factor, list(map(str, levels)), [points]))
        for level, point in zip(levels, points, strict=True):
            rows.append(
                [text_cell(factor), Cell(str(level), level), *map(number_cell, (point.mean, *point.span))]
            )
    yield Note(
        Message(
            "Main effects: the {0} at each value, averaged over the other parameters. The 95% confidence "
            "intervals leave out the differences between {1}.",
            results.measure,
            unit.many,
        )
    )
    titles = measure_titles(results)
    yield LinePlot(Message("Main effects"), titles[0], panels)
    yield Table(name, (Message("Parameter"), Message("Value"), *titles), rows, shown=0)


def _anova(figures: FloatArray, factors: list[str], unit: _Unit, name: str) -> Iterator[Part]:
    effects = statistics.anova(figures)
    adjusted = statistics.holm([1.0 if effect.p is None else effect.p for effect in effects])
    rows = [
        [
            text_cell(" × ".join(factors[k] for k in effect.factors), p < LEVEL),
            *(number_cell(effect.squares, ".4f"), count_cell(effect.freedom)),
            *(number_cell(effect.error_squares, ".4f"), count_cell(effect.error_freedom)),
            *(number_cell(effect.f, ".2f"), number_cell(effect.epsilon, ".2f"), p_cell(effect.p)),
            p_cell(None if effect.p is None else p, p < LEVEL),
        ]
        for effect, p in zip(effects, adjusted, strict=True)
    ]
    yield Note(
        Message(
            "Repeated-measures ANOVA over {0:,} {1}: each effect is tested against how it varies between "
            "{1}, with the Greenhouse–Geisser ε. Bold effects are significant at 5% after Holm’s "
            "correction.",
            len(figures),
            unit.many,
        )
    )
    if len(figures) < 5:
        text = Message("With only {0} {1}, all but very large effects go unnoticed.", len(figures), unit.many)
        yield Note(text, caveat=True)
    if any(effect.p is None for effect in effects):
        text = Message(
            "An effect that is the same for every {0} has no error to be tested against.", unit.one
        )
        yield Note(text, caveat=True)
    squares = Message("Sum of squares"), Message("df"), Message("Error squares"), Message("Error df")
    yield Table(name, (Message("Effect"), *squares, "F", "ε", "p", Message("Holm p")), rows)
