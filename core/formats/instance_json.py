"""The program's own instance file, which holds names and colours too."""

import math
import re
from collections.abc import Iterator
from decimal import Decimal

from core.formats.json_text import NUMBER, Fields, Lines, check_heading, document, inline, parse
from core.formats.text import quoted
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.limits import MAX_JOBS, MAX_OPERATIONS, check_size
from core.model.names import checked_names
from core.model.times import from_ticks, ticks_formatter

FORMAT = "dapfsp-instance"
VERSION = 1
# Every time, and room for the keys of a job and a product, with some that later releases may add.
MOST_VALUES = MAX_OPERATIONS + 18 * MAX_JOBS


def recognises(text: str) -> bool:
    return re.match(r"\s*[{\[]", text) is not None


def read(text: str, name: str) -> Instance:
    """The file's name is not used: the instance's own is inside."""
    check_heading(text, FORMAT, VERSION)
    return from_fields(Fields(parse(text, MOST_VALUES)))


def from_fields(fields: Fields) -> Instance:
    fields.check_format(FORMAT, VERSION)
    machines, factories = fields.list_of("machines", str), fields.list_of("factories", str)
    check_size(len(fields.get("jobs", list)), len(machines), len(factories))
    if len(fields.get("products", list)) > MAX_JOBS:
        raise InputError("there are more products than jobs")
    jobs, products = fields.records("jobs", "job"), fields.records("products", "product")
    product_names = _names(products, "product")
    numbers = {name: number for number, name in enumerate(product_names)}
    return Instance(
        [_times(job, len(machines)) for job in jobs],
        [_product(job, numbers) for job in jobs],
        [_float(product.get("assembly_time", NUMBER)) for product in products],
        len(factories),
        name=fields.get("name", str, ""),
        time_unit=fields.get("time_unit", str, ""),
        job_names=_names(jobs, "job"),
        product_names=product_names,
        machine_names=machines,
        factory_names=factories,
        product_colors=[product.get("color", str, None) for product in products],
    )


def write(instance: Instance) -> Iterator[str]:
    return document(to_fields(instance))


def to_fields(instance: Instance) -> dict[str, object]:
    return {
        "format": FORMAT,
        "version": VERSION,
        "name": instance.name,
        **({"time_unit": instance.time_unit} if instance.time_unit else {}),
        "machines": instance.machine_names,
        "factories": instance.factory_names,
        "products": Lines(_product_lines(instance)),
        "jobs": Lines(_job_lines(instance)),
    }


def losses(instance: Instance, name: str) -> list[str]:
    return []


def _names(records: list[Fields], kind: str) -> tuple[str, ...]:
    pairs = zip(records, checked_names(None, len(records), kind), strict=True)
    return checked_names((record.get("name", str, default) for record, default in pairs), len(records), kind)


def _times(job: Fields, machines: int) -> list[float]:
    times = job.list_of("times", NUMBER)
    if len(times) != machines:
        raise InputError(f"there are {len(times):,} times for {machines} machines", job.place_of("times"))
    return [_float(time) for time in times]


def _float(time: int | Decimal) -> float:
    # An allowed time has at most 13 digits, which a float keeps.
    try:
        return float(time)
    except OverflowError:
        return math.inf if time > 0 else -math.inf


def _product(job: Fields, numbers: dict[str, int]) -> int:
    name = job.get("product", str)
    if name not in numbers:
        raise InputError(f'{quoted(name)} is not among the "products"', job.place_of("product"))
    return numbers[name]


def _product_lines(instance: Instance) -> Iterator[str]:
    columns = instance.product_names, instance.assembly_ticks.tolist(), instance.product_colors
    for name, ticks, color in zip(*columns, strict=True):
        fields = {"name": name, "assembly_time": from_ticks(ticks, instance.scale)}
        yield inline(fields | {"color": color} if color else fields)


def _job_lines(instance: Instance) -> Iterator[str]:
    as_text = ticks_formatter(instance.scale)
    for name, product, row in zip(instance.job_names, instance.product_of, instance.ticks, strict=True):
        times = ", ".join(map(as_text, row.tolist()))
        owner = instance.product_names[product]
        yield f'{{"name": {inline(name)}, "product": {inline(owner)}, "times": [{times}]}}'
