import csv
import json
from datetime import datetime, timedelta
from decimal import Decimal

import pytest
from openpyxl import load_workbook

from core import Instance, Result, load_instance
from core.formats import instance_json
from core.formats.saving import export_schedule
from core.model.schedule import Schedule, Solution
from core.solvers.rule_of_thumb import rule_of_thumb
from tests.filled import FULL
from tests.stepping import tiny_plant

# Saw: Top 06:00–13:50, a changeover until 06:20 on Tuesday, then Leg until 07:20. Paint: Top 13:50–06:20.
PLANT = Instance(
    [[470, 30], [30, None]],
    [0, 1],
    [60, 15],
    1,
    name="Week 1",
    time_unit="min",
    start="2027-01-04T06:00",
    job_names=["Top", "Leg"],
    product_names=["Table", "Stool"],
    machine_names=["Saw", "Paint"],
    factory_names=["North"],
    calendars={"day": {"shifts": [{"days": ["mon", "tue"], "from": "06:00", "to": "14:00"}]}},
    factory_calendars=["day"],
    stations=2,
    families=["oak", "ash"],
    job_families=["oak", "ash"],
    changeovers={"Saw": 30},
    transport=[10],
    job_quantities=[1, 2],
    due=["2027-01-04", "2027-01-05T08:00"],
    product_labels=[{"Customer": "=1+1", "Start": "007"}, None],
)
PLAN = Schedule(PLANT, Solution([0, 1], [[0, 1]]))


def tuesday(hour, minute):
    return datetime(2027, 1, 5, hour, minute)


@pytest.fixture
def csv_of(tmp_path):
    def rows(schedule):
        export_schedule(Result(schedule), tmp_path / "plan.csv")
        return list(csv.DictReader((tmp_path / "plan.csv").read_text("utf-8-sig").splitlines()))

    return rows


@pytest.fixture
def sheets_of(tmp_path):
    def sheets(schedule):
        export_schedule(Result(schedule), tmp_path / "plan.xlsx")
        book = load_workbook(tmp_path / "plan.xlsx")
        assert {cell.data_type for sheet in book for row in sheet.rows for cell in row} <= set("snd")
        tables = {sheet.title: list(sheet.values)[1:] for sheet in book}
        return {
            title: [filled(zip(rows[0], row, strict=True)) for row in rows[1:]]
            for title, rows in tables.items()
        }

    return sheets


def filled(pairs):
    return {heading: value for heading, value in pairs if value not in (None, "")}


def test_the_csv_has_clock_times_changeovers_lateness_and_labels(csv_of):
    _, paint, leg, table, stool = (filled(row.items()) for row in csv_of(PLAN))
    assert leg == {
        **{"Job": "Leg", "Product": "Stool", "Factory": "North", "Machine": "Saw", "Quantity": "2"},
        **{"Start": "1460", "End": "1520", "Duration": "60", "Unit": "min", "Family": "ash"},
        **{"Start time": "2027-01-05T06:20:00", "End time": "2027-01-05T07:20:00", "Changeover": "30"},
        **{"Changeover start": "2027-01-04T13:50:00", "Changeover end": "2027-01-05T06:20:00"},
        **{"Reaches assembly": "2027-01-05T07:30:00", "Due": "2027-01-05T08:00:00"},
    }
    assert (paint["Duration"], paint["Paused"]) == ("30", "960")
    assert (paint["Customer"], paint["Product: Start"]) == ("'=1+1", "007")
    assert [(row["Station"], row["Late by"], row["Slack"]) for row in (table, stool)] == [
        ("1", "450", "0"),
        ("2", "0", "15"),
    ]


def test_the_workbook_has_real_dates_and_a_list_for_each_factory_and_station(sheets_of):
    sheets = sheets_of(PLAN)
    assert list(sheets)[:6] == ["Summary", "Orders", "Dispatch North", "Assembly", "Station 1", "Station 2"]
    top, leg, paint = sheets["Dispatch North"]
    assert [(row["Machine"], row["No."], row["Job"]) for row in (top, leg, paint)] == [
        ("Saw", 1, "Top"),
        ("Saw", 2, "Leg"),
        ("Paint", 1, "Top"),
    ]
    assert (leg["Changeover start"], leg["Start"]) == (datetime(2027, 1, 4, 13, 50), tuesday(6, 20))
    assert (top["Start"], top["Product: Start"], top["Customer"]) == (PLANT.start, "007", "=1+1")
    assert (paint["Paused"], paint["Reaches assembly"]) == (960, tuesday(6, 30))
    assert [(row["Product"], row["End"]) for row in sheets["Station 2"]] == [("Stool", tuesday(7, 45))]
    assert [(row["Due"], row["Late by"]) for row in sheets["Orders"]] == [
        (datetime(2027, 1, 4), 450),
        (tuesday(8, 0), 0),
    ]
    summary = {row.get("Figure"): row for row in sheets["Summary"]}
    assert summary["Plan"]["Note"] == "Week 1"
    assert summary["Late products"]["Value"] == 1
    assert "7 h 30 min" in summary["Late products"]["Note"]
    assert "50% of the time that they are open" in summary["North finishes at"]["Note"]


def test_a_plan_made_anew_says_what_had_started(csv_of, sheets_of):
    now = datetime(2027, 1, 4, 13, 55)
    schedule = Schedule(PLANT, PLAN.solution, past=PLAN.before(now))
    assert [row["Status"] for row in csv_of(schedule)] == ["done", "started", "", "", ""]
    assert now in [row.get("Value") for row in sheets_of(schedule)["Summary"]]


def test_the_exported_workbook_opens_as_its_plant(sheets_of, tmp_path):
    sheets_of(rule_of_thumb(FULL))
    assert load_instance(tmp_path / "plan.xlsx") == FULL


def test_an_instance_too_large_for_a_workbook_is_left_out_by_name(sheets_of):
    wide = Instance([[1]] * 300, [0] * 300, [0], 1, job_labels=[{f"L{k}": "x"} for k in range(300)])
    assert sheets_of(rule_of_thumb(wide))["Summary"][-1]["Figure"] == "The instance is left out"


@pytest.mark.parametrize("seed", range(20))
def test_the_exports_of_a_tiny_plant_agree_with_its_schedule(csv_of, sheets_of, seed):
    instance = instance_json.read(json.dumps(tiny_plant(seed)), "").replace(job_quantities=[2] * 5)
    schedule = rule_of_thumb(instance)
    rows = {(row["Job"], row["Machine"]): row for row in csv_of(schedule) if row["Job"]}
    sheets = sheets_of(schedule)
    listed = {
        (row["Job"], row["Machine"]): row
        for name in instance.factory_names
        for row in sheets[f"Dispatch {name}"]
    }
    assert len(rows) == len(listed) == (~instance.skips).sum()
    for (name, machine), row in rows.items():
        at = instance.job_names.index(name), instance.machine_names.index(machine)
        start, end, work, paused, changeover = (
            Decimal(row.get(key) or 0) for key in ("Start", "End", "Duration", "Paused", "Changeover")
        )
        arrays = schedule.start, schedule.end, schedule.work, schedule.changeover
        assert [each * instance.scale for each in (start, end, work, changeover)] == [
            int(a[at]) for a in arrays
        ]
        assert start + work + paused == end
        if instance.start:
            clock = instance.start + timedelta(seconds=int(60 * end))
            assert listed[name, machine]["End"] == datetime.fromisoformat(row["End time"]) == clock
        else:
            assert listed[name, machine]["End"] == float(end)
