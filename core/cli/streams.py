"""Printing that outlasts the terminal."""

import errno
import os
import stat
import sys
from contextlib import suppress
from typing import TextIO


def print_line(text: str) -> None:
    """To stdout. A terminal that has been closed is no failure, but a closed pipe or a bad disk is."""
    try:
        print(text)
    except OSError as error:
        if error.errno != errno.EIO or not stat.S_ISCHR(os.fstat(sys.stdout.fileno()).st_mode):
            raise
        discard(sys.stdout)


def print_message(text: str) -> None:
    """To stderr. That nobody can read it changes neither the work nor the exit code."""
    try:
        print(f"dapfsp: {text}", file=sys.stderr)
    except OSError:
        discard(sys.stderr)


def discard(stream: TextIO) -> None:
    """Send the rest of its text nowhere. Python flushes once more as it exits, and would fail again."""
    with suppress(OSError), open(os.devnull, "wb") as nowhere:  # noqa: PTH123
        os.dup2(nowhere.fileno(), stream.fileno())
