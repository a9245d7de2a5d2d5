"""Saying how a table was understood: its route, and what each other column was taken for."""

from collections.abc import Mapping, Sequence

from core.formats.tables.columns import words as known
from core.formats.tables.findings import Findings
from core.formats.tables.grid import cell_text, column_letter
from core.formats.tables.layout import TableLayout
from core.formats.tables.vocabulary import Role
from core.model.messages import Message, joined, quoted

MEANINGS = {
    Role.JOB: Message("job names"),
    Role.PRODUCT: Message("products"),
    Role.ASSEMBLY: Message("assembly times"),
    Role.FACTORIES: Message("number of factories"),
    Role.ORDER: Message("orders"),
    Role.DUE: Message("due dates"),
    Role.RELEASE: Message("release times"),
    Role.QUANTITY: Message("job quantities"),
    Role.ORDER_QUANTITY: Message("product quantities"),
    Role.SETUP: Message("set-up times"),
    Role.FAMILY: Message("job families"),
    Role.WEIGHT: Message("weights"),
    Role.RANK: Message("priorities, 1 the highest"),
    Role.ALLOWED: Message("allowed factories"),
    Role.STEP: Message("steps"),
    Role.WORK_CENTRE: Message("work centres"),
    Role.TIME: Message("run times"),
    Role.LABEL: Message("labels"),
    Role.IGNORED: Message("skipped"),
}
# The roles that the user may have meant instead.
_INSTEAD = {
    Role.MACHINE: (Role.LABEL,),
    Role.FACTORIES: (Role.LABEL,),
    Role.WEIGHT: (Role.LABEL,),
    Role.ALLOWED: (Role.LABEL,),
    Role.IGNORED: (Role.MACHINE,),
    Role.LABEL: (Role.MACHINE,),
}
_READ_AS = {
    Role.MACHINE: Message("a machine"),
    Role.FACTORIES: Message("the number of factories"),
    Role.ALLOWED: Message("the factories that can make each job"),
    Role.WEIGHT: Message("the product's weight in the objective"),
}


def route_text(route: Sequence[str]) -> Message:
    return Message("Route: {0}.", joined(route, " → "))


def columns_text(layout: TableLayout, roles: Mapping[int, Role], sheet: str = "") -> Message:
    """As in "Other columns: Part (job names); Customer, Notes (labels)"."""
    names: dict[Role, list[str]] = {}
    for column, role in roles.items():
        if role in MEANINGS:
            name = quoted(" ".join(cell_text(layout.header.get(column)).split()))[1:-1]
            names.setdefault(role, []).append(name or Message("column {0}", column_letter(column)))
    parts = [Message("{0} ({1})", joined(each), MEANINGS[role]) for role, each in names.items()]
    text = joined(parts, Message("; ")) or Message("none")
    return (
        Message("Columns of {0}: {1}.", quoted(sheet), text)
        if sheet
        else Message("Other columns: {0}.", text)
    )


def report_doubts(layout: TableLayout, findings: Findings) -> None:
    """A note for each role that could surprise, and a problem for each that the user must choose."""
    for column, why in layout.doubts.items():
        role = layout.roles[column]
        instead = _alternatives(layout, column)
        cure = findings.option(column, *instead)
        if role is Role.UNCLEAR:
            findings.refuse(
                Message("it is unclear what the column holds, since {0}", why), None, column, cure
            )
        elif role in _READ_AS:
            what = Message("Read as {0}, although {1}", _READ_AS[role], why)
            findings.note(what, findings.column, column, cure=cure)
        else:
            labelled = role is Role.LABEL
            what = (
                Message("Kept as a label, since {0}", why) if labelled else Message("Skipped, since {0}", why)
            )
            findings.note(what, findings.column, column, cure=cure)


def _alternatives(layout: TableLayout, column: int) -> tuple[Role, ...]:
    role, meaning = layout.roles[column], layout.meanings[column]
    setup = (Role.SETUP,) * meaning.has(known.SETUP | known.WEAK_SETUP)
    if role is Role.UNCLEAR and layout.columns(Role.WORK_CENTRE):
        return Role.TIME, Role.LABEL
    if role is Role.UNCLEAR:
        assembly = (Role.ASSEMBLY,) * (not setup and not layout.columns(Role.ASSEMBLY))
        return Role.MACHINE, *setup, *assembly, Role.LABEL
    if role is Role.MACHINE:
        return setup or (Role.RELEASE,) * meaning.has(known.RELEASE) or (Role.LABEL,)
    if role is Role.LABEL and meaning.has(known.PRIORITY):
        return Role.RANK, Role.WEIGHT
    if role is Role.LABEL and meaning.is_one_of(known.NAMED[Role.ORDER], known.NUMBER):
        return (Role.ORDER,)
    if role is Role.LABEL and meaning.has(known.DUE):
        return (Role.DUE,)
    return _INSTEAD[role]
