"""Finding what a typed name stands for, and naming the rows of a list."""

import re
from collections.abc import Iterable, Mapping, Sequence

from core.model.errors import InputError
from core.model.messages import Message
from core.model.names import check_name, unused_names


def name_meant(typed: str, known: Iterable[str]) -> str:
    """The known name that differs only in letter case, or else what was typed."""
    alike = [name for name in known if name.casefold() == typed.casefold()]
    return alike[0] if len(alike) == 1 else typed


def names_meant(typed: str, known: Sequence[str]) -> list[str]:
    """Names with commas between them. A known name may hold a comma itself."""
    pieces, names = re.split("([,;，；、])", typed), []
    while pieces:
        runs = (("".join(pieces[:count]).strip(), count) for count in range(len(pieces), 0, -2))
        name, count = next(run for run in runs if run[1] == 1 or name_meant(run[0], known) in known)
        names.append(name_meant(name, known))
        del pieces[: count + 1]
    return list(filter(None, names))


def renamed(old: Sequence[str], given: Mapping[int, str], count: int, prefix: str) -> list[str]:
    """At least `count` names: those `given` by row, else the old ones, else numbered ones."""
    added, taken = max(0, count - len(old)), set(given.values())
    fresh = [name for name in unused_names(prefix, old, added + len(given)) if name not in taken]
    names = [*old, *fresh[:added]]
    for row, name in given.items():
        names[row] = name
    return names


def check_names(names: Sequence[str]) -> None:
    seen = set()
    for name in names:
        check_name(name)
        if name in seen:
            raise InputError(Message('the name "{0}" is taken', name))
        seen.add(name)
