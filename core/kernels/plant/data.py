"""A plant as the kernels read it.

What has started or is frozen is **settled**: its times are known. It is taken out of the work, and sets when
the machines and the stations are first free. So the kernels' timing knows of no past.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from core.kernels.plant.clocks import ClockTables
from core.kernels.support import PLANT_SUPPORT
from core.model.fields import Numbers
from core.model.instance import Instance
from core.model.messages import Message
from core.model.objectives import Objective
from core.model.schedule import Schedule
from core.model.times import FINEST_SCALE, Ticks
from core.model.working_time import WorkingTime

# In place of an operation's work: the job skips the machine, or the operation is settled.
NO_WORK = -1
# In place of an operation's turn among the settled ones of its machine.
SKIPPED, UNSETTLED = -2, -1
NO_FAMILY = 0
# Calendars are laid out for this many times the first schedule's length, and this many seconds more.
_HORIZON_FACTOR, _HORIZON_MARGIN = 4, 28 * 86400


class PlantData(NamedTuple):
    """In ticks. A factory's times are readings of its `factory_clock`, and the stations' of theirs."""

    jobs: int
    products: int
    machines: int
    factories: int
    stations: int
    # Switches. A plain line has no skips, changeovers or downtime.
    plain: int
    interleaved: int
    assembles: int
    # The value is the sum of weight × time past `due` if `summed`, and otherwise the last end.
    summed: int
    breaks_ties: int
    weight: Numbers
    due: Ticks
    # A schedule that ends later is not timed exactly, and is never taken.
    horizon: int

    product_of: Numbers
    # The jobs of product p are members[first_member[p] : first_member[p + 1]].
    members: Numbers
    first_member: Numbers
    # [job][factory]
    allowed: Numbers
    # [job][machine], from `work_at[factory]` on. Factories that are alike share theirs.
    work: Ticks
    work_at: Numbers
    # [factory][job]
    release: Ticks
    transport: Ticks
    family: Numbers
    # From `changeover_at[machine]` on: [from][to], `changeover_width` wide, or if that is 0 [family changes].
    changeovers: Ticks
    changeover_at: Numbers
    changeover_width: Numbers
    assembly: Ticks

    # See ClockTables.
    spans: Ticks
    buckets: Numbers
    clock_index: Numbers
    assembly_clock: int
    factory_clock: Numbers
    # [factory][machine]: a clock that runs on the factory's, and the stretch that holds all its pauses.
    machine_clock: Numbers
    first_pause: Ticks
    last_pause: Ticks

    # [factory][machine], after the settled operations.
    first_free: Ticks
    first_family: Numbers
    # How many jobs at the head of each line are wholly settled, and the jobs that are not among these.
    fixed_jobs: Numbers
    movable: Numbers
    movable_count: int
    # Of the movable jobs: whether each has started, each operation's turn, and [factory][machine] the turns.
    started: Numbers
    turn: Numbers
    turns: Numbers
    # How many products at the head of the order are settled, what they leave, and what they cost.
    fixed_products: int
    station_free: Ticks
    earliest_assembly: int
    fixed_value: int
    fixed_flowtime: int


def build_plant(first: Schedule, frozen: int, objective: Objective) -> PlantData:
    """For the schedules that keep the past of `first`, and its `frozen` products.

    Raises InputError on a feature or an objective that the kernels do not know.
    """
    instance, definition = first.instance, objective.definition
    PLANT_SUPPORT.check(instance, objective, Message("the compiled search"))
    settled = first.started.operations.copy() if first.started else np.zeros_like(instance.skips)
    head = [job for line in first.head(frozen).factories for job in line]
    settled[head] = ~instance.skips[head]
    weight = instance.weights if Instance.weights in definition.reads else np.ones(instance.products, np.int64)
    horizon, clocks = _horizon(first), ClockTables()
    fields: dict[str, Any] = {
        **{name: getattr(instance, name) for name in ("jobs", "products", "machines", "factories", "stations")},
        "interleaved": instance.interleave,
        "summed": definition.summed,
        "breaks_ties": bool(definition.tie_break),
        "weight": weight,
        "due": instance.rules.due if Instance.due in definition.reads else np.zeros_like(weight),
        "horizon": horizon,
        "product_of": instance.product_of,
        "members": np.argsort(instance.product_of, kind="stable"),
        "first_member": np.append(0, np.bincount(instance.product_of).cumsum()),
        "transport": instance.rules.transport,
        "family": instance.rules.family_of + 1,
        "assembly": instance.assembly_ticks,
        "assembly_clock": clocks.number(instance.rules.assembly_time, horizon),
        **_work(instance, settled),
        **_changeovers(instance),
        **_factory_times(first, settled, clocks, horizon),
        **_settled_jobs(first, settled),
        **_settled_products(first, frozen, objective, weight),
    }
    fields["spans"], fields["buckets"], fields["clock_index"] = clocks.arrays()
    fields["plain"] = not (
        (settled | instance.skips).any() or any(instance.changeovers) or np.any(fields["machine_clock"])
    )
    return PlantData(**{name: _kernel_value(value) for name, value in fields.items()})


def _kernel_value(value: Any) -> Any:
    """Always of the same type, so that one compiled kernel serves every plant."""
    array = np.asarray(value)
    if not array.ndim:
        return int(array)
    return np.require(array.ravel(), np.int64, "CW")


def _horizon(first: Schedule) -> int:
    instance, step = first.instance, FINEST_SCALE // first.instance.scale
    if instance.start is None:
        return instance.rules.horizon + (first.started.now if first.started else 0)
    margin = instance.clock.of_seconds(_HORIZON_MARGIN) // step
    return min(_HORIZON_FACTOR * int(first.assembly_end.max()) + margin, instance.clock.last // step)


def _readings(hours: WorkingTime, moments: Ticks) -> Ticks:
    return hours.worked(moments) - hours.worked(np.zeros(1, np.int64))


def _work(instance: Instance, settled: NDArray[np.bool_]) -> dict[str, Any]:
    _, unlike, kinds = np.unique(instance.time_factors, axis=0, return_index=True, return_inverse=True)
    work = np.empty((len(unlike), *settled.shape), np.int64)
    for kind, factory in enumerate(unlike):
        work[kind] = instance.rules.work(np.arange(instance.jobs), factory)
        work[kind][settled | instance.skips] = NO_WORK
    return {"work": work, "work_at": kinds * settled.size}


def _changeovers(instance: Instance) -> dict[str, Any]:
    families, tables, widths = np.arange(len(instance.families)), [], []
    for machine, changeover in enumerate(instance.changeovers):
        if changeover and changeover.thousandths.ndim:
            matrix = instance.rules.changeovers(machine, families[:, None], families)
            tables.append(np.pad(matrix, (1, 0)).ravel())
            widths.append(len(families) + 1)
        else:
            tables.append(instance.rules.changeovers(machine, np.array([0, 0]), np.array([0, 1])))
            widths.append(0)
    return {
        "changeovers": np.concatenate(tables),
        "changeover_at": np.cumsum([0, *map(len, tables)]),
        "changeover_width": widths,
    }


def _factory_times(
    first: Schedule, settled: NDArray[np.bool_], clocks: ClockTables, horizon: int
) -> dict[str, Any]:
    """A factory is timed on the clock of its shifts, so that only downtime interrupts an operation.

    That clock cannot tell apart the moments of one night. They matter only if a job can be released in the
    night and a job ends with an operation of no length. Then the shifts go into the machines' clocks.
    """
    instance, rules = first.instance, first.instance.rules
    now = first.started.now if first.started else 0
    release = np.maximum(rules.releases, (first.end * settled).max(axis=1))
    release = np.where((settled | instance.skips).all(axis=1), release, release.clip(now))
    last_visit = instance.machines - 1 - instance.skips[:, ::-1].argmin(axis=1)
    in_real_time = release.any() and not instance.ticks[np.arange(instance.jobs), last_visit].all()
    free = np.zeros((instance.factories, instance.machines), np.int64)
    np.maximum.at(free, first.factory_of, first.end * settled)
    releases, factory_clock, machine_clock = [], [], []
    for factory in range(instance.factories):
        shifts = WorkingTime() if in_real_time else rules.shift_time(factory)
        factory_clock.append(clocks.number(shifts, horizon))
        releases.append(_readings(shifts, release))
        free[factory] = _readings(shifts, free[factory])
        end = int(_readings(shifts, np.array([horizon]))[0])
        for machine in range(instance.machines):
            if in_real_time:
                hours = rules.machine_time(factory, machine)
            else:
                hours = WorkingTime().without(_readings(shifts, rules.downtime(factory, machine)))
            machine_clock.append(clocks.number(hours, end))
    first_pause, last_pause = zip(*map(clocks.pauses, machine_clock), strict=True)
    return {
        "release": releases,
        "first_free": free,
        "factory_clock": factory_clock,
        "machine_clock": machine_clock,
        "first_pause": first_pause,
        "last_pause": last_pause,
    }


def _settled_jobs(first: Schedule, settled: NDArray[np.bool_]) -> dict[str, Any]:
    instance = first.instance
    whole, started = (settled | instance.skips).all(axis=1), settled.any(axis=1)
    families = np.where(settled & (instance.ticks > 0), instance.rules.family_of[:, None] + 1, NO_FAMILY)
    turn, movable = np.where(instance.skips, SKIPPED, UNSETTLED), np.ones(instance.jobs, bool)
    first_family, turns = np.zeros((2, instance.factories, instance.machines), np.int64)
    fixed = []
    for factory, jobs in enumerate(first.solution.factories):
        line = np.array(jobs, np.int64)
        fixed.append(int(np.append(whole[line], False).argmin()))
        movable[line[: fixed[-1]]] = False
        rest = line[fixed[-1] :]
        turn[rest] = np.where(settled[rest], settled[rest].cumsum(axis=0) - 1, turn[rest])
        turns[factory] = settled[rest].sum(axis=0)
        if jobs:
            last = (families[line[::-1]] != NO_FAMILY).argmax(axis=0)
            first_family[factory] = families[line[::-1][last], np.arange(instance.machines)]
    at_home = first.factory_of[:, None] == np.arange(instance.factories)
    return {
        "allowed": np.where(started[:, None], at_home, instance.rules.allowed),
        "first_family": first_family,
        "fixed_jobs": fixed,
        "movable": np.flatnonzero(movable),
        "movable_count": movable.sum(),
        "started": started & movable,
        "turn": turn,
        "turns": turns,
    }


def _settled_products(first: Schedule, frozen: int, objective: Objective, weight: Numbers) -> dict[str, Any]:
    instance, definition = first.instance, objective.definition
    count = max(frozen, int(first.started.assemblies.sum()) if first.started else 0)
    head, rest = np.split(np.array(first.solution.product_order), [count])
    free = np.zeros(instance.stations, np.int64)
    np.maximum.at(free, first.station_of[head], first.assembly_end[head])
    costs = definition.costs(instance, first.assembly_end)[head]
    now = first.started.now if first.started else 0
    return {
        "assembles": bool(instance.assembly_ticks[rest].any()),
        "fixed_products": count,
        "station_free": _readings(instance.rules.assembly_time, free),
        "earliest_assembly": max(now, free.min(), first.assembly_start[head].max(initial=0)),
        "fixed_value": costs.sum() if definition.summed else costs.max(initial=0),
        "fixed_flowtime": (weight * first.assembly_end)[head].sum(),
    }
