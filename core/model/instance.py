"""The problem's data. Each field is declared here, once."""

import inspect
from collections.abc import Iterable
from dataclasses import FrozenInstanceError
from functools import cached_property, partial
from numbers import Integral
from typing import Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from core.model.calendars import CalendarName, Calendars, Downtimes, Moments, Releases, Start
from core.model.clock import Clock
from core.model.draft import Draft
from core.model.errors import InputError
from core.model.fields import Field, Role, Values, equal
from core.model.kinds import KINDS, Kind
from core.model.limits import MAX_QUANTITY, MAX_STATIONS, MAX_WEIGHT, check_size
from core.model.messages import Message
from core.model.plant_values import (
    Changeovers,
    Count,
    Eligible,
    Factors,
    Families,
    FamilyNames,
    Labels,
    Skips,
    Switch,
    WholeNumbers,
)
from core.model.rules import Rules
from core.model.values import Colors, Names, Products, Text, Times, TimeUnit, as_numbers

_JOB: tuple[Kind, ...] = ("job",)
_PRODUCT: tuple[Kind, ...] = ("product",)
_MACHINE: tuple[Kind, ...] = ("machine",)
_FACTORY: tuple[Kind, ...] = ("factory",)
_QUANTITIES = WholeNumbers(1, MAX_QUANTITY)
T = TypeVar("T")


def _plant(values: Values[T], per: tuple[Kind, ...], role: Role, key: str, label: Message) -> Field[T]:
    """A field that the classic shop lacks."""
    return Field(values, per, role, key, label, 2, None if per else lambda: f'"{key}"'.replace(".", '", "'))


def _assembly_of(product: str) -> Message:
    return Message("assembly of {0}", product)


