import pytest

from core.analysis.critical_path import critical_path
from core.analysis.delays import Spent, legs_of
from core.analysis.explanation import Explanation, due_status
from core.analysis.plan_code import plan_code
from core.analysis.time_words import due_words, duration_words, moment_words, shown_step
from core.model.carry_over import carry_over
from core.model.schedule import Solution
from tests.core.analysis.schedules import plant_schedule, week_plan


def explain(schedule, product, earliest=0):
    return Explanation(schedule, critical_path(schedule, product), earliest)


def test_a_late_order_is_explained_through_every_kind_of_delay():
    why = explain(week_plan(), 1)
    assert (
        why.outcome == "Gate <b> is due at Mon 4 Jan 13:00 and finishes at Tue 5 Jan 08:35, 19 h 35 min late."
    )
    assert why.steps == [
        ("Mon 4 Jan 07:00", "1 h", "Post (for Fence) is not released yet.", ""),
        (
            "Mon 4 Jan 13:30",
            "6 h 30 min",
            "Saw in North works on Post (for Fence), and then on Bar.",
            "3 h of its own work, 2 h of work on other orders, 1 h of downtime, 30 min of changeovers",
        ),
        (
            "Tue 5 Jan 07:00",
            "17 h 30 min",
            "Drill in North works on Bar.",
            "16 h outside shifts, 1 h 30 min of its own work",
        ),
        ("Tue 5 Jan 07:45", "45 min", "Bar travels from North to assembly.", ""),
        ("Tue 5 Jan 08:35", "50 min", "Gate <b> is assembled at station 2.", ""),
    ]
    assert why.summary.startswith(
        "From the plan’s start it takes 1 d 2 h 35 min: 16 h outside shifts, 5 h 20 min of its"
    )


def test_only_a_bound_past_the_due_date_says_that_no_plan_will_do():
    assert explain(week_plan(), 1, 420).verdict == ""
    assert explain(week_plan(), 1, 421).verdict.endswith("not done before Mon 4 Jan 13:01.")


def test_on_any_plant_the_legs_leave_no_gap_and_add_up_as_shown():
    seen = set()
    for seed in range(300):
        schedule = plant_schedule(seed)
        step = shown_step(schedule.instance)
        for product, finish in enumerate(schedule.assembly_end.tolist()):
            clock, why = 0, explain(schedule, product)
            for leg, shown in zip(legs_of(schedule, critical_path(schedule, product)), why.legs, strict=True):
                assert min(leg.spent.values(), default=1) > 0, seed
                assert leg.end == clock + leg.duration, seed
                assert shown.duration == (leg.end // step - clock // step) * step
                clock = leg.end
                seen |= set(leg.spent)
            assert clock == finish
            assert not why.steps or why.steps[-1].until == moment_words(schedule.instance, finish)
    assert seen == set(Spent)


@pytest.mark.parametrize(
    ("minutes", "words"),
    [(0, "0 min"), (59, "59 min"), (1440, "1 d"), (1445, "1 d 5 min"), (1685, "1 d 4 h 5 min")],
)
def test_durations(minutes, words):
    assert duration_words(week_plan().instance, minutes) == words


def test_due_dates_of_every_kind():
    schedule = week_plan()
    assert (due_words(schedule.instance, 0), due_status(schedule, 0)) == (
        "Mon 4 Jan 24:00",
        "13 h 15 min to spare",
    )
    schedule = week_plan(due=[None, "9999-12-31"])
    assert (due_words(schedule.instance, 0), due_status(schedule, 0)) == ("", "")
    assert due_words(schedule.instance, 1) == "Fri 31 Dec 9999 24:00"
    assert due_status(week_plan(due=[285, None]), 0) == "just in time"


def test_a_plans_code_changes_with_its_times_alone():
    schedule = week_plan()
    finer = carry_over(schedule, schedule.instance, now=0.001).schedule.with_solution(schedule.solution)
    assert plan_code(schedule) == plan_code(week_plan(name="Other")) == plan_code(finer)
    assert plan_code(schedule) != plan_code(schedule.with_solution(Solution([0, 1], [[1, 0], [2]])))
