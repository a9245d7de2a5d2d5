"""The file that a command reads, and the options that go with it."""

import argparse
import sys
from datetime import datetime

from core.cli.streams import print_message
from core.formats.loading import SeveralInstancesError, load, with_factories
from core.formats.tables.choices import DATE_ORDERS, Choices, checked_start, role_called
from core.formats.tables.vocabulary import Role
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.result import Result


def add_source_options(parser: argparse.ArgumentParser) -> None:
    """Add the options that `read_source` reads."""
    parser.add_argument(
        "--pick", type=int, metavar="N", help="Which instance, from 1, of a file that holds several."
    )
    parser.add_argument("--sheet", metavar="NAME", help="Which sheet of a workbook holds the table.")
    parser.add_argument(
        "--factories", type=int, metavar="F", help="Use this many factories, whatever the file says."
    )
    add_table_options(parser)


def add_table_options(parser: argparse.ArgumentParser) -> None:
    """Add the options that `table_choices` reads, apart from --factories."""
    parser.add_argument(
        "--column",
        action="append",
        default=[],
        type=_column,
        metavar="HEADER=ROLE",
        help="A table's column is a machine, label, skip, due, ...",
    )
    parser.add_argument(
        "--start", type=_start, metavar="DATETIME", help="When a table's plan begins. Its dates need it."
    )
    parser.add_argument(
        "--date-order",
        choices=DATE_ORDERS,
        metavar="ORDER",
        help="dmy or mdy, for a table's dates such as 03/04/2027.",
    )
    parser.add_argument(
        "--per-piece", action="store_true", default=None, help="A table's quantities multiply its times."
    )


def table_choices(arguments: argparse.Namespace, *, shared: bool = False) -> Choices:
    """They are `shared` where the command reads several files."""
    return Choices(
        arguments.factories,
        arguments.start,
        arguments.per_piece,
        arguments.date_order,
        dict(arguments.column),
        shared,
    )


def read_source(arguments: argparse.Namespace) -> Instance | Result:
    """What the command's file holds. Notes on it are printed."""
    try:
        return load(
            arguments.file,
            pick=arguments.pick,
            sheet=arguments.sheet,
            choices=table_choices(arguments),
            on_note=print_note,
        )
    except SeveralInstancesError as error:
        raise InputError(error.listing("--pick N"), error.place) from None


def instance_of(content: Instance | Result, arguments: argparse.Namespace) -> Instance:
    """Its instance, with the factories that the options ask for."""
    return with_factories(content, arguments.factories)


def print_note(note: str) -> None:
    if not (getattr(sys.stderr, "encoding", None) or "utf").casefold().startswith("utf"):
        note = note.replace("→", "->")
    print_message(f"note: {note}")


def _column(text: str) -> tuple[str, Role]:
    header, _, role = text.rpartition("=")
    if not header.strip():
        raise argparse.ArgumentTypeError('write it as HEADER=ROLE, as in "Order ID=label"')
    try:
        return header.strip(), role_called(role)
    except InputError as error:
        raise argparse.ArgumentTypeError(error.cause) from None


def _start(text: str) -> datetime:
    try:
        return checked_start(text.strip())
    except InputError as error:
        raise argparse.ArgumentTypeError(error.cause) from None
