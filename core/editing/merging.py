"""Bringing a table of jobs into a shop. Jobs, products and machines are matched by name."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from core.editing.edits import assign_products, blank_instance, write_times
from core.model.draft import Draft
from core.model.errors import InputError
from core.model.fields import NO_ROW, Field, as_array, equal
from core.model.instance import FIELDS, Instance
from core.model.kinds import called
from core.model.messages import Message
from core.model.names import checked_names, unused_names
from core.model.plant_values import Labels


class Table(NamedTuple):
    """An instance, and which of its parts were given. The others are fillers."""

    instance: Instance
    has_jobs: bool = True
    has_products: bool = True
    has_assembly: bool = True
    # A plant's field that is among these is taken over even where it has only its defaults.
    given: frozenset[Field[Any]] = frozenset()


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
    draft = Draft(shop)
    draft.resize("job", len(jobs))
    draft.resize("machine", len(machines))
    write_times(draft, np.ix_(rows, columns), new.times)
    owners = _owners(shop) + _owners(shop)[-1:] * (len(jobs) - shop.jobs)
    if table.has_products:
        for row, owner in zip(rows, _owners(new), strict=True):
            owners[row] = owner
    return _finished(draft, shop, table, owners, jobs, machines, (rows, columns))


def replaced(shop: Instance, table: Table) -> Instance:
    """The table's jobs and machines alone. What it does not give, such as a colour, stays."""
    new, owners = table.instance, _owners(table.instance)
    if not table.has_products:
        known = dict(zip(shop.job_names, _owners(shop), strict=True))
        owner = shop.product_names[0]
        owners = [owner := known.get(job, owner) for job in new.job_names]
    draft = Draft(shop)
    draft.take("job", _rows_named(shop.job_names, new.job_names))
    draft.take("machine", _rows_named(shop.machine_names, new.machine_names))
    write_times(draft, ..., new.times)
    places = range(new.jobs), range(new.machines)
    return _finished(draft, shop, table, owners, new.job_names, new.machine_names, places)


def _finished(
    draft: Draft,
    shop: Instance,
    table: Table,
    owners: list[str],
    jobs: Sequence[str],
    machines: Sequence[str],
    places: tuple[Sequence[int], Sequence[int]],
) -> Instance:
    """`places` are the draft's numbers for the table's jobs and machines."""
    new = table.instance
    draft[Instance.job_names][:], draft[Instance.machine_names][:] = jobs, machines
    names, product_of = _joined(shop.product_names, owners)
    assign_products(draft, names, product_of)
    if table.has_assembly and table.has_products:
        draft[Instance.assembly_times][_rows_named(names, new.product_names)] = new.assembly_times
    draft.resize("factory", new.factories)
    for field in FIELDS:
        if field.version > 1 and (field in table.given or new.uses(field)):
            _take_over(draft, shop, new, field, places)
    if new.time_unit and not shop.time_unit and (new.start or is_blank(shop)):
        draft.arguments[Instance.time_unit] = new.time_unit
    if Instance.factory_names in table.given:
        draft[Instance.factory_names][:] = new.factory_names
    return draft.finish()


def _take_over(
    draft: Draft,
    shop: Instance,
    new: Instance,
    field: Field[Any],
    places: tuple[Sequence[int], Sequence[int]],
) -> None:
    """Write a plant's field from the table into the draft, or refuse it by name."""
    rows, entries = list(places[0]), field.of(new)
    if field is Instance.families:
        draft.arguments[field] = tuple(dict.fromkeys(shop.families + new.families))
    elif field is Instance.start:
        draft.arguments[field] = shop.start or entries
    elif field.per == ("job", "machine"):
        draft[field][np.ix_(rows, list(places[1]))] = entries
    elif field.per == ("job",):
        _write(draft, field, rows, list(entries))
    elif field.per == ("product",):
        # By way of the jobs, since the table need not name the products.
        owners = draft[Instance.product_of][rows].tolist()
        found: dict[int, Any] = {}
        for owner, product in zip(owners, new.product_of.tolist(), strict=True):
            if not equal(found.setdefault(owner, entries[product]), entries[product]):
                cause = Message("its jobs in the table differ in their {0}", field.label)
                raise InputError(cause, called("product", draft[Instance.product_names][owner]))
        _write(draft, field, list(found), list(found.values()))
    else:
        raise InputError(Message("a table cannot bring {0} into an instance", field.label))


def _write(draft: Draft, field: Field[Any], rows: list[int], entries: list[Any]) -> None:
    """Labels under other headings stay."""
    if isinstance(field.values, Labels):
        entries = [
            {**(old or {}), **(new or {})} or None
            for old, new in zip(draft[field][rows], entries, strict=True)
        ]
    draft[field][rows] = as_array(entries)


def _rows_named(names: Sequence[str], wanted: Sequence[str]) -> list[int]:
    numbers = {name: number for number, name in enumerate(names)}
    return [numbers.get(name, NO_ROW) for name in wanted]


def _owners(instance: Instance) -> list[str]:
    return [instance.product_names[product] for product in instance.product_of.tolist()]


def _joined(old: Sequence[str], new: Sequence[str]) -> tuple[list[str], list[int]]:
    """All the names, and the number that each of `new` has among them."""
    numbers = {name: number for number, name in enumerate(old)}
    places = [numbers.setdefault(name, len(numbers)) for name in new]
    return list(numbers), places
