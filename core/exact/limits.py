"""What exact solving can take. Checking loads neither OR-Tools nor numba."""

from core import extras
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.messages import Message
from core.model.objectives import Objective
from core.model.support import CLASSIC, Support

# Not calendars and downtime: an operation that pauses has no fixed length.
PAIRWISE_SUPPORT = Support(
    (
        Instance.interleave,
        Instance.stations,
        Instance.changeovers,
        Instance.time_factors,
        Instance.transport,
        Instance.due,
        Instance.weights,
        Instance.product_quantities,
        Instance.skips,
        Instance.job_quantities,
        Instance.setup_times,
        Instance.releases,
        Instance.job_factories,
    ),
    (*CLASSIC.objectives, Objective.TARDINESS),
)
# The MILP states the paper's shop, and minimises the sum of the assemblies' ends or the last of them.
MILP_SUPPORT = CLASSIC
# Both models link every pair of jobs on every machine.
MAX_SIZE = 300_000
# CP-SAT reports its bound as a float, which is exact up to here.
MAX_EXACT = 2**53
# In ticks. The solver can creep through a big-M link a tick at a time, and its memory grows with each step.
MAX_BIG_M = 10**7


def horizon(instance: Instance) -> int:
    """In ticks. Nothing ends later in any schedule of a classic shop."""
    return int(instance.ticks.sum()) + int(instance.assembly_ticks.sum())


def check_milp(instance: Instance) -> None:
    """As `check_solvable`, with the tighter limit that the big M sets on the times."""
    check_solvable(instance)
    if horizon(instance) > MAX_BIG_M:
        raise InputError(
            Message(
                "the times are too large for the MILP: they may add up to {0:,}; "
                'use a larger time unit or fewer decimals, or the algorithm "exact"',
                MAX_BIG_M // instance.scale,
            )
        )


def check_solvable(instance: Instance) -> None:
    """Raise InputError if the instance is too large for CP-SAT, or OR-Tools is missing."""
    size = instance.jobs**2 * (instance.machines + instance.factories)
    if size > MAX_SIZE:
        raise InputError(
            Message(
                "the instance is too large for exact solving: jobs² × (machines + factories) is {0:,}, "
                "and the limit is {1:,}; choose another algorithm",
                size,
                MAX_SIZE,
            )
        )
    terms = instance.ticks.size + instance.products + int(instance.weights.clip(1).sum())
    most = MAX_EXACT // terms // instance.scale
    if max(horizon(instance), instance.rules.horizon) > most * instance.scale:
        raise InputError(
            Message(
                "the times are too large for exact solving: at this size they may add up to {0:,}; "
                "use a larger time unit or fewer decimals",
                most,
            )
        )
    extras.require("exact", Message("exact solving"))
