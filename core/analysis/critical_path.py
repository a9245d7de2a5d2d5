"""Why a product finishes when it does: the unbroken chain of work and waits that leads to its finish."""

from dataclasses import dataclass

import numpy as np

from core.model.schedule import Schedule, Wait

_QUEUED = Wait.RESOURCE, Wait.CHANGEOVER


@dataclass(frozen=True)
class Stretch:
    """Jobs that a machine takes in turn, or products at a station, with only changeovers and pauses between.

    It lasts from when the first of them could start. It ends with the last of them, or at a station that the
    next product only has to follow in order, as the last of them starts.
    """

    resource: int
    items: tuple[int, ...]
    start: int
    end: int


@dataclass(frozen=True)
class CriticalPath:
    """`stretches` on machines of `factory`, the transport from there, and then `assemblies` at stations.

    Each begins as the one before it ends. `origin` is what the first waited for: nothing, a release or the
    past. A path that begins at a station has no factory. Times are in ticks.
    """

    factory: int | None
    stretches: tuple[Stretch, ...]
    assemblies: tuple[Stretch, ...]
    origin: Wait = Wait.NOTHING

    @property
    def product(self) -> int:
        return self.assemblies[-1].items[-1]

    @property
    def job(self) -> int:
        """The job whose arrival let assembly start, on a path with a factory."""
        return self.stretches[-1].items[-1]

    @property
    def first(self) -> Stretch:
        return (self.stretches or self.assemblies)[0]


def critical_path(schedule: Schedule, product: int) -> CriticalPath:
    """Where paths tie, the one that keeps to the product and to its job for longest."""
    assemblies = _assemblies(schedule, product)
    first = assemblies[0].items[0]
    if schedule.assembly_waited[first] == Wait.PAST:
        return CriticalPath(None, (), assemblies, Wait.PAST)
    job = int(schedule.last_job[first])
    stretches = _stretches(schedule, job)
    origin = Wait(int(schedule.waited[stretches[0].items[0], stretches[0].resource]))
    # A job that nothing holds up starts with the plan.
    origin = origin if stretches[0].start else Wait.NOTHING
    return CriticalPath(int(schedule.factory_of[job]), stretches, assemblies, origin)


def _assemblies(schedule: Schedule, product: int) -> tuple[Stretch, ...]:
    """The path from the last arrival that mattered, traced backwards."""
    order, waited = schedule.solution.product_order, schedule.assembly_waited.tolist()
    stretches, end = [], int(schedule.assembly_end[product])
    while True:
        products = [product]
        while waited[product] == Wait.RESOURCE:
            products.append(product := int(schedule.product_before[product]))
        start = int(schedule.assembly_waited_until[product])
        stretches.append(Stretch(int(schedule.station_of[product]), tuple(products[::-1]), start, end))
        if waited[product] != Wait.ORDER:
            return tuple(stretches[::-1])
        product, end = order[order.index(product) - 1], start


def _stretches(schedule: Schedule, job: int) -> tuple[Stretch, ...]:
    """The path to the end of the job's last operation, traced backwards."""
    stretches, machine = [], schedule.instance.machines
    while True:
        machine = int(np.flatnonzero(~schedule.instance.skips[job, :machine])[-1])
        waited, before = schedule.waited[:, machine], schedule.job_before[:, machine]
        jobs, end = [job], int(schedule.end[job, machine])
        while waited.item(job) in _QUEUED:
            jobs.append(job := before.item(job))
        stretches.append(Stretch(machine, tuple(jobs[::-1]), int(schedule.waited_until[job, machine]), end))
        if waited.item(job) != Wait.JOB:
            return tuple(stretches[::-1])
