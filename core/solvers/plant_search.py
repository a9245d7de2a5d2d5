"""IIG+ on a plant: rounds of annealing, each from the best schedule so far. See docs/algorithms.md."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from core.kernels.plant.annealing import MOVES_AN_ITERATION, Screening, anneal
from core.kernels.plant.data import PlantData
from core.kernels.plant.decoding import decoded, evaluate, new_decoder
from core.kernels.plant.moves import Mix
from core.kernels.plant.plan import new_plan
from core.kernels.plant.prices import Energy
from core.kernels.state import UNLIMITED, Incumbent
from core.solvers.search import Search

# The first and last temperature, in mean operations with their changeovers, and for a sum in mean weights.
_SUM_HOT, _SUM_COLD, _LAST_END_HOT, _LAST_END_COLD = 2.0, 0.15, 0.15, 0.03
# In the last share of a cooling, the temperature falls by this much more.
_QUENCH_SHARE, _QUENCH = 0.1, 0.2
# A round that finds nothing makes the next one so much hotter, in a cycle of this length.
_REHEAT, _REHEATS = 3.0, 4
# The weights of what only smooths the value, and the share of them that is left when a cooling ends.
_TIE_WEIGHT, _JOB_WEIGHT, _LAST_END_JOB_WEIGHT, _FADE = 0.06, 0.15, 0.1, 0.04
# Breaking ties: the value's weight, and the share of a round, usually and after one that found nothing.
_VALUE_FIRST, _TIE_SHARE, _STALLED_TIE_SHARE = 1e4, 0.05, 0.5
# In moves: for each job before a cooling can afford its full heat, and for each job squared for one member.
_FULL_HEAT, _MEMBER_MOVES = 1000, 300
# How much longer each round is, its temperatures, and how often its best member replaces its worst.
_GROWTH, _STEPS, _SELECTIONS = 8, 100, 12
_SCREENING = Screening(lookahead=2, tolerance=0.4, interval=6)

# How far the round has come, from 0 to 1, and the iterations to spend there.
_Steps = Iterator[tuple[float, int]]


class _Cooling(NamedTuple):
    hot: float
    cold: float
    energy: Energy
    # The share of a round's iterations at which it begins, and at which it ends.
    begin: float
    end: float
    breaks_ties: bool = False


class PlantSearch:
    """At most `omega` members are annealed side by side. A move takes a job and up to `d` that follow it."""

    def __init__(self, search: Search, omega: int, d: int) -> None:
        self._search, self._omega = search, omega
        plant = self._plant = search.plant
        self._plan, self._mix = new_plan(plant), _mix(plant, d)
        self._size = max(1, plant.movable_count, plant.products - plant.fixed_products)
        self._least_effort = 20 + self._size // 10
        self._member_effort = _MEMBER_MOVES * self._size**2 / MOVES_AN_ITERATION
        self._cooling = _first_cooling(plant)
        # Rounds in a row that have not lowered the value.
        self._stalls = 0
        if not search.first.past:
            self._dispatch()

    def run(self) -> None:
        """The rounds fit the iteration limit if there is one, so that the run repeats, or else the time."""
        search, settings = self._search, self._search.settings
        if settings.iterations is not None or settings.time_limit is None:
            self.advance(settings.iterations or UNLIMITED)
            return
        self.advance(self._least_effort)
        while not search.must_end():
            speed = search.iterations / max(search.seconds, 0.005)
            seconds = self._next_length(search.seconds, settings.time_limit, speed)
            self._round(seconds * speed, self._steps_by_time(seconds, speed))

    def advance(self, iterations: int) -> None:
        search = self._search
        until = search.iterations + iterations
        while search.iterations < until and not search.must_end():
            effort = math.ceil(self._next_length(search.iterations, until, 1.0))
            self._round(effort, _steps_by_iterations(effort))

    def _dispatch(self) -> None:
        """Try the first schedule's order, with each job in the factory from which it arrives first."""
        search, plant = self._search, self._plant
        first, schedule = search.best, search.first
        jobs = np.argsort(schedule.start[:, 0], kind="stable").astype(np.int32)
        decoder = new_decoder(plant, first, schedule.arrival, jobs)
        ranking = evaluate(plant, decoder, len(decoder.order), search.state)
        search.adopt(ranking, decoded(plant, decoder, first))

    def _next_length(self, spent: float, limit: float, speed: float) -> float:
        """Rounds end at the limit, at an eighth of it, and so on. One that is needlessly long is divided."""
        end, least = limit, self._least_effort / speed
        while end / _GROWTH > 2 * spent + least:
            end /= _GROWTH
        length = end - spent if end > spent else least
        return length / max(1, length // max(least, self._omega * self._member_effort / speed))

    def _steps_by_time(self, seconds: float, speed: float) -> _Steps:
        begin = self._search.seconds
        while (progress := (self._search.seconds - begin) / seconds) < 1:
            yield progress, max(4, int(seconds * speed / (2 * _STEPS)))

    def _round(self, effort: float, steps: _Steps) -> None:
        search, before = self._search, self._search.best_value
        cooling = self._cooling._replace(hot=self._cooling.hot * _REHEAT ** (self._stalls % _REHEATS))
        if self._plant.breaks_ties:
            share = _STALLED_TIE_SHARE if self._stalls else _TIE_SHARE
            begin = self._cool(cooling._replace(end=1 - share), effort, steps)
            cooling = cooling._replace(energy=Energy(_VALUE_FIRST, 1.0, 0.0), begin=begin, breaks_ties=True)
        self._cool(cooling, effort, steps)
        search.share()
        self._stalls = self._stalls + 1 if search.best_value == before else 0

    def _cool(self, cooling: _Cooling, round_effort: float, steps: _Steps) -> float:
        """Anneal copies of the best schedule. Returns how far the round has then come."""
        search, share = self._search, cooling.end - cooling.begin
        count = int(min(self._omega, max(1, share * round_effort // self._member_effort)))
        members = [_copy(search.best) for _ in range(count)]
        moves = share * round_effort * MOVES_AN_ITERATION
        hot = max(cooling.cold, cooling.hot * min(1.0, moves / (_FULL_HEAT * self._size)))
        reached, selections = cooling.begin, 1
        while reached < cooling.end and not search.must_end():
            if search.best_value == 0 and self._plant.breaks_ties and not cooling.breaks_ties:
                break
            reached, iterations = next(steps, (1.0, 0))
            progress = min(1.0, (reached - cooling.begin) / share)
            quench = _QUENCH ** max(0.0, 1 - (1 - progress) / _QUENCH_SHARE)
            temperature = hot * (cooling.cold / hot) ** progress * quench
            energy, fade = cooling.energy, 1.0 if cooling.breaks_ties else _FADE**progress
            energy = Energy(energy.value, energy.flowtime * fade, energy.jobs * fade)
            values = [self._anneal(each, energy, temperature, -(-iterations // count)) for each in members]
            if progress * _SELECTIONS > selections:
                selections += 1
                members[int(np.argmax(values))] = _copy(members[int(np.argmin(values))])
        return reached

    def _anneal(self, member: Incumbent, energy: Energy, temperature: float, iterations: int) -> float:
        plant, plan, state, best = self._plant, self._plan, self._search.state, self._search.best
        return anneal(
            plant, plan, member, self._mix, energy, _SCREENING, temperature, iterations, state, best
        )


def _copy(solution: Incumbent) -> Incumbent:
    return Incumbent(*(part.copy() for part in solution))


def _steps_by_iterations(effort: int) -> _Steps:
    steps = max(1, min(_STEPS, effort // 4))
    for step in range(steps):
        yield (step + 1) / steps, effort * (step + 1) // steps - effort * step // steps


def _first_cooling(plant: PlantData) -> _Cooling:
    work = plant.work[plant.work > 0]
    changeover = plant.changeovers[plant.changeover_at[plant.machines] :].mean() / plant.machines
    unit = float((work.mean() if len(work) else plant.assembly.mean()) + changeover) or 1.0
    if not plant.summed:
        energy = Energy(1.0, 1 / plant.products, _LAST_END_JOB_WEIGHT / plant.jobs)
        return _Cooling(_LAST_END_HOT * unit, _LAST_END_COLD * unit, energy, 0.0, 1.0)
    unit *= float(plant.weight.mean()) or 1.0
    energy = Energy(1.0, _TIE_WEIGHT * plant.breaks_ties, _JOB_WEIGHT * (plant.jobs > plant.products))
    return _Cooling(_SUM_HOT * unit, _SUM_COLD * unit, energy, 0.0, 1.0)


def _mix(plant: PlantData, d: int) -> Mix:
    """A move that cannot help this plant gets no chance."""
    # The more families, the fewer good places a job has, and the less often a blind move finds one.
    guided = 0.2 + 0.65 * len(np.unique(plant.family)) / plant.jobs if plant.changeovers.any() else 0.0
    return Mix(
        assembly=0.1 * plant.assembles if plant.interleaved else 0.2 + 0.5 * plant.products / plant.jobs,
        product=0.2 / plant.factories if plant.interleaved and plant.jobs > plant.products else 0.0,
        away=0.55 if plant.factories > 1 else 0.0,
        guided=guided,
        swap=0.65,
        run=0.25 + 0.5 * guided,
        longest_run=d,
        shift=0.4,
        line_bits=min(9, (plant.movable_count // plant.factories).bit_length()),
        across_bits=4,
        order_bits=min(5, (plant.products - plant.fixed_products).bit_length()),
        run_bits=5,
        reach=5,
    )
