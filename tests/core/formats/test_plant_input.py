"""A plant's keys and limits, as a user would get them wrong: in a file, and from Python."""

import json
from datetime import date, datetime, timedelta

import numpy as np
import pytest

from core.formats import detection, instance_json, json_text, schedule_json
from core.formats.loading import check_schedule, load, load_instance, load_schedule
from core.formats.saving import save_instance, save_schedule
from core.formats.verify import BrokenRuleError
from core.model import limits
from core.model.errors import InputError
from core.model.instance import FIELDS, Instance
from core.model.result import Result
from core.model.schedule import Schedule
from tests.paths import SAMPLES

INSTANCE, SCHEDULE = (
    json.loads((SAMPLES / f"{kind}-v2.json").read_bytes()) for kind in ("instance", "schedule")
)
PLANT = load_instance(SAMPLES / "instance-v2.json")
SOLUTION = load_schedule(SAMPLES / "schedule-v2.json").schedule.solution
SHIFT = {"days": ["mon"], "from": "06:00", "to": "14:00"}
STOP = {"factory": "North", "from": 1, "to": 2}


def edited(document, changes):
    """Its text, with the values at some "a/0/b" paths changed."""
    document = json.loads(json.dumps(document))
    for where, value in changes.items():
        *steps, last = (int(step) if step.isdigit() else step for step in where.split("/"))
        parent = document
        for step in steps:
            parent = parent[step]
        parent[last] = value
    return json.dumps(document)


def paths_in(value, path=""):
    inner = (
        value.items() if isinstance(value, dict) else enumerate(value[:2]) if isinstance(value, list) else ()
    )
    for key, item in inner:
        yield f"{path}{key}"
        yield from paths_in(item, f"{path}{key}/")


