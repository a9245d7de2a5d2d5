"""Deviation from a benchmark set's references: one run an instance, one seed, checked independently.

python -m tests.benchmarks.quality ../shared/benchmarks/sang81 --algorithm iig --budget 0.1
"""

import argparse
import csv
import math
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import mean

from core.formats.loading import load_instance
from core.formats.saving import save_schedule
from core.solvers.catalog import DEFAULT_ALGORITHM
from core.solvers.driver import solve
from core.solvers.settings import Settings, standard_budget


def verify(path, result):
    checker = (
        path.parents[2] / "tools" / ("check_plant.py" if path.suffix == ".json" else "check_schedule.py")
    )
    with tempfile.TemporaryDirectory() as folder:
        save_schedule(result, Path(folder, "schedule.json"))
        subprocess.run(
            [sys.executable, checker, path, Path(folder, "schedule.json")],
            check=True,
            stdout=subprocess.DEVNULL,
        )


def references(options):
    with (options.folder / "reference.csv").open() as file:
        return [row for row in csv.DictReader(file) if Path(row["file"]).match(options.only)]


def run_one(row, options):
    path = options.folder / row["file"]
    instance = load_instance(path)
    settings = Settings(
        algorithm=options.algorithm,
        objective=row["objective"],
        time_limit=options.seconds or options.budget * standard_budget(instance),
        seed=options.seed,
        threads=options.threads,
    )
    result = solve(instance, settings)
    verify(path, result)
    value, reference, bound = float(result.value), float(row["reference"]), result.lower_bound
    gap = result.gap_percent
    return {
        "file": row["file"],
        "objective": row["objective"],
        "value": result.value,
        "deviation": 100 * (value - reference) / reference if reference else math.inf if value else 0.0,
        "bound": bound,
        "gap": 100 * (value / float(bound) - 1) if bound else math.nan if gap is None else 0.0,
        "seconds_to_best": result.run.history[-1][0],
        "seconds": result.run.seconds,
        "evaluations": result.run.evaluations,
    }


def summary(runs):
    deviations = [run["deviation"] for run in runs]
    seconds = sum(run["seconds"] for run in runs)
    return (
        f"{len(runs)} runs: deviation {mean(deviations):+.3f}%, worst {max(deviations):+.3f}%, "
        f"at or under {sum(d <= 0 for d in deviations)}, under {sum(d < 0 for d in deviations)}, "
        f"certified gap {mean(run['gap'] for run in runs):.3f}%, "
        f"optimal {sum(run['gap'] == 0 for run in runs)}, "
        f"slowest to best {max(run['seconds_to_best'] for run in runs):.2f} s, "
        f"{sum(run['evaluations'] for run in runs) / (seconds or 1):,.0f} evaluations/s"
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--algorithm", default=DEFAULT_ALGORITHM)
    parser.add_argument("--budget", type=float, default=1.0, help="share of 20·m·n ms")
    parser.add_argument("--seconds", type=float, help="a fixed time limit instead")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--only", default="*", help="a pattern for the file names")
    options = parser.parse_args()
    runs = []
    for row in references(options):
        runs.append(run_one(row, options))
        print(*(f"{v:.3f}" if isinstance(v, float) else v for v in runs[-1].values()), sep="\t", flush=True)
    objectives = sorted({run["objective"] for run in runs})
    for objective in objectives:
        print(objective, summary([run for run in runs if run["objective"] == objective]))
    if len(objectives) > 1:
        print("all", summary(runs))


if __name__ == "__main__":
    main()
