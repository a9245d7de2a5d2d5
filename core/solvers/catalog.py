"""The algorithms on offer. Listing them loads no compiled code."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace

from core.exact.limits import MILP_SUPPORT, PAIRWISE_SUPPORT, check_milp, check_solvable
from core.kernels.support import KERNEL_SUPPORT, PLANT_SUPPORT
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.messages import Message, joined
from core.model.objectives import Objective
from core.model.support import Support
from core.solvers.parameters import Parameter


@dataclass(frozen=True, kw_only=True)
class Algorithm:
    """`module` has a function `run(search, **parameters)` that searches until the driver ends it.

    `support` lists the features and objectives that it knows: by default the paper's shop, with its
    quantities and set-up times. `check` raises InputError, at once, for any other obstacle, such as an
    instance's size. An algorithm with `own_threads` gets one search, and starts the threads that the settings
    ask for itself. One that `keeps_past` can plan anew from a moment.
    """

    name: str
    label: Message
    help: Message
    module: str
    parameters: tuple[Parameter, ...] = ()
    support: Support = KERNEL_SUPPORT
    check: Callable[[Instance], None] = lambda _: None
    own_threads: bool = False
    keeps_frozen: bool = True
    keeps_past: bool = False

    def check_run(
        self, instance: Instance, objective: Objective, frozen: int = 0, has_past: bool = False
    ) -> None:
        """Raise InputError if it cannot make this run. The error names the obstacle, and what can."""
        if lacking := self.support.lacks(instance, objective):
            raise InputError(
                Message(
                    '"{0}" does not support {1}; {2}',
                    self.name,
                    joined(lacking),
                    _advice(instance, objective, frozen, has_past),
                )
            )
        if frozen and not self.keeps_frozen:
            raise InputError(
                Message(
                    '"{0}" cannot keep frozen products; {1}',
                    self.name,
                    _advice(instance, objective, frozen, has_past),
                )
            )
        if has_past and not self.keeps_past:
            advice = _advice(instance, objective, frozen, has_past)
            raise InputError(Message('"{0}" cannot keep work that has started; {1}', self.name, advice))
        self.check(instance)


def _advice(instance: Instance, objective: Objective, frozen: int, has_past: bool) -> Message:
    for algorithm in ALGORITHMS.values():
        keeps = (algorithm.keeps_frozen or not frozen) and (algorithm.keeps_past or not has_past)
        if keeps and not algorithm.support.lacks(instance, objective):
            with suppress(InputError):
                algorithm.check(instance)
                return Message('choose another algorithm, such as "{0}"', algorithm.name)
    return Message("no other algorithm can make this run either")


_OMEGA = Parameter(
    name="omega",
    label=Message("Population ω"),
    help=Message(
        "How many schedules are kept and improved side by side. More explore more widely, and "
        "each improves more slowly."
    ),
    default=6,
    minimum=1,
    maximum=100,
)
_D = Parameter(
    name="d",
    label=Message("Products removed d"),
    help=Message(
        "How many products each iteration takes out and puts back. More make bigger changes, and "
        "slower iterations."
    ),
    default=5,
    minimum=1,
    maximum=100,
)
_BETA = Parameter(
    name="beta",
    label=Message("Job divisor β"),
    help=Message(
        "A removed product also loses about one job in every β, to be put back one by one: 2 removes half."
    ),
    default=2,
    minimum=1,
    maximum=100,
)
_MOVES = Parameter(
    name="moves",
    label=Message("Random moves"),
    help=Message(
        "How many products, and as many jobs, move at random to make a new schedule from an old one."
    ),
    default=2,
    minimum=1,
    maximum=100,
)

_IIG_PLUS = Algorithm(
    name="iig-plus",
    label=Message("IIG+"),
    help=Message(
        "The best choice for most shops. It adds annealing to IIG, chooses each job's factory freely, and "
        "works where the assembly station waits."
    ),
    module="core.solvers.iig_plus",
    parameters=(_OMEGA, _D),
    support=PLANT_SUPPORT,
    keeps_past=True,
)

_IIG = Algorithm(
    name="iig",
    label=Message("IIG (as published)"),
    help=Message(
        "Improved iterated greedy, by Dong and Wang. It keeps a few schedules, and again and again takes "
        "one partly apart and rebuilds it."
    ),
    module="core.solvers.iig",
    support=PLANT_SUPPORT,
    parameters=(
        _OMEGA,
        _D,
        _BETA,
        Parameter(
            name="random_start",
            label=Message("Random start"),
            help=Message(
                "1 starts from random schedules in place of CDS-NEH, to measure what that start is worth."
            ),
            default=0,
            minimum=0,
            maximum=1,
        ),
    ),
)

_EXACT = Algorithm(
    name="exact",
    label=Message("Exact (CP-SAT)"),
    help=Message(
        "Starts from a good schedule, and searches until it has proven which is the best. For up to about "
        "15 jobs. Needs OR-Tools."
    ),
    module="core.solvers.exact",
    support=PAIRWISE_SUPPORT,
    check=check_solvable,
    own_threads=True,
    keeps_past=True,
)

_MILP = Algorithm(
    name="milp",
    label=Message("MILP (as published)"),
    help=Message(
        "The mixed-integer model of Dong and Wang. It also proves which schedule is the best, but more "
        "slowly: for up to about 10 jobs. Needs OR-Tools."
    ),
    module="core.solvers.milp",
    support=MILP_SUPPORT,
    check=check_milp,
    keeps_frozen=False,
    own_threads=True,
)

_IG = Algorithm(
    name="ig",
    label=Message("IG"),
    help=Message(
        "A rival of IIG, reimplemented: plain iterated greedy. It rebuilds one schedule again and again, "
        "and sometimes goes on from a worse one."
    ),
    module="core.solvers.ig",
    parameters=(
        replace(_D, default=4),
        Parameter(
            name="temperature",
            label=Message("Temperature"),
            help=Message("How readily a worse schedule is accepted. At 0, none is."),
            default=0.4,
            minimum=0.0,
            maximum=100.0,
        ),
    ),
)

_GILS = Algorithm(
    name="gils",
    label=Message("GILS"),
    help=Message(
        "A rival of IIG, reimplemented: group iterated local search. It shakes one of a few schedules, "
        "improves it, and keeps it if it is better."
    ),
    module="core.solvers.gils",
    parameters=(_OMEGA, _MOVES),
)

_GIGA = Algorithm(
    name="giga",
    label=Message("GIGA"),
    help=Message(
        "A rival of IIG, reimplemented: groupthink iterated greedy, from which IIG descends. It starts "
        "from Palmer’s job order."
    ),
    module="core.solvers.giga",
    parameters=(
        _OMEGA,
        _D,
        replace(
            _BETA,
            help=Message("A removed product also loses jobs: the mean number in a product, divided by β."),
        ),
    ),
)

_HDIWO = Algorithm(
    name="hdiwo",
    label=Message("HDIWO"),
    help=Message(
        "A rival of IIG, reimplemented: invasive weed optimisation. Better schedules sow more variants, "
        "and the best survive."
    ),
    module="core.solvers.hdiwo",
    parameters=(
        replace(
            _OMEGA,
            name="first_plants",
            label=Message("First plants"),
            help=Message("How many schedules there are at the start, up to the most plants."),
            default=10,
        ),
        replace(
            _OMEGA,
            name="plants",
            label=Message("Most plants"),
            help=Message("How many survive a generation."),
            default=50,
        ),
        Parameter(
            name="seeds",
            label=Message("Most seeds"),
            help=Message("How many variants the best plant sows in a generation. The worst sows one."),
            default=20,
            minimum=1,
            maximum=100,
        ),
        replace(_MOVES, default=5),
    ),
)

_HBBO = Algorithm(
    name="hbbo",
    label=Message("HBBO"),
    help=Message(
        "A rival of IIG, reimplemented: hybrid biogeography-based optimisation. Worse schedules move "
        "towards the product orders of better ones."
    ),
    module="core.solvers.hbbo",
    parameters=(
        replace(_OMEGA, default=30, minimum=2),
        Parameter(
            name="mutation",
            label=Message("Mutation chance"),
            help=Message("The chance that a schedule has one product’s jobs ordered anew in a generation."),
            default=0.1,
            minimum=0.0,
            maximum=1.0,
        ),
    ),
)

_CMA = Algorithm(
    name="cma",
    label=Message("CMA"),
    help=Message(
        "A rival of IIG, reimplemented: the competitive memetic algorithm. Schedules on a ring compete "
        "with their neighbours, and the losers learn from the winners."
    ),
    module="core.solvers.cma",
    parameters=(replace(_OMEGA, default=30), _MOVES),
)

_RIVALS = (_IG, _GILS, _GIGA, _HDIWO, _HBBO, _CMA)
ALGORITHMS = {algorithm.name: algorithm for algorithm in (_IIG_PLUS, _IIG, _EXACT, _MILP, *_RIVALS)}
DEFAULT_ALGORITHM = _IIG_PLUS.name
