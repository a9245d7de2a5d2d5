"""Best known values, from a CSV file with the columns `file`, `reference` and, if wanted, `objective`."""

import csv
import io
import re
from collections.abc import Sequence
from dataclasses import replace
from decimal import Decimal
from pathlib import Path, PureWindowsPath

from core.formats.catalog import one_of, suffixes, writable_instances
from core.formats.filesystem import safe_io
from core.formats.filesystem.safe_io import FilePath
from core.formats.filesystem.text import decode
from core.lab.campaign import Case
from core.model.errors import InputError
from core.model.messages import Message, quoted
from core.model.names import name_from_text
from core.model.objectives import Objective
from core.model.times import Time

_NUMBER = re.compile(r"[0-9]{1,19}(\.[0-9]{1,19})?")


def with_references(cases: Sequence[Case], path: FilePath, objective: Objective) -> tuple[Case, ...]:
    """A row belongs to the case that is named as its file is, without the folder and the extension."""
    with safe_io.errors_of(Path(path), "read"):
        try:
            values = _read(decode(Path(path).read_bytes()).text, objective)
        except csv.Error as error:
            raise InputError(Message("it is not a CSV file: {0}", str(error))) from None
        if not any(case.name in values for case in cases):
            raise InputError(
                Message(
                    "it has no {0} reference for any of the instances, such as {1}",
                    objective.value,
                    cases[0].name,
                )
            )
    return tuple(replace(case, reference=values.get(case.name, case.reference)) for case in cases)


def _read(text: str, objective: Objective) -> dict[str, Time]:
    delimiter = max(",;\t", key=text.partition("\n")[0].count)
    rows = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter)
    header = [cell.strip().lower() for cell in next(rows, [])]
    if not {"file", "reference"} <= set(header):
        raise InputError(Message('its first row must name the columns "file" and "reference"'))

    def refusal(cause: Message) -> InputError:
        return InputError(cause, Message("line {0}", rows.line_num))

    values: dict[str, Time] = {}
    for row in rows:
        cells = dict(zip(header, map(str.strip, row), strict=False))
        number = cells.get("reference", "")
        named = (cells.get("objective") or objective).lower()
        if number and named not in tuple(Objective):
            names = one_of(list(Objective))
            raise refusal(Message("the objective must be {0}, not {1}", names, quoted(named)))
        if not number or named != objective:
            continue
        if not _NUMBER.fullmatch(number):
            raise refusal(Message("a reference must be a number, 0 or above, not {0}", quoted(number)))
        value = Decimal(number)
        file = PureWindowsPath(cells.get("file", ""))  # It knows both kinds of slash.
        name = name_from_text(
            file.stem if file.suffix.lower() in suffixes(writable_instances()) else file.name
        )
        if values.setdefault(name, int(value) if value == int(value) else value) != value:
            raise refusal(Message("{0} already has another reference", quoted(name)))
    return values
