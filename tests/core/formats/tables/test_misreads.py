"""Tables whose route is Saw, Mill, but which are easy to take for something else."""

import re
from datetime import time

import pytest

from core import load_instance
from tests.core.formats.tables.saved import GEARS, gears_book, opened, refusal

TIMES = [[12, 30], [6, 14], [9, 17]]


def table(header, *columns, end=""):
    names = ["Frame,Cart", "Axle,Cart", "Seat,Stool"]
    rows = zip(names, *columns, ["20,2", "20,", "8,"], strict=True)
    return (
        f"Job,Product,{header},Assembly,Factories\n"
        + "".join(",".join(map(str, r)) + "\n" for r in rows)
        + end
    )


SAW, MILL = zip(*TIMES, strict=True)
PLAIN = table("Saw,Mill", SAW, MILL)


@pytest.mark.parametrize(
    ("text", "note"),
    [
        (table("Saw,Mill,Aufwand", SAW, MILL, [42, 20, 26]), r"sum of other columns: column E \(Aufwand\)"),
        (table("Razem,Saw,Mill", [62, 40, 34], SAW, MILL), "sum of other columns: column C"),
        (table("Saw,Mill,总工时", SAW, MILL, [0.7, 0.33, 0.43]), "a total: column E"),
        (PLAIN + "Auslastung,,27,61,,\n", "sums of the rows above: row 5"),
        (
            table("Saw [s],Mill/h", [720, 360, 540], [0.5, 14 / 60, 17 / 60]).replace(
                "Assembly", "Assembly min"
            ),
            "from hours",
        ),
        (table("Saw in min,Mill_sec", SAW, [1800, 840, 1020]), "from seconds to minutes: column D"),
        (table("Saw (min),Mill (mm:ss)", SAW, ["30:00", "14:00", "17:00"]), "30:00 is 30"),
        (table("Saw (min),Mill", SAW, ["0.5 h", "14 min", "1020s"]), "0.5 h is 30"),
        (table("Rüstzeit Saw,Saw,Mill set-up,Mill run", [5] * 3, [7, 1, 4], [10] * 3, [20, 4, 7]), "^$"),
        (table("Setup,Saw,Setup,Mill", [5] * 3, [7, 1, 4], [10] * 3, [20, 4, 7]), "^$"),
        (
            table("Saw,,Mill,", [5] * 3, [7, 1, 4], [10] * 3, [20, 4, 7]).replace(
                "\n", "\n,,Setup,Run,Setup,Run\n", 1
            ),
            "^$",
        ),
        (PLAIN.replace("Seat,Stool,9,17,8,", "Seat\tStool\t9\t17\t8"), "another separator.*row 4"),
        (PLAIN.replace("Axle,Cart,6,14,20,", "Axle;Cart;6,0;14;20;"), "another separator.*row 3"),
        (table("Assembly,Saw,Mill", [41, 41, 42], SAW, MILL).replace("y,Fact", "y time,Fact"), "column C"),
    ],
)
def test_the_route_and_its_times(tmp_path, text, note):
    instance, notes = opened(tmp_path, text)
    assert [name.split()[0] for name in instance.machine_names] == ["Saw", "Mill"]
    assert (instance.ticks.tolist(), instance.assembly_ticks.tolist()) == (TIMES, [20, 8])
    assert re.search(note, notes)


def test_every_table_has_its_route_and_its_other_columns_said(tmp_path):
    (path := tmp_path / "a.csv").write_text(table("Saw,Mill,Notes", SAW, MILL, "abc"))
    load_instance(path, on_note=(notes := []).append)
    assert notes[0] == "Route: Saw → Mill."
    assert "Notes (labels); Assembly (assembly times)" in notes[1]


def test_empty_cells_and_dashes_skip_and_a_zero_queues(tmp_path):
    (path := tmp_path / "a.csv").write_text(table("Anneal,Saw", ["–", 45, ""], [12, 0, 9]), "utf-8")
    instance = load_instance(path, on_note=(notes := []).append)
    assert instance.skips.tolist() == [[True, False], [False, False], [True, False]]
    assert re.search("2 cells are empty or dashes.*still queues.*row 3, column D", " ".join(notes))
    assert "row 2: the job has no time" in refusal(tmp_path, table("Saw", ["-", 1, 5]))


def test_a_row_with_spaces_for_separators_is_refused(tmp_path):
    assert "row 5: its times are all in one cell" in refusal(tmp_path, PLAIN + "Leg Stool 3 5 8\n")


def test_steps_after_the_assembly_and_a_plants_code_are_remarked_on(tmp_path):
    text = "Job,Product,Plant,Saw,Assembly,Pack\nA,P,10,1,5,3\nB,P,10,4,5,3\n"
    assert re.search(r"factory's code.*\(Plant\).*after the assembly.*\(Pack\)", opened(tmp_path, text)[1])


def test_a_hidden_column_is_named_and_can_be_skipped(tmp_path):
    book = gears_book()
    book.active.column_dimensions.group("C", "D", hidden=True)
    instance, notes = opened(tmp_path, book)
    assert instance == GEARS
    assert "hidden: column C (Saw); column D (Mill)" in notes
    assert opened(tmp_path, book, columns={"Mill": "skip"})[0].machine_names == ("Saw",)


def test_minutes_and_seconds_that_a_spreadsheet_took_for_hours_and_minutes(tmp_path):
    book = gears_book()
    book.active["D1"], book.active["C1"] = "Mill (mm:ss)", "Saw (min)"
    for row in range(2, 6):
        book.active[f"D{row}"] = time(row, 30)
    assert opened(tmp_path, book)[0].times[:, 1].tolist() == [2.5, 3.5, 4.5, 5.5]


def test_the_samples(shared):
    folder = shared / "samples" / "tables"
    names = "order_columns chinese row_total counter sum_row setup_and_run mixed_units assembly_number"
    for name in [*names.split(), "other_separator"]:
        assert load_instance(folder / f"{name}.csv").ticks.tolist() == TIMES, name
    orders = load_instance(folder / "orders_and_routings.xlsx", factories=1, start="2027-01-04")
    assert (orders.ticks[:2].tolist(), orders.assembly_ticks[0]) == ([[29, 0, 50], [37, 26, 50]], 50)


def test_products_whose_names_differ_by_a_full_stop_are_remarked_on(tmp_path):
    path, notes = tmp_path / "parts.csv", []
    path.write_text("Job,Product,Saw\nFrame,Cart,1\nAxle,Cart.,2\n")
    assert load_instance(path, factories=1, on_note=notes.append).products == 2
    assert any('two products: "Cart", "Cart."' in note for note in notes)
