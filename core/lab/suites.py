"""The named sets of instances. Each is the same on any computer and in any release."""

import itertools
from collections.abc import Callable

from core.model.generate import random_instance, sang_instance
from core.model.instance import Instance
from core.model.messages import Message
from core.solvers.parameters import Parameter

PER_GROUP = Parameter(
    name="per_group",
    label=Message("Instances per group"),
    help=Message("How many instances to take from each of the paper's 18 groups."),
    default=10,
    minimum=1,
    maximum=10,
)
_FACTORIES = (4, 6, 8)
_PRODUCTS = (30, 40, 50)


def paper_suite(per_group: int = 10) -> list[Instance]:
    """The design of Dong and Wang, with numbers of our own: theirs are not published.

    The names begin with P, so that the references of the field's I_… files cannot be mistaken for theirs.
    """
    numbers = range(1, int(PER_GROUP.checked(per_group)) + 1)
    return [
        random_instance(100, m, f, s, seed=int(f"{m}{f}{s}{k:02}")).replace(name=f"P_100_{m}_{f}_{s}_{k}")
        for m, f, s, k in itertools.product((5, 10), _FACTORIES, _PRODUCTS, numbers)
    ]


def sang81() -> list[Instance]:
    """The calibration set of Sang, Pan et al."""
    sizes = itertools.product((100, 200, 500), (5, 10, 20), _FACTORIES, _PRODUCTS)
    return [sang_instance(*size) for size in sizes]


SUITES: dict[str, Callable[[], list[Instance]]] = {"paper": paper_suite, "sang81": sang81}
