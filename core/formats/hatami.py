"""The text format of Hatami, Ruiz and Andrés (2013), which the field's benchmarks use."""

from collections.abc import Callable, Iterator

from core.formats.naderi_ruiz import read_shop
from core.formats.words import Words
from core.model.instance import Instance
from core.model.names import checked_names
from core.model.times import ticks_formatter


def recognises(text: str) -> bool:
    lowered = text.encode("ascii", "replace").lower()  # Many times quicker than a search that ignores case.
    return any(word in lowered for word in (b"numassemblyset", b"protimeassemblyset", b"numjob_numset"))


def read(text: str, name: str) -> Instance:
    words = Words(text)
    times, factories = read_shop(words)
    jobs = len(times)
    words.keyword("NumAssemblySet", f"the {jobs:,} jobs that the first line promises")
    products = words.whole("the number of products")
    if not 1 <= products <= jobs:
        raise words.error(f"the number of products must be from 1 to {jobs:,}, not {products:,}")

    def product_of(job: int) -> int:
        return _number(words, "product", products, f"the product of job {job}") - 1

    words.keyword("ProTimeAssemblySet", "the number of products")
    assembly = _numbered(words, "product", products, lambda k: words.time(f"assembly of product {k}"))
    words.keyword("NumJob_NumSet", f"the {products:,} assembly times")
    owners = _numbered(words, "job", jobs, product_of)
    words.end(f"the products of the {jobs:,} jobs")
    return Instance(times, owners, assembly, factories, name=name)


def write(instance: Instance) -> Iterator[str]:
    as_text = ticks_formatter(instance.scale)
    yield f"{instance.jobs}\t{instance.machines}\n{instance.factories}\n"
    for row in instance.ticks.tolist():
        yield "".join(f"\t{machine}\t{as_text(time)}" for machine, time in enumerate(row)) + "\n"
    yield f"NumAssemblySet\n{instance.products}\nProTimeAssemblySet\n"
    for product, time in enumerate(instance.assembly_ticks.tolist(), 1):
        yield f"\t{product}\t{as_text(time)}\n"
    yield "NumJob_NumSet\n"
    for job, product in enumerate(instance.product_of.tolist(), 1):
        yield f"\t{job}\t{product + 1}\n"


def losses(instance: Instance, name: str) -> list[str]:
    """What would not come back from a file of this name."""
    lost = [] if instance.name in ("", name) else ["the instance's name"]
    for kind in ("job", "product", "machine", "factory"):
        names = getattr(instance, f"{kind}_names")
        if names != checked_names(None, len(names), kind):
            lost.append(f"{kind} names")
    if instance.time_unit:
        lost.append("the time unit")
    return [*lost, "product colours"] if any(instance.product_colors) else lost


def _number(words: Words, kind: str, count: int, what: str) -> int:
    number = words.whole(what)
    if not 1 <= number <= count:
        raise words.error(f"there is no {kind} {number}; they are numbered from 1 to {count}")
    return number


def _numbered(words: Words, kind: str, count: int, value_of: Callable[[int], float]) -> list[float]:
    """A section of `number value` rows, in any order."""
    values: dict[int, float] = {}
    for row in range(1, count + 1):
        words.expect_row(2, f"a {kind}'s row")
        number = _number(words, kind, count, f"the {kind} number in row {row} of {count}")
        if number in values:
            raise words.error(f"{kind} {number} is listed twice")
        values[number] = value_of(number)
    return [values[number] for number in range(1, count + 1)]
