"""What each ingredient of IIG+ contributes: the deviation with one at a time taken out.

python -m tests.benchmarks.ingredients ../shared/benchmarks
"""

import argparse
import importlib
import multiprocessing
import os
import tempfile
from argparse import Namespace
from pathlib import Path
from statistics import mean

from core.kernels.cache import CACHE_VARIABLE

PLUS, MOVES = "core.solvers.iig_plus", "core.kernels.neighbourhood"
WITHOUT = {
    "nothing": (PLUS, {}),
    "the critical prefix": (PLUS, {"_MARGIN": 1e18}),
    "job and factory moves": (MOVES, {"_JOB_SWAPS": 0, "_JOB_MOVES": 0, "_TAIL_SWAPS": 0}),
    "accepting worse": (
        PLUS,
        dict.fromkeys(
            ["_GREEDY_TEMPERATURE", "_SHORT_TEMPERATURE", "_LONG_TEMPERATURE", "_LAST_TEMPERATURE"], 1e-9
        ),
    ),
    "greedy steps": (PLUS, {"_GREEDY_STEPS": 0}),
    "long anneals": (PLUS, {"_LONG_SHARE": 0.0}),
    "restarts and distinct first products": (PLUS, {"_PATIENCE": 2**60, "_DISTINCT_PRODUCTS": 2**30}),
}
# The set, a pattern for its files, and the share of the budget.
SAMPLES = [("sang81", "I_100_*", 0.05), ("balanced", "*", 0.1)]


def measure(benchmarks, ingredient):
    """Kernels fix the constants when they compile, so this needs a process and a cache of its own."""
    from core.kernels.support import Kernels
    from core.solvers.warmup import load_kernels
    from tests.benchmarks.quality import references, run_one

    name, constants = WITHOUT[ingredient]
    module = importlib.import_module(name)
    for constant, value in constants.items():
        assert hasattr(module, constant), constant
        setattr(module, constant, value)
    load_kernels("iig-plus", Kernels.NARROW)
    deviations = []
    for folder, only, budget in SAMPLES:
        options = Namespace(
            folder=benchmarks / folder,
            only=only,
            budget=budget,
            algorithm="iig-plus",
            seconds=None,
            seed=1,
            threads=1,
        )
        deviation = mean(run_one(row, options)["deviation"] for row in references(options))
        deviations.append(f"{folder} {deviation:+.3f}%")
    print(f"without {ingredient}", *deviations, sep="\t", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("benchmarks", type=Path)
    benchmarks = parser.parse_args().benchmarks
    for ingredient in WITHOUT:
        with tempfile.TemporaryDirectory() as cache:
            os.environ[CACHE_VARIABLE] = cache
            process = multiprocessing.get_context("spawn").Process(
                target=measure, args=(benchmarks, ingredient)
            )
            process.start()
            process.join()


if __name__ == "__main__":
    main()
