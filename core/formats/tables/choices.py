"""What the user says about a table, where the table does not say it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date, datetime, time

from core.formats.tables.vocabulary import Role
from core.model.clock import checked_date
from core.model.errors import InputError
from core.model.messages import Message, joined, quoted

ROLES = {role.value: role for role in Role if role is not Role.UNCLEAR}
DATE_ORDERS = ("dmy", "mdy")


@dataclass(frozen=True)
class Choices:
    """None leaves a matter to the table."""

    factories: int | None = None
    start: datetime | None = None
    per_piece: bool | None = None
    date_order: str | None = None
    # By header, or by a column's letter.
    columns: Mapping[str, Role] = field(default_factory=dict)
    # Where they serve several files, each may lack some of the `columns`.
    shared: bool = False
    # Whether notes and problems name the command line's options.
    cures: bool = True
    # The unit of times whose headers give none, where the user's document has one.
    unit: str | None = None

    @property
    def about_cells(self) -> bool:
        """Whether anything was chosen that only a table can use."""
        return bool(self.start or self.per_piece or self.date_order or self.columns)


def checked_choices(
    factories: int | None = None,
    start: date | str | None = None,
    per_piece: bool | None = None,
    date_order: str | None = None,
    columns: Mapping[str, str] | None = None,
) -> Choices:
    """From the keywords of `load_instance`."""
    if date_order is not None and date_order not in DATE_ORDERS:
        raise InputError(Message('it must be "dmy" or "mdy"'), "date_order")
    if not isinstance(columns or {}, Mapping):
        raise InputError(Message("they must be given by heading"), "columns")
    roles = {str(header): role_called(role) for header, role in (columns or {}).items()}
    return Choices(factories, None if start is None else checked_start(start), per_piece, date_order, roles)


def role_called(name: object) -> Role:
    spelt = str(name).strip().casefold().replace("_", "-").replace("center", "centre")
    if role := ROLES.get(spelt.replace("set-up", "setup")):
        return role
    raise InputError(Message("there is no role {0}; the roles are {1}", quoted(str(name)), joined(ROLES)))


def checked_start(given: date | str) -> datetime:
    moment = checked_date(given)
    return moment if isinstance(moment, datetime) else datetime.combine(moment, time())
