"""Choosing a command, and turning its failures into a message and an exit code."""

import argparse
import difflib
import errno
import io
import os
import sys
from collections.abc import Callable, Mapping, Sequence
from importlib import import_module
from pathlib import Path
from typing import Any

from core.cli.streams import discard, print_message
from core.model.errors import InputError
from core.version import program_version

BAD_INPUT = 2
FAULT = 70
INTERRUPTED = 130
CLOSED_PIPE = 141

# Imported on demand, so that the window starts without them.
_COMMANDS = {
    name: f"core.cli.{name}" for name in ("solve", "check", "convert", "generate", "bench", "report")
}

OpenWindow = Callable[[str | None], int]


def run(arguments: Sequence[str], open_window: OpenWindow, more: Mapping[str, str] | None = None) -> int:
    """Do what the arguments ask, and return the exit code. `more` maps further commands to their modules."""
    for stream in (sys.stdout, sys.stderr):
        # A name that the console's code page lacks must not cost the result.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        code = _dispatch(list(arguments), open_window, {**_COMMANDS, **(more or {})})
        print(end="", flush=True)
        return code
    except InputError as error:
        return _fail(str(error), BAD_INPUT)
    except KeyboardInterrupt:
        return _fail("interrupted", INTERRUPTED)
    except Exception as error:
        if _is_closed_pipe(error):
            discard(sys.stdout)
            return CLOSED_PIPE
        if os.environ.get("DAPFSP_DEBUG"):
            raise
        return _fail(f"unexpected {type(error).__name__}: {error} (set DAPFSP_DEBUG=1 for details)", FAULT)


def _is_closed_pipe(error: Exception) -> bool:
    if sys.platform == "win32" and isinstance(error, OSError) and error.errno == errno.EINVAL:
        # Windows calls it an invalid argument. The errors of files have become InputErrors by now.
        return error.filename is None and sys.stdout is not None and not sys.stdout.isatty()
    return isinstance(error, BrokenPipeError)


def _fail(message: str, code: int) -> int:
    print_message(message)
    return code


def _dispatch(arguments: list[str], open_window: OpenWindow, modules: Mapping[str, str]) -> int:
    try:
        if arguments and arguments[0] in modules:
            command = import_module(modules[arguments[0]])
            parser = argparse.ArgumentParser(
                prog=f"dapfsp {arguments[0]}", description=command.SUMMARY, allow_abbrev=False
            )
            command.add_arguments(parser)
            return int(command.run(parser.parse_args(arguments[1:])))
        if arguments and not arguments[0].startswith("-") and not os.path.lexists(arguments[0]):
            raise _unknown(arguments[0], list(modules))
        path = _WindowParser(modules).parse_args(arguments).file
    except SystemExit as leaving:  # How argparse ends after help or a usage error.
        return int(leaving.code or 0)
    return open_window(path)


def _unknown(word: str, names: list[str]) -> InputError:
    if Path(word).suffix:
        return InputError("there is no such file", word)
    close = difflib.get_close_matches(word, names, 1)
    hint = f'did you mean "{close[0]}"?' if close else f"the commands are {', '.join(names)}"
    return InputError(f"there is no such command or file; {hint}", word)


class _WindowParser(argparse.ArgumentParser):
    def __init__(self, modules: Mapping[str, str]) -> None:
        self._modules = modules
        super().__init__(
            prog="dapfsp",
            usage="dapfsp [FILE]\n       dapfsp COMMAND ...",
            description="Schedule parts across flow-shop factories that feed assembly.\n"
            "Without a command, the window opens.",
            formatter_class=argparse.RawDescriptionHelpFormatter,
            allow_abbrev=False,
        )
        self.add_argument("file", nargs="?", metavar="FILE", help="an instance or schedule to open")
        self.add_argument("--version", action=_Version, nargs=0, help="show the version and exit")

    def format_help(self) -> str:
        rows = "".join(
            f"  {name:<12}{import_module(module).SUMMARY}\n" for name, module in self._modules.items()
        )
        return f'{super().format_help()}\ncommands:\n{rows}\n"dapfsp COMMAND --help" lists its options.\n'


class _Version(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: Any, **__: Any) -> None:
        print(f"DAPFSP Studio {program_version()}")
        parser.exit()
