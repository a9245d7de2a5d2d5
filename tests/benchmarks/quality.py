"""Deviation from a benchmark set's references: one run an instance, one seed, checked independently.

python -m tests.benchmarks.quality sang81 --reference best.csv --algorithm iig --budget 0.1

docs/benchmark-sets.md says how to get the instances and their references.
"""

import argparse
import csv
import math
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import mean

from core.formats.loading import check_schedule, load_instance
from core.formats.saving import save_schedule
from core.model.objectives import DEFAULT_OBJECTIVE, Objective
from core.solvers.catalog import DEFAULT_ALGORITHM
from core.solvers.driver import solve
from core.solvers.settings import Settings, standard_budget


def checker_of(path):
    """A checker from outside the project, in a folder `tools` two above the set's, or None."""
    name = "check_plant.py" if path.suffix == ".json" else "check_schedule.py"
    checker = path.resolve().parent.parent.parent / "tools" / name
    return checker if checker.is_file() else None


def verify(path, result):
    """Without an outside checker, by that of `dapfsp check`, which shares no code with the solvers."""
    with tempfile.TemporaryDirectory() as folder:
        saved = Path(folder, "schedule.json")
        save_schedule(result, saved)
        if checker := checker_of(path):
            subprocess.run([sys.executable, checker, path, saved], check=True, stdout=subprocess.DEVNULL)
        elif not check_schedule(saved).result.schedule.instance.same_problem(load_instance(path)):
            raise RuntimeError(f"the schedule is not one of {path}")


def references(options):
    """The rows whose files are in the folder and match the pattern. Bad input ends the script."""
    path = getattr(options, "reference", None) or options.folder / "reference.csv"
    if not path.is_file():
        sys.exit(f"{path}: no such file. docs/benchmark-sets.md says how to write one for --reference.")
    with path.open(encoding="utf-8-sig", errors="replace", newline="") as file:
        reader = csv.DictReader(file, restval="", skipinitialspace=True)
        if not {"file", "reference"} <= set(reader.fieldnames or ()):
            sys.exit(f'{path}: its first row must name the columns "file" and "reference", between commas')
        rows = [checked(row, f"{path}, line {reader.line_num}") for row in reader]
    wanted = [row for row in rows if Path(row["file"]).match(options.only)]
    if absent := [row["file"] for row in wanted if not (options.folder / row["file"]).is_file()]:
        print(f"left out: {len(absent)} not in {options.folder}, such as {absent[0]}", file=sys.stderr)
    found = [row for row in wanted if row["file"] not in absent]
    return found or sys.exit(f"{path}: it names no file of {options.folder} that matches {options.only}")


def checked(row, place):
    objective = row.get("objective") or DEFAULT_OBJECTIVE.value
    if None in row:
        sys.exit(f"{place}: it has more cells than there are columns")
    if objective not in tuple(Objective):
        sys.exit(f'{place}: the objective must be one of {", ".join(Objective)}, not "{objective}"')
    if not re.fullmatch(r"[0-9]+(\.[0-9]+)?", row["reference"].strip()):
        sys.exit(f'{place}: a reference must be a number, 0 or above, not "{row["reference"]}"')
    return row | {"objective": objective}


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
    parser.add_argument("--reference", type=Path, help="a CSV file, in place of the folder's reference.csv")
    parser.add_argument("--algorithm", default=DEFAULT_ALGORITHM)
    parser.add_argument("--budget", type=float, default=1.0, help="share of 20·m·n ms")
    parser.add_argument("--seconds", type=float, help="a fixed time limit instead")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--threads", type=int, default=1)
    parser.add_argument("--only", default="*", help="a pattern for the file names")
    options = parser.parse_args()
    runs, rows = [], references(options)
    checkers = {str(checker_of(options.folder / row["file"]) or "dapfsp check") for row in rows}
    print("verified by", ", ".join(sorted(checkers)), file=sys.stderr)
    for row in rows:
        runs.append(run_one(row, options))
        print(*(f"{v:.3f}" if isinstance(v, float) else v for v in runs[-1].values()), sep="\t", flush=True)
    objectives = sorted({run["objective"] for run in runs})
    for objective in objectives:
        print(objective, summary([run for run in runs if run["objective"] == objective]))
    if len(objectives) > 1:
        print("all", summary(runs))


if __name__ == "__main__":
    main()
