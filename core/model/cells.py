"""Many cells of an instance's tables, written in one edit.

A table has a row for each job, product, machine or factory, and its name in the first column.
"""

from collections.abc import Mapping

import numpy as np

from core.model.edits import Kind, without_empty_products
from core.model.instance import Instance
from core.model.limits import check_size
from core.model.names import check_name, unused_names

# A row and a column.
Cell = tuple[int, int]
Values = Mapping[Cell, str | float]

NAME = 0
PRODUCT, FIRST_TIME = 1, 2  # In the table of jobs.
ASSEMBLY, COLOR = 1, 2  # In the table of products.


def write_cells(instance: Instance, kind: Kind, values: Values) -> Instance:
    """Rows past the last are added. An empty name leaves the name as it is, and an empty colour is automatic.

    A job's product is given by name, and an unknown one is added. A new job without one joins the job above.
    """
    old: tuple[str, ...] = getattr(instance, f"{kind}_names")
    added = max(0, max((row for row, _ in values), default=0) + 1 - len(old))
    given = {row: str(value) for (row, column), value in values.items() if column == NAME and value}
    names = [*old, *unused_names(kind[0].upper(), old, added + len(given))]
    taken = set(given.values())
    names[len(old) :] = [name for name in names[len(old) :] if name not in taken][:added]
    for row, name in given.items():
        names[row] = name
    rest = {cell: value for cell, value in values.items() if cell[1] != NAME}
    if kind == "job":
        return _with_job_cells(instance, names, rest)
    if kind == "product":
        return _with_product_cells(instance, names, rest)
    if kind == "machine":
        check_size(instance.jobs, len(names), instance.factories)
        return instance.replace(times=np.pad(instance.times, ((0, 0), (0, added))), machine_names=names)
    return instance.replace(factories=len(names), factory_names=names)


def _with_job_cells(instance: Instance, names: list[str], values: Values) -> Instance:
    check_size(len(names), instance.machines, instance.factories)
    added = len(names) - instance.jobs
    times = np.pad(instance.times, ((0, added), (0, 0)))
    product_of = instance.product_of.tolist() + [-1] * added
    numbers = {name: number for number, name in enumerate(instance.product_names)}
    for (job, column), value in values.items():
        if column >= FIRST_TIME:
            times[job, column - FIRST_TIME] = value
        elif value:
            check_name(value, f"the product of {names[job]}")
            product_of[job] = numbers.setdefault(str(value), len(numbers))
    for job in range(instance.jobs, len(names)):
        if product_of[job] < 0:
            product_of[job] = product_of[job - 1]
    more = len(numbers) - instance.products
    products = without_empty_products(
        np.array(product_of),
        np.pad(instance.assembly_times, (0, more)),
        list(numbers),
        instance.product_colors + (None,) * more,
    )
    return instance.replace(times=times, job_names=names, **products)


def _with_product_cells(instance: Instance, names: list[str], values: Values) -> Instance:
    added = len(names) - instance.products
    check_size(instance.jobs + added, instance.machines, instance.factories)
    assembly = np.pad(instance.assembly_times, (0, added))
    colors = [*instance.product_colors, *[None] * added]
    for (product, column), value in values.items():
        if column == ASSEMBLY:
            assembly[product] = value
        elif column == COLOR:
            colors[product] = str(value) or None
    return instance.replace(
        times=np.pad(instance.times, ((0, added), (0, 0))),
        job_names=instance.job_names + unused_names("J", instance.job_names, added),
        product_of=np.append(instance.product_of, np.arange(instance.products, len(names))),
        assembly_times=assembly,
        product_names=names,
        product_colors=colors,
    )
