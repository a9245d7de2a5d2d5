"""Schedule JSON, version 2: what is written, what comes back, and what the check refuses."""

import copy
import json
import random
import runpy
from fractions import Fraction

import numpy as np
import pytest

from core.formats import instance_json, schedule_json
from core.formats.loading import load_instance, load_schedule
from core.formats.saving import save_instance, save_schedule
from core.formats.verify import BrokenRuleError
from core.model.carry_over import carry_over
from core.model.objectives import Objective
from core.model.result import Result
from core.model.schedule import Schedule, Solution
from tests.paths import SAMPLES
from tests.stepping import Stepper, tiny_plant

CLASSIC = load_schedule(SAMPLES / "schedule-v1.json").schedule


def text_of(result):
    return "".join(schedule_json.write(result))


def planned(seed):
    """Every other one is planned anew, after a breakdown that may meet its past."""
    data, draw = tiny_plant(seed, 6), random.Random(seed)
    solution = Solution(*Stepper(data).random_solution(seed))
    schedule = Schedule(instance_json.read(json.dumps(data), ""), solution)
    if seed % 2:
        now = draw.randrange(8 * int(schedule.makespan) + 1) / 8
        data["downtime"].append({"factory": "F0", "from": int(now) - draw.randint(0, 60), "to": now + 30})
        schedule = carry_over(schedule, instance_json.read(json.dumps(data), ""), now=now).schedule
    return Result(schedule, draw.choice(list(Objective)))


def test_a_plants_schedule_opens_with_the_same_times_and_the_same_past():
    for seed in range(120):
        result, notes = planned(seed), []
        verdict = schedule_json.read(text_of(result), notes)
        assert (verdict.result, verdict.opening_notes, notes) == (result, [], []), seed
        assert text_of(verdict.result) == text_of(result), seed


@pytest.mark.parametrize(
    ("result", "version"),
    [
        (Result(CLASSIC), 1),
        (Result(CLASSIC, "tardiness"), 2),
        (Result(carry_over(CLASSIC, CLASSIC.instance, now=0).schedule), 2),
        (Result(Schedule(CLASSIC.instance.replace(weights=[1, 2]), CLASSIC.solution)), 2),
    ],
)
def test_the_version_is_the_oldest_that_holds_it(result, version):
    saved = json.loads(text_of(result))
    assert (saved["version"], saved["instance"]["version"]) == (version, 1 + ("weight" in text_of(result)))
    assert ("total_tardiness" in saved) == ("station" in saved["assembly"][0]) == (version == 2)
    assert schedule_json.read(text_of(result)).result == result


def damaged(saved, draw):
    """One small change, which may or may not break a rule. The totals follow the assemblies."""
    saved, step = copy.deepcopy(saved), draw.choice([-1, 1]) * draw.choice([0.125, 1, 10, 30, 1440])
    operation, slot, instance = (
        draw.choice(saved["operations"]),
        draw.choice(saved["assembly"]),
        saved["instance"],
    )
    job, entry = draw.choice(instance["jobs"]), draw.choice([operation, slot])
    match draw.randrange(12):
        case 0 | 1 | 2:
            entry["start"], entry["end"] = round(entry["start"] + step, 3), round(entry["end"] + step, 3)
        case 3 | 4:
            key = draw.choice(["start", "end"])
            entry[key] = round(entry[key] + step, 3)
        case 5:
            slot["station"] = draw.randint(0, 3)
        case 6:
            operation["machine"] = draw.choice(instance["machines"])
        case 7:
            draw.shuffle(draw.choice([saved["product_order"], *saved["factories"]]))
        case 8:
            job["release"] = abs(step)
        case 9:
            job["family"] = draw.choice(instance.get("families", [None]))
        case 10:
            stop = {"factory": operation["factory"], "from": abs(step), "to": abs(step) + 20}
            instance.setdefault("downtime", []).append(stop)
        case 11:
            job["factories"] = [operation["factory"]]
    return saved


def test_the_check_agrees_with_the_independent_checker(shared):
    checker, outcomes = runpy.run_path(str(shared / "tools" / "check_plant.py")), []

    def accepted(saved):
        exact = json.loads(json.dumps(saved), parse_float=Fraction)
        try:
            return bool(checker["check"](checker["Plant"](exact["instance"]), exact))
        except checker["Broken"] as rule:
            key, _, value = str(rule).partition(" is ")
            return (
                key in saved and key != "lower_bound" and accepted(saved.update({key: float(value)}) or saved)
            )

    for seed in range(80):
        draw, saved = random.Random(seed), json.loads(text_of(Result(planned(seed).schedule, "tardiness")))
        unchanged = copy.deepcopy(saved)
        assert accepted(saved), seed
        assert saved == unchanged, seed
        saved["instance"]["version"] = 2
        for changed in (damaged(saved, draw) for _ in range(8)):
            outcomes.append(accepted(changed))
            if outcomes[-1]:
                assert schedule_json.read(json.dumps(changed)).result.schedule.keeps_past, seed
            else:
                with pytest.raises(BrokenRuleError):
                    schedule_json.read(json.dumps(changed))
    assert 0.2 < np.mean(outcomes) < 0.8


def test_the_shared_sample_opens(shared):
    notes = []
    result = load_schedule(shared / "samples" / "carts_schedule.json", on_note=notes.append)
    assert (result.value, notes) == (2515, [])
    assert result.schedule.instance == load_instance(shared / "samples" / "carts.json")


def test_labels_that_look_like_parts_of_a_schedule_stay_labels(tmp_path):
    labels = dict.fromkeys(["job", "factory", "machine", "start", "end"], "x") | {"format": "dapfsp-schedule"}
    instance = CLASSIC.instance.replace(product_labels=[labels, None])
    save_instance(instance, tmp_path / "a.json")
    save_schedule(Schedule(instance, CLASSIC.solution), tmp_path / "b.json")
    assert load_instance(tmp_path / "a.json") == load_instance(tmp_path / "b.json") == instance
