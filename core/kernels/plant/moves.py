"""Random changes to a plan. Each only lists what moves; edits.py checks it against the rules."""

from typing import NamedTuple

from core.kernels.jit import inlined
from core.kernels.plant.data import NO_FAMILY, PlantData
from core.kernels.plant.edits import relocate
from core.kernels.plant.plan import LEADER, PARTNER, SOURCE, SWAPS, TARGET, Plan
from core.kernels.random_numbers import random_fraction, random_integer
from core.kernels.state import SearchState

# How many positions on from a random place a job looks for one of its kind.
_LOOK = 12


class Mix(NamedTuple):
    """The chances of the kinds of move, and their sizes."""

    assembly: float
    product: float
    # Of a move of jobs: to another factory, next to a job of its kind, in exchange, and with its neighbours.
    away: float
    kin: float
    swap: float
    run: float
    longest_run: int
    # Of a move of a product: each job keeps its lead, in place of all going to one moment.
    shift: float
    # Distances are drawn up to a power of two, whose exponent is drawn up to these.
    line_bits: int
    across_bits: int
    order_bits: int


@inlined
def _distance(state: SearchState, bits: int) -> int:
    """Never 0, in either direction, and most often short."""
    distance = 1 + random_integer(state, 1 << random_integer(state, bits + 1))
    return distance * (2 * random_integer(state, 2) - 1)


@inlined
def _gap_at(plant: PlantData, plan: Plan, factory: int, key: int) -> int:
    """Behind the jobs that arrive by a moment, or where products may not mix, behind those up to a rank."""
    base = factory * plant.jobs
    low = plant.fixed_jobs[factory] if plant.interleaved else 0
    size = plan.length[factory] - low
    while size:
        half = size >> 1
        job = plan.lines[base + low + half]
        passed = (plan.arrival[job] if plant.interleaved else plan.rank[plant.product_of[job]]) <= key
        low += (size - half) * passed
        size = half
    return low


@inlined
def _alike(plant: PlantData, job: int, other: int, by_family: bool) -> bool:
    if by_family:
        return plant.family[job] == plant.family[other]
    return plant.product_of[job] == plant.product_of[other]


@inlined
def _move_jobs(plant: PlantData, plan: Plan, mix: Mix, job: int, state: SearchState) -> bool:
    """A run of jobs goes to another place, alone or in exchange for the run there."""
    home, begin = plan.factory_of[job], plan.position[job]
    base, end, factory = home * plant.jobs, begin + 1, home
    by_family = bool(plant.interleaved) and plant.family[job] != NO_FAMILY and random_integer(state, 4) > 0
    if random_fraction(state) < mix.run:
        whole = not plant.interleaved or random_integer(state, 2) == 0
        most = min(plan.length[home], begin + 1 + random_integer(state, mix.longest_run))
        while end < (plan.length[home] if whole and plant.interleaved else most):
            if whole and not _alike(plant, job, plan.lines[base + end], by_family):
                break
            end += 1
    if random_fraction(state) < mix.away:
        factory = random_integer(state, plant.factories - 1)
        factory += factory >= home
        if not plant.allowed[job * plant.factories + factory]:
            return False
    there, low, high = factory * plant.jobs, plant.fixed_jobs[factory], plan.length[factory]
    if not plant.interleaved:
        rank = plan.rank[plant.product_of[job]]
        low, high = _gap_at(plant, plan, factory, rank - 1), _gap_at(plant, plan, factory, rank)
        gap = low + random_integer(state, high - low + 1)
    elif factory == home:
        distance = _distance(state, mix.line_bits)
        gap = distance + (end if distance > 0 else begin)
    else:
        distance = _distance(state, mix.across_bits)
        gap = min(high, max(low, _gap_at(plant, plan, factory, plan.arrival[job]) + distance - (distance > 0)))
    if not low <= gap <= high:
        return False
    if plant.interleaved and random_fraction(state) < mix.kin:
        step = (1 if gap > begin else -1) if factory == home else 2 * random_integer(state, 2) - 1
        place = gap - (step < 0)
        for _ in range(_LOOK):
            if not low <= place < high:
                break
            if _alike(plant, job, plan.lines[there + place], by_family):
                gap = place + random_integer(state, 2)
                break
            place += step
    first, stop = gap, gap
    if random_fraction(state) < mix.swap:
        size = 1 + random_integer(state, end - begin + (random_fraction(state) < mix.run))
        if not plant.interleaved and factory != home:
            # The job that comes back may be another product's, and then goes to that product's place.
            first, stop = max(0, gap - random_integer(state, 2)), plan.length[factory]
            stop = min(stop, first + 1)
        elif factory == home and gap > begin:
            first = max(end, gap - size)
        else:
            stop = min(begin if factory == home else high, gap + size)
    if factory == home and begin <= gap <= end:
        return False
    for position in range(begin, end):
        relocate(plan, plan.lines[base + position], factory, gap)
    for position in range(first, stop):
        other, place = plan.lines[there + position], begin
        if not plant.interleaved and not _alike(plant, job, other, False):
            place = _gap_at(plant, plan, home, plan.rank[plant.product_of[other]] - random_integer(state, 2))
        relocate(plan, other, home, place)
    if random_integer(state, 4) == 0:
        plan.counters[LEADER] = plant.product_of[job]
    return True


