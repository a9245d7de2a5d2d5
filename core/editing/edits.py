"""Edits. Each takes an instance and gives another valid one, or raises InputError.

A product always has a job: a new product comes with its first, and one that loses its last is removed.
"""

from collections.abc import Collection, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from core.model.draft import Draft
from core.model.errors import InputError
from core.model.fields import NO_ROW, Field, Numbers
from core.model.instance import FIELDS, NAMES, Instance
from core.model.kinds import SINGULAR, Kind
from core.model.messages import Message
from core.model.names import check_name

# One row's entry for each of its fields.
Row = Mapping[Field[Any], Any]


def blank_instance(jobs: int = 4, machines: int = 3, factories: int = 2, products: int = 2) -> Instance:
    """An instance whose times are all zero, with its jobs shared evenly among the products."""
    product_of = np.arange(jobs) * products // jobs
    return Instance(np.zeros((jobs, machines)), product_of, np.zeros(products), factories)


def set_entry(instance: Instance, field: Field[Any], at: Any, entry: object) -> Instance:
    """`at` indexes the field's entries as it would an array."""
    draft = Draft(instance)
    draft[field][at] = entry
    return draft.finish()


def write_times(draft: Draft, at: Any, times: ArrayLike) -> None:
    """A job no longer skips a machine on which it is given a time above 0."""
    draft[Instance.times][at] = times
    draft[Instance.skips][at] &= draft[Instance.times][at] == 0


def set_time(instance: Instance, job: int, machine: int, time: float | None) -> Instance:
    """With None, the job skips the machine."""
    draft = Draft(instance)
    draft[Instance.times][job, machine], draft[Instance.skips][job, machine] = time or 0, time is None
    return draft.finish()


def set_assembly_time(instance: Instance, product: int, time: float) -> Instance:
    return set_entry(instance, Instance.assembly_times, product, time)


def set_color(instance: Instance, products: Collection[int], color: str | None) -> Instance:
    return set_entry(instance, Instance.product_colors, list(products), color)


def rename(instance: Instance, kind: Kind, index: int, name: str) -> Instance:
    check_name(name)
    names = instance.names(kind)
    if name != names[index] and name in names:
        raise InputError(Message('another {0} is already named "{1}"', SINGULAR[kind], name))
    return set_entry(instance, NAMES[kind], index, name)


def move_job(instance: Instance, job: int, product: int) -> Instance:
    """Give a job to another product."""
    return set_entry(instance, Instance.product_of, job, product)


def product_row(instance: Instance, product: int) -> Row:
    """All that is known of a product but its jobs, for `move_job_to_new_product`."""
    return {field: field.of(instance)[product] for field in FIELDS if field.per == ("product",)}


def move_job_to_new_product(instance: Instance, job: int, name: str, row: Row | None = None) -> Instance:
    check_name(name)
    draft = Draft(instance)
    draft.insert("product", instance.products)
    for field, entry in {**(row or {}), Instance.product_names: name}.items():
        draft[field][-1] = entry
    draft[Instance.product_of][job] = instance.products
    return draft.finish()


def add_job(instance: Instance, product: int, at: int) -> Instance:
    """Insert a job whose times are zero, so that it has the number `at`."""
    draft = Draft(instance)
    draft.insert("job", at)
    draft[Instance.product_of][at] = product
    return draft.finish()


def append_products(draft: Draft, count: int) -> None:
    """Each comes with its first job."""
    jobs, products = draft.counts["job"], draft.counts["product"]
    draft.resize("job", jobs + count)
    draft.resize("product", products + count)
    draft[Instance.product_of][jobs:] = products + np.arange(count)


def assign_products(draft: Draft, names: Sequence[str], product_of: ArrayLike) -> None:
    """`names` are the draft's products and then any new ones. `product_of` counts among them."""
    draft[Instance.product_of][:] = NO_ROW
    draft.resize("product", len(names))
    draft[Instance.product_names][:] = names
    draft[Instance.product_of][:] = product_of


def add_product(instance: Instance) -> Instance:
    draft = Draft(instance)
    append_products(draft, 1)
    return draft.finish()


def add_machine(instance: Instance, at: int) -> Instance:
    """Insert a machine whose times are zero at the place `at` of the route."""
    draft = Draft(instance)
    draft.insert("machine", at)
    return draft.finish()


def duplicate_jobs(instance: Instance, jobs: Sequence[int]) -> Instance:
    """Insert copies, in the same products, after the last of these jobs."""
    return with_rows(instance, "job", np.insert(np.arange(instance.jobs), max(jobs) + 1, jobs))


def duplicate_products(instance: Instance, products: Sequence[int]) -> Instance:
    """Append copies of products and of their jobs. The copies have automatic colours."""
    copy_of = np.full(instance.products, -1)
    copy_of[list(products)] = instance.products + np.arange(len(products))
    jobs = np.flatnonzero(copy_of[instance.product_of] >= 0)
    draft = Draft(instance)
    draft.take("job", np.append(np.arange(instance.jobs), jobs))
    draft.take("product", np.append(np.arange(instance.products), products))
    draft[Instance.product_of][instance.jobs :] = copy_of[instance.product_of[jobs]]
    draft[Instance.product_colors][instance.products :] = None
    return draft.finish()


def move_machine(instance: Instance, machine: int, to: int) -> Instance:
    """Give a machine, with its times, the place `to` of the route."""
    return with_rows(
        instance, "machine", np.insert(np.delete(np.arange(instance.machines), machine), to, machine)
    )


def remove_jobs(instance: Instance, jobs: Collection[int]) -> Instance:
    return with_rows(instance, "job", _others(instance, "job", jobs))


def remove_products(instance: Instance, products: Collection[int]) -> Instance:
    """Remove products together with their jobs."""
    kept = np.isin(instance.product_of, _others(instance, "product", products))
    return with_rows(instance, "job", np.flatnonzero(kept))


def remove_machines(instance: Instance, machines: Collection[int]) -> Instance:
    return with_rows(instance, "machine", _others(instance, "machine", machines))


def remove_factories(instance: Instance, factories: Collection[int]) -> Instance:
    return with_rows(instance, "factory", _others(instance, "factory", factories))


def with_rows(instance: Instance, kind: Kind, rows: ArrayLike) -> Instance:
    """Only these rows of a kind, in this order."""
    draft = Draft(instance)
    draft.take(kind, rows)
    return draft.finish()


def follow(before: Sequence[str], after: Sequence[str], index: int) -> int | None:
    """The number, after an edit, of what was `before[index]`. None if it was removed."""
    if before[index] in after:
        return after.index(before[index])
    renamed = len(before) == len(after) and after[index] not in before
    return index if renamed else None


def _others(instance: Instance, kind: Kind, removed: Collection[int]) -> Numbers:
    kept = np.setdiff1d(np.arange(instance.count(kind)), list(removed))
    if not len(kept):
        raise InputError(Message("an instance needs at least one {0}", SINGULAR[kind]))
    return kept
