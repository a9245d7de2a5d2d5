"""Why a product finishes when it does: the unbroken chain of work from time zero to its finish."""

from dataclasses import dataclass

from core.model.schedule import Schedule, Wait


@dataclass(frozen=True)
class Stretch:
    """Jobs that one machine works on without a break, from `start` to `end`."""

    machine: int
    jobs: tuple[int, ...]
    start: int
    end: int


@dataclass(frozen=True)
class CriticalPath:
    """One stretch on each machine of `factory`, then `products`, which are assembled back to back.

    A delay anywhere on the path delays the last of the products as much. Times are in ticks. `waited` is how
    long the station stood idle before the first of the products.
    """

    factory: int
    stretches: tuple[Stretch, ...]
    products: tuple[int, ...]
    waited: int

    @property
    def job(self) -> int:
        """The job whose arrival let the station start."""
        return self.stretches[-1].jobs[-1]

    @property
    def arrival(self) -> int:
        return self.stretches[-1].end


def critical_path(schedule: Schedule, product: int) -> CriticalPath:
    """Where paths tie, the one that keeps to the product and to its job for longest."""
    order = schedule.solution.product_order
    first = last = order.index(product)
    while schedule.assembly_waited[order[first]] == Wait.RESOURCE:
        first -= 1
    station_free = schedule.assembly_end[order[first - 1]] if first else 0
    job = int(schedule.last_job[order[first]])
    factory = int(schedule.factory_of[job])
    line = schedule.solution.factories[factory]
    return CriticalPath(
        factory,
        _stretches(schedule, line[: line.index(job) + 1]),
        order[first : last + 1],
        int(schedule.ready[order[first]] - station_free),
    )


def _stretches(schedule: Schedule, line: tuple[int, ...]) -> tuple[Stretch, ...]:
    """The path to the end of the line's last job, traced backwards."""
    starts, ends = schedule.start[list(line)], schedule.end[list(line)]
    stretches, last = [], len(line) - 1
    for machine in reversed(range(schedule.instance.machines)):
        first = last
        while schedule.waited[line[first], machine] == Wait.RESOURCE:
            first -= 1
        times = int(starts[first, machine]), int(ends[last, machine])
        stretches.append(Stretch(machine, line[first : last + 1], *times))
        last = first
    return tuple(reversed(stretches))
