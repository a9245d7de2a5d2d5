"""Writing to a campaign's folder: one writer at a time, and each record on the disk before the next."""

import os
from collections.abc import Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, ExitStack, contextmanager
from dataclasses import replace
from pathlib import Path
from typing import BinaryIO

from core.formats.filesystem import safe_io
from core.formats.filesystem.safe_io import write_file
from core.formats.saving import save_instance
from core.lab import store
from core.lab.campaign import Campaign
from core.lab.store import Record
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.messages import Message, joined, listed
from core.version import program_version

LOCK = "campaign.lock"
_SETTINGS = {
    "objective": Message("objective"),
    "runs": Message("runs"),
    "seed": Message("seed"),
    "budget_factor": Message("budget factor"),
}
_MOST_NAMED = 3


class Journal:
    """A folder that is open for writing. `records` has what it holds, by the trial's key."""

    def __init__(self, folder: store.Folder, stream: BinaryIO) -> None:
        self.campaign = folder.campaign
        self.records = {record.key: record for record in folder.records}
        self._path = folder.path / store.RUNS
        self._stream = stream

    def add(self, record: Record) -> None:
        with safe_io.errors_of(self._path, "written"):
            line = store.record_line(record).encode(errors="replace")
            while line:
                line = line[self._stream.write(line) :]
            os.fsync(self._stream.fileno())
        self.records[record.key] = record


@contextmanager
def open_journal(path: Path, campaign: Campaign, instances: Sequence[Instance]) -> Iterator[Journal]:
    """Start the folder, or take it up again if it holds this very campaign."""
    with ExitStack() as stack:
        with safe_io.errors_of(path, "written"):
            _check_nothing_is_in_the_way(path)
            path.mkdir(parents=True, exist_ok=True)
            stack.enter_context(_locked(path / LOCK))
        if os.path.lexists(path / store.DEFINITION):
            folder = _resume(path, campaign, instances)
        else:
            folder = _create(path, campaign, instances)
        with safe_io.errors_of(path / store.RUNS, "written"):
            _drop_unfinished_line(path / store.RUNS)
            stream = stack.enter_context((path / store.RUNS).open("ab", buffering=0))
        yield Journal(folder, stream)


def _check_nothing_is_in_the_way(path: Path) -> None:
    if path.exists() and not path.is_dir():
        raise InputError(Message("it is a file, and a campaign needs a folder"))
    if not os.path.lexists(path / store.DEFINITION):
        # Beside a lock, instances are what a start that was cut short left behind.
        for name in [store.RUNS] if (path / LOCK).exists() else [store.RUNS, store.INSTANCES]:
            if os.path.lexists(path / name):
                raise InputError(
                    Message('it has no {0}, but holds "{1}"; choose another folder', store.DEFINITION, name)
                )


def _locked(path: Path) -> AbstractContextManager[object]:
    """The system's own lock, which ends with the process however that ends, so it is never stale."""
    import filelock  # Slow to import, and most commands lock nothing.

    # A lock that is only a marker file would outlive a crash. The file stays, as the sign of a start.
    lock = filelock.FileLock(path, fallback_to_soft=False, preserve_lock_file=True)
    try:
        return lock.acquire(blocking=False)
    except filelock.Timeout:
        raise InputError(
            Message("another campaign is writing to it; stop that one, or wait for it")
        ) from None


def _create(path: Path, campaign: Campaign, instances: Sequence[Instance]) -> store.Folder:
    with safe_io.errors_of(path / store.INSTANCES, "written"):
        (path / store.INSTANCES).mkdir(exist_ok=True)
    for number, instance in enumerate(instances, 1):
        save_instance(instance, store.instance_path(path, number))
    _define(path, campaign, instances)  # Last, so that a folder with a definition is whole.
    return store.Folder(path, campaign, ())


def _define(path: Path, campaign: Campaign, instances: Sequence[Instance]) -> None:
    write_file(path / store.DEFINITION, [store.definition_text(campaign, instances)])


def _resume(path: Path, campaign: Campaign, instances: Sequence[Instance]) -> store.Folder:
    folder = store.load_folder(path)
    changes = list(_changes(folder.campaign, campaign))
    others = {record.version for record in folder.records} - {program_version()}
    if others and not (folder.complete and all(record.error is None for record in folder.records)):
        changes.append(
            Message("its runs are from version {0}, and this is {1}", min(others), program_version())
        )
    if changes:
        cause = Message("it holds another campaign: {0}. Choose a new folder", joined(changes, Message("; ")))
        raise InputError(cause, str(path))
    # References do not affect a run, so they may come or improve later.
    references = {case.name: case.reference for case in campaign.cases if case.reference is not None}
    old = folder.campaign.cases
    cases = tuple(replace(case, reference=references.get(case.name, case.reference)) for case in old)
    if cases == old:
        return folder
    _define(path, replace(folder.campaign, cases=cases), instances)
    return store.load_folder(path)


def _changes(old: Campaign, new: Campaign) -> Iterator[Message]:
    for name, label in _SETTINGS.items():
        if getattr(old, name) != getattr(new, name):
            yield Message('"{0}" is {1} there, not {2}', label, getattr(old, name), getattr(new, name))
    digests = ({case.name: case.digest for case in side.cases} for side in (old, new))
    yield from _changed_items(Message("instances"), *digests)
    contenders = ({one.label: one for one in side.contenders} for side in (old, new))
    yield from _changed_items(Message("algorithms"), *contenders)


def _changed_items(kind: Message, old: Mapping[str, object], new: Mapping[str, object]) -> Iterator[Message]:
    if names := [name for name in new if name not in old]:
        yield Message("its {0} lack {1}", kind, listed(names, _MOST_NAMED))
    if names := [name for name in old if name not in new]:
        yield Message("its {0} also include {1}", kind, listed(names, _MOST_NAMED))
    if names := [name for name in old if name in new and old[name] != new[name]]:
        yield Message("its {0} have other numbers in {1}", kind, listed(names, _MOST_NAMED))


def _drop_unfinished_line(path: Path) -> None:
    if path.exists():
        with path.open("r+b") as stream:
            stream.truncate(sum(len(line) for line in stream if line.endswith(b"\n")))
