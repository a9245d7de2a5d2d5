"""The table of file formats. Detection, saving, dialogs, help and errors all take their lists from it."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TypeVar

from core.formats import instance_json, schedule_json, verify
from core.formats.benchmarks import hatami, naderi_ruiz, taillard
from core.formats.exports import model_file, operations_csv, schedule_workbook
from core.formats.filesystem.safe_io import FilePath
from core.formats.records import (
    ChartFormat,
    Format,
    InstanceFormat,
    InstanceWriter,
    ModelFormat,
    Reader,
    ScheduleFormat,
)
from core.formats.tables import instance_table
from core.model.instance import FIELDS
from core.model.messages import Message, joined
from core.model.support import Support

F = TypeVar("F", bound=Format)

_TABLE = Message("a table with Job, Product and Assembly columns")
_WITH_INSTANCE = Message("the schedule with its instance")

# Readers are asked in this order, so a format stands before any that is looser.
FORMATS: list[Format] = [
    InstanceFormat(
        Message("Instance"),
        ".json",
        known_as=Message("instance or schedule JSON"),
        reader=Reader(instance_json.recognises, instance_json.read, adds_notes=True),
        writer=InstanceWriter(instance_json.write, Support(FIELDS)),
    ),
    InstanceFormat(
        Message("Workbook"),
        ".xlsx",
        known_as=_TABLE,
        table=True,
        binary=True,
        also_opens=(".xlsm",),
        writer=InstanceWriter(instance_table.workbook, instance_table.SUPPORT, instance_table.quirks),
    ),
    InstanceFormat(
        Message("CSV table"),
        ".csv",
        known_as=_TABLE,
        table=True,
        writer=InstanceWriter(instance_table.csv_text, instance_table.SUPPORT, instance_table.quirks),
    ),
    InstanceFormat(
        Message("TSV table"),
        ".tsv",
        known_as=_TABLE,
        table=True,
        writer=InstanceWriter(instance_table.tsv_text, instance_table.SUPPORT, instance_table.quirks),
    ),
    InstanceFormat(
        Message("Taillard benchmark text"),
        ".txt",
        known_as="Taillard",
        benchmark=True,
        reader=Reader(taillard.recognises, taillard.read, taillard.NOTE, has_heading=True),
    ),
    InstanceFormat(
        Message("Hatami benchmark text"),
        ".txt",
        known_as="Hatami",
        benchmark=True,
        reader=Reader(hatami.recognises, hatami.read),
        writer=InstanceWriter(hatami.write, hatami.SUPPORT),
    ),
    InstanceFormat(
        Message("Naderi-Ruiz benchmark text"),
        ".txt",
        known_as="Naderi-Ruiz",
        benchmark=True,
        reader=Reader(naderi_ruiz.recognises, naderi_ruiz.read, naderi_ruiz.NOTE),
    ),
    ScheduleFormat(
        Message("Instance and schedule"),
        ".json",
        write=schedule_json.write,
        support=verify.SUPPORT,
        holds=_WITH_INSTANCE,
        export=False,
    ),
    ScheduleFormat(
        Message("Workbook"),
        ".xlsx",
        write=schedule_workbook.pieces,
        support=schedule_workbook.SUPPORT,
        holds=_WITH_INSTANCE,
    ),
    ScheduleFormat(
        Message("Operations as CSV"),
        ".csv",
        write=operations_csv.write,
        support=operations_csv.SUPPORT,
        holds=Message("the schedule's operations"),
    ),
    ModelFormat(Message("LP model"), ".lp", write=model_file.lp_text, support=model_file.SUPPORT),
    ModelFormat(Message("MPS model"), ".mps", write=model_file.mps_text, support=model_file.SUPPORT),
    ChartFormat(Message("PNG picture"), ".png"),
    ChartFormat(Message("SVG drawing"), ".svg"),
    ChartFormat(Message("PDF document"), ".pdf"),
]


def formats(kind: type[F]) -> list[F]:
    """The entries of one kind."""
    return [entry for entry in FORMATS if isinstance(entry, kind)]


def writable_instances() -> list[InstanceFormat]:
    """The formats that an instance can be saved in."""
    return [entry for entry in formats(InstanceFormat) if entry.writer]


def schedule_formats(*, export: bool) -> list[ScheduleFormat]:
    """The exports, or else those that open again as a schedule."""
    return [entry for entry in formats(ScheduleFormat) if entry.export == export]


def opened_suffixes() -> list[str]:
    """The usual suffixes of the files that can be opened."""
    readable = (entry for entry in formats(InstanceFormat) if entry.reader or entry.table)
    return list(dict.fromkeys(each for entry in readable for each in (entry.suffix, *entry.also_opens)))


def suffixes(entries: Iterable[Format]) -> list[str]:
    """Each one once, in the table's order."""
    return list(dict.fromkeys(entry.suffix for entry in entries))


def format_for(path: FilePath, entries: Iterable[F]) -> F | None:
    """The entry that the path's suffix names."""
    suffix = Path(path).suffix.lower()
    return next((entry for entry in entries if entry.suffix == suffix), None)


def described(entries: Iterable[Format]) -> Message:
    """For help, as in ".lp (LP model) or .mps (MPS model)"."""
    return one_of([Message("{0} ({1})", entry.suffix, entry.label) for entry in entries])


def one_of(choices: Sequence[str]) -> Message:
    """As in "a, b or c"."""
    return Message("{0} or {1}", joined(choices[:-1]), choices[-1]) if choices[1:] else joined(choices)
