"""What a campaign is: instances × contenders × seeds, every run of an instance on the same budget."""

import hashlib
import itertools
from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from core.model.errors import InputError
from core.model.instance import Instance
from core.model.objectives import Objective, checked_objective
from core.model.times import Time
from core.solvers.catalog import ALGORITHMS
from core.solvers.parameters import Parameter
from core.solvers.settings import SEED, TIME_LIMIT, Settings

# The values to try, by parameter.
Grid = Mapping[str, Sequence[int | float]]

MOST_RUNS = 1_000_000
MOST_SETTINGS = 10_000

RUNS = Parameter(
    name="runs",
    label="Runs",
    help="How often each algorithm runs on each instance, with another seed each time.",
    default=5,
    minimum=1,
    maximum=10_000,
)
BUDGET_FACTOR = Parameter(
    name="budget_factor",
    label="Budget factor",
    help="A run gets this many milliseconds for each job and machine.",
    default=20.0,
    minimum=0.001,
    maximum=10_000.0,
)


@dataclass(frozen=True, kw_only=True)
class Case:
    """An instance as a campaign knows it. `reference` is a best known value from outside."""

    name: str
    jobs: int
    machines: int
    factories: int
    products: int
    # Tells apart instances that share a name, as the field's test beds do.
    digest: str
    reference: Time | None = None

    @classmethod
    def of(cls, instance: Instance, reference: Time | None = None) -> "Case":
        digest = hashlib.sha256(repr((instance.ticks.shape, instance.factories, instance.scale)).encode())
        for array in (instance.ticks, instance.product_of, instance.assembly_ticks):
            digest.update(array.astype("<i8").tobytes())
        for feature in instance.features:
            if instance.computes_with(feature):
                entries = feature.of(instance)
                digest.update(
                    repr(
                        (feature.name, entries.tolist() if isinstance(entries, np.ndarray) else entries)
                    ).encode()
                )
        return cls(
            name=instance.name,
            jobs=instance.jobs,
            machines=instance.machines,
            factories=instance.factories,
            products=instance.products,
            digest=digest.hexdigest()[:16],
            reference=reference,
        )


@dataclass(frozen=True, kw_only=True)
class Contender:
    """An algorithm with a value for every one of its parameters. `label` names it in a campaign."""

    label: str
    algorithm: str
    parameters: Mapping[str, int | float] = field(default_factory=dict)


def contenders(algorithm: str, grid: Grid | None = None) -> list[Contender]:
    """One for each combination of the grid's values, labelled as in "iig omega=6 d=5"."""
    grid = grid or {}
    found: list[Contender] = []
    for values in itertools.product(*grid.values()):
        if len(found) == MOST_SETTINGS:
            raise InputError(f"a grid can have at most {MOST_SETTINGS:,} settings", algorithm)
        settings = Settings(algorithm=algorithm, parameters=dict(zip(grid, values, strict=True)))
        label = " ".join([algorithm, *(f"{name}={settings.parameters[name]}" for name in grid)])
        found.append(Contender(label=label, algorithm=algorithm, parameters=settings.parameters))
    return found


def line_up(algorithms: Sequence[str], grid: Grid) -> tuple[Contender, ...]:
    """Each algorithm, with the part of the grid that it has parameters for."""
    found: list[Contender] = []
    for algorithm in algorithms:
        own = Settings(algorithm=algorithm).parameters
        found += contenders(algorithm, {name: values for name, values in grid.items() if name in own})
    known = dict.fromkeys(parameter.name for name in algorithms for parameter in ALGORITHMS[name].parameters)
    for name in grid:
        if name not in known:
            raise InputError(
                f'no chosen algorithm has a parameter "{name}"; they have {", ".join(known) or "none"}'
            )
    return tuple(found)


class Trial(NamedTuple):
    """One run that a campaign asks for."""

    case: Case
    contender: Contender
    seed: int

    @property
    def key(self) -> tuple[str, str, int]:
        return self.case.name, self.contender.label, self.seed


@dataclass(frozen=True, kw_only=True)
class Campaign:
    """The seeds are `seed`, `seed` + 1 and so on, the same for every contender and instance."""

    cases: tuple[Case, ...]
    contenders: tuple[Contender, ...]
    runs: int
    budget_factor: float = BUDGET_FACTOR.default
    seed: int = 1
    objective: Objective = Objective.FLOWTIME

    def __post_init__(self) -> None:
        for parameter in (RUNS, BUDGET_FACTOR, SEED):
            object.__setattr__(self, parameter.name, parameter.checked(getattr(self, parameter.name)))
        object.__setattr__(self, "objective", checked_objective(self.objective))
        object.__setattr__(self, "cases", tuple(self.cases))
        object.__setattr__(self, "contenders", tuple(self.contenders))
        if not (self.cases and self.contenders):
            raise InputError("a campaign needs at least one instance and one algorithm")
        if self.seeds[-1] > SEED.maximum:
            raise InputError(f"the last run's seed would be above {SEED.maximum:,}", "seed")
        if self.size > MOST_RUNS:
            raise InputError(f"a campaign can have at most {MOST_RUNS:,} runs, and this has {self.size:,}")
        if (name := _repeated(case.name for case in self.cases)) is not None:
            raise InputError(f'two instances are named "{name}"; each needs a name of its own')
        if (label := _repeated(contender.label for contender in self.contenders)) is not None:
            raise InputError(f'"{label}" is listed twice')
        TIME_LIMIT.checked(max(map(self.budget, self.cases)))

    @property
    def seeds(self) -> range:
        return range(self.seed, self.seed + self.runs)

    @property
    def size(self) -> int:
        return len(self.cases) * len(self.contenders) * self.runs

    @property
    def seconds(self) -> float:
        """The budgets of all runs, added up."""
        return sum(map(self.budget, self.cases)) * len(self.contenders) * self.runs

    def budget(self, case: Case) -> float:
        """One run's time limit in seconds."""
        return self.budget_factor * case.jobs * case.machines / 1000

    def trials(self) -> Iterator[Trial]:
        """Contenders take turns, so an unfinished campaign is balanced and a slow hour hits all alike."""
        for seed, case, contender in itertools.product(self.seeds, self.cases, self.contenders):
            yield Trial(case, contender, seed)


def _repeated(items: Iterable[Hashable]) -> Hashable | None:
    return next((item for item, count in Counter(items).items() if count > 1), None)
