
import pytest

from core import Instance, load_schedule, save_instance
from main import main

WEEKDAYS = {"shifts": [{"days": ["mon", "tue", "wed", "thu", "fri"], "from": "08:00", "to": "16:00"}]}
# It starts on a Friday, and works eight hours a day.
PLANT = Instance(
    [[60], [600], [120]],
    [0, 1, 2],
    [0, 0, 0],
    1,
    product_names=["Cart", "Crane", "Trolley"],
    start="2027-01-08T08:00",
    time_unit="min",
    calendars={"days": WEEKDAYS},
    factory_calendars=["days"],
    due=["2027-01-15", "2027-01-10", "2027-01-08T10:00"],
)


@pytest.fixture
def solve(capsys):
    def run(instance, *options, code=0):
        save_instance(instance, "plant.json")
        assert main(["solve", "plant.json", "--iterations", "20", *options]) == code
        printed = capsys.readouterr()
        return [" ".join(line.split()) for line in printed.out.splitlines()], printed.err

    return run


def test_the_summary_names_the_late_products_in_dates(solve):
    lines, notes = solve(PLANT, "--objective", "tardiness")
    first = lines.index("Finished: 2027-01-11 13:00")
    assert lines[first + 1 : first + 5] == [
        "Due dates: 1 of 3 products late, by 12 h",
        "Crane: 12 h late (due 2027-01-10, done 2027-01-11 12:00)",
        "Never on time: 1 product, even with the shop to itself",
        "Crane: due 2027-01-10, not done before 2027-01-11 10:00",
    ]
    assert "Total tardiness: 720" in lines
    assert not notes


def test_due_dates_bring_a_hint_unless_an_objective_was_chosen(solve):
    lines, notes = solve(PLANT)
    assert "Objective: total flowtime" in lines
    assert "Due dates: 2 of 3 products late, the worst by 13 h" in lines
    assert "--objective tardiness" in notes
    assert solve(PLANT, "--objective", "flowtime")[1] == ""


def test_a_classic_shop_has_no_word_of_dates(solve):
    lines, notes = solve(Instance([[1, 2]], [0], [3], 1))
    labels = "Instance,Objective,Total flowtime,Makespan,Lower bound,Quality,Run,Product order,F1"
    assert ([line.partition(":")[0] for line in lines], notes) == (labels.split(","), "")


def test_long_lists_are_cut_short(solve):
    lines, _ = solve(Instance([[5]] * 30, range(30), [0] * 30, 1, due=[1] * 30))
    assert {"and 25 more", "and 10 more"} <= set(lines)


@pytest.mark.parametrize("now", ["2027-01-08T09:30", "2027-01-08 09:30", "90"])
def test_replanning_keeps_what_has_started(solve, now):
    solve(PLANT, "-o", "old.json")
    lines, _ = solve(
        PLANT, "--initial", "old.json", "--now", now, "--objective", "tardiness", "-o", "new.json"
    )
    assert "Replanned from: 2027-01-08 09:30" in lines
    assert load_schedule("new.json").schedule.start[:, 0].tolist() == [0, 180, 60]
    assert "Trolley: due 2027-01-08 10:00, not done before 2027-01-08 11:00" in lines


def test_replanning_lists_what_had_to_move(solve):
    solve(PLANT, "-o", "old.json")
    _, notes = solve(PLANT.replace(times=[[70], [600], [120]]), "--initial", "old.json", "--now", "90")
    assert "J3 on M1 in F1 at 2027-01-08 09:10 (was 2027-01-08 09:00)" in notes


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--now", "5"], "--now: it needs --initial"),
        (["--initial", "old.json", "--now", "noon"], '--now: "noon" is not a date'),
        (["--initial", "old.json", "--now", "2027-02-30"], "--now: there is no such date"),
        (["--algorithm", "exact"], '"exact" does not support factories\' calendars; choose another'),
        (["--algorithm", "milp"], '"milp" does not support factories\' calendars; choose another'),
    ],
)
def test_what_cannot_be_done_is_named(solve, options, cause):
    solve(PLANT, "-o", "old.json")
    assert cause in solve(PLANT, *options, code=2)[1]
