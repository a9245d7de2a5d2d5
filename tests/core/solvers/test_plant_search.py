"""`iig-plus` and `iig` on plants. The driver checks each value that a kernel reports against `Schedule`."""

from fractions import Fraction

import pytest

from core import (
    Control,
    InputError,
    Instance,
    Objective,
    Schedule,
    Settings,
    Solution,
    load_schedule,
    save_schedule,
    solve,
)
from core.kernels.support import Kernels, kernels_for
from core.model.generate import random_instance, random_plant
from core.model.result import Ending
from core.solvers.catalog import ALGORITHMS
from core.solvers.progress import Phase
from core.solvers.rule_of_thumb import rule_of_thumb
from tests.enumeration import every_schedule, plant_of, steered
from tests.stepping import FEATURES, Stepper, tiny_plant

PLANT = random_plant(40, 4, 3, 10, 1)
TARDINESS = Objective.TARDINESS


@pytest.mark.parametrize("objective", Objective)
def test_it_finds_the_optima_of_the_evaluator_that_steps_through_the_clock(objective):
    for seed in range(12):
        data = tiny_plant(seed, 4)
        result = solve(plant_of(data), Settings(objective=objective, iterations=150))
        assert Fraction(result.value) == Stepper(data).optima()[objective.value], seed


def test_it_finds_the_best_that_keeps_the_past_and_the_frozen_work():
    for seed in range(40):
        first, frozen = steered(seed)
        head = first.head(frozen)
        rivals = [each for each in every_schedule(first.instance, first.past) if each.head(frozen) == head]
        for objective in Objective:
            settings = Settings(objective=objective, iterations=150)
            result = solve(first.instance, settings, initial=first, freeze=frozen)
            assert result.schedule.ranking(objective) == min(each.ranking(objective) for each in rivals), seed
            assert (result.schedule.past, result.schedule.head(frozen)) == (first.past, head)
            assert (result.frozen_bound is not None) == bool(frozen or first.past)


@pytest.mark.parametrize("algorithm", ["iig-plus", "iig"])
@pytest.mark.parametrize("features", [None, FEATURES, *([each] for each in FEATURES)], ids=str)
def test_the_kernels_time_as_a_schedule_does(algorithm, features):
    """Releases keep a shop with one other feature away from the vectorised kernels."""
    for seed in range(3 if features and len(features) == 1 else 30):
        first, frozen = steered(seed, features and [*features, "releases"], jobs=9)
        if not ALGORITHMS[algorithm].keeps_past:
            first = Schedule(first.instance, first.solution)
        objective = list(Objective)[seed % 3]
        settings = Settings(algorithm=algorithm, objective=objective, iterations=3)
        result = solve(first.instance, settings, initial=first, freeze=frozen)
        assert result.schedule.ranking(objective) <= first.ranking(objective)


def test_a_flow_shop_keeps_its_lines_in_the_product_order():
    for seed in range(10):
        data = tiny_plant(seed, 4, [each for each in FEATURES if each != "interleave"])
        due = [product.get("due", 200) for product in data["products"] * 4]
        data["products"] = [{"name": f"P{k}", "assembly_time": 0, "due": due[k]} for k in range(4)]
        for k, job in enumerate(data["jobs"]):
            job.update(product=f"P{k}", times=[*job["times"][:-1], job["times"][-1] or 7 * (seed % 3)])
        result = solve(plant_of(data), Settings(objective=TARDINESS, iterations=150))
        best = min(each.ranking(TARDINESS) for each in every_schedule(plant_of(data)))
        assert result.schedule.ranking(TARDINESS) == best, seed


def test_a_job_that_has_not_started_leaves_a_broken_machine_though_a_later_one_has_started():
    times = [[None, 10], [None, 10], [30, None]]
    shop = Instance(times, [0, 1, 2], [0, 0, 0], 2, interleave=True)
    plan = Schedule(shop, Solution([0, 1, 2], [[0, 1, 2], []]))
    broken = shop.replace(downtime=[{"factory": "F1", "machine": "M2", "from": 10, "to": 500}])
    result = solve(broken, Settings(iterations=50), initial=plan, now=5)
    assert result.schedule.factory_of.tolist() == [0, 1, 0]
    assert (result.schedule.now, result.value) == (5, 10 + 15 + 30)


def test_a_classic_shop_is_replanned():
    shop = random_instance(30, 3, 2, 8, 1)
    plan = rule_of_thumb(shop)
    result = solve(shop, Settings(iterations=200), initial=plan, now=200)
    assert result.schedule.before(200) == plan.before(200)
    assert result.lower_bound <= result.frozen_bound <= result.value < plan.total_flowtime


def test_replanning_needs_a_schedule_and_an_algorithm_that_keeps_it():
    with pytest.raises(InputError, match="now: there is no initial schedule"):
        solve(PLANT, now=10)
    with pytest.raises(InputError, match=r'"iig" cannot keep work that has started;.*"iig-plus"'):
        solve(PLANT, Settings(algorithm="iig"), initial=rule_of_thumb(PLANT), now=10)


