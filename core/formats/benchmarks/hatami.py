"""The text format of Hatami, Ruiz and Andrés (2013), which the field's benchmarks use."""

from collections.abc import Callable, Iterator

from core.formats.benchmarks.naderi_ruiz import read_shop
from core.formats.benchmarks.words import What, Words
from core.model.instance import Instance
from core.model.kinds import SINGULAR, Kind
from core.model.messages import Message
from core.model.support import Support
from core.model.times import ticks_formatter

# The numbers alone.
SUPPORT = Support()


def recognises(text: str) -> bool:
    lowered = text.encode("ascii", "replace").lower()  # Many times quicker than a search that ignores case.
    return any(word in lowered for word in (b"numassemblyset", b"protimeassemblyset", b"numjob_numset"))


def read(text: str, name: str) -> Instance:
    words = Words(text)
    times, factories = read_shop(words)
    jobs = len(times)
    words.keyword("NumAssemblySet", Message("the {0:,} jobs that the first line promises", jobs))
    products = words.whole(Message("the number of products"))
    if not 1 <= products <= jobs:
        raise words.error(
            Message("the number of products must be from 1 to {0:,}, not {1:,}", jobs, products)
        )

    def product_of(job: int) -> int:
        return _number(words, "product", products, lambda: Message("the product of job {0}", job)) - 1

    words.keyword("ProTimeAssemblySet", Message("the number of products"))
    assembly = _numbered(
        words, "product", products, lambda k: words.time(lambda: Message("assembly of product {0}", k))
    )
    words.keyword("NumJob_NumSet", Message("the {0:,} assembly times", products))
    owners = _numbered(words, "job", jobs, product_of)
    words.end(Message("the products of the {0:,} jobs", jobs))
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


def _number(words: Words, kind: Kind, count: int, what: What) -> int:
    number = words.whole(what)
    if not 1 <= number <= count:
        raise words.error(
            Message("there is no {0} {1}; they are numbered from 1 to {2}", SINGULAR[kind], number, count)
        )
    return number


def _numbered(words: Words, kind: Kind, count: int, value_of: Callable[[int], float]) -> list[float]:
    """A section of `number value` rows, in any order."""
    values: dict[int, float] = {}
    a_row = Message("a {0}'s row", SINGULAR[kind])

    def its_number() -> str:
        return Message("the {0} number in row {1} of {2}", SINGULAR[kind], len(values) + 1, count)

    for _ in range(count):
        words.expect_row(2, a_row)
        number = _number(words, kind, count, its_number)
        if number in values:
            raise words.error(Message("{0} {1} is listed twice", SINGULAR[kind], number))
        values[number] = value_of(number)
    return [values[number] for number in range(1, count + 1)]
