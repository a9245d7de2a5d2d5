"""Telling a file's format from its content, and reading it within the limits on size."""

import os
import re
from collections.abc import Sequence
from pathlib import Path

from core.formats import instance_json, schedule_json
from core.formats.catalog import format_for, formats, one_of
from core.formats.exports import operations_csv
from core.formats.filesystem.safe_io import errors_of
from core.formats.filesystem.text import decode, encoding_of, line_at, plain_lines
from core.formats.json_text import MAX_BYTES
from core.formats.plant_workbook import reading as plant_reading
from core.formats.records import InstanceFormat, Reader
from core.formats.tables import delimited
from core.formats.tables.table_file import TableFile, is_workbook
from core.formats.verify import Verdict
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.messages import Message, joined, quoted
from core.model.names import name_from_text

# The limit counts characters, so that long names in any script fit. No allowed file has twice as many bytes.
# A plant's JSON has MAX_BYTES instead, as a schedule has: its labels or its changeovers alone can pass this.
MAX_INSTANCE_SIZE = 50 * 2**20
# Nothing at all, or a line of two counts.
_BENCHMARK_START = re.compile(r"\s*+(\Z|[0-9]++\s++[0-9]++[ \t]*+[\r\n])")
_JSON_FURTHER_ON = re.compile(r'"format"\s*+:\s*+"dapfsp-')


def read_contents(path: Path) -> tuple[Sequence[Instance | Verdict | TableFile], list[str]]:
    """All that the file holds, and notes on how it was understood where that could surprise."""
    with errors_of(path, "read"):
        data, name = _read_bytes(path), name_from_text(path.stem)
        named_as_table = _is_named_as_text_table(path)
        if is_workbook(data):
            return _workbook(data, name)
        try:
            decoded = decode(data)
        except InputError:
            if not named_as_table:
                raise
            return [TableFile(data, name)], []  # The user may know its encoding.
        text, notes = decoded.text, [decoded.note] if decoded.note else []
        del decoded
        if schedule_json.recognises(text):
            del data  # It can be gigabytes.
            text = plain_lines(text)
            return [schedule_json.read(text, notes)], notes
        if len(text) > MAX_INSTANCE_SIZE and not _may_be_larger(text):
            raise _too_large()
        if operations_csv.recognises(text):
            # As a table with a row for each operation, it would tie every job to the factory that it had.
            raise InputError(
                Message("it is an exported list of a schedule's operations; open the .json file")
            )
        if _is_table(text, named_as_table):
            return [TableFile(data, name)], []
        del data
        text = plain_lines(text)
        return _instances(text, name, notes), notes


def _workbook(data: bytes, name: str) -> tuple[Sequence[Instance | TableFile], list[str]]:
    from core.formats.tables.xlsx.workbook import Workbook  # openpyxl is slow to import.

    table, workbook = TableFile(data, name), Workbook(data)
    notes: list[str] = []
    if plant_reading.recognises(workbook):
        return [plant_reading.read(workbook, notes)], notes
    return [table], notes


def _is_table(text: str, named_as_table: bool) -> bool:
    # A title above a table may begin as another format does, so the header is looked for first.
    if re.match(r'\s*+\{\s*+"', text):
        return False
    if delimited.recognises(text):
        return True
    if not named_as_table or _BENCHMARK_START.match(text):
        return False
    return not any(reader.has_heading and reader.recognises(text) for reader in _readers())


def _is_named_as_text_table(path: Path) -> bool:
    # A workbook is known by its bytes alone.
    entry = format_for(path, formats(InstanceFormat))
    return entry is not None and entry.table and not entry.binary


def _readers() -> list[Reader]:
    return [entry.reader for entry in formats(InstanceFormat) if entry.reader]


def _instances(text: str, name: str, notes: list[str]) -> Sequence[Instance]:
    if not text or text.isspace():
        raise InputError(Message("the file is empty"))
    for reader in _readers():
        if reader.recognises(text):
            notes += [reader.note] if reader.note else []
            found = reader.read(text, name, notes) if reader.adds_notes else reader.read(text, name)
            return [found] if isinstance(found, Instance) else found
    raise _unknown(text)


def _unknown(text: str) -> InputError:
    start = len(text) - len(text.lstrip())
    begins, place = quoted(text[start : start + 100].partition("\n")[0].rstrip()), line_at(text, start)
    if _JSON_FURTHER_ON.search(text):
        cause = Message('JSON must begin with "{{" and can have no comments; remove {0}', begins)
        return InputError(cause, place)
    known = [entry for entry in formats(InstanceFormat) if entry.reader or entry.table]
    others = sorted({entry.known_as for entry in known if not entry.benchmark})
    benchmarks = sorted({entry.known_as for entry in known if entry.benchmark})
    cause = Message("it is not in a known format: {0}, or {1} text", joined(others), one_of(benchmarks))
    return InputError(Message("{0}; none of them begins with {1}", cause, begins), place)


def _read_bytes(path: Path) -> bytes:
    most = 2 * MAX_INSTANCE_SIZE
    with path.open("rb") as stream:
        size = os.fstat(stream.fileno()).st_size  # A pipe has none.
        data = stream.read(min(size or most, most) + 1)
        if len(data) <= MAX_INSTANCE_SIZE:
            return data
        encoding = encoding_of(data)
        if not _may_be_larger(data[:MAX_INSTANCE_SIZE].decode(encoding, "ignore")):
            # Counted in pieces, since the whole text could take four times the room.
            pieces = (data[start : start + 2**20] for start in range(0, len(data), 2**20))
            characters = sum(len(piece.decode(encoding, "ignore")) for piece in pieces)
            if len(data) > most or characters > MAX_INSTANCE_SIZE or is_workbook(data):
                raise _too_large()
        if size > MAX_BYTES:
            raise InputError(Message("a schedule or plant file can be at most {0} GB", MAX_BYTES >> 30))
        return data if len(data) <= most else data + stream.read(size or MAX_BYTES)


def _may_be_larger(text: str) -> bool:
    return schedule_json.recognises(text) or (instance_json.recognises(text) and instance_json.is_plant(text))


def _too_large() -> InputError:
    return InputError(Message("an instance file can be at most {0} MB", MAX_INSTANCE_SIZE >> 20))
