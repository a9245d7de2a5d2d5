"""Measures what files cost: refusing those past the limits, and reading and writing each format.

    .venv/bin/python tests/benchmarks/files.py [refusals] [growth] [plants] [largest]

Each measurement has a process of its own. Time is the processor's, without starting Python. A refusal's
memory is the whole process's peak; elsewhere it is what the call adds. Linux only. Exits with 1 if a target
is missed.
"""

import argparse
import multiprocessing
import re
import sys
import tempfile
import time
import zipfile
from concurrent.futures import ProcessPoolExecutor
from datetime import date, timedelta
from functools import partial
from pathlib import Path

import numpy as np

from core.autosave.store import Store
from core.autosave.work import Work
from core.formats.catalog import suffixes, writable_instances
from core.formats.loading import load
from core.formats.saving import save_instance, save_schedule
from core.formats.tables.grid import column_letter
from core.formats.tables.xlsx.package import NS
from core.model.calendars import DAYS
from core.model.carry_over import carry_over
from core.model.errors import InputError
from core.model.generate import random_instance, random_plant
from core.model.instance import Instance
from core.model.limits import (
    MAX_CALENDARS,
    MAX_DOWNTIMES,
    MAX_HOLIDAYS,
    MAX_JOBS,
    MAX_LABELS,
    MAX_NAME_LENGTH,
    MAX_OPERATIONS,
    MAX_SHIFTS,
)
from core.model.result import Result
from core.model.schedule import Schedule
from core.solvers.rule_of_thumb import rule_of_thumb

REFUSAL_SECONDS, REFUSAL_MB = 2, 500
SIZES, MACHINES = (500, 5000), 20
PLANT_SIZES = 2000, 20_000
# Ten times the jobs may cost this much more. A quadratic step would give 100.
MOST_GROWTH = 15
MB = 10**6

INSTANCE = '{"format": "dapfsp-instance", "version": 1, "machines": ["M"], "factories": ["F"], '
ONE_JOB = '"products": [{"assembly_time": 1}], "jobs": [{"product": "P1", "times": [%s]}]}'
SCHEDULE = '{"format": "dapfsp-schedule", "version": 1, "instance": '
SMALL_SCHEDULE = SCHEDULE + INSTANCE + ONE_JOB % 1 + ', "operations": '
TAILLARD = "number of jobs, number of machines :\n%s 1 0 0\nprocessing times :\n"
OPERATION = '{"job": "J1", "factory": "F", "machine": "M", "start": 0.5, "end": 1.5},\n'


def many_jobs(count, times):
    job = '{"product": "P1", "times": [%s]}' % ", ".join(times)  # noqa: UP031
    return INSTANCE + '"products": [{"assembly_time": 1}], "jobs": [' + ",".join([job] * count) + "]}"


def plant_with(members):
    opening = INSTANCE.replace('"version": 1', '"version": 2')
    return f'{opening}"start": "2027-01-04", "time_unit": "s", {members}, {ONE_JOB % 1}'


def square(families):
    row = f"[{'1.5,' * (families - 1)}0]"
    names = ",".join(f'"{family}"' for family in range(families))
    return plant_with(f'"families": [{names}], "changeovers": {{"M": [{",".join([row] * families)}]}}')


