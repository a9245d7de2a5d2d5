import multiprocessing
from dataclasses import replace

import pytest

from core.lab import runner, work
from core.lab.journal import open_journal
from core.lab.processes import ProcessPool
from core.lab.runner import run_campaign, verified_record
from core.lab.store import load_folder
from core.lab.work import RunReply, RunResult, execute
from core.model.errors import InputError
from core.model.generate import random_instance
from core.model.objectives import Objective
from core.model.schedule import Solution
from core.solvers.progress import Control
from core.solvers.rule_of_thumb import rule_of_thumb
from tests.core.lab.running import assert_each_run_once, campaign_of, hard, whole_lines


@pytest.fixture(autouse=True)
def no_worker_is_left():
    yield
    assert multiprocessing.active_children() == []


class InlinePool:
    """Does each run on the spot, to save starting a process."""

    workers = 1

    def __init__(self, _):
        self.replies = []

    has_capacity = property(lambda self: not self.replies)

    def submit(self, request):
        self.replies.append(execute(request))

    def collect(self, _):
        replies, self.replies = self.replies, []
        return replies

    def close(self):
        pass


@pytest.fixture
def inline(monkeypatch):
    monkeypatch.setattr(runner, "ProcessPool", InlinePool)


def test_each_run_is_on_the_disk_when_it_is_reported(tmp_path):
    instances, seen = [hard("a"), hard("b", 2)], []

    def watch(progress):
        seen.append(progress)
        if progress.record:
            assert progress.record in load_folder(tmp_path).records

    campaign = campaign_of(instances, grid={"d": [2, 3]}, objective="makespan")
    folder = run_campaign(campaign, instances, tmp_path, workers=2, on_progress=watch)
    assert folder == load_folder(tmp_path)
    assert_each_run_once(folder)
    assert all(record.time_to_best <= record.seconds >= 0.06 for record in folder.records)
    assert sum(progress.record is not None for progress in seen) == 8
    assert (seen[0].done, seen[0].fraction, seen[0].seconds_left) == (
        0,
        pytest.approx(0),
        pytest.approx(0.24),
    )
    assert (seen[-1].done, seen[-1].total, seen[-1].fraction, seen[-1].seconds_left) == (8, 8, 1, 0)


def test_runs_get_the_same_budget_and_their_own_seed_and_parameters(tmp_path, inline, monkeypatch):
    asked = []
    monkeypatch.setattr(
        InlinePool,
        "submit",
        lambda self, request: (asked.append(request.settings), self.replies.append(execute(request))),
    )
    run_campaign(campaign_of([hard()], grid={"d": [2, 3]}, seed=4), [hard()], tmp_path)
    assert [(settings.seed, settings.parameters["d"]) for settings in asked] == [
        (4, 2),
        (4, 3),
        (5, 2),
        (5, 3),
    ]
    assert {(settings.time_limit, settings.threads) for settings in asked} == {(0.06, 1)}


def test_a_stop_stores_no_shortened_run(tmp_path, monkeypatch):
    control, dispatch = Control(), ProcessPool._dispatch

    def stop_once_running(pool):
        dispatch(pool)
        if any(worker.request for worker in pool._started):
            control.stop()

    monkeypatch.setattr(ProcessPool, "_dispatch", stop_once_running)
    folder = run_campaign(
        campaign_of([hard()], budget_factor=5000), [hard()], tmp_path, workers=1, control=control
    )
    assert folder.records == load_folder(tmp_path).records == ()


def test_a_failed_run_is_recorded_and_done_again_only_on_request(tmp_path, inline, monkeypatch):
    campaign, solve, seen = campaign_of([hard()], runs=3), work.solve, []
    with monkeypatch.context() as patch:
        patch.setattr(
            work, "solve", lambda shop, settings, **_: 1 / (settings.seed - 2) and solve(shop, settings)
        )
        folder = run_campaign(campaign, [hard()], tmp_path, on_progress=seen.append)
    assert [record.error for record in folder.records] == [None, "ZeroDivisionError: division by zero", None]
    assert seen[-1].failed == 1
    assert run_campaign(campaign, [hard()], tmp_path) == folder
    mended = run_campaign(campaign, [hard()], tmp_path, retry_failed=True)
    assert [record.error for record in mended.records] == [None] * 3
    assert (mended, len(whole_lines(tmp_path))) == (load_folder(tmp_path), 4)


