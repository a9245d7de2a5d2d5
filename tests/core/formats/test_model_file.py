import ctypes
import warnings
from pathlib import Path

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from core.exact.milp import Milp
from core.formats.saving import save_model
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.objectives import Objective
from core.model.support import CLASSIC
from tests import plain
from tests.drawn import objectives, shops

ODD_NAMES = Instance(
    [[1.5, 0.125], [0, 0], [0, 0], [2, 7]],
    [0, 1, 1, 0],
    [0.001, 3],
    2,
    name="End",
    job_names=["a b", "泵", "1e3", "x <= 2"],
)


def solved_by_highs(path):
    """OR-Tools ships HiGHS, but not a way to its readers; its own LP reader is for another dialect."""
    libraries = sorted(Path(pytest.importorskip("ortools").__file__).parent.glob(".libs/*highs*"))
    if not libraries:
        pytest.skip("this build of OR-Tools has no HiGHS library")
    library = ctypes.CDLL(str(libraries[0]))
    library.Highs_create.restype = ctypes.c_void_p
    library.Highs_getObjectiveValue.restype = ctypes.c_double
    highs = ctypes.c_void_p(library.Highs_create())
    try:
        library.Highs_setDoubleOptionValue(highs, b"mip_rel_gap", ctypes.c_double(0))
        assert library.Highs_readModel(highs, bytes(path)) == 0
        assert library.Highs_run(highs) == 0
        return library.Highs_getObjectiveValue(highs)
    finally:
        library.Highs_destroy(highs)


def solved_by_glpk(path):
    """HiGHS lets slips pass, such as a bound on a column that was never declared. GLPK does not."""
    with warnings.catch_warnings(action="ignore", category=DeprecationWarning):
        glpk = pytest.importorskip("swiglpk")
    problem, options = glpk.glp_create_prob(), glpk.glp_iocp()
    glpk.glp_init_iocp(options)
    options.presolve, options.tol_int = glpk.GLP_ON, 1e-9
    try:
        if path.suffix == ".lp":
            assert glpk.glp_read_lp(problem, None, str(path)) == 0
        else:
            assert glpk.glp_read_mps(problem, glpk.GLP_MPS_FILE, None, str(path)) == 0
        assert glpk.glp_intopt(problem, options) == 0
        assert glpk.glp_mip_status(problem) == glpk.GLP_OPT
        return glpk.glp_mip_obj_val(problem)
    finally:
        glpk.glp_delete_prob(problem)


solvers = pytest.mark.parametrize("solved", [solved_by_highs, solved_by_glpk])
CORNERS = {
    "one of everything": Instance([[3]], [0], [2], 1),
    "one product": Instance([[3, 1], [2, 5], [4, 4]], [0, 0, 0], [2], 2),
    "a product a job": Instance([[3], [2], [4]], [0, 1, 2], [0, 0, 0], 1),
    "idle factories": Instance([[3, 1], [2, 5]], [0, 1], [2, 1], 5),
    "no time at all": Instance([[0, 0], [0, 0]], [0, 1], [0, 0], 1),
    "one empty job": Instance([[0]], [0], [0], 2),
    "assembly alone": Instance([[0], [0], [0]], [0, 0, 1], [4, 0.5], 2),
    "thousandths": Instance([[0.001, 0.002], [0.003, 0.001]], [0, 0], [0.001], 1),
    "the longest time": Instance([[10**9]], [0], [10**9], 1),
    "odd names": ODD_NAMES,
}


@solvers
@pytest.mark.parametrize("suffix", [".lp", ".mps"])
@pytest.mark.parametrize("corner", CORNERS)
def test_other_solvers_read_and_solve_corner_shops(tmp_path, corner, suffix, solved):
    instance, path = CORNERS[corner], tmp_path / f"model{suffix}"
    for objective in CLASSIC.objectives:
        save_model(instance, objective, path)
        assert solved(path) == pytest.approx(plain.optimum(instance, objective) / instance.scale, abs=1e-4)


@given(shops(jobs=4, factories=5), objectives)
@example(CORNERS["one product"], Objective.FLOWTIME)
@example(CORNERS["no time at all"], Objective.MAKESPAN)
def test_the_rows_use_every_variable(instance, objective):
    model = Milp(instance, objective)
    assert {name for row in model.rows() for name, n in row.terms.items() if n} == set(model.variables())


@solvers
@settings(max_examples=40)
@given(
    shops(jobs=4, factories=5).filter(lambda i: i.times.max() < 100),
    objectives,
    st.sampled_from([".lp", ".mps"]),
)
def test_another_solver_finds_the_optimum_in_the_users_unit(tmp_path, solved, instance, objective, suffix):
    path = tmp_path / f"model{suffix}"
    save_model(instance, objective, path)
    assert solved(path) == pytest.approx(plain.optimum(instance, objective) / instance.scale, abs=5e-4)


@pytest.mark.parametrize("name", ["model.LP", "model.mps"])
def test_lines_are_short_ascii(tmp_path, name):
    save_model(Instance(np.ones((40, 1)), range(40), np.ones(40), 2, name="泵"), "flowtime", tmp_path / name)
    assert max(map(len, (tmp_path / name).read_text("ascii").splitlines())) < 255


@pytest.mark.parametrize(
    ("instance", "objective", "name", "cause"),
    [
        (ODD_NAMES, "flowtime", "model.txt", "saved as .lp or .mps"),
        (ODD_NAMES, "speed", "model.lp", "not one of flowtime, makespan"),
        (Instance(np.ones((600, 1)), [0] * 600, [1], 1), "flowtime", "model.lp", "the limit is 1,000,000"),
    ],
)
def test_a_refusal_leaves_the_old_file(tmp_path, instance, objective, name, cause):
    path = tmp_path / name
    path.write_text("old")
    with pytest.raises(InputError, match=f"{name}.*{cause}"):
        save_model(instance, objective, path)
    assert (path.read_text(), list(tmp_path.iterdir())) == ("old", [path])
