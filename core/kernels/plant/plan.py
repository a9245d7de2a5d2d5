"""A solution with its times, and a change to it that is timed on trial and then kept or undone."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from core.kernels.jit import inlined
from core.kernels.plant.clocks import worked
from core.kernels.plant.data import NO_WORK, PlantData
from core.kernels.plant.pointers import copy_items
from core.kernels.plant.timing import time_assembly, time_job, with_product
from core.model.fields import Numbers
from core.model.times import Ticks

# A plan's counters. The first four are lengths of lists. ROUND stamps the products that are brought up to
# date, and TRIAL is its value when the change began. The product at SOURCE of the order goes to TARGET, or
# SWAPS with the one there. LEADER and PARTNER are products that take a new turn at assembly, or NO_ROW.
MOVED, EDITED, TIMED, TOUCHED, ROUND, TRIAL, SOURCE, TARGET, SWAPS, LEADER, PARTNER = range(11)


class Plan(NamedTuple):
    counters: Numbers
    # [factory][position], and how many jobs each line has.
    lines: Numbers
    length: Numbers
    # For each line, the position behind its last job that has started.
    guard: Numbers
    factory_of: Numbers
    position: Numbers
    # Rows of the machines' state after a job. A job has two: its `row`, and one for a trial. Then each
    # factory has one for the state before any job.
    free: Ticks
    set_for: Numbers
    row: Numbers
    arrival: Ticks
    # For each product: when it is ready, the stations' clock then, and on that clock how late it was begun
    # if it had to wait, or else 0.
    ready: Ticks
    reading: Ticks
    waited_until: Ticks
    end: Ticks
    order: Numbers
    rank: Numbers

    # The change: jobs that move, as `relocate` lists them. In each `edited` line, the `count` jobs of its
    # `segment` then replace those from `first` up to `stop`.
    moved: Numbers
    leaves: Numbers
    edited: Numbers
    first: Numbers
    stop: Numbers
    count: Numbers
    segment: Numbers
    # For each edited line: how many jobs from `first` on have been timed, and the last one's row.
    progress: Numbers
    last_row: Numbers
    # What it takes to undo: (job, arrival) and (product, ready, reading).
    timed: Numbers
    touched: Numbers
    stamp: Numbers
    trial_order: Numbers
    trial_begin: Ticks
    trial_end: Ticks
    trial_station: Numbers
    keys: Ticks
    station_free: Ticks
    scratch: Numbers

    # See prices.py.
    product_price: NDArray[np.float64]
    machine_price: NDArray[np.float64]
    carried: NDArray[np.float64]


def new_plan(plant: PlantData) -> Plan:
    jobs, products, machines, factories = plant.jobs, plant.products, plant.machines, plant.factories
    sizes = [
        (16, "counters"),
        (factories * jobs, "lines segment"),
        (factories, "length guard edited first stop count progress last_row"),
        (jobs, "factory_of position row arrival moved leaves"),
        (products, "ready reading waited_until end order rank stamp keys"),
        (products, "trial_order trial_begin trial_end trial_station"),
        ((2 * jobs + factories) * machines, "free set_for"),
        (2 * jobs, "timed"),
        (3 * products, "touched"),
        (plant.stations, "station_free"),
        (machines, "scratch"),
    ]
    plan = Plan(
        **{name: np.zeros(size, np.int64) for size, names in sizes for name in names.split()},
        product_price=np.zeros(products),
        machine_price=np.zeros(jobs * machines),
        carried=np.zeros(max(machines, plant.stations)),
    )
    plan.row[:] = np.arange(jobs) * machines
    plan.free[2 * jobs * machines :], plan.set_for[2 * jobs * machines :] = plant.first_free, plant.first_family
    return plan


@inlined
def row_before(plant: PlantData, plan: Plan, factory: int, position: int) -> int:
    """The row of the machines' state before a position of a line."""
    if position:
        return plan.row[plan.lines[factory * plant.jobs + position - 1]]
    return (2 * plant.jobs + factory) * plant.machines


@inlined
def _other_row(plant: PlantData, plan: Plan, job: int) -> int:
    return (2 * job + plant.jobs) * plant.machines - plan.row[job]


@inlined
def retime(plant: PlantData, plan: Plan, factory: int, beyond: int) -> int:
    """Go on timing an edited line, up to so many jobs beyond its segment. Returns the arrivals' total rise.

    Where the machines are again as they were, the rest of the line is too.
    """
    base, count, step = factory * plant.jobs, plan.count[factory], plan.progress[factory]
    tail, whole = base + plan.stop[factory] - count, count + plan.length[factory] - plan.stop[factory]
    before, logged, rise = plan.last_row[factory], plan.counters[TIMED], 0
    until = min(whole, count + beyond)
    while step < until:
        job = plan.segment[base + step] if step < count else plan.lines[tail + step]
        after, old = _other_row(plant, plan, job), plan.row[job]
        arrival = time_job(plant, job, factory, plan.free, plan.set_for, before, after)
        change = arrival - plan.arrival[job]
        plan.timed[logged], plan.timed[logged + 1] = job, plan.arrival[job]
        plan.arrival[job] = arrival
        before, logged, rise, step = after, logged + 2, rise + change, step + 1
        if change == 0 and step > count:
            differs = 0
            for machine in range(plant.machines):
                differs |= plan.free[after + machine] ^ plan.free[old + machine]
                differs |= plan.set_for[after + machine] ^ plan.set_for[old + machine]
            if not differs:
                step = whole
    plan.progress[factory], plan.last_row[factory], plan.counters[TIMED] = step, before, logged
    return rise