@pytest.mark.parametrize(
    ("where", "value", "message"),
    [
        ("start", None, '"calendars": shifts are clock times, so the instance needs a "start"'),
        ("start", "2027-03-01T06:00Z", '"start": "2027-03-01T06:00Z" is not a date such as'),
        ("time_unit", "h", '"start": with a start, the "time_unit" must be "s" or "min"'),
        ("interleave", 1, '"interleave": it must be true or false'),
        ("assembly/stations", 101, '"assembly", "stations": it must be a whole number from 1 to 100'),
        ("assembly/calendar", "Day", '"calendar": there is no calendar "Day"; the instance has day, night'),
        ("calendars/day/shifts", [], '"calendars", "day": it is never open'),
        ("calendars/day/shifts/0/days", [], '"calendars", "day": it is never open'),
        ("calendars/day/shifts/0/days/0", "Monday", 'shift 1, "days": "Monday" is not one of mon'),
        ("calendars/day/shifts/0/to", "25:00", 'shift 1, "to": "25:00" is not a clock time'),
        ("calendars/day/shifts", [SHIFT] * 101, '"day": there can be at most 100 shifts, not 101'),
        ("calendars/day/holidays", ["2027-01-01"] * 5001, "at most 5,000 holidays, not 5,001"),
        ("calendars/day/holidays/0", "2027-02-30", '"holidays": there is no such date'),
        ("calendars", {str(k): {"shifts": [SHIFT]} for k in range(101)}, "at most 100 calendars"),
        ("families", ["red", "red"], '"families": "red" is listed twice'),
        ("families", list(map(str, range(2237))), '"changeovers": there can be at most 5,000,000'),
        ("changeovers/Saw", 1, '"changeovers": there is no machine "Saw"'),
        ("changeovers/Paint/1", [15], 'Paint, "changeovers", from white: there are 1 times for 2 families'),
        ("changeovers/Paint/0/1", None, "from red to white: the time is not a number"),
        ("changeovers/Paint/0/1", -1, "from red to white: the time -1 is negative"),
        ("downtime", [STOP] * 10_001, '"downtime": there can be at most 10,000 downtimes'),
        ("downtime/0/factory", 1, '"downtime", item 1, "factory": it must be text, not 1'),
        ("downtime/0/machine", 1, '"downtime", item 1, "machine": it must be text, not 1'),
        ("downtime/0/to", "2027-02-01", '"downtime", item 1: it ends at 2027-02-01, before it begins'),
        ("factories/1/time_factors/0", 0, 'South on Lathe, "time_factors": a factor must be from 0.001'),
        ("factories/1/time_factors", [1], 'factory 2, "time_factors": there are 1 time factors for 2'),
        ("factories/1/transport", -1, 'South, "transport": the time -1 is negative'),
        ("products/0/due", float("nan"), 'Winch, "due": it must be a number or a date'),
        ("products/0/due", "20270301", 'Winch, "due": .* write a date as 2027-03-01'),
        ("products/0/due", 1e12, 'Winch, "due": a moment must be within'),
        ("products/0/weight", 1001, 'Winch, "weight": it must be a whole number from 0 to 1,000'),
        ("products/0/labels", dict.fromkeys(map(str, range(21)), ""), '"labels": .* at most 20 labels'),
        ("products/0/labels/Order", 4711, '"labels", "Order": a label must be one line of text'),
        ("jobs/0/quantity", 1_000_001, 'Drum, "quantity": it must be a whole number from 1 to 1,000,000'),
        ("jobs/0/quantity", 1.5, 'Drum, "quantity": it must be a whole number'),
        ("jobs/0/setup_times/1", None, 'job 1, "setup_times", item 2: it must be a number, not null'),
        ("jobs/0/release", "2927-03-01", 'Drum, "release": 2927-03-01 is more than 50 years after'),
        ("jobs/0/family", "blue", 'Drum, "family": there is no family "blue"; the instance has red, white'),
        ("jobs/0/factories", [], 'Drum, "factories": no factory can make it'),
        ("jobs/0/factories", [1], 'job 1, "factories", item 1: it must be text, not 1'),
        ("jobs/1/times/0", None, "job Pin: it skips every machine"),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else "",
)
def test_a_wrong_value_is_named_with_its_place(where, value, message):
    with pytest.raises(InputError, match=message):
        instance_json.read(edited(INSTANCE, {where: value}), "")


def test_any_value_anywhere_gives_content_that_can_be_saved_or_an_input_error():
    odd = [None, True, "", "x", -1, 1e9, 10**30, float("nan"), [[]], {"a": 1}, "0001-01-01", "9999-12-31"]
    for number, where in enumerate(paths_in(SCHEDULE)):
        for value in odd[number % 2 :: 2]:
            try:
                result = schedule_json.read(edited(SCHEDULE, {where: value})).result
            except InputError:
                continue
            assert schedule_json.read("".join(schedule_json.write(result))).result == result, (where, value)


def test_any_keyword_with_any_value_gives_an_instance_that_can_be_saved_or_an_input_error():
    odd = [
        None,
        True,
        "ab",
        b"ab",
        -1,
        10**400,
        float("nan"),
        object(),
        {0: 1},
        {"a": {}},
        np.array(5),
        np.ones(2),
    ]
    odd += [np.ones((2, 2, 2)), date.max, datetime.min, timedelta(1), np.datetime64("2027-03-01"), 1j]
    for field in (field for field in FIELDS if field.version > 1):
        rows = field.shape(PLANT)[:1]
        for value in odd + [[each] * (rows[0] if rows else 1) for each in odd]:
            try:
                plant = PLANT.replace(**{field.name: value})
            except InputError:
                continue
            assert instance_json.read("".join(instance_json.write(plant)), "") == plant, (field, value)


@pytest.mark.parametrize(
    ("keywords", "message"),
    [
        ({"due": {0: 100, 1: 200, 2: 300}}, "the due dates must be a list"),
        ({"due": {300, 100, 200}}, "the due dates must be a list"),
        ({"due": "120"}, "the due dates must be a list"),
        ({"due": [1, 2]}, "there are 3 products, but the due dates are given for 2"),
        ({"due": [np.timedelta64(5, "h")] * 3}, 'Winch, "due": it must be a number or a date'),
        ({"families": {"red", "white"}}, '"families": it must be a list'),
        ({"job_factories": ["North"] * 5}, 'Drum, "factories": it must be a list'),
        (
            {
                "times": [[1, 1e9]] + [[1, 0]] * 4,
                "job_quantities": [10**6] * 5,
                "weights": [1000] * 3,
                "time_factors": [[1, 1000]] * 2,
            },
            "job Drum on Paint: the times are so large",
        ),
    ],
)
def test_a_wrong_keyword_is_named(keywords, message):
    with pytest.raises(InputError, match=message):
        PLANT.replace(**keywords)


def test_a_date_needs_a_start():
    with pytest.raises(InputError, match='P1, "due": 2027-03-01 is a date, so the instance needs a "start"'):
        Instance([[1]], [0], [1], 1, due=[date(2027, 3, 1)])


def test_natural_spellings_mean_the_same():
    assert instance_json.read(edited(INSTANCE, {"jobs/1/setup_times/1": None}), "") == PLANT
    assert PLANT.replace(changeovers=list(map(np.asarray, PLANT.changeovers))) == PLANT
    unset = {field.name: None for field in FIELDS if field.version > 1}
    assert instance_json.version_of(PLANT.replace(**unset)) == 1


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"total_tardiness": 0}, '"total_tardiness": it is 0, but the assembly times give 11920'),
        (
            {"instance/jobs/2/release": 50},
            "Housing on Lathe: it starts at 45, before the job is released at 50",
        ),
        ({"instance/jobs/1/factories": ["North"]}, "job Pin: it cannot be made in South"),
        ({"instance/jobs/0/quantity": 5}, "Drum on Lathe: it runs from 0 to 26, but takes 30"),
        ({"instance/factories/1/time_factors/0": 1}, "of which 36.25 is working time, but takes 29"),
        ({"instance/changeovers/Paint/0/1": 46}, "Housing on Paint: .* red to white takes 46, .* only 45"),
        ({"instance/factories/1/transport": 2000}, "Winch: it starts at 2880, before its last job arrives"),
        ({"instance/calendars/day/holidays": ["2027-03-03"]}, "assembly of Winch: .* of which 0 is working"),
        ({"operations/6/machine": "Paint"}, "operation 7: job Pin skips Paint"),
        ({"operations/6/end": 1e9}, "Pin on Lathe: .* more than 50 years after the start"),
        ({"assembly/1/station": 1}, "Gearbox: it starts at 2880, before the station finishes"),
        ({"assembly/1/station": 3}, "assembly 2: there is no station 3; the instance has 2"),
        ({"assembly/0/start": 2881, "assembly/0/end": 2941}, "Gearbox: .* previous product of the order"),
    ],
)
def test_a_broken_rule_of_a_plant_is_named(changes, message):
    with pytest.raises(BrokenRuleError, match=message):
        schedule_json.read(edited(SCHEDULE, changes))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"version": 1}, '"version": it is 1, but this instance needs 2'),
        ({"now": "soon"}, '"now": "soon" is not a date'),
        ({"total_tardiness": None}, '"total_tardiness": it must be a number'),
    ],
)
def test_a_malformed_schedule_is_explained(changes, message):
    with pytest.raises(InputError, match=message):
        schedule_json.read(edited(SCHEDULE, changes))


