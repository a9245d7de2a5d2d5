"""What exact solving can take. Checking loads neither OR-Tools nor numba."""

from core import extras
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.messages import Message
from core.model.support import CLASSIC

# Both models state the paper's shop, and minimise the sum of the assemblies' ends or the last of them.
PAIRWISE_SUPPORT = CLASSIC
MILP_SUPPORT = CLASSIC
# Both models link every pair of jobs on every machine.
MAX_SIZE = 300_000
# CP-SAT reports its bound as a float, which is exact up to here.
_MAX_EXACT = 2**53
# In ticks. The solver can creep through a big-M link a tick at a time, and its memory grows with each step.
MAX_BIG_M = 10**7


def horizon(instance: Instance) -> int:
    """In ticks. Nothing ends later in any schedule."""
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
    most = _MAX_EXACT // (instance.ticks.size + 2 * instance.products) // instance.scale
    if horizon(instance) > most * instance.scale:
        raise InputError(
            Message(
                "the times are too large for exact solving: at this size they may add up to {0:,}; "
                "use a larger time unit or fewer decimals",
                most,
            )
        )
    extras.require("exact", Message("exact solving"))
