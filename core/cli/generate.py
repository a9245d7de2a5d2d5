"""dapfsp generate"""

import argparse
import sys
from dataclasses import replace
from pathlib import Path

from core.cli.options import add_option
from core.cli.printing import instance_row, print_rows
from core.formats import instance_json
from core.formats.benchmarks import hatami
from core.formats.catalog import described, writable_instances
from core.formats.filesystem.safe_io import errors_of
from core.formats.loading import load_instance
from core.formats.saving import save_instance
from core.lab.suites import SUITES
from core.model.errors import InputError
from core.model.generate import random_instance, random_plant
from core.solvers.settings import SEED

SUMMARY = "Make a random instance as the literature does, a plant, or a named suite."
_SIZES = {"jobs": "N", "machines": "M", "factories": "F", "products": "S"}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    for name, metavar in _SIZES.items():
        parser.add_argument(f"--{name}", type=int, metavar=metavar, help=f"How many {name}.")
    explanation = f"The same sizes and seed give the same instance. Default: {SEED.default}."
    add_option(parser, replace(SEED, help=explanation), "N", optional=True)
    parser.add_argument(
        "--plant",
        action="store_true",
        default=None,
        help="Make a plant, with due dates, quantities, changeovers, shifts and every other feature.",
    )
    parser.add_argument(
        "--suite",
        choices=SUITES,
        help="Instead of one instance: the 180 of the paper's design, the 81 of Sang, Pan et al., Taillard's "
        "120, the 720 of Naderi and Ruiz, or a sample of those two with up to 100 jobs (flowshop) or 100 to "
        "500 (large).",
    )
    parser.add_argument(
        "-o",
        "--output",
        metavar="OUT",
        help=f"Where to save it: {described(writable_instances())}. Without this, "
        "Hatami text is printed, or a plant's JSON. For a suite, a folder.",
    )


def run(arguments: argparse.Namespace) -> int:
    if arguments.suite:
        _save_suite(arguments)
        return 0
    if missing := [f"--{name}" for name in _SIZES if getattr(arguments, name) is None]:
        raise InputError(f"give {', '.join(missing)}, or choose a --suite")
    seed = int(SEED.default) if arguments.seed is None else arguments.seed
    make, writer = (random_plant, instance_json.write) if arguments.plant else (random_instance, hatami.write)
    instance = make(arguments.jobs, arguments.machines, arguments.factories, arguments.products, seed)
    if arguments.output is None:
        sys.stdout.writelines(writer(instance))
    else:
        save_instance(instance, arguments.output)
        print_rows([instance_row(instance), ("Saved", arguments.output)])
    return 0


def _save_suite(arguments: argparse.Namespace) -> None:
    if given := [f"--{name}" for name in (*_SIZES, "seed", "plant") if getattr(arguments, name) is not None]:
        raise InputError(f"a suite is fixed, so it takes no {', '.join(given)}")
    if arguments.output is None:
        raise InputError("a suite needs a folder: add -o DIR")
    folder = Path(arguments.output)
    files = {folder / f"{instance.name}.txt": instance for instance in SUITES[arguments.suite]()}
    with errors_of(folder, "written"):
        folder.mkdir(parents=True, exist_ok=True)
    # The field's test bed has other numbers under the same names as sang81.
    for path, instance in files.items():
        if path.exists() and not load_instance(path).same_problem(instance):
            raise InputError("it holds another instance of this name; choose another folder", str(path))
    for path, instance in files.items():
        save_instance(instance, path)
    print_rows([("Suite", f"{arguments.suite} ({len(files)} instances)"), ("Saved", folder)])
