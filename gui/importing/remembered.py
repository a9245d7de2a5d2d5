"""The user's choices for a sheet, kept for the next one with the same headers."""

import hashlib
import json
from collections.abc import Mapping
from typing import NamedTuple

from PySide6.QtCore import QSettings

from core.formats.tables.choices import Choices, checked_choices, role_called
from core.formats.tables.grid import cell_text
from core.formats.tables.layout import TableLayout
from core.formats.tables.vocabulary import Role, likeness
from core.model.limits import MAX_FACTORIES


class Remembered(NamedTuple):
    roles: dict[int, Role]
    choices: Choices


def keep(layout: TableLayout, roles: Mapping[int, Role], choices: Choices) -> None:
    """With nothing chosen, what was kept is forgotten."""
    kept = {
        "roles": {column: role.value for column, role in roles.items()} or None,
        "factories": choices.factories,
        "start": choices.start and choices.start.isoformat(),
        "per_piece": choices.per_piece,
        "date_order": choices.date_order,
    }
    if layout.header and any(value is not None for value in kept.values()):
        QSettings().setValue(_key(layout), json.dumps(kept))
    else:
        QSettings().remove(_key(layout))


def recall(layout: TableLayout) -> Remembered | None:
    try:
        kept = json.loads(str(QSettings().value(_key(layout), "")))
        roles = {int(column): role_called(role) for column, role in (kept.pop("roles") or {}).items()}
        choices = checked_choices(**kept)
    except (ValueError, TypeError, KeyError, AttributeError):  # There is none, or it was edited by hand.
        return None
    counted = choices.factories is None or choices.factories in range(1, MAX_FACTORIES + 1)
    return Remembered(roles, choices) if counted else None


def _key(layout: TableLayout) -> str:
    headers = [(column, likeness(cell_text(cell))) for column, cell in sorted(layout.header.items())]
    return f"import/{hashlib.sha256(json.dumps(headers).encode()).hexdigest()[:24]}"
