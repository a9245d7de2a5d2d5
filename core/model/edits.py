"""Edits. Each takes an instance and gives another valid one, or raises InputError.

A product always has a job: a new product comes with its first, and one that loses its last is removed.
"""

import itertools
import re
from collections.abc import Collection, Iterator, Sequence
from typing import Literal, TypeVar

import numpy as np
from numpy.typing import NDArray

from core.model.errors import InputError
from core.model.instance import Instance
from core.model.limits import MAX_NAME_LENGTH, check_size
from core.model.names import check_name, unused_names

Kind = Literal["job", "product", "machine", "factory"]
_T = TypeVar("_T")


def blank_instance(jobs: int = 4, machines: int = 3, factories: int = 2, products: int = 2) -> Instance:
    """An instance whose times are all zero, with its jobs shared evenly among the products."""
    product_of = np.arange(jobs) * products // jobs
    return Instance(np.zeros((jobs, machines)), product_of, np.zeros(products), factories)


def set_time(instance: Instance, job: int, machine: int, time: float) -> Instance:
    times = instance.times.copy()
    times[job, machine] = time
    return instance.replace(times=times)


def set_assembly_time(instance: Instance, product: int, time: float) -> Instance:
    times = instance.assembly_times.copy()
    times[product] = time
    return instance.replace(assembly_times=times)


def set_color(instance: Instance, products: Collection[int], color: str | None) -> Instance:
    colors = [color if product in products else old for product, old in enumerate(instance.product_colors)]
    return instance.replace(product_colors=colors)


def rename(instance: Instance, kind: Kind, index: int, name: str) -> Instance:
    check_name(name)
    names = list(getattr(instance, f"{kind}_names"))
    if name != names[index] and name in names:
        raise InputError(f'another {kind} is already named "{name}"')
    names[index] = name
    return instance.replace(**{f"{kind}_names": names})


def move_job(instance: Instance, job: int, product: int) -> Instance:
    """Give a job to another product."""
    product_of = instance.product_of.copy()
    product_of[job] = product
    return _with_jobs(instance, np.arange(instance.jobs), product_of)


def move_job_to_new_product(
    instance: Instance, job: int, name: str, assembly_time: float = 0, color: str | None = None
) -> Instance:
    check_name(name)
    product_of = instance.product_of.copy()
    product_of[job] = instance.products
    products = without_empty_products(
        product_of,
        np.append(instance.assembly_times, assembly_time),
        (*instance.product_names, name),
        (*instance.product_colors, color),
    )
    return instance.replace(**products)


def add_job(instance: Instance, product: int, at: int) -> Instance:
    """Insert a job whose times are zero, so that it has the number `at`."""
    return instance.replace(**_with_new_job(instance, product, at))


def add_product(instance: Instance) -> Instance:
    """Append a product, and its first job."""
    return instance.replace(
        **_with_new_job(instance, instance.products, instance.jobs),
        assembly_times=np.append(instance.assembly_times, 0),
        product_names=instance.product_names + unused_names("P", instance.product_names, 1),
        product_colors=(*instance.product_colors, None),
    )


def add_machine(instance: Instance, at: int) -> Instance:
    """Insert a machine whose times are zero at the place `at` of the route."""
    return instance.replace(
        times=np.insert(instance.times, at, 0, axis=1),
        machine_names=_with_new_name(instance.machine_names, "M", at),
    )


def duplicate_jobs(instance: Instance, jobs: Sequence[int]) -> Instance:
    """Insert copies, in the same products, after the last of these jobs."""
    at = max(jobs) + 1
    rows = np.concatenate([np.arange(at), jobs, np.arange(at, instance.jobs)])
    names = instance.job_names
    return instance.replace(
        times=instance.times[rows],
        product_of=instance.product_of[rows],
        job_names=names[:at] + _copy_names(names, jobs) + names[at:],
    )


def duplicate_products(instance: Instance, products: Sequence[int]) -> Instance:
    """Append copies of products and of their jobs. The copies have automatic colours."""
    copy_of = np.full(instance.products, -1)
    copy_of[list(products)] = instance.products + np.arange(len(products))
    jobs = np.flatnonzero(copy_of[instance.product_of] >= 0)
    check_size(instance.jobs + len(jobs), instance.machines, instance.factories)
    return instance.replace(
        times=np.vstack([instance.times, instance.times[jobs]]),
        product_of=np.append(instance.product_of, copy_of[instance.product_of[jobs]]),
        job_names=instance.job_names + _copy_names(instance.job_names, jobs.tolist()),
        assembly_times=np.append(instance.assembly_times, instance.assembly_times[list(products)]),
        product_names=instance.product_names + _copy_names(instance.product_names, products),
        product_colors=instance.product_colors + (None,) * len(products),
    )


