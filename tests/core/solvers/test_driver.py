import signal
import subprocess
import sys
import time

import numpy as np
import pytest
from hypothesis import given, settings

from core.bounds.prover import Prover
from core.bounds.quick import quick_bound
from core.kernels import cache
from core.model.errors import InputError
from core.model.generate import random_instance
from core.model.instance import Instance
from core.model.result import Ending
from core.solvers import iig, warmup
from core.solvers.catalog import ALGORITHMS
from core.solvers.driver import solve
from core.solvers.progress import Control, Phase
from core.solvers.rule_of_thumb import rule_of_thumb
from core.solvers.settings import Settings
from tests import plain
from tests.drawn import objectives, seeds, shops

SEARCHES = [name for name, algorithm in ALGORITHMS.items() if not algorithm.own_threads]
# With assembly so short, no bound comes near the optimum, and a run ends only at a limit.
MEDIUM = random_instance(60, 5, 3, 20, 1).replace(assembly_times=[1] * 20)
# IIG's construction alone would take hours.
HUGE = Instance(np.random.default_rng(1).integers(1, 99, (6000, 10)), np.arange(6000), np.ones(6000), 3)
ENDLESS = 1e6

every_search = pytest.mark.parametrize("algorithm", SEARCHES)


@every_search
@settings(max_examples=60)
@given(shops(), objectives, seeds)
def test_the_result_has_the_plain_value(algorithm, instance, objective, seed):
    result = solve(instance, Settings(algorithm=algorithm, objective=objective, seed=seed, iterations=5))
    solution = result.schedule.solution
    value = plain.value_of(instance, solution.product_order, solution.factories, objective)
    assert result.value * instance.scale == value <= rule_of_thumb(instance).value_ticks(objective)


@every_search
@pytest.mark.parametrize(
    ("instance", "flowtime"),
    [
        (Instance([[2, 3]], [0], [4], 1), 9),
        (Instance([[2], [3], [4]], [0, 0, 0], [1], 1), 10),
        (Instance([[1, 1], [5, 5]], [0, 1], [1, 1], 100), 14),
        (Instance(np.zeros((5, 3)), [0, 1, 1, 2, 2], [0, 0, 0], 2), 0),
    ],
    ids=["one job", "one product and machine", "more factories than jobs", "all zeros"],
)
def test_degenerate_instances_end_properly(algorithm, instance, flowtime):
    for limit in ({"iterations": 20}, {"time_limit": 0.02}, {"patience": 0.02}):
        assert solve(instance, Settings(algorithm=algorithm, **limit)).value == flowtime


@every_search
@pytest.mark.parametrize("threads", [1, 2])
def test_a_seed_and_an_iteration_limit_fix_the_schedule(algorithm, threads):
    def run(seed, **options):
        return solve(
            MEDIUM, Settings(algorithm=algorithm, iterations=30, seed=seed, threads=threads), **options
        )

    first = run(5)
    assert (first.run.iterations, first.run.ending) == (30, Ending.ITERATION_LIMIT)
    assert run(5, on_progress=lambda _: time.sleep(0.01)).schedule == first.schedule
    assert run(6).schedule != first.schedule


@pytest.mark.parametrize(
    ("limit", "ending"), [("time_limit", Ending.TIME_LIMIT), ("patience", Ending.NO_IMPROVEMENT)]
)
def test_limits_end_a_run(limit, ending):
    run = solve(MEDIUM, Settings(algorithm="iig", **{limit: 0.2})).run
    assert run.ending is ending
    assert run.seconds >= 0.199 + (run.history[-1][0] if limit == "patience" else 0)


def test_with_no_limit_a_run_gets_the_standard_budget():
    shop = random_instance(14, 2, 2, 14, 4).replace(assembly_times=[0] * 14)
    run = solve(shop, Settings(algorithm="iig")).run
    assert run.ending is Ending.TIME_LIMIT
    assert run.seconds >= 0.559


@every_search
@pytest.mark.parametrize("how", ["stop", "ctrl-c", "time limit"])
def test_a_run_can_end_during_construction(algorithm, how):
    control, seen = Control(), []

    def watch(snapshot):
        seen.append(snapshot.best.value)
        if snapshot.seconds > 0.05 and how == "stop":
            control.stop()
        elif snapshot.seconds > 0.05 and how == "ctrl-c":
            signal.raise_signal(signal.SIGINT)

    limit = 0.1 if how == "time limit" else ENDLESS
    result = solve(HUGE, Settings(algorithm=algorithm, time_limit=limit), on_progress=watch, control=control)
    assert result.run.ending is (Ending.TIME_LIMIT if how == "time limit" else Ending.STOPPED)
    assert result.value <= min(seen)


@every_search
def test_a_pause_holds_the_clock_and_the_search(algorithm):
    control, paused = Control(), []

    def watch(snapshot):
        if snapshot.phase is Phase.PAUSED:
            paused.append(snapshot)
            if len(paused) == 5:
                control.resume()
        elif snapshot.iterations and not paused:
            control.pause()
        elif paused and snapshot.iterations > paused[-1].iterations:
            control.stop()

    solve(MEDIUM, Settings(algorithm=algorithm, time_limit=ENDLESS), on_progress=watch, control=control)
    assert len({snapshot.seconds for snapshot in paused}) == 1
    assert paused[-1].best.run.evaluations == paused[-2].best.run.evaluations


