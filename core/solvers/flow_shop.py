"""What IIG+ adds for a flow shop: beam search on each line, and for makespan an annealing of the lines.

docs/algorithms.md explains both. They only propose job lists, which `Search.offer` times exactly.
"""

import random
from collections.abc import Sequence

import numpy as np

from core.kernels.flow_shop.annealing import Heat, anneal, new_workspace
from core.kernels.flow_shop.beam import Guide, beam_effort, beam_search, new_beam, widest_beam
from core.kernels.flow_shop.effort import EFFORT_AN_ITERATION
from core.kernels.flow_shop.lines import Lines, finishing_times, new_lines, retime
from core.kernels.state import CURRENT
from core.model.solution import Solution
from core.solvers.search import Search

# In mean operation times: the first and the last temperature, and `Heat.margin`.
_HOT, _COLD, _MARGIN = 0.12, 0.025, 0.8
_FIRST_PENALTY, _LAST_PENALTY, _TEMPERATURES = 0.3, 2.0, 50
# `Guide.idle_weight` is drawn from between these.
_FLOWTIME_WEIGHTS, _MAKESPAN_WEIGHTS = (0.6, 1.2), (0.0003, 0.3)
# With several factories, shorter lines gain more by trading jobs than by a beam search for makespan.
_LONG_LINE = 100
# For flowtime, only the population trades jobs. So beams get a share, and none on shorter lines than this.
_SHORT_LINE, _SEVERAL_LINES_SHARE = 30, 0.3
_ATTEMPTS, _FIRST_CUT = 5, 0.004
# Times are scaled down until their sum fits this many bits.
_BITS = 29

_JobLists = Sequence[Sequence[int]]


class FlowShopSearch:
    def __init__(self, search: Search) -> None:
        self._search = search
        instance, remainder = search.instance, search.remainder
        times, free = instance.ticks, remainder.machines_free
        if instance.assembly_ticks.any():
            # There is one factory, so the station is one more machine.
            times = np.column_stack([times, instance.assembly_ticks[instance.product_of]])
            free = np.column_stack([free, [remainder.station_free]])
        self._shift = max(0, (int(times.sum()) + int(free.max())).bit_length() - _BITS)
        self._times, self._free = ((each >> self._shift).astype(np.int32) for each in (times, free))
        self._summed = search.settings.objective.definition.summed
        self._random = random.Random(search.settings.seed + (search.number << 32))
        # The share by which a beam search is asked to shorten the makespan.
        self._cut = _FIRST_CUT

    def advance(self, iterations: int) -> None:
        """Spend up to about so many iterations on the best schedule so far."""
        factories = len(self._free)
        if self._summed and factories == 1:
            self._lower_flowtime(iterations)
        elif self._summed:
            if len(self._times) >= _SHORT_LINE * factories:
                self._lower_flowtime(int(_SEVERAL_LINES_SHARE * iterations))
        elif factories == 1 or len(self._times) >= _LONG_LINE * factories:
            self._anneal(iterations // 2)
            for _ in range(_ATTEMPTS):
                self._lower_makespan(iterations // (2 * _ATTEMPTS))
        else:
            self._anneal(iterations)

    def _lower_flowtime(self, iterations: int) -> None:
        lists = list(self._search.best_solution().factories)
        guide = Guide(True, self._drawn(*_FLOWTIME_WEIGHTS), np.inf)
        width = self._width(lists, guide, iterations)
        if not width:
            return
        finishes = finishing_times(self._timed(lists))
        orders = [self._ordered(factory, line, guide, width) or line for factory, line in enumerate(lists)]
        found = finishing_times(self._timed(orders))
        better = [new.sum() < old.sum() for new, old in zip(found, finishes, strict=True)]
        if any(better):
            self._offer([(orders if is_better else lists)[f] for f, is_better in enumerate(better)])

    def _lower_makespan(self, iterations: int) -> None:
        """Every line that ends after a target is ordered anew. The target is bolder after each success."""
        lists = list(self._search.best_solution().factories)
        makespans = self._timed(lists).makespans
        guide = Guide(False, self._drawn(*_MAKESPAN_WEIGHTS), float(makespans.max() * (1 - self._cut)))
        too_long = np.flatnonzero(makespans >= guide.limit).tolist()
        width = self._width([lists[factory] for factory in too_long], guide, iterations)
        if not width:
            return
        for factory in too_long:
            lists[factory] = self._ordered(factory, lists[factory], guide, width)
            if not lists[factory]:
                self._cut /= 2
                return
        self._cut = min(_FIRST_CUT, 2 * max(self._cut, 1 / max(1, makespans.max())))
        self._offer(lists)

    def _width(self, lists: _JobLists, guide: Guide, iterations: int) -> int:
        """Of the beams that these lines can afford, which may be none."""
        machines = self._times.shape[1]
        effort = sum(beam_effort(len(line), machines, guide) for line in lists)
        return min(
            iterations * EFFORT_AN_ITERATION // max(1, effort), widest_beam(max(map(len, lists)), machines)
        )

    def _ordered(self, factory: int, line: Sequence[int], guide: Guide, width: int) -> tuple[int, ...]:
        """The line's jobs in the order that a beam search finds, or none."""
        if not (line and self._search.count_iteration()):
            return ()
        jobs, order = np.array(line), np.zeros(len(line), np.int32)
        beam, layer, following = new_beam(self._times[jobs], self._free[factory], width)
        is_found = beam_search(beam, layer, following, guide, order, self._search.state)
        return tuple(jobs[order].tolist()) if is_found else ()

    def _anneal(self, iterations: int) -> None:
        search = self._search
        lines = self._timed(search.best_solution().factories)
        space, least = new_workspace(lines, self._random), int(lines.makespans.max())
        unit = float(self._times.mean()) or 1.0
        steps = max(1, min(_TEMPERATURES, iterations // 4))
        for step in range(steps):
            progress = (step + 1) / steps
            penalty = _FIRST_PENALTY * (_LAST_PENALTY / _FIRST_PENALTY) ** progress
            heat = Heat(unit * _HOT * (_COLD / _HOT) ** progress, penalty, unit * _MARGIN)
            before, least = least, anneal(lines, space, heat, iterations // steps, least, search.state)
            if least < before:
                best = zip(space.best_jobs, space.best_lengths, strict=True)
                self._offer([jobs[:length].tolist() for jobs, length in best])
            search.state[CURRENT] = max(search.best_value, int(lines.makespans.max()) << self._shift)
            if search.must_end():
                return

    def _drawn(self, least: float, most: float) -> float:
        return float(least * (most / least) ** self._random.random())

    def _timed(self, lists: _JobLists) -> Lines:
        lines = new_lines(self._times, self._free, lists)
        for factory in range(len(lists)):
            retime(lines, factory)
        return lines

    def _offer(self, lists: _JobLists) -> None:
        """Products take the order in which their jobs are finished."""
        jobs = np.array([job for line in lists for job in line])
        by_finish = np.argsort(np.concatenate(finishing_times(self._timed(lists))), kind="stable")
        self._search.offer(Solution(self._search.instance.product_of[jobs[by_finish]].tolist(), lists))
