"""The prover's share of a run."""

import time

from core.bounds.prover import Prover
from core.solvers.search import Search

# Under a tenth, even when a busy computer stretches a slice.
SHARE = 0.09
_SLICE = 0.005
# A slice ends only between two of the prover's steps, so it needs some room to overrun.
_ROOM = 0.002


class BackgroundProver:
    """Raises the bound in short slices on a search's thread, so that a run takes no extra core.

    `bound` holds for every schedule of the whole instance, whatever is frozen. It is None until the prover
    has had a slice, which it never gets for what it does not support.
    """

    def __init__(self, search: Search) -> None:
        self.seconds = 0.0
        self.bound: int | None = None
        self._search = search
        self._prover = Prover(search.remainder.whole, search.settings.objective)
        self._best = search.frozen_cost + search.best_value
        self._allowed = 0.0
        self._failure: Exception | None = None
        search.background_task = self._work

    def allow(self, run_seconds: float, best: int) -> None:
        """Tell it, from the driver's thread, how long the run has taken and the best value so far."""
        self._best, self._allowed = best, SHARE * run_seconds
        if self._is_due():
            self._search.interrupt()

    def close(self) -> None:
        """Call once the search has ended. Raises what went wrong in a slice."""
        self._search.background_task = None
        if self._failure:
            raise self._failure

    def _is_due(self) -> bool:
        return not (self._prover.done or self._failure) and self.seconds + _SLICE + _ROOM <= self._allowed

    def _work(self) -> None:
        if not self._is_due():
            return
        start = time.perf_counter()
        try:
            self._prover.improve(self._best, _SLICE)
        except Exception as error:  # It cannot pass through the compiled search that called this.
            self._failure = error
        self.bound = self._prover.bound
        self.seconds += time.perf_counter() - start