class Instance:
    """Jobs, made in flow-shop factories and assembled into products. It is immutable, and validated once.

    Times are in the user's unit, with up to three decimals. `rules` has them in whole ticks, of which `scale`
    make one unit. A field may be checked against those that are declared before it.
    """

    name = Field(
        Text(), (), Role.LABEL, "name", Message("the instance's name"), place=lambda: Message("instance name")
    )
    time_unit = Field(
        TimeUnit(), (), Role.LABEL, "time_unit", Message("the time unit"), place=lambda: Message("time unit")
    )
    job_names = Field(Names(), _JOB, Role.LABEL, "name", Message("job names"))
    product_names = Field(Names(), _PRODUCT, Role.LABEL, "name", Message("product names"))
    machine_names = Field(Names(), _MACHINE, Role.LABEL, "name", Message("machine names"))
    factory_names = Field(Names(), _FACTORY, Role.LABEL, "name", Message("factory names"))
    product_of = Field(Products(), _JOB, Role.DATA, "product", Message("products"))
    times = Field(Times(), _JOB + _MACHINE, Role.DATA, "times", Message("times"))
    assembly_times = Field(
        Times(), _PRODUCT, Role.DATA, "assembly_time", Message("assembly times"), place=_assembly_of
    )
    product_colors = Field(Colors(), _PRODUCT, Role.LABEL, "color", Message("product colours"))

    start = _plant(Start(), (), Role.PASSIVE, "start", Message("the start"))
    interleave = _plant(Switch(), (), Role.RULE, "interleave", Message("interleaved products"))
    calendars = _plant(Calendars(), (), Role.PASSIVE, "calendars", Message("calendars"))
    stations = _plant(
        Count(MAX_STATIONS), (), Role.RULE, "assembly.stations", Message("several assembly stations")
    )
    assembly_calendar = _plant(
        CalendarName(), (), Role.RULE, "assembly.calendar", Message("the assembly's calendar")
    )
    families = _plant(Families(), (), Role.PASSIVE, "families", Message("families"))
    changeovers = _plant(Changeovers(), _MACHINE, Role.RULE, "changeovers", Message("changeovers"))
    downtime = _plant(Downtimes(), (), Role.RULE, "downtime", Message("downtime"))
    time_factors = _plant(Factors(), _FACTORY + _MACHINE, Role.RULE, "time_factors", Message("time factors"))
    transport = _plant(Times(), _FACTORY, Role.RULE, "transport", Message("transport times"))
    factory_calendars = _plant(
        CalendarName(), _FACTORY, Role.RULE, "calendar", Message("factories' calendars")
    )
    due = _plant(Moments(), _PRODUCT, Role.PASSIVE, "due", Message("due dates"))
    weights = _plant(WholeNumbers(0, MAX_WEIGHT), _PRODUCT, Role.PASSIVE, "weight", Message("weights"))
    product_quantities = _plant(_QUANTITIES, _PRODUCT, Role.RULE, "quantity", Message("product quantities"))
    product_labels = _plant(Labels(), _PRODUCT, Role.LABEL, "labels", Message("product labels"))
    skips = _plant(Skips(), _JOB + _MACHINE, Role.RULE, "times", Message("skipped machines"))
    job_quantities = _plant(_QUANTITIES, _JOB, Role.RULE, "quantity", Message("job quantities"))
    setup_times = _plant(Times(), _JOB + _MACHINE, Role.RULE, "setup_times", Message("set-up times"))
    releases = _plant(Releases(), _JOB, Role.RULE, "release", Message("release times"))
    job_families = _plant(FamilyNames(), _JOB, Role.PASSIVE, "family", Message("job families"))
    job_factories = _plant(Eligible(), _JOB, Role.RULE, "factories", Message("allowed factories"))
    job_labels = _plant(Labels(), _JOB, Role.LABEL, "labels", Message("job labels"))

    jobs: int
    products: int
    machines: int
    factories: int
    rules: Rules
    scale: int
    ticks: NDArray[np.int64]
    assembly_ticks: NDArray[np.int64]

    def __init__(
        self,
        times: ArrayLike,
        product_of: ArrayLike,
        assembly_times: ArrayLike,
        factories: int,
        **fields: Any,
    ) -> None:
        """Every other field is a keyword. One that is left out, or a list that is None, has its default."""
        self._fill(
            fields | {"times": times, "product_of": product_of, "assembly_times": assembly_times}, factories
        )

    @cached_property
    def features(self) -> tuple[Field[Any], ...]:
        """The optional fields that it uses: those that differ from their defaults."""
        return tuple(field for field in FIELDS if field.role is not Role.DATA and self.uses(field))

    @property
    def is_plant(self) -> bool:
        """Whether it uses anything that the classic shop lacks."""
        return any(field.version > 1 for field in self.features)

    def uses(self, field: Field[Any]) -> bool:
        if isinstance(field.values, Names):
            return not equal(field.of(self), self._defaults(field))
        return field.name in self._given

    def computes_with(self, field: Field[Any]) -> bool:
        """Whether the field is more than a label. On a clock, the time unit is."""
        return field.role is not Role.LABEL or (field is Instance.time_unit and self.start is not None)

    @property
    def clock(self) -> Clock:
        return Clock(self.start, self.time_unit)

    @cached_property
    def family_numbers(self) -> dict[str, int]:
        return {name: number for number, name in enumerate(self.families)}

    def in_ticks_of(self, scale: int) -> "Instance":
        """An equal instance whose `scale` is at least this."""
        if scale <= self.scale:
            return self
        finer = object.__new__(Instance)
        finer._set(**vars(self))
        finer._set_rules(scale)
        return finer

    def count(self, kind: Kind) -> int:
        return {
            "job": self.jobs,
            "product": self.products,
            "machine": self.machines,
            "factory": self.factories,
        }[kind]

    def names(self, kind: Kind) -> tuple[str, ...]:
        return NAMES[kind].of(self)

    def arguments(self) -> dict[Field[Any], Any]:
        """The fields that it takes to make this instance again."""
        return {field: field.of(self) for field in FIELDS if field.name in self._given}

    def replace(self, **changes: Any) -> "Instance":
        """A validated copy with some of the constructor's arguments changed."""
        count, arguments = changes.pop("factories", self.factories), self.arguments()
        if (
            isinstance(count, Integral)
            and count != self.factories
            and _with_factories(arguments) - set(changes)
        ):
            check_size(self.jobs, self.machines, int(count))
            draft = Draft(self)
            draft.resize("factory", int(count))
            arguments = draft.arguments
        changed = object.__new__(Instance)
        changed._fill({field.name: value for field, value in arguments.items()} | changes, count, self)
        return changed

    def same_problem(self, other: "Instance") -> bool:
        """Whether all but the labels agree."""
        return self._agrees(other, filter(self.computes_with, FIELDS))

    def __eq__(self, other: object) -> bool:
        return self._agrees(other, FIELDS) if isinstance(other, Instance) else NotImplemented

    def __hash__(self) -> int:
        return hash((self.name, self.times.shape, self.factories))

    def __repr__(self) -> str:
        return (
            f"<Instance {self.name!r}: {self.jobs} jobs, {self.machines} machines, "
            f"{self.factories} factories, {self.products} products>"
        )

    def __reduce__(self) -> tuple[Any, ...]:
        arguments = {field.name: value for field, value in self.arguments().items()}
        return Instance._restored, (self.factories, arguments, self.scale)

    @staticmethod
    def _restored(factories: int, arguments: dict[str, Any], scale: int) -> "Instance":
        return Instance(factories=factories, **arguments).in_ticks_of(scale)

    def __setattr__(self, name: str, value: object) -> None:
        raise FrozenInstanceError(f"cannot assign to field {name!r}")

    def __delattr__(self, name: str) -> None:
        raise FrozenInstanceError(f"cannot delete field {name!r}")

    def _agrees(self, other: "Instance", fields: Iterable[Field[Any]]) -> bool:
        if any(self.count(kind) != other.count(kind) for kind in KINDS):
            return False
        given = self._given | other._given
        return all(equal(field.of(self), field.of(other)) for field in fields if field.name in given)

    def _set(self, **values: object) -> None:
        for value in values.values():
            if isinstance(value, np.ndarray):
                value.flags.writeable = False
        vars(self).update(values)

    def _defaults(self, field: Field[Any]) -> Any:
        return field.values.defaults(field, field.shape(self))

    def _fill(self, arguments: dict[str, Any], factories: object, source: "Instance | None" = None) -> None:
        """What has not changed since `source` is not checked again, which is most of the cost of an edit."""
        for name in arguments.keys() - {field.name for field in FIELDS}:
            raise TypeError(f"Instance() got an unexpected keyword argument {name!r}")
        arguments = _with_skips(arguments)
        jobs, machines = as_numbers(arguments["times"], Instance.times).shape
        products = len(as_numbers(arguments["assembly_times"], Instance.assembly_times))
        if isinstance(factories, bool) or not isinstance(factories, Integral):
            raise InputError(Message("the number of factories must be a whole number"))
        check_size(jobs, machines, int(factories))
        self._set(jobs=jobs, machines=machines, products=products, factories=int(factories))
        given = set()
        for field in FIELDS:
            value = arguments.get(field.name)
            if (
                value is None
                and field.role is not Role.DATA
                and (field.per or field.version > 1 or field.name not in arguments)
            ):
                value = self._defaults(field)
            elif not (source and self._checks_alike(field, source)):
                value = field.values.checked(value, field, self)
            elif value is not field.of(source):
                value = field.values.rechecked(value, field.of(source), field, self)
            self._set(**{field.name: value})
            # A default that is not passed on fits any number of rows in a copy.
            if field.role is Role.DATA or field in NAMES.values() or not equal(value, self._defaults(field)):
                given.add(field.name)
        self._set(_given=frozenset(given))
        self._set_rules(1)

    def _checks_alike(self, field: Field[Any], source: "Instance") -> bool:
        return all(
            self.count(kind) == source.count(kind) for kind in field.per + field.values.refers_to
        ) and all(equal(getattr(self, name), getattr(source, name)) for name in field.values.depends_on)

    def _set_rules(self, least_scale: int) -> None:
        # Its own copy, so that no cycle keeps a large instance alive until the next garbage collection.
        fields = object.__new__(Instance)
        fields._set(**{name: value for name, value in vars(self).items() if name != "rules"})
        rules = Rules(fields, least_scale)
        self._set(rules=rules, scale=rules.scale, ticks=rules.ticks, assembly_ticks=rules.assembly_ticks)

    _given: frozenset[str]


