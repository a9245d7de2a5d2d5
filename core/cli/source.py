"""The file that a command reads, and the options that go with it."""

import argparse

from core.cli.streams import print_message
from core.formats.loading import SeveralInstancesError, load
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


def read_source(arguments: argparse.Namespace) -> Instance | Result:
    """What the command's file holds. Notes on it are printed."""
    try:
        return load(
            arguments.file,
            pick=arguments.pick,
            sheet=arguments.sheet,
            factories=arguments.factories,
            on_note=print_note,
        )
    except SeveralInstancesError as error:
        raise InputError(error.listing("--pick N"), error.place) from None


def instance_of(content: Instance | Result, arguments: argparse.Namespace) -> Instance:
    """Its instance, with the factories that the options ask for."""
    instance = content if isinstance(content, Instance) else content.schedule.instance
    return instance if arguments.factories is None else instance.replace(factories=arguments.factories)


def print_note(note: str) -> None:
    print_message(f"note: {note}")
