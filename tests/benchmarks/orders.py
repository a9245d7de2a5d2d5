"""Measures opening a workbook of orders and routings, and refusing one that makes too many jobs.

    .venv/bin/python tests/benchmarks/orders.py

Each measurement has a process of its own. Time is the processor's, without starting Python, and memory is the
whole process's peak. Linux only. Exits with 1 if a target is missed.
"""

import multiprocessing
import re
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from datetime import datetime, timedelta
from pathlib import Path

import openpyxl

from core import InputError, load_instance

MOST_SECONDS, MOST_MB, REFUSAL_SECONDS = 10, 500, 2
# Ten times the orders may cost this much more.
MOST_GROWTH = 15
START = datetime(2027, 1, 4, 6)
CENTRES = ("Saw", "Drill", "Mill", "Grind", "Paint")


def write(path, orders, products, parts):
    """Each part has three operations."""
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet("Orders")
    sheet.append(["Order", "Customer", "Product", "Qty", "Due date"])
    for k in range(orders):
        sheet.append(
            [40_000 + k, f"Shop {k % 97}", f"Model {k % products}", 1 + k % 9, START + timedelta(k % 300)]
        )
    sheet = book.create_sheet("Routings")
    sheet.append(["Product", "Part", "Qty per", "Op", "Work centre", "Setup (min)", "Run (min/pc)"])
    for k in range(products):
        for part in range(parts):
            for step, centre in enumerate(CENTRES[part % 3 :][:3], 1):
                sheet.append(
                    [f"Model {k}", f"Part {part}", 1 + part, 10 * step, centre, 5, 1 + (k + step) % 17 / 2]
                )
        sheet.append([f"Model {k}", None, None, 90, "Assembly", None, 20])
    book.save(path)


def measure(path):
    began = time.process_time()
    try:
        outcome = f"{load_instance(path, factories=3, start=START).jobs:,} jobs"
    except InputError as error:
        outcome = f"refused: {error.cause}"
    seconds = time.process_time() - began
    return (
        seconds,
        int(re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[1]) / 1000,
        outcome,
    )


def run(folder, orders, products, parts):
    write(path := Path(folder, "orders.xlsx"), orders, products, parts)
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        seconds, megabytes, outcome = pool.submit(measure, path).result()
    print(f"{orders:6,} orders of {products:5,} products  {seconds:5.2f} s  {megabytes:4.0f} MB  {outcome}")
    return seconds, megabytes, outcome


def main():
    met = True
    with tempfile.TemporaryDirectory() as folder:
        # A catalogue of products, and then a routing of its own for each order.
        for products in (200, 5_000):
            tenth, _, _ = run(folder, 500, products // 10, 4)
            seconds, megabytes, outcome = run(folder, 5_000, products, 4)
            met &= outcome == "20,000 jobs" and seconds <= min(MOST_SECONDS, MOST_GROWTH * tenth)
            met &= megabytes <= MOST_MB
        for orders, products, parts in ((5_001, 200, 4), (5_000, 1, 2_000), (20_000, 200, 4)):
            seconds, _, outcome = run(folder, orders, products, parts)
            met &= "the limit is" in outcome and seconds <= REFUSAL_SECONDS
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main())
