"""The named sets of instances. Each is the same on any computer and in any release."""

import itertools
from collections.abc import Callable

from core.model.generate import random_instance, sang_instance
from core.model.instance import Instance
from core.model.messages import Message
from core.model.taillard import NUMBERS, taillard_instance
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


def _taillard() -> list[Instance]:
    return [taillard_instance(number) for number in NUMBERS]


def _naderi_ruiz() -> list[Instance]:
    """Their large set. The seeds of their small one are not known here."""
    return [taillard_instance(number, factories) for number in NUMBERS for factories in range(2, 8)]


def _flowshop() -> list[Instance]:
    """Our sample of those two sets, with 20 to 100 jobs."""
    distributed = (1, 2), (11, 3), (21, 4), (31, 2), (41, 5), (51, 7), (61, 4), (71, 6)
    return [*map(taillard_instance, range(1, 62, 10)), *itertools.starmap(taillard_instance, distributed)]


def _large() -> list[Instance]:
    """Our sample with 100 to 500 jobs."""
    distributed = (81, 3), (101, 5), (111, 2), (111, 7)
    return [*map(taillard_instance, range(81, 112, 10)), *itertools.starmap(taillard_instance, distributed)]


SUITES: dict[str, Callable[[], list[Instance]]] = {
    "paper": paper_suite,
    "sang81": sang81,
    "taillard": _taillard,
    "naderi-ruiz": _naderi_ruiz,
    "flowshop": _flowshop,
    "large": _large,
}
