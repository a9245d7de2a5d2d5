import json
import random
import shutil
import subprocess
from datetime import date, datetime, time

import pytest
from openpyxl import load_workbook

from core import InputError, Instance, load_instance, save_instance
from core.formats import instance_json
from core.formats.plant_workbook import layout
from core.formats.plant_workbook.template import template
from core.formats.saving import losses, save_instance_in, save_template
from core.model.instance import FIELDS
from core.model.messages import translated
from tests.filled import FULL, OTHER_VALUES
from tests.paths import SAMPLES
from tests.stepping import tiny_plant


@pytest.fixture
def path(tmp_path):
    return tmp_path / "plant.xlsx"


@pytest.fixture
def edited(path):
    """Opens FULL's workbook after changes such as {"Jobs!C5": 3}, or a function of the workbook."""

    def edited(changes, save=lambda path: save_instance(FULL, path)):
        save(path)
        book, notes = load_workbook(path), []
        if callable(changes):
            changes(book)
        else:
            for place, value in changes.items():
                sheet, cell = place.split("!")
                book[sheet][cell].number_format = "General"
                book[sheet][cell] = value
        book.save(path)
        return load_instance(path, on_note=notes.append), " ".join(notes)

    return edited


def again(instance, path):
    save_instance(instance, path)
    return load_instance(path)


@pytest.mark.parametrize("field", FIELDS, ids=repr)
def test_every_field_comes_back_or_is_named(path, field):
    instance = FULL.replace(**{field.name: OTHER_VALUES[field.name]})
    if field in layout.SUPPORT.features:
        assert again(instance, path) == instance
    else:
        assert field.label in losses(instance, path)


@pytest.mark.parametrize("seed", range(20))
def test_a_tiny_plant_comes_back(path, seed):
    instance = instance_json.read(json.dumps(tiny_plant(seed)), "").replace(job_quantities=[2] * 5)
    assert again(instance, path) == instance


def test_the_saved_sample_opens():
    plant = load_instance(SAMPLES / "plant-v1.xlsx")
    assert plant.same_problem(load_instance(SAMPLES / "plant-v1-zh.xlsx"))
    assert (plant.stations, plant.due, len(plant.downtime)) == (2, (date(2027, 1, 4), None, 20), 2)


def test_no_name_or_label_is_taken_for_anything_else(path):
    instance = FULL.replace(
        job_names=["Job", "=1+1", "007", "–"],
        machine_names=["Quantity", "Label: x", "_x0041_"],
        factory_names=["A, B", 'say "A"', "A"],
        job_factories=[[0], [2, 1], [0, 1, 2], None],
        job_labels=[
            {"Time: Saw": " a ", "Job": ""},
            {"Job": "“ b”", "job": "“c”"},
            {"Job": "2027-01-04"},
            None,
        ],
        due=["9999-12-31", "1890-01-01T05:00", "2027-01-05T00:00"],
        releases=["2027-01-05T00:00", "2027-01-04T07:30:15", -4.5, "2027-01-05"],
        start="2027-01-04",
    )
    assert again(instance, path) == instance


def test_it_has_real_dates_and_only_the_sheets_that_it_needs(path):
    save_instance(FULL, path)
    book = load_workbook(path)
    assert [cell.value for cell in book["Shifts"][5]] == ["early", "Mon, Tue", time(6), time(14)]
    assert book["Settings"]["B4"].value == datetime(2027, 1, 4, 6)
    save_instance(template().replace(due=[5, 6]), path)
    shown = [sheet.title for sheet in load_workbook(path) if sheet.sheet_state == "visible"]
    assert shown == ["Jobs", "Products", "Factories", "Settings"]
    save_instance(template(), path)
    assert load_workbook(path).sheetnames == ["Instance"]


def test_it_opens_whatever_its_language(path):
    save_instance_in(
        lambda text: str(translated(text, lambda t: t.replace("e", "ё").replace("o", "ø"))), FULL, path
    )
    assert "Jøbs" in load_workbook(path).sheetnames
    assert load_instance(path) == FULL


