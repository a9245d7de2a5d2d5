"""Many cells of an instance's tables, written in one edit.

A table has a row for each job, product, machine or factory, and its name in the first column.
"""

from collections.abc import Mapping

from core.editing.edits import append_products, assign_products, write_times
from core.model.draft import Draft
from core.model.fields import NO_ROW
from core.model.instance import NAMES, Instance
from core.model.kinds import Kind
from core.model.messages import Message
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
    old = instance.names(kind)
    added = max(0, max((row for row, _ in values), default=0) + 1 - len(old))
    given = {row: str(value) for (row, column), value in values.items() if column == NAME and value}
    names = [*old, *unused_names(kind[0].upper(), old, added + len(given))]
    taken = set(given.values())
    names[len(old) :] = [name for name in names[len(old) :] if name not in taken][:added]
    for row, name in given.items():
        names[row] = name
    draft = Draft(instance)
    if kind == "product":
        append_products(draft, added)
    draft.resize(kind, len(names))
    draft[NAMES[kind]][:] = names
    rest = {cell: value for cell, value in values.items() if cell[1] != NAME}
    if kind == "job":
        _write_jobs(draft, instance, rest)
    elif kind == "product":
        _write_products(draft, rest)
    return draft.finish()


def _write_jobs(draft: Draft, instance: Instance, values: Values) -> None:
    numbers = {name: number for number, name in enumerate(instance.product_names)}
    product_of, names = draft[Instance.product_of].copy(), draft[Instance.job_names]
    jobs, machines, times = [], [], []
    for (job, column), value in values.items():
        if column >= FIRST_TIME:
            jobs.append(job)
            machines.append(column - FIRST_TIME)
            times.append(value)
        elif value:
            check_name(value, Message("the product of {0}", names[job]))
            product_of[job] = numbers.setdefault(str(value), len(numbers))
    for job in range(instance.jobs, len(names)):
        if product_of[job] == NO_ROW:
            product_of[job] = product_of[job - 1]
    write_times(draft, (jobs, machines), times)
    assign_products(draft, list(numbers), product_of)


def _write_products(draft: Draft, values: Values) -> None:
    for (product, column), value in values.items():
        if column == ASSEMBLY:
            draft[Instance.assembly_times][product] = value
        elif column == COLOR:
            draft[Instance.product_colors][product] = str(value) or None
