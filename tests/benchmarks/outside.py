"""IIG+ beside PyJobShop, one after the other on each instance, with the same time and threads.

python -m venv outside && outside/bin/pip install pyjobshop
python -m tests.benchmarks.outside balanced --python outside/bin/python --seconds 5 --threads 2

docs/performance.md says which rules the other model has and lacks. Building it is not timed.
"""

import argparse
import json
import subprocess
import sys
from argparse import Namespace
from pathlib import Path
from statistics import mean

import numpy as np

from core.formats.loading import load_instance
from core.model.instance import Instance
from core.model.rules import NEVER
from core.model.times import FINEST_SCALE, from_ticks
from tests.benchmarks.quality import references, run_one


def changeovers_of(instance):
    """For each machine, a matrix by job."""
    if not any(instance.changeovers):
        return []
    if not all(instance.job_families) or not instance.ticks[~instance.skips].all():
        sys.exit(f"{instance.name}: the other model needs a family and a time above 0 for each operation")
    family = np.array([instance.family_numbers[name] for name in instance.job_families])
    step = FINEST_SCALE // instance.scale
    return [
        (each.between(family[:, None], family) // step).tolist() if each else []
        for each in instance.changeovers
    ]


def described(instance):
    """The shop in whole ticks, so that the other environment needs nothing of ours."""
    for field in (Instance.factory_calendars, Instance.assembly_calendar, Instance.downtime):
        if instance.uses(field):
            sys.exit(f"{instance.name}: the other model has no {field.label}")
    rules = instance.rules
    # PyJobShop wants a due date for every product or for none.
    due = (
        np.where(rules.due < NEVER, rules.due, 2**40)
        if instance.uses(Instance.due)
        else [None] * instance.products
    )
    products = zip(
        instance.assembly_ticks.tolist(), instance.weights.tolist(), np.array(due).tolist(), strict=True
    )
    return {
        "machines": instance.machines,
        "stations": instance.stations,
        "transport": rules.transport.tolist(),
        "changeovers": changeovers_of(instance),
        "products": [dict(zip(("assembly", "weight", "due"), each, strict=True)) for each in products],
        "jobs": [
            {
                "product": int(instance.product_of[job]),
                "release": max(0, int(rules.releases[job])),
                "route": np.flatnonzero(~instance.skips[job]).tolist(),
                "work": [
                    (factory, rules.work(np.array([job]), factory)[0].tolist())
                    for factory in np.flatnonzero(rules.allowed[job]).tolist()
                ],
            }
            for job in range(instance.jobs)
        ],
    }


def their_value(row, options):
    """None if it found no schedule."""
    instance = load_instance(options.folder / row["file"])
    limits = {"objective": row["objective"], "seconds": options.seconds, "threads": options.threads}
    answer = subprocess.run(
        [options.python, Path(__file__).with_name("outside_model.py")],
        input=json.dumps(described(instance) | limits),
        stdout=subprocess.PIPE,
        text=True,
        check=True,
    )
    ticks = json.loads(answer.stdout)
    return None if ticks is None else from_ticks(ticks, instance.scale)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--python", required=True, help="of an environment that has PyJobShop")
    parser.add_argument("--reference", type=Path)
    parser.add_argument("--seconds", type=float, default=5.0)
    parser.add_argument("--threads", type=int, default=2)
    parser.add_argument("--only", default="*", help="a pattern for the file names")
    options = Namespace(**vars(parser.parse_args()), algorithm="iig-plus", seed=1)
    pairs = []
    for row in references(options):
        pairs.append((run_one(row, options)["value"], their_value(row, options)))
        print(row["file"], row["objective"], row["reference"], *pairs[-1], sep="\t", flush=True)
    both = [(float(ours), float(theirs)) for ours, theirs in pairs if theirs is not None]
    above = [100 * (theirs / ours - 1) for ours, theirs in both if ours]
    print(
        f"{len(pairs)} runs: PyJobShop found no schedule in {len(pairs) - len(both)}, was worse in "
        f"{sum(a < b for a, b in both)}, level in {sum(a == b for a, b in both)}, better in "
        f"{sum(a > b for a, b in both)}; on average {mean(above or [float('nan')]):+.1f}%"
    )


if __name__ == "__main__":
    main()
