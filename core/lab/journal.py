"""Writing to a campaign's folder: one writer at a time, and each record on the disk before the next."""

import errno
import os
import sys
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from pathlib import Path
from typing import BinaryIO

from core.formats.filesystem import safe_io as disk
from core.formats.filesystem.safe_io import write_file
from core.formats.saving import save_instance
from core.lab import store
from core.lab.campaign import Campaign
from core.lab.store import Record
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.phrases import listed
from core.version import program_version

LOCK = "campaign.lock"
_SETTINGS = ("objective", "runs", "seed", "budget_factor")
_MOST_NAMED = 3


class Journal:
    """An open folder. `records` has what it holds, by the trial's key."""

    def __init__(self, folder: store.Folder, stream: BinaryIO) -> None:
        self.campaign = folder.campaign
        self.records = {record.key: record for record in folder.records}
        self._path = folder.path / store.RUNS
        self._stream = stream

    def add(self, record: Record) -> None:
        with disk.errors_of(self._path, "written"):
            line = store.record_line(record).encode(errors="replace")
            while line:
                line = line[self._stream.write(line) :]
            os.fsync(self._stream.fileno())
        self.records[record.key] = record


@contextmanager
def open_journal(path: Path, campaign: Campaign, instances: Sequence[Instance]) -> Iterator[Journal]:
    """Start the folder, or take it up again if it holds this very campaign."""
    with ExitStack() as stack:
        with disk.errors_of(path, "written"):
            _check_nothing_is_in_the_way(path)
            path.mkdir(parents=True, exist_ok=True)
            _lock(stack.enter_context((path / LOCK).open("ab")))
        if os.path.lexists(path / store.DEFINITION):
            folder = _resume(path, campaign)
        else:
            folder = _create(path, campaign, instances)
        with disk.errors_of(path / store.RUNS, "written"):
            _drop_unfinished_line(path / store.RUNS)
            stream = stack.enter_context((path / store.RUNS).open("ab", buffering=0))
        yield Journal(folder, stream)


def _check_nothing_is_in_the_way(path: Path) -> None:
    if path.exists() and not path.is_dir():
        raise InputError("it is a file, and a campaign needs a folder")
    if not os.path.lexists(path / store.DEFINITION):
        # Beside a lock, instances are what a start that was cut short left behind.
        for name in [store.RUNS] if (path / LOCK).exists() else [store.RUNS, store.INSTANCES]:
            if os.path.lexists(path / name):
                raise InputError(f'it has no {store.DEFINITION}, but holds "{name}"; choose another folder')


def _lock(stream: BinaryIO) -> None:
    """The system lets go when the process ends, however it ends, so a lock is never stale."""
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(stream.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(stream, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError as error:
        if error.errno in (errno.EACCES, errno.EAGAIN):
            raise InputError("another campaign is writing to it; stop that one, or wait for it") from None
        raise


def _create(path: Path, campaign: Campaign, instances: Sequence[Instance]) -> store.Folder:
    with disk.errors_of(path / store.INSTANCES, "written"):
        (path / store.INSTANCES).mkdir(exist_ok=True)
    for number, instance in enumerate(instances, 1):
        save_instance(instance, store.instance_path(path, number))
    _define(path, campaign)  # Last, so that a folder with a definition is whole.
    return store.Folder(path, campaign, ())


def _define(path: Path, campaign: Campaign) -> None:
    write_file(path / store.DEFINITION, [store.definition_text(campaign)])


def _resume(path: Path, campaign: Campaign) -> store.Folder:
    folder = store.load_folder(path)
    changes = list(_changes(folder.campaign, campaign))
    others = {record.version for record in folder.records} - {program_version()}
    if others and not (folder.complete and all(record.error is None for record in folder.records)):
        changes.append(f"its runs are from version {min(others)}, and this is {program_version()}")
    if changes:
        raise InputError(f"it holds another campaign: {'; '.join(changes)}. Choose a new folder", str(path))
    # References do not affect a run, so they may come or improve later.
    references = {case.name: case.reference for case in campaign.cases if case.reference is not None}
    old = folder.campaign.cases
    cases = tuple(replace(case, reference=references.get(case.name, case.reference)) for case in old)
    if cases == old:
        return folder
    _define(path, replace(folder.campaign, cases=cases))
    return store.load_folder(path)


def _changes(old: Campaign, new: Campaign) -> Iterator[str]:
    for name in _SETTINGS:
        if getattr(old, name) != getattr(new, name):
            yield f'"{name.replace("_", " ")}" is {getattr(old, name)} there, not {getattr(new, name)}'
    yield from _changed_items("instances", *({c.name: c.digest for c in side.cases} for side in (old, new)))
    yield from _changed_items("algorithms", *({c.label: c for c in side.contenders} for side in (old, new)))


def _changed_items(kind: str, old: Mapping[str, object], new: Mapping[str, object]) -> Iterator[str]:
    for names, wording in (
        ([name for name in new if name not in old], "lack"),
        ([name for name in old if name not in new], "also include"),
        ([name for name in old if name in new and old[name] != new[name]], "have other numbers in"),
    ):
        if names:
            yield f"its {kind} {wording} {listed(names, _MOST_NAMED)}"


def _drop_unfinished_line(path: Path) -> None:
    if path.exists():
        with path.open("r+b") as stream:
            stream.truncate(sum(len(line) for line in stream if line.endswith(b"\n")))
