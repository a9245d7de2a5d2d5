"""The MILP of Dong and Wang, solved until the best schedule is proven."""

from core.exact.linear_model import LinearModel
from core.exact.milp import Milp
from core.solvers.cp_sat import solve_model
from core.solvers.iig_plus import warm_start
from core.solvers.search import Search


def run(search: Search) -> None:
    warm_start(search)
    solve_model(search, LinearModel(Milp(search.instance, search.settings.objective)))
