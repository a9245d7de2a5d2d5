"""Products and jobs as a table gives them, before they have the instance's names and numbers."""

from collections import Counter
from dataclasses import dataclass, field
from typing import Any

from core.formats.tables.vocabulary import Role


@dataclass(eq=False)
class Record:
    """`facts` are what the plant's columns say of it, and `labels` what the others do."""

    row: int
    facts: dict[Role, Any] = field(default_factory=dict)
    labels: dict[str, str] = field(default_factory=dict)


@dataclass(eq=False)
class Product(Record):
    """One order's, where the table has orders."""

    order: str = ""
    spellings: Counter[str] = field(default_factory=Counter)
    jobs: int = 0
    assembly: float | None = None
    assembly_row: int | None = None
    # The part of the assembly that does not grow with the quantity.
    assembly_setup: float = 0

    @property
    def name(self) -> str:
        return self.spellings.most_common(1)[0][0]


@dataclass(eq=False, kw_only=True)
class Job(Record):
    """`times` are by machine, and leave out those that it skips."""

    name: str
    product: Product
    times: dict[str, float] = field(default_factory=dict)
    setups: dict[str, float] = field(default_factory=dict)


@dataclass
class Records:
    """All that a table holds."""

    jobs: list[Job] = field(default_factory=list)
    products: list[Product] = field(default_factory=list)
    route: list[str] = field(default_factory=list)
    # The machines whose times the table says are per piece, and likewise for the assembly.
    per_piece: set[str] = field(default_factory=set)
    assembly_per_piece: bool = False
