"""What a delay would cost, at each product and at each machine before each job.

A change is timed only a little beyond itself, and the rest of its lines is priced. Most changes are then
abandoned. An estimate only ever rejects: what is kept has been timed exactly.
"""

from typing import NamedTuple

from core.kernels.jit import inlined
from core.kernels.plant.data import NO_WORK, PlantData
from core.kernels.plant.plan import EDITED, TOUCHED, Plan, has_order, row_before


class Energy(NamedTuple):
    """What annealing lowers: the sum of the value, the flowtime and the jobs' arrivals, at these weights."""

    value: float
    flowtime: float
    arrivals: float
    # How much of a product's price comes from the queue at assembly, in place of its own cost alone.
    queue: float


@inlined
def _price_products(plant: PlantData, plan: Plan, energy: Energy, value: int) -> None:
    """Backwards through the order. A product that did not wait delays those that waited behind it."""
    for station in range(plant.stations):
        plan.carried[station] = 0.0
    last_seen = False
    for turn in range(plant.products - 1, plant.fixed_products - 1, -1):
        product = plan.order[turn]
        if plant.summed:
            counts = plan.end[product] > plant.due[product]
        else:
            counts = plan.end[product] == value and not last_seen
            last_seen |= counts
        price = plant.weight[product] * (energy.flowtime + energy.value * counts)
        if has_order(plant):
            station = plan.trial_station[product]
            queued, waited = plan.carried[station] + price, plan.waited_until[product] > 0
            plan.carried[station] = queued * waited
            price += energy.queue * (queued * (not waited) - price)
        plan.product_price[product] = price


@inlined
def set_prices(plant: PlantData, plan: Plan, energy: Energy, value: int) -> None:
    """Call when a change has just been kept. Each operation passes its price to what it waited for."""
    _price_products(plant, plan, energy, value)
    machines = plant.machines
    for factory in range(plant.factories):
        for machine in range(machines):
            plan.carried[machine] = 0.0
        for position in range(plan.length[factory] - 1, plant.fixed_jobs[factory] - 1, -1):
            job = plan.lines[factory * plant.jobs + position]
            product, row, at = plant.product_of[job], plan.row[job], plant.work_at[factory] + job * machines
            time = plant.release[factory * plant.jobs + job]
            for machine in range(machines):
                work, end = plant.work[at + machine], plan.free[row + machine]
                plan.scratch[machine] = end - work > time
                time = time if work == NO_WORK else end
            price = energy.arrivals + plan.product_price[product] * (plan.arrival[job] == plan.ready[product])
            for machine in range(machines - 1, -1, -1):
                if plant.work[at + machine] != NO_WORK:
                    both = plan.carried[machine] + price
                    plan.carried[machine] = both * plan.scratch[machine]
                    price = both - plan.carried[machine]
                plan.machine_price[job * machines + machine] = plan.carried[machine]


@inlined
def estimate(plant: PlantData, plan: Plan, energy: Energy) -> float:
    """The rise in energy from the products that are touched so far, and from the jobs not yet timed."""
    rise = 0.0
    for entry in range(0, plan.counters[TOUCHED], 3):
        product = plan.touched[entry]
        delay = plan.ready[product] - plan.touched[entry + 1]
        rise += plan.product_price[product] * delay
        if plant.summed:
            # The price holds only on this side of the due date.
            late = plan.end[product] - plant.due[product]
            crossed = max(0, -(late + delay) if late > 0 else late + delay)
            rise += energy.value * plant.weight[product] * crossed
    for edit in range(plan.counters[EDITED]):
        factory = plan.edited[edit]
        position = plan.stop[factory] + plan.progress[factory] - plan.count[factory]
        if position < plan.length[factory]:
            prices = plan.lines[factory * plant.jobs + position] * plant.machines
            old, new = row_before(plant, plan, factory, position), plan.last_row[factory]
            for machine in range(plant.machines):
                rise += plan.machine_price[prices + machine] * (
                    plan.free[new + machine] - plan.free[old + machine]
                )
    return rise
