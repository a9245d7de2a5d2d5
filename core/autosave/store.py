"""One file for each window's unsaved work.

The file is an SQLite database for two things that it gives on every system: a write is whole or absent, and
its lock lasts exactly as long as the process. A file that can be locked therefore has no window any more.
"""

import secrets
import sqlite3
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from datetime import datetime
from pathlib import Path
from urllib.parse import quote

from core.autosave.work import Work, changed_parts, from_parts
from core.formats.filesystem.safe_io import cannot_be, errors_of
from core.model.errors import InputError

_SUFFIX = ".autosave"


class Store:
    """It touches the disk when first used, and then holds its file. One thread at a time may use it."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._database: sqlite3.Connection | None = None
        self._written: Work | None = None

    @classmethod
    def new(cls, folder: Path) -> "Store":
        """A store under a name that no other window has."""
        return cls(folder / f"{secrets.token_hex(8)}{_SUFFIX}")

    def keep(self, work: Work, pace: Callable[[], None] | None = None) -> None:
        """Hold this work, or nothing if it is all saved. After an InputError, the earlier work stays."""
        if not work.unsaved:
            self.discard()
            return
        with self._errors("written"):
            if not self.path.exists():
                self.release()
                self.path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            parts = changed_parts(work, self._written, pace)
            with self._locked("rwc") as database:
                database.execute("BEGIN")
                database.execute("CREATE TABLE IF NOT EXISTS parts (name TEXT PRIMARY KEY, json TEXT)")
                database.executemany("REPLACE INTO parts VALUES (?, ?)", parts.items())
        self._written = work

    def read(self) -> tuple[Work, datetime]:
        """The work, checked as any file is, and when it was kept."""
        with self._errors("read"):
            rows = self._locked().execute("SELECT name, CAST(json AS TEXT) FROM parts")
            work = from_parts({name: text or "" for name, text in rows})
            return work, datetime.fromtimestamp(self.path.stat().st_mtime)

    def release(self) -> None:
        """Leave the work for another window to find."""
        if self._database:
            self._database.close()
        self._database = self._written = None

    def discard(self) -> None:
        """Remove the file and the work in it."""
        # Windows cannot remove an open file, and another window must find nothing between the two steps.
        if self._database:
            with suppress(sqlite3.Error):
                self._database.execute("DROP TABLE IF EXISTS parts")
        self.release()
        for path in (self.path, Path(f"{self.path}-journal")):
            with suppress(OSError):
                path.unlink()

    def claim(self) -> bool:
        """Take the file if no window has it and it holds something, even something damaged."""
        try:
            if self._locked().execute("SELECT 1 FROM sqlite_master").fetchone():
                return True
        except sqlite3.OperationalError:
            self.release()
            return False
        except sqlite3.DatabaseError:
            return True
        # A new window's file is empty for a moment, too, before it is locked.
        with suppress(OSError):
            if (datetime.now() - datetime.fromtimestamp(self.path.stat().st_mtime)).days:
                self.discard()
        self.release()
        return False

    def _locked(self, mode: str = "rw") -> sqlite3.Connection:
        if self._database is None:
            # Not `as_uri`: it makes a host of a Windows network path's server, and SQLite refuses hosts.
            address = f"file:{quote(bytes(self.path), safe='')}?mode={mode}"
            database = sqlite3.connect(
                address, timeout=0, isolation_level=None, check_same_thread=False, uri=True
            )
            try:
                database.executescript("PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; ROLLBACK")
            except sqlite3.Error:
                database.close()
                raise
            self._database = database
        return self._database

    @contextmanager
    def _errors(self, action: str) -> Iterator[None]:
        with errors_of(self.path, action):
            try:
                yield
            except sqlite3.Error as error:
                raise InputError(cannot_be(action, str(error))) from error


def abandoned(folder: Path) -> Iterator[Store]:
    """The stores that have lost their window, newest first. Each is held until released or discarded."""
    times = {}
    with suppress(OSError):
        for path in folder.glob(f"*{_SUFFIX}"):
            with suppress(OSError):
                times[path] = path.stat().st_mtime_ns
    return filter(Store.claim, map(Store, sorted(times, key=times.__getitem__, reverse=True)))
