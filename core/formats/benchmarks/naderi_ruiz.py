"""The text format of Naderi and Ruiz (2010) for the distributed flow shop, which has no assembly."""

from core.formats.benchmarks.flow_shop import Times, flow_shop, read_pairs, read_sections, read_size
from core.formats.benchmarks.layouts import Layout, layout_of
from core.formats.benchmarks.words import Words
from core.model.instance import Instance
from core.model.messages import Message

NOTE = Message(
    "Read as a Naderi-Ruiz flow shop: each job is its own product with no assembly time. "
    "If you expected assembly times, the file may have been cut off."
)
_NOTE_IF_WHOLE = Message(
    "Read as a Naderi-Ruiz flow shop: each job is its own product with no assembly time."
)


def recognises(text: str) -> bool:
    return layout_of(text) is Layout.FACTORIES_AND_PAIRS


def read(text: str, name: str, notes: list[str]) -> Instance:
    words = Words(text)
    times, factories = read_shop(words)
    notes.append(NOTE if words.at_end() else _NOTE_IF_WHOLE)
    return flow_shop(times, factories, name, **read_sections(words, times, notes, "NumAssemblySet"))


def read_shop(words: Words) -> tuple[Times, int]:
    """The times and the factory count, with which Hatami's format also begins."""
    jobs, machines = read_size(words)
    factories = words.whole(Message("the number of factories"))
    words.check_size(jobs, machines, factories)
    return read_pairs(words, jobs, machines), factories