def test_a_run_outlives_one_dead_worker_but_not_two(tmp_path, monkeypatch):
    victims, dispatch = [0, 1, 1], ProcessPool._dispatch

    def kill_on_receipt(pool):
        dispatch(pool)
        for worker in pool._started:
            if worker.request and victims[:1] == [worker.request.number] and worker.process.is_alive():
                victims.pop(0)
                worker.process.kill()
                worker.process.join()

    monkeypatch.setattr(ProcessPool, "_dispatch", kill_on_receipt)
    first, second, third = run_campaign(campaign_of([hard()], runs=3), [hard()], tmp_path, workers=1).records
    assert (first.error, third.error, victims) == (None, None, [])
    assert "each worker that tried it died" in second.error


def test_a_worker_of_another_version_is_refused(tmp_path, inline, monkeypatch):
    monkeypatch.setattr("core.lab.work.program_version", lambda: "0.0.1")
    with pytest.raises(InputError, match=r"a worker has version 0\.0\.1"):
        run_campaign(campaign_of([hard()]), [hard()], tmp_path)
    assert load_folder(tmp_path).records == ()


def test_the_instances_must_be_the_campaigns(tmp_path):
    with pytest.raises(InputError, match="not those that the campaign names"):
        run_campaign(campaign_of([hard()]), [hard(seed=2)], tmp_path)


def test_an_algorithm_that_cannot_take_an_instance_is_refused_before_the_start(tmp_path):
    instances = [random_instance(500, 20, 8, 50, 1).replace(name="huge")]
    with pytest.raises(InputError, match="algorithm milp on instance huge"):
        run_campaign(campaign_of(instances, ["iig", "milp"]), instances, tmp_path / "study")
    assert not (tmp_path / "study").exists()


def test_a_campaign_that_has_begun_goes_on_and_stores_the_refusals(tmp_path, inline, monkeypatch):
    monkeypatch.setattr(runner, "is_compiled", lambda *_: True)
    instances = [random_instance(500, 20, 8, 50, 1)]
    campaign = campaign_of(instances, ["milp"], runs=1)
    with open_journal(tmp_path, campaign, instances):
        pass
    (record,) = run_campaign(campaign, instances, tmp_path).records
    assert record.error.startswith("InputError")


def test_a_claim_is_verified():
    instance = random_instance(6, 2, 2, 3, 1)
    trial, schedule = next(campaign_of([instance]).trials()), rule_of_thumb(instance)
    result = RunResult(schedule.solution, schedule.total_flowtime, 0.1, 0.2, 3)

    def record(**changes):
        return verified_record(
            trial, instance, Objective.FLOWTIME, RunReply(0, "1", result._replace(**changes))
        )

    assert (record().value, record().error) == (schedule.total_flowtime, None)
    assert record(value=1).error == f"it claimed 1, but its solution gives {schedule.total_flowtime}"
    assert "is missing" in record(solution=Solution([0, 1, 2], [[], []])).error
    assert record(value=1).value is None


def test_a_study_of_initial_solutions_stores_the_start_and_searches_nothing(tmp_path, inline):
    instances = [random_instance(40, 5, 3, 12, 1).replace(name="shop")]
    campaign = replace(campaign_of(instances, grid={"random_start": [0, 1]}), initial=True)
    run_campaign(campaign, instances, tmp_path)
    folder = load_folder(tmp_path)
    assert folder.campaign == campaign
    assert {record.iterations for record in folder.records} == {0}
    built, random = ([r.value for r in folder.records if r.contender == c.label] for c in campaign.contenders)
    assert max(built) < min(random)
