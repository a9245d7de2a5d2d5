"""Intervals and tests. Each takes one figure for each independent unit, which is usually an instance."""

import math
from collections.abc import Sequence
from itertools import combinations
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from core import extras
from core.model.messages import Message

FloatArray = NDArray[np.float64]

LEVEL = 0.05
# Differences beyond this many decimals are rounding, not results.
DECIMALS = 10
_MOST_EXACT = 50


class SignedRanks(NamedTuple):
    """Wilcoxon's test: on how many units the first sample is lower, equal and higher, and the p-value."""

    lower: int
    equal: int
    higher: int
    # The rank sums of the units where the first is lower, and where it is higher.
    lower_ranks: float
    higher_ranks: float
    p: float


class Effect(NamedTuple):
    """A row of the ANOVA table. Without any error there is no test, and the last three are None."""

    factors: tuple[int, ...]
    squares: float
    freedom: int
    error_squares: float
    error_freedom: int
    f: float | None
    epsilon: float | None
    p: float | None


def check_installed() -> None:
    """Raise InputError if SciPy is missing."""
    extras.require("lab", Message("a report"))


def margin(sample: FloatArray) -> float | None:
    """Half the width of Student's 95% interval for the mean."""
    from scipy import stats

    if len(sample) < 2:
        return None
    return float(stats.t.ppf(1 - LEVEL / 2, len(sample) - 1) * sample.std(ddof=1) / math.sqrt(len(sample)))


def signed_ranks(first: FloatArray, second: FloatArray) -> SignedRanks:
    """Wilcoxon's two-sided test of paired figures. Equal pairs are dropped, as he did."""
    from scipy import stats

    differences = np.round(first - second, DECIMALS)
    unequal = differences[differences != 0]
    lower, ranks = unequal < 0, stats.rankdata(abs(unequal))
    if len(ranks) <= _MOST_EXACT and len(set(ranks)) < len(ranks):
        p = _tied_p(ranks, min(ranks[lower].sum(), ranks[~lower].sum()))
    else:
        p = float(stats.wilcoxon(unequal).pvalue) if len(ranks) > 1 else 1.0
    return SignedRanks(
        lower=int(lower.sum()),
        equal=len(differences) - len(unequal),
        higher=int((~lower).sum()),
        lower_ranks=float(ranks[lower].sum()),
        higher_ranks=float(ranks[~lower].sum()),
        p=p,
    )


def _tied_p(ranks: FloatArray, smaller_sum: float) -> float:
    """Exact. With tied ranks, SciPy tries every pattern of signs, which takes seconds for each pair."""
    chances = np.ones(1)  # Of each sum, in half ranks.
    for halves in (2 * ranks).astype(int):
        chances = (np.pad(chances, (0, halves)) + np.pad(chances, (halves, 0))) / 2
    return min(1.0, 2 * float(chances[: int(2 * smaller_sum) + 1].sum()))


def holm(p_values: Sequence[float]) -> list[float]:
    """The p-values, raised so that the chance of any false finding among them stays within the level."""
    adjusted, highest = [0.0] * len(p_values), 0.0
    for rank, test in enumerate(sorted(range(len(p_values)), key=p_values.__getitem__)):
        highest = max(highest, min(1.0, (len(p_values) - rank) * p_values[test]))
        adjusted[test] = highest
    return adjusted


def units_needed(tests: int) -> int:
    """The fewest units with which one of so many Wilcoxon tests can pass: n units give at best p = 2/2ⁿ."""
    return math.floor(math.log2(2 * tests / LEVEL)) + 1


def anova(figures: FloatArray) -> list[Effect]:
    """Repeated measures: axis 0 is the unit, and each further axis a factor. Main effects, then pairs.

    Each effect is tested against how much it varies from unit to unit, with Greenhouse and Geisser's
    correction for unequal variances.
    """
    from scipy import linalg, stats

    units, *levels = figures.shape
    factors = range(len(levels))
    effects = []
    for chosen in (*combinations(factors, 1), *combinations(factors, 2)):
        scores = figures
        for factor, count in enumerate(levels):
            # A full Helmert matrix's first row averages over a factor, and the others contrast its levels.
            helmert = linalg.helmert(count, full=True)
            scores = np.tensordot(scores, helmert[1:] if factor in chosen else helmert[:1], (1, 1))
        scores = scores.reshape(units, -1)
        mean = scores.mean(axis=0)
        variances = linalg.svdvals(scores - mean) ** 2
        squares, error = float(units * mean @ mean), float(variances.sum())
        freedom, error_freedom = len(mean), len(mean) * (units - 1)
        f = epsilon = p = None
        if round(math.sqrt(error), DECIMALS):
            f = squares / freedom / (error / error_freedom)
            epsilon = error**2 / (freedom * float((variances**2).sum()))
            p = float(stats.f.sf(f, epsilon * freedom, epsilon * error_freedom))
        effects.append(Effect(chosen, squares, freedom, error, error_freedom, f, epsilon, p))
    return effects


def within_margins(figures: FloatArray) -> list[float | None]:
    """Each column's 95% margin once the rows' own levels are taken out (Cousineau and Morey)."""
    columns = figures.shape[1]
    centred = (figures - figures.mean(axis=1, keepdims=True)) * math.sqrt(columns / (columns - 1))
    return [margin(column) for column in centred.T]
