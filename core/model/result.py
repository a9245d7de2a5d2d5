"""A schedule together with what is known about it: what a solver returns and a schedule file holds."""

import math
from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field, replace
from decimal import Decimal
from enum import StrEnum
from fractions import Fraction
from numbers import Integral

from core.model.errors import InputError
from core.model.messages import Message
from core.model.objectives import DEFAULT_OBJECTIVE, Objective, checked_objective
from core.model.schedule import Schedule
from core.model.times import Time


class Ending(StrEnum):
    """Why a run ended."""

    TIME_LIMIT = "time limit"
    ITERATION_LIMIT = "iteration limit"
    NO_IMPROVEMENT = "no improvement"
    STOPPED = "stopped"
    OPTIMAL = "optimal"
    BEST_WITH_FROZEN = "best with the frozen work"

    @property
    def label(self) -> Message:
        return {
            Ending.TIME_LIMIT: Message("time limit"),
            Ending.ITERATION_LIMIT: Message("iteration limit"),
            Ending.NO_IMPROVEMENT: Message("no improvement"),
            Ending.STOPPED: Message("stopped"),
            Ending.OPTIMAL: Message("optimal"),
            Ending.BEST_WITH_FROZEN: Message("best with the frozen work"),
        }[self]


@dataclass(frozen=True, kw_only=True)
class Run:
    """How a schedule was found. `seconds` leaves out compiling and pauses."""

    algorithm: str
    seed: int
    iterations: int
    seconds: float
    threads: int = 1
    parameters: Mapping[str, int | float] = field(default_factory=dict)
    ending: Ending | None = None
    evaluations: int = 0
    # (seconds, best value) at the start and after improvements.
    history: tuple[tuple[float, Time], ...] = ()


@dataclass(frozen=True)
class Result:
    """`lower_bound`, where there is one, is proven: no schedule of the instance has a lower value.

    The first `frozen` products of the order are released to the floor, and stay as they are. `frozen_bound`
    is proven only for the schedules that keep that work.
    """

    schedule: Schedule
    objective: Objective = DEFAULT_OBJECTIVE
    _: KW_ONLY
    lower_bound: Time | None = None
    run: Run | None = None
    frozen: int = 0
    frozen_bound: Time | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "objective", checked_objective(self.objective))
        products = self.schedule.instance.products
        whole = isinstance(self.frozen, Integral) and not isinstance(self.frozen, bool)
        if not (whole and 0 <= self.frozen <= products):
            raise InputError(
                Message("the number of frozen products must be a whole number from 0 to {0:,}", products)
            )
        object.__setattr__(self, "frozen", int(self.frozen))

    @property
    def value(self) -> Time:
        return self.schedule.value(self.objective)

    @property
    def kept_work(self) -> Message:
        """What a run from it has to keep, and so what `frozen_bound` takes as given."""
        if not self.schedule.past:
            return Message("the frozen work")
        return Message("the frozen and started work") if self.frozen else Message("the started work")

    @property
    def ending_label(self) -> Message | None:
        """Why the run ended, in words that fit what it had to keep."""
        ending = self.run.ending if self.run else None
        if ending is Ending.BEST_WITH_FROZEN and self.schedule.past:
            return Message("best with {0}", self.kept_work)
        return ending.label if ending else None

    @property
    def gap_percent(self) -> Decimal | None:
        """The value is at most this far above optimal, rounded up to two decimals; 0 only if it is optimal.

        None where nothing can be said: there is no bound, or it is 0 and the value is not.
        """
        return _gap_percent(self.value, self.lower_bound)

    @property
    def frozen_gap_percent(self) -> Decimal | None:
        """The same, above the best schedule that keeps the frozen work."""
        return _gap_percent(self.value, self.frozen_bound)

    def with_schedule(self, schedule: Schedule) -> "Result":
        """Another schedule, which no run found, with as many products frozen and the bounds that hold."""
        same = schedule.instance.same_problem(self.schedule.instance)
        kept = (
            same
            and schedule.past == self.schedule.past
            and schedule.head(self.frozen) == self.schedule.head(self.frozen)
        )
        return Result(
            schedule,
            self.objective,
            lower_bound=self.lower_bound if same else None,
            frozen=min(self.frozen, schedule.instance.products),
            frozen_bound=self.frozen_bound if kept else None,
        )

    def with_frozen(self, frozen: int) -> "Result":
        """Freezing more only rules schedules out, so what was proven holds. Thawing undoes the proof."""
        if frozen >= self.frozen:
            return replace(self, frozen=frozen)
        run = self.run
        if run and run.ending is Ending.BEST_WITH_FROZEN:
            run = replace(run, ending=None)
        return replace(self, frozen=frozen, frozen_bound=None, run=run)


def _gap_percent(value: Time, bound: Time | None) -> Decimal | None:
    if bound is None:
        return None
    if value <= bound:
        return Decimal(0)
    if bound <= 0:
        return None
    return Decimal(math.ceil(10_000 * (Fraction(value) / Fraction(bound) - 1))).scaleb(-2)
