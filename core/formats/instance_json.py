"""The program's own instance file. It holds every field, under the key that the field declares.

A job's, product's or factory's entry stands in its own record. A machine's stands under the machine's name.
"""

import math
import re
from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal
from itertools import chain, repeat
from typing import Any

import numpy as np

from core.formats.json_text import (
    NUMBER,
    Fields,
    Lines,
    check_heading,
    checked,
    document,
    inline,
    list_of,
    parse,
)
from core.formats.unknown_keys import ignored_notes, prune
from core.model.errors import InputError
from core.model.fields import Field, Role, equal
from core.model.instance import FIELDS, NAMES, Instance
from core.model.kinds import Kind, called
from core.model.limits import MAX_CHANGEOVER_ENTRIES, MAX_JOBS, MAX_OPERATIONS, check_size
from core.model.messages import Message, quoted
from core.model.names import checked_names
from core.model.times import FINEST_SCALE, thousandths, ticks_formatter

FORMAT = "dapfsp-instance"
VERSION = max(field.version for field in FIELDS)
# Every time, and room for the keys of a job and a product, with some that later releases may add.
MOST_VALUES = MAX_OPERATIONS + 18 * MAX_JOBS
# A plant may also have set-up times, changeovers, holidays, and each job's labels and factories.
MOST_PLANT_VALUES = MOST_VALUES + 2 * MAX_OPERATIONS + MAX_CHANGEOVER_ENTRIES + 220 * MAX_JOBS
_MOST_ROWS_INLINE = 8
_LISTS: dict[Kind, str] = {
    "machine": "machines",
    "factory": "factories",
    "product": "products",
    "job": "jobs",
}


def recognises(text: str) -> bool:
    return re.match(r"\s*[{\[]", text) is not None


def is_plant(text: str) -> bool:
    """Whether the text seems to hold an instance of a version whose files may be larger."""
    return all(re.search(sign, text) for sign in (r'"version"\s*+:\s*+[2-9]', f'"{FORMAT}"'))


def most_values(text: str) -> int:
    """How many values an instance in this text may have."""
    return MOST_PLANT_VALUES if is_plant(text) else MOST_VALUES


def version_of(instance: Instance) -> int:
    """The oldest version that holds it, so that older programs open a classic shop."""
    return max((field.version for field in instance.features), default=1)


def read(text: str, name: str, notes: list[str] | None = None) -> Instance:
    """The file's name is not used: the instance's own is inside."""
    check_heading(text, FORMAT, VERSION)
    return from_fields(Fields(parse(text, most_values(text))), notes)


def from_fields(fields: Fields, notes: list[str] | None = None) -> Instance:
    """`notes` is told of unknown keys."""
    fields.check_format(FORMAT, VERSION)
    version = fields.get("version", int)
    known = [field for field in FIELDS if field.version <= version]
    machines, factories = fields.list_of("machines", str), fields.get("factories", list)
    check_size(len(fields.get("jobs", list)), len(machines), len(factories))
    if len(fields.get("products", list)) > MAX_JOBS:
        raise InputError(Message("there are more products than jobs"))
    ignored = prune(fields.raw, _keys(known))
    records: dict[Kind, list[Fields]] = {
        "job": fields.records("jobs", "job"),
        "product": fields.records("products", "product"),
        "factory": _factories(fields, version),
    }
    arguments: dict[Field[Any], Any] = {NAMES[kind]: _names(each, kind) for kind, each in records.items()}
    arguments |= {Instance.machine_names: machines, Instance.skips: None}
    for field in known:
        if field not in arguments and (value := _value(field, fields, records, version)) is not None:
            arguments[field] = value
    arguments[Instance.product_of] = _products(records["job"], arguments[Instance.product_names])
    instance = Instance(factories=len(factories), **{field.name: value for field, value in arguments.items()})
    if notes is not None:
        notes += ignored_notes(ignored, version, _keys(known), _keys(FIELDS))
    return instance


def write(instance: Instance) -> Iterator[str]:
    return document(to_fields(instance))


def to_fields(instance: Instance) -> dict[str, object]:
    own: dict[str, Any] = {}
    for field in instance.features:
        outer, _, key = field.key.rpartition(".")
        if not field.per:
            value = field.values.plain(field.of(instance), instance)
        elif field.per == ("machine",) and field is not Instance.machine_names:
            pairs = zip(instance.machine_names, field.of(instance), strict=True)
            value = {
                name: _by_rows(field.values.plain(entry, instance))
                for name, entry in pairs
                if entry is not None
            }
        else:
            continue
        records = isinstance(value, list) and isinstance(value[0], Mapping)
        (own.setdefault(outer, {}) if outer else own)[key] = Lines(map(inline, value)) if records else value
    bare = not any(field.per[:1] == ("factory",) and field.version > 1 for field in instance.features)
    return {
        "format": FORMAT,
        "version": version_of(instance),
        "name": instance.name,
        **own,
        "machines": instance.machine_names,
        "factories": instance.factory_names if bare else Lines(_records(instance, "factory")),
        "products": Lines(_records(instance, "product")),
        "jobs": Lines(_records(instance, "job")),
    }


def _by_rows(value: object) -> object:
    return Lines(map(inline, value)) if isinstance(value, list) and len(value) > _MOST_ROWS_INLINE else value