def test_a_new_order_and_rows_in_another_order(edited):
    def change(book):
        book["Products"].append(["Bench", 4, None, datetime(2027, 1, 8, 12)])
        book["Jobs"].append([4711, "Bench", "１", "2,5", "-"])
        book["Jobs"].move_range("A5:Z5", rows=6)
        book["Changeovers"].move_range("A5:Z5", rows=6)
        book["Downtime"].delete_rows(5)
        book["Jobs"]["C4"] = "Time:\nSaw"
        del book["DAPFSP"]

    instance, _ = edited(change)
    assert instance.job_names == ("Wheel", "Seat", "Leg", "4711", "Frame")
    assert instance.product_of.tolist() == [0, 1, 2, 3, 0]
    assert (instance.times[3].tolist(), instance.skips[3].tolist()) == ([1, 2.5, 0], [False, False, True])
    assert instance.due[3] == datetime(2027, 1, 8, 12)
    assert (instance.changeovers, instance.downtime) == (FULL.changeovers, FULL.downtime[1:])


@pytest.mark.parametrize(
    ("typed", "due"),
    [
        ("２０２７/２/３ ７：３０", datetime(2027, 2, 3, 7, 30)),
        ("2027/2/3", date(2027, 2, 3)),
        ("3.2.2027 7:30", datetime(2027, 2, 3, 7, 30)),
        ("13/2/2027", date(2027, 2, 13)),
        ("2/13/2027", date(2027, 2, 13)),
        ("2027年2月3日", date(2027, 2, 3)),
        (datetime(2027, 2, 3), date(2027, 2, 3)),
        (datetime(2027, 2, 3, 7, 29, 59, 998000), datetime(2027, 2, 3, 7, 30)),
    ],
)
def test_typed_dates(edited, typed, due):
    assert edited({"Products!D6": typed})[0].due[1] == due


def test_typed_shifts(edited):
    instance, _ = edited({"Shifts!B5": "Saturday - mon; Wed", "Shifts!C5": "7:15", "Shifts!D5": "24:00"})
    (shift,) = instance.calendars["early"].shifts
    assert (shift.days, shift.begin, shift.end) == (("sat", "sun", "mon", "wed"), time(7, 15), time(0))


@pytest.mark.parametrize(
    ("changes", "note"),
    [
        ({}, "the route Saw → Mill → Drill"),
        ({"Jobs!C5": None}, 'skips the machine: sheet "Jobs", cell C5'),
        ({"Jobs!C5": 10 / 3}, 'Rounded to three decimals: sheet "Jobs", cell C5'),
        ({"Jobs!C5": time(1, 30)}, "converted to min"),
        ({"Jobs!P4": "Customer", "Jobs!P5": "Acme"}, 'read as a label: sheet "Jobs", cell P4'),
        ({"Products!D5": 46391}, 'min after the start: sheet "Products", cell D5'),
        ({"Factories!C7": None}, 'uses the calendar "night"'),
        (lambda book: setattr(book["Downtime"], "title", "Stops"), 'not read: "Stops"'),
    ],
)
def test_what_is_assumed_is_said(edited, changes, note):
    assert note in edited(changes)[1]


@pytest.mark.parametrize(
    ("place", "value", "message"),
    [
        ("Jobs!A6", "Frame", '"Frame" is already in row 5'),
        ("Jobs!A6", None, 'it is empty, and "Job" is needed'),
        ("Jobs!B5", "Crat", '"Crat" is not on the sheet "Products", which has Cart'),
        ("Jobs!C5", -1, "negative"),
        ("Jobs!C5", "1,234", "thousands or decimals"),
        ("Jobs!C5", "=A1", "no stored value"),
        ("Jobs!C5", date(2027, 1, 5), "is not a number"),
        ("Jobs!C4", "Saw", 'the heading "Saw" is not one of .*"Time: …"'),
        ("Jobs!D4", "time:Saw", "column C has the same heading"),
        ("Jobs!F5", 1.5, "whole number"),
        ("Jobs!G4", "Set-up: Lathe", '"Lathe" is not on the sheet "Jobs"'),
        ("Jobs!K5", "stele", 'no family "stele"'),
        ("Jobs!L5", "North; East", 'no factory "East"'),
        ("Jobs!R5", 3, "its column has no heading"),
        ("Products!B5", None, '"Assembly time" is needed'),
        ("Products!D4", "Deadline", "is not one of"),
        ("Products!D5", "3/2/2027", "day and month could be swapped"),
        ("Products!D5", "2027-02-30", "no such date"),
        ("Products!D5", date(1900, 4, 29), "a number in a cell that is formatted as a date"),
        ("Products!A8", "Bench", '"Bench" has no jobs'),
        ("Factories!C5", "late", 'no calendar "late"'),
        ("Factories!D5", 0, "a factor must be"),
        ("Settings!A4", "Begin", '"Begin" is not one of'),
        ("Settings!B5", "maybe", "not one of yes, no"),
        ("Settings!B6", 0, "whole number from 1"),
        ("Shifts!B5", "Mon-Fry", '"Fry" is not one of Mon'),
        ("Shifts!C5", 6, "not a clock time"),
        ("Holidays!A4", "late", 'not on the sheet "Shifts"'),
        ("Holidays!B4", "2027-01-05 06:00", "a whole day"),
        ("Downtime!D5", "2027-01-01", "before it begins"),
        ("Changeovers!E5", None, 'from "steel" to "brass" is missing'),
        ("Changeovers!B5", 5, "either one time"),
    ],
)
def test_an_error_gives_sheet_cell_and_cause(edited, place, value, message):
    sheet, cell = place.split("!")
    with pytest.raises(InputError, match=f'sheet "{sheet}", cell {cell}: .*{message}'):
        edited({place: value})


