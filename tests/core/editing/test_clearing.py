import numpy as np
import pytest

from core.analysis.plan_changes import PlanChanges
from core.editing import edits
from core.editing.clearing import carry_holding_frozen, clear_away, finished_products
from core.editing.events import with_breakdown, with_rush_order
from core.editing.moments import round_ticks
from core.model.carry_over import carry_over
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.schedule import Schedule, Solution
from core.model.times import FINEST_SCALE
from core.solvers.rule_of_thumb import rule_of_thumb
from tests.core.analysis.schedules import plant_schedule, week_plan


def classic(seed):
    random = np.random.default_rng(seed)
    shop = Instance(random.integers(0, 30, (8, 3)), np.arange(8) % 4, random.integers(0, 60, 4), 2)
    return rule_of_thumb(shop)


def plans():
    return [*map(plant_schedule, range(150)), *map(classic, range(30))]


def places(schedule):
    """The place, start and end of each operation and assembly, by name."""
    instance, step = schedule.instance, FINEST_SCALE // schedule.instance.scale
    found = {
        (instance.job_names[j], m): (
            schedule.factory_of[j],
            schedule.start[j, m] * step,
            schedule.end[j, m] * step,
        )
        for j, m in np.argwhere(~instance.skips).tolist()
    }
    for p, name in enumerate(instance.product_names):
        times = schedule.assembly_start[p] * step, schedule.assembly_end[p] * step
        found[name, None] = schedule.station_of[p], *times
    return found


def test_clearing_moves_nothing():
    asked = gone = 0
    for seed, old in enumerate(plans()):
        frozen = 1 + seed % max(1, old.instance.products - 1)
        later = carry_over(old, old.instance, now=int(np.median(old.assembly_end)) // old.instance.scale + 1)
        for plan, products in (
            (old, old.solution.product_order[:frozen]),
            (later.schedule, finished_products(later.schedule)),
        ):
            if products:
                cleared = clear_away(plan, products, frozen)
                assert places(cleared.carried.schedule).items() <= places(plan).items(), seed
                assert cleared.instance.products == plan.instance.products - len(cleared.gone)
                assert (len(cleared.gone) < len(products)) == (
                    "Kept" in cleared.text or "stays" in cleared.text
                )
                if not plan.instance.is_plant and len(products) < plan.instance.products:
                    assert len(cleared.gone) == len(products)
                asked, gone = asked + len(products), gone + len(cleared.gone)
    assert gone > asked / 2


def test_deleting_pulls_no_frozen_work_earlier():
    held = 0
    for seed, old in enumerate(plans()):
        instance, order = old.instance, old.solution.product_order
        if instance.products < 2:
            continue
        frozen = 2 + seed % (instance.products - 1)
        carried = carry_holding_frozen(old, edits.remove_products(instance, [order[seed % 3 // 2]]), frozen)
        before, after = places(old), places(carried.schedule)
        head, new = carried.schedule.head(carried.frozen), carried.schedule.instance
        names = {new.job_names[job] for line in head.factories for job in line}
        names |= {new.product_names[product] for product in head.product_order}
        for key in (key for key in after if key[0] in names):
            assert after[key][1] >= before[key][1], seed
            # Without the deleted job, a changeover may be a longer one.
            assert after[key][1:] == before[key][1:] or any(instance.changeovers), seed
            # A job keeps its factory. An assembly takes whichever station is then free first.
            assert after[key][0] == before[key][0] or key[1] is None, seed
        assert (carried.schedule.now != old.now) == any("Now is set" in note for note in carried.frozen_notes)
        held += carried.schedule.now != old.now
    assert held > 30


def test_a_product_stays_while_a_changeover_depends_on_it():
    fields = {"families": ["a", "b"], "job_families": ["a", "a", "b"], "changeovers": [50]}
    shop = Instance([[10], [10], [10]], [0, 1, 2], [0, 0, 0], 1, **fields)
    plan = carry_over(Schedule(shop, Solution([0, 1, 2], [[0, 1, 2]])), shop, now=25).schedule
    cleared = clear_away(plan, finished_products(plan))
    assert cleared.instance.product_names == ("P2", "P3")
    assert cleared.text.endswith("depends on them: P2.")


def test_a_rush_order_keeps_the_ratio_of_quantities():
    shop = week_plan(product_quantities=[2, 1], job_quantities=[5, 1, 1]).instance
    rush = with_rush_order(shop, 0, "Rush", 3, 500, "SO-1")
    assert (rush.product_names[-1], rush.due[-1], dict(rush.product_labels[-1])) == (
        "Rush",
        500,
        {"Order": "SO-1"},
    )
    assert (rush.job_quantities[-1], rush.releases[-1], rush.job_families[-1]) == (8, None, "oak")
    assert rush.job_names[-1] == "Post (Rush)"
    assert edits.remove_products(rush, [2]) == shop
    with pytest.raises(InputError, match="already named"):
        with_rush_order(shop, 0, "Fence", 1, 500)


def test_what_changed():
    old = week_plan()
    broken = carry_over(old, with_breakdown(old.instance, 0, 0, 0, 2000)).schedule
    assert PlanChanges(old, broken).text() == "Became late: Fence. 2 jobs moved."
    assert PlanChanges(broken, old).text() == "No longer late: Fence. No order became late. 2 jobs moved."
    assert PlanChanges(old, old).text() == "No order became late. No job moved."
    other = old.with_solution(Solution([0, 1], [[0], [2, 1]]))
    assert PlanChanges(old, other).text().endswith("1 job moved, to another factory.")


def test_pointing_means_a_round_clock_time():
    shop = week_plan(start="2027-01-04T06:10").instance
    assert [round_ticks(shop, 57, blur) for blur in (0.2, 3, 10, 500)] == [57, 55, 50, 50]
