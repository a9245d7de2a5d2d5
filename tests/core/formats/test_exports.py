import csv
from decimal import Decimal

import pytest
from hypothesis import given, settings
from openpyxl import load_workbook

from core.formats.exports import operations_csv, schedule_workbook
from core.formats.saving import check_can_export, export_schedule
from core.formats.tables.sheets import unguarded
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.objectives import Objective
from core.model.result import Result, Run
from core.model.schedule import Schedule, Solution
from core.solvers.rule_of_thumb import rule_of_thumb
from tests.drawn import shops

# North: Shaft 0–2, 2–5; Lid 2–3, 5–6.5. South: Case 0–4, 4–8. Fan is assembled 5–6, and Pump 8–10.
PLANT = Instance(
    [[2, 3], [1, 1.5], [4, 4]],
    [1, 0, 0],
    [2, 1],
    3,
    name="Week 3",
    job_names=["Shaft", "Lid", "Case"],
    product_names=["Pump", "Fan"],
    machine_names=["Turn", "Mill"],
    factory_names=["North", "South", "West"],
)
SOLUTION = Solution([1, 0], [[0, 1], [2], []])
RESULT = Result(Schedule(PLANT, SOLUTION), Objective.MAKESPAN, lower_bound=8)


@pytest.fixture
def workbook_of(tmp_path):
    def saved(result):
        export_schedule(result, tmp_path / "plan.XLSX")
        return load_workbook(tmp_path / "plan.XLSX")

    return saved


def test_the_workbook_holds_the_plan(workbook_of):
    book = workbook_of(RESULT)
    lists = ["Dispatch North", "Dispatch South", "Dispatch West"]
    assert book.sheetnames == ["Summary", *lists, "Assembly", "Instance"]
    assert book["Dispatch North"]["A1"].value == "Dispatch list for North  ·  Week 3"
    assert list(book["Dispatch North"].values)[1:] == [
        ("No.", "Job", "Product", "Turn start", "Turn end", "Mill start", "Mill end"),
        (1, "Shaft", "Fan", 0, 2, 2, 5),
        (2, "Lid", "Pump", 2, 3, 5, 6.5),
    ]
    assert list(book["Assembly"].values)[2:] == [
        (1, "Fan", 1, 5, 5, 6, 1, "Shaft", "North"),
        (2, "Pump", 2, 8, 8, 10, 2, "Case", "North, South"),
    ]
    summary = {name: rest for name, *rest in book["Summary"].values}
    assert (summary["Total flowtime"][0], summary["Makespan"][0]) == (16, 10)
    assert "minimised" in summary["Makespan"][1]
    assert summary["Lower bound"] == [8, "The schedule is at most 25.00% above optimal."]
    assert summary["North finishes at"] == [6.5, "Jobs: 2. Until then, its machines work 58% of the time."]
    assert summary["West finishes at"] == [0, "It has no jobs."]
    for sheet in book:
        assert sheet.freeze_panes
        assert sheet.print_title_rows
        assert sheet.sheet_properties.pageSetUpPr.fitToPage


def test_a_wide_list_prints_over_several_pages_that_each_name_the_job(workbook_of):
    sheet = workbook_of(Result(rule_of_thumb(Instance([[1] * 20], [0], [1], 1))))["Dispatch F1"]
    assert sheet.page_setup.fitToWidth > 1
    assert sheet.print_title_cols == "$A:$C"


def test_names_stay_text_and_take_no_other_sheets_place(workbook_of):
    instance = PLANT.replace(
        name="=A1",
        job_names=["=1+1", "<b>x</b>", "007"],
        product_names=["#N/A", "@SUM(1)"],
        machine_names=["=2", "-3"],
        factory_names=["Instance", "=a/b:[c]'" * 20, "=a/b:[c]'" * 19],
    )
    run = Run(algorithm="=3\x07", seed=1, iterations=1, seconds=1)
    book = workbook_of(Result(Schedule(instance, SOLUTION), run=run))
    cells = [cell for sheet in book for row in sheet.rows for cell in row]
    assert {cell.data_type for cell in cells} == {"s", "n"}
    assert {*instance.job_names, *instance.product_names} <= {cell.value for cell in cells}
    assert len(book.sheetnames) == 6
    assert book["Instance"]["A2"].value == "=1+1"


def test_a_total_that_a_spreadsheet_would_round_is_text(workbook_of):
    schedule = rule_of_thumb(Instance([[999_999_999.999]] * 101, range(101), [0] * 101, 1))
    summary = {name: value for name, value, _ in workbook_of(Result(schedule))["Summary"].values}
    assert summary["Total flowtime"] == "5150999999994.849"
    assert summary["Makespan"] == 100_999_999_999.899


@settings(max_examples=30)
@given(shops())
def test_the_csv_holds_every_operation_and_assembly_exactly(shop):
    instance = shop.replace(job_names=[f'={job}, "ä"' for job in range(shop.jobs)])
    schedule = rule_of_thumb(instance)
    header, *rows = csv.reader("".join(operations_csv.write(Result(schedule)))[1:].splitlines())
    assert header == ["Job", "Product", "Factory", "Machine", "Start", "End", "Duration"]
    assert not [text for row in rows for text in row if text.startswith(tuple("=+-@"))]
    found = {tuple(map(unguarded, row[:4])): [Decimal(t) * instance.scale for t in row[4:]] for row in rows}
    assert len(rows) == len(found) == instance.times.size + instance.products
    for job, name in enumerate(instance.job_names):
        product = instance.product_names[instance.product_of[job]]
        factory = instance.factory_names[schedule.factory_of[job]]
        for k, machine in enumerate(instance.machine_names):
            times = [int(array[job, k]) for array in (schedule.start, schedule.end, instance.ticks)]
            assert found[name, product, factory, machine] == times
    for k, product in enumerate(instance.product_names):
        arrays = schedule.assembly_start, schedule.assembly_end, instance.assembly_ticks
        assert found["", product, "", "Assembly"] == [int(array[k]) for array in arrays]


@pytest.mark.parametrize(
    ("name", "writer", "step"),
    [("a.xlsx", schedule_workbook, "new_workbook"), ("a.csv", operations_csv, "_rows")],
)
def test_a_failure_leaves_the_old_file_whole(tmp_path, monkeypatch, name, writer, step):
    def fail(*_):
        raise OSError(28, "No space left on device")

    (path := tmp_path / name).write_text("old")
    check_can_export(path)
    monkeypatch.setattr(writer, step, fail)
    with pytest.raises(InputError, match="no space left"):
        export_schedule(RESULT, path)
    assert [(each.name, each.read_text()) for each in tmp_path.iterdir()] == [(name, "old")]