def move_machine(instance: Instance, machine: int, to: int) -> Instance:
    """Give a machine, with its times, the place `to` of the route."""
    route = np.insert(np.delete(np.arange(instance.machines), machine), to, machine)
    return instance.replace(
        times=instance.times[:, route], machine_names=_pick(instance.machine_names, route)
    )


def remove_jobs(instance: Instance, jobs: Collection[int]) -> Instance:
    kept = _others(instance.jobs, jobs, "job")
    return _with_jobs(instance, kept, instance.product_of[kept])


def remove_products(instance: Instance, products: Collection[int]) -> Instance:
    """Remove products together with their jobs."""
    kept = np.flatnonzero(np.isin(instance.product_of, _others(instance.products, products, "product")))
    return _with_jobs(instance, kept, instance.product_of[kept])


def remove_machines(instance: Instance, machines: Collection[int]) -> Instance:
    kept = _others(instance.machines, machines, "machine")
    return instance.replace(times=instance.times[:, kept], machine_names=_pick(instance.machine_names, kept))


def remove_factories(instance: Instance, factories: Collection[int]) -> Instance:
    kept = _others(instance.factories, factories, "factory")
    return instance.replace(factories=len(kept), factory_names=_pick(instance.factory_names, kept))


def follow(before: Sequence[str], after: Sequence[str], index: int) -> int | None:
    """The number, after an edit, of what was `before[index]`. None if it was removed."""
    if before[index] in after:
        return after.index(before[index])
    renamed = len(before) == len(after) and after[index] not in before
    return index if renamed else None


def without_empty_products(
    product_of: NDArray[np.int64],
    assembly_times: NDArray[np.float64],
    names: Sequence[str],
    colors: Sequence[str | None],
) -> dict[str, object]:
    """Arguments of `Instance` that describe only the products that have a job."""
    products, renumbered = np.unique(product_of, return_inverse=True)
    return {
        "product_of": renumbered,
        "assembly_times": assembly_times[products],
        "product_names": _pick(names, products),
        "product_colors": _pick(colors, products),
    }


def _copy_names(names: Sequence[str], originals: Sequence[int]) -> tuple[str, ...]:
    """A copy of "Pump" is "Pump (2)", and a copy of that is "Pump (3)"."""
    taken, copies = set(names), []
    numbers: dict[str, Iterator[int]] = {}
    for original in originals:
        stem = re.sub(r" \([0-9]{1,5}\)$", "", names[original])[: MAX_NAME_LENGTH - len(" (99999)")]
        candidates = (f"{stem} ({number})" for number in numbers.setdefault(stem, itertools.count(2)))
        copies.append(next(name for name in candidates if name not in taken))
    return tuple(copies)


def _others(count: int, removed: Collection[int], kind: Kind) -> NDArray[np.int64]:
    kept = np.setdiff1d(np.arange(count), list(removed))
    if not len(kept):
        raise InputError(f"an instance needs at least one {kind}")
    return kept


def _pick(items: Sequence[_T], indices: NDArray[np.int64]) -> list[_T]:
    return [items[index] for index in indices.tolist()]


def _with_new_name(names: tuple[str, ...], prefix: str, at: int) -> tuple[str, ...]:
    return names[:at] + unused_names(prefix, names, 1) + names[at:]


def _with_new_job(instance: Instance, product: int, at: int) -> dict[str, object]:
    return {
        "times": np.insert(instance.times, at, 0, axis=0),
        "product_of": np.insert(instance.product_of, at, product),
        "job_names": _with_new_name(instance.job_names, "J", at),
    }


def _with_jobs(instance: Instance, jobs: NDArray[np.int64], product_of: NDArray[np.int64]) -> Instance:
    """Only these jobs, and only the products that they belong to."""
    products = without_empty_products(
        product_of, instance.assembly_times, instance.product_names, instance.product_colors
    )
    return instance.replace(times=instance.times[jobs], job_names=_pick(instance.job_names, jobs), **products)
