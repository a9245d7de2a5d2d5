"""Plants are timed as the evaluator that steps through the clock times them."""

import json
import random
from fractions import Fraction

import numpy as np
import pytest

from core.formats import instance_json
from core.model.carry_over import carry_over
from core.model.fields import NO_ROW
from core.model.objectives import Objective
from core.model.schedule import Schedule, Solution, Wait
from tests.stepping import FEATURES, Stepper, tiny_plant


def read(data):
    return instance_json.read(json.dumps(data), "")


def times_of(schedule):
    instance = schedule.instance

    def span(start, end):
        return Fraction(int(start), instance.scale), Fraction(int(end), instance.scale)

    visited = map(tuple, np.argwhere(~instance.skips).tolist())
    return (
        {at: span(schedule.start[at], schedule.end[at]) for at in visited},
        dict(enumerate(map(span, schedule.assembly_start, schedule.assembly_end))),
        {objective.value: Fraction(schedule.value(objective)) for objective in Objective},
    )


def scheduled(seed, features=None):
    data = tiny_plant(seed, 7, features)
    stepper = Stepper(data)
    solution = stepper.random_solution(seed)
    return data, stepper, solution, Schedule(read(data), Solution(*solution))


@pytest.mark.parametrize("features", [None, FEATURES, *([each] for each in FEATURES)], ids=str)
def test_every_start_end_and_value(features):
    for seed in range(10 if features and len(features) == 1 else 80):
        _, stepper, solution, schedule = scheduled(seed, features)
        assert times_of(schedule) == stepper.times(*solution), seed


def test_what_was_waited_for_ends_where_it_is_said_to_and_then_the_resource_was_closed():
    for seed in range(60):
        _, _, (order, _), schedule = scheduled(seed)
        if seed % 2:
            schedule = carry_over(schedule, schedule.instance, now=150).schedule
        instance, rules = schedule.instance, schedule.instance.rules
        for job, machine in np.argwhere(~instance.skips).tolist():
            until, before = schedule.waited_until[job, machine], schedule.job_before[job, machine]
            cause = {
                Wait.NOTHING: 0,
                Wait.JOB: schedule.end[job, machine - 1] if machine else None,
                Wait.RESOURCE: None if before == NO_ROW else schedule.end[before, machine],
                Wait.CHANGEOVER: schedule.changeover_span[1][job, machine],
                Wait.RELEASE: rules.releases[job],
                Wait.PAST: schedule.started and schedule.started.earliest[job, machine],
            }
            assert until == cause[schedule.waited[job, machine]] <= schedule.start[job, machine]
            hours = rules.machine_time(schedule.factory_of[job], machine)
            assert not len(hours.open_spans(until, schedule.start[job, machine]))
            spans = hours.open_spans(schedule.start[job, machine], schedule.end[job, machine])
            assert np.diff(spans).sum() == schedule.work[job, machine]
        for product in order:
            until, start = schedule.assembly_waited_until[product], schedule.assembly_start[product]
            assert until <= start
            assert not len(rules.assembly_time.open_spans(until, start))


def test_replanning_keeps_the_past_or_moves_it_no_further_than_a_correction_needs():
    for seed in range(100):
        data, stepper, solution, schedule = scheduled(seed, [each for each in FEATURES if each != "stations"])
        draw, before = random.Random(seed), stepper.times(*solution)
        now = Fraction(draw.randrange(4 * int(before.values["makespan"]) + 1), 4)
        kept = {at: start for part in before[:2] for at, (start, _) in part.items() if start < now}
        begin = draw.randint(0, int(now))
        data["downtime"].append({"factory": "F0", "from": begin, "to": begin + draw.randint(0, 90)})
        carried = carry_over(schedule, read(data), now=float(now))
        after, expected = times_of(carried.schedule), Stepper(data).times(*solution, now, kept)
        assert after[2] == expected.values, seed
        starts = {at: start for part in after[:2] for at, (start, _) in part.items()}
        unmoved = all(starts[at] == start for at, start in kept.items())
        assert unmoved == (not carried.frozen_notes), seed
        assert after == expected or not unmoved, seed
        assert all(start >= now for at, start in starts.items() if at not in kept)
        assert carried.schedule.keeps_past


def test_replanning_an_unchanged_plant_changes_no_time():
    for seed in range(60):
        *_, schedule = scheduled(seed)
        later = carry_over(schedule, schedule.instance, now=seed * 7.5)
        assert (times_of(later.schedule), later.frozen_notes) == (times_of(schedule), ())
        assert later.schedule.station_of.tolist() == schedule.station_of.tolist()


def test_the_sample_is_timed_as_its_schedule_says(shared):
    saved = json.loads((shared / "samples/carts_schedule.json").read_text())
    instance = read(saved["instance"])
    lines = [[instance.job_names.index(name) for name in line] for line in saved["factories"]]
    operations, assemblies, values = times_of(Schedule(instance, Solution([0, 1], lines)))
    assert sorted(operations.values()) == sorted((each["start"], each["end"]) for each in saved["operations"])
    assert list(assemblies.values()) == [(each["start"], each["end"]) for each in saved["assembly"]]
    assert values["tardiness"] == saved["total_tardiness"]
