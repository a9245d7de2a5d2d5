import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.editing import edits
from core.model.carry_over import carry_over
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.schedule import Schedule, Solution
from core.solvers.rule_of_thumb import rule_of_thumb
from tests.drawn import seeds, shops

SHOP = Instance([[4, 2], [3, 5], [1, 6], [7, 1], [2, 2]], [0, 0, 1, 2, 2], [2, 1, 3], 2)
# P2 is assembled from 7 to 8, P1 from 11 to 13 and P3 from 13 to 16.
OLD = Schedule(SHOP, Solution([1, 0, 2], [[2, 0, 4], [1, 3]]))


def named(schedule):
    instance, solution = schedule.instance, schedule.solution
    order = " ".join(instance.product_names[product] for product in solution.product_order)
    return [order, *(" ".join(instance.job_names[job] for job in line) for line in solution.factories)]


def test_a_rush_order_goes_last_where_it_finishes_first_and_leaves_frozen_work_alone():
    rush = edits.set_time(edits.add_product(SHOP), 5, 0, 9)
    carried = carry_over(OLD, rush, 2)
    assert named(carried.schedule) == ["P2 P1 P3 P4", "J3 J1 J5 J6", "J2 J4"]
    assert (carried.frozen, carried.changes, carried.frozen_notes) == (2, "1 product added, 1 job added", ())


def test_a_corrected_time_in_frozen_work_is_explained():
    carried = carry_over(OLD, edits.set_time(SHOP, 2, 1, 6.5), 1)
    assert carried.schedule.solution == OLD.solution
    assert carried.frozen_notes == (
        "Frozen, but with other times: J3.",
        "Frozen products now finish at other times: P2 at 8.5 (was 8).",
    )


@pytest.mark.parametrize(
    ("changed", "plan", "frozen", "note"),
    [
        (edits.remove_products(SHOP, [1]), ["P1 P3", "J1 J5", "J2 J4"], 1, "no longer there: P2."),
        (edits.remove_jobs(SHOP, [0]), ["P2 P1 P3", "J3 J5", "J2 J4"], 2, "from frozen products: J1."),
        (edits.remove_factories(SHOP, [0]), ["P2 P1 P3", "J3 J2 J1 J4 J5"], 2, "is gone: J1, J3."),
        (edits.move_job(SHOP, 0, 2), ["P2 P1 P3", "J3 J1 J5", "J2 J4"], 2, "another product: J1."),
        (edits.add_job(SHOP, 1, 0), ["P2 P1 P3", "J3 J1 J5", "J6 J2 J4"], 2, "frozen with them: J6."),
        (edits.set_assembly_time(SHOP, 0, 9), ["P2 P1 P3", "J3 J1 J5", "J2 J4"], 2, "assembly time: P1."),
    ],
)
def test_each_kind_of_change_to_frozen_work_is_named(changed, plan, frozen, note):
    carried = carry_over(OLD, changed, 2)
    assert (named(carried.schedule), carried.frozen) == (plan, frozen)
    assert carried.frozen_notes[0].endswith(note)


def test_what_was_only_renamed_is_recognised():
    changed = edits.set_time(SHOP, 4, 0, 30)
    for kind, name in (("job", "Shaft"), ("product", "Pump"), ("factory", "Lyon")):
        changed = edits.rename(changed, kind, 0, name)
    carried = carry_over(OLD, changed, 2)
    assert carried.schedule.solution == OLD.solution
    assert (carried.frozen, carried.changes, carried.frozen_notes) == (2, "1 job with other times", ())


def test_without_a_shared_name_the_numbers_must_agree():
    renamed = SHOP.replace(job_names="abcde", product_names="xyz")
    assert carry_over(OLD, renamed).schedule.solution == OLD.solution
    with pytest.raises(InputError, match="no job name in common"):
        carry_over(OLD, edits.set_time(renamed, 0, 0, 5))


@given(shops(), seeds)
def test_the_order_of_rows_is_of_no_account(instance, seed):
    rows = np.random.default_rng(seed).permutation(instance.jobs)
    names = [instance.job_names[row] for row in rows]
    shuffled = instance.replace(
        times=instance.times[rows], product_of=instance.product_of[rows], job_names=names
    )
    old = rule_of_thumb(instance)
    carried = carry_over(old, shuffled, instance.products)
    assert (named(carried.schedule), carried.changes, carried.frozen_notes) == (named(old), "", ())


@given(shops(), shops(), st.integers(0, 12))
def test_any_change_gives_a_schedule_and_no_frozen_time_moves_in_silence(before, after, frozen):
    old, frozen = rule_of_thumb(before), min(frozen, before.products)
    carried = carry_over(old, after, frozen)
    assert carried.schedule.instance == after

    def frozen_times(schedule, count):
        lines, scale = schedule.head(count).factories, schedule.instance.scale
        return {job: (schedule.end[job] / scale).tolist() for line in lines for job in line}

    assert carried.frozen_notes or frozen_times(carried.schedule, carried.frozen) == frozen_times(old, frozen)
