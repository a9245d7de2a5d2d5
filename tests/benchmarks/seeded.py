"""Prints what each algorithm finds with one seed, and digests of some exports, to compare two releases.

It uses only the Python API and the command line, so it also runs on the tree of another release:

PYTHONPATH=TREE python tests/benchmarks/seeded.py > found.txt
"""

import hashlib
import json
import random
import subprocess
import sys
import tempfile
from pathlib import Path

import openpyxl

import core
from core import Instance, Result, Settings, save_instance, save_schedule, solve

OBJECTIVES = ("flowtime", "makespan")
# IIG+'s iterations are short, and its threads first exchange their bests after 2,000.
ITERATIONS = {"iig-plus": 2500, "iig": 20, "ig": 20, "gils": 20, "giga": 20, "hdiwo": 5, "hbbo": 5, "cma": 5}
EXACT = ("exact", "milp")


def shop(jobs, machines, factories, products, *, least=1, most=99, scale=1, assembly=1.0):
    """Only `random()` is promised to stay the same between releases of Python."""
    draw = random.Random(jobs * machines + factories).random

    def time(factor=1.0):
        return int((least + draw() * (most - least + 1)) * factor) / scale

    product_of = [job if job < products else int(draw() * products) for job in range(jobs)]
    times = [[time() for _ in range(machines)] for _ in range(jobs)]
    assemblies = [time(assembly * product_of.count(product)) for product in range(products)]
    return Instance(times, product_of, assemblies, factories)


# Each has its instance, how many products are frozen, and the number of threads.
CASES = {
    "plain": (shop(60, 5, 3, 12), 0, 1),
    "short-assembly": (shop(120, 4, 2, 40, assembly=0.2), 0, 1),
    "decimals": (shop(30, 4, 2, 8, most=99_999, scale=1000, assembly=0.5), 0, 1),
    "64-bit": (shop(40, 5, 3, 10, most=999_999_999, scale=1000, assembly=0.4), 0, 1),
    "one-machine": (shop(30, 1, 3, 8, assembly=0.2), 0, 1),
    "many-machines": (shop(24, 19, 2, 6, assembly=0.5), 0, 1),
    "one-factory": (shop(24, 4, 1, 7), 0, 1),
    "many-factories": (shop(60, 3, 11, 10, assembly=0.1), 0, 1),
    "one-product": (shop(16, 4, 2, 1), 0, 1),
    "zeros": (shop(30, 4, 2, 15, least=0, most=3, assembly=0.5), 0, 1),
    "frozen": (shop(40, 4, 3, 10, most=999, scale=10, assembly=0.3), 3, 1),
    "two-threads": (shop(50, 5, 3, 12, assembly=0.3), 0, 2),
}
SMALL = {
    "small": (shop(6, 3, 2, 3, assembly=0.3), 0),
    "small-decimals": (shop(5, 2, 2, 3, most=999, scale=10, assembly=0.3), 0),
    "small-idle-factories": (shop(4, 2, 5, 2, least=0, most=3), 0),
    "small-frozen": (shop(7, 2, 2, 4, assembly=0.3), 1),
}


def digest(content):
    return hashlib.sha256(repr(content).encode()).hexdigest()[:12]


def solved(instance, frozen, **settings):
    initial = solve(instance, Settings(iterations=0)).schedule if frozen else None
    return solve(instance, Settings(seed=3, **settings), initial=initial, freeze=frozen)


def print_schedules():
    for algorithm, iterations in ITERATIONS.items():
        for name, (instance, frozen, threads) in CASES.items():
            for objective in OBJECTIVES:
                limits = {"iterations": iterations, "threads": threads}
                result = solved(instance, frozen, algorithm=algorithm, objective=objective, **limits)
                solution = result.schedule.solution
                print(algorithm, name, objective, result.value, digest(solution), flush=True)


def print_optima():
    """Which of several optimal schedules is found depends on the clock, so only values are printed."""
    for name, (instance, frozen) in SMALL.items():
        for algorithm in EXACT[:1] if frozen else EXACT:
            for objective in OBJECTIVES:
                result = solved(instance, frozen, algorithm=algorithm, objective=objective, time_limit=600)
                proven = result.frozen_bound if frozen else result.lower_bound
                print(algorithm, name, objective, result.value, "proven", proven, flush=True)


def print_first_bounds():
    """Later bounds depend on the computer's speed."""
    for name, (instance, frozen, _) in CASES.items():
        for objective in OBJECTIVES:
            result = solved(instance, frozen, objective=objective, time_limit=0)
            print("start", name, objective, result.value, result.lower_bound, result.frozen_bound, flush=True)


def contents(path):
    if path.suffix == ".xlsx":
        return [(sheet.title, list(sheet.values)) for sheet in openpyxl.load_workbook(path)]
    return path.read_bytes()


def print_exports(folder):
    def convert(source, target, *options):
        program = Path(core.__file__).parents[1] / "main.py"
        command = [sys.executable, program, "convert", source, target, *options]
        subprocess.run(command, cwd=folder, check=True, capture_output=True)

    instance, frozen, _ = CASES["frozen"]
    found = solved(instance.replace(name="Pumps", time_unit="min"), frozen, iterations=50)
    # Without the run and the prover's bound, nothing in the files depends on the clock.
    save_schedule(Result(found.schedule, lower_bound=1, frozen=frozen), folder / "schedule.json")
    for suffix in (".csv", ".xlsx"):
        convert("schedule.json", f"schedule{suffix}")
    for suffix in (".json", ".csv", ".xlsx"):
        save_instance(found.schedule.instance, folder / f"instance{suffix}")
    save_instance(CASES["plain"][0], folder / "hatami.txt")
    save_instance(SMALL["small-decimals"][0], folder / "small.json")
    for objective in OBJECTIVES:
        convert("small.json", f"{objective}.lp", "--objective", objective)
    for path in sorted(folder.iterdir()):
        print("export", path.name, digest(contents(path)), flush=True)
    save_schedule(found, folder / "run.json")
    run = json.loads((folder / "run.json").read_text("utf-8"))["run"]
    print("export run", list(run), run["algorithm"], run["seed"], run["parameters"])


def main():
    with tempfile.TemporaryDirectory() as folder:
        print_exports(Path(folder))
    print_first_bounds()
    print_schedules()
    print_optima()


if __name__ == "__main__":
    main()
