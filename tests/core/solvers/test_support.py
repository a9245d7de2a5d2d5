"""An objective and a field that nothing supports are refused by name, and get no bound."""

import sys
from dataclasses import replace
from types import SimpleNamespace

import pytest

from core.bounds import prover, quick
from core.bounds.prover import Prover
from core.bounds.quick import frozen_bound, quick_bound
from core.exact.milp import Milp
from core.kernels.shop import build_shop
from core.model.errors import InputError
from core.model.fields import Field, Role
from core.model.instance import Instance
from core.model.messages import Message
from core.model.objectives import Objective
from core.model.remainder import Remainder
from core.model.result import Ending
from core.model.support import Support
from core.model.values import Times
from core.solvers import driver
from core.solvers.catalog import ALGORITHMS, Algorithm
from core.solvers.rule_of_thumb import rule_of_thumb
from core.solvers.settings import LIMITS, SEED, THREADS, Settings

CURING = Field(Times(), ("job",), Role.RULE, "curing", Message("curing times"))


def shop():
    """Its first schedule meets the quick bounds, so a bound that was used would make it optimal."""
    return Instance([[1], [1]], [0, 1], [5, 5], 2)


def with_curing():
    instance = shop()
    vars(instance)["features"] = (CURING,)
    return instance


@pytest.fixture
def lateness(monkeypatch):
    """A third objective. Its value lies below both others, so their bounds would be wrong."""
    definition = replace(
        Objective.FLOWTIME.definition, costs=lambda _, ends: (ends - 9).clip(0), key="lateness", bounds=()
    )
    member = str.__new__(Objective, "lateness")
    vars(member).update(_name_="LATENESS", _value_="lateness", definition=definition)
    monkeypatch.setitem(Objective._member_map_, "LATENESS", member)
    monkeypatch.setitem(Objective._value2member_map_, "lateness", member)
    monkeypatch.setattr(Objective, "_member_names_", [*Objective._member_names_, "LATENESS"])
    return member


@pytest.fixture(params=["objective", "field"])
def unsupported(request, lateness):
    if request.param == "objective":
        return SimpleNamespace(instance=shop(), objective=lateness, name="the objective lateness")
    return SimpleNamespace(instance=with_curing(), objective=Objective.FLOWTIME, name="curing times")


@pytest.fixture
def able(monkeypatch, lateness):
    """An algorithm that supports both, and spends its iterations."""

    def run(search):
        while search.count_iteration():
            pass

    support = Support(features=[CURING], objectives=list(Objective))
    text = Message("Able")
    monkeypatch.setitem(sys.modules, "able", SimpleNamespace(run=run))
    monkeypatch.setitem(
        ALGORITHMS, "able", Algorithm(name="able", label=text, help=text, module="able", support=support)
    )
    monkeypatch.setattr(driver, "warm_up", lambda *_: None)


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_every_algorithm_refuses_by_name(algorithm, unsupported):
    with pytest.raises(InputError, match=f'"{algorithm}" does not support {unsupported.name}; no other'):
        driver.solve(unsupported.instance, Settings(algorithm=algorithm, objective=unsupported.objective))


@pytest.mark.usefixtures("able")
def test_a_new_algorithm_refuses_and_names_one_that_can(unsupported):
    new = Algorithm(name="new", label=Message("New"), help=Message("New"), module="new")
    new.check_run(shop(), Objective.MAKESPAN)
    with pytest.raises(InputError, match=f'{unsupported.name}; choose another algorithm, such as "able"'):
        new.check_run(unsupported.instance, unsupported.objective)


def test_the_refusal_of_frozen_work_names_an_algorithm_that_keeps_it():
    with pytest.raises(InputError, match=r'cannot keep frozen.*such as "iig-plus"'):
        ALGORITHMS["milp"].check_run(shop(), Objective.FLOWTIME, frozen=1)


def test_the_kernels_and_the_milp_refuse_when_called_directly(unsupported):
    with pytest.raises(InputError, match=unsupported.name):
        build_shop(Remainder(rule_of_thumb(unsupported.instance)), unsupported.objective)
    with pytest.raises(InputError, match=unsupported.name):
        Milp(unsupported.instance, unsupported.objective)


def test_the_constraint_model_refuses_when_called_directly(unsupported):
    pytest.importorskip("ortools")
    from core.exact.pairwise import PairwiseModel

    with pytest.raises(InputError, match=unsupported.name):
        PairwiseModel(unsupported.instance, unsupported.objective)


def test_no_bound_is_given(unsupported):
    instance, objective = unsupported.instance, unsupported.objective
    assert quick_bound(instance, objective) is None
    assert frozen_bound(rule_of_thumb(instance), 1, objective) is None
    proof = Prover(instance, objective)
    proof.improve(100, 0.01)
    assert proof.done
    assert proof.bound is None


def test_a_bound_serves_an_objective_only_through_its_definition(lateness, monkeypatch):
    monkeypatch.setattr(quick, "WORKLOAD_SUPPORT", Support(objectives=[lateness]))
    monkeypatch.setattr(prover, "PROVER_SUPPORT", Support(objectives=[lateness]))
    assert quick_bound(shop(), lateness) is Prover(shop(), lateness).bound is None
    # The sum of the ends is never below the last of them, though this objective is summed.
    vars(lateness)["definition"] = replace(
        Objective.FLOWTIME.definition, bounds=Objective.MAKESPAN.definition.bounds
    )
    assert quick_bound(shop(), lateness) == 11


@pytest.mark.usefixtures("able")
@pytest.mark.parametrize("frozen", [0, 1])
def test_a_result_without_a_bound_is_never_optimal(unsupported, frozen):
    def solve(instance, objective):
        settings = Settings(algorithm="able", objective=objective, iterations=5)
        return driver.solve(instance, settings, initial=rule_of_thumb(instance), freeze=frozen)

    assert solve(shop(), Objective.FLOWTIME).run.ending is Ending.OPTIMAL
    result = solve(unsupported.instance, unsupported.objective)
    assert (result.lower_bound, result.frozen_bound, result.gap_percent) == (None, None, None)
    assert (result.run.ending, result.run.iterations) == (Ending.ITERATION_LIMIT, 5)


def test_labels_and_help_can_be_translated():
    parameters = [parameter for algorithm in ALGORITHMS.values() for parameter in algorithm.parameters]
    for each in (*ALGORITHMS.values(), *parameters, *LIMITS, SEED, THREADS):
        assert isinstance(each.label, Message)
        assert isinstance(each.help, Message)
