"""Which machine each column of set-up times belongs to."""

from collections.abc import Mapping, Sequence

from core.formats.tables.columns import words as known
from core.formats.tables.columns.headers import Header


def named_setups(headers: Mapping[int, Header]) -> list[int]:
    """The columns such as "Saw set-up" that have a column of run times among these."""
    marked = {c for c, header in headers.items() if header.has(known.SETUP | known.WEAK_SETUP)}
    runs = {header.station: header for c, header in headers.items() if c not in marked and header.station}
    paired = [c for c in headers if c in marked and headers[c].station in runs]
    return [
        column
        for column in paired
        if headers[column].has(known.SETUP)
        or headers[column].timed
        or runs[headers[column].station].has(known.RUN)
    ]


def machines_set_up(
    headers: Mapping[int, Header], setups: Sequence[int], machines: Sequence[int]
) -> dict[int, list[int]]:
    """For each column of set-up times, its machines.

    That is the one that it names. Otherwise a lone column serves all, and each of several its neighbour.
    """
    by_station = {headers[column].station: column for column in machines if headers[column].station}
    found = {c: [by_station[headers[c].station]] for c in setups if headers[c].station in by_station}
    loose = [column for column in setups if column not in found]
    if len(setups) == len(loose) == 1:
        return {loose[0]: list(machines)}
    follow = bool(loose and machines) and loose[-1] > machines[-1]
    for column in loose:
        found[column] = (
            [m for m in machines if m < column][-1:] if follow else [m for m in machines if m > column][:1]
        )
    return found
