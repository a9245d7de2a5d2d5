"""How a caller watches and steers a run."""

from dataclasses import dataclass
from enum import StrEnum

from core.model.result import Result
from core.model.times import Time


class Phase(StrEnum):
    """What a run is doing."""

    COMPILING = "compiling"
    SEARCHING = "searching"
    PAUSED = "paused"


@dataclass(frozen=True, kw_only=True)
class Snapshot:
    """A run at one moment. `best.schedule` stays the same object until a better one is found."""

    phase: Phase
    best: Result
    # The value of the solution that the search looked at last.
    current: Time
    seconds: float
    iterations: int
    # From 0 to 1: how near the run is to the nearest of its limits.
    fraction: float


class Control:
    """Pauses and stops one run, from any thread or from a signal handler."""

    def __init__(self) -> None:
        self._paused = False
        self._stopped = False

    @property
    def paused(self) -> bool:
        return self._paused

    @property
    def stopped(self) -> bool:
        return self._stopped

    def pause(self) -> None:
        self._paused = True

    def resume(self) -> None:
        self._paused = False

    def stop(self) -> None:
        self._stopped = True
