"""Saving that never leaves half a file, and the system's errors in the program's terms."""

import os
import secrets
import stat
import sys
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import BinaryIO

from core.formats.filesystem.access import copy_access
from core.model.errors import InputError
from core.model.messages import Message

FilePath = str | os.PathLike[str]

_ABANDONED_AFTER = 24 * 60 * 60
# Seconds between attempts to replace a file on Windows.
_PAUSES = (0.02, 0.05, 0.1, 0.3, 0.5)
# The system's commonest causes, so that they can be translated.
_SYSTEM_CAUSES = (
    Message("no such file or directory"),
    Message("permission denied"),
    Message("is a directory"),
    Message("no space left on device"),
    Message("read-only file system"),
)


def cannot_be(action: str, cause: str) -> Message:
    """`action` is "read" or "written"."""
    return (
        Message("it cannot be read: {0}", cause)
        if action == "read"
        else Message("it cannot be written: {0}", cause)
    )


def _system_cause(error: OSError) -> str:
    cause = error.strerror or str(error)
    cause = cause[:1].lower() + cause[1:]
    return next((known for known in _SYSTEM_CAUSES if known == cause), cause)


@contextmanager
def errors_of(path: Path, action: str) -> Iterator[None]:
    """Make whatever goes wrong an InputError that names the file. `action` is "read" or "written"."""
    try:
        if "\0" in str(path):
            raise InputError(Message("it is not a possible file name"))
        yield
    except InputError as error:
        raise error.within(str(path)) from None
    except OSError as error:
        cause = _system_cause(error)
        if sys.platform == "win32" and isinstance(error, PermissionError):
            # Windows says no more than "access is denied" of a workbook that is open in Excel.
            cause = Message(
                "{0}; if it is open in another program, close it there",
                cause.rstrip(".") if cause.endswith(".") else cause,
            )
        raise InputError(cannot_be(action, cause), str(path)) from error
    except MemoryError:
        raise InputError(cannot_be(action, Message("there is not enough memory")), str(path)) from None


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """A stream that takes the file's place once the block has ended well and the bytes are on the disk."""
    target = _target(path)
    with _draft(target) as (draft, stream):
        yield stream
        stream.flush()
        _sync(stream)
        stream.close()
        _replace(draft, target)
    _sync_folder(target.parent)
    _sweep(target.parent)


def try_writing(path: Path) -> None:
    """Fail as `replacing` would, without touching the file."""
    with _draft(_target(path)) as (_, stream):
        stream.write(b"\n")


def _target(path: Path) -> Path:
    """The file to replace: a symbolic link stays, and what it points to changes."""
    target = Path(os.path.realpath(path))
    try:
        mode = target.stat().st_mode
    except FileNotFoundError:
        if not target.parent.is_dir():
            raise InputError(cannot_be("written", Message("its folder does not exist"))) from None
        return target
    if not stat.S_ISREG(mode):
        raise InputError(
            cannot_be(
                "written", Message("it is a folder") if stat.S_ISDIR(mode) else Message("it is a device")
            )
        )
    # Replacing needs leave from the folder alone, so it would pass over the file's own protection.
    if not (mode & 0o222 and os.access(target, os.W_OK)):
        raise InputError(cannot_be("written", Message("it is read-only")))
    return target


@contextmanager
def _draft(target: Path) -> Iterator[tuple[Path, BinaryIO]]:
    draft = target.with_name(f".dapfsp-{secrets.token_hex(6)}.tmp")
    replaces = target.exists()
    # Whoever opened the draft before it had the old file's permissions could go on reading it.
    opener = partial(os.open, mode=0o600 if replaces else 0o666)
    try:
        with open(draft, "xb", opener=opener) as stream:
            if replaces:
                copy_access(target, draft)
            yield draft, stream
    finally:
        with suppress(OSError):
            draft.unlink()


def _sync(stream: BinaryIO) -> None:
    os.fsync(stream.fileno())
    if sys.platform == "darwin":
        import fcntl

        # There, fsync leaves the bytes in the drive's own cache. Network drives cannot do this.
        with suppress(OSError):
            fcntl.fcntl(stream, fcntl.F_FULLFSYNC)


def _replace(draft: Path, target: Path) -> None:
    """Windows refuses while either file is open, and virus scanners and indexers open them for a moment."""
    for pause in _PAUSES if sys.platform == "win32" else ():
        try:
            draft.replace(target)
            return
        except PermissionError:
            time.sleep(pause)
    draft.replace(target)


def _sweep(folder: Path) -> None:
    """Remove the drafts of saves that were killed halfway. A fresh draft may be another window's."""
    with suppress(OSError):
        for draft in folder.glob(f".dapfsp-{'[0-9a-f]' * 12}.tmp"):
            with suppress(OSError):
                if time.time() - draft.stat().st_mtime > _ABANDONED_AFTER:
                    draft.unlink()


def _sync_folder(folder: Path) -> None:
    # Windows and some network drives cannot do this.
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def write_file(path: Path, pieces: Iterable[str | bytes]) -> None:
    """Text is written as UTF-8. An older file stays as it is unless every piece reaches the disk."""
    with errors_of(path, "written"), replacing(path) as stream:
        stream.writelines(piece.encode() if isinstance(piece, str) else piece for piece in pieces)


def save_bytes(content: bytes, path: Path) -> None:
    write_file(path, [content])


def check_can_write(path: Path) -> None:
    """Fail now if `write_file` would fail later. Nothing is changed."""
    with errors_of(path, "written"):
        try_writing(path)
        if path.exists():
            # On Windows this fails while a spreadsheet program has the file open, as replacing it would.
            path.open("ab").close()


def same_file(first: FilePath, second: FilePath) -> bool:
    """Whether both names lead to one file that exists."""
    try:
        return Path(first).samefile(second)
    except (OSError, ValueError):
        return False
