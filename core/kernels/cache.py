"""The folder that keeps compiled kernels, and its files. Importing this loads no numba.

The cache only saves time, so no fault in it is an error: what cannot be read or written is compiled again.
"""

import atexit
import contextlib
import functools
import hashlib
import os
import platform
import re
import secrets
import shutil
import sys
import tempfile
import time
from importlib.metadata import version
from pathlib import Path

from platformdirs import user_cache_path

CACHE_VARIABLE = "DAPFSP_CACHE_DIR"
UNUSED_DAYS = 30
# Enough for the kernels of every algorithm.
_ROOM = 20_000_000
# Every release writes this file when it starts, so its time is that of the folder's last use.
_STAMP = "writable"
_OUR_FOLDER = re.compile(r"[0-9a-f]{16}")
# The last kind is numba's own, in the folders of earlier releases.
_OUR_FILE = re.compile(
    rf"{_STAMP}|[\w.-]+(-[0-9a-f]{{16}}\.kernel|-(32|64|flow|plant)\.ready|\.py3\d+\w*(\.nbi|\.\d+\.nbc))(\.tmp\.\w+)?"
)
_CHECKSUM_SIZE = hashlib.sha256().digest_size


@functools.cache
def _usual_folder() -> Path:
    """It is new whenever any kernel changes. numba's cache overlooks a change to a callee in another file."""
    root = Path(os.environ.get(CACHE_VARIABLE) or user_cache_path("dapfsp-studio", False))
    return root.absolute() / _fingerprint()


@functools.cache
def cache_folder() -> Path:
    """Where to write: the usual folder, or a temporary one if that is full or read-only."""
    usual = _usual_folder()
    _remove_unused(beside=usual)
    if not has_room(usual):
        with contextlib.suppress(OSError):
            root = tempfile.mkdtemp(prefix="dapfsp-")
            atexit.register(shutil.rmtree, root, ignore_errors=True)
            return Path(root, usual.name)
    return usual


def has_room(folder: Path) -> bool:
    """Whether the folder can be written, and has space for all the kernels."""
    try:
        _note_use(folder)
        return shutil.disk_usage(folder).free >= _ROOM
    except OSError:
        return False


def read(name: str) -> bytes | None:
    """What `write` stored under that name, unless it is gone or damaged."""
    for folder in dict.fromkeys((cache_folder(), _usual_folder())):
        with contextlib.suppress(OSError):
            stored = (folder / name).read_bytes()
            content = stored[_CHECKSUM_SIZE:]
            if stored[:_CHECKSUM_SIZE] == _checksum(name, content):
                return content
    return None


def write(name: str, content: bytes) -> None:
    """A file appears whole or not at all, and depends on no other, so two writers need no lock."""
    folder = cache_folder()
    # tempfile would try for hours on Windows, where it takes a refusal for a name in use.
    draft = folder / f"{name}.tmp.{secrets.token_hex(8)}"
    with contextlib.suppress(OSError):
        try:
            _note_use(folder)
            draft.write_bytes(_checksum(name, content) + content)
            draft.replace(folder / name)
        finally:
            draft.unlink(missing_ok=True)


def _checksum(name: str, content: bytes) -> bytes:
    # Machine code with a flipped bit would still load, and then crash or give wrong values.
    return hashlib.sha256(f"{_usual_folder().name}/{name}\0".encode() + content).digest()


def _note_use(folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    (folder / _STAMP).write_bytes(b"\n")


def _remove_unused(beside: Path) -> None:
    """By age alone, since another version's folder may belong to a program that is still in use."""
    oldest = time.time() - UNUSED_DAYS * 86400
    with contextlib.suppress(OSError):
        for folder in list(beside.parent.iterdir()):
            if folder != beside and _OUR_FOLDER.fullmatch(folder.name):
                with contextlib.suppress(OSError):
                    if not folder.is_symlink() and (folder / _STAMP).stat().st_mtime < oldest:
                        _remove_if_ours(folder)


def _remove_if_ours(folder: Path) -> None:
    # The stamp goes last, so that a removal that is cut short is taken up again.
    files = sorted(folder.iterdir(), key=lambda file: file.name == _STAMP)
    if all(_OUR_FILE.fullmatch(file.name) and file.is_file() and not file.is_symlink() for file in files):
        for file in files:
            file.unlink()
        folder.rmdir()


def _fingerprint() -> str:
    libraries = [version(name) for name in ("numba", "llvmlite", "numpy")]
    build = (sys.version, platform.machine(), libraries, os.environ.get("NUMBA_CPU_NAME"))
    digest = hashlib.sha256(repr(build).encode())
    kernels = Path(__file__).parent
    for path in sorted(kernels.parent.rglob("*.py")):
        source = path.read_bytes()
        if kernels in path.parents or b"core.kernels.jit" in source:
            digest.update(source)
    return digest.hexdigest()[:16]
