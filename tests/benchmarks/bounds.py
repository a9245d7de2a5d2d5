"""How far the proven bounds lie under a benchmark set's references.

python -m tests.benchmarks.bounds sang81 --budget 0.01
"""

import argparse
import time
from pathlib import Path
from statistics import mean

from core.bounds.prover import Prover, load_kernels
from core.bounds.quick import quick_bound
from core.formats.loading import load_instance
from core.solvers.settings import standard_budget
from tests.benchmarks.quality import references


def run_one(row, options):
    instance = load_instance(options.folder / row["file"])
    reference = int(row["reference"]) * instance.scale
    allowed = options.seconds or options.budget * standard_budget(instance)
    prover, calls = Prover(instance, row["objective"]), []
    while not prover.done and sum(calls) < allowed:
        start = time.thread_time()
        # The reference stands in for the value of a search's best schedule.
        prover.improve(reference, 0.005)
        calls.append(time.thread_time() - start)
    quick = quick_bound(instance, row["objective"])
    bound = max(quick, prover.bound)
    return {
        "file": row["file"],
        "objective": row["objective"],
        "bound": bound,
        "quick": 100 * (reference - quick) / quick,
        "gap": 100 * (reference - bound) / bound,
        "seconds": sum(calls),
        "longest_call": max(calls),
    }


def summary(runs):
    gaps = [run["gap"] for run in runs]
    return (
        f"{len(runs)} runs: quick gap {mean(run['quick'] for run in runs):.3f}%, gap {mean(gaps):.3f}%, "
        f"from {min(gaps):.3f}% to {max(gaps):.3f}%, closed {gaps.count(0)}, "
        f"{sum(run['seconds'] for run in runs):.1f} s, "
        f"longest call {1000 * max(run['longest_call'] for run in runs):.0f} ms"
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--budget", type=float, default=0.1, help="share of 20·m·n ms, in CPU time")
    parser.add_argument("--seconds", type=float, help="a fixed time limit instead")
    parser.add_argument("--only", default="*", help="a pattern for the file names")
    options = parser.parse_args()
    load_kernels()
    runs = []
    for row in references(options):
        runs.append(run_one(row, options))
        print(*(f"{v:.3f}" if isinstance(v, float) else v for v in runs[-1].values()), sep="\t", flush=True)
    for objective in sorted({run["objective"] for run in runs}):
        print(objective, summary([run for run in runs if run["objective"] == objective]))


if __name__ == "__main__":
    main()
