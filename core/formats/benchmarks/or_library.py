"""Flow shops as pairs of a machine's number and a time: OR-Library's, VRF's, and Ruiz's with set-ups.

OR-Library's own file holds several, each under its name, a rule of plus signs and a line that describes it.
"""

import re

from core.formats.benchmarks.flow_shop import flow_shop, read_pairs, read_sections, read_size
from core.formats.benchmarks.layouts import Layout, layout_of
from core.formats.benchmarks.words import Words
from core.formats.filesystem.text import line_at
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.messages import Message, quoted
from core.model.names import name_from_text

NOTE = Message(
    "Read as a flow shop with a machine number before each time, as in OR-Library and VRF: there is one "
    "factory, and each job is its own product with no assembly time."
)
_NAME = re.compile(r"^[ \t]*+instance[ \t]++(\S++)[ \t]*+\n\s*+\+{3}", re.MULTILINE | re.IGNORECASE)
_RULE = re.compile(r"^[ \t]*+\+{3}", re.MULTILINE)
_SIZE = re.compile(r"^[ \t]*+[0-9]++[ \t]++[0-9]++[ \t]*+$", re.MULTILINE)
# A copy of one instance often keeps the line that describes it.
_DESCRIBED = re.compile(r"\s*+[^\s0-9+-][^\n]*+\n")


def recognises(text: str) -> bool:
    described = _DESCRIBED.match(text)
    return layout_of(text[described.end() :] if described else text) is Layout.PAIRS or bool(
        "+++" in text and _NAME.search(text)
    )


def read(text: str, name: str, notes: list[str]) -> list[Instance]:
    headings = list(_NAME.finditer(text))
    if not headings:
        if described := _DESCRIBED.match(text):
            notes.append(Message("The title {0} was skipped.", quoted(described[0].strip())))
        return [_read_shop(Words(text, described.end() if described else 0), name, notes)]
    instances = []
    for heading, end in zip(headings, [*(each.start() for each in headings[1:]), len(text)], strict=True):
        size = _SIZE.search(text, heading.end(), end)
        if size is None:
            cause = Message(
                "a line with the numbers of jobs and machines should follow {0}", quoted(heading[1])
            )
            raise InputError(cause, line_at(text, heading.start()))
        rule = _RULE.search(text, size.end(), end)
        words = Words(text, size.start(), rule.start() if rule else end)
        instances.append(_read_shop(words, name_from_text(heading[1]), notes))
    return instances


def _read_shop(words: Words, name: str, notes: list[str]) -> Instance:
    jobs, machines = read_size(words)
    times = read_pairs(words, jobs, machines, first=int(words.comes("1")))
    return flow_shop(times, 1, name, **read_sections(words, times, notes))
