"""Writing an instance in the table layout: one row a job. `reading` reads it."""

from collections import Counter
from collections.abc import Iterator
from decimal import Decimal

from core.formats.tables import vocabulary
from core.formats.tables.reading import product_order
from core.formats.tables.sheets import Row, Value, Wording, add_sheet, new_workbook, workbook_bytes, write_csv
from core.formats.tables.vocabulary import EXACT
from core.model.instance import Instance
from core.model.messages import Message
from core.model.support import Support
from core.model.times import from_ticks

SHEET = "Instance"
SUPPORT = Support((Instance.job_names, Instance.product_names, Instance.machine_names))


def instance_rows(instance: Instance, wording: Wording = str) -> tuple[list[str], Iterator[Row]]:
    """The header and the rows, for `write_csv` or `add_sheet`."""

    def known(word: Message) -> str:
        """Translated only where the reader knows the translation."""
        return (
            wording(word)
            if vocabulary.role_named(wording(word)) == vocabulary.role_named(word)
            else str(word)
        )

    before, after = (Message("Job"), Message("Product")), (Message("Assembly"), Message("Factories"))
    return [*map(known, before), *_machine_headers(instance), *map(known, after)], _rows(instance)


def csv_text(instance: Instance) -> Iterator[str]:
    return write_csv(*instance_rows(instance))


def tsv_text(instance: Instance) -> Iterator[str]:
    header, rows = instance_rows(instance)
    return write_csv(header, (list(map(_unmistakable, row)) for row in rows), "\t")


def workbook(instance: Instance) -> Iterator[bytes]:
    book = new_workbook()
    add_sheet(book, SHEET, *instance_rows(instance))
    yield workbook_bytes(book)


def quirks(instance: Instance) -> list[Message]:
    """A table has no list of products, so their order follows from the jobs' rows."""
    names = [instance.product_names[product] for product in dict.fromkeys(instance.product_of.tolist())]
    kept = tuple(names[k] for k in product_order(names)) == instance.product_names
    return [] if kept else [Message("the order of the products")]


def _rows(instance: Instance) -> Iterator[Row]:
    scale = instance.scale
    assembly = [from_ticks(ticks, scale) for ticks in instance.assembly_ticks.tolist()]
    alike = Counter(map(vocabulary.likeness, instance.product_names))
    products = [_written(name, alike[vocabulary.likeness(name)] > 1) for name in instance.product_names]
    for job, product in enumerate(instance.product_of.tolist()):
        times = [from_ticks(ticks, scale) for ticks in instance.ticks[job].tolist()]
        names = _written(instance.job_names[job]), products[product]
        yield [*names, *times, assembly[product], None if job else instance.factories]


def _machine_headers(instance: Instance) -> Iterator[str]:
    mixed = len({vocabulary.unit_after(name) for name in instance.machine_names} - {None}) > 1
    for name in instance.machine_names:
        reserved = vocabulary.role_named(name) is not None or vocabulary.is_no_machine(name)
        yield _written(name, reserved or (mixed and vocabulary.unit_after(name) is not None))


def _unmistakable(value: Value) -> Value:
    """Between tabs, 1.234 could be over a thousand."""
    three_decimals = isinstance(value, Decimal) and value.as_tuple().exponent == -3
    return Decimal(f"{value}0") if three_decimals else value


def _written(name: str, mistakable: bool = False) -> str:
    """The name, marked if the reader would otherwise tidy it or take it for something else."""
    plain = vocabulary.tidy(name) == name and not name.startswith(EXACT) and not vocabulary.is_total(name)
    return name if plain and not mistakable else EXACT + name
