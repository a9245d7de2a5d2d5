"""A constraint model, solved until the best schedule is proven."""

from functools import partial

from core.exact.pairwise import PairwiseModel
from core.solvers.cp_sat import solve_model
from core.solvers.iig_plus import warm_start
from core.solvers.search import Search


def run(search: Search) -> None:
    objective = search.settings.objective
    model = partial(PairwiseModel, search.remainder.whole, objective, search.remainder.frozen)
    warm_start(search)
    solve_model(search, model())
    if objective.definition.tie_break and search.bound == search.best_value and not search.must_end():
        solve_model(search, model(breaking_tie=True), proving=False)
