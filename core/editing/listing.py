"""Sorting and filtering, which change how an instance is listed and never the instance."""

import re
from collections.abc import Iterable, Sequence


def natural_key(name: str) -> list[str | int]:
    """Sorts J2 before J10, whatever the letter case."""
    return [int(part) if k % 2 else part for k, part in enumerate(re.split("([0-9]+)", name.casefold()))]


def matching(texts: Iterable[str], wanted: str) -> list[int]:
    """The numbers of the texts that hold any of the phrases in `wanted`, which commas separate."""
    phrases = [phrase.strip() for phrase in wanted.casefold().split(",") if phrase.strip()] or [""]
    folded = map(str.casefold, texts)
    return [number for number, text in enumerate(folded) if any(phrase in text for phrase in phrases)]


class Listing:
    """Some named things in a chosen order. As in a spreadsheet, an edit neither moves nor hides a row."""

    def __init__(self, names: Sequence[str], shown: Iterable[int]) -> None:
        self.shown = list(shown)
        self._names = names
        # Removed names stay here, so that Undo puts them back in their places.
        self._order = [names[number] for number in self.shown]

    def follow(self, names: Sequence[str]) -> None:
        """Take in an edit. What is new is shown: at the end if it is last, else after its predecessor."""
        if names == self._names:
            return
        before, numbers = set(self._names), {name: number for number, name in enumerate(names)}
        renamed = {
            old: new
            for old, new in zip(self._names, names, strict=False)
            if len(names) == len(before) or (old not in numbers and new not in before)
        }
        reused = set(renamed.values()) - before
        order = [renamed.get(name, name) for name in self._order if name not in reused]
        listed = set(order)
        known = before | listed | reused
        followers: dict[str | None, list[str]] = {}
        anchor: str | None = None
        for name in names:
            if name in known:
                anchor = name if name in listed else None
            else:
                followers.setdefault(anchor, []).append(name)
        last = followers.pop(anchor, []) if anchor and names[-1] not in known else []
        order = [each for name in order for each in (name, *followers.get(name, ()))]
        self._names, self._order = names, list(dict.fromkeys(order + followers.get(None, []) + last))
        self.shown = [numbers[name] for name in self._order if name in numbers]
