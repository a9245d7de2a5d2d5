import threading

import numpy as np
import pytest
from hypothesis import given, settings

from core.kernels.state import Incumbent
from core.model.generate import random_instance
from core.solvers import iig_plus
from core.solvers.driver import solve
from core.solvers.exchange import IncumbentExchange
from core.solvers.progress import Control
from core.solvers.rule_of_thumb import rule_of_thumb
from core.solvers.search import Search
from core.solvers.settings import Settings
from tests import plain
from tests.drawn import objectives, seeds, shops

SHOP = random_instance(40, 5, 3, 12, 1).replace(assembly_times=[1] * 12)


def test_it_is_the_default():
    assert Settings().algorithm == "iig-plus"


@settings(max_examples=40)
@given(shops(jobs=5, factories=3), objectives, seeds)
def test_it_finds_the_optimum_of_tiny_shops(instance, objective, seed):
    result = solve(instance, Settings(objective=objective, seed=seed, iterations=1500))
    assert result.schedule.value_ticks(objective) == plain.optimum(instance, objective)


def test_choosing_factories_beats_the_earliest_finish_rule():
    published = solve(SHOP, Settings(algorithm="iig", iterations=300))
    assert solve(SHOP, Settings(iterations=3000)).value < published.value


def test_threads_that_share_can_be_repeated():
    runs = [solve(SHOP, Settings(iterations=5000, threads=3)) for _ in range(2)]
    assert runs[0].schedule.solution == runs[1].schedule.solution


def test_a_search_takes_over_a_better_schedule_from_another_thread():
    exchange = IncumbentExchange(2, synchronous=False)
    ahead, behind = (
        Search(rule_of_thumb(SHOP), Settings(), number, Control(), exchange) for number in (0, 1)
    )
    iig_plus.warm_start(ahead)
    assert not ahead.share()
    assert behind.share()
    assert behind.best_solution() == ahead.best_solution() != rule_of_thumb(SHOP).solution


@pytest.mark.parametrize("release", ["leaves", "halt"])
def test_nobody_waits_for_ever_for_another_search(release):
    exchange, halt = IncumbentExchange(2, synchronous=True), threading.Event()
    timer = threading.Timer(0.02, halt.set if release == "halt" else lambda: exchange.leave(1))
    timer.start()
    assert exchange.share(0, 7, Incumbent(*np.zeros((3, 1), np.int32)), halt.is_set)[0] == 7
    timer.join()
