"""Names of jobs, products, machines and factories."""

import itertools
import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence

from core.model.errors import InputError
from core.model.kinds import SINGULAR, Kind, called
from core.model.limits import MAX_NAME_LENGTH
from core.model.messages import Message

# No file format that the program writes can hold all of these.
_UNWRITABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")


def check_name(name: object, place: str = "") -> None:
    """Raise InputError unless this can be a name."""
    if not isinstance(name, str):
        raise InputError(Message("a name must be text"), place)
    if not name.strip():
        raise InputError(Message("a name cannot be empty"), place)
    if name != name.strip():
        raise InputError(Message("a name cannot start or end with a space"), place)
    if len(name) > MAX_NAME_LENGTH:
        raise InputError(Message("a name can have at most {0} characters", MAX_NAME_LENGTH), place)
    if not is_writable(name):
        raise InputError(
            Message("a name cannot hold a line break, a tab or another control character"), place
        )


def is_writable(text: str) -> bool:
    return not _UNWRITABLE.search(text)


def name_from_text(text: str) -> str:
    """The nearest allowed name to any text, such as a file's stem. It may be empty."""
    return _UNWRITABLE.sub(" ", text).strip()[:MAX_NAME_LENGTH].strip()


def checked_names(names: Iterable[str] | None, count: int, kind: Kind) -> tuple[str, ...]:
    """`count` different names. Without any, jobs are J1, J2, … and the other kinds likewise."""
    if names is None:
        return unused_names(kind[0].upper(), (), count)
    names = tuple(names)
    if len(names) != count:
        raise InputError(
            Message("there are {0:,} {1} names where {2:,} are needed", len(names), SINGULAR[kind], count)
        )
    for number, name in enumerate(names, 1):
        try:
            check_name(name)
        except InputError as error:
            raise error.within(called(kind, number)) from None
    if len(set(names)) < count:
        repeated = Counter(names).most_common(1)[0][0]
        raise InputError(Message('the {0} name "{1}" is used more than once', SINGULAR[kind], repeated))
    return names


def unused_names(prefix: str, taken: Collection[str], count: int) -> tuple[str, ...]:
    """`count` numbered names that continue after `taken` and are not among them."""
    used = set(taken)
    numbered = (f"{prefix}{number}" for number in itertools.count(len(taken) + 1))
    return tuple(itertools.islice((name for name in numbered if name not in used), count))


def without_product(job: str, product: str) -> str:
    """A job's name without its product's, as "Leg" for "Leg (Table 7)" of "Table (7)"."""
    return job.removesuffix(f" ({product})").removesuffix(f" ({re.sub('[()]', '', product)})")


def names_of_rows(names: Sequence[str], rows: Sequence[int], kind: Kind) -> list[str]:
    """`names[row]` for each row. A negative row gets a numbered name, and a repeated one that of a copy.

    A copy of "Pump" is "Pump (2)", and a copy of that is "Pump (3)".
    """
    fresh = iter(unused_names(kind[0].upper(), names, sum(row < 0 for row in rows)))
    taken, seen, found = set(names), set(), []
    numbers: dict[str, Iterator[int]] = {}
    for row in rows:
        if row in seen:
            stem = re.sub(r" \([0-9]{1,5}\)$", "", names[row])[: MAX_NAME_LENGTH - len(" (99999)")]
            candidates = (f"{stem} ({number})" for number in numbers.setdefault(stem, itertools.count(2)))
            found.append(next(name for name in candidates if name not in taken))
        elif row < 0:
            found.append(next(fresh))
        else:
            seen.add(row)
            found.append(names[row])
    return found
