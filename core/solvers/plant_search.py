"""IIG+ on a plant: rounds of annealing."""

import math

import numpy as np

from core.kernels.plant.annealing import MOVES_AN_ITERATION, Screening, anneal
from core.kernels.plant.moves import Mix
from core.kernels.plant.plan import new_plan
from core.kernels.plant.prices import Energy
from core.kernels.state import Incumbent
from core.solvers.search import Search

K = dict(hot=3.0, cold=0.1, mhot=0.15, mcold=0.01, flow=0.02, arr=0.01, mflow=0.3, marr=0.3, queue=0.5, look=2, tol=1.0,
  interval=4, assembly=0.06, product=0.1, away=0.5, kin=0.3, swap=0.4, run=0.3, shift=0.5, lb=9, ab=3, ob=4, steps=60, pop=1, log=0, first=0.1, fade=0.0)


class PlantSearch:
    def __init__(self, search: Search, omega: int, d: int) -> None:
        self._search, self._omega = search, omega
        plant = self._plant = search.plant
        self._plan = new_plan(plant)
        products = plant.products - plant.fixed_products
        single = plant.jobs == plant.products
        self._mix = Mix(
            assembly=K["assembly"] * plant.assembles if plant.interleaved else 0.2 + 0.5 * plant.products / plant.jobs,
            product=K["product"] * (plant.interleaved and not single),
            away=K["away"] * (plant.factories > 1),
            kin=K["kin"] * (not single or 1 < len(set(plant.family.tolist())) < plant.jobs),
            swap=K["swap"], run=K["run"], longest_run=d, shift=K["shift"],
            line_bits=min(int(K["lb"]), (plant.movable_count // plant.factories).bit_length()),
            across_bits=int(K["ab"]),
            order_bits=min(int(K["ob"]), products.bit_length()),
        )
        self._screening = Screening(int(K["look"]), float(K["tol"]), int(K["interval"]))
        work = plant.work[plant.work > 0]
        self._unit = float(work.mean()) if len(work) else 1.0

    def run(self) -> None:
        search, plant = self._search, self._plant
        if search.settings.time_limit is None or search.settings.iterations is not None:
            while not search.must_end():
                self.round(search.iterations + 200, lambda: search.iterations)
            return
        limit = search.settings.time_limit
        self.round(limit, lambda: search.seconds)

    def round(self, until, clock):
        search, plant = self._search, self._plant
        weight = float(plant.weight.mean()) or 1.0
        members = [Incumbent(*(part.copy() for part in search.best)) for _ in range(int(K["pop"]))]
        if plant.summed:
            hot, cold = K["hot"] * weight, K["cold"] * weight
            energy = Energy(1.0, K["flow"] * plant.breaks_ties, K["arr"] * weight * (plant.jobs > plant.products), K["queue"])
        else:
            hot, cold = K["mhot"], K["mcold"]
            energy = Energy(1.0, K["mflow"] / plant.products, K["marr"] / plant.jobs, K["queue"])
        begin, size, shown = clock(), 20, 0
        while clock() < until and not search.must_end():
            progress = (clock() - begin) / (until - begin)
            temperature = self._unit * hot * (cold / hot) ** progress
            fade = (cold / hot) ** (progress * K["fade"])
            now = energy._replace(flowtime=energy.flowtime * fade, arrivals=energy.arrivals * fade)
            values = [anneal(plant, self._plan, m, self._mix, now, self._screening, temperature, size, search.state, search.best) for m in members]
            if progress * K["steps"] > shown:
                shown += 1
                if len(members) > 1:
                    members[int(np.argmax(values))] = Incumbent(*(p.copy() for p in members[int(np.argmin(values))]))
                if K["log"] and shown % 6 == 0:
                    print(f"  T {temperature / self._unit / weight:.3f} cur {search.current_value} best {search.best_value}", search.evaluations, search.state[20:22])
