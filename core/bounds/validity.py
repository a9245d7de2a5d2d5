"""When a lower bound may be used. No bound is better than a wrong one."""

from core.model.instance import Instance
from core.model.objectives import Bound, Objective
from core.model.support import CLASSIC, Support

# These are inside `instance.ticks` and `instance.assembly_ticks`, and leave a shop classic.
_IN_THE_TICKS = (Instance.job_quantities, Instance.product_quantities, Instance.setup_times)
# These only delay a solution's work, or rule it out.
_HINDRANCES = (
    Instance.releases,
    Instance.transport,
    Instance.changeovers,
    Instance.job_factories,
    Instance.factory_calendars,
    Instance.assembly_calendar,
    Instance.downtime,
)

PROVER_SUPPORT = Support(_IN_THE_TICKS, CLASSIC.objectives)
# The classic quick bound says all that is cheap to say about these shops,
CLASSIC_SUPPORT = PROVER_SUPPORT
# and is still true of these, since it assumes no order of the jobs.
WORKLOAD_SUPPORT = Support((*_IN_THE_TICKS, *_HINDRANCES, Instance.interleave), CLASSIC.objectives)
PLANT_SUPPORT = Support(
    (
        *WORKLOAD_SUPPORT.features,
        Instance.skips,
        Instance.time_factors,
        Instance.stations,
        Instance.weights,
        Instance.due,
    ),
    (*CLASSIC.objectives, Objective.TARDINESS),
)


def valid_bounds(support: Support, instance: Instance, objective: Objective) -> tuple[Bound, ...]:
    """The quantities whose lower bounds, if proven by code with this support, hold for the objective."""
    return () if support.lacks(instance, objective) else objective.definition.bounds


def is_summed(kind: Bound) -> bool:
    """The classic bounds have formulas for these two. Another kind is a KeyError, and never taken for one."""
    return {Bound.SUM_OF_ENDS: True, Bound.LAST_END: False}[kind]
