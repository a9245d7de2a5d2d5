"""Sentences that can be translated: each keeps its template and its values."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, Self

Translate = Callable[[str], str]


class Message(str):
    """The English sentence, as in `Message("the time {0} is negative", time)`.

    The template is a literal, so that packaging/translate.py finds it. A value may be another message. Any
    other value, such as a user's name for a job, is never translated.
    """

    template: str
    values: tuple[Any, ...]

    def __new__(cls, template: str, *values: Any) -> Self:
        message = super().__new__(cls, template.format(*values))
        message.template, message.values = template, values
        return message

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self.template, *self.values)

    def translated(self, translate: Translate) -> str:
        return translate(self.template).format(*(translated(value, translate) for value in self.values))


class _Joined(Message):
    """Its first value stands between the others."""

    def __new__(cls, template: str, *values: Any) -> Self:
        message = str.__new__(cls, values[0].join(values[1:]))
        message.template, message.values = template, values
        return message

    def translated(self, translate: Translate) -> str:
        separator, *parts = (translated(value, translate) for value in self.values)
        return str(separator.join(parts))


def translated(value: Any, translate: Translate) -> Any:
    """A message in another language, and anything else as it is."""
    return value.translated(translate) if isinstance(value, Message) else value


def joined(parts: Iterable[str], separator: str | None = None) -> Message:
    """Messages or names, by default with commas between them."""
    return _Joined("", Message(", ") if separator is None else separator, *parts)


def counted(number: int, one: str, many: str, *values: Any) -> Message:
    """Both templates are literals, in which {0} is the number."""
    return Message(one if number == 1 else many, number, *values)


def listed(names: Sequence[str], most: int = 4) -> Message:
    more = len(names) - most
    return Message("{0} and {1:,} more", joined(names[:most]), more) if more > 0 else joined(names)


def quoted(text: str) -> str:
    """A piece of input, short and printable, for an error."""
    shown = "".join(letter if letter.isprintable() else ascii(letter)[1:-1] for letter in text[:40])
    return f'"{shown}…"' if len(text) > 40 else f'"{shown}"'
