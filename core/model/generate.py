"""Random instances: classic ones, drawn as the literature draws them, and believable plants."""

from collections.abc import Iterator
from datetime import date, datetime, timedelta
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from core.model.calendars import DAYS
from core.model.errors import InputError
from core.model.fields import Numbers
from core.model.instance import Instance
from core.model.limits import MAX_STATIONS, check_size
from core.model.messages import Message
from core.model.schedule import Schedule, Solution
from core.model.timing import queue_ends

_LONGEST_TIME = 99
_RAND_MAX = 32767

_START = datetime(2027, 1, 4, 6)
_MACHINES = ("Saw", "Lathe", "Mill", "Drill", "Weld", "Grind", "Paint", "Test")
_FACTORIES = ("North", "South", "East", "West", "Central", "Harbour")
_FAMILIES = ("steel", "stainless", "aluminium", "brass", "cast iron", "plastic")
_PARTS = ("Housing", "Shaft", "Gear", "Flange", "Cover", "Bracket", "Rotor", "Frame")
_GOODS = ("Pump", "Gearbox", "Winch", "Valve", "Drive", "Blower")
_SHIFTS = (("06:00", "14:00"), ("14:00", "22:00"), ("22:00", "06:00"))
# A search shortens the simple plan from which the due dates are set, to about this many percent.
_GOOD_PLAN = 90


