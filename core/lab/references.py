"""Best known values, from a CSV file with the columns `file`, `reference` and, if wanted, `objective`."""

import csv
import io
import re
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from pathlib import Path, PureWindowsPath

from core.formats.catalog import suffixes, writable_instances
from core.formats.filesystem import safe_io as disk
from core.formats.filesystem.safe_io import FilePath
from core.formats.filesystem.text import decode
from core.lab.campaign import Case
from core.model.errors import InputError
from core.model.messages import quoted
from core.model.names import name_from_text
from core.model.objectives import Objective
from core.model.times import Time

_NUMBER = re.compile(r"[0-9]{1,19}(\.[0-9]{1,19})?")


def with_references(cases: Sequence[Case], path: FilePath, objective: Objective) -> tuple[Case, ...]:
    """A row belongs to the case that is named as its file is, without the folder and the extension."""
    with disk.errors_of(Path(path), "read"):
        try:
            values = _read(decode(Path(path).read_bytes()).text, objective)
        except csv.Error as error:
            raise InputError(f"it is not a CSV file: {error}") from None
        if not any(case.name in values for case in cases):
            raise InputError(
                f"it has no {objective} reference for any of the instances, such as {cases[0].name}"
            )
    return tuple(replace(case, reference=values.get(case.name, case.reference)) for case in cases)


def _read(text: str, objective: Objective) -> dict[str, Time]:
    delimiter = max(",;\t", key=text.partition("\n")[0].count)
    rows = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter)
    header = [cell.strip().lower() for cell in next(rows, [])]
    if not {"file", "reference"} <= set(header):
        raise InputError('its first row must name the columns "file" and "reference"')
    values: dict[str, Time] = {}
    for row in rows:
        cells = dict(zip(header, map(str.strip, row), strict=False))
        number, place = cells.get("reference", ""), f"line {rows.line_num}"
        named = (cells.get("objective") or objective).lower()
        if number and named not in tuple(Objective):
            raise InputError(f"the objective must be {' or '.join(Objective)}, not {quoted(named)}", place)
        if not number or named != objective:
            continue
        if not _NUMBER.fullmatch(number) or not (value := Decimal(number)):
            raise InputError(f"a reference must be a number above 0, not {quoted(number)}", place)
        file = PureWindowsPath(cells.get("file", ""))  # It knows both kinds of slash.
        name = name_from_text(
            file.stem if file.suffix.lower() in suffixes(writable_instances()) else file.name
        )
        if values.setdefault(name, int(value) if value == int(value) else value) != value:
            raise InputError(f"{quoted(name)} already has another reference", place)
    return values
