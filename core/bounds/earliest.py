"""When each product could be done with the shop to itself. Importing this loads no numba."""

import numpy as np

from core.bounds.relaxation import Relaxation
from core.bounds.validity import PLANT_SUPPORT
from core.model.instance import Instance
from core.model.objectives import DEFAULT_OBJECTIVE
from core.model.past import Past, Started
from core.model.times import Ticks


def earliest_finishes(instance: Instance, past: Past | None = None) -> Ticks:
    """No schedule that keeps the past ends a product's assembly sooner. In the ticks of this instance."""
    if PLANT_SUPPORT.lacks(instance, DEFAULT_OBJECTIVE):
        return np.zeros(instance.products, np.int64)
    return Relaxation(instance, Started(past, instance)).finishes


def never_on_time(instance: Instance, past: Past | None = None) -> dict[int, int]:
    """The products that are late whatever the plan, the latest first, and each one's earliest finish."""
    if not instance.uses(Instance.due):
        return {}
    finishes = earliest_finishes(instance, past)
    slack = instance.rules.due - finishes
    order = np.argsort(slack, kind="stable")[: (slack < 0).sum()]
    return dict(zip(order.tolist(), finishes[order].tolist(), strict=True))
