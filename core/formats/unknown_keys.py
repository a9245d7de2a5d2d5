"""Keys that a JSON reader does not know. It leaves them aside, and says so.

A format's keys are a mapping from each to the keys inside it, or to None. "*" stands for any key.
"""

from collections.abc import Iterable, Iterator, Mapping
from difflib import get_close_matches
from typing import Any

from core.model.messages import Message, listed, quoted

_MOST_LISTED = 8


def prune(value: Any, keys: Mapping[str, Any]) -> list[str]:
    """Take the unknown keys out of an object, or of each in a list, and give them."""
    ignored = []
    for item in value if isinstance(value, list) else [value]:
        for key in list(item) if isinstance(item, dict) else ():
            if key not in keys and "*" not in keys:
                ignored.append(key)
                del item[key]
            elif inner := keys.get(key) or keys.get("*"):
                ignored += prune(item[key], inner)
    return ignored


def ignored_notes(
    ignored: Iterable[str], version: int, own: Mapping[str, Any], newest: Mapping[str, Any]
) -> Iterator[Message]:
    """`own` has the keys of the file's version, and `newest` those of the newest."""
    keys, known = dict.fromkeys(ignored), sorted({key for *_, key in _paths(own)})
    newer = {key for *_, key in _paths(newest) - _paths(own)}
    if early := [quoted(key) for key in keys if key in newer]:
        yield Message(
            'These keys were ignored, because the file\'s "version" is {0}: {1}.',
            version,
            listed(early, _MOST_LISTED),
        )
    if unknown := [key for key in keys if key not in newer]:
        unknown[:_MOST_LISTED] = [_with_guess(key, known) for key in unknown[:_MOST_LISTED]]
        yield Message("These keys are unknown, and were ignored: {0}.", listed(unknown, _MOST_LISTED))


def _paths(keys: Mapping[str, Any]) -> set[tuple[str, ...]]:
    return {(key, *rest) for key, inner in keys.items() for rest in [(), *_paths(inner or {})]}


def _with_guess(key: str, known: list[str]) -> str:
    if key in known:
        return Message("{0} (it belongs elsewhere)", quoted(key))
    close = get_close_matches(key[:40].lower(), known, 1, 0.8)
    return Message("{0} (did you mean {1}?)", quoted(key), quoted(close[0])) if close else quoted(key)
