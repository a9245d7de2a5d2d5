"""The one driver of every algorithm: limits, progress, pause, stop, threads and the lower bound.

Searches run on their own threads. The calling thread only watches them, so it sees Ctrl-C and keeps time
whatever they are doing.
"""

import time
from collections.abc import Callable
from concurrent.futures import FIRST_EXCEPTION, Future, wait
from dataclasses import replace
from typing import TYPE_CHECKING

from core.bounds.quick import frozen_bound, quick_bound
from core.kernels.support import kernels_for
from core.model.carry_over import carry_over
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.messages import Message
from core.model.objectives import Objective
from core.model.result import Ending, Result, Run
from core.model.schedule import Schedule
from core.model.times import from_ticks
from core.solvers.catalog import ALGORITHMS
from core.solvers.progress import Control, Phase, Snapshot
from core.solvers.ranking import Ranking, ranking_of
from core.solvers.rule_of_thumb import rule_of_thumb
from core.solvers.settings import LIMITS, Settings, standard_budget
from core.solvers.threads import KernelThreads
from core.solvers.warmup import warm_up

if TYPE_CHECKING:
    from core.solvers.background_prover import BackgroundProver
    from core.solvers.search import Search

_TICK = 0.01
_SNAPSHOT_INTERVAL = 0.1


def solve(
    instance: Instance,
    settings: Settings | None = None,
    *,
    initial: Schedule | Result | None = None,
    freeze: int | None = None,
    now: object = None,
    on_progress: Callable[[Snapshot], object] | None = None,
    control: Control | None = None,
) -> Result:
    """Search until a limit or the lower bound is met, `control` is stopped or Ctrl-C is pressed.

    Returns the best found. `on_progress` is called on this thread: at once, then about ten times a second.

    The search continues from `initial`, carried over by name if it was made for an older instance, and never
    ends worse. The first `freeze` of its products stay as they are: by default, a Result's `frozen`.
    What starts in it before the moment `now` keeps its place and its start, and nothing else starts earlier.
    """
    settings = settings or Settings()
    first, frozen = _start(instance, settings.objective, initial, freeze, now)
    ALGORITHMS[settings.algorithm].check_run(instance, settings.objective, frozen, bool(first.past))
    if all(getattr(settings, limit.name) is None for limit in LIMITS):
        settings = replace(settings, time_limit=standard_budget(instance))
    return _Driver(first, frozen, settings, on_progress, control or Control()).drive()


def _start(instance: Instance, objective: Objective, initial: Schedule | Result | None, freeze: int | None, now: object) -> tuple[Schedule, int]:
    if initial is None:
        if freeze:
            raise InputError(Message("there is no initial schedule whose products could be frozen"), "freeze")
        if now is not None:
            raise InputError(Message("there is no initial schedule that says what has started"), "now")
        return rule_of_thumb(instance, objective), 0
    if not isinstance(initial, Schedule | Result):
        raise InputError(Message("it must be a Schedule or a Result"), "initial")
    given = initial if isinstance(initial, Result) else Result(initial)
    if freeze is not None:
        given = replace(given, frozen=freeze)
    carried = carry_over(given.schedule, instance, given.frozen, now=now)
    return carried.schedule, carried.frozen


def _highest(*bounds: int | None) -> int | None:
    return max((bound for bound in bounds if bound is not None), default=None)


def _meets(value: int, bound: int | None) -> bool:
    return bound is not None and value <= bound


def _whole(search: "Search", ranking: Ranking) -> Ranking:
    return search.frozen_cost + ranking[0], ranking[1]


