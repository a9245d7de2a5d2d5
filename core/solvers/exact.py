"""A constraint model, solved until the best schedule is proven."""

from core.exact.pairwise import PairwiseModel
from core.solvers.cp_sat import solve_model
from core.solvers.iig_plus import warm_start
from core.solvers.search import Search


def run(search: Search) -> None:
    warm_start(search)
    solve_model(
        search, PairwiseModel(search.remainder.whole, search.settings.objective, search.remainder.frozen)
    )
