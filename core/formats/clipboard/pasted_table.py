"""A pasted block that is read as a table, to join a shop that supplies what it lacks."""

from collections.abc import Sequence

from core.editing.cells import FIRST_TIME, NAME
from core.formats.clipboard import block
from core.formats.tables import delimited, vocabulary
from core.formats.tables.choices import Choices
from core.formats.tables.grid import HEAD_ROWS, cell_text
from core.formats.tables.layout import TableLayout, find_layout
from core.formats.tables.numbers import looks_like_time
from core.formats.tables.table_file import TableFile
from core.formats.tables.vocabulary import EXACT, Role
from core.model.instance import Instance
from core.model.names import unused_names

Lines = Sequence[Sequence[str]]


def names_its_columns(text: str) -> bool:
    """Whether it has a header such as Job, Product, and rows below."""
    if "\n" not in text.strip() or not delimited.recognises(text):
        return False
    head = delimited.read("\n".join(text.split("\n", HEAD_ROWS)[:HEAD_ROWS]))
    start = find_layout(head).header_rows[0]
    # Among other rows of times, it is rather a job that is named Assembly.
    timed = {row for row, cells in head.rows.items() if any(map(looks_like_time, cells.values()))}
    return start not in timed or start == min(timed)


def as_file(text: str) -> TableFile:
    """Pasted text, for the import dialog."""
    # With its own line ends, it could pass for a table that this program saved.
    return TableFile(text.replace("\r\n", "\n").encode("utf-8-sig", "replace"), "")


def starts_with_header(lines: Lines, left: int) -> bool:
    """Whether words stand above numbers, in a block that starts in the column `left` of the jobs."""
    if len(lines) < 2:
        return False
    first, second = (line[_name_columns(lines, left) :] for line in lines[:2])
    below = [cell for word, cell in zip(first, second, strict=True) if word]
    return (
        bool(below)
        and not any(map(looks_like_time, first))
        and 2 * sum(map(looks_like_time, below)) >= len(below)
    )


def completed(lines: Lines, headed: bool, shop: Instance, jobs: Sequence[int], left: int) -> TableFile:
    """The block with a full header, and with the names of the `jobs` that it lands on if it has none."""
    width = len(lines[0])
    more = unused_names("M", shop.machine_names, width)
    machines = [
        _exact(name, bool(vocabulary.role_named(name)) or vocabulary.is_no_machine(name))
        for name in shop.machine_names
    ]
    header = ["Job", "Product", *machines, *more][left : left + width]
    if headed:
        named = _name_columns(lines, left)
        header[named:], lines = lines[0][named:], lines[1:]
    if left:
        names = [shop.job_names[job] for job in jobs[: len(lines)] if job < shop.jobs]
        names += unused_names("J", shop.job_names, len(lines) - len(names))
        header = ["Job", *header]
        lines = [[_exact(name), *line] for name, line in zip(names, lines, strict=True) if any(line)]
    return as_file(block.to_text([header, *lines]))


def choices_for(shop: Instance) -> Choices:
    """A table that joins a shop takes its start and its unit."""
    unit = vocabulary.unit_named(shop.time_unit)
    return Choices(start=shop.start, unit=unit, cures=False)


def known_machines(shop: Instance, layout: TableLayout) -> dict[int, Role]:
    """A column with the name of one of the shop's machines is that machine, whatever it sounds like."""
    names = {name for name in shop.machine_names if not vocabulary.role_named(name)}
    return {column: Role.MACHINE for column, cell in layout.header.items() if cell_text(cell) in names}


def _name_columns(lines: Lines, left: int) -> int:
    """How many stand before the times. After a column headed Job, that of the products may be missing."""
    first, second = lines[:2]
    jobs = left == NAME and Role.JOB in vocabulary.roles_in({NAME: first[NAME]})
    return 1 if jobs and len(second) > 1 and looks_like_time(second[1]) else max(0, FIRST_TIME - left)


def _exact(name: str, mistakable: bool = False) -> str:
    changed = vocabulary.tidy(name) != name or name.startswith(EXACT) or vocabulary.is_total(name)
    return EXACT + name if changed or mistakable else name
