import numpy as np

from core.kernels.decoding import evaluate, new_encoding
from core.solvers.progress import Control
from core.solvers.rule_of_thumb import rule_of_thumb
from core.solvers.search import Search
from core.solvers.settings import Settings
from tests import plain


class Bench:
    """A random encoding for an instance, with plain-Python views of it."""

    def __init__(self, instance, objective="flowtime", seed=0, **settings):
        random = np.random.default_rng(seed)
        self.instance, self.objective = instance, objective
        settings = Settings(algorithm="iig", objective=objective, seed=seed, **settings)
        self.search = Search(rule_of_thumb(instance), settings, 0, Control())
        self.shop, self.state, self.best = self.search.shop, self.search.state, self.search.best
        jobs = np.concatenate([random.permutation(jobs) for jobs in plain.jobs_by_product(instance)])
        self.encoding = new_encoding(self.shop, random.permutation(instance.products), jobs)

    @property
    def order(self):
        return self.encoding.order.tolist()

    @property
    def jobs_of(self):
        spans = zip(self.shop.first_slot[:-1], self.encoding.size, strict=True)
        return [self.encoding.jobs[first : first + size].tolist() for first, size in spans]

    def value(self):
        return evaluate(self.shop, self.encoding, self.instance.products, self.state)

    def plain_value(self, order=None, jobs_of=None):
        order = self.order if order is None else order
        return plain.decoded_value(self.instance, order, jobs_of or self.jobs_of, self.objective)


def insertions(items, item):
    rest = [other for other in items if other != item]
    return [[*rest[:position], item, *rest[position:]] for position in range(len(items))]
