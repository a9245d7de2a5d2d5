"""When a lower bound may be used. No bound is better than a wrong one."""

from core.model.instance import Instance
from core.model.objectives import Bound, Objective
from core.model.support import CLASSIC, Support

QUICK_SUPPORT = CLASSIC
PROVER_SUPPORT = CLASSIC


def valid_bounds(support: Support, instance: Instance, objective: Objective) -> tuple[Bound, ...]:
    """The quantities whose lower bounds, if proven by code with this support, hold for the objective."""
    return () if support.lacks(instance, objective) else objective.definition.bounds


def is_summed(kind: Bound) -> bool:
    """The bounds have formulas for these two. Another kind is a KeyError, and never taken for one of them."""
    return {Bound.SUM_OF_ENDS: True, Bound.LAST_END: False}[kind]
