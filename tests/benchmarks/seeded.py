"""Prints what each compiled algorithm finds with one seed, to compare two releases of numba or numpy.

python -m tests.benchmarks.seeded
"""

import hashlib

from core.model.generate import random_instance
from core.model.instance import Instance
from core.solvers.catalog import ALGORITHMS
from core.solvers.driver import solve
from core.solvers.settings import Settings


def main():
    narrow = random_instance(60, 5, 3, 12, 1)
    wide = Instance(narrow.times * 10_000, narrow.product_of, narrow.assembly_times * 10_000, 3)
    for algorithm in (name for name in ALGORITHMS if name not in ("exact", "milp")):
        for bits, instance in ((32, narrow), (64, wide)):
            for objective in ("flowtime", "makespan"):
                settings = Settings(algorithm=algorithm, objective=objective, iterations=20, seed=3)
                schedule = solve(instance, settings).schedule
                lines = (schedule.solution.product_order, *schedule.solution.factories)
                digest = hashlib.sha256(repr([list(map(int, line)) for line in lines]).encode()).hexdigest()
                print(algorithm, bits, objective, schedule.value(objective), digest[:12], flush=True)


if __name__ == "__main__":
    main()
