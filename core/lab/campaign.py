"""What a campaign is: instances × contenders × seeds, every run of an instance on the same budget."""

import hashlib
import itertools
import json
from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, is_dataclass
from typing import Any, NamedTuple

import numpy as np

from core.model.errors import InputError
from core.model.instance import Instance
from core.model.messages import Message, joined, listed
from core.model.objectives import DEFAULT_OBJECTIVE, Objective, checked_objective
from core.model.plant_values import Changeover
from core.model.times import Time
from core.solvers.catalog import ALGORITHMS
from core.solvers.initial import check_initial
from core.solvers.parameters import Parameter
from core.solvers.settings import SEED, TIME_LIMIT, Settings

# The values to try, by parameter.
Grid = Mapping[str, Sequence[int | float]]

MOST_RUNS = 1_000_000
MOST_SETTINGS = 10_000
# The counts that an instance, a case and a record have in common: n, m, F and s.
SIZES = ("jobs", "machines", "factories", "products")

RUNS = Parameter(
    name="runs",
    label=Message("Runs"),
    help=Message("How often each algorithm runs on each instance, with another seed each time."),
    default=5,
    minimum=1,
    maximum=10_000,
)
BUDGET_FACTOR = Parameter(
    name="budget_factor",
    label=Message("Budget factor"),
    help=Message("A run gets this many milliseconds for each job and machine."),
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
        sizes = {size: getattr(instance, size) for size in SIZES}
        return cls(name=instance.name, digest=_digest(instance), reference=reference, **sizes)

    @property
    def sizes(self) -> tuple[int, ...]:
        return tuple(getattr(self, size) for size in SIZES)


def _digest(instance: Instance) -> str:
    """Saved folders hold it, so the classic shop's part is fixed. Each feature in use adds to that."""
    digest = hashlib.sha256(repr((instance.ticks.shape, instance.factories, instance.scale)).encode())
    for array in (instance.ticks, instance.product_of, instance.assembly_ticks):
        digest.update(array.astype("<i8").tobytes())
    for feature in filter(instance.computes_with, instance.features):
        entries = feature.of(instance)
        if isinstance(entries, np.ndarray):
            data = entries.astype("<f8").tobytes()
        else:
            data = json.dumps(entries, sort_keys=True, default=_plain).encode()
        digest.update(feature.name.encode() + data)
    return digest.hexdigest()[:16]


def _plain(value: Any) -> object:
    """Without the names of classes, which may change between releases."""
    if isinstance(value, Changeover):
        return hashlib.sha256(value.thousandths.astype("<i8").tobytes()).hexdigest()
    if isinstance(value, Mapping):
        return dict(value)
    return list(vars(value).values()) if is_dataclass(value) else str(value)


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
            raise InputError(Message("a grid can have at most {0:,} settings", MOST_SETTINGS), algorithm)
        settings = Settings(algorithm=algorithm, parameters=dict(zip(grid, values, strict=True)))
        label = " ".join([algorithm, *(f"{name}={settings.parameters[name]}" for name in grid)])
        found.append(Contender(label=label, algorithm=algorithm, parameters=settings.parameters))
    return found


def contenders_of_all(algorithms: Sequence[str], grid: Grid) -> tuple[Contender, ...]:
    """Each algorithm, with the part of the grid that it has parameters for."""
    found: list[Contender] = []
    for algorithm in algorithms:
        own = Settings(algorithm=algorithm).parameters
        found += contenders(algorithm, {name: values for name, values in grid.items() if name in own})
    known = dict.fromkeys(parameter.name for name in algorithms for parameter in ALGORITHMS[name].parameters)
    for name in grid:
        if name not in known:
            names = joined(known) or Message("none")
            raise InputError(Message('no chosen algorithm has a parameter "{0}"; they have {1}', name, names))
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
    """The seeds are `seed`, `seed` + 1 and so on, the same for every contender and instance.

    With `initial`, a run gives IIG's initial solution, however long that takes, and does not search.
    """

    cases: tuple[Case, ...]
    contenders: tuple[Contender, ...]
    runs: int
    budget_factor: float = BUDGET_FACTOR.default
    seed: int = 1
    objective: Objective = DEFAULT_OBJECTIVE
    initial: bool = False

    def __post_init__(self) -> None:
        for parameter in (RUNS, BUDGET_FACTOR, SEED):
            object.__setattr__(self, parameter.name, parameter.checked(getattr(self, parameter.name)))
        object.__setattr__(self, "objective", checked_objective(self.objective))
        object.__setattr__(self, "cases", tuple(self.cases))
        object.__setattr__(self, "contenders", tuple(self.contenders))
        if not (self.cases and self.contenders):
            raise InputError(Message("a campaign needs at least one instance and one algorithm"))
        if self.seeds[-1] > SEED.maximum:
            raise InputError(
                Message("the last run's seed would be above {0:,}", SEED.maximum), Message("seed")
            )
        if self.size > MOST_RUNS:
            raise InputError(
                Message("a campaign can have at most {0:,} runs, and this has {1:,}", MOST_RUNS, self.size)
            )
        if (name := _repeated(case.name for case in self.cases)) is not None:
            raise InputError(Message('two instances are named "{0}"; each needs a name of its own', name))
        if (label := _repeated(contender.label for contender in self.contenders)) is not None:
            raise InputError(Message('"{0}" is listed twice', label))
        TIME_LIMIT.checked(max(map(self.budget, self.cases)))

    @property
    def seeds(self) -> range:
        return range(self.seed, self.seed + self.runs)

    @property
    def size(self) -> int:
        """How many runs it has in all."""
        return len(self.cases) * len(self.contenders) * self.runs

    @property
    def seconds(self) -> float:
        """The budgets of all runs, added up."""
        return sum(map(self.budget, self.cases)) * len(self.contenders) * self.runs

    def budget(self, case: Case) -> float:
        """One run's time limit in seconds."""
        return self.budget_factor * case.jobs * case.machines / 1000

    def check_supported(self, instances: Iterable[Instance], *, labelled: bool = False) -> None:
        """Refuse an algorithm that cannot take one of the instances, or the objective, by name or label."""
        algorithms = dict.fromkeys(contender.algorithm for contender in self.contenders)
        for instance, name in itertools.product(instances, algorithms):
            try:
                ALGORITHMS[name].check_run(instance, self.objective)
                if self.initial:
                    check_initial(name, instance, self.objective)
            except InputError as error:
                called = ALGORITHMS[name].label if labelled else name
                raise error.within(Message("algorithm {0} on instance {1}", called, instance.name)) from None

    def notes(self, instances: Iterable[Instance]) -> Iterator[Message]:
        """Where the objective cannot tell the contenders apart."""
        needs = self.objective.definition.needs
        if needs and (names := [each.name for each in instances if not each.uses(needs)]):
            yield Message(
                "Without {0}, the objective {1} is 0 in every run: {2}.",
                needs.label,
                self.objective.value,
                listed(names),
            )

    def trials(self) -> Iterator[Trial]:
        """Contenders take turns, so an unfinished campaign is balanced and a slow hour hits all alike."""
        for seed, case, contender in itertools.product(self.seeds, self.cases, self.contenders):
            yield Trial(case, contender, seed)


def _repeated(items: Iterable[Hashable]) -> Hashable | None:
    return next((item for item, count in Counter(items).items() if count > 1), None)
