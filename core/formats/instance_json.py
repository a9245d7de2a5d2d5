"""The program's own instance file. It holds every field, under the key that the field declares."""

import math
import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

import numpy as np

from core.formats.json_text import NUMBER, Fields, Lines, check_heading, document, inline, parse
from core.model.errors import InputError
from core.model.fields import Field, Role, equal
from core.model.instance import FIELDS, NAMES, Instance
from core.model.kinds import Kind
from core.model.limits import MAX_JOBS, MAX_OPERATIONS, check_size
from core.model.messages import Message, quoted
from core.model.names import checked_names
from core.model.times import FINEST_SCALE, ticks_formatter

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
        raise InputError(Message("there are more products than jobs"))
    records: dict[Kind, list[Fields]] = {
        "job": fields.records("jobs", "job"),
        "product": fields.records("products", "product"),
    }
    arguments: dict[Field[Any], Any] = {NAMES[kind]: _names(each, kind) for kind, each in records.items()}
    arguments |= {Instance.machine_names: machines, Instance.factory_names: factories}
    for field in FIELDS:
        if field not in arguments:
            owners = records[field.per[0]] if field.per else [fields]
            entries = [_entry(owner, field, len(machines)) for owner in owners]
            arguments[field] = entries if field.per else entries[0]
    arguments[Instance.product_of] = _products(records["job"], arguments[Instance.product_names])
    return Instance(factories=len(factories), **{field.name: value for field, value in arguments.items()})


def write(instance: Instance) -> Iterator[str]:
    return document(to_fields(instance))


def to_fields(instance: Instance) -> dict[str, object]:
    own = (field for field in instance.features if not field.per)
    return {
        "format": FORMAT,
        "version": VERSION,
        "name": instance.name,
        **{field.key: field.values.plain(field.of(instance), instance) for field in own},
        "machines": instance.machine_names,
        "factories": instance.factory_names,
        "products": Lines(_records(instance, "product")),
        "jobs": Lines(_records(instance, "job")),
    }


def _names(records: list[Fields], kind: Kind) -> tuple[str, ...]:
    pairs = zip(records, checked_names(None, len(records), kind), strict=True)
    return checked_names((record.get("name", str, default) for record, default in pairs), len(records), kind)


def _entry(owner: Fields, field: Field[Any], machines: int) -> Any:
    values = field.values
    kind = NUMBER if values.plain_type is float else values.plain_type
    if len(field.per) == 2:
        entries = owner.list_of(field.key, kind)
        if len(entries) != machines:
            cause = Message("there are {0:,} {1} for {2} machines", len(entries), field.label, machines)
            raise InputError(cause, owner.place_of(field.key))
        return list(map(_float, entries))
    entry = (
        owner.get(field.key, kind) if field.role is Role.DATA else owner.get(field.key, kind, values.default)
    )
    return _float(entry) if kind is NUMBER else entry


def _float(number: int | Decimal) -> float:
    # An allowed number has at most 13 digits, which a float keeps.
    try:
        return float(number)
    except OverflowError:
        return math.inf if number > 0 else -math.inf


def _products(jobs: list[Fields], names: tuple[str, ...]) -> list[int]:
    numbers = {name: number for number, name in enumerate(names)}
    for job in jobs:
        if (name := job.get("product", str)) not in numbers:
            raise InputError(
                Message('{0} is not among the "products"', quoted(name)), job.place_of("product")
            )
    return [numbers[job.get("product", str)] for job in jobs]


def _records(instance: Instance, kind: Kind) -> Iterator[str]:
    """One line for each row. An optional entry at its default is left out."""
    fields = [field for field in instance.arguments() if field.per[:1] == (kind,)]
    for members in zip(*(_members(instance, field) for field in fields), strict=True):
        yield "{" + ", ".join(filter(None, members)) + "}"


def _members(instance: Instance, field: Field[Any]) -> Iterator[str]:
    values, opening, as_text = field.values, f"{inline(field.key)}: ", ticks_formatter(FINEST_SCALE)
    optional = field.role is not Role.DATA
    for entry in field.of(instance):
        if optional and (
            np.all(entry == values.default) if len(field.per) == 2 else equal(entry, values.default)
        ):
            yield ""
        elif values.plain_type is not float:
            yield opening + inline(values.plain(entry, instance))
        elif len(field.per) == 2:
            ticks = np.rint(entry * FINEST_SCALE).astype(np.int64).tolist()
            yield f"{opening}[{', '.join(map(as_text, ticks))}]"
        else:
            yield opening + as_text(round(entry * FINEST_SCALE))
