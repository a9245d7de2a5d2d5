"""Names that tell apart two orders for one product, and parts of one name in two products."""

from collections import Counter
from collections.abc import Sequence
from itertools import count

from core.model.instance import Instance
from core.model.limits import MAX_NAME_LENGTH

# An order, and a product's name in the table.
ProductKey = tuple[str, str]


def product_order(names: list[str]) -> list[int]:
    """Products are in the order of their first rows, but P1, P2, … keep their numbers."""
    position = {name: index for index, name in enumerate(names)}
    numbered = [f"P{number}" for number in range(1, len(names) + 1)]
    return [position[name] for name in (numbered if position.keys() == set(numbered) else names)]


def told_apart(names: Sequence[str], marks: Sequence[str]) -> list[str]:
    """A name that is repeated gets its mark, as in "Leg (Table)", and a number if that is not enough."""
    repeats = Counter(names)
    taken = {name for name in names if repeats[name] == 1}
    numbers = {name: count(1) for name in names if repeats[name] > 1}
    found = []
    for name, mark in zip(names, marks, strict=True):
        marked = name
        if name in numbers:
            marked = _marked(name, mark or str(next(numbers[name])))
            while marked in taken:
                marked = _marked(name, f"{mark[:80]} {next(numbers[name]) + bool(mark)}".strip())
            taken.add(marked)
        found.append(marked)
    return found


def job_mark(job: str, product: str, order: str, is_repeated: bool) -> str:
    """What tells a job from its namesakes. `is_repeated` is whether several orders have its product."""
    parts = [product] * (job != product) + [order] * (is_repeated or job == product)
    return " ".join(filter(None, parts))


def table_keys(
    instance: Instance, order_label: str | None
) -> tuple[list[ProductKey], list[tuple[ProductKey, str]]]:
    """For each product and each job, what any day's table knows it by: the names without their marks."""
    products = []
    for name, labels in zip(instance.product_names, instance.product_labels, strict=True):
        order = (labels or {}).get(order_label or "", "")
        products.append((order, name.removesuffix(f" ({order})")))
    jobs = []
    for name, number in zip(instance.job_names, instance.product_of.tolist(), strict=True):
        order, product = products[number]
        marks = (f" ({mark})" for mark in (f"{product} {order}", product, order))
        jobs.append((products[number], name.removesuffix(next((m for m in marks if name.endswith(m)), ""))))
    return products, jobs


def named_as_in(shop: Instance, table: Instance, order_label: str | None) -> Instance:
    """The table's instance, with the shop's name for each product and job that the shop has too.

    Another order for a product of the shop gets a name of its own, and so do its jobs.
    """
    (old_products, old_jobs), (products, jobs) = (table_keys(each, order_label) for each in (shop, table))
    known = dict(zip(old_products, shop.product_names, strict=True))
    ordered = {name for (order, _), name in zip(old_products, shop.product_names, strict=True) if order}
    apart = {key for key in products if key[0] and key not in known}
    product_names = [
        known.get(key, _marked(name, key[0]) if key in apart and name in ordered else name)
        for key, name in zip(products, table.product_names, strict=True)
    ]
    known_jobs = dict(zip(old_jobs, shop.job_names, strict=True))
    taken = {name for ((order, _), _), name in zip(old_jobs, shop.job_names, strict=True) if order}
    job_names = [
        known_jobs.get(
            key, _marked(key[1], " ".join(key[0][::-1])) if key[0] in apart and name in taken else name
        )
        for key, name in zip(jobs, table.job_names, strict=True)
    ]
    # Lines of one order for the same product share a key.
    if len(set(product_names)) < table.products or len(set(job_names)) < table.jobs:
        return table
    return table.replace(product_names=product_names, job_names=job_names)


def unused_name(name: str, bare: str, mark: str, taken: set[str]) -> str:
    """The name, or if it is taken its `bare` form with the mark. It is then taken too."""
    numbers, found = count(1), name
    while found in taken:
        number = next(numbers)
        found = _marked(bare, mark if mark and number == 1 else f"{mark[:80]} {number}".strip())
    taken.add(found)
    return found


def _marked(name: str, mark: str) -> str:
    ending = f" ({mark[:100]})"
    return name[: MAX_NAME_LENGTH - len(ending)] + ending
