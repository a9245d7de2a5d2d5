"""The difference between two instances, which is all that the undo history keeps."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from core.model.fields import Field, as_array, equal
from core.model.instance import FIELDS, Instance


class Delta:
    """Turns `source` into `target`, while holding only what differs."""

    def __init__(self, source: Instance, target: Instance) -> None:
        self._factories = target.factories
        self._whole: dict[str, Any] = {}
        self._patches: dict[Field[Any], _Cells | _Splice] = {}
        needed = target.arguments()
        for field in FIELDS:
            before, after = field.of(source), field.of(target)
            if field not in needed or not field.per:
                self._whole[field.name] = None if field.per else after
            elif not equal(before, after):
                self._patches[field] = _patch(as_array(before), as_array(after))

    def apply(self, source: Instance) -> Instance:
        kept = {field.name: value for field, value in source.arguments().items()}
        patched = {f.name: patch.apply(as_array(f.of(source))) for f, patch in self._patches.items()}
        return source.replace(factories=self._factories, **kept | self._whole | patched)


class _Cells:
    """Changed entries of an array that keeps its shape."""

    def __init__(self, source: NDArray[Any], target: NDArray[Any]) -> None:
        self._places = np.flatnonzero(source != target)
        self._values = target.flat[self._places]

    def apply(self, source: NDArray[Any]) -> NDArray[Any]:
        target = source.copy()
        target.flat[self._places] = self._values
        return target


class _Splice:
    """The rows, or the columns, between an unchanged head and an unchanged tail."""

    def __init__(self, source: NDArray[Any], target: NDArray[Any]) -> None:
        self._axis = int(len(source) == len(target))
        source, target = source.swapaxes(0, self._axis), target.swapaxes(0, self._axis)
        self._head = _common_rows(source, target)
        self._tail = _common_rows(source[self._head :][::-1], target[self._head :][::-1])
        self._middle = target[self._head : len(target) - self._tail].copy()

    def apply(self, source: NDArray[Any]) -> NDArray[Any]:
        source = source.swapaxes(0, self._axis)
        parts = (source[: self._head], self._middle, source[len(source) - self._tail :])
        return np.concatenate([part for part in parts if len(part)]).swapaxes(0, self._axis)


def _patch(source: NDArray[Any], target: NDArray[Any]) -> _Cells | _Splice:
    return _Cells(source, target) if source.shape == target.shape else _Splice(source, target)


def _common_rows(first: NDArray[Any], second: NDArray[Any]) -> int:
    count = min(len(first), len(second))
    if not count or first.shape[1:] != second.shape[1:]:
        return 0
    differs = (first[:count] != second[:count]).reshape(count, -1).any(axis=1)
    return int(differs.argmax()) if differs.any() else count
