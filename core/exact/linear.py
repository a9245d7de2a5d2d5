"""The parts of a mixed-integer linear model, free of any solver."""

from enum import Enum, auto
from typing import Literal, NamedTuple


class Kind(Enum):
    """What a variable stands for. A model file scales the times, and declares the binaries."""

    BINARY = auto()
    POSITION = auto()
    TIME = auto()


class Variable(NamedTuple):
    """It ranges from 0 to `most`, which for a time is in ticks."""

    kind: Kind
    most: int


class Row(NamedTuple):
    """A constraint. `terms` maps variables' names to coefficients. A row that holds a time is in ticks."""

    name: str
    terms: dict[str, int]
    sense: Literal["<=", "=", ">="]
    limit: int
