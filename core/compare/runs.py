"""What is kept of each run, so that it can be compared and restored."""

from core.compare.incumbents import Incumbent, thin_out
from core.model.instance import Instance
from core.model.packed import facts_of
from core.model.result import Result, Run
from core.model.times import Time


class RunRecord:
    """A run's latest result and some earlier ones. Schedules are large, so they are rebuilt on demand."""

    def __init__(self, number: int, result: Result) -> None:
        self.number = number
        self.instance = result.schedule.instance
        self._past = result.schedule.past
        self.objective = result.objective
        self.incumbents: list[Incumbent] = []
        self.note(result)

    @property
    def value(self) -> Time:
        return self.incumbents[-1].value

    @property
    def run(self) -> Run | None:
        run: Run | None = self._facts["run"]
        return run

    @property
    def frozen(self) -> int:
        return int(self._facts["frozen"])

    def note(self, result: Result) -> None:
        """Take in the run's state, whether or not it has improved."""
        self._facts = facts_of(result)
        self.gap_percent, self.ending_label = result.gap_percent, result.ending_label
        incumbent = Incumbent.of(_found_at(result), result.value, result.schedule.solution)
        if self.incumbents and incumbent.value == self.value:
            # Of two equally good schedules, the run ends with the later.
            incumbent = Incumbent(self.incumbents.pop().seconds, incumbent.value, incumbent.packed)
        self.incumbents.append(incumbent)
        thin_out(self.incumbents)

    def result(self, incumbent: Incumbent | None = None, instance: Instance | None = None) -> Result:
        """The latest result, or an earlier one. The bounds hold for both; the run's figures do not.

        `instance` gives other names to the same problem.
        """
        incumbent = incumbent or self.incumbents[-1]
        facts = self._facts if incumbent.value == self.value else self._facts | {"run": None}
        return Result(incumbent.schedule(instance or self.instance, self._past), **facts)


def _found_at(result: Result) -> float:
    run = result.run
    if run is None:
        return 0.0
    return run.history[-1][0] if run.history and run.history[-1][1] == result.value else run.seconds