@pytest.mark.parametrize("seed", range(40))
def test_a_mutated_workbook_opens_or_names_a_sheet(edited, seed):
    draw = random.Random(seed)
    odd = [
        None,
        "",
        "x",
        "-",
        0,
        -1,
        1e300,
        2.5,
        True,
        "#N/A",
        "Mon",
        "Job",
        date(2027, 1, 9),
        time(5),
        "9" * 300,
    ]

    def change(book):
        for sheet in draw.sample(book.worksheets[:-1], 2):
            cells = [cell for row in sheet.rows for cell in row if cell.value is not None]
            cell = draw.choice(cells)
            match draw.randrange(6):
                case 0:
                    sheet.delete_rows(cell.row)
                case 1:
                    sheet.delete_cols(cell.column)
                case _:
                    cell.value = draw.choice([*odd, draw.choice(cells).value])

    try:
        outcome = edited(change)[1]
    except InputError as error:
        outcome = str(error)
    assert 'plant.xlsx, sheet "' in outcome or outcome.startswith("Read as a plant's workbook")


def test_the_template_is_a_classic_shop_until_more_is_filled_in(edited):
    instance, _ = edited({"Jobs!C4": "Time: Lathe"}, save_template)
    assert instance == template().replace(machine_names=["Lathe", "Mill", "Drill"])
    with pytest.raises(InputError, match='cell D5: dates and shifts need a "Start" on the sheet "Settings"'):
        edited({"Products!D5": date(2027, 1, 8)}, save_template)

    def fill(book):
        book["Settings"]["B4"] = date(2027, 1, 4)
        book["Shifts"].append(["Weekdays", "Mon–Fri", time(6), time(14)])
        book["Holidays"].append([None, date(2027, 1, 6)])
        book["Changeovers"].append(["Saw", 15])
        book["Factories"]["C5"], book["Jobs"]["K5"], book["Jobs"]["K6"] = "Weekdays", "steel", "brass"

    plant, _ = edited(fill, save_template)
    assert plant.calendars["Weekdays"].holidays == (date(2027, 1, 6),)
    assert (plant.families, plant.factory_calendars) == (("steel", "brass"), ("Weekdays", None))
    assert plant.changeovers[0].longest == 15_000


def test_what_could_not_be_opened_again_is_not_saved(path):
    wide = Instance([[1]] * 300, range(300), [0] * 300, 1, job_labels=[{f"L{k}": "x"} for k in range(300)])
    with pytest.raises(InputError, match="the sheet Jobs would be too large"):
        save_instance(wide, path)
    assert not path.exists()


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_libreoffice_changes_nothing(path, tmp_path):
    save_instance(FULL, path)
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "xlsx", "--outdir", tmp_path / "again", path]
    subprocess.run(command, check=True, capture_output=True)
    assert load_instance(tmp_path / "again" / path.name) == FULL


@pytest.mark.parametrize("option", [{"sheet": "Jobs"}, {"start": "2027-01-04"}, {"per_piece": True}])
def test_options_for_tables_are_refused_for_what_it_is(path, option):
    save_instance(FULL, path)
    with pytest.raises(InputError, match="it is a plant workbook"):
        load_instance(path, **option)