PAST_THE_LIMITS = {
    "plant, 5.3 million changeovers": lambda: square(2300),
    "plant, 16 million changeovers": lambda: square(4000),
    "plant, 200,000 downtimes": lambda: plant_with(
        '"downtime": [' + '{"factory": "F", "from": 1, "to": 2},' * 200_000 + "{}]"
    ),
    "plant, 3 million holidays": lambda: plant_with(
        '"calendars": {"c": {"shifts": [], "holidays": [' + '"2027-01-01",' * (3 * MB) + '""]}}'
    ),
    "Hatami, 2 billion jobs": lambda: "2000000000 5\n2\n0 1\nNumAssemblySet\n",
    "Naderi-Ruiz, 2 billion jobs": lambda: "2000000000 5\n2\n" + "0 1 " * (12 * MB),
    "Taillard, 2 billion jobs": lambda: TAILLARD % "2000000000 5",
    "Taillard, endless caption": lambda: "number of jobs " + "ab " * (16 * MB),
    "text, number of 49 MB": lambda: "1 1\n1\n0 " + "9" * (49 * MB),
    "text, 49 MB of empty lines": lambda: "\n" * (49 * MB) + "2000000000 5",
    "text, 400 MB": lambda: "1 " * (200 * MB),
    "text, 100 MB with an emoji": lambda: "😀\r\n" + "1 " * (50 * MB),
    "JSON, a million deep": lambda: "[" * MB,
    "JSON, 49 million deep": lambda: "[" * (49 * MB),
    "JSON, objects 9 million deep": lambda: '{"a":' * (9 * MB),
    "JSON, 670,000 keys": lambda: "{" + ",".join(f'"{key:060}":1.5' for key in range(670_000)) + "}",
    "JSON, 3 million keys": lambda: "{" + ",".join(f'"{key}":1.5' for key in range(3 * MB)) + "}",
    "JSON, 12 million texts": lambda: "[" + '",",' * (12 * MB),
    "JSON, number of 49 MB": lambda: INSTANCE + ONE_JOB % ("9" * (49 * MB)),
    "JSON, decimal of 49 MB": lambda: INSTANCE + ONE_JOB % ("9" * (49 * MB) + ".5"),
    "JSON, 1e999999999": lambda: INSTANCE + ONE_JOB % "1e999999999",
    "JSON, 49 MB of long numbers": lambda: many_jobs(11_000, ["9" * 4299]),
    "JSON, 300,000 jobs": lambda: many_jobs(300_000, ["1.5"]),
    "schedule, a million deep": lambda: SMALL_SCHEDULE + "[" * MB,
    "schedule, 9 million numbers": lambda: SMALL_SCHEDULE + "[" + "1.5," * (9 * MB) + "1]}",
    "schedule, 30,000 jobs": lambda: (
        SCHEDULE + many_jobs(30_000, ["1.5"] * 40) + ', "operations": [' + OPERATION * 1_200_000 + "{}]}"
    ),
}


def apart(function, *arguments):
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process:
        return process.submit(function, *arguments).result()


def peak_mb():
    return int(re.search(r"VmHWM:\s*(\d+) kB", Path("/proc/self/status").read_text())[1]) * 1024 / MB


def timed(work):
    began = time.process_time()
    outcome = work()
    return time.process_time() - began, outcome


def refuse(path):
    def cause():
        try:
            load(path, pick=1)
        except InputError as error:
            return error.cause
        return None

    return *timed(cause), peak_mb()


def write_bomb(path):
    """A workbook whose sheet unpacks to 2 GB."""
    sound = path.with_name("sound.xlsx")
    save_instance(random_instance(2, 2, 1, 1, seed=1), sound)
    with zipfile.ZipFile(sound) as source, zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as target:
        for name in source.namelist():
            with target.open(name, "w", force_zip64=True) as part:
                part.write(source.read(name))
                part.writelines([b" " * MB] * 2000 * name.endswith("sheet1.xml"))


def write_merged(path, jobs, merged, job_names=True):
    """A table of 50 machines whose product is named on every fifth row, with these merged ranges."""
    sound = path.with_name("sound.xlsx")
    save_instance(random_instance(2, 2, 1, 1, seed=1), sound)
    header = ["Job" if job_names else None, "Product", "Assembly", *(f"M{k}" for k in range(50))]
    letters = list(map(column_letter, range(len(header))))

    def row(number, values):
        cells = (
            f'<c r="{letter}{number}" t="inlineStr"><is><t>{value}</t></is></c>'
            if isinstance(value, str)
            else f'<c r="{letter}{number}"><v>{value}</v></c>'
            for letter, value in zip(letters, values, strict=True)
            if value is not None
        )
        return f'<row r="{number}">{"".join(cells)}</row>'

    def job(k):
        product = [None, None] if k % 5 else [f"P{k}", 5]
        return row(k + 2, [f"J{k}" if job_names else None, *product, *((k * m) % 97 for m in range(50))])

    sheet = (
        f'<worksheet xmlns="{NS[1:-1]}"><sheetData>{row(1, header)}{"".join(map(job, range(jobs)))}'
        + "</sheetData><mergeCells>"
        + "".join(f'<mergeCell ref="{cells}"/>' for cells in merged)
        + "</mergeCells></worksheet>"
    )
    with zipfile.ZipFile(sound) as source, zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as target:
        for name in source.namelist():
            target.writestr(name, sheet if name.endswith("sheet1.xml") else source.read(name))


