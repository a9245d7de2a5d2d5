"""`exact` and `milp`, through the driver."""

import csv
import subprocess
import sys
import threading

import numpy as np
import pytest
from hypothesis import assume, given, settings

from core.exact.limits import MAX_BIG_M, horizon
from core.formats.loading import load_instance
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.result import Ending
from core.solvers.driver import solve
from core.solvers.progress import Control, Phase
from core.solvers.settings import Settings
from tests import plain
from tests.drawn import objectives, shops
from tests.paths import ROOT

pytest.importorskip("ortools")
pytestmark = pytest.mark.parametrize("algorithm", ["exact", "milp"])

# Never met: a run that is meant to end by itself must not depend on the computer's speed.
NO_LIMIT = 1e6


def random_shop(jobs, machines=3, factories=2):
    random = np.random.default_rng(jobs)
    times, products = random.integers(1, 100, (jobs, machines)), jobs // 2
    return Instance(times, np.arange(jobs) % products, random.integers(1, 30, products), factories)


@pytest.fixture(autouse=True)
def no_solver_is_left_running():
    yield
    for thread in threading.enumerate():
        if thread.name.startswith("cp-sat"):
            thread.join(60)
            assert not thread.is_alive()


@settings(max_examples=25)
@given(shops(jobs=4, factories=3), objectives)
def test_it_proves_the_optimum(algorithm, instance, objective):
    assume(algorithm == "exact" or horizon(instance) <= MAX_BIG_M)
    result = solve(instance, Settings(algorithm=algorithm, objective=objective, time_limit=NO_LIMIT))
    assert result.schedule.value_ticks(objective) == plain.optimum(instance, objective)
    assert result.lower_bound == result.schedule.value(objective)
    assert result.run.ending is Ending.OPTIMAL


@pytest.mark.parametrize("threads", [1, 2])
def test_it_agrees_with_the_known_optima(algorithm, threads, shared):
    folder = shared / "benchmarks" / "small"
    rows = csv.DictReader((folder / "reference.csv").read_text().splitlines())
    for row in (row for row in rows if row["file"].startswith("S_8_")):
        wanted = Settings(
            algorithm=algorithm, objective=row["objective"], time_limit=NO_LIMIT, threads=threads
        )
        result = solve(load_instance(folder / row["file"]), wanted)
        assert result.schedule.value(row["objective"]) == result.lower_bound == int(row["reference"])


@pytest.mark.parametrize("iterations", [0, 5])
def test_an_iteration_limit_is_met_and_repeats(algorithm, iterations):
    one, other = (solve(random_shop(20), Settings(algorithm=algorithm, iterations=iterations)) for _ in "ab")
    assert one.schedule == other.schedule
    assert (one.run.ending, one.run.iterations) == (Ending.ITERATION_LIMIT, iterations)


@pytest.mark.parametrize("jobs", [24, 200], ids=["solving", "building"])
def test_a_time_limit_ends_it(algorithm, jobs):
    assert (
        solve(random_shop(jobs), Settings(algorithm=algorithm, time_limit=0.4)).run.ending
        is Ending.TIME_LIMIT
    )


@pytest.mark.parametrize("resume", [True, False])
def test_it_pauses_and_stops(algorithm, resume):
    control, paused = Control(), []

    def steer(snapshot):
        if snapshot.phase is Phase.PAUSED:
            paused.append(snapshot.seconds)
        if len(paused) < 3:
            if snapshot.seconds > 0.3:
                control.pause()
        elif resume and control.paused:
            control.resume()
        else:
            control.stop()

    wanted = Settings(algorithm=algorithm, time_limit=NO_LIMIT)
    assert solve(random_shop(24), wanted, on_progress=steer, control=control).run.ending is Ending.STOPPED
    assert paused[0] == paused[2]


def test_what_it_cannot_hold_is_refused(algorithm):
    with pytest.raises(InputError, match=r"is 450,000, and the limit is 300,000"):
        solve(random_shop(300), Settings(algorithm=algorithm))
    vast = Instance(np.full((20, 10), 999_999_999.999), [0] * 20, [1], 2)
    with pytest.raises(InputError, match=r"times are too large.*larger time unit"):
        solve(vast, Settings(algorithm=algorithm))


def test_long_times_are_for_exact_alone(algorithm):
    long = Instance([[6000.001, 1], [2, 6000]], [0, 1], [1, 1], 2)
    if algorithm == "exact":
        assert solve(long, Settings(algorithm=algorithm, time_limit=NO_LIMIT)).run.ending is Ending.OPTIMAL
    else:
        with pytest.raises(InputError, match=r'add up to 10,000;.*"exact"'):
            solve(long, Settings(algorithm=algorithm))


def test_without_or_tools_it_says_how_to_get_it(algorithm, monkeypatch):
    monkeypatch.setitem(sys.modules, "ortools", None)
    with pytest.raises(InputError, match="pip install ortools"):
        solve(random_shop(4), Settings(algorithm=algorithm))


def test_checking_loads_nothing_heavy(algorithm):
    code = (
        "import sys; from core.model.instance import Instance; from core.solvers.catalog import ALGORITHMS;"
        f"ALGORITHMS[{algorithm!r}].check(Instance([[1]], [0], [1], 1));"
        "sys.exit(bool({'numba', 'ortools'} & set(sys.modules)))"
    )
    assert subprocess.call([sys.executable, "-c", code], cwd=ROOT) == 0
