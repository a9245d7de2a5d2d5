import itertools
import random

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core.kernels.flow_shop.beam import Guide, beam_search, new_beam
from core.kernels.flow_shop.lines import finishing_times, insert, new_lines, remove, retime, try_positions
from core.kernels.state import ITERATION_LIMIT, STATE_SIZE, UNLIMITED
from core.kernels.support import Kernels, kernels_for
from core.model.instance import Instance
from core.model.objectives import Objective
from core.solvers import flow_shop, iig_plus
from core.solvers.driver import solve
from core.solvers.progress import Control
from core.solvers.rule_of_thumb import rule_of_thumb
from core.solvers.search import Search
from core.solvers.settings import Settings
from tests import plain
from tests.drawn import objectives, seeds, shops


def shop(jobs, machines, factories, seed=1):
    times = np.random.default_rng(seed).integers(1, 100, (jobs, machines))
    return Instance(times, range(jobs), [0] * jobs, factories)


@st.composite
def flow_shops(draw, **sizes):
    """Behind a single factory, the products keep an assembly time."""
    drawn = draw(shops(**sizes))
    assembly = drawn.assembly_times[drawn.product_of] * (drawn.factories == 1)
    return Instance(drawn.times, range(drawn.jobs), assembly, drawn.factories)


def ends(times, free, line):
    found, free = [], list(free)
    for job in line:
        done = 0
        for machine, duration in enumerate(times[job].tolist()):
            done = free[machine] = max(done, free[machine]) + duration
        found.append(done)
    return found


@pytest.mark.parametrize(
    ("instance", "expected"),
    [
        (shop(5, 2, 3), Kernels.NARROW_FLOW_SHOP),
        (shop(5, 2, 1).replace(assembly_times=[3] * 5), Kernels.NARROW_FLOW_SHOP),
        (shop(5, 2, 2).replace(assembly_times=[3] * 5), Kernels.NARROW),
        (Instance([[1], [2]], [0, 0], [0], 1), Kernels.NARROW),
        (Instance([[10**9], [2]], [0, 1], [0, 0], 1), Kernels.WIDE_FLOW_SHOP),
        (shop(5, 2, 1).replace(releases=[1] * 5), Kernels.PLANT),
    ],
)
def test_a_flow_shop_is_known_by_its_structure(instance, expected):
    assert kernels_for(instance, Objective.FLOWTIME) is expected


@settings(max_examples=30)
@given(seeds, st.integers(1, 40), st.integers(1, 6))
def test_heads_and_tails_stay_right_through_any_moves(seed, jobs, machines):
    numbers, draw = np.random.default_rng(seed), random.Random(seed)
    times = numbers.integers(0, 50, (jobs, machines), np.int32)
    free = np.sort(numbers.integers(0, 200, (2, machines), np.int32))
    lists = [list(range(jobs)), []]
    lines, tried = new_lines(times, free, lists), np.zeros(jobs + 8, np.int32)
    for _ in range(60):
        source, target = draw.choice([f for f in (0, 1) if lists[f]]), draw.randrange(2)
        position = draw.randrange(len(lists[source]))
        job, line = lists[source].pop(position), lists[target]
        assert remove(lines, source, position) == job
        retime(lines, target)
        assert finishing_times(lines)[target].tolist() == ends(times, free[target], line)
        replaced = draw.randrange(2)
        try_positions(lines, target, job, replaced, tried)
        places = range(len(line) + 1 - replaced)
        assert tried[: len(places)].tolist() == [
            ends(times, free[target], [*line[:at], job, *line[at + replaced :]])[-1] for at in places
        ]
        position = draw.randint(0, len(line))
        line.insert(position, job)
        insert(lines, target, position, job)


def searched(times, free, guide, width):
    state, order = np.zeros(STATE_SIZE, np.int64), np.zeros(len(times), np.int32)
    state[ITERATION_LIMIT] = UNLIMITED
    return order.tolist() if beam_search(*new_beam(times, free, width), guide, order, state) else None


@settings(max_examples=30)
@given(seeds, st.integers(1, 6), st.integers(1, 4))
def test_a_beam_that_holds_every_order_finds_the_best(seed, jobs, machines):
    numbers = np.random.default_rng(seed)
    times, free = numbers.integers(0, 30, (jobs, machines)), np.sort(numbers.integers(0, 60, machines))
    every = [ends(times, free, order) for order in itertools.permutations(range(jobs))]
    flowtime, makespan = min(map(sum, every)), min(each[-1] for each in every)
    assert sum(ends(times, free, searched(times, free, Guide(True, 1.0, np.inf), 720))) == flowtime
    assert ends(times, free, searched(times, free, Guide(False, 0.1, makespan + 1.0), 720))[-1] == makespan
    assert searched(times, free, Guide(False, 0.1, float(makespan)), 720) is None


@settings(max_examples=30)
@given(flow_shops(jobs=5, factories=2), objectives, seeds)
def test_it_finds_the_optimum_of_tiny_flow_shops(instance, objective, seed):
    result = solve(instance, Settings(objective=objective, seed=seed, iterations=1500))
    assert result.schedule.value_ticks(objective) == plain.optimum(instance, objective)


@settings(max_examples=30)
@given(flow_shops(jobs=30), objectives, seeds, st.integers(0, 3))
def test_what_it_proposes_is_a_schedule_that_keeps_the_frozen_work(instance, objective, seed, frozen):
    first, frozen = rule_of_thumb(instance), min(frozen, instance.products - 1)
    search = Search(first, Settings(objective=objective, seed=seed), 0, Control(), frozen=frozen)
    flow_shop.FlowShopSearch(search).advance(20)
    found = search.whole_schedule(search.best_solution())
    value = plain.value_of(instance, found.solution.product_order, found.solution.factories, objective)
    assert search.frozen_cost + search.best_value == value <= first.value_ticks(objective)
    assert found.head(frozen) == first.head(frozen)


@pytest.mark.parametrize("objective", ["flowtime", "makespan"])
@pytest.mark.parametrize("factories", [1, 2])
def test_it_beats_the_population_alone_on_a_large_flow_shop(objective, factories, monkeypatch):
    instance, limits = shop(200, 15, factories), Settings(objective=objective, iterations=3000)
    both = solve(instance, limits).value
    monkeypatch.setattr(iig_plus.FlowShopSearch, "advance", lambda *_: None)
    assert both < solve(instance, limits).value


@pytest.mark.parametrize("objective", ["flowtime", "makespan"])
@pytest.mark.parametrize("threads", [1, 2])
def test_it_repeats_and_keeps_its_iteration_limit(objective, threads):
    limits = Settings(objective=objective, iterations=1234, threads=threads)
    one, other = (solve(shop(60, 12, 1), limits) for _ in range(2))
    assert one.schedule.solution == other.schedule.solution
    assert one.run.iterations == 1234


def test_a_halt_ends_a_beam_search_at_once():
    control = Control()
    search = Search(rule_of_thumb(shop(300, 10, 1)), Settings(), 0, control)
    control.stop()
    search.interrupt()
    beam = new_beam(search.instance.ticks, np.zeros(10), 100)
    assert not beam_search(*beam, Guide(True, 1.0, np.inf), np.zeros(300, np.int32), search.state)
    assert search.evaluations <= 300
