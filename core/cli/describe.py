"""dapfsp solve --describe: the algorithms and their parameters, which would not fit into --help."""

import argparse
import shutil
import textwrap
from collections.abc import Iterator
from typing import Any

from core.cli.streams import print_line
from core.solvers.catalog import ALGORITHMS, DEFAULT_ALGORITHM, Algorithm

_WIDEST = 100
_NARROWEST = 40


class Describe(argparse.Action):
    """Prints and exits, as --help does, so that it needs no FILE."""

    def __call__(
        self, parser: argparse.ArgumentParser, namespace: Any, values: Any, option_string: str | None = None
    ) -> None:
        for line in _one(ALGORITHMS[values]) if values else _all():
            print_line(line)
        parser.exit()


def _all() -> Iterator[str]:
    width = max(map(len, ALGORITHMS)) + 2
    for name, algorithm in ALGORITHMS.items():
        text = algorithm.help + " This is the default." * (name == DEFAULT_ALGORITHM)
        yield _wrapped(text, name.ljust(width))
    yield '\n"dapfsp solve --describe NAME" explains the parameters of one.'


def _one(algorithm: Algorithm) -> Iterator[str]:
    yield _wrapped(algorithm.help, f"{algorithm.name}  ")
    yield (
        "\nSet its parameters with --param NAME=VALUE:" if algorithm.parameters else "\nIt has no parameters."
    )
    for parameter in algorithm.parameters:
        span = f"from {parameter.minimum:g} to {parameter.maximum:g}, default {parameter.default:g}"
        yield f"  {parameter.name} ({span})"
        yield _wrapped(parameter.help, " " * 6)


def _wrapped(text: str, opening: str) -> str:
    width = max(_NARROWEST, min(_WIDEST, shutil.get_terminal_size().columns - 2))
    return textwrap.fill(text, width, initial_indent=opening, subsequent_indent=" " * len(opening))
