"""The timing of core/model/timing.py, one job and one product at a time."""

from core.kernels.jit import inlined
from core.kernels.plant.clocks import reached, worked
from core.kernels.plant.data import NO_FAMILY, NO_WORK, PlantData
from core.model.fields import Numbers
from core.model.times import Ticks


@inlined
def time_job(
    plant: PlantData, job: int, factory: int, free: Ticks, set_for: Numbers, before: int, after: int
) -> int:
    """When the job arrives at assembly.

    `free` and `set_for` have rows of the machines' free times and families. This reads the row that begins at
    `before`, and writes the one at `after`.
    """
    machines = plant.machines
    at, time = plant.work_at[factory] + job * machines, plant.release[factory * plant.jobs + job]
    if plant.plain:
        for machine in range(machines):
            time = max(time, free[before + machine]) + plant.work[at + machine]
            free[after + machine] = time
    else:
        own_family = plant.family[job]
        for machine in range(machines):
            work, idle, old = plant.work[at + machine], free[before + machine], set_for[before + machine]
            new = own_family * (work > 0)
            width = plant.changeover_width[machine]
            entry = old * width + new if width else (old != new) * (old * new != NO_FAMILY)
            changeover = plant.changeovers[plant.changeover_at[machine] + entry]
            end = max(time, idle + changeover) + work
            place = factory * machines + machine
            if (idle < plant.last_pause[place]) & (end > plant.first_pause[place]) & (work > 0):
                clock = plant.machine_clock[place]
                begin = max(worked(plant, clock, time), worked(plant, clock, idle) + changeover)
                end = reached(plant, clock, begin + work)
            # By masks, since a processor cannot predict which machines a job skips.
            visits = -int(work != NO_WORK)
            time += (end - time) & visits
            free[after + machine] = idle + ((end - idle) & visits)
            set_for[after + machine] = new + old * (new == NO_FAMILY)
    return reached(plant, plant.factory_clock[factory], time) + plant.transport[factory]


@inlined
def time_assembly(
    plant: PlantData, product: int, ready: int, reading: int, free: Ticks, last_begin: int, last_end: int
) -> tuple[int, int, int]:
    """An assembly's station, its begin on the stations' clock, and its end. Updates the stations' `free`.

    The product is `ready` when that clock has this `reading`. `last_begin` is the begin of the last assembly
    with work, or NO_WORK. `last_end` is the end of the last one without.
    """
    station, first = 0, free[0]
    for other in range(1, plant.stations):
        station = other if free[other] < first else station
        first = min(first, free[other])
    clock, work = plant.assembly_clock, plant.assembly[product]
    if work:
        begin = max(reading, first, last_begin, worked(plant, clock, last_end))
        end = reached(plant, clock, begin + work)
    else:
        # It takes its turn, but does not wait for a shift.
        end = max(ready, last_end, reached(plant, clock, first), reached(plant, clock, last_begin + 1) - 1)
        begin = worked(plant, clock, end)
    free[station] = begin + work
    return station, begin, end


@inlined
def with_product(plant: PlantData, value: int, product: int, end: int) -> int:
    """The objective's value, once it counts one more product."""
    if plant.summed:
        return value + plant.weight[product] * max(0, end - plant.due[product])
    return max(value, end)
