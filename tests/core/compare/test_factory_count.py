from core.compare import factory_count
from core.compare.factory_count import same_work, solve_each
from core.editing.edits import set_time
from core.model.generate import random_instance
from core.model.result import Result
from core.model.schedule import Schedule, Solution
from core.solvers.driver import solve
from core.solvers.progress import Control
from core.solvers.settings import Settings

SHOP = random_instance(12, 3, 2, 4, 1)
QUICK = Settings(algorithm="iig", iterations=20)


def test_each_count_gets_the_result_of_its_own_run():
    results = list(solve_each(SHOP, range(1, 4), QUICK, Control()))
    assert [r.schedule for r in results] == [
        solve(SHOP.replace(factories=f), QUICK).schedule for f in (1, 2, 3)
    ]


def test_a_further_factory_never_makes_it_worse(monkeypatch):
    def unlucky(instance, settings, control):
        if instance.factories == 2:
            return solve(instance, settings)
        return Result(Schedule(instance, Solution(range(4), [instance.product_of.argsort(), [], []])))

    monkeypatch.setattr(factory_count, "solve", unlucky)
    two, three = solve_each(SHOP, range(2, 4), QUICK, Control())
    assert three.value == two.value
    assert three.schedule.solution.factories == (*two.schedule.solution.factories, ())


def test_stopping_gives_no_further_result():
    control = Control()
    results = solve_each(SHOP, range(1, 9), QUICK, control)
    next(results)
    control.stop()
    assert not list(results)
    assert not list(solve_each(SHOP, range(1, 9), QUICK, control))


def test_the_work_is_the_same_whatever_the_factories():
    assert same_work(SHOP, SHOP.replace(factories=5, name="Other"))
    assert not same_work(SHOP, set_time(SHOP, 0, 0, 1000))
