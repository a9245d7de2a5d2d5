from collections import Counter
from datetime import date

import numpy as np
import pytest

from core.formats.exports.dispatch import ASSEMBLY, Kind, Selection, dispatch_lists
from core.formats.exports.dispatch_rows import DispatchRows
from core.model.carry_over import carry_over
from core.model.generate import random_instance
from core.solvers.rule_of_thumb import rule_of_thumb
from tests.core.analysis.schedules import plant_schedule, week_plan


@pytest.mark.parametrize("seed", range(60))
def test_the_days_hold_all_the_work_once_and_in_order(seed):
    schedule = plant_schedule(seed)
    instance, worked, changed = schedule.instance, Counter(), Counter()
    for each in dispatch_lists(schedule):
        entries = list(each.entries())
        assert [entry.since for entry in entries] == sorted(entry.since for entry in entries)
        for entry in entries:
            if each.day:
                assert instance.clock.datetime_at(entry.since, instance.scale).date() == each.day
            if entry.kind != Kind.DOWNTIME:
                assert entry.start <= entry.since <= entry.until <= entry.end
                (worked if entry.kind == Kind.WORK else changed)[each.factory, each.resource, entry.row] += (
                    entry.work
                )
    operations = [
        (int(schedule.factory_of[job]), machine, job)
        for job, machine in np.argwhere(~instance.skips).tolist()
    ]
    assemblies = {
        (ASSEMBLY, int(station), p): instance.assembly_ticks[p]
        for p, station in enumerate(schedule.station_of)
    }
    assert dict(worked) == {key: schedule.work[key[2], key[1]] for key in operations} | assemblies
    assert changed == Counter({key: schedule.changeover[key[2], key[1]] for key in operations})


def test_a_classic_shop_has_one_list_for_each_machine():
    schedule = rule_of_thumb(random_instance(8, 3, 2, 3, 1))
    lists = dispatch_lists(schedule)
    assert [each.place(schedule) for each in lists][2:] == [
        "F1 · M3",
        "F2 · M1",
        "F2 · M2",
        "F2 · M3",
        "Assembly",
    ]
    assert Selection(first=date(2027, 1, 1)).of(lists) == lists
    assert len(Selection(factory=1).of(lists)) == 3


def test_rows_say_what_is_done_and_what_is_under_way():
    plan = week_plan()
    schedule = carry_over(plan, plan.instance, now=int(plan.start[1, 0]) + 1).schedule
    words = DispatchRows(schedule)
    first, *_, last = (row for row in words.rows(dispatch_lists(schedule)[0]) if row.is_work)
    assert (first.cells[:4], first.done) == (("1", "07:00", "09:00", "2 h"), True)
    assert (last.done, last.note.startswith("Already started")) == (False, True)
    assert len(first.cells) == len(words.header(0))
