"""Every schedule of a tiny plant, also behind a past and frozen work."""

import itertools
import json
import random

import numpy as np

from core.formats import instance_json
from core.model.carry_over import carry_over
from core.model.schedule import Schedule, Solution
from tests.stepping import Stepper, tiny_plant


def plant_of(data):
    return instance_json.read(json.dumps(data), "")


def every_schedule(instance, past=None):
    """Those that keep the past."""
    homes = [np.flatnonzero(row).tolist() for row in instance.rules.allowed]
    for job, _, factory, _ in past.operations.tolist() if past else ():
        homes[job] = [factory]
    schedules = []
    for chosen in itertools.product(*homes):
        groups = [[j for j, home in enumerate(chosen) if home == f] for f in range(instance.factories)]
        for lines in itertools.product(*map(itertools.permutations, groups)):
            for order in itertools.permutations(range(instance.products)):
                ranks = [[order.index(instance.product_of[job]) for job in line] for line in lines]
                if instance.interleave or all(each == sorted(each) for each in ranks):
                    schedules.append(Schedule(instance, Solution(order, lines), past=past))
    return [each for each in schedules if each.keeps_past]


def steered(seed, features=None, jobs=4):
    """A random schedule and how many of its products are frozen. Most have a past, some with a breakdown."""
    draw, data = random.Random(seed), tiny_plant(seed, jobs, features)
    schedule = Schedule(plant_of(data), Solution(*Stepper(data).random_solution(seed)))
    if draw.random() < 0.75:
        starts = [*schedule.start.flat, *schedule.assembly_start]
        moment = int(draw.choice(starts[: len(starts) // draw.randint(1, 2)])) // schedule.instance.scale
        now = draw.choice([moment, moment // 2, moment // 4]) + draw.choice([0, 0.5, 1])
        if "downtime" in (features or ()) or data["downtime"]:
            data["downtime"].append({"factory": "F0", "from": max(0, int(now) - 9), "to": int(now) + 45})
        if draw.random() < 0.3:
            data["jobs"][0]["times"] = [time and 2 * time for time in data["jobs"][0]["times"]]
        schedule = carry_over(schedule, plant_of(data), now=now).schedule
    return schedule, draw.choice([0, draw.randint(0, schedule.instance.products)])
