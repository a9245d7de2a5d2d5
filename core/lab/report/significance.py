"""The report's tests: each pair of contenders, and the parameters of a grid."""

import math
from collections.abc import Iterator
from itertools import combinations

import numpy as np

from core.lab import statistics
from core.lab.report.means import ARD
from core.lab.report.parts import Cell, Note, Part, Table, figure, p_value, whole, word
from core.lab.report.plots import LinePlot, Panel, Point
from core.lab.results import Results
from core.lab.statistics import LEVEL, Figures
from core.model.phrases import counted

_MOST_CONTENDERS = 64
_MOST_SHOWN_PAIRS = 45

Factors = dict[str, list[int | float]]


def pair_tests(results: Results) -> Iterator[Part]:
    order, instances = results.ranking(), len(results.cases)
    if not 2 <= len(order) <= _MOST_CONTENDERS:
        text = f"Pairs are tested among 2 to {_MOST_CONTENDERS} contenders, and here there are results of"
        yield Note(f"{text} {len(order):,}.", caveat=True)
        return
    pairs = list(combinations(order, 2))
    if instances < (needed := statistics.units_needed(len(pairs))):
        yield Note(
            f"Too few instances for a test. With {counted(len(pairs), 'pair')} to compare, no difference can "
            f"be significant on fewer than {needed}, and there {'is' if instances == 1 else 'are'} "
            f"{instances}. More runs do not help: runs on one instance are not independent instances.",
            caveat=True,
        )
        return
    tests = [statistics.signed_ranks(results.ard[:, a], results.ard[:, b]) for a, b in pairs]
    rows = []
    for (a, b), test, p in zip(pairs, tests, statistics.holm([test.p for test in tests]), strict=True):
        # The test weighs ranks, and so may favour the one with the higher mean.
        better = "A" if test.lower_ranks > test.higher_ranks else "B"
        if p < LEVEL:
            finding = word(f"{better} is better", bold=True)
        elif test.lower + test.higher < statistics.units_needed(1):
            finding = word("too many ties")
        else:
            finding = word("not shown")
        rows.append(
            [
                *(word(results.labels[a]), word(results.labels[b])),
                figure((results.ard[:, a] - results.ard[:, b]).mean()),
                *map(whole, (test.lower, test.equal, test.higher)),
                figure(min(test.lower_ranks, test.higher_ranks), ".10g"),
                *(p_value(test.p), p_value(p, p < LEVEL), finding),
            ]
        )
    shown = None if len(pairs) <= _MOST_SHOWN_PAIRS else len(order) - 1
    yield Note(
        f"Two-sided Wilcoxon signed-rank tests, paired by instance, on the ARD of {instances:,} instances. "
        f"Holm’s correction is for {counted(len(pairs), 'pair')}, at the 5% level. Wins are instances on "
        "which A has the lower ARD. A difference that is not shown may still exist."
        + (" Only the leader’s pairs are listed; the CSV file has all." if shown else "")
    )
    header = ("A", "B", "A − B", "Wins", "Ties", "Losses", "W", "p", "Holm p", "Finding")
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
    settings = sorted(
        (tuple(contender.parameters.get(name, math.inf) for name in factors), column)
        for column, contender in enumerate(results.contenders)
        if contender.algorithm == algorithm
    )
    shape = [len(levels) for levels in factors.values()]
    if not math.prod(shape) == len(settings) == len({values for values, _ in settings}):
        yield Note(
            f"ANOVA needs one result for each of the {math.prod(shape):,} combinations of "
            f"{', '.join(factors)}, and there are {len(settings):,}.",
            caveat=True,
        )
        return
    columns = [column for _, column in settings]
    figures, unit = results.ard[:, columns], "instance"
    if len(figures) == 1:
        by_seed = results.by_seed[0, columns].T
        figures, unit = by_seed[~np.isnan(by_seed).any(axis=1)], "seed"
        if len(figures) < 2:
            yield Note("Too few data for ANOVA: it needs two instances, or two whole runs of one.", True)
            return
        yield Note("There is one instance, so what follows holds for that instance alone.", caveat=True)
    figures = figures.reshape(len(figures), *shape)
    effects_file, anova_file = grid_files(number)
    yield from _main_effects(figures, factors, unit, effects_file)
    yield from _anova(figures, list(factors), unit, anova_file)


def grid_files(number: int) -> tuple[str, str]:
    suffix = f"-{number}" if number > 1 else ""
    return f"main-effects{suffix}", f"anova{suffix}"


def _main_effects(figures: Figures, factors: Factors, unit: str, name: str) -> Iterator[Part]:
    panels, rows = [], []
    for axis, (factor, levels) in enumerate(factors.items(), 1):
        by_level = np.moveaxis(figures, axis, 1).reshape(len(figures), len(levels), -1).mean(axis=2)
        points = list(map(Point, by_level.mean(axis=0), statistics.within_margins(by_level)))
        panels.append(Panel(factor, list(map(str, levels)), [points]))
        for level, point in zip(levels, points, strict=True):
            rows.append([word(factor), Cell(str(level), level), *map(figure, (point.mean, *point.span))])
    yield Note(
        "Main effects: the ARD at each value, averaged over the other parameters. The 95% confidence "
        f"intervals leave out the differences between {unit}s."
    )
    yield LinePlot("Main effects", ARD, panels)
    yield Table(name, ("Parameter", "Value", ARD, "ARD from", "ARD to"), rows, shown=0)


def _anova(figures: Figures, factors: list[str], unit: str, name: str) -> Iterator[Part]:
    effects = statistics.anova(figures)
    adjusted = statistics.holm([1.0 if effect.p is None else effect.p for effect in effects])
    rows = [
        [
            word(" × ".join(factors[k] for k in effect.factors), p < LEVEL),
            *(figure(effect.squares, ".4f"), whole(effect.freedom)),
            *(figure(effect.error_squares, ".4f"), whole(effect.error_freedom)),
            *(figure(effect.f, ".2f"), figure(effect.epsilon, ".2f"), p_value(effect.p)),
            p_value(None if effect.p is None else p, p < LEVEL),
        ]
        for effect, p in zip(effects, adjusted, strict=True)
    ]
    yield Note(
        f"Repeated-measures ANOVA over {counted(len(figures), unit)}: each effect is tested against how it "
        f"varies between {unit}s, with the Greenhouse–Geisser ε. Bold effects are significant at 5% after "
        "Holm’s correction."
    )
    if len(figures) < 5:
        yield Note(f"With only {len(figures)} {unit}s, all but very large effects go unnoticed.", caveat=True)
    if any(effect.p is None for effect in effects):
        yield Note(f"An effect that is the same for every {unit} has no error to be tested against.", True)
    header = ("Effect", "Sum of squares", "df", "Error squares", "Error df", "F", "ε", "p", "Holm p")
    yield Table(name, header, rows)
