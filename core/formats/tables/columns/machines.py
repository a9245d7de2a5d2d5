"""Whether a column of numbers that names no role is a machine."""

from collections.abc import Hashable, Mapping, Sequence
from statistics import median
from typing import NamedTuple

from core.formats.tables.columns.evidence import Sample, row_sums
from core.formats.tables.columns.headers import Header, Sound, sound_of
from core.formats.tables.vocabulary import UNIT_SECONDS, Role
from core.model.messages import Message

# Times so many times their neighbours' are remarked on, and asked about.
_LARGE, _FAR = 15, 100
# Rows that it takes to rule out chance.
_SURE_COUNTER, _SURE_SUM, _SURE_REPEATS = 5, 3, 4

COUNTS = Message("it counts the rows")
_SUMS = Message("it is the sum of other columns")
_FAR_OUT = Message("its numbers are far larger than the other times")
_PER_PRODUCT = Message("it has one number for each product, as a code would")
_NO_MACHINE = Message("its header names no machine")
STRANGER = Message("its header is not a known kind of work")
OTHER_MEANING = Message("its header may mean something other than a machine")


class Verdict(NamedTuple):
    """`why` is what speaks against a machine. The user is told it."""

    role: Role
    why: str = ""


def judge(
    headers: Mapping[int, Header],
    samples: Mapping[int, Sample],
    assembly: Sample | None,
    products: Sequence[Hashable],
    last_name: int,
) -> dict[int, Verdict]:
    """For each column of `samples`. `products` has each row's, and `last_name` is the names' last column."""
    sounds = {column: sound_of(headers[column]) for column in samples}
    plain = {Sound.DATA: Role.LABEL, Sound.TOTAL: Role.IGNORED, Sound.COUNTER: Role.IGNORED}
    verdicts = {
        column: Verdict(plain[sound], _NO_MACHINE) for column, sound in sounds.items() if sound in plain
    }
    rest = {column: sample for column, sample in samples.items() if column not in verdicts}
    sums = row_sums(rest, assembly)
    for column in verdicts:
        if sounds[column] is Sound.COUNTER and samples[column].counts_rows():
            verdicts[column] = Verdict(Role.IGNORED, COUNTS)
        elif sounds[column] is Sound.TOTAL:
            verdicts[column] = Verdict(Role.IGNORED, Message("its header speaks of a total"))
    sizes = {c: s.typical * UNIT_SECONDS[headers[c].unit or "minutes"] for c, s in rest.items() if s.typical}
    for column, sample in rest.items():
        others = [size for other, size in sizes.items() if other != column]
        others = others or ([60 * assembly.typical] if assembly and assembly.typical else [])
        ratio = sizes.get(column, 0) / median(others) if others and not headers[column].timed else 1
        varied = len(set(sample.cells)) > 1 and sample.is_whole
        repeats = (sample.repeats_within(products) or 0) * varied
        signs = _Signs(sample, sums.get(column, 0), ratio, repeats, column < last_name)
        verdicts[column] = _verdict(sounds[column], headers[column], signs)
        # Numbers that look like times prove nothing. Among machines with known names, a stranger is named.
        stranger = sounds[column] is Sound.UNKNOWN and Sound.WORK in sounds.values()
        worded = any(len(word) > 2 or not word.isascii() for word in headers[column].words)
        if stranger and worded and not headers[column].timed and verdicts[column] == Verdict(Role.MACHINE):
            verdicts[column] = Verdict(Role.MACHINE, STRANGER)
    return verdicts


class _Signs(NamedTuple):
    sample: Sample
    sums: int
    ratio: float
    repeats: int
    before_names: bool


def _verdict(sound: Sound, header: Header, signs: _Signs) -> Verdict:
    sample, sums, ratio, repeats, before_names = signs
    rows = len(sample.cells)
    counts = sample.counts_rows() or sample.rises_evenly()
    if sound is Sound.WORK or (header.timed and sound is Sound.UNKNOWN and not sums):
        doubts = (
            (sums >= _SURE_SUM, _SUMS),
            (ratio >= _FAR, _FAR_OUT),
            (counts and rows >= _SURE_COUNTER, COUNTS),
        )
        return Verdict(Role.MACHINE, next((why for applies, why in doubts if applies), ""))
    if sums >= _SURE_SUM:
        return Verdict(Role.IGNORED, _SUMS)
    if sample.counts_rows() and (before_names or rows >= _SURE_COUNTER):
        return Verdict(Role.IGNORED, COUNTS)
    if ratio >= _FAR and (repeats or counts):
        return Verdict(Role.LABEL, _FAR_OUT)
    for applies, why in (
        (ratio >= _FAR or (ratio >= _LARGE and (repeats or sound is Sound.BOTH)), _FAR_OUT),
        (counts and rows >= _SURE_COUNTER, COUNTS),
        (repeats >= _SURE_REPEATS and sound is not Sound.EITHER, _PER_PRODUCT),
    ):
        if applies:
            return Verdict(Role.UNCLEAR, why)
    for applies, why in (
        (sound is not Sound.UNKNOWN, OTHER_MEANING),
        (sums > 1, _SUMS),
        (ratio >= _LARGE, _FAR_OUT),
        (counts and rows > 2, COUNTS),
        (repeats, _PER_PRODUCT),
        (rows > 2 and len(set(sample.cells)) == 1, Message("it has the same number on every row")),
        (before_names, Message("it stands before the names")),
    ):
        if applies:
            return Verdict(Role.MACHINE, why)
    return Verdict(Role.MACHINE)