@inlined
def _move_product(plant: PlantData, plan: Plan, mix: Mix, job: int, state: SearchState) -> bool:
    """Where products may mix: a product's jobs go to when another is ready, and perhaps the reverse."""
    home, product = plan.factory_of[job], plant.product_of[job]
    size = max(1, plant.jobs // (plant.products * plant.factories))
    position = plan.position[job] + size * _distance(state, mix.order_bits)
    if not plant.fixed_jobs[home] <= position < plan.length[home]:
        return False
    other = plant.product_of[plan.lines[home * plant.jobs + position]]
    shifts, swaps = random_fraction(state) < mix.shift, other != product and random_fraction(state) < mix.swap
    plan.counters[LEADER] = product
    if swaps:
        plan.counters[PARTNER] = other
    for _ in range(1 + swaps):
        for member in range(plant.first_member[product], plant.first_member[product + 1]):
            job = plant.members[member]
            home, moment = plan.factory_of[job], plan.ready[other]
            if shifts:
                moment += plan.arrival[job] - plan.ready[product]
            elif plan.arrival[job] <= moment < plan.ready[product]:
                continue
            if plan.position[job] >= plant.fixed_jobs[home] and not plant.started[job]:
                relocate(plan, job, home, _gap_at(plant, plan, home, moment))
        product, other = other, product
    return True


@inlined
def _follow_order(plant: PlantData, plan: Plan, mix: Mix, state: SearchState) -> None:
    """Where products may not mix: the lines follow a change of the order, and two jobs may trade factories."""
    source, target = plan.counters[SOURCE], plan.counters[TARGET]
    one = two = -1
    if random_fraction(state) < mix.away * mix.shift:
        one, two = _any_job(plant, plan.order[source], state), _any_job(plant, plan.order[target], state)
    for _ in range(1 + plan.counters[SWAPS]):
        product, earlier = plan.order[source], target < source
        for member in range(plant.first_member[product], plant.first_member[product + 1]):
            job = plant.members[member]
            factory = plan.factory_of[two if job == one else job]
            gap = _gap_at(plant, plan, factory, target - earlier)
            if one >= 0 or gap != _gap_at(plant, plan, factory, source - earlier):
                relocate(plan, job, factory, gap)
        source, target, one, two = target, source, two, one


@inlined
def _any_job(plant: PlantData, product: int, state: SearchState) -> int:
    first = plant.first_member[product]
    return plant.members[first + random_integer(state, plant.first_member[product + 1] - first)]


@inlined
def random_move(plant: PlantData, plan: Plan, mix: Mix, state: SearchState) -> bool:
    """False if the draw gave no move."""
    kind = random_fraction(state)
    if kind < mix.assembly:
        source = plant.fixed_products + random_integer(state, plant.products - plant.fixed_products)
        target = source + _distance(state, mix.order_bits)
        if not plant.fixed_products <= target < plant.products:
            return False
        plan.counters[SOURCE], plan.counters[TARGET] = source, target
        plan.counters[SWAPS] = random_fraction(state) < mix.swap
        if not plant.interleaved:
            _follow_order(plant, plan, mix, state)
        return True
    if not plant.movable_count:
        return False
    job = plant.movable[random_integer(state, plant.movable_count)]
    if kind < mix.assembly + mix.product:
        return _move_product(plant, plan, mix, job, state)
    return _move_jobs(plant, plan, mix, job, state)
