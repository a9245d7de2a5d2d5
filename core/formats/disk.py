"""Saving that never leaves half a file, and the system's errors in the program's terms."""

import os
import secrets
import stat
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import BinaryIO

from core.formats.access import copy_access
from core.model.errors import InputError

_ABANDONED_AFTER = 24 * 60 * 60
# Seconds between attempts to replace a file on Windows.
_PAUSES = (0.02, 0.05, 0.1, 0.3, 0.5)


@contextmanager
def errors_of(path: Path, action: str) -> Iterator[None]:
    """Make whatever goes wrong an InputError that names the file. `action` is "read" or "written"."""
    try:
        if "\0" in str(path):
            raise InputError("it is not a possible file name")
        yield
    except InputError as error:
        raise error.within(str(path)) from None
    except OSError as error:
        cause = error.strerror or str(error)
        if sys.platform == "win32" and isinstance(error, PermissionError):
            # Windows says no more than "access is denied" of a workbook that is open in Excel.
            cause = f"{cause.rstrip('.')}; if it is open in another program, close it there"
        raise InputError(f"it cannot be {action}: {cause[:1].lower()}{cause[1:]}", str(path)) from error
    except MemoryError:
        raise InputError(f"it cannot be {action}: there is not enough memory", str(path)) from None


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
            raise InputError("it cannot be written: its folder does not exist") from None
        return target
    if not stat.S_ISREG(mode):
        raise InputError(f"it cannot be written: it is a {'folder' if stat.S_ISDIR(mode) else 'device'}")
    # Replacing needs leave from the folder alone, so it would pass over the file's own protection.
    if not (mode & 0o222 and os.access(target, os.W_OK)):
        raise InputError("it cannot be written: it is read-only")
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
