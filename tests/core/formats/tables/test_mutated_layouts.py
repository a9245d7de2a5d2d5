"""Whatever happens to a planner's table, it gives an instance that can be saved, or an input error."""

import random

import pytest

from core import InputError, load_instance, save_instance
from core.formats.tables.choices import ROLES
from tests.core.formats.tables import planned
from tests.core.formats.tables.saved import opened

ODD = [
    *(
        "",
        "",
        "-",
        "0",
        "-1",
        "1,5",
        "1.234",
        "1e999",
        "9" * 30,
        "1:30",
        "2 h",
        "x" * 300,
        "²",
        "''",
        "\x7f",
        "A/B",
    ),
    *(
        "2027-13-45",
        "3/4/27",
        "0000-01-01",
        "9999-12-31",
        "46400",
        "Feb 99",
        "Total",
        "Assembly",
        "Saw",
        "Order",
    ),
    *(
        "Qty",
        "Due",
        "Weight",
        "Setup",
        "Machine",
        "Time",
        "Op",
        "Product",
        "Job",
        "Factory",
        "Release date",
        "h",
    ),
]
LAYOUTS = {
    name: [[line.split(",") for line in text.splitlines()]]
    for name, text in (("order list", planned.ORDER_LIST), ("long", planned.LONG), ("matrix", planned.MATRIX))
} | {
    "two sheets": [
        [planned.ORDER_HEADER, *planned.ORDER_ROWS],
        [planned.ROUTING_HEADER, *planned.ROUTING_ROWS],
    ]
}


def mutate(rows, draw):
    row, other = draw.choice(rows), draw.choice(rows)
    column = draw.randrange(len(row))
    match draw.randrange(8):
        case 0 if len(rows) > 1:
            rows.remove(row)
        case 1:
            rows.append(list(row))
        case 2 if len(row) > 1:
            for each in rows:
                del each[column]
        case 3:
            row[column] = draw.choice(other)
        case 4:
            rows[0][column] = draw.choice(ODD)
        case _:
            row[column] = draw.choice(ODD)


def outcome(folder, name, seed):
    draw = random.Random(seed)
    sheets = [[list(row) for row in rows] for rows in LAYOUTS[name]]
    for _ in range(draw.randint(1, 4)):
        mutate(draw.choice(sheets), draw)
    if len(sheets) > 1:
        content = planned.order_book(sheets[0][1:], sheets[1][1:], [rows[0] for rows in sheets])
    else:
        content = "\n".join(map(";".join, sheets[0]))
    options = {
        "start": draw.choice([None, planned.START]),
        "per_piece": draw.choice([None, True]),
        "factories": draw.choice([None, 2, 2]),
        "columns": draw.choice([None, {draw.choice("ABCDE"): draw.choice(list(ROLES))}]),
    }
    try:
        return opened(folder, content, **options)[0]
    except InputError as error:
        return str(error)


@pytest.mark.parametrize("name", LAYOUTS)
def test_a_mutated_table(tmp_path, name):
    opening = 0
    for seed in range(60 if name == "two sheets" else 200):
        found = outcome(tmp_path, name, seed)
        if isinstance(found, str):
            assert found.startswith(str(tmp_path))
        elif (opening := opening + 1) % 5 == 0:
            save_instance(found, tmp_path / "again.json")
            assert load_instance(tmp_path / "again.json") == found
    assert opening > 10
