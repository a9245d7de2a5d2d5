"""Bringing a table of jobs into a shop. Jobs, products and machines are matched by name."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from core.model.edits import blank_instance, without_empty_products
from core.model.instance import Instance
from core.model.limits import check_size
from core.model.names import checked_names, unused_names


class Table(NamedTuple):
    """An instance, and which of its parts were given. The others are fillers."""

    instance: Instance
    has_jobs: bool = True
    has_products: bool = True
    has_assembly: bool = True


def is_blank(shop: Instance) -> bool:
    """Whether nothing has been entered in its jobs, products and machines."""
    blank = blank_instance(shop.jobs, shop.machines, shop.factories, shop.products)
    names = ("job_names", "product_names", "machine_names")
    return shop.same_problem(blank) and all(getattr(shop, name) == getattr(blank, name) for name in names)


def by_position(shop: Instance, table: Table) -> bool:
    """Whether the two have the same route under other names."""
    theirs = table.instance.machine_names
    return len(theirs) == shop.machines and set(theirs).isdisjoint(shop.machine_names)


def covers(table: Table, shop: Instance) -> bool:
    """Whether it names all the jobs and machines of the shop."""
    new = table.instance
    jobs = table.has_jobs and set(shop.job_names) <= set(new.job_names)
    return jobs and set(shop.machine_names) <= set(new.machine_names)


def merged(shop: Instance, table: Table) -> Instance:
    """Known jobs are updated, and the others are added. So are machines. A time that neither has is 0."""
    new = table.instance
    named = new.job_names if table.has_jobs else unused_names("J", shop.job_names, new.jobs)
    jobs, rows = _joined(shop.job_names, named)
    machines, columns = _joined(shop.machine_names, new.machine_names)
    if by_position(shop, table):
        unnamed = shop.machine_names == checked_names(None, shop.machines, "machine")
        machines, columns = list((new if unnamed else shop).machine_names), list(range(shop.machines))
    check_size(len(jobs), len(machines), new.factories)
    times = np.pad(shop.times, ((0, len(jobs) - shop.jobs), (0, len(machines) - shop.machines)))
    times[np.ix_(rows, columns)] = new.times
    owners = _owners(shop) + _owners(shop)[-1:] * (len(jobs) - shop.jobs)
    if table.has_products:
        for row, owner in zip(rows, _owners(new), strict=True):
            owners[row] = owner
    return _rebuilt(shop, table, owners, times=times, job_names=jobs, machine_names=machines)


def replaced(shop: Instance, table: Table) -> Instance:
    """The table's jobs and machines alone. What it does not give, such as a colour, stays."""
    new, owners = table.instance, _owners(table.instance)
    if not table.has_products:
        known = dict(zip(shop.job_names, _owners(shop), strict=True))
        owner = shop.product_names[0]
        owners = [owner := known.get(job, owner) for job in new.job_names]
    return _rebuilt(
        shop, table, owners, times=new.times, job_names=new.job_names, machine_names=new.machine_names
    )


def _rebuilt(shop: Instance, table: Table, owners: list[str], **changes: object) -> Instance:
    new = table.instance
    names, product_of = _joined(shop.product_names, owners)
    assembly = dict(zip(shop.product_names, shop.assembly_times, strict=True))
    if table.has_assembly and table.has_products:
        assembly |= zip(new.product_names, new.assembly_times, strict=True)
    products = without_empty_products(
        np.array(product_of),
        np.array([assembly.get(name, 0.0) for name in names]),
        names,
        shop.product_colors + (None,) * (len(names) - shop.products),
    )
    return shop.replace(factories=new.factories, **products, **changes)


def _owners(instance: Instance) -> list[str]:
    return [instance.product_names[product] for product in instance.product_of.tolist()]


def _joined(old: Sequence[str], new: Sequence[str]) -> tuple[list[str], list[int]]:
    """All the names, and the number that each of `new` has among them."""
    numbers = {name: number for number, name in enumerate(old)}
    places = [numbers.setdefault(name, len(numbers)) for name in new]
    return list(numbers), places