class _Driver:
    def __init__(
        self,
        first: Schedule,
        frozen: int,
        settings: Settings,
        on_progress: Callable[[Snapshot], object] | None,
        control: Control,
    ) -> None:
        self._best = first
        self._frozen = frozen
        self._keeps_work = bool(frozen or first.past)
        # The number of the search that found it.
        self._finder = -1
        self._settings = settings
        self._on_progress = on_progress
        self._caller = control
        # The searches obey a control of their own, since a limit must not stop the caller's.
        self._control = Control()
        self._searches: list[Search] = []
        self._running: list[Future[None]] = []
        self._prover: BackgroundProver | None = None
        self._seconds = 0.0
        self._last_snapshot = -float("inf")
        self._least, self._least_tie = ranking_of(first, settings.objective)
        self._last_gain = 0.0
        # One bound for all schedules, and one for those that this run can reach: those with the frozen work
        # and the past. Each is None while nothing is proven.
        self._free_bound = self._bound = quick_bound(first.instance, settings.objective)
        if self._keeps_work:
            self._bound = _highest(self._bound, frozen_bound(first, frozen, settings.objective))
        self._tie_bound: int | None = 0
        if tie_break := settings.objective.definition.tie_break:
            self._tie_bound = frozen_bound(first, frozen, Objective(tie_break))
        self._history = [(0.0, first.value(settings.objective))]

    def drive(self) -> Result:
        pool = KernelThreads(self._settings.threads, "search")
        try:
            ending = self._search(pool) if self._warm_up(pool) else Ending.STOPPED
        except KeyboardInterrupt:
            ending = Ending.STOPPED
        finally:
            self._control.stop()
            self._interrupt_searches()
            # Loading numba cannot be interrupted, and need not be waited for.
            pool.shutdown(wait=bool(self._searches))
        for search in self._running:
            search.result()
        if self._prover:
            self._prover.close()
        self._note_improvement()
        if _meets(self._least, self._bound):
            ending = Ending.OPTIMAL if _meets(self._least, self._free_bound) else Ending.BEST_WITH_FROZEN
        return self._result(ending)

    def _warm_up(self, pool: KernelThreads) -> bool:
        kind = kernels_for(self._best.instance, self._settings.objective, bool(self._best.past))
        warming = pool.submit(warm_up, self._settings.algorithm, self._control, kind)
        self._report(Phase.COMPILING)
        while not self._caller.stopped:
            if wait([warming], _TICK).done:
                warming.result()
                return True
        return False

    def _search(self, pool: KernelThreads) -> Ending:
        from core.solvers.background_prover import BackgroundProver
        from core.solvers.exchange import IncumbentExchange
        from core.solvers.search import Search

        clock = time.perf_counter()
        ending = self._limit_met()
        threads = 1 if ALGORITHMS[self._settings.algorithm].own_threads else self._settings.threads
        exchange = (
            IncumbentExchange(threads, synchronous=self._settings.iterations is not None)
            if threads > 1
            else None
        )
        for number in range(threads):
            if not (ending or self._caller.stopped):
                self._searches.append(
                    Search(self._best, self._settings, number, self._control, exchange, self._frozen)
                )
                self._running.append(pool.submit(self._searches[-1].run))
        if self._searches:
            self._prover = BackgroundProver(self._searches[0])
        while not ending:
            finished, unfinished = wait(self._running, self._next_tick(), FIRST_EXCEPTION)
            before, clock = clock, time.perf_counter()
            if not self._control.paused:
                self._seconds += clock - before
            for each in self._searches:
                each.seconds = self._seconds
            for search in finished:
                search.result()
            self._note_improvement()
            ending = self._limit_met() or (None if unfinished else Ending.ITERATION_LIMIT)
            self._follow_pause()
            if self._prover and not ending:
                self._prover.allow(self._seconds, self._least)
            if self._on_progress and not ending and clock - self._last_snapshot >= _SNAPSHOT_INTERVAL:
                self._fetch_best()
                self._report(Phase.PAUSED if self._control.paused else Phase.SEARCHING)
        return ending

    def _next_tick(self) -> float:
        limit = self._settings.time_limit
        return _TICK if limit is None or self._control.paused else min(_TICK, limit - self._seconds)

    def _follow_pause(self) -> None:
        if not self._caller.paused:
            self._control.resume()
        elif not self._control.paused:
            self._control.pause()
            self._interrupt_searches()

    def _interrupt_searches(self) -> None:
        for search in self._searches:
            search.interrupt()

    def _fetch_best(self) -> None:
        """Answering costs a search the GIL, so only the leader is asked, and only when it has news."""
        leader = min(self._searches, key=lambda search: search.best_ranking)
        if leader.best_ranking < leader.published[0]:
            leader.interrupt()
            time.sleep(_TICK / 5)

    def _note_improvement(self) -> None:
        if self._prover:
            self._free_bound = _highest(self._free_bound, self._prover.bound)
        proven = (search.frozen_cost + search.bound for search in self._searches if search.bound is not None)
        self._bound = _highest(self._bound, self._free_bound, *proven)
        if not self._keeps_work:
            self._free_bound = self._bound
        known = self._least, self._least_tie
        least, tie = min((_whole(search, search.best_ranking) for search in self._searches), default=known)
        if least < self._least:
            self._history.append((round(self._seconds, 4), from_ticks(least, self._best.instance.scale)))
        if (least, tie) < known:
            self._least, self._least_tie, self._last_gain = least, tie, self._seconds

    def _is_unbeatable(self, ranking: Ranking) -> bool:
        """At its bound the value is optimal, but the run goes on while a tie could be broken better."""
        return _meets(ranking[0], self._bound) and _meets(ranking[1], self._tie_bound)

    def _shares_spent(self) -> dict[Ending, float]:
        settings = self._settings
        spent = {
            Ending.TIME_LIMIT: (self._seconds, settings.time_limit),
            Ending.NO_IMPROVEMENT: (self._seconds - self._last_gain, settings.patience),
        }
        return {
            ending: used / limit if limit else 1.0
            for ending, (used, limit) in spent.items()
            if limit is not None
        }

    def _limit_met(self) -> Ending | None:
        """The searches watch the iteration limit themselves."""
        if self._is_unbeatable((self._least, self._least_tie)) and self._winner_is_known():
            return Ending.OPTIMAL
        if self._caller.stopped:
            return Ending.STOPPED
        return next((ending for ending, share in self._shares_spent().items() if share >= 1), None)

    def _winner_is_known(self) -> bool:
        """A tie goes to the first search. A run that must be repeatable waits for those that could tie."""
        if self._settings.iterations is None:
            return True
        for search, running in zip(self._searches, self._running, strict=True):
            if self._is_unbeatable(_whole(search, search.best_ranking)):
                break
            if not running.done():
                return False
        return True

    def _iterations(self) -> int:
        return max((search.iterations for search in self._searches), default=0)

    def _verified(self, schedule: Schedule, ranking: Ranking) -> Schedule:
        name = self._settings.algorithm
        if ranking_of(schedule, self._settings.objective) != ranking:
            raise RuntimeError(f"{name} reported a value that its schedule does not have")
        if not schedule.keeps_past:
            raise RuntimeError(f"{name} moved work that had started")
        if self._frozen and schedule.head(self._frozen) != self._best.head(self._frozen):
            raise RuntimeError(f"{name} moved frozen work")
        return schedule

    def _result(self, ending: Ending | None) -> Result:
        settings = self._settings
        for search in self._searches:
            ranking, solution = search.published
            ranking = _whole(search, ranking)
            if (ranking, search.number) < (ranking_of(self._best, settings.objective), self._finder):
                self._best, self._finder = self._verified(search.whole_schedule(solution), ranking), search.number
        reached = self._best.value(settings.objective)
        run = Run(
            algorithm=settings.algorithm,
            seed=settings.seed,
            iterations=self._iterations(),
            seconds=round(self._seconds, 4),
            threads=settings.threads,
            parameters=dict(settings.parameters),
            ending=ending,
            evaluations=sum(search.evaluations for search in self._searches),
            history=tuple(point for point in self._history if point[1] >= reached),
        )
        free, kept = (
            None if bound is None else from_ticks(bound, self._best.instance.scale)
            for bound in (self._free_bound, self._bound)
        )
        return Result(
            self._best,
            settings.objective,
            lower_bound=free,
            run=run,
            frozen=self._frozen,
            frozen_bound=kept if self._keeps_work else None,
        )

    def _report(self, phase: Phase) -> None:
        if self._on_progress is None:
            return
        if phase is not Phase.COMPILING:
            self._last_snapshot = time.perf_counter()
        shares = list(self._shares_spent().values())
        if self._settings.iterations:
            shares.append(self._iterations() / self._settings.iterations)
        current = next((search.frozen_cost + search.current_value for search in self._searches), self._least)
        self._on_progress(
            Snapshot(
                phase=phase,
                best=self._result(None),
                current=from_ticks(current, self._best.instance.scale),
                seconds=self._seconds,
                iterations=self._iterations(),
                fraction=min(1.0, max(shares, default=0.0)),
            )
        )
