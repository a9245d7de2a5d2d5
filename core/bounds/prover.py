"""A lower bound that rises with the time it is given."""

import time
from collections.abc import Generator
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from core.bounds import packing, prefixes
from core.bounds.quick import Workload
from core.bounds.validity import PROVER_SUPPORT, is_summed, valid_bounds
from core.model.instance import Instance
from core.model.limits import MAX_TOTAL
from core.model.objectives import DEFAULT_OBJECTIVE, Bound, Objective

_T = TypeVar("_T")
# Work that can be put aside wherever it yields.
Steps = Generator[None, None, _T]

# Work is counted in units of roughly a nanosecond.
_WORK_A_STEP = 1_000_000
_WORK_A_TEST = 20_000
_WORK_IN_VAIN = 500_000_000
_EFFORTS = [30_000 * 4**level for level in range(10)]


@dataclass
class _Makespan:
    """What is known about one set of products, or one order of them."""

    at_least: int = 0
    at_most: int = MAX_TOTAL
    # The lowest limit that `effort` could not decide.
    undecided: int = MAX_TOTAL
    effort: int = 0


class Prover:
    """`bound` is in ticks, is always valid and never falls. Once `done`, it has stopped rising.

    Where the prover does not hold for the instance and objective, it is done at once and `bound` is None.
    """

    def __init__(self, instance: Instance, objective: Objective | str) -> None:
        kinds = valid_bounds(PROVER_SUPPORT, instance, Objective(objective))
        self._holds = bool(kinds)
        self._bound = 0
        self.done = not kinds
        self._best = MAX_TOTAL
        self._known: dict[bytes | int, _Makespan] = {}
        self._steps = self._prove(instance, kinds)

    @property
    def bound(self) -> int | None:
        return self._bound if self._holds else None

    def improve(self, best: int, seconds: float) -> None:
        """Work for that long, and to the end of a step. `best` is the value of a known schedule."""
        self._best = min(self._best, int(best))
        end = time.perf_counter() + seconds
        while not self.done:
            self.done = next(self._steps, True) or self._bound >= self._best
            if time.perf_counter() >= end:
                return
        self._steps.close()

    def _prove(self, instance: Instance, kinds: tuple[Bound, ...]) -> Steps[None]:
        workload = Workload(instance)
        by_load = np.empty_like(workload.loads)
        for machine in range(instance.machines):
            yield
            workload.add(machine)
            by_load[machine] = np.argsort(workload.loads[machine])
        kind = max(kinds, key=workload.bound)
        self._bound = workload.bound(kind)
        yield
        self._tree = prefixes.new_tree(workload, by_load, is_summed(kind))
        self._packing = packing.new_packing(instance.machines)
        # Give up once the work since the last rise dwarfs all the work before it.
        bound, useful = self._bound, 0
        for _ in self._raise_targets():
            if self._bound > bound:
                bound, useful = self._bound, self._work()
            elif self._work() > _WORK_IN_VAIN + 8 * useful:
                return
            yield

    def _raise_targets(self) -> Steps[None]:
        """Prove one target after another, each a stride above the last."""
        stride, levels, ceiling = (self._best - self._bound) // 64 + 1, 1, MAX_TOTAL
        while self._bound < ceiling and levels <= len(_EFFORTS):
            before = self._work()
            target = aim = min(self._bound + stride, self._best, ceiling)
            while self._bound < target:
                if self._is_full():
                    return
                value = yield from self._search_orders(target)
                if value >= target:
                    self._bound = value
                    break
                verdict = yield from self._check_prefixes(value, _EFFORTS[:levels])
                if verdict != packing.REFUTED:
                    target = value
                if verdict == packing.FITS:
                    ceiling = value
            spent = self._work() - before
            if target < aim:
                levels += 1
            elif spent < before // 4 + _WORK_A_STEP:
                stride += stride // 2 + 1
            elif spent > before:
                stride -= stride // 2
            yield

    def _is_full(self) -> bool:
        """Tables have rows to spare, so that a look-up ends soon. A small one has room for every set."""
        needed = (len(self._known) + 2 * prefixes.MAX_DEPTH) / 0.9
        return needed > len(self._tree.starts) or needed > len(self._tree.makespans) < 2**self._tree.used.size

    def _work(self) -> int:
        return int(self._tree.state[prefixes.WORK] + self._packing.state[packing.WORK])

    def _search_orders(self, target: int) -> Steps[int]:
        tree = self._tree
        prefixes.begin(tree, target)
        while True:
            yield
            value = prefixes.search(tree, tree.state[prefixes.WORK] + _WORK_A_STEP)
            if value != prefixes.UNDECIDED:
                return value

    def _check_prefixes(self, value: int, efforts: list[int]) -> Steps[int]:
        """Try to show that the order just found cannot have its jobs ready as early as `value` needs."""
        tree = self._tree
        path = tree.path[1:]
        limits = path[:, prefixes.START]
        if not tree.state[prefixes.SUMMED]:
            assembly = tree.assembly[path[:, prefixes.PRODUCT]]
            limits = value - tree.assembly.sum() + assembly.cumsum() - assembly
        few = list(enumerate(limits[path[:, prefixes.JOBS] <= packing.MOST_JOBS].tolist(), 1))
        # Sets come first, since what is learnt about one holds for all its orders.
        unchecked = [(depth, limit, False) for depth, limit in few]
        unchecked += [(depth, limit, True) for depth, limit in few[1:] if tree.path[depth, prefixes.ORDER]]
        for effort in efforts:
            for check in unchecked.copy():
                verdict = yield from self._tighten(*check, effort)
                if verdict == packing.REFUTED:
                    return verdict
                if verdict == packing.FITS:
                    unchecked.remove(check)
        return packing.UNDECIDED if unchecked else packing.FITS

    def _tighten(self, depth: int, limit: int, in_order: bool, effort: int) -> Steps[int]:
        """Decide whether a prefix's jobs fit the limit. If not, record the highest bound within reach."""
        tree = self._tree
        key = int(tree.path[depth, prefixes.ORDER]) if in_order else tree.sets[depth].tobytes()
        known = self._known.setdefault(key, _Makespan())
        if limit >= known.at_most:
            return packing.FITS
        if effort > known.effort:
            known.effort, known.undecided = effort, MAX_TOTAL
        if limit >= known.undecided:
            return packing.UNDECIDED
        products = tree.path[1 : depth + 1, prefixes.PRODUCT]
        jobs = np.concatenate([tree.jobs[tree.first[p] : tree.first[p + 1]] for p in products])
        assembly = tree.assembly[products] * in_order
        delays = assembly[::-1].cumsum()[::-1] - assembly[-1]
        sizes = tree.first[products + 1] - tree.first[products]
        packing.load_jobs(self._packing, tree.ticks[jobs], delays.repeat(sizes), tree.shortest.shape[-1])
        verdict = yield from self._test_limit(known, limit)
        if verdict == packing.REFUTED:
            leap = limit // 32
            while room := min(known.at_most, known.undecided) - known.at_least:
                yield from self._test_limit(known, known.at_least + min(leap, room // 2))
                leap = 2 * leap + 1
            record = prefixes.record_start if in_order else prefixes.record_makespan
            record(tree, depth, known.at_least)
        return verdict

    def _test_limit(self, known: _Makespan, limit: int) -> Steps[int]:
        state = self._packing.state
        packing.begin(self._packing)
        state[packing.WORK] += _WORK_A_TEST
        verdict, end = packing.UNDECIDED, state[packing.WORK] + known.effort
        while verdict == packing.UNDECIDED and state[packing.WORK] < end:
            yield
            verdict = packing.pack(self._packing, limit, min(end, state[packing.WORK] + _WORK_A_STEP))
        if verdict == packing.REFUTED:
            known.at_least = limit + 1
        elif verdict == packing.FITS:
            known.at_most = limit
        else:
            known.undecided = limit
        return verdict


def load_kernels() -> None:
    """Prove a toy instance's bound, which loads or compiles every kernel."""
    prover = Prover(Instance([[4, 2], [3, 5], [1, 6], [7, 1]], [0, 0, 1, 2], [2, 1, 3], 2), DEFAULT_OBJECTIVE)
    while not prover.done:
        prover.improve(100, 1.0)
