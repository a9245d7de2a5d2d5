"""What a window holds, and its form as a few pieces of JSON that change at different rates."""

import json
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from core.formats import instance_json, schedule_json
from core.formats.json_text import NUMBER, Fields, document, parse
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.result import Result

FORMAT = "dapfsp-autosave"
VERSION = 1


@dataclass(frozen=True, kw_only=True)
class Work:
    """After an edit, the schedule's instance is no longer `instance`."""

    instance: Instance
    result: Result | None = None
    instance_path: Path | None = None
    schedule_path: Path | None = None
    instance_unsaved: bool = False
    schedule_unsaved: bool = False

    @property
    def unsaved(self) -> bool:
        return self.instance_unsaved or self.schedule_unsaved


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

    state: dict[str, object] = {"format": FORMAT, "version": VERSION}
    state["instance"] = _file_fields(work.instance_path, work.instance_unsaved)
    state["schedule"] = _file_fields(work.schedule_path, work.schedule_unsaved)
    # The escapes of plain ASCII can hold a file name that is not valid Unicode.
    parts = {"state": json.dumps(state)}
    parts["result"] = text(document(schedule_json.outline(work.result))) if work.result else ""
    for name, instance in _instances(work).items():
        if before is None or instance is not _instances(before)[name]:
            parts[name] = text(instance_json.write(instance)) if instance else ""
    return parts


def from_parts(parts: Mapping[str, str]) -> Work:
    def fields_of(name: str) -> Fields:
        return Fields(parse(parts.get(name, ""), instance_json.MOST_VALUES))

    state = fields_of("state")
    state.check_format(FORMAT, VERSION)
    instance = instance_json.from_fields(fields_of("instance"))
    result = None
    if parts.get("result"):
        solved = instance_json.from_fields(fields_of("solved")) if parts.get("solved") else instance
        outline = fields_of("result")
        result = schedule_json.from_outline(outline, solved)
        if result.schedule.total_flowtime != outline.get("total_flowtime", NUMBER):
            raise InputError("its schedule does not belong to its instance")
    instance_path, instance_unsaved = _file(Fields(state.get("instance", dict)))
    schedule_path, schedule_unsaved = _file(Fields(state.get("schedule", dict)))
    return Work(
        instance=instance,
        result=result,
        instance_path=instance_path,
        schedule_path=schedule_path,
        instance_unsaved=instance_unsaved,
        schedule_unsaved=schedule_unsaved,
    )


def _instances(work: Work) -> dict[str, Instance | None]:
    solved = work.result.schedule.instance if work.result else None
    return {"instance": work.instance, "solved": None if solved is work.instance else solved}


def _file_fields(path: Path | None, unsaved: bool) -> dict[str, object]:
    return {"path": path and str(path), "stamp": path and _stamp(path), "unsaved": int(unsaved)}


def _file(fields: Fields) -> tuple[Path | None, bool]:
    """A file that has changed since is let go, so that Save asks for a name and does not overwrite it."""
    name, unsaved = fields.get("path", str, None), bool(fields.get("unsaved", int))
    if name is None:
        return None, unsaved
    stamp = _stamp(Path(name))
    return (Path(name), unsaved) if stamp and stamp == fields.get("stamp", str, None) else (None, True)


def _stamp(path: Path) -> str | None:
    with suppress(OSError, ValueError):
        status = path.stat()
        return f"{status.st_mtime_ns} {status.st_size}"
    return None
