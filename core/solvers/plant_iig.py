"""IIG on a plant: the steps of iig.py, on the general timing."""

from dataclasses import dataclass

import numpy as np

from core.kernels.plant.decoding import decoded, evaluate, new_decoder, reinsert_job, reinsert_product
from core.kernels.random_numbers import shuffle
from core.kernels.state import CURRENT, UNLIMITED, Incumbent, Indices
from core.model.fields import Numbers
from core.solvers.destruction import jobs_to_remove
from core.solvers.ranking import Ranking
from core.solvers.search import Search


@dataclass
class _Member:
    order: Indices
    jobs: Indices
    ranking: Ranking
    # How many iterations have gone into it and its ancestors.
    age: int = 0


class PlantIig:
    """`jobs` has each product's jobs in their first order. After a halt, an encoding ranks below all."""

    def __init__(self, search: Search, jobs: Indices) -> None:
        self._search, self._plant, self._state = search, search.plant, search.state
        self._first = Incumbent(*(part.copy() for part in search.best))
        self._decoder = new_decoder(self._plant, self._first, search.first.arrival, jobs)
        self._order, self._jobs, self._size = self._decoder.order, self._decoder.jobs, self._decoder.size
        self._products = len(self._order)
        self._population: list[_Member] = []

    def start(self, omega: int, heaviest_first: Indices, at_random: bool) -> None:
        """NEH or a random encoding for each member, then both local searches on the best of them."""
        heaviest_first = heaviest_first[np.isin(heaviest_first, self._order)]
        while len(self._population) < omega and not self._search.halted():
            if at_random:
                for items in (self._order, *map(self._jobs_of, self._order)):
                    shuffle(self._state, items)
            else:
                self._construct(heaviest_first)
            self._population.append(self._member())
        if self._population:
            leader = min(range(len(self._population)), key=lambda member: self._population[member].ranking)
            self._load(self._population[leader])
            self._product_local_search(self._products)
            self._job_local_search()
            self._population[leader] = self._member()

    def iterate(self, d: int, beta: int) -> None:
        """The paper's main loop, until the search must end."""
        while self._search.count_iteration():
            parent = self._select()
            self._load(parent)
            remaining = self._destroy(d, beta)
            self._product_local_search(remaining)
            self._rebuild(remaining)
            self._job_local_search()
            self._accept(self._member(parent.age))

    def _construct(self, heaviest_first: Indices) -> None:
        """NEH from a random product. After each insertion, a neighbour of the new one is inserted anew."""
        first = self._draw(self._products)
        self._order[:] = [heaviest_first[first], *np.delete(heaviest_first, first)]
        for count in range(1, self._products):
            if self._search.halted():
                return
            product = self._order[count]
            self._reinsert(product, count + 1)
            position = self._position(product)
            after = position == 0 or (position < count and self._draw(2) == 1)
            self._reinsert(self._order[position + 1 if after else position - 1], count + 1)

    def _select(self) -> _Member:
        """Of two members, with equal chance the better or the one with fewer iterations."""
        pair = [self._population[member] for member in self._shuffled(np.arange(len(self._population)))[:2]]
        by_ranking = self._draw(2)
        chosen = min(pair, key=lambda member: member.ranking if by_ranking else (member.age, 0))
        chosen.age += 1
        return chosen

    def _destroy(self, d: int, beta: int) -> int:
        """Take out d random products, and some of their jobs. Returns how many products remain."""
        removed = self._shuffled(self._order)[: max(1, min(d, self._products - 1))]
        self._order[:] = np.append(self._order[~np.isin(self._order, removed)], removed)
        for product, count in zip(removed, jobs_to_remove(self._size[removed], beta), strict=True):
            jobs = self._jobs_of(product)
            taken = self._shuffled(jobs)[:count]
            jobs[:] = np.append(jobs[~np.isin(jobs, taken)], taken)
            self._size[product] -= len(taken)
        return self._products - len(removed)

    def _rebuild(self, remaining: int) -> None:
        """Insert each removed product at its best position, then its removed jobs at theirs."""
        for count in range(remaining + 1, self._products + 1):
            product = self._order[count - 1]
            self._reinsert(product, count)
            for job in self._jobs_of(product)[self._size[product] :].tolist():
                self._size[product] += 1
                self._reinsert_job(job, count)

    def _product_local_search(self, count: int) -> None:
        """Each product in random order moves to its best position, until a pass improves nothing."""
        before, ranking = (UNLIMITED, UNLIMITED), evaluate(self._plant, self._decoder, count, self._state)
        while ranking < before:
            before = ranking
            for product in self._shuffled(self._order[:count]):
                if self._search.halted():
                    return
                ranking = self._reinsert(product, count)

    def _job_local_search(self) -> None:
        """Product by product, each job in random order moves to its best place in its product."""
        for product in self._order[self._size[self._order] > 1]:
            for job in self._shuffled(self._jobs_of(product)):
                if self._search.halted():
                    return
                self._reinsert_job(job, self._products)

    def _accept(self, child: _Member) -> None:
        """The child replaces the worst member if it is better and differs from every member."""
        worst = max(range(len(self._population)), key=lambda member: self._population[member].ranking)
        if child.ranking < self._population[worst].ranking and not any(
            np.array_equal(child.order, member.order) and np.array_equal(child.jobs, member.jobs)
            for member in self._population
        ):
            self._population[worst] = child

    def _reinsert(self, product: int, count: int) -> Ranking:
        ranking = reinsert_product(self._plant, self._decoder, count, self._position(product), self._state)
        self._keep_if_best(ranking, count)
        return ranking

    def _reinsert_job(self, job: int, count: int) -> None:
        position, slot = self._position(self._plant.product_of[job]), int((self._jobs == job).argmax())
        self._keep_if_best(
            reinsert_job(self._plant, self._decoder, count, position, slot, self._state), count
        )

    def _keep_if_best(self, ranking: Ranking, count: int) -> None:
        whole = count == self._products and self._size.sum() == len(self._jobs)
        if whole and ranking < self._search.best_ranking:
            self._member()

    def _member(self, age: int = 0) -> _Member:
        """The encoding as it stands, which becomes the incumbent if it is better."""
        ranking = evaluate(self._plant, self._decoder, self._products, self._state)
        if ranking[0] < UNLIMITED:
            self._state[CURRENT] = ranking[0]
        if ranking < self._search.best_ranking:
            self._search.adopt(ranking, decoded(self._plant, self._decoder, self._first))
        return _Member(self._order.copy(), self._jobs.copy(), ranking, age)

    def _load(self, member: _Member) -> None:
        self._order[:], self._jobs[:] = member.order, member.jobs

    def _jobs_of(self, product: int) -> Indices:
        return self._jobs[self._decoder.first_slot[product] : self._decoder.first_slot[product + 1]]

    def _position(self, product: int) -> int:
        return int((self._order == product).argmax())

    def _shuffled(self, items: Indices | Numbers) -> Indices:
        shuffled = items.astype(np.int32)
        shuffle(self._state, shuffled)
        return shuffled

    def _draw(self, count: int) -> int:
        return int(self._shuffled(np.arange(count))[0])
