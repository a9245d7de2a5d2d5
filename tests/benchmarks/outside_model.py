"""Solves a shop with PyJobShop, in that library's own environment. outside.py describes the shop on stdin."""

import json
import sys
from itertools import pairwise, permutations

from pyjobshop import Model

WEIGHTS = {
    "flowtime": "weight_total_flow_time",
    "makespan": "weight_makespan",
    "tardiness": "weight_total_tardiness",
}


def build(shop):
    model = Model()
    lines = [[model.add_machine() for _ in range(shop["machines"])] for _ in shop["transport"]]
    stations = model.add_renewable(shop["stations"])
    products, assemblies = [], []
    for product in shop["products"]:
        products.append(model.add_job(weight=product["weight"], due_date=product["due"]))
        assemblies.append(model.add_task(products[-1]))
        model.add_mode(assemblies[-1], [stations], product["assembly"], [1])
    tasks = {}
    for number, job in enumerate(shop["jobs"]):
        product, steps = products[job["product"]], []
        for machine in job["route"]:
            task = tasks[number, machine] = model.add_task(product, earliest_start=job["release"])
            modes = [model.add_mode(task, lines[f][machine], work[machine]) for f, work in job["work"]]
            steps.append((task, modes))
        if any(shop["transport"]):
            task = model.add_task(product)
            steps.append((task, [model.add_mode(task, [], shop["transport"][f]) for f, _ in job["work"]]))
        for (before, its_modes), (after, next_modes) in pairwise(steps):
            model.add_end_before_start(before, after)
            for mode, following in zip(its_modes, next_modes, strict=True) if len(its_modes) > 1 else ():
                model.add_mode_dependency(mode, [following])
        model.add_end_before_start(steps[-1][0], assemblies[job["product"]])
    for machine, times in enumerate(shop["changeovers"]):
        visitors = [job for job in range(len(times)) if (job, machine) in tasks]
        for first, second in permutations(visitors, 2):
            for line in lines if times[first][second] else ():
                model.add_setup_time(
                    line[machine], tasks[first, machine], tasks[second, machine], times[first][second]
                )
    model.set_objective(**{WEIGHTS[shop["objective"]]: 1})
    return model


if __name__ == "__main__":
    shop = json.load(sys.stdin)
    result = build(shop).solve(time_limit=shop["seconds"], num_workers=shop["threads"], display=False)
    print(json.dumps(round(result.objective) if result.status.value in ("Optimal", "Feasible") else None))
