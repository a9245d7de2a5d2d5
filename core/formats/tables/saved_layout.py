"""Knowing a table that this program saved, whose machines may be called anything."""

from core.formats.tables import vocabulary
from core.formats.tables.grid import Grid


def is_as_saved(grid: Grid) -> bool:
    """Job, Product, machines, Assembly, Factories; every cell filled; and the factories on the first row."""
    header, width = grid.rows.get(1, {}), len(grid.columns)
    if not grid.saved_here or width < 5 or list(header) != list(range(width)):
        return False
    job, product, *machines, assembly, factories = header.values()
    if (job, product, assembly, factories) != ("Job", "Product", "Assembly", "Factories"):
        return False
    # Such a name would have been marked.
    if any(vocabulary.role_named(name) or vocabulary.is_no_machine(name) for name in machines):
        return False
    if len({vocabulary.unit_after(name) for name in machines} - {None}) > 1:
        return False
    first = grid.rows.get(2, {})
    return (
        all(
            len(cells) == width - 1 and width - 1 not in cells
            for number, cells in grid.rows.items()
            if number > 2
        )
        and len(first) == width
        and all(map(_is_plain_number, list(first.values())[2:]))
    )


def _is_plain_number(cell: object) -> bool:
    return isinstance(cell, int | float) or (isinstance(cell, str) and cell.replace(".", "", 1).isdecimal())
