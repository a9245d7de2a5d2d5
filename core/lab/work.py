"""One run, as it travels to a worker and back. Neither side needs the other's disk."""

import time
from typing import NamedTuple, Protocol

from core.formats import instance_json
from core.kernels.support import kernels_for
from core.model.instance import Instance
from core.model.messages import Message
from core.model.result import Ending
from core.model.schedule import Solution
from core.model.times import Time
from core.solvers.driver import solve
from core.solvers.initial import initial_schedule
from core.solvers.progress import Control
from core.solvers.settings import Settings
from core.solvers.threads import KernelThreads
from core.solvers.warmup import warm_up
from core.version import program_version


class RunRequest(NamedTuple):
    """All that a worker needs for one run. Its reply has the same `number`."""

    number: int
    instance_json: str
    settings: Settings
    initial: bool = False


class RunResult(NamedTuple):
    """What a worker claims. It is believed only once it has been verified."""

    solution: Solution
    value: Time
    time_to_best: float
    seconds: float
    iterations: int


class RunReply(NamedTuple):
    """A worker's answer to a request, with the version of the program that it runs."""

    number: int
    version: str
    # Text says why the run failed.
    outcome: RunResult | str


class Pool(Protocol):
    """Somewhere to have runs done. Where the pool itself breaks, it raises InputError."""

    @property
    def workers(self) -> int:
        """How many runs can go on at once, at this moment."""

    @property
    def has_capacity(self) -> bool: ...

    def submit(self, request: RunRequest) -> None: ...

    def collect(self, timeout: float) -> list[RunReply]:
        """The replies that have come, after waiting at most this long for one."""

    def close(self) -> None:
        """Give up the runs that are under way."""


def execute(request: RunRequest, control: Control | None = None) -> RunReply:
    """Do the run in this process. Whatever goes wrong is in the reply."""
    try:
        run = _initial if request.initial else _searched
        outcome = run(instance_json.read(request.instance_json, ""), request.settings, control or Control())
        if outcome is None:
            return failed_reply(request.number, Message("the run was stopped before its budget was spent"))
        return RunReply(request.number, program_version(), outcome)
    except Exception as error:
        return failed_reply(request.number, f"{type(error).__name__}: {error}")


def _searched(instance: Instance, settings: Settings, control: Control) -> RunResult | None:
    result = solve(instance, settings, control=control)
    run = result.run
    if run is None or run.ending is Ending.STOPPED:
        return None
    time_to_best = run.history[-1][0] if run.history else run.seconds
    return RunResult(result.schedule.solution, result.value, time_to_best, run.seconds, run.iterations)


def _initial(instance: Instance, settings: Settings, control: Control) -> RunResult | None:
    with KernelThreads(1, "initial") as thread:
        thread.submit(
            warm_up, settings.algorithm, control, kernels_for(instance, settings.objective)
        ).result()
        began = time.perf_counter()
        schedule = thread.submit(initial_schedule, instance, settings, control).result()
        seconds = round(time.perf_counter() - began, 4)
    if schedule is None:
        return None
    return RunResult(schedule.solution, schedule.value(settings.objective), seconds, seconds, 0)


def failed_reply(number: int, cause: str) -> RunReply:
    return RunReply(number, program_version(), cause)
