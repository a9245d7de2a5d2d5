"""Tables in the layout that the program has always saved open as they were, whatever their names."""

import random

import pytest

from core import Instance, load_instance
from core.formats.tables import vocabulary
from core.formats.tables.sheets import add_sheet, new_workbook, workbook_bytes, write_csv
from tests.core.formats.tables.headers import MACHINES, OTHERS

_MISTAKABLE = (
    "Saw setup|Saw run|Saw|Saw/min|Mill/s|Mill (h)|Cut (s)|Saw (min/pc)|Oven (mm:ss)|Work centre|Minutes|"
    "Time|Op|Machine|Family|Release time|Assembly/min|Allowed factories|Article|-|n/a|Total hours|"
    "Machine load|Leg (Table)|Job|Product|Assembly|Plant|Total|1|2|a;b;3;4;5|2027-01-08"
)
NAMES = [*MACHINES, *"|".join(OTHERS.values()).split("|"), *_MISTAKABLE.split("|") * 4]


def awkward_shop(seed):
    """Its times are apt to count the rows, add up, or be far out of scale."""
    draw = random.Random(seed)
    jobs, machines = draw.randint(1, 7), draw.randint(1, 5)
    product_of = sorted(draw.randrange(3) for _ in range(jobs))
    product_of = [sorted(set(product_of)).index(product) for product in product_of]
    columns = []
    for _ in range(machines):
        kinds = [
            [draw.choice([0, 2.5, 7, 31]) for _ in range(jobs)],
            list(range(1, jobs + 1)),
            [46_400 + product for product in product_of],
            [sum(column[job] for column in columns) for job in range(jobs)],
        ]
        columns.append(draw.choice(kinds))
    if jobs > 2 and draw.random() < 0.3:
        columns = [[*column[:-1], sum(column[:-1])] for column in columns]
    counts = {"job": jobs, "product": product_of[-1] + 1, "machine": machines}
    names = {f"{kind}_names": list(dict.fromkeys(draw.sample(NAMES, 40)))[:n] for kind, n in counts.items()}
    times = list(zip(*columns, strict=True))
    return Instance(times, product_of, range(counts["product"]), draw.randint(1, 3), name="shop", **names)


def first_layout(shop, suffix):
    """As the first release wrote it."""

    def marked(name, mistakable=False):
        return vocabulary.EXACT + name if mistakable or vocabulary.is_total(name) else name

    mixed = len(set(map(vocabulary.unit_after, shop.machine_names)) - {None}) > 1
    machines = [
        marked(
            name,
            vocabulary.role_named(name)
            or vocabulary.is_no_machine(name)
            or (mixed and vocabulary.unit_after(name)),
        )
        for name in shop.machine_names
    ]
    alike = list(map(vocabulary.likeness, shop.product_names))
    rows = [
        [
            marked(shop.job_names[job]),
            marked(shop.product_names[product], alike.count(alike[product]) > 1),
            *shop.times[job].tolist(),
            product,
            None if job else shop.factories,
        ]
        for job, product in enumerate(shop.product_of.tolist())
    ]
    header = ["Job", "Product", *machines, "Assembly", "Factories"]
    if suffix != ".xlsx":
        return "".join(write_csv(header, rows, "," if suffix == ".csv" else "\t")).encode()
    add_sheet(book := new_workbook(), "Instance", header, rows)
    return workbook_bytes(book)


@pytest.mark.parametrize(("suffix", "count"), [(".csv", 200), (".tsv", 50), (".xlsx", 30)])
def test_awkward_names_and_times(tmp_path, suffix, count):
    for seed in range(count):
        (path := tmp_path / f"shop{suffix}").write_bytes(first_layout(shop := awkward_shop(seed), suffix))
        assert load_instance(path) == shop, seed


def test_a_doubtful_machine_is_still_remarked_on(tmp_path):
    shop = Instance([[50_417, 3]], [0], [0], 1, machine_names=["Order ID", "Saw"])
    (path := tmp_path / "shop.csv").write_bytes(first_layout(shop, ".csv"))
    load_instance(path, on_note=(notes := []).append)
    assert '--column "Order ID=label"' in notes[-1]
    assert load_instance(path, columns={"Order ID": "label"}).machine_names == ("Saw",)
