"""IIG's initial solutions on their own, which the paper's figure 3 compares.

`solve` cannot show them: it never ends worse than the rule of thumb, and IIG improves its start at once.
"""

from core.kernels.support import KERNEL_SUPPORT
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.messages import Message
from core.model.objectives import Objective
from core.model.schedule import Schedule
from core.solvers.progress import Control
from core.solvers.rule_of_thumb import rule_of_thumb
from core.solvers.settings import Settings


def check_initial(algorithm: str, instance: Instance, objective: Objective) -> None:
    if algorithm != "iig":
        raise InputError(Message("a study of initial solutions takes only iig"))
    KERNEL_SUPPORT.check(instance, objective, Message("a study of initial solutions"))


def initial_schedule(instance: Instance, settings: Settings, control: Control) -> Schedule | None:
    """The best of the ω members as they are built, before any local search. None if it was stopped."""
    from core.kernels.decoding import new_encoding, update_incumbent
    from core.kernels.state import BEST, UNLIMITED
    from core.solvers import iig
    from core.solvers.cds import cds_jobs, jobs_by_product
    from core.solvers.search import Search

    check_initial(settings.algorithm, instance, settings.objective)
    search = Search(rule_of_thumb(instance, settings.objective), settings, 0, control)
    shop, state, at_random = search.shop, search.state, bool(settings.parameters["random_start"])
    jobs = jobs_by_product(instance) if at_random else cds_jobs(search)
    encoding, heaviest_first = new_encoding(shop, search.best.order, jobs), iig.products_by_weight(instance)
    # Any member displaces the rule of thumb.
    state[BEST] = UNLIMITED
    search.published = search.best_ranking, search.published[1]
    for _ in range(int(settings.parameters["omega"])):
        if control.stopped:
            return None
        value = iig.new_member(shop, encoding, heaviest_first, at_random, state)
        update_incumbent(shop, encoding, value, state, search.best)
    return search.whole_schedule(search.best_solution())
