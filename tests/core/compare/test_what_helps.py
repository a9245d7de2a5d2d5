from dataclasses import replace

import numpy as np
import pytest

from core.compare import what_helps
from core.compare.options import UNCHANGED, Option, options_for
from core.compare.what_helps import REPEATS, Ranking, Trial, applied_to, same_start, try_each
from core.editing.edits import rename
from core.editing.shifts import read_shifts, shifts_text, with_extra_shift, with_saturday
from core.model.calendars import Downtime
from core.model.carry_over import carry_over
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.result import Result
from core.model.schedule import Schedule, Solution
from core.solvers.progress import Control
from core.solvers.rule_of_thumb import rule_of_thumb
from core.solvers.settings import Settings
from tests.core.analysis.schedules import plant_schedule, week_plan

QUICK = Settings(iterations=40)
# The second machine is the only bottleneck.
SHOP = Instance([[1, 50]] * 4, range(4), [1] * 4, 1, machine_names=["Saw", "Mill"])


def ranked(instance, plan=None, settings=QUICK):
    return Ranking(list(try_each(instance, plan, options_for(instance), settings, Control())))


def test_the_bottleneck_ranks_first_and_what_is_idle_gains_nothing():
    ranking = ranked(SHOP)
    assert [(row.option.label, float(ranking.gain(row))) for row in ranking.rows] == [
        ("Another factory", 198),
        ("Mill in 20% less time", 100),
        ("Saw in 20% less time", 0.8),
        ("No change, only more search", 0),
        ("Another assembly station", 0),
    ]
    assert ranking.noise == 0
    assert not ranking.rows[1].result.schedule.instance.is_plant


def test_every_search_gets_the_same_limit_and_its_own_seed(monkeypatch):
    given = []
    monkeypatch.setattr(
        what_helps,
        "solve",
        lambda instance, settings, **_: given.append(settings) or Result(rule_of_thumb(instance)),
    )
    ranked(SHOP, settings=Settings(time_limit=3))
    assert len({settings.seed for settings in given}) == len(given) == REPEATS + 4
    assert {settings.time_limit for settings in given} == {3}


def valued(value):
    return Result(rule_of_thumb(Instance([[value]], [0], [0], 1)))


def test_a_gain_within_the_spread_of_the_unchanged_shop_is_noise():
    small, large = Option("small", None), Option("large", None)
    trials = [Trial(UNCHANGED, valued(value)) for value in (104, 100, 97)]
    ranking = Ranking([*trials, Trial(small, valued(95)), Trial(large, valued(90))])
    assert [(ranking.gain(row), ranking.is_clear(row)) for row in ranking.rows] == [
        (10, True),
        (5, False),
        (0, False),
    ]
    assert (ranking.noise, ranking.percent(ranking.rows[0])) == (7, 10)


def test_a_plan_that_is_as_good_without_the_change_is_no_gain():
    trials = [Trial(UNCHANGED, valued(100))] * REPEATS
    ranking = Ranking([*trials, Trial(Option("lucky", None), valued(80), without=valued(80))])
    assert [(row.option.label, row.result.value) for row in ranking.rows] == [
        (UNCHANGED.label, 80),
        ("lucky", 80),
    ]
    assert not ranking.is_clear(ranking.rows[1])


@pytest.mark.parametrize("seed", range(12))
def test_every_option_keeps_the_past_and_the_frozen_work(seed):
    old = plant_schedule(seed)
    instance = old.instance
    now = int(np.median(old.start)) // instance.scale + 1
    plan = Result(carry_over(old, instance, now=now).schedule, frozen=min(1, instance.products - 1))
    for row in ranked(instance, plan, Settings(iterations=3)).rows:
        found = row.result.schedule
        assert found.now == plan.schedule.now
        assert found.past.operations.tolist() == plan.schedule.past.operations.tolist(), row.option.label
        assert found.head(plan.frozen).product_order == plan.schedule.head(plan.frozen).product_order
        assert (found.instance == instance) == (row.option is UNCHANGED)


def test_a_new_factory_is_like_its_model_but_for_downtime():
    shop = week_plan(
        time_factors=[[1, 1], [2, 1]], job_factories=[None, [0], [1]], downtime=[Downtime(1, None, 0, 50)]
    ).instance
    option = next(each for each in options_for(shop) if each.label.endswith(f"like {shop.factory_names[1]}"))
    more = option.applied(shop)
    assert more.time_factors[2].tolist() == [2, 1]
    assert (more.factory_calendars[2], more.transport[2]) == (shop.factory_calendars[1], shop.transport[1])
    assert more.rules.allowed[:, 2].tolist() == [True, False, True]
    assert more.downtime == shop.downtime


@pytest.mark.parametrize(
    ("change", "before", "after"),
    [
        (with_saturday, "Mon-Thu 6-14; Fri 6-12", "Mon–Thu 06:00–14:00; Fri–Sat 06:00–12:00"),
        (with_saturday, "Mon-Sat 6-14", "Mon–Sat 06:00–14:00"),
        (with_extra_shift, "Mon-Fri 8-16", "Mon–Fri 08:00–16:00, 16:00–00:00"),
        (with_extra_shift, "Mon-Fri 5-23", "Mon–Fri 05:00–23:00, 23:00–05:00"),
        (with_extra_shift, "Mon 18-2", "Mon 18:00–02:00; Tue 02:00–10:00"),
        (with_extra_shift, "Mon-Fri 6-18, 18-6", "Mon–Fri 06:00–18:00, 18:00–06:00"),
    ],
)
def test_more_hours(change, before, after):
    assert shifts_text(change(read_shifts(before))) == after


def test_an_option_that_cannot_be_had_says_why_and_the_rest_go_on():
    def refuse(_):
        raise InputError("too large")

    trials = list(try_each(SHOP, None, [Option("huge", refuse), options_for(SHOP)[1]], QUICK, Control()))
    rows = Ranking(trials).rows
    assert (rows[0].option.label, str(rows[-1].refusal)) == ("Another factory", "too large")


def test_applying_keeps_newer_names():
    result = applied_to(rename(SHOP, "job", 0, "New"), ranked(SHOP).rows[0])
    assert (result.schedule.instance.job_names[0], result.schedule.instance.factories) == ("New", 2)


def test_only_other_work_to_keep_is_another_start():
    plan = Result(rule_of_thumb(SHOP))
    other = Result(Schedule(SHOP, Solution([3, 2, 1, 0], [[3, 2, 1, 0]])))
    assert same_start(None, plan)
    assert same_start(plan, other)
    assert not same_start(replace(plan, frozen=1), replace(other, frozen=1))
    assert not same_start(plan, Result(carry_over(plan.schedule, SHOP, now=5).schedule))