def test_stop_ends_a_paused_run():
    control = Control()
    control.pause()
    result = solve(
        MEDIUM,
        Settings(time_limit=ENDLESS),
        on_progress=lambda snapshot: snapshot.phase is Phase.PAUSED and control.stop(),
        control=control,
    )
    assert result.run.ending is Ending.STOPPED


def test_snapshots_start_with_a_schedule_and_never_get_worse():
    seen = []
    result = solve(MEDIUM, Settings(algorithm="iig", time_limit=0.5), on_progress=seen.append)
    assert (seen[0].phase, seen[0].best.schedule) == (Phase.COMPILING, rule_of_thumb(MEDIUM))
    assert 2 <= len(seen) <= 7
    for values in ([s.best.value for s in seen], [value for _, value in result.run.history]):
        assert values == sorted(values, reverse=True)
    assert [s.fraction for s in seen] == sorted(s.fraction for s in seen)
    assert result.run.history[-1][1] == result.value < seen[0].best.value


def test_the_first_snapshot_has_a_bound_and_the_run_raises_it():
    control, seen = Control(), []

    def watch(snapshot):
        seen.append(snapshot.best.lower_bound)
        if seen[-1] > seen[0] or snapshot.seconds > 30:
            control.stop()

    result = solve(MEDIUM, Settings(time_limit=ENDLESS), on_progress=watch, control=control)
    assert 0 < quick_bound(MEDIUM, "flowtime") == seen[0] < result.lower_bound <= result.value


@every_search
@pytest.mark.parametrize("limit", [{"time_limit": 30}, {"iterations": 10**9, "time_limit": 30, "threads": 2}])
def test_a_run_ends_when_it_meets_the_bound(algorithm, limit):
    shop = Instance([[4, 2], [3, 5], [1, 6], [7, 1]], [0, 0, 1, 2], [2, 1, 3], 1)
    result = solve(shop, Settings(algorithm=algorithm, **limit))
    assert result.run.ending is Ending.OPTIMAL
    assert result.run.seconds < 30
    assert (
        quick_bound(shop, "flowtime") < result.lower_bound == result.value == plain.optimum(shop, "flowtime")
    )


@every_search
def test_threads_that_tie_at_the_bound_give_the_first_ones_schedule(algorithm):
    shop = random_instance(40, 3, 6, 8, 2)
    one, *others = (
        solve(shop, Settings(algorithm=algorithm, objective="makespan", iterations=50, threads=threads))
        for threads in (1, 3, 3, 3)
    )
    assert one.run.ending is Ending.OPTIMAL
    assert one.schedule != rule_of_thumb(shop)
    assert all(other.schedule == one.schedule for other in others)


def test_a_prover_that_is_done_gets_no_more_time(monkeypatch):
    warmup.warm_up("iig", Control())
    calls = []

    def finish(prover, *_):
        calls.append(prover)
        prover.done = True

    monkeypatch.setattr(Prover, "improve", finish)
    solve(MEDIUM, Settings(algorithm="iig", time_limit=0.4))
    assert len(calls) == 1


def test_a_failure_in_the_prover_reaches_the_caller(monkeypatch):
    warmup.warm_up("iig", Control())
    control = Control()
    monkeypatch.setattr(Prover, "improve", lambda *_: control.stop() or 1 / 0)
    with pytest.raises(ZeroDivisionError):
        solve(MEDIUM, Settings(algorithm="iig", time_limit=30), control=control)


def test_stop_ends_a_compile_and_keeps_the_first_schedule(monkeypatch, tmp_path):
    control, children, popen = Control(), [], subprocess.Popen

    def start_then_stop(*arguments, **options):
        children.append(popen(*arguments, **options))
        control.stop()
        return children[-1]

    empty = tmp_path / cache.cache_folder().name
    monkeypatch.setattr(cache, "cache_folder", lambda: empty)
    monkeypatch.setattr(cache, "_usual_folder", lambda: empty)
    monkeypatch.setattr(warmup, "_loaded", set())
    monkeypatch.setattr(subprocess, "Popen", start_then_stop)
    result = solve(MEDIUM, control=control)
    assert (result.schedule, result.run.ending) == (rule_of_thumb(MEDIUM), Ending.STOPPED)
    with warmup._one_at_a_time:
        assert [bool(child.returncode) for child in children] == [True, True]
        assert not warmup.is_compiled(result.run.algorithm)


def test_a_failure_in_the_search_reaches_the_caller(monkeypatch):
    warmup.warm_up("iig", Control())
    monkeypatch.setattr(iig, "products_by_weight", lambda _: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        solve(MEDIUM, Settings(algorithm="iig", time_limit=ENDLESS, threads=2))


def test_importing_the_driver_loads_no_numba():
    code = "import sys, core.solvers.driver; print('numba' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "False"


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"algorithm": "best"}, 'algorithm: "best" is not one of'),
        ({"objective": "cost"}, 'objective: "cost" is not one of flowtime, makespan'),
        ({"time_limit": float("nan")}, "time limit: it must be a number from 0"),
        ({"iterations": 1.5}, "iterations: it must be a whole number"),
        ({"threads": 0}, "threads: it must be a whole number from 1"),
        ({"algorithm": "iig", "parameters": {"omega": 0}}, "omega: it must be a whole number from 1 to 100"),
        ({"algorithm": "iig", "parameters": {"gamma": 1}}, 'no parameter "gamma"; it has omega, d, beta'),
    ],
)
def test_bad_settings_are_explained(options, message):
    with pytest.raises(InputError, match=message):
        Settings(**options)
