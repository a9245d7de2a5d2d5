"""A slow evaluator of plants that steps through the clock minute by minute, and tiny plants to give it.

It reads the instance's JSON, and shares no code with the product.
"""

import itertools
import json
import math
import random
from datetime import datetime, timedelta
from fractions import Fraction
from functools import cache
from typing import NamedTuple

DAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"]
FEATURES = [
    *("due", "weights", "releases", "quantities", "setups", "skips", "changeovers", "factors"),
    *("eligibility", "transport", "stations", "shifts", "downtime", "interleave"),
]


class Times(NamedTuple):
    """Start and end by (job, machine) and by product, as Fractions, and each objective's value."""

    operations: dict
    assemblies: dict
    values: dict


class Stepper:
    """For plants in minutes whose shifts and downtime begin and end on whole minutes."""

    def __init__(self, data):
        self.data = data = json.loads(json.dumps(data), parse_float=Fraction)
        self.factories = [{"name": each} if isinstance(each, str) else each for each in data["factories"]]
        self.start = datetime.fromisoformat(data["start"]) if "start" in data else None
        self.open_minutes, self.after = cache(self._open_minutes), cache(self._after)
        names = [product["name"] for product in data["products"]]
        self.product_of = [names.index(job["product"]) for job in data["jobs"]]

    def moment(self, value, end_of_day=False):
        if not isinstance(value, str):
            return value
        clock = datetime.fromisoformat(value) + timedelta(days=end_of_day and "T" not in value)
        return (clock - self.start) // timedelta(minutes=1)

    def _open_minutes(self, factory, machine, day):
        """The minutes of one day after the start in which a machine, or with None a station, works."""
        owner = self.data.get("assembly", {}) if factory is None else self.factories[factory]
        minutes = set(range(1440 * day, 1440 * (day + 1)))
        if "calendar" in owner:
            calendar, worked = self.data["calendars"][owner["calendar"]], set()
            for days, shift in itertools.product(range(day - 1, day + 2), calendar["shifts"]):
                date = (self.start + timedelta(days=days)).date()
                if DAYS[date.weekday()] in shift["days"] and str(date) not in calendar.get("holidays", []):
                    begin, end = (self.moment(f"{date}T{shift[key]}") for key in ("from", "to"))
                    worked.update(range(begin, end + 1440 * (end <= begin)))
            minutes &= worked
        for stop in self.data.get("downtime", []) if factory is not None else []:
            name = self.data["machines"][machine]
            if stop["factory"] == owner["name"] and stop.get("machine", name) == name:
                minutes.difference_update(range(self.moment(stop["from"]), self.moment(stop["to"], True)))
        return minutes

    def _after(self, factory, machine, begin, length):
        """When work that may begin then starts and ends."""
        if not length:
            return begin, begin
        start, clock, work = None, int(begin * 1000), int(length * 1000)
        while work:
            minute = clock // 1000
            if minute in self.open_minutes(factory, machine, minute // 1440):
                start, step = clock if start is None else start, min(work, 1000 * (minute + 1) - clock)
                clock, work = clock + step, work - step
            else:
                clock = 1000 * (minute + 1)
        return Fraction(start, 1000), Fraction(clock, 1000)

    def _changeover(self, machine, before, after):
        table = self.data.get("changeovers", {}).get(self.data["machines"][machine], 0)
        if before is None or after is None:
            return 0
        families = self.data["families"]
        return (
            table[families.index(before)][families.index(after)]
            if isinstance(table, list)
            else table * (before != after)
        )

    def times(self, order, lines, now=0, kept=None):
        """`kept` holds the starts of what has begun, by (job, machine) and by product."""
        data, kept, count = self.data, kept or {}, len(self.data["machines"])
        operations, assemblies, ready = {}, {}, [0] * len(order)
        for factory, line in enumerate(lines):
            free, set_for = [0] * count, [None] * count
            for number in line:
                job = data["jobs"][number]
                clock = max(0, self.moment(job.get("release", 0)))
                for machine in (k for k in range(count) if job["times"][k] is not None):
                    work = (
                        job.get("setup_times", [0] * count)[machine]
                        + job.get("quantity", 1) * job["times"][machine]
                    )
                    work *= self.factories[factory].get("time_factors", [1] * count)[machine]
                    work = Fraction(math.ceil(work * 1000), 1000)
                    if work:
                        change = self._changeover(machine, set_for[machine], job.get("family"))
                        free[machine] = self.after(factory, machine, free[machine], change)[1]
                        set_for[machine] = job.get("family", set_for[machine])
                    earliest = max(clock, free[machine], kept.get((number, machine), now))
                    start, clock = self.after(factory, machine, earliest, work)
                    operations[number, machine] = (earliest if (number, machine) in kept else start, clock)
                    free[machine] = clock
                product = self.product_of[number]
                ready[product] = max(ready[product], clock + self.factories[factory].get("transport", 0))
        stations, start = [0] * data.get("assembly", {}).get("stations", 1), 0
        for number in order:
            product, station = data["products"][number], stations.index(min(stations))
            earliest = max(start, ready[number], stations[station], kept.get(number, now))
            start, end = self.after(
                None, None, earliest, product.get("quantity", 1) * product["assembly_time"]
            )
            start = earliest if number in kept else start
            assemblies[number], stations[station] = (start, end), end
        return Times(operations, assemblies, self._values(assemblies))

    def _values(self, assemblies):
        pairs = [(product, assemblies[number][1]) for number, product in enumerate(self.data["products"])]
        late = [(p, max(0, end - self.moment(p["due"], True))) for p, end in pairs if "due" in p]
        return {
            "flowtime": sum(p.get("weight", 1) * end for p, end in pairs),
            "makespan": max(end for _, end in pairs),
            "tardiness": sum(p.get("weight", 1) * time for p, time in late),
        }

    def allowed(self, job):
        names = self.data["jobs"][job].get("factories")
        return [k for k, factory in enumerate(self.factories) if not names or factory["name"] in names]

    def random_solution(self, seed):
        draw = random.Random(seed)
        order = draw.sample(range(len(self.data["products"])), len(self.data["products"]))
        jobs, lines = (
            draw.sample(range(len(self.product_of)), len(self.product_of)),
            [[] for _ in self.factories],
        )
        if not self.data.get("interleave"):
            jobs.sort(key=lambda job: order.index(self.product_of[job]))
        for job in jobs:
            lines[draw.choice(self.allowed(job))].append(job)
        return order, lines

    def solutions(self):
        """Every one. For a handful of jobs."""
        jobs = range(len(self.product_of))
        for homes in itertools.product(*map(self.allowed, jobs)):
            groups = [
                [job for job in jobs if homes[job] == factory] for factory in range(len(self.factories))
            ]
            for lines in itertools.product(*map(itertools.permutations, groups)):
                for order in itertools.permutations(range(len(self.data["products"]))):
                    ranks = [[order.index(self.product_of[job]) for job in line] for line in lines]
                    if self.data.get("interleave") or all(each == sorted(each) for each in ranks):
                        yield order, lines

    def optima(self):
        values = [self.times(*solution).values for solution in self.solutions()]
        return {objective: min(each[objective] for each in values) for objective in values[0]}


def tiny_plant(seed, jobs=5, features=None):
    """Instance JSON with these features, or with a random choice of them, and with many odd corners."""
    draw = random.Random(seed)
    used = set(features) if features is not None else {each for each in FEATURES if draw.random() < 0.6}
    machines, factories = (
        [f"M{k}" for k in range(draw.randint(1, 3))],
        [f"F{k}" for k in range(draw.randint(1, 2))],
    )
    products, families = [f"P{k}" for k in range(draw.randint(1, min(3, jobs)))], ["a", "b", "c"]
    start = datetime(2027, 1, 4) + timedelta(minutes=30 * draw.randrange(7 * 48))
    dated = "shifts" in used or draw.random() < 0.3

    def time(most=120):
        return draw.choice([0, draw.randint(1, most), 30 * draw.randint(1, 4), draw.randint(1, 8 * most) / 8])

    def moment(minutes):
        clock = start + timedelta(minutes=minutes)
        return draw.choice([f"{clock:%Y-%m-%dT%H:%M}", f"{clock:%Y-%m-%d}", minutes] if dated else [minutes])

    def maybe(feature, **members):
        return members if feature in used and draw.random() < 0.75 else {}

    def calendar():
        hours = [f"{draw.randrange(24):02}:{draw.choice(['00', '30'])}" for _ in range(6)]
        shifts = [
            {"days": draw.sample(DAYS, draw.randint(4, 7)), "from": hours[k], "to": hours[k + 1]}
            for k in (0, 2, 4)
        ]
        days = [f"{start + timedelta(days=k):%Y-%m-%d}" for k in range(-1, 4) if draw.random() < 0.25]
        return {"shifts": shifts[: draw.randint(2, 3)], "holidays": days}

    def stop():
        begin = draw.randint(-60, 300)
        ends = {"from": moment(begin), "to": moment(begin + draw.randint(0, 200))}
        return {"factory": draw.choice(factories), **maybe("downtime", machine=draw.choice(machines)), **ends}

    def job(number):
        visited = draw.randrange(len(machines))
        skipped = [k != visited and "skips" in used and draw.random() < 0.4 for k in range(len(machines))]
        return {
            "name": f"J{number}",
            "product": products[number] if number < len(products) else draw.choice(products),
            "times": [None if skip else time() for skip in skipped],
            **maybe("quantities", quantity=draw.randint(1, 3)),
            **maybe("setups", setup_times=[time(20) for _ in machines]),
            **maybe("releases", release=moment(draw.randint(-30, 300))),
            **maybe("changeovers", family=draw.choice(families)),
            **maybe("eligibility", factories=draw.sample(factories, draw.randint(1, len(factories)))),
        }

    def changeover():
        return draw.choice([time(60), [[time(90) for _ in families] for _ in families]])

    return {
        "format": "dapfsp-instance",
        "version": 2,
        "time_unit": "min",
        **({"start": f"{start:%Y-%m-%dT%H:%M}"} if dated else {}),
        "interleave": "interleave" in used,
        "machines": machines,
        "calendars": {name: calendar() for name in "xy" if "shifts" in used},
        "assembly": maybe("stations", stations=draw.randint(2, 3))
        | maybe("shifts", calendar=draw.choice("xy")),
        "families": families if "changeovers" in used else [],
        "changeovers": {name: changeover() for name in machines if "changeovers" in used},
        "downtime": [stop() for _ in range(draw.randint(1, 3)) if "downtime" in used],
        "factories": [
            {"name": name}
            | maybe("factors", time_factors=[draw.choice([0.5, 1, 1.25, 1.333]) for _ in machines])
            | maybe("transport", transport=time(60))
            | maybe("shifts", calendar=draw.choice("xy"))
            for name in factories
        ],
        "products": [
            {"name": name, "assembly_time": time(200)}
            | maybe("due", due=moment(draw.randint(-30, 600)))
            | maybe("weights", weight=draw.randint(0, 5))
            | maybe("quantities", quantity=draw.randint(1, 3))
            for name in products
        ],
        "jobs": [job(number) for number in range(jobs)],
    }
