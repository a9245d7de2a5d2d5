"""Simulated annealing on a plant's lines and its product order."""

import math
from typing import NamedTuple

from core.kernels.jit import inlined, kernel
from core.kernels.plant.data import PlantData
from core.kernels.plant.edits import edit_lines
from core.kernels.plant.moves import Mix, random_move
from core.kernels.plant.plan import (
    EDITED,
    LEADER,
    MOVED,
    PARTNER,
    ROUND,
    SOURCE,
    SWAPS,
    TARGET,
    TIMED,
    TOUCHED,
    TRIAL,
    Plan,
    assemble,
    has_order,
    keep,
    retime,
    row_before,
    sort_products,
    undo,
    update_ready,
)
from core.kernels.plant.pointers import copy_items, move_item, pointers
from core.kernels.plant.prices import Energy, estimate, set_prices
from core.kernels.random_numbers import random_fraction
from core.kernels.state import (
    BEST,
    BEST_TIE,
    CURRENT,
    EVALUATIONS,
    Incumbent,
    SearchState,
    halted,
    next_iteration,
)
from core.model.fields import NO_ROW

MOVES_AN_ITERATION = 250


class Screening(NamedTuple):
    """A change is priced after `lookahead` more jobs, and abandoned if that passes the allowed rise by
    `tolerance` temperatures. Prices are set anew after every `interval` changes that are kept.
    """

    lookahead: int
    tolerance: float
    interval: int


@inlined
def _load(plant: PlantData, plan: Plan, solution: Incumbent) -> None:
    """As a change that fills empty lines."""
    for factory in range(plant.factories):
        plan.edited[factory] = factory
        plan.length[factory] = plan.first[factory] = plan.stop[factory] = plan.count[factory] = 0
        plan.guard[factory] = 0
    plan.counters[EDITED] = plant.factories
    for slot in range(plant.jobs):
        job = solution.sequence[slot]
        factory = solution.factory_of[job]
        plan.segment[factory * plant.jobs + plan.count[factory]] = job
        plan.count[factory] += 1
        plan.arrival[job] = 0
    for turn in range(plant.products):
        plan.order[turn], plan.rank[solution.order[turn]] = solution.order[turn], turn


@inlined
def _store(plant: PlantData, plan: Plan, solution: Incumbent) -> None:
    if not has_order(plant):
        sort_products(plant, plan.order, plan.ready)
    for turn in range(plant.products):
        solution.order[turn] = plan.order[turn]
    slot = 0
    for factory in range(plant.factories):
        for position in range(plan.length[factory]):
            job = plan.lines[factory * plant.jobs + position]
            solution.sequence[slot], solution.factory_of[job] = job, factory
            slot += 1


@inlined
def _order_products(plant: PlantData, plan: Plan, follows_lines: bool) -> None:
    """Set `trial_order`. When it follows the lines, a product that was waiting keeps its turn if it can, and
    the others take theirs when they are ready.
    """
    order, source, target = plan.trial_order, plan.counters[SOURCE], plan.counters[TARGET]
    copy_items(plan.order, 0, order, 0, plant.products)
    if follows_lines:
        for product in range(plant.products):
            plan.keys[product] = max(plan.reading[product], plan.waited_until[product])
        for product in (plan.counters[LEADER], plan.counters[PARTNER]):
            if product != NO_ROW:
                plan.keys[product] = plan.reading[product]
        sort_products(plant, order, plan.keys)
    elif plan.counters[SWAPS]:
        order[source], order[target] = order[target], order[source]
    else:
        move_item(order, source, target)


@kernel
def anneal(
    plant_arrays: PlantData,
    plan_arrays: Plan,
    solution: Incumbent,
    mix: Mix,
    energy: Energy,
    screening: Screening,
    temperature: float,
    iterations: int,
    state: SearchState,
    best: Incumbent,
) -> float:
    """Change the solution at one temperature, and return its energy. Keeps `best` up to date."""
    plant, plan = pointers(plant_arrays), pointers(plan_arrays)
    counters, current, arrivals, stale = plan.counters, 0.0, 0.0, screening.interval
    for move in range(-1, iterations * MOVES_AN_ITERATION):
        loading = move < 0
        if not loading and (halted(state) if move % MOVES_AN_ITERATION else not next_iteration(state)):
            break
        counters[MOVED] = counters[EDITED] = counters[TIMED] = counters[TOUCHED] = 0
        counters[SOURCE] = counters[TARGET] = counters[SWAPS] = 0
        counters[LEADER] = counters[PARTNER] = NO_ROW
        counters[ROUND] += 1
        counters[TRIAL] = counters[ROUND]
        if loading:
            _load(plant, plan, pointers(solution))
        elif not (random_move(plant, plan, mix, state) and edit_lines(plant, plan, counters[TRIAL])):
            continue
        state[EVALUATIONS] += 1
        # Drawing the threshold first lets a change be abandoned before it is timed to the end.
        allowed = -temperature * math.log(random_fraction(state))
        reorders = counters[SOURCE] != counters[TARGET]
        for edit in range(counters[EDITED]):
            factory = plan.edited[edit]
            plan.progress[factory] = 0
            plan.last_row[factory] = row_before(plant, plan, factory, plan.first[factory])
        screens, later, abandoned = not (loading or (reorders and plant.assembles)), 0.0, False
        while True:
            since = counters[TIMED]
            for edit in range(counters[EDITED]):
                later += retime(plant, plan, plan.edited[edit], screening.lookahead if screens else plant.jobs)
            update_ready(plant, plan, since)
            if not screens:
                break
            rise = estimate(plant, plan, energy) + energy.arrivals * later
            screens, abandoned = False, rise > allowed + screening.tolerance * temperature
            if abandoned:
                break
        if abandoned:
            undo(plan)
            continue
        state[20] += 1
        if has_order(plant):
            _order_products(plant, plan, bool(plant.interleaved) and not (loading or reorders))
        value, flowtime, last = assemble(plant, plan)
        trial = energy.value * value + energy.flowtime * flowtime + energy.arrivals * (arrivals + later)
        if not loading and (trial > current + allowed or last > plant.horizon):
            undo(plan)
            continue
        state[21] += 1
        keep(plant, plan)
        current, arrivals, stale, state[CURRENT] = trial, arrivals + later, stale + 1, value
        if stale >= screening.interval:
            set_prices(plant, plan, energy, value)
            stale = 0
        tie = flowtime * plant.breaks_ties
        if last <= plant.horizon and (value < state[BEST] or (value == state[BEST] and tie < state[BEST_TIE])):
            _store(plant, plan, pointers(best))
            state[BEST_TIE], state[BEST] = tie, value
    _store(plant, plan, pointers(solution))
    return current
