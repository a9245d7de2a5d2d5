"""What would help most: each option is searched from the current plan, and so is the unchanged shop."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from core.compare.options import UNCHANGED, Option
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.result import Ending, Result
from core.model.schedule import Schedule
from core.model.times import Time
from core.solvers.driver import solve
from core.solvers.progress import Control
from core.solvers.settings import SEED, Settings

# How often the unchanged shop is searched, each time with another seed.
REPEATS = 3


@dataclass(frozen=True)
class Trial:
    """An option's result, or why it has none. `without` is its plan in the unchanged shop, if it fits."""

    option: Option
    result: Result | None
    refusal: InputError | None = None
    without: Result | None = None


def try_each(
    instance: Instance, plan: Result | None, options: Sequence[Option], settings: Settings, control: Control
) -> Iterator[Trial]:
    """The unchanged shop comes first. Frozen and started work is kept. A stopped search gives none."""
    for number, option in enumerate([*[UNCHANGED] * REPEATS, *options]):
        seed = (settings.seed + number) % (int(SEED.maximum) + 1)
        try:
            result = solve(
                option.applied(instance), replace(settings, seed=seed), initial=plan, control=control
            )
        except InputError as error:
            yield Trial(option, None, error)
            continue
        if control.stopped or (result.run and result.run.ending is Ending.STOPPED):
            return
        yield Trial(option, result, without=None if option is UNCHANGED else _without(instance, plan, result))


def _without(instance: Instance, plan: Result | None, found: Result) -> Result | None:
    if found.schedule.instance.factories != instance.factories:
        return None
    try:
        schedule = Schedule(instance, found.schedule.solution, past=plan.schedule.past if plan else None)
    except InputError:
        return None
    return Result(schedule, found.objective, frozen=found.frozen) if schedule.keeps_past else None


class Ranking:
    """`rows` has a trial for each option, the best first, and one for the unchanged shop.

    Gains count from that one, which is the middle of its searches. If an option's plan does better even
    without the option, it takes that place. `noise` is how far the unchanged searches lie apart.
    """

    def __init__(self, trials: Sequence[Trial]) -> None:
        repeats = [each.result for each in trials if each.option is UNCHANGED and each.result]
        repeats.sort(key=lambda result: result.value)
        self.rows: list[Trial] = []
        self.noise: Time = repeats[-1].value - repeats[0].value if repeats else 0
        self._unchanged: Time = 0
        if repeats:
            candidates = [repeats[len(repeats) // 2], *(each.without for each in trials if each.without)]
            unchanged = min(candidates, key=lambda result: result.value)
            self._unchanged = unchanged.value
            self.rows.append(Trial(UNCHANGED, unchanged))
        self.rows += [each for each in trials if each.option is not UNCHANGED]
        self.rows.sort(key=lambda each: (each.result is None, -self.gain(each)))

    def gain(self, trial: Trial) -> Time:
        return self._unchanged - trial.result.value if trial.result else 0

    def percent(self, trial: Trial) -> float:
        return 100 * float(self.gain(trial)) / float(self._unchanged or 1)

    def is_clear(self, trial: Trial) -> bool:
        """Whether it gains more than the search's own luck would explain."""
        return self.gain(trial) > self.noise


def applied_to(instance: Instance, trial: Trial) -> Result:
    """The trial's result on an instance that may have got other names since."""
    assert trial.result
    found = trial.result.schedule
    schedule = Schedule(trial.option.applied(instance), found.solution, past=found.past)
    return replace(trial.result, schedule=schedule)


def same_start(first: Result | None, second: Result | None) -> bool:
    """Whether a search from either would have to keep the same work."""

    def kept(plan: Result | None) -> object:
        if plan is None or not (plan.frozen or plan.schedule.past):
            return None
        return plan.schedule.head(plan.frozen), plan.schedule.past

    return kept(first) == kept(second)