def test_with_nothing_late_the_run_goes_on_for_flowtime_and_is_optimal():
    shop = random_instance(30, 3, 2, 8, 1)
    relaxed = shop.replace(due=[10**5] * 8)
    result = solve(relaxed, Settings(objective=TARDINESS, iterations=2000))
    assert (result.value, result.run.ending, result.run.iterations) == (0, Ending.OPTIMAL, 2000)
    assert result.schedule.total_flowtime <= 1.01 * solve(shop, Settings(iterations=2000)).value


@pytest.mark.parametrize("algorithm", ["iig-plus", "hdiwo"])
def test_what_the_objective_does_not_touch_changes_nothing(algorithm):
    shop = random_instance(20, 3, 2, 6, 1).replace(job_quantities=[2] * 20)
    marked = shop.replace(due=[50] * 6, weights=range(6), job_labels=[{"Order": "7"}] * 20)
    settings = Settings(algorithm=algorithm, objective="makespan", iterations=5)
    assert kernels_for(marked, settings.objective) is Kernels.NARROW
    assert solve(marked, settings).schedule.solution == solve(shop, settings).schedule.solution


def test_a_rival_refuses_a_plant_and_names_what_solves_it():
    with pytest.raises(InputError, match=r'"gils" does not support .*changeovers.*"iig-plus"'):
        solve(PLANT, Settings(algorithm="gils"))


@pytest.mark.parametrize(("algorithm", "iterations", "threads"), [("iig-plus", 700, 3), ("iig", 3, 2)])
def test_a_run_improves_and_repeats(algorithm, iterations, threads):
    settings = Settings(algorithm=algorithm, objective=TARDINESS, iterations=iterations, threads=threads)
    first, second = (solve(PLANT, settings) for _ in range(2))
    assert first.schedule.solution == second.schedule.solution
    assert first.value < rule_of_thumb(PLANT, TARDINESS).total_tardiness


@pytest.mark.parametrize("algorithm", ["iig-plus", "iig"])
def test_pause_and_stop(algorithm):
    control, paused = Control(), []

    def watch(snapshot):
        if snapshot.phase is Phase.SEARCHING:
            control.pause()
        elif snapshot.phase is Phase.PAUSED:
            paused.append(snapshot.best.run.evaluations)
            if len(paused) == 3:
                control.stop()

    settings = Settings(algorithm=algorithm, time_limit=1e6, threads=2)
    result = solve(PLANT, settings, on_progress=watch, control=control)
    assert result.run.ending is Ending.STOPPED
    assert paused[1] == paused[2] > 0


@pytest.mark.parametrize("moved", ["started", "frozen"])
def test_the_driver_takes_no_schedule_that_moves_kept_work(moved, monkeypatch):
    shop = Instance([[9], [1]], [0, 1], [0, 0], 1, releases=[0, 1])
    plan = Schedule(shop, Solution([0, 1], [[0, 1]]))
    monkeypatch.setattr("core.solvers.driver.warm_up", lambda *_: None)
    monkeypatch.setattr("core.solvers.driver.frozen_bound", lambda *_: None)
    monkeypatch.setattr(
        "core.solvers.iig_plus.run", lambda search, **_: search.offer(Solution([1, 0], [[1, 0]]))
    )
    with pytest.raises(RuntimeError, match=moved):
        solve(
            shop,
            Settings(iterations=1),
            initial=plan,
            **({"now": 1} if moved == "started" else {"freeze": 1}),
        )


def test_the_rule_of_thumb_follows_what_the_objective_reads():
    shop = Instance([[10]] * 3, range(3), [0] * 3, 1, due=[30, 20, 10], weights=[2, 5, 1])
    assert rule_of_thumb(shop, TARDINESS).solution.product_order == (2, 1, 0)
    assert rule_of_thumb(shop).solution.product_order == (1, 0, 2)
    assert rule_of_thumb(shop.replace(releases=[0, 5, 0])).solution.product_order == (0, 1, 2)


def test_a_factory_that_is_down_for_good_gets_no_work():
    down = [{"factory": "F1", "machine": "M2", "from": 0, "to": "9999-12-31"}]
    plant = random_instance(8, 2, 2, 3, 1).replace(time_unit="min", start="2027-01-04", downtime=down)
    assert solve(plant, Settings(iterations=20)).schedule.solution.factories[0] == ()


def test_the_bound_of_a_replan_is_saved(tmp_path):
    shop = random_instance(8, 2, 2, 3, 1)
    result = solve(shop, Settings(iterations=2), initial=rule_of_thumb(shop), now=100)
    save_schedule(result, tmp_path / "plan.json")
    assert load_schedule(tmp_path / "plan.json").frozen_bound == result.frozen_bound > 0
