"""Due dates, releases, quantities, families, weights, allowed factories and labels."""

from datetime import date, datetime

import pytest

from core import InputError, load_instance
from core.cli.commands import run
from tests.core.formats.tables.planned import ORDER_LIST, START
from tests.core.formats.tables.saved import opened, refusal
from tests.paths import SAMPLES


def due_dates(*cells):
    return "Job;Saw;Due\n" + "".join(f"J{k};{7 + 2 * k};{cell}\n" for k, cell in enumerate(cells))


def test_an_order_list(tmp_path):
    instance, notes = opened(tmp_path, ORDER_LIST, start=START)
    assert instance.product_names == ("Bench (81)", "Bench (82)")
    assert instance.job_names == ("Plank (Bench 81)", "Foot", "Plank (Bench 82)")
    assert instance.due == (date(2027, 1, 8), datetime(2027, 1, 15, 14))
    assert (instance.factory_names, instance.job_factories) == (("East", "West"), ((0,), (0, 1), None))
    assert instance.job_families == ("Oak", "Ash", "Oak")
    assert instance.product_labels[1] == {"Order": "82", "Customer": "Süd", "Priority": "3"}
    assert (instance.ticks[0].tolist(), instance.job_labels[0]) == ([17, 6], {"Qty": "3"})
    assert instance.weights.tolist() == [1, 1]
    assert all(option in notes for option in ("--per-piece", '--column "Priority=rank"'))


@pytest.mark.parametrize("spelling", ["81.0", "８１"])
def test_an_order_spelt_two_ways_is_one(tmp_path, spelling):
    text = ORDER_LIST.replace("81,Nord,Bench,Foot", f"{spelling},Nord,Bench,Foot")
    assert opened(tmp_path, text)[0] == opened(tmp_path, ORDER_LIST)[0]


def test_without_a_start_dates_are_labels(tmp_path):
    instance, notes = opened(tmp_path, ORDER_LIST)
    assert (instance.due, instance.product_labels[0]["Due date"]) == ((None, None), "2027-01-08")
    assert "--start" in notes


@pytest.mark.parametrize(("role", "weights"), [("rank", [3, 1]), ("weight", [1, 3])])
def test_a_priority_is_a_weight_on_the_users_word(tmp_path, role, weights):
    assert opened(tmp_path, ORDER_LIST, columns={"Priority": role})[0].weights.tolist() == weights


def test_quantities_multiply_what_is_per_piece(tmp_path):
    assert opened(tmp_path, ORDER_LIST, per_piece=True)[0].ticks[0].tolist() == [5 + 36, 18]
    one = ORDER_LIST.replace("Drill", "Drill (min/Stk)")
    assert opened(tmp_path, one)[0].ticks[0].tolist() == [17, 18]
    assert opened(tmp_path, one, per_piece=False)[0].ticks[0].tolist() == [17, 6]
    assert '"2.5" is not a whole number' in refusal(tmp_path, one.replace("Plank,3", "Plank,2.5"))
    both = "Job;Product;Order qty;Qty per;Saw (min/100 pcs);Assembly (min/pc)\nA;P;1.000;2;50;3\n"
    instance, _ = opened(tmp_path, both, factories=1)
    assert (instance.ticks.tolist(), instance.assembly_ticks.tolist()) == ([[1_000]], [3_000])


@pytest.mark.parametrize(
    "text",
    [
        "2027-02-13",
        "2027/2/13",
        "2027.02.13",
        "13.02.2027",
        "13.2.27",
        "13/02/2027",
        "2/13/27",
        "13-Feb-27",
        "Feb 13, 2027",
        "20270213",
        "46431",
        "Sat, 13 February 2027",
        "13. Februar 2027",
        "13 févr. 2027",
        "13 de febrero de 2027",
        "2027年2月13日",
        "2月13日",
        "13th Feb",
        "Sa 13.02.",
        "2027-02-13 00:00:00",
    ],
)
def test_dates_as_people_type_them(tmp_path, text):
    assert opened(tmp_path, due_dates(text), start=START)[0].due == (date(2027, 2, 13),)


@pytest.mark.parametrize("clock", ["T14:30", " 14:30:00", " 2:30 PM", " 14h30", " 14:30 Uhr", " 下午2:30"])
def test_dates_with_a_time(tmp_path, clock):
    assert opened(tmp_path, due_dates("2027-02-13" + clock), start=START)[0].due == (
        datetime(2027, 2, 13, 14, 30),
    )


def test_day_and_month_are_asked_for_unless_a_date_shows_them(tmp_path):
    assert "--date-order dmy or --date-order mdy" in refusal(tmp_path, due_dates("3/4/2027"), start=START)
    assert opened(tmp_path, due_dates("3/4/2027"), start=START, date_order="mdy")[0].due == (
        date(2027, 3, 4),
    )
    assert opened(tmp_path, due_dates("3/4/2027", "13/4/2027"), start=START)[0].due[0] == date(2027, 4, 3)
    assert "could have the day" in refusal(tmp_path, due_dates("13/4/2027", "4/14/2027"), start=START)
    assert "does not exist" in refusal(tmp_path, due_dates("2027-02-30"), start=START)
    assert '"soon" is not a date' in refusal(
        tmp_path, due_dates("2027-02-03", "2027-02-04", "soon"), start=START
    )


def test_numbers_for_moments_are_in_the_unit_of_the_times(tmp_path):
    instance, _ = opened(tmp_path, "Job,Saw (min),Due (h),Release time,Weight\nA,5,2,10,3\nB,7,1.5,0,1\n")
    assert (instance.due, instance.releases, instance.weights.tolist()) == ((120, 90), (10, None), [3, 1])


def test_a_work_order_for_each_part_does_not_part_the_product(tmp_path):
    text = "Work order,Job,Product,Saw,Assembly,Factories\n901,A,P,1,5,2\n907,B,P,4,5,\n"
    assert opened(tmp_path, text)[0].products == 1
    assert opened(tmp_path, text, columns={"Work order": "order"})[0].products == 2


def test_the_commands_take_the_choices(tmp_path, capsys):
    (table := tmp_path / "orders.csv").write_text(ORDER_LIST, "utf-8")
    options = ["--start", START, "--per-piece", "--column", "Priority=rank", "--column", "Customer=skip"]
    assert run(["convert", str(table), str(tmp_path / "a.json"), *options], None) == 0
    assert "note: Route: Saw → Drill." in capsys.readouterr().err
    columns = {"Priority": "rank", "Customer": "skip"}
    assert load_instance(tmp_path / "a.json") == load_instance(
        table, start=START, per_piece=True, columns=columns
    )
    bench = ["bench", str(table), "--algorithms", "iig", "-o", str(tmp_path / "c"), "--column", "Lost=skip"]
    assert run(bench, None) == 2
    assert 'there is no column "Lost"' in capsys.readouterr().err
    with pytest.raises(InputError, match="it is not a table"):
        load_instance(SAMPLES / "hatami.txt", per_piece=True)
