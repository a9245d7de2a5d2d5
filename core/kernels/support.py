"""What the kernels can take, and which of them a run needs. Importing this loads no numba."""

from enum import StrEnum

from core.kernels.width import needs_64_bits
from core.model.instance import Instance
from core.model.objectives import Objective
from core.model.support import CLASSIC, Support

# The vectorised kernels time the paper's shop, and value the sum of the assemblies' ends or the last of them.
# Quantities and set-up times are part of an operation's ticks.
KERNEL_SUPPORT = Support(
    features=(Instance.product_quantities, Instance.job_quantities, Instance.setup_times),
    objectives=CLASSIC.objectives,
)
PLANT_SUPPORT = Support(
    features=(
        *KERNEL_SUPPORT.features,
        Instance.interleave,
        Instance.stations,
        Instance.assembly_calendar,
        Instance.changeovers,
        Instance.downtime,
        Instance.time_factors,
        Instance.transport,
        Instance.factory_calendars,
        Instance.due,
        Instance.weights,
        Instance.skips,
        Instance.releases,
        Instance.job_factories,
    ),
    objectives=(Objective.FLOWTIME, Objective.MAKESPAN, Objective.TARDINESS),
)


class Kernels(StrEnum):
    """The kinds that are compiled apart: the vectorised ones for 32-bit and 64-bit times, and the plants'.

    A flow shop has some of its own besides the vectorised ones.
    """

    NARROW = "32"
    WIDE = "64"
    NARROW_FLOW_SHOP = "32-flow"
    WIDE_FLOW_SHOP = "64-flow"
    PLANT = "plant"

    @property
    def is_flow_shop(self) -> bool:
        return self in (Kernels.NARROW_FLOW_SHOP, Kernels.WIDE_FLOW_SHOP)


def kernels_for(instance: Instance, objective: Objective, has_past: bool = False) -> Kernels:
    if has_past or KERNEL_SUPPORT.lacks(instance, objective):
        return Kernels.PLANT
    # Behind a single factory, the station is one more machine.
    if instance.jobs == instance.products and (instance.factories == 1 or not instance.assembly_ticks.any()):
        return Kernels.WIDE_FLOW_SHOP if needs_64_bits(instance) else Kernels.NARROW_FLOW_SHOP
    return Kernels.WIDE if needs_64_bits(instance) else Kernels.NARROW
