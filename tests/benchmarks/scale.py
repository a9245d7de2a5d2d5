"""Every search on 5,000 jobs, 20 machines and 500 products: first schedules, limits, Stop and memory.

python -m tests.benchmarks.scale
python -m tests.benchmarks.scale --plant    (4,000 jobs, 8 machines, 6 factories, 800 products, every feature)
"""

import argparse
import resource
import threading
import time

from core import Control, Objective, Settings, solve
from core.kernels.support import kernels_for
from core.model.generate import random_instance, random_plant
from core.solvers.catalog import ALGORITHMS, DEFAULT_ALGORITHM
from core.solvers.warmup import warm_up

LIMIT = 5.0


def limited(instance, algorithm, objective):
    snapshots, start = [], time.perf_counter()
    result = solve(
        instance,
        Settings(algorithm=algorithm, objective=objective, time_limit=LIMIT),
        on_progress=lambda _: snapshots.append(time.perf_counter() - start),
    )
    overrun = time.perf_counter() - start - LIMIT
    history = result.run.history
    improved = f"{history[1][0]:.2f} s" if len(history) > 1 else "never"
    return (
        f"first schedule {snapshots[0]:.2f} s, first improved {improved}, over the limit by {overrun:.3f} s, "
        f"gain {100 * (1 - result.value / history[0][1]):.2f}%"
    )


def stop_delay(instance, algorithm, objective, after):
    control = Control()
    threading.Timer(after, control.stop).start()
    start = time.perf_counter()
    solve(instance, Settings(algorithm=algorithm, objective=objective, time_limit=1e6), control=control)
    return time.perf_counter() - start - after


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--plant", action="store_true")
    if parser.parse_args().plant:
        instance = random_plant(4000, 8, 6, 800, 1)
        runs = [*((DEFAULT_ALGORITHM, objective) for objective in Objective), ("iig", Objective.TARDINESS)]
    else:
        instance = random_instance(5000, 20, 4, 500, 1)
        runs = [(DEFAULT_ALGORITHM, Objective.FLOWTIME), ("iig", Objective.FLOWTIME)]
    for algorithm, objective in runs:
        warm_up(algorithm, Control(), kernels_for(instance, objective))
        print(ALGORITHMS[algorithm].label, objective, limited(instance, algorithm, objective))
        slowest = max(stop_delay(instance, algorithm, objective, after) for after in (0.1, 0.4, 1.0))
        print(f"  slowest Stop {slowest:.3f} s")
    print(f"peak memory {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024} MB")


if __name__ == "__main__":
    main()