@inlined
def update_ready(plant: PlantData, plan: Plan, since: int) -> None:
    """For the products of the jobs that were timed from that entry of the log on."""
    counters = plan.counters
    counters[ROUND] += 1
    stamp, trial, logged = counters[ROUND], counters[TRIAL], counters[TOUCHED]
    for entry in range(since, counters[TIMED], 2):
        product = plant.product_of[plan.timed[entry]]
        if plan.stamp[product] == stamp:
            continue
        if plan.stamp[product] <= trial:
            plan.touched[logged], plan.touched[logged + 1] = product, plan.ready[product]
            plan.touched[logged + 2] = plan.reading[product]
            logged += 3
        plan.stamp[product] = stamp
        ready = plant.earliest_assembly
        for member in range(plant.first_member[product], plant.first_member[product + 1]):
            ready = max(ready, plan.arrival[plant.members[member]])
        plan.ready[product], plan.reading[product] = ready, worked(plant, plant.assembly_clock, ready)
    counters[TOUCHED] = logged


@inlined
def sort_products(plant: PlantData, order: Numbers, keys: Ticks) -> None:
    """Those that are not settled. By insertion, which keeps ties and is quick when few are out of place."""
    for last in range(plant.fixed_products + 1, plant.products):
        product, place = order[last], last
        while place > plant.fixed_products and keys[order[place - 1]] > keys[product]:
            order[place] = order[place - 1]
            place -= 1
        order[place] = product


@inlined
def has_order(plant: PlantData) -> bool:
    """Without it, the best product order is that of readiness, and a product ends when it is ready."""
    return bool(plant.assembles or not plant.interleaved)


@inlined
def assemble(plant: PlantData, plan: Plan) -> tuple[int, int, int]:
    """The value, the flowtime and the last end, with the products in `trial_order`."""
    value, flowtime, last = plant.fixed_value, plant.fixed_flowtime, 0
    if not has_order(plant):
        for turn in range(plant.fixed_products, plant.products):
            product = plan.order[turn]
            end = plan.ready[product]
            value, last = with_product(plant, value, product, end), max(last, end)
            flowtime += plant.weight[product] * end
        return value, flowtime, last
    copy_items(plant.station_free, 0, plan.station_free, 0, plant.stations)
    last_begin, last_end = NO_WORK, 0
    for turn in range(plant.fixed_products, plant.products):
        product = plan.trial_order[turn]
        station, begin, end = time_assembly(
            plant, product, plan.ready[product], plan.reading[product], plan.station_free, last_begin, last_end
        )
        if plant.assembly[product]:
            last_begin, last_end = begin, 0
        else:
            last_end = end
        plan.trial_station[product], plan.trial_begin[product], plan.trial_end[product] = station, begin, end
        value, last = with_product(plant, value, product, end), max(last, end)
        flowtime += plant.weight[product] * end
    return value, flowtime, last


@inlined
def undo(plan: Plan) -> None:
    for entry in range(0, plan.counters[TIMED], 2):
        plan.arrival[plan.timed[entry]] = plan.timed[entry + 1]
    for entry in range(0, plan.counters[TOUCHED], 3):
        product = plan.touched[entry]
        plan.ready[product], plan.reading[product] = plan.touched[entry + 1], plan.touched[entry + 2]


@inlined
def keep(plant: PlantData, plan: Plan) -> None:
    for entry in range(0, plan.counters[TIMED], 2):
        plan.row[plan.timed[entry]] = _other_row(plant, plan, plan.timed[entry])
    for entry in range(plan.counters[EDITED]):
        factory = plan.edited[entry]
        base, first, stop = factory * plant.jobs, plan.first[factory], plan.stop[factory]
        count = plan.count[factory]
        if count != stop - first or first < plan.guard[factory]:
            copy_items(plan.lines, base + stop, plan.segment, base + count, plan.length[factory] - stop)
            count += plan.length[factory] - stop
            plan.length[factory] = first + count
            plan.guard[factory] = min(first, plan.guard[factory])
        for step in range(count):
            job = plan.lines[base + first + step] = plan.segment[base + step]
            plan.factory_of[job], plan.position[job] = factory, first + step
            if plant.started[job]:
                plan.guard[factory] = first + step + 1
    if has_order(plant):
        for turn in range(plant.fixed_products, plant.products):
            product = plan.order[turn] = plan.trial_order[turn]
            begin = plan.trial_begin[product]
            plan.rank[product], plan.end[product] = turn, plan.trial_end[product]
            plan.waited_until[product] = begin * (begin > plan.reading[product])
    else:
        for entry in range(0, plan.counters[TOUCHED], 3):
            plan.end[plan.touched[entry]] = plan.ready[plan.touched[entry]]