def _keys(fields: Iterable[Field[Any]]) -> dict[str, Any]:
    """The keys that a file of these fields may have, and so on inwards."""
    keys: dict[str, Any] = {"format": None, "version": None, **{key: {} for key in _LISTS.values()}}
    for field in fields:
        outer, _, key = field.key.rpartition(".")
        if field.per[:1] not in ((), ("machine",)):
            outer = _LISTS[field.per[0]]
        (keys.setdefault(outer, {}) if outer else keys)[key] = field.values.plain_keys
    return keys


def _factories(fields: Fields, version: int) -> list[Fields]:
    items = fields.list_of("factories", str) if version == 1 else fields.get("factories", list)
    records = ({"name": item} if isinstance(item, str) else item for item in items)
    return [Fields(record, called("factory", number)) for number, record in enumerate(records, 1)]


def _names(records: list[Fields], kind: Kind) -> tuple[str, ...]:
    pairs = zip(records, checked_names(None, len(records), kind), strict=True)
    return checked_names((record.get("name", str, default) for record, default in pairs), len(records), kind)


def _value(field: Field[Any], fields: Fields, records: Mapping[Kind, list[Fields]], version: int) -> Any:
    """The constructor's argument, or None if the file does not have it."""
    outer, _, key = field.key.rpartition(".")
    if field.per == ("machine",):
        return fields.get(key, dict, None)
    if not field.per:
        owner = Fields(fields.get(outer, dict, {}), f'"{outer}"') if outer else fields
        return None if owner.raw.get(key) is None else _entry(owner, key, field)
    owners = records[field.per[0]]
    if field.role is not Role.DATA and all(owner.raw.get(key) is None for owner in owners):
        return None
    if len(field.per) == 1:
        return [_entry(owner, key, field) for owner in owners]
    machines, may_skip = len(fields.raw["machines"]), field.per[0] == "job" and version > 1
    return [_row(owner, field, machines, may_skip) for owner in owners]


def _entry(owner: Fields, key: str, field: Field[Any]) -> Any:
    kind = field.values.plain_type
    if field.role is not Role.DATA and owner.raw.get(key) is None:
        return field.values.default
    if kind is object:
        return owner.raw[key]
    if kind is list and field.values.refers_to:
        _check_names(owner, key, field.values.refers_to)
    return _float(owner.get(key, NUMBER)) if kind is float else owner.get(key, kind)


def _check_names(owner: Fields, key: str, kinds: tuple[Kind, ...]) -> None:
    """A file names its factories and machines. The constructor would take a 1 for the second of them."""
    for number, item in enumerate(owner.get(key, list), 1):
        if isinstance(item, str):
            continue
        names = item if isinstance(item, dict) else {"": item} if len(kinds) == 1 else {}
        for inner in (*kinds, ""):
            if not isinstance(names.get(inner), str | None):
                place = Message("{0}, item {1}", owner.place_of(key), number)
                checked(names[inner], str, Message('{0}, "{1}"', place, inner) if inner else place)


def _row(owner: Fields, field: Field[Any], machines: int, may_skip: bool) -> list[float | None]:
    if field.role is not Role.DATA and owner.raw.get(field.key) is None:
        return [field.values.default] * machines
    items = owner.get(field.key, list)
    if may_skip and field is not Instance.times:
        # Where the job skips a machine, its other times may be null too.
        skipped = (time is None for time in chain(owner.raw[Instance.times.key], repeat(0)))
        items = [0 if skips and item is None else item for item, skips in zip(items, skipped, strict=False)]
        may_skip = False
    numbers = [0 if item is None else item for item in items] if may_skip else items
    list_of(numbers, NUMBER, owner.place_of(field.key))
    if len(items) != machines:
        cause = Message("there are {0:,} {1} for {2} machines", len(items), field.label, machines)
        raise InputError(cause, owner.place_of(field.key))
    return [None if item is None else _float(item) for item in items]


def _float(number: int | Decimal) -> float:
    # An allowed number has at most 13 digits, which a float keeps.
    try:
        return float(number)
    except OverflowError:
        return math.inf if number > 0 else -math.inf


def _products(jobs: list[Fields], names: tuple[str, ...]) -> list[int]:
    numbers = {name: number for number, name in enumerate(names)}
    for job in jobs:
        if (name := job.raw["product"]) not in numbers:
            raise InputError(
                Message('{0} is not among the "products"', quoted(name)), job.place_of("product")
            )
    return [numbers[job.raw["product"]] for job in jobs]


def _records(instance: Instance, kind: Kind) -> Iterator[str]:
    """One line for each row. An optional entry at its default is left out."""
    fields = [
        field for field in instance.arguments() if field.per[:1] == (kind,) and field is not Instance.skips
    ]
    for members in zip(*(_members(instance, field) for field in fields), strict=True):
        yield "{" + ", ".join(filter(None, members)) + "}"


def _members(instance: Instance, field: Field[Any]) -> Iterator[str]:
    values, opening, as_text = field.values, f"{inline(field.key)}: ", ticks_formatter(FINEST_SCALE)
    optional, skips = field.role is not Role.DATA, field is Instance.times and instance.uses(Instance.skips)
    for row, entry in enumerate(field.of(instance)):
        if optional and (
            np.all(entry == values.default) if len(field.per) == 2 else equal(entry, values.default)
        ):
            yield ""
        elif values.plain_type is not float:
            yield opening + inline(values.plain(entry, instance))
        elif len(field.per) == 1:
            yield opening + as_text(round(entry * FINEST_SCALE))
        else:
            texts = list(map(as_text, thousandths(entry).tolist()))
            for machine in np.flatnonzero(instance.skips[row]).tolist() if skips else ():
                texts[machine] = "null"
            yield f"{opening}[{', '.join(texts)}]"
