"""What to run, and for how long."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from core.model.errors import InputError
from core.model.instance import Instance
from core.model.messages import Message, joined
from core.model.objectives import DEFAULT_OBJECTIVE, Objective, checked_objective
from core.solvers.catalog import ALGORITHMS, DEFAULT_ALGORITHM
from core.solvers.parameters import Parameter

TIME_LIMIT = Parameter(
    name="time_limit",
    label=Message("Time limit"),
    help=Message("Stop after this many seconds. Compiling and pauses do not count."),
    default=10.0,
    minimum=0.0,
    maximum=1e7,
)
ITERATIONS = Parameter(
    name="iterations",
    label=Message("Iterations"),
    help=Message(
        "Stop after this many iterations on each thread. The same seed and iteration limit give the same "
        "schedule."
    ),
    default=1000,
    minimum=0,
    maximum=2**31 - 1,
)
PATIENCE = Parameter(
    name="patience",
    label=Message("No improvement for"),
    help=Message("Stop once this many seconds have passed without a better schedule."),
    default=5.0,
    minimum=0.0,
    maximum=1e7,
)
SEED = Parameter(
    name="seed",
    label=Message("Seed"),
    help=Message("Starts the random choices. Another seed searches along another path."),
    default=1,
    minimum=0,
    maximum=2**32 - 1,
)
THREADS = Parameter(
    name="threads",
    label=Message("Threads"),
    help=Message("How many searches run at once. Each keeps one processor core busy."),
    default=1,
    minimum=1,
    maximum=256,
)
LIMITS = (TIME_LIMIT, ITERATIONS, PATIENCE)


def standard_budget(instance: Instance) -> float:
    """The literature's time limit in seconds: 20 ms for each job and machine."""
    return instance.jobs * instance.machines / 50


@dataclass(frozen=True, kw_only=True)
class Settings:
    """A run ends at the first limit that it meets. With no limit at all, it gets the standard budget.

    `parameters` are the algorithm's own; those left out take their defaults.
    """

    algorithm: str = DEFAULT_ALGORITHM
    objective: Objective = DEFAULT_OBJECTIVE
    time_limit: float | None = None
    iterations: int | None = None
    patience: float | None = None
    seed: int = 1
    threads: int = 1
    parameters: Mapping[str, int | float] = field(default_factory=dict)

    def __post_init__(self) -> None:
        if self.algorithm not in ALGORITHMS:
            raise InputError(
                Message('"{0}" is not one of {1}', self.algorithm, joined(ALGORITHMS)), Message("algorithm")
            )
        object.__setattr__(self, "objective", checked_objective(self.objective))
        limits = [limit for limit in LIMITS if getattr(self, limit.name) is not None]
        for parameter in (*limits, SEED, THREADS):
            object.__setattr__(self, parameter.name, parameter.checked(getattr(self, parameter.name)))
        known = {parameter.name: parameter for parameter in ALGORITHMS[self.algorithm].parameters}
        for name in self.parameters:
            if name not in known:
                if not known:
                    raise InputError(Message('{0} has no parameter "{1}"; it has none', self.algorithm, name))
                raise InputError(
                    Message('{0} has no parameter "{1}"; it has {2}', self.algorithm, name, joined(known))
                )
        values = {name: p.checked(self.parameters.get(name, p.default)) for name, p in known.items()}
        object.__setattr__(self, "parameters", values)