FIELDS: tuple[Field[Any], ...] = tuple(each for each in vars(Instance).values() if isinstance(each, Field))
NAMES: dict[Kind, Field[tuple[str, ...]]] = {f.per[0]: f for f in FIELDS if isinstance(f.values, Names)}


def _with_skips(arguments: dict[str, Any]) -> dict[str, Any]:
    """None among the times stands for a skipped machine."""
    times = as_numbers(arguments["times"], Instance.times)
    if not np.isnan(times).any():
        return arguments
    skips = np.array(arguments["times"], object) == None  # noqa: E711
    return arguments | {"times": np.where(skips, 0, times), "skips": skips}


def _with_factories(fields: Iterable[Field[Any]]) -> set[str]:
    return {field.name for field in fields if "factory" in field.per + field.values.refers_to}


def _signature() -> inspect.Signature:
    """For help() and editors: the constructor's, with each optional field as a keyword."""
    _, *required, _ = inspect.signature(Instance.__init__).parameters.values()
    keyword = partial(inspect.Parameter, kind=inspect.Parameter.KEYWORD_ONLY)
    optional = (field for field in FIELDS if field.role is not Role.DATA)
    keywords = [
        keyword(field.name, default=None if field.per else field.values.default) for field in optional
    ]
    return inspect.Signature([*required, *keywords])


Instance.__signature__ = _signature()  # type: ignore[attr-defined]


def jobs_by_product(instance: Instance) -> list[list[int]]:
    members: list[list[int]] = [[] for _ in range(instance.products)]
    for job, product in enumerate(instance.product_of.tolist()):
        members[product].append(job)
    return members
