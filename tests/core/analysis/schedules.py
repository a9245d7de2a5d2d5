import json

import numpy as np
from hypothesis import strategies as st

from core.formats import instance_json
from core.model.carry_over import carry_over
from core.model.instance import Instance
from core.model.schedule import Schedule, Solution
from tests.drawn import seeds, shops
from tests.stepping import Stepper, tiny_plant


@st.composite
def schedules(draw, **sizes):
    instance, random = draw(shops(**sizes)), np.random.default_rng(draw(seeds))
    order = random.permutation(instance.products).tolist()
    lines = [[] for _ in range(instance.factories)]
    for job in sorted(random.permutation(instance.jobs), key=lambda j: order.index(instance.product_of[j])):
        lines[random.integers(instance.factories)].append(job)
    return Schedule(instance, Solution(order, lines))


def plant_schedule(seed, jobs=7):
    """A random plan for a tiny plant. Every other one has a past, and some have met a breakdown since."""
    data = tiny_plant(seed, jobs)
    instance = instance_json.read(json.dumps(data), "")
    schedule = Schedule(instance, Solution(*Stepper(data).random_solution(seed)))
    if seed % 2 == 0:
        return schedule
    now = round(float(schedule.makespan) * (seed % 7) / 12, 1)
    if seed % 3 == 0:
        instance = instance.replace(downtime=[{"factory": "F0", "from": max(0, now - 20), "to": now + 90}])
    return carry_over(schedule, instance, now=now).schedule


def week_plan(**changes):
    """Monday, 06:00 to 14:00. The gate ends on Tuesday, after every kind of delay."""
    shifts = [{"days": ["mon", "tue", "wed", "thu", "fri"], "from": "06:00", "to": "14:00"}]
    fields = {
        "name": "Yard",
        "time_unit": "min",
        "start": "2027-01-04T06:00",
        "job_names": ["Post", "Bar", "Hinge"],
        "product_names": ["Fence", "Gate <b>"],
        "machine_names": ["Saw", "Drill"],
        "factory_names": ["North", "South"],
        "interleave": True,
        "calendars": {"day": {"shifts": shifts}},
        "factory_calendars": ["day", "day"],
        "assembly_calendar": "day",
        "stations": 2,
        "families": ["oak", "steel"],
        "job_families": ["oak", "steel", None],
        "changeovers": [30, None],
        "releases": [60, None, None],
        "transport": [45, 0],
        "job_factories": [["North"], None, None],
        "downtime": [{"factory": "North", "machine": "Saw", "from": 240, "to": 300}],
        "due": ["2027-01-04", "2027-01-04T13:00"],
        "product_labels": [{"Customer": "Ames"}, {"Customer": "Birch"}],
    }
    instance = Instance([[120, None], [180, 90], [None, 100]], [0, 1, 1], [60, 50], 2, **fields | changes)
    return Schedule(instance, Solution([0, 1], [[0, 1], [2]]))
