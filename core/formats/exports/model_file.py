"""The MILP as an .lp or .mps file, for other solvers."""

from collections.abc import Iterator

from core.exact.linear import Kind, Row, Variable
from core.exact.milp import Milp
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.messages import Message
from core.model.objectives import Objective
from core.model.support import CLASSIC
from core.model.times import format_ticks

SUPPORT = CLASSIC
MAX_SIZE = 1_000_000

_LEGEND = (
    "Distributed assembly permutation flow shop. Times are in the instance's unit.",
    "Jobs j, k, machines i and products r, t count from 1, in the instance's order; 0 is the dummy.",
    "X_j_k: k directly follows j in a factory. Y_r_t: t is assembled directly after r.",
    "C_i_j: when j leaves i. CA_r: when r is assembled. U_r, V_j: positions.",
)
# Some readers limit the length of a line.
_TERMS_A_LINE = 6
_MPS_SENSES = {"<=": "L", "=": "E", ">=": "G"}


def lp_text(instance: Instance, objective: Objective) -> Iterator[str]:
    """CPLEX's LP format."""
    return map("{}\n".format, _lp_lines(_model(instance, objective)))


def mps_text(instance: Instance, objective: Objective) -> Iterator[str]:
    """Free MPS."""
    return map("{}\n".format, _mps_lines(_model(instance, objective)))


def _model(instance: Instance, objective: Objective) -> Milp:
    size = instance.jobs**2 * (instance.machines + 2)
    if size > MAX_SIZE:
        raise InputError(
            Message(
                "the instance is too large for a model file: jobs² × (machines + 2) is {0:,}, "
                "and the limit is {1:,}",
                size,
                MAX_SIZE,
            )
        )
    return Milp(instance, objective)


def _lp_lines(model: Milp) -> Iterator[str]:
    variables, scale = model.variables(), model.instance.scale
    yield from (f"\\ {line}" for line in _LEGEND)
    yield from ("Minimize", f" value: {model.objective}", "Subject To")
    for row in model.rows():
        coefficients, limit = _in_units(row, variables, scale)
        terms = [f"{_signed(coefficient)}{name}" for name, coefficient in coefficients.items()]
        parts = (" ".join(terms[at : at + _TERMS_A_LINE]) for at in range(0, len(terms), _TERMS_A_LINE))
        yield f" {row.name}: " + "\n  ".join(parts).removeprefix("+ ") + f" {row.sense} {limit}"
    yield "Bounds"
    yield from (
        f" 0 <= {name} <= {_most(v, scale)}" for name, v in variables.items() if v.kind is not Kind.BINARY
    )
    yield "Binaries"
    yield from (f" {name}" for name, v in variables.items() if v.kind is Kind.BINARY)
    yield "End"


def _mps_lines(model: Milp) -> Iterator[str]:
    variables, scale = model.variables(), model.instance.scale
    yield from (f"* {line}" for line in _LEGEND)
    yield from ("NAME dapfsp FREE", "ROWS", " N value")
    # MPS goes column by column, so these wait until every row is known.
    columns, limits = {name: bytearray() for name in variables}, bytearray()
    columns[model.objective] += f"\n {model.objective} value 1".encode()
    for row in model.rows():
        yield f" {_MPS_SENSES[row.sense]} {row.name}"
        coefficients, limit = _in_units(row, variables, scale)
        for name, coefficient in coefficients.items():
            columns[name] += f"\n {name} {row.name} {coefficient}".encode()
        limits += f"\n RHS {row.name} {limit}".encode()
    yield from ("COLUMNS", " MARKER 'MARKER' 'INTORG'")
    yield from (columns[name][1:].decode() for name, v in variables.items() if v.kind is Kind.BINARY)
    yield " MARKER 'MARKER' 'INTEND'"
    yield from (columns[name][1:].decode() for name, v in variables.items() if v.kind is not Kind.BINARY)
    yield from ("RHS" + limits.decode(), "BOUNDS")
    yield from (f" UP BOUND {name} {_most(v, scale)}" for name, v in variables.items())
    yield "ENDATA"


def _in_units(row: Row, variables: dict[str, Variable], scale: int) -> tuple[dict[str, str], str]:
    """A row's coefficients and limit, as exact text, once times are in the user's unit."""
    times = {name for name in row.terms if variables[name].kind is Kind.TIME}
    divisor = scale if times else 1
    terms = {name: format_ticks(n, 1 if name in times else divisor) for name, n in row.terms.items() if n}
    return terms, format_ticks(row.limit, divisor)


def _most(variable: Variable, scale: int) -> str:
    return format_ticks(variable.most, scale if variable.kind is Kind.TIME else 1)


def _signed(coefficient: str) -> str:
    sign, amount = ("-", coefficient[1:]) if coefficient.startswith("-") else ("+", coefficient)
    return f"{sign} " if amount == "1" else f"{sign} {amount} "
