"""What a window holds, and its form as a few pieces of JSON that change at different rates."""

import json
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from core.formats import instance_json, schedule_json
from core.formats.json_text import Fields, Lines, document, parse
from core.model.clock import Moment
from core.model.errors import InputError
from core.model.fields import Numbers
from core.model.instance import Instance
from core.model.messages import Message
from core.model.past import Past
from core.model.result import Result

FORMAT = "dapfsp-autosave"
VERSION = 2
# The format has room for a file of each kind. A schedule file holds its instance too, so it comes first.
_FILES = ("schedule", "instance")


@dataclass(frozen=True, kw_only=True)
class Work:
    """`stamp` tells the state in which the file at `path` was opened or saved.

    Work that was read may have a schedule of an earlier instance than `instance`.
    """

    instance: Instance
    result: Result | None = None
    path: Path | None = None
    stamp: str | None = None
    unsaved: bool = False


def changed_parts(work: Work, before: Work | None, pace: Callable[[], None] | None = None) -> dict[str, str]:
    """The pieces to write over those of `before`. A run changes only the solution, which is small.

    `pace` is called after each line.
    """

    def text(lines: Iterable[str]) -> str:
        taken = []
        for line in lines:
            taken.append(line)
            if pace:
                pace()
        return "".join(taken)

    # An older program would open a replanned schedule without its past.
    version = max(
        instance_json.version_of(work.instance), schedule_json.version_of(work.result) if work.result else 1
    )
    state: dict[str, object] = {"format": FORMAT, "version": min(version, VERSION)}
    file = {"path": work.path and str(work.path), "stamp": work.stamp, "unsaved": int(work.unsaved)}
    state |= {key: {"unsaved": 0} for key in _FILES} | {"schedule" if work.result else "instance": file}
    # The escapes of plain ASCII can hold a file name that is not valid Unicode.
    parts = {"state": json.dumps(state)}
    parts["result"] = text(document(schedule_json.outline(work.result))) if work.result else ""
    for name, instance in _instances(work).items():
        if before is None or instance is not _instances(before)[name]:
            parts[name] = text(instance_json.write(instance)) if instance else ""
    if (past := _past(work)) and not (before and past is _past(before)):
        rows = {"operations": past.operations, "assemblies": past.assemblies}
        parts["past"] = text(document({key: Lines(map(_numbers_text, each)) for key, each in rows.items()}))
    return parts


def from_parts(parts: Mapping[str, str]) -> Work:
    """The work that `changed_parts` wrote, checked as any file is."""

    def fields_of(name: str) -> Fields:
        return Fields(parse(parts.get(name, ""), instance_json.MOST_PLANT_VALUES))

    state = fields_of("state")
    state.check_format(FORMAT, VERSION)
    instance = instance_json.from_fields(fields_of("instance"))
    result = None
    if parts.get("result"):
        solved = instance_json.from_fields(fields_of("solved")) if parts.get("solved") else instance
        outline = fields_of("result")
        now = schedule_json.stated_now(outline, solved)
        past = None if now is None else _read_past(fields_of("past"), now, solved)
        result = schedule_json.from_outline(outline, solved, past)
        totals = schedule_json.stated_totals(outline)
        if any(result.schedule.value(objective) != total for objective, total in totals.items()):
            raise InputError(Message("its schedule does not belong to its instance"))
    files = [_file(Fields(state.get(key, dict))) for key in _FILES]
    path, stamp = next(((path, stamp) for path, stamp, _ in files if path), (None, None))
    unsaved = any(unsaved for *_, unsaved in files)
    return Work(instance=instance, result=result, path=path, stamp=stamp, unsaved=unsaved)


def stamp_of(path: Path) -> str | None:
    """Text that changes whenever the file is written. None if there is no such file."""
    with suppress(OSError, ValueError):
        status = path.stat()
        return f"{status.st_mtime_ns} {status.st_size}"
    return None


def _instances(work: Work) -> dict[str, Instance | None]:
    solved = work.result.schedule.instance if work.result else None
    return {"instance": work.instance, "solved": None if solved is work.instance else solved}


def _past(work: Work) -> Past | None:
    return work.result.schedule.past if work.result else None


def _numbers_text(row: Numbers) -> str:
    return str(row.tolist())


def _read_past(fields: Fields, now: Moment, instance: Instance) -> Past:
    def rows(key: str, *limits: int) -> Numbers:
        with suppress(ValueError, TypeError, OverflowError):
            numbers = np.array(fields.get(key, list), np.int64).reshape(-1, len(limits))
            if ((numbers >= 0) & (numbers < limits)).all():
                return numbers
        raise InputError(Message("its schedule does not belong to its instance"))

    limit = instance.clock.thousandths(now)
    operations = rows("operations", instance.jobs, instance.machines, instance.factories, limit)
    return Past(now, operations, rows("assemblies", instance.products, instance.stations, limit))


def _file(fields: Fields) -> tuple[Path | None, str | None, bool]:
    """A file that has changed since is let go, so that Save asks for a name and does not overwrite it."""
    name, stamp = fields.get("path", str, None), fields.get("stamp", str, None)
    if name is not None and not (stamp and stamp == stamp_of(Path(name))):
        return None, None, True
    return None if name is None else Path(name), stamp, bool(fields.get("unsaved", int))
