"""The problem's data. Each field is declared here, once."""

import inspect
from collections.abc import Iterable
from dataclasses import FrozenInstanceError
from functools import cached_property, partial
from numbers import Integral
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from core.model.draft import Draft
from core.model.errors import InputError
from core.model.fields import Field, Role, equal
from core.model.kinds import KINDS, Kind
from core.model.limits import MAX_TOTAL, check_size
from core.model.messages import Message
from core.model.times import FINEST_SCALE
from core.model.values import Colors, Names, Products, Text, Times, TimeUnit, as_numbers

_JOB: tuple[Kind, ...] = ("job",)
_PRODUCT: tuple[Kind, ...] = ("product",)
_MACHINE: tuple[Kind, ...] = ("machine",)
_FACTORY: tuple[Kind, ...] = ("factory",)


def _assembly_of(product: str) -> Message:
    return Message("assembly of {0}", product)


class Instance:
    """Jobs, made in flow-shop factories and assembled into products. It is immutable, and validated once.

    Times are in the user's unit, with up to three decimals. `ticks` and `assembly_ticks` are the times
    multiplied by `scale`, the least power of ten that makes them all whole.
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

    jobs: int
    products: int
    machines: int
    factories: int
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
        """Every other field is a keyword. One that is left out has its default, as has a list that is None."""
        self._fill(
            fields | {"times": times, "product_of": product_of, "assembly_times": assembly_times}, factories
        )

    @cached_property
    def features(self) -> tuple[Field[Any], ...]:
        """The optional fields that it uses: those that differ from their defaults."""
        return tuple(field for field in FIELDS if field.role is not Role.DATA and self.uses(field))

    def uses(self, field: Field[Any]) -> bool:
        return field.name in self._given and not equal(field.of(self), self._defaults(field))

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
        return self._agrees(other, (field for field in FIELDS if field.role is not Role.LABEL))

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
        return partial(Instance, factories=self.factories, **arguments), ()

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
        jobs, machines = as_numbers(arguments["times"], Instance.times).shape
        products = len(as_numbers(arguments["assembly_times"], Instance.assembly_times))
        if isinstance(factories, bool) or not isinstance(factories, Integral):
            raise InputError(Message("the number of factories must be a whole number"))
        check_size(jobs, machines, int(factories))
        self._set(jobs=jobs, machines=machines, products=products, factories=int(factories))
        given = set()
        for field in FIELDS:
            value = arguments.get(field.name)
            if value is None and field.role is not Role.DATA and (field.per or field.name not in arguments):
                value = self._defaults(field)
            elif not (source and self._is_checked(field, value, source)):
                value = field.values.checked(value, field, self)
            self._set(**{field.name: value})
            # A default that is not passed on fits any number of rows in a copy.
            if field.role is Role.DATA or field in NAMES.values() or not equal(value, self._defaults(field)):
                given.add(field.name)
        self._set(_given=frozenset(given))
        self._set_ticks()

    def _is_checked(self, field: Field[Any], value: object, source: "Instance") -> bool:
        return (
            value is field.of(source)
            and all(self.count(kind) == source.count(kind) for kind in field.per + field.values.refers_to)
            and all(equal(getattr(self, name), getattr(source, name)) for name in field.values.depends_on)
        )

    def _set_ticks(self) -> None:
        fine, fine_assembly = (
            np.rint(times * FINEST_SCALE).astype(np.int64) for times in (self.times, self.assembly_times)
        )
        step = FINEST_SCALE
        while (fine % step).any() or (fine_assembly % step).any():
            step //= 10
        self._set(scale=FINEST_SCALE // step, ticks=fine // step, assembly_ticks=fine_assembly // step)
        if (int(self.ticks.sum()) + int(self.assembly_ticks.sum())) * self.products >= MAX_TOTAL:
            raise InputError(
                Message(
                    "the times are so large that the total flowtime could pass 2^63 and stop being exact; "
                    "use a larger time unit or fewer decimals"
                )
            )

    _given: frozenset[str]


FIELDS: tuple[Field[Any], ...] = tuple(each for each in vars(Instance).values() if isinstance(each, Field))
NAMES: dict[Kind, Field[tuple[str, ...]]] = {f.per[0]: f for f in FIELDS if isinstance(f.values, Names)}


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
