"""How the searches of one run tell each other their incumbents."""

import threading
from collections.abc import Callable

from core.kernels.state import Incumbent
from core.solvers.ranking import Ranking

_POLL = 0.005


class IncumbentExchange:
    """If it is `synchronous`, every search waits for the others each time, so that a run can be repeated."""

    def __init__(self, size: int, synchronous: bool) -> None:
        self._synchronous = synchronous
        self._changed = threading.Condition()
        self._rounds = [0] * size
        self._present = set(range(size))
        # The best posted in a round, with its value and finder. If synchronous, only two are ever open.
        self._posts: dict[int, tuple[Ranking, int, Incumbent]] = {}

    def share(
        self, number: int, value: Ranking, best: Incumbent, halted: Callable[[], bool]
    ) -> tuple[Ranking, Incumbent]:
        """Post a search's best, and return the best of all."""
        with self._changed:
            self._rounds[number] += 1
            turn = self._rounds[number] if self._synchronous else 0
            if turn not in self._posts or (value, number) < self._posts[turn][:2]:
                self._posts[turn] = (value, number, Incumbent(*(part.copy() for part in best)))
            self._posts.pop(turn - 2, None)
            self._changed.notify_all()
        while not self._all_reached(turn):
            if halted():
                return value, best
        least, _, leader = self._posts.get(turn, (value, number, best))
        return least, leader

    def leave(self, number: int) -> None:
        """A search has ended, and is no longer waited for."""
        with self._changed:
            self._present.discard(number)
            self._changed.notify_all()

    def _all_reached(self, turn: int) -> bool:
        with self._changed:
            return self._changed.wait_for(
                lambda: all(self._rounds[number] >= turn for number in self._present), _POLL
            )