def files_past_the_limits(folder):
    for name, text in PAST_THE_LIMITS.items():
        (folder / "bad").write_bytes(text().encode())
        yield name, folder / "bad"
    if ".csv" in suffixes(writable_instances()):
        heading = "Job,Product,Assembly,Factories,M1"
        (folder / "bad.csv").write_text(heading + "\n" + "J,P,1,1,1\n" * (4 * MB))
        yield "CSV, 4 million jobs", folder / "bad.csv"
        (folder / "bad.csv").write_text(heading + ",M" * (12 * MB) + "\nJ,P,1,1,1" + ",1" * (12 * MB))
        yield "CSV, 12 million machines", folder / "bad.csv"
    if ".xlsx" in suffixes(writable_instances()):
        write_bomb(folder / "bad.xlsx")
        yield "workbook, 2 GB unpacked", folder / "bad.xlsx"
        products = [f"{c}{top}:{c}{top + 4}" for top in range(2, MAX_JOBS + 3, 5) for c in "BC"]
        for name, *table in (
            ("workbook, merged, 20,005 jobs", MAX_JOBS + 5, products),
            ("the same, with no job names", MAX_JOBS + 5, products, False),
            ("workbook, merged too often", MAX_JOBS, [f"B2:B{MAX_JOBS}"] * 100),
        ):
            write_merged(folder / "bad.xlsx", *table)
            yield name, folder / "bad.xlsx"


def refusals(folder):
    print(f"Refused within {REFUSAL_SECONDS} s and {REFUSAL_MB} MB")
    for name, path in files_past_the_limits(folder):
        seconds, cause, memory = apart(refuse, path)
        met = cause is not None and seconds <= REFUSAL_SECONDS and memory <= REFUSAL_MB
        yield met, f"{name:30}{seconds:6.2f} s{memory:6.0f} MB  {(cause or 'ACCEPTED').splitlines()[0][:60]}"


def write_flow_shop(instance, path):
    rows, size = instance.ticks.tolist(), f"{instance.jobs} {instance.machines}"
    if path.name == "Taillard":
        lines = [TAILLARD % size, *(" ".join(map(str, column)) for column in zip(*rows, strict=True))]
    else:
        lines = [size, "4", *(" ".join(f"{k} {time}" for k, time in enumerate(row)) for row in rows)]
    path.write_text("\n".join(lines))


def autosave(result, path):
    store = Store(path)
    store.keep(Work(instance=result.schedule.instance, result=result, unsaved=True))
    store.release()


