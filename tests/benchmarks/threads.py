"""Two threads against one, on an otherwise idle machine: evaluations a second, and the deviation.

python -m tests.benchmarks.threads balanced --budget 0.1

Two one-thread runs in two processes show what the machine itself allows.
"""

import argparse
import multiprocessing
from argparse import Namespace
from pathlib import Path
from statistics import geometric_mean, mean

from tests.benchmarks.quality import references, run_one


def speed(run):
    return run["evaluations"] / run["seconds"]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--reference", type=Path)
    parser.add_argument("--budget", type=float, default=0.1, help="share of 20·m·n ms")
    parser.add_argument("--seconds", type=float, help="a fixed time limit instead")
    parser.add_argument("--only", default="*", help="a pattern for the file names")
    options = vars(parser.parse_args())
    one, two = (Namespace(**options, algorithm="iig-plus", seed=1, threads=count) for count in (1, 2))
    found = []
    with multiprocessing.get_context("spawn").Pool(2) as pool:
        for row in references(one):
            alone, both = run_one(row, one), run_one(row, two)
            apart = pool.starmap(run_one, [(row, one)] * 2, chunksize=1)
            # A run that is proven optimal ends early, and says nothing of speed.
            if alone["gap"] and both["gap"]:
                ratios = speed(both) / speed(alone), sum(map(speed, apart)) / speed(alone)
                found.append((*ratios, alone["deviation"], both["deviation"]))
                print(row["file"], *(f"{figure:.3f}" for figure in found[-1]), sep="\t", flush=True)
    threads, processes, before, after = zip(*found, strict=True)
    print(
        f"{len(found)} instances: two threads {geometric_mean(threads):.2f}x, "
        f"two processes {geometric_mean(processes):.2f}x, "
        f"deviation {mean(before):+.3f}% and {mean(after):+.3f}%"
    )


if __name__ == "__main__":
    main()
