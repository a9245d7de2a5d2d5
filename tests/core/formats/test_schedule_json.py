import json
import runpy
from decimal import Decimal

import pytest

from core.formats.loading import check_schedule, load_instance, load_schedule
from core.formats.saving import save_schedule
from core.formats.verify import BrokenRuleError
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.objectives import Objective
from core.model.result import Ending, Result, Run
from core.model.schedule import Schedule, Solution
from core.solvers.rule_of_thumb import rule_of_thumb
from tests.paths import SAMPLES

SAMPLE = SAMPLES / "schedule-v1.json"
GONE = object()


@pytest.fixture
def edited(tmp_path):
    """The sample, with the values at some "a/0/b" paths changed."""

    def edit(changes):
        document = json.loads(SAMPLE.read_bytes())
        for where, value in changes.items():
            *steps, last = (int(step) if step.isdigit() else step for step in where.split("/"))
            parent = document
            for step in steps:
                parent = parent[step]
            if value is GONE:
                del parent[last]
            else:
                parent[last] = value
        path = tmp_path / "edited.json"
        path.write_text(json.dumps(document, sort_keys=True))
        return path

    return edit


def test_version_1_opens_whole():
    run = Run(
        algorithm="iig",
        seed=7,
        iterations=120,
        seconds=0.25,
        threads=2,
        parameters={"omega": 6, "d": 5, "beta": 2},
        ending=Ending.ITERATION_LIMIT,
        evaluations=4800,
        history=((0.0, Decimal("24.5")), (0.125, 22)),
    )
    schedule = Schedule(load_instance(SAMPLES / "instance-v1.json"), Solution([0, 1], [[0, 2], [1, 3]]))
    assert load_schedule(SAMPLE) == Result(schedule, Objective.FLOWTIME, lower_bound=Decimal("18.5"), run=run)


def test_saving_again_changes_no_line(tmp_path):
    save_schedule(load_schedule(SAMPLE), tmp_path / "again.json")
    assert (tmp_path / "again.json").read_bytes().splitlines() == SAMPLE.read_bytes().splitlines()


def test_totals_beyond_a_floats_digits_are_exact(tmp_path):
    jobs, time = 501, Decimal("999999999.999")
    instance = Instance([[float(time)]] * jobs, range(jobs), [0] * jobs, 1)
    total = time * (jobs * (jobs + 1) // 2)
    assert Decimal(repr(float(total))) != total
    result = Result(Schedule(instance, Solution(range(jobs), [range(jobs)])), lower_bound=total)
    path = tmp_path / "large.json"
    save_schedule(result, path)
    assert load_schedule(path) == result
    path.write_text(path.read_text().replace(str(total), str(total + Decimal("0.001")), 1))
    with pytest.raises(BrokenRuleError, match=f"the assembly times give {total}"):
        check_schedule(path)


def test_the_independent_checker_accepts_a_saved_schedule(shared, tmp_path):
    checker = runpy.run_path(str(shared / "tools" / "check_schedule.py"))
    source = shared / "benchmarks" / "industrial" / "engine_block_20.txt"
    schedule = rule_of_thumb(load_instance(source))
    save_schedule(Result(schedule), tmp_path / "s.json")
    saved = json.loads((tmp_path / "s.json").read_bytes())
    totals = checker["check"](checker["read_instance"](source), saved)
    assert totals == (schedule.total_flowtime, schedule.makespan)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"total_flowtime": 21}, "it is 21, but the assembly times give 22"),
        ({"makespan": 14.001}, "it is 14.001, but the assembly times give 14"),
        ({"lower_bound": 22.5}, "this very solution reaches 22"),
        ({"objective": "makespan"}, "this very solution reaches 14"),
        ({"product_order": ["Winch", "Gearbox"]}, "against the product order"),
        ({"product_order": ["Gearbox"]}, "Winch is missing"),
        ({"factories/0/0": "Shaft"}, "Shaft appears 2 times"),
        ({"factories/0/0": "Nut"}, 'no job "Nut"'),
        ({"operations/5": GONE}, "job Shaft on Mill is missing"),
        ({"operations/5/machine": "Saw"}, "job Shaft is on Saw a second time"),
        ({"operations/5/factory": "North"}, "in factory North, but the job is listed for South"),
        ({"operations/5/end": 6}, "runs from 4 to 6, but takes 1"),
        ({"operations/0/start": -1, "operations/0/end": 1}, "before the schedule begins"),
        ({"operations/5/start": 3, "operations/5/end": 4}, "before the job leaves its previous machine at 4"),
        ({"operations/3/start": 4, "operations/3/end": 4}, "finishes its previous job at 5.5"),
        ({"assembly/1": GONE}, "product Winch is missing"),
        ({"assembly/1/product": "Gearbox"}, "assembled a second time"),
        ({"assembly/1/end": 15}, "but takes 4"),
        ({"assembly/1/start": 9, "assembly/1/end": 13}, "before its last job is done at 10"),
        ({"assembly/0/start": 8, "assembly/0/end": 10.5}, "finishes the previous product at 10.5"),
    ],
)
def test_a_broken_rule_is_named(edited, changes, message):
    with pytest.raises(BrokenRuleError, match=message):
        load_schedule(edited(changes))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"version": 3, "operations": GONE}, "saved by a newer version"),
        ({"instance/version": 3}, "saved by a newer version"),
        ({"operations": GONE}, '"operations" is missing'),
        ({"operations/2/job": 3}, 'operation 3, "job": it must be text, not 3'),
        ({"operations/2/start": True}, 'operation 3, "start": it must be a number, not true'),
        ({"operations/2/start": 2.0001}, "more than three decimals"),
        ({"operations/2/start": 1e300}, "must be from 0 to"),
        ({"objective": "speed"}, '"speed" is not one of flowtime, makespan'),
        ({"run/history/0": [1]}, r"point 1: it must be \[seconds, value\]"),
        ({"instance/jobs/1/times": [4]}, '"instance", job 2, "times": there are 1 times for 2 machines'),
        ({"instance/jobs/1/times/0": -4}, "job Shaft on Saw: the time -4 is negative"),
        ({"instance/jobs/1/product": "Pump"}, '"Pump" is not among the "products"'),
        ({"instance/products/1/name": "Gearbox"}, '"Gearbox" is used more than once'),
    ],
)
def test_a_malformed_file_is_bad_input_and_no_broken_rule(edited, changes, message):
    with pytest.raises(InputError, match=message) as caught:
        load_schedule(edited(changes))
    assert not isinstance(caught.value, BrokenRuleError)


def test_late_operations_are_valid_and_opening_says_that_they_moved(edited):
    late = {
        "assembly/1/start": 10.125,
        "assembly/1/end": 14.125,
        "total_flowtime": 22.125,
        "makespan": 14.125,
    }
    path = edited(late)
    verdict = check_schedule(path)
    assert (verdict.late, verdict.totals["flowtime"]) == (1, Decimal("22.125"))
    notes = []
    assert load_schedule(path, on_note=notes.append).value == 22
    load_schedule(SAMPLE, on_note=notes.append)
    assert len(notes) == 1
    assert "1 operation starts later than necessary" in notes[0]
    with pytest.raises(BrokenRuleError, match="lower_bound"):
        check_schedule(edited(late | {"lower_bound": 22.1}))


def test_unknown_keys_and_optional_ones_do_not_matter(edited):
    changes = {"comment": "x", "operations/0/note": 1, "run": GONE, "lower_bound": GONE, "version": 1.0}
    assert load_schedule(edited(changes)) == Result(load_schedule(SAMPLE).schedule)
