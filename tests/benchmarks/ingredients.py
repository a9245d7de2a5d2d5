"""What each ingredient of IIG+ contributes: the deviation with one at a time taken out.

python -m tests.benchmarks.ingredients FOLDER_OF_SETS [--plants | --long-anneals]
"""

import argparse
import importlib
import itertools
import multiprocessing
import os
import tempfile
from argparse import Namespace
from pathlib import Path
from statistics import mean
from unittest import mock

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
SINGLE_JOB_SHOPS = [(50, 10, 5), (60, 5, 3), (100, 10, 6)]
PLANT_SAMPLES = [("plants", "*", 0.1), ("changeovers", "*", 0.2), ("orders", "*_50_*", 0.05)]


def deviations_on(benchmarks, samples):
    from tests.benchmarks.quality import references, run_one

    for folder, only, budget in samples:
        options = Namespace(
            folder=benchmarks / folder,
            only=only,
            budget=budget,
            algorithm="iig-plus",
            seconds=None,
            seed=1,
            threads=1,
        )
        yield f"{folder} {mean(run_one(row, options)['deviation'] for row in references(options)):+.3f}%"


def single_job_values():
    """The mean flowtime of 12 shops whose products are one job each, with a short assembly."""
    import numpy as np

    from core import Instance, Settings, solve

    values = []
    for (jobs, machines, factories), seed in itertools.product(SINGLE_JOB_SHOPS, range(1, 5)):
        times = np.random.default_rng(seed).integers(1, 100, (jobs, machines))
        values.append(
            solve(Instance(times, range(jobs), [5] * jobs, factories), Settings(iterations=25_000)).value
        )
    yield f"single jobs {mean(values):,.0f}"


def measure_plants(benchmarks):
    """The plant search passes its constants to the kernels, so one process serves."""
    from core.solvers import plant_search

    mix, screening = plant_search._mix, plant_search._SCREENING
    without = {
        "nothing": {"_mix": mix},
        "prices": {"_SCREENING": screening._replace(tolerance=1e18, interval=2**60)},
        "guidance by changeovers": {"_mix": lambda *given: mix(*given)._replace(guided=0.0)},
        "product moves": {"_mix": lambda *given: mix(*given)._replace(product=0.0)},
        "smoothing": {"_TIE_WEIGHT": 0.0, "_JOB_WEIGHT": 0.0, "_LAST_END_JOB_WEIGHT": 0.0},
    }
    for ingredient, constants in without.items():
        with mock.patch.multiple(plant_search, **constants):
            print(f"without {ingredient}", *deviations_on(benchmarks, PLANT_SAMPLES), sep="\t", flush=True)


def measure(benchmarks, ingredient, single_jobs):
    """Kernels fix the constants when they compile, so this needs a process and a cache of its own."""
    from core.kernels.support import Kernels
    from core.solvers.warmup import load_kernels

    name, constants = WITHOUT[ingredient]
    module = importlib.import_module(name)
    for constant, value in constants.items():
        assert hasattr(module, constant), constant
        setattr(module, constant, value)
    load_kernels("iig-plus", Kernels.NARROW)
    figures = single_job_values() if single_jobs else deviations_on(benchmarks, SAMPLES)
    print(f"without {ingredient}", *figures, sep="\t", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("benchmarks", type=Path)
    parser.add_argument("--plants", action="store_true", help="those of the plant search")
    parser.add_argument("--long-anneals", action="store_true", help="on generated shops that have them")
    options = parser.parse_args()
    benchmarks = options.benchmarks
    if options.plants:
        measure_plants(benchmarks)
        return
    usual = [each for each in WITHOUT if each != "long anneals"]
    for ingredient in ("nothing", "long anneals") if options.long_anneals else usual:
        with tempfile.TemporaryDirectory() as cache:
            os.environ[CACHE_VARIABLE] = cache
            process = multiprocessing.get_context("spawn").Process(
                target=measure, args=(benchmarks, ingredient, options.long_anneals)
            )
            process.start()
            process.join()


if __name__ == "__main__":
    main()