def test_unknown_keys_get_a_note_wherever_a_file_is_opened(tmp_path):
    path, notes = tmp_path / "a.json", []
    path.write_text(edited(INSTANCE, {"products/1/Wieght": 2, "jobs/0/due": 5}))
    assert load_instance(path, on_note=notes.append) == PLANT
    path.write_text(edited(SCHEDULE, {"instance/colour": 1, "operations/0/by": 1, "assembly/0/who": 1}))
    load_schedule(path, on_note=notes.append)
    check_schedule(path, on_note=notes.append)
    listed = [note.removeprefix("These keys are unknown, and were ignored: ") for note in notes]
    assert listed[0] == '"Wieght" (did you mean "weight"?), "due" (it belongs elsewhere).'
    assert listed[1:3] == listed[3:] == ['"colour" (did you mean "color"?).', '"who", "by".']


def test_version_1_opens_as_it_did_and_says_which_keys_it_lacks(tmp_path):
    sample, path, notes = SAMPLES / "schedule-v1.json", tmp_path / "a.json", []
    path.write_text(
        edited(
            json.loads(sample.read_bytes()), {"now": 3, "instance/products/0/due": 5, "assembly/0/station": 7}
        )
    )
    assert load_schedule(path, on_note=notes.append) == load_schedule(sample)
    assert [note.partition("is 1: ")[2] for note in notes] == ['"due".', '"station", "now".']


def test_a_plant_may_be_larger_than_a_classic_file_and_what_could_not_open_is_not_saved(
    tmp_path, monkeypatch
):
    path, labels = tmp_path / "a.json", {"Text": "x" * limits.MAX_LABEL_LENGTH}
    monkeypatch.setattr(detection, "MAX_INSTANCE_SIZE", 1000)
    plant = PLANT.replace(job_labels=[labels] * PLANT.jobs)
    save_instance(plant, path)
    assert load(path) == plant
    monkeypatch.setattr(json_text, "MAX_BYTES", path.stat().st_size)
    with pytest.raises(InputError, match=r"a\.json: it would be too large to open"):
        save_schedule(Result(Schedule(plant, SOLUTION)), path)
    assert load(path) == plant
    path.write_text(edited(INSTANCE, {"version": 1}))
    with pytest.raises(InputError, match="an instance file can be at most"):
        load(path)
