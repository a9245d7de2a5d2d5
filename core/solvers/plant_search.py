"""IIG+ on a plant: rounds of annealing, each from the best schedule so far. docs/algorithms.md explains it."""

import math
from collections.abc import Iterator

import numpy as np

from core.kernels.plant.annealing import MOVES_AN_ITERATION, Screening, anneal
from core.kernels.plant.data import PlantData
from core.kernels.plant.decoding import decoded, evaluate, new_decoder
from core.kernels.plant.moves import Mix
from core.kernels.plant.plan import new_plan
from core.kernels.plant.prices import Energy
from core.kernels.state import Incumbent
from core.solvers.search import Search

K = dict(hot=3.0, cold=0.1, mhot=0.1, mcold=0.015, flow=0.1, arr=0.01, mflow=0.3, marr=0.3, queue=0.0, look=2, tol=2.0,
  interval=8, assembly=0.06, product=0.1, away=0.5, guided=0.4, swap=0.5, run=0.3, shift=0.5, lb=9, ab=3, ob=4, rb=4, reach=4,
  member=1e9, fade=0.7, warm=3000, decode=1, cull=12, order=0.2)
_GROWTH = 8
_STEPS = 100
_POLISH = 0.05


def _copy(solution: Incumbent) -> Incumbent:
    return Incumbent(*(part.copy() for part in solution))


def _mix(plant: PlantData, d: int) -> Mix:
    products = plant.products - plant.fixed_products
    reorders = K["assembly"] * plant.assembles if plant.interleaved else K["order"] + 0.5 * plant.products / plant.jobs
    return Mix(
        assembly=float(reorders),
        product=K["product"] * (plant.interleaved and plant.jobs > plant.products),
        away=K["away"] * (plant.factories > 1),
        guided=K["guided"] * bool(plant.changeovers.any()),
        swap=K["swap"], run=K["run"], longest_run=d, shift=K["shift"],
        line_bits=min(int(K["lb"]), (plant.movable_count // plant.factories).bit_length()),
        across_bits=int(K["ab"]),
        order_bits=min(int(K["ob"]), products.bit_length()),
        run_bits=int(K["rb"]), reach=int(K["reach"]),
    )


class PlantSearch:
    def __init__(self, search: Search, omega: int, d: int) -> None:
        self._search, self._omega = search, omega
        plant = self._plant = search.plant
        self._plan, self._mix = new_plan(plant), _mix(plant, d)
        self._screening = Screening(int(K["look"]), float(K["tol"]), int(K["interval"]))
        work = plant.work[plant.work > 0]
        self._unit = float(work.mean()) if len(work) else 1.0
        self._size = max(plant.movable_count, plant.products - plant.fixed_products, 1)
        self._rounds = 0
        self._dispatch()

    def run(self) -> None:
        search, settings = self._search, self._search.settings
        if settings.iterations is not None or settings.time_limit is None:
            self.advance(settings.iterations or 2**62)
            return
        self._round(self._least_effort(), self._by_iterations(self._least_effort()))
        while not search.must_end():
            speed = search.iterations / max(search.seconds, 0.005)
            seconds = self._length(search.seconds, settings.time_limit, speed)
            self._round(seconds * speed, self._by_time(seconds, speed))

    def advance(self, iterations: int) -> None:
        search = self._search
        until = search.iterations + iterations
        while search.iterations < until and not search.must_end():
            effort = math.ceil(self._length(search.iterations, until, 1.0))
            self._round(effort, self._by_iterations(effort))

    def _least_effort(self) -> int:
        return 20 + self._size // 10

    def _length(self, spent: float, limit: float, speed: float) -> float:
        """Of the next round. Rounds end at the limit, at an eighth of it, at an eighth of that, and so on."""
        end, least = limit, self._least_effort() / speed
        while end / _GROWTH > 2 * spent + least:
            end /= _GROWTH
        length = end - spent if end > spent else least
        enough = max(least, self._omega * self._member_effort() / speed)
        return length / max(1, length // enough)

    def _member_effort(self) -> float:
        return K["member"] * self._size**2 / MOVES_AN_ITERATION

    def _by_iterations(self, effort: int) -> Iterator[tuple[float, int]]:
        """The steps of a round: how far it has come, and the iterations to spend there."""
        steps = max(1, min(_STEPS, effort // 4))
        for step in range(steps):
            yield (step + 1) / steps, effort * (step + 1) // steps - effort * step // steps

    def _by_time(self, seconds: float, speed: float) -> Iterator[tuple[float, int]]:
        search = self._search
        begin = search.seconds
        while (progress := (search.seconds - begin) / seconds) < 1:
            yield progress, max(4, int(seconds * speed / _STEPS / 2))

    def _dispatch(self) -> None:
        """Keep the order, and give each job to the factory from which it arrives first."""
        search, plant = self._search, self._plant
        if search.first.past or not K["decode"]:
            return
        first = _copy(search.best)
        decoder = new_decoder(plant, first, search.first.arrival, first.sequence[np.argsort(search.first.start[first.sequence, 0], kind="stable")])
        search.adopt(evaluate(plant, decoder, len(decoder.order), search.state), decoded(plant, decoder, first))

    def _round(self, effort: float, steps: Iterator[tuple[float, int]]) -> None:
        search, plant = self._search, self._plant
        weight = float(plant.weight.mean()) or 1.0
        count = int(min(self._omega, max(1, effort // self._member_effort())))
        members = [_copy(search.best) for _ in range(count)]
        if plant.summed:
            hot, cold = K["hot"] * weight, K["cold"] * weight
            energy = Energy(1.0, K["flow"] * plant.breaks_ties, K["arr"] * weight * (plant.jobs > plant.products), K["queue"])
        else:
            hot, cold = K["mhot"], K["mcold"]
            energy = Energy(1.0, K["mflow"] / plant.products, K["marr"] / plant.jobs, K["queue"])
        hot = max(cold, hot * min(1.0, effort * MOVES_AN_ITERATION / (K["warm"] * self._size)))
        culls = 0
        for progress, iterations in steps:
            if search.must_end():
                return
            temperature = self._unit * hot * (cold / hot) ** progress
            fade = 0.03 ** (progress * K["fade"])
            now = energy._replace(flowtime=energy.flowtime * fade, arrivals=energy.arrivals * fade)
            values = [anneal(plant, self._plan, m, self._mix, now, self._screening, temperature, -(-iterations // count), search.state, search.best) for m in members]
            if progress * K["cull"] > culls + 1:
                culls += 1
                members[int(np.argmax(values))] = _copy(members[int(np.argmin(values))])
        search.share()