def cost(action, name, jobs, folder):
    instance, path = random_instance(jobs, MACHINES, 4, jobs // 5, seed=1), folder / name
    if action == "read":
        work = Store(path).read if name == "autosave" else partial(load, path)
    elif name.startswith("instance"):
        work = partial(save_instance, instance, path)
    else:
        work = partial(
            autosave if name == "autosave" else save_schedule, Result(rule_of_thumb(instance)), path
        )
    if name in ("Naderi-Ruiz", "Taillard"):
        write_flow_shop(instance, path)
    return cost_of(work)


def cost_of(work):
    """The least time of three, and the resident memory that the first adds, counted as at least 1 MB."""
    Path("/proc/self/clear_refs").write_text("5")  # The peak starts again from here.
    before = peak_mb()
    first, _ = timed(work)
    added = max(1, peak_mb() - before)
    return min(first, timed(work)[0], timed(work)[0]), added


def growth(folder):
    print(f"{SIZES[0]:,} against {SIZES[1]:,} jobs on {MACHINES} machines: at most {MOST_GROWTH}× the cost")
    written = [
        *(f"instance{suffix}" for suffix in suffixes(writable_instances())),
        "schedule.json",
        "autosave",
    ]
    for name in [*written, "Naderi-Ruiz", "Taillard"]:
        for action in ("write", "read") if name in written else ("read",):
            costs = []
            for jobs in SIZES:
                (folder / str(jobs)).mkdir(exist_ok=True)
                costs.append(apart(cost, action, name, jobs, folder / str(jobs)))
            yield compared(name, action, *costs)


def compared(name, action, first, second):
    (small, light), (large, heavy) = first, second
    return (
        max(large / small, heavy / light) <= MOST_GROWTH,
        f"{name:15}{action:6}{1000 * small:7.0f} →{1000 * large:6.0f} ms ({large / small:4.1f}×)"
        f"{light:6.1f} →{heavy:5.1f} MB ({heavy / light:4.1f}×)",
    )


def plant_cost(name, action, jobs, folder):
    path = folder / f"{name} {jobs}.json"
    if action == "read":
        return cost_of(partial(load, path))
    make = partial(random_plant, jobs, 8, 6, jobs // 5, seed=1)
    if action == "make":
        return cost_of(make)
    plant = make()
    if name == "plant":
        return cost_of(partial(save_instance, plant, path))
    first = rule_of_thumb(plant)
    schedule = carry_over(first, plant, now=first.makespan // 2).schedule
    if action == "time":
        return cost_of(partial(Schedule, plant, schedule.solution, past=schedule.past))
    return cost_of(partial(save_schedule, schedule, path))


def plants(folder):
    """The plan grows longer with the plant, and so has more shifts and downtime."""
    sizes = PLANT_SIZES
    print(f"Plants of {sizes[0]:,} against {sizes[1]:,} jobs: at most {MOST_GROWTH}× the cost")
    for name, first in (("plant", "make"), ("replanned", "time")):
        for action in (first, "write", "read"):
            yield compared(name, action, *(apart(plant_cost, name, action, jobs, folder) for jobs in sizes))


def fullest_plant(path):
    """The most jobs, products, labels, changeovers, calendars, holidays and downtime."""
    plant, families = random_plant(MAX_JOBS, 2, 100, MAX_JOBS, seed=1), 2236
    labels = [{f"Heading {k}": f"{row:070}" for k in range(MAX_LABELS)} for row in range(MAX_JOBS)]
    shifts = [{"days": DAYS, "from": f"06:{k % 60:02}", "to": "22:00"} for k in range(MAX_SHIFTS)]
    holidays = [date(2027, 1, 1) + timedelta(3 * k) for k in range(MAX_HOLIDAYS)]
    plant = plant.replace(
        job_labels=labels,
        product_labels=labels,
        job_factories=[range(100)] * MAX_JOBS,
        families=[*plant.families, *map(str, range(families - len(plant.families)))],
        changeovers=[np.arange(families**2).reshape(families, -1) % 999 / 8, 5],
        calendars={str(k): {"shifts": shifts, "holidays": holidays} for k in range(MAX_CALENDARS)},
        factory_calendars=list(map(str, range(100))),
        assembly_calendar="0",
        downtime=[
            {"factory": k % 100, "machine": k % 2, "from": 9 * k, "to": 9 * k + 5}
            for k in range(MAX_DOWNTIMES)
        ],
    )
    result = Result(rule_of_thumb(plant))
    if path.stem == "plant":
        return reopened(path, partial(save_instance, plant, path), plant.__eq__)
    return reopened(path, partial(save_schedule, result, path), result.__eq__)


def round_trip(path):
    """The most jobs, products and operations, with decimals. An instance has the longest names, too."""
    shop = random_instance(MAX_JOBS, MAX_OPERATIONS // MAX_JOBS, 100, MAX_JOBS, seed=1)
    length = 0 if path.stem == "schedule" else MAX_NAME_LENGTH
    names = [f"{job},".ljust(length, "件") for job in range(MAX_JOBS)]
    times = shop.times * 1000 + 0.125
    # A table numbers its products as they appear.
    shop = Instance(times, range(MAX_JOBS), shop.assembly_times, 100, job_names=names, product_names=names)
    if path.stem == "schedule":
        result = Result(rule_of_thumb(shop))
        save, same = partial(save_schedule, result, path), result.__eq__
    else:
        save, same = partial(save_instance, shop, path), shop.same_problem
    return reopened(path, save, same)


def reopened(path, save, same):
    writing, _ = timed(save)
    try:
        reading, content = timed(partial(load, path))
    except InputError as error:
        return False, error.cause[:80]
    size = path.stat().st_size / MB
    return same(
        content
    ), f"{size:4.0f} MB, write {writing:4.1f} s, read {reading:4.1f} s, peak {peak_mb():.0f} MB"


def largest(folder):
    print("The largest instance opens again")
    for name in [
        "schedule.json",
        *(f"instance{suffix}" for suffix in sorted(suffixes(writable_instances()))),
    ]:
        same, figures = apart(round_trip, folder / name)
        yield same, f"{name:15}{figures}"
    for name in ("plant.json", "its plan.json"):
        same, figures = apart(fullest_plant, folder / name)
        yield same, f"{name:15}{figures}"


def main():
    parts = {part.__name__: part for part in (refusals, growth, plants, largest)}
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("parts", nargs="*", help=f"some of {', '.join(parts)}; all by default")
    chosen = parser.parse_args().parts or parts
    if not set(chosen) <= set(parts):
        parser.error(f"the parts are {', '.join(parts)}")
    missed = 0
    with tempfile.TemporaryDirectory() as folder:
        for name in chosen:
            for met, row in parts[name](Path(folder)):
                print("  ok   " if met else "  MISS ", row, flush=True)
                missed += not met
    return int(missed > 0)


if __name__ == "__main__":
    sys.exit(main())
