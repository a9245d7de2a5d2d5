"""Options made from parameter definitions."""

import argparse

from core.model.errors import InputError
from core.solvers.parameters import Parameter, as_number


def add_option(
    parser: argparse._ActionsContainer,
    parameter: Parameter,
    metavar: str,
    *,
    optional: bool = False,
    summary: str = "",
) -> None:
    """Add `--name`. An optional parameter is None unless it is given. `summary` replaces its help."""

    def convert(text: str) -> int | float:
        try:
            return parameter.checked(as_number(text))
        except InputError as error:
            raise argparse.ArgumentTypeError(error.cause) from None

    text = summary or parameter.help
    explanation = text if optional else f"{text} Default: {parameter.default}."
    parser.add_argument(
        f"--{parameter.name.replace('_', '-')}",
        type=convert,
        default=None if optional else parameter.default,
        metavar=metavar,
        help=explanation.replace("%", "%%"),
    )