class _Draws:
    """NumPy keeps a bit generator's raw stream the same across releases, but not its distributions."""

    def __init__(self, seed: int) -> None:
        if seed < 0:
            raise InputError(Message("the seed cannot be negative, as {0} is", seed))
        self._bits = np.random.PCG64(seed)

    def below(self, limits: ArrayLike, *shape: int) -> Numbers:
        raw = (self._bits.random_raw(shape) >> np.uint64(1)).astype(np.int64)
        return raw % np.asarray(limits, np.int64)

    def order(self, count: int) -> Numbers:
        return np.argsort(self._bits.random_raw(count), kind="stable")

    def some(self, count: int, percent: int) -> Numbers:
        """That share of the numbers below `count`, and at least one."""
        return self.order(count)[: max(1, count * percent // 100)]

    def owners(self, jobs: int, products: int) -> Numbers:
        """Each job's product, so that every product has a job."""
        return np.concatenate([np.arange(products), self.below(products, jobs - products)])


def random_instance(jobs: int, machines: int, factories: int, products: int, seed: int) -> Instance:
    """Times are uniform on 1…99, and assembling c jobs takes c…99c. Every product has a job.

    The same arguments give the same instance on any computer and in any release.
    """
    _check_sizes(jobs, machines, factories, products)
    draw = _Draws(seed)
    times = 1 + draw.below(_LONGEST_TIME, jobs, machines)
    product_of = draw.owners(jobs, products)[draw.order(jobs)]
    sizes = np.bincount(product_of)
    assembly = sizes + draw.below((_LONGEST_TIME - 1) * sizes + 1, products)
    name = f"Random {jobs}×{machines}, seed {seed}"
    return Instance(times, product_of, assembly, factories, name=name)


def random_plant(jobs: int, machines: int, factories: int, products: int, seed: int) -> Instance:
    """A metal shop on a clock, with every feature that its size allows. A good plan has a few orders late.

    The same arguments give the same plant on any computer.
    """
    _check_sizes(jobs, machines, factories, products)
    draw = _Draws(seed)
    product_of = np.sort(draw.owners(jobs, products))
    quantities = np.array([2, 2, 4, 5, 8, 10])[draw.below(6, products)]
    # So that the stations are busy, but keep up with the factories.
    assembly = np.bincount(product_of) * (4 + draw.below(9, products))
    plant = Instance(
        product_of=product_of,
        assembly_times=assembly,
        factories=factories,
        name=f"Plant of {jobs} jobs, seed {seed}",
        time_unit="min",
        start=_START,
        interleave=True,
        stations=min(factories + 1, MAX_STATIONS),
        product_names=[f"{_GOODS[kind]} {k + 1}" for k, kind in enumerate(draw.below(len(_GOODS), products))],
        product_quantities=quantities,
        weights=np.array([1, 1, 1, 2, 3, 5])[draw.below(6, products)],
        product_labels=[
            {"Order": str(40_001 + k), "Customer": f"Customer {customer + 1}"}
            for k, customer in enumerate(draw.below(3 + products // 10, products))
        ],
        **_jobs(draw, quantities[product_of], machines, factories),
        **_sites(draw, machines, factories),
    )
    return _with_dates(draw, plant)


def _check_sizes(jobs: int, machines: int, factories: int, products: int) -> None:
    check_size(jobs, machines, factories)
    if not 1 <= products <= jobs:
        raise InputError(
            Message(
                "the number of products must be from 1 to the number of jobs ({0:,}), not {1:,}",
                jobs,
                products,
            )
        )


def _jobs(draw: _Draws, ordered: Numbers, machines: int, factories: int) -> dict[str, Any]:
    """`ordered` is the quantity of each job's product."""
    jobs = len(ordered)
    skips = np.zeros((jobs, machines), bool)
    if machines > 1:
        skips[:, 1:].flat[draw.some(jobs * (machines - 1), 15)] = True
    allowed: list[list[int] | None] = [None] * jobs
    for job in draw.some(jobs, 20) if factories > 1 else ():
        allowed[job] = sorted(draw.some(factories, 50).tolist())
    return {
        "job_names": [f"{_PARTS[kind]} {k + 1}" for k, kind in enumerate(draw.below(len(_PARTS), jobs))],
        "times": (2 + draw.below(19, jobs, machines)) * ~skips / 2,
        "setup_times": 5 * (1 + draw.below(3, jobs, machines)) * ~skips,
        "skips": skips,
        "job_quantities": ordered * (1 + draw.below(2, jobs)),
        "job_families": [_FAMILIES[family] for family in draw.below(len(_FAMILIES), jobs)],
        "job_factories": allowed,
        "job_labels": [{"Drawing": f"D-{10_000 + number}"} for number in draw.below(90_000, jobs)],
    }


def _sites(draw: _Draws, machines: int, factories: int) -> dict[str, Any]:
    """The first factory is the quickest, works nights too, and lies next to the assembly."""
    kinds = len(_FAMILIES)
    matrices = 5 * (1 + draw.below(6, machines, kinds, kinds)) * ~np.eye(kinds, dtype=bool)
    factors = (105 + 5 * draw.below(6, factories, machines)) / 100
    transport = 15 * (2 + draw.below(7, factories))
    if factories > 1:
        factors[0], transport[0] = 1, 0
    return {
        "machine_names": _names(_MACHINES, machines),
        "factory_names": _names(_FACTORIES, factories),
        "families": _FAMILIES,
        "changeovers": [(matrix, None, 10, None)[machine % 4] for machine, matrix in enumerate(matrices)],
        "time_factors": factors,
        "transport": transport,
        "calendars": {"two shifts": _calendar(2), "three shifts": _calendar(3)},
        "factory_calendars": [
            "two shifts" if factory % 3 else "three shifts" for factory in range(factories)
        ],
        "assembly_calendar": "two shifts",
    }


def _names(words: tuple[str, ...], count: int) -> list[str]:
    rounds = (divmod(number, len(words)) for number in range(count))
    return [f"{words[word]} {turn + 1}" if turn else words[word] for turn, word in rounds]


def _calendar(shifts: int) -> dict[str, Any]:
    days = (1, 1), (1, 6), (5, 1), (12, 24), (12, 25)
    return {
        "shifts": [{"days": DAYS[:5], "from": begin, "to": end} for begin, end in _SHIFTS[:shifts]],
        "holidays": [date(year, *day) for year in (_START.year, _START.year + 1) for day in days][1:],
    }


def _with_dates(draw: _Draws, plant: Instance) -> Instance:
    """Releases, downtime and due dates, which are set by a simple plan so that they suit the load."""
    solution = _simple_solution(plant, draw.order(plant.products))
    first = Schedule(plant, solution)
    starts, hours = first.start[:, 0] // plant.scale, int(first.makespan) // 60
    releases: list[datetime | None] = [None] * plant.jobs
    for job in draw.some(plant.jobs, 15):
        releases[job] = _START + timedelta(hours=1 + int(starts[job]) // 120)
    stops, downtime = min(plant.factories * (1 + hours // 500), 500), []
    limits = [plant.factories, plant.machines, 1 + hours // 2, 4]
    for factory, machine, hour, length in draw.below(limits, stops, 4).tolist():
        begin, end = (_START + timedelta(hours=each) for each in (hour, hour + length + 1))
        downtime.append({"factory": factory, "machine": machine, "from": begin, "to": end})
    plant = plant.replace(releases=releases, downtime=downtime)

    # In the assembly's working time, so that a weekend makes no order's date easier or harder.
    working = plant.rules.assembly_time
    origin = working.worked(np.zeros(1, np.int64))
    ends = working.worked(Schedule(plant, solution).assembly_end) - origin
    percent = _GOOD_PLAN + draw.below(25, plant.products)
    # The first orders of the plan are promised too early.
    percent[list(solution.product_order[: 1 + plant.products // 100])] = 40
    minutes = working.reached(origin + 1 + ends * percent // 100) // plant.scale
    due = [_START + timedelta(hours=1 + each // 60) for each in minutes.tolist()]
    return plant.replace(due=[each.date() if (each - _START).days >= 14 else each for each in due])


def _simple_solution(plant: Instance, order: Numbers) -> Solution:
    """Product by product, each job goes where it would finish first, were the shifts spread evenly."""
    rules, factories = plant.rules, np.arange(plant.factories)
    shifts = np.array([len(plant.calendars[name].shifts) for name in plant.factory_calendars])
    free = np.zeros((plant.factories, plant.machines), np.int64)
    lines: list[list[int]] = [[] for _ in factories]
    for job in np.argsort(np.argsort(order)[plant.product_of], kind="stable").tolist():
        ends = queue_ends(free, rules.work(np.array([job]), factories))
        best = int(np.lexsort((ends[:, -1] // shifts, ~rules.allowed[job]))[0])
        free[best] = ends[best]
        lines[best].append(job)
    return Solution(order.tolist(), lines)


def sang_instance(jobs: int, machines: int, factories: int, products: int) -> Instance:
    """What the generator of Sang, Pan et al. gives with Microsoft's C library, quirks included."""
    draws = _microsoft_rand()
    times = [[next(draws) % _LONGEST_TIME + 1 for _ in range(machines)] for _ in range(jobs)]
    product_of = [job % products for job in range(jobs)]
    for job in range(1, jobs):
        choices = job + 1
        whole_rounds, rest = divmod(_RAND_MAX, choices)
        other = next(draw for draw in draws if draw // choices < whole_rounds or rest == job) % choices
        product_of[job], product_of[other] = product_of[other], product_of[job]
    assembly = [next(draws) % (_LONGEST_TIME * size) + size for size in np.bincount(product_of).tolist()]
    return Instance(
        times, product_of, assembly, factories, name=f"I_{jobs}_{machines}_{factories}_{products}_1"
    )


def _microsoft_rand() -> Iterator[int]:
    state = 0
    while True:
        state = (214013 * state + 2531011) % 2**32
        yield (state >> 16) & _RAND_MAX
