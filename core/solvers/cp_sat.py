"""Solving a model with CP-SAT, under the driver's limits.

CP-SAT blocks the thread that calls it, so it gets its own. The search's thread passes on what it reports.
"""

import math
import threading
from concurrent.futures import ThreadPoolExecutor, wait
from queue import SimpleQueue
from typing import NamedTuple

from ortools.sat.python import cp_model

from core.exact.interface import Model
from core.exact.limits import MAX_EXACT
from core.model.schedule import Solution
from core.solvers.search import Search

# An iteration, in CP-SAT's deterministic time: a count of work done, whatever the computer's speed.
WORK_AN_ITERATION = 0.01
_POLL = 0.005
_POLLS_AFTER_STOP = 10


class _Report(NamedTuple):
    bound: float
    solution: Solution | None = None
    work: float = 0.0


def solve_model(search: Search, model: Model, proving: bool = True) -> None:
    """Return once the search's best is proven optimal, the iterations are spent, or the driver ends it.

    Unless `proving`, the model minimises something else than the run's objective, so its bounds are dropped.
    """
    cp = cp_model.CpModel()
    for _ in model.build(cp, search.whole_schedule(search.best_solution())):
        if search.halted():
            return
    _Solving(search, model, proving).run(cp)


class _Solving(cp_model.CpSolverSolutionCallback):
    def __init__(self, search: Search, model: Model, proving: bool) -> None:
        super().__init__()
        self._search = search
        self._model = model
        self._proving = proving
        self._counted_before = search.iterations
        self._reports: SimpleQueue[_Report] = SimpleQueue()
        # Held throughout a pause. CP-SAT has no pause of its own, but waits here with its next report.
        self._gate = threading.Lock()

    def run(self, cp: cp_model.CpModel) -> None:
        solver = self._solver()
        pool = ThreadPoolExecutor(1, "cp-sat")
        solving = pool.submit(self._solve, solver, cp)
        try:
            while not wait([solving], _POLL).done and not self._halted():
                self._pass_on()
        finally:
            # A stop is lost if it comes before CP-SAT has begun, and slow to act on a large model.
            # So it is repeated until it works, on a thread that the run need not wait for.
            def stop() -> None:
                while not wait([solving], 0).done:
                    solver.stop_search()
                    wait([solving], _POLL)

            stopper = threading.Thread(target=stop, name="cp-sat-stop")
            stopper.start()
            stopper.join(_POLL * _POLLS_AFTER_STOP)
            pool.shutdown(wait=solving.done())
        if solving.done():
            solving.result()
        self._pass_on()

    def on_solution_callback(self) -> None:
        solution = self._model.solution(self.value)
        self._report(_Report(self.best_objective_bound, solution, self.deterministic_time))

    def _solver(self) -> cp_model.CpSolver:
        settings = self._search.settings
        solver = cp_model.CpSolver()
        solver.parameters.num_workers = settings.threads
        solver.parameters.random_seed = settings.seed % 2**31
        solver.parameters.catch_sigint_signal = False
        if settings.iterations is not None:
            left = settings.iterations - self._counted_before
            solver.parameters.max_deterministic_time = left * WORK_AN_ITERATION
        self._model.tune(solver)
        solver.best_bound_callback = lambda bound: self._report(_Report(bound))
        return solver

    def _solve(self, solver: cp_model.CpSolver, cp: cp_model.CpModel) -> None:
        status = solver.solve(cp, self)
        if status in (cp_model.INFEASIBLE, cp_model.MODEL_INVALID):
            raise RuntimeError(f"CP-SAT calls the model {status.name}: {solver.solution_info()}")
        solution = None if status == cp_model.UNKNOWN else self._model.solution(solver.value)
        self._report(_Report(solver.best_objective_bound, solution, solver.deterministic_time))

    def _report(self, report: _Report) -> None:
        with self._gate:
            self._reports.put(report)

    def _halted(self) -> bool:
        with self._gate:
            return self._search.halted()

    def _pass_on(self) -> None:
        search = self._search
        while not self._reports.empty():
            bound, solution, work = self._reports.get()
            with self._gate:
                due = self._counted_before + math.ceil(work / WORK_AN_ITERATION)
                while search.iterations < due and search.count_iteration():
                    pass
            if solution:
                search.offer(search.remainder.part_of(solution))
            # CP-SAT computes in integers, but reports a float.
            if self._proving and abs(bound) < MAX_EXACT:
                search.prove(math.floor(bound) - search.frozen_cost)
