"""`exact` on plants, through the driver."""

import random

import pytest

from core import InputError, Instance, Objective, Settings, solve
from core.formats.saving import save_instance
from core.model.result import Ending
from tests.enumeration import every_schedule, steered
from tests.stepping import FEATURES

pytest.importorskip("ortools")

TAKEN = [each for each in FEATURES if each not in ("shifts", "downtime")]


@pytest.fixture(params=[True, False], ids=["warm", "cold"])
def _with_and_without_a_warm_start(request, monkeypatch):
    if not request.param:
        monkeypatch.setattr("core.solvers.exact.warm_start", lambda _: None)


@pytest.mark.usefixtures("_with_and_without_a_warm_start")
@pytest.mark.parametrize("seed", range(12))
def test_what_it_calls_the_best_is_the_best(seed):
    first, frozen = steered(seed, ["due", *random.Random(seed).sample(TAKEN, 7)])
    instance, head = first.instance, first.head(frozen)
    free = every_schedule(instance)
    rivals = [each for each in every_schedule(instance, first.past) if each.head(frozen) == head]
    for objective in Objective:
        settings = Settings(algorithm="exact", objective=objective, time_limit=1e6)
        result = solve(instance, settings, initial=first, freeze=frozen)
        assert result.schedule.ranking(objective) == min(each.ranking(objective) for each in rivals)
        assert result.value == (result.frozen_bound if frozen or first.past else result.lower_bound)
        assert result.lower_bound <= min(each.value(objective) for each in free)
        met = result.value == result.lower_bound
        assert result.run.ending is (Ending.OPTIMAL if met else Ending.BEST_WITH_FROZEN)


def test_what_the_models_cannot_state_is_refused_by_name(tmp_path):
    shop = Instance([[1, 2]], [0], [3], 1, releases=[1])
    with pytest.raises(InputError, match='"milp" does not support release times'):
        solve(shop, Settings(algorithm="milp"))
    for name in ("model.lp", "model.mps"):
        with pytest.raises(InputError, match="release times"):
            save_instance(shop, tmp_path / name)
    with pytest.raises(InputError, match=r'"exact" does not support downtime; .* "iig-plus"'):
        solve(shop.replace(downtime=[{"factory": "F1", "from": 0, "to": 5}]), Settings(algorithm="exact"))
