from dataclasses import replace
from datetime import date, datetime

import pytest

from core.editing import edits
from core.editing.calendars import used_everywhere, with_calendars
from core.editing.events import with_breakdown, with_rush_order
from core.formats.clipboard.pasted_table import as_file, choices_for
from core.formats.tables.choices import Choices
from core.formats.tables.layout import find_layout
from core.formats.tables.reading import Table, read
from core.formats.tables.updating import Update
from core.model.carry_over import carry_over
from core.model.errors import InputError
from core.model.objectives import Objective
from core.solvers.rule_of_thumb import rule_of_thumb

HEADER = "Order,Product,Part,Due,Saw (min),Mill (min),Assembly (min)\n"
TABLE_1 = "1,Table,Top,2027-01-05,30,20,25\n1,Table,Leg,2027-01-05,10,15,25\n"
TABLE_2 = "2,Table,Top,2027-01-06,30,20,25\n2,Table,Leg,2027-01-06,10,15,25\n"
CHAIR_3 = "3,Chair,Leg,2027-01-07,5,8,40\n"
START = datetime(2027, 1, 4, 6)


def reading(text, shop=None):
    grid = as_file(text).grid()
    layout = find_layout(grid)
    choices = choices_for(shop) if shop else Choices(factories=2, start=START)
    found = read(
        Table(grid, layout), "", replace(choices, start=choices.start if layout.dated else None), shop=shop
    )
    assert found.problems == []
    return found


def today(text=HEADER + TABLE_1 + TABLE_2):
    shop = used_everywhere(with_calendars(reading(text).instance, ["Week"]), "Week")
    return with_breakdown(shop, 1, 0, 500, 600)


def updated(shop, text, schedule=None):
    return Update(shop, reading(text, shop), schedule)


def test_the_same_sheet_changes_nothing():
    update = updated(today(), HEADER + TABLE_2 + TABLE_1)
    assert (update.instance, update.differences, update.unchanged, update.remarks) == (today(), [], 2, [])


def test_new_changed_and_gone():
    shop = today()
    update = updated(shop, HEADER + TABLE_2.replace("01-06", "01-08").replace("30,20", "31,20") + CHAIR_3)
    assert update.differences == [
        ("New", "Chair", "due Thu 7 Jan 24:00"),
        ("Changed", "Table (2)", "times; due Wed 6 Jan 24:00 → Fri 8 Jan 24:00"),
        ("Gone", "Table (1)", ""),
    ]
    new = update.instance
    assert new.job_names == ("Top (Table 2)", "Leg (Table 2)", "Leg (Chair)")
    assert (new.times.tolist(), new.assembly_times.tolist()) == ([[31, 20], [10, 15], [5, 8]], [25, 40])
    assert new.due == (date(2027, 1, 8), date(2027, 1, 7))
    assert (new.calendars, new.factory_calendars, new.downtime) == (
        shop.calendars,
        shop.factory_calendars,
        shop.downtime,
    )
    assert update.keeping_gone.product_names == ("Table (1)", "Table (2)", "Chair")


def test_another_order_for_the_same_product_inherits_no_past():
    shop = today(HEADER + TABLE_1 + CHAIR_3)
    plan = carry_over(rule_of_thumb(shop), shop, now=3).schedule
    update = updated(shop, HEADER + TABLE_2 + CHAIR_3, plan)
    assert [each[:2] for each in update.differences] == [("New", "Table (2)"), ("Gone", "Table")]
    assert update.differences[1].details == "has started"
    carried = carry_over(plan, update.instance).schedule
    new_jobs = carried.instance.product_of == carried.instance.product_names.index("Table (2)")
    assert not carried.started.operations[new_jobs].any()
    assert updated(update.instance, HEADER + TABLE_2 + CHAIR_3).differences == []


def test_what_is_finished_goes_and_the_rest_keeps_its_times():
    shop = today(HEADER + TABLE_1 + TABLE_2 + CHAIR_3)
    first = rule_of_thumb(shop, Objective.TARDINESS)
    plan = carry_over(first, shop, now=int(first.assembly_end[0])).schedule
    update = updated(shop, HEADER + TABLE_2 + CHAIR_3, plan)
    assert update.differences == [("Gone", "Table (1)", "finished")]
    assert carry_over(plan, update.instance).schedule.assembly_end.tolist() == plan.assembly_end[1:].tolist()


def test_a_rush_order_is_known_again_under_the_sheets_name():
    shop = with_rush_order(today(HEADER + TABLE_1), 0, "Rush", 1, date(2027, 1, 6), "2")
    update = updated(shop, HEADER + TABLE_1 + TABLE_2)
    assert (update.instance, update.differences) == (shop, [])


def test_jobs_come_and_go_within_a_product():
    update = updated(today(HEADER + TABLE_1), HEADER + TABLE_1.replace("Leg", "Foot"))
    assert update.differences == [("Changed", "Table", "new jobs: Foot; jobs gone: Leg")]
    assert update.keeping_gone.job_names == ("Top", "Foot")


def test_a_new_machine_takes_its_place_in_the_route():
    text = "Order,Product,Part,Saw (min),Drill (min),Mill (min),Assembly (min)\n3,Chair,Seat,1,2,3,4\n"
    new = updated(today(HEADER + TABLE_1), text).keeping_gone
    assert (new.machine_names, new.times[2].tolist()) == (
        ("Saw (min)", "Drill (min)", "Mill (min)"),
        [1, 2, 3],
    )
    assert new.skips[:, 1].tolist() == [True, True, False]


def test_a_machine_that_the_table_lacks_is_skipped_by_new_jobs_only():
    text = "Order,Product,Part,mill,Assembly\n1,Table,Top,21,25\n1,Table,Leg,15,25\n3,Chair,Seat,3,4\n"
    update = updated(today(HEADER + TABLE_1), text)
    assert update.instance.times.tolist() == [[30, 21], [10, 15], [0, 3]]
    assert update.instance.skips[:, 0].tolist() == [False, False, True]
    assert update.remarks[0].endswith("skip it: Saw (min).")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Product,Part,Mill,Saw\nTable,Top,1,2\n", "job Top: it visits Mill .* before Saw"),
        ("Part,Saw,Mill\nTop,1,2\n", "needs a column of products"),
    ],
)
def test_what_cannot_be_matched_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        updated(today(HEADER + TABLE_1.replace("1,Table", ",Table")), text)


@pytest.mark.parametrize("column", ["Job", "Product"])
def test_one_column_of_names_is_enough_for_a_flow_shop(column):
    shop = edits.set_color(reading(f"{column},Saw,Mill\nA,1,2\nB,3,4\n").instance, [1], "#112233")
    update = updated(shop, f"{column},Saw,Mill\nC,7,8\nB,3,5\n")
    assert [each.kind for each in update.differences] == ["New", "Changed", "Gone"]
    assert (update.instance.times.tolist(), update.instance.product_colors[0]) == (
        [[3, 5], [7, 8]],
        "#112233",
    )
    assert not update.instance.is_plant


def test_the_documents_factories_stay():
    shop = reading("Job,Product,Saw,Factories\nA,P,1,2\n").instance.replace(factories=3)
    assert updated(shop, "Job,Product,Saw,Factories\nA,P,1,2\n").instance == shop
