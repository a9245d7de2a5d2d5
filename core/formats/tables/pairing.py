"""Which product, job and machine of a newer table is which in the instance that it updates."""

import re
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from core.formats.tables.naming import ProductKey, table_keys, unused_name
from core.formats.tables.vocabulary import unit_after
from core.model.errors import InputError
from core.model.fields import NO_ROW
from core.model.instance import Instance, jobs_by_product
from core.model.kinds import called
from core.model.matching import added, pair_alike
from core.model.messages import Message
from core.model.names import unused_names

_BRACKETS = re.compile(r"\s*[(\[（][^(\[（]*$")


def paired_names(shop: Instance, table: Instance, order_label: str | None, has_jobs: bool) -> Instance:
    """The table, with the shop's name for what the shop has too, and an unused one for the rest.

    A product is known by its order and its name, and a job by its product and its name or else its place.
    """
    (old_products, old_jobs), (products, jobs) = (table_keys(each, order_label) for each in (shop, table))
    pairs = _paired_products(old_products, products)
    by_place = _paired_by_order(shop, table, old_products, products, pairs)
    taken = {*shop.product_names}
    product_names = [
        shop.product_names[pairs[product]] if product in pairs else unused_name(name, key[1], key[0], taken)
        for product, (name, key) in enumerate(zip(table.product_names, products, strict=True))
    ]
    job_names, old_members = [""] * table.jobs, jobs_by_product(shop)
    for product, members in enumerate(jobs_by_product(table)):
        known = old_members[pairs[product]] if product in pairs else []
        by_name = {old_jobs[job][1]: job for job in known}
        for place, job in enumerate(members):
            if has_jobs and product not in by_place:
                old = by_name.pop(jobs[job][1], None)
            else:
                old = known[place] if place < len(known) else None
            job_names[job] = "" if old is None else shop.job_names[old]
    taken = {*shop.job_names}
    numbered = iter(() if has_jobs else unused_names("J", shop.job_names, table.jobs))
    for job, ((order, product_name), bare) in enumerate(jobs):
        if not job_names[job]:
            mark = f"{product_name} {order}".strip()
            job_names[job] = next(numbered, "") or unused_name(table.job_names[job], bare, mark, taken)
    machine_names = _machine_names(shop, table)
    return table.replace(product_names=product_names, job_names=job_names, machine_names=machine_names)


def _machine_names(shop: Instance, table: Instance) -> Sequence[str]:
    """Letter case may differ. So may a unit in the header, if the times were read in the shop's."""

    def key(name: str) -> str:
        return (_BRACKETS.sub("", name) if shop.time_unit and unit_after(name) else name).casefold()

    known = {key(name): name for name in shop.machine_names}
    names = [
        name if name in shop.machine_names else known.get(key(name), name) for name in table.machine_names
    ]
    return names if len(set(names)) == len(names) else table.machine_names


def _paired_products(old: list[ProductKey], new: list[ProductKey]) -> dict[int, int]:
    """The shop's number for each of the table's. Where one side has no order, the name is enough."""
    pairs = np.full(len(new), NO_ROW)
    pair_alike(pairs, enumerate(new), enumerate(old))
    unpaired = [
        (number, ("", name)) for number, (order, name) in enumerate(new) if order and pairs[number] == NO_ROW
    ]
    pair_alike(pairs, unpaired, ((number, old[number]) for number in added(pairs, len(old)).tolist()))
    return {number: known for number, known in enumerate(pairs.tolist()) if known != NO_ROW}


def _paired_by_order(
    shop: Instance, table: Instance, old: list[ProductKey], new: list[ProductKey], pairs: dict[int, int]
) -> set[int]:
    """Adds those with the same order and the same times, such as a rush order entered under another name."""

    def keys(instance: Instance, known: list[ProductKey], paired: set[int]) -> dict[object, int]:
        return {
            (known[product][0], instance.times[jobs][~instance.skips[jobs]].tobytes(), len(jobs)): product
            for product, jobs in enumerate(jobs_by_product(instance))
            if known[product][0] and product not in paired
        }

    theirs, ours = keys(table, new, set(pairs)), keys(shop, old, set(pairs.values()))
    found = {product: ours[key] for key, product in theirs.items() if key in ours}
    pairs.update(found)
    return set(found)


def joint_route(shop: Instance, table: Instance) -> list[str]:
    """The shop's machines, with each new one behind those that the table's jobs visit before it."""
    route, visits = list(shop.machine_names), np.unique(~table.skips, axis=0, return_index=True)
    for machine, name in enumerate(table.machine_names):
        if name not in route:
            before = np.flatnonzero(visits[0][visits[0][:, machine], :machine].any(axis=0))
            route.insert(
                max((route.index(table.machine_names[each]) + 1 for each in before), default=0), name
            )
    for visited, job in zip(*visits, strict=True):
        for first, second in pairwise(table.machine_names[each] for each in np.flatnonzero(visited)):
            if route.index(first) > route.index(second):
                cause = Message("it visits {0} before {1}, against the instance's route", first, second)
                raise InputError(cause, called("job", table.job_names[job]))
    return route
