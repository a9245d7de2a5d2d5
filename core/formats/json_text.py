"""What the JSON formats share: exact numbers, checked fields and a layout of one record a line."""

import json
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from decimal import Decimal
from functools import lru_cache
from typing import Any

from core.model.errors import InputError
from core.model.kinds import SINGULAR
from core.model.messages import Message, quoted

NUMBER = (int, Decimal)
# For schedules and plants. It holds a million operations, each with three names of the greatest length.
MAX_BYTES = 3 * 2**30
_KINDS = {
    str: Message("text"),
    int: Message("a whole number"),
    list: Message("a list"),
    dict: Message("an object"),
    NUMBER: Message("a number"),
}
# A key counts as a value. Each follows one of these signs, with at most one text between them in valid JSON.
_SIGNS = ",:[{"
_UP_TO_VALUE = r'[^",:\[{]*+(?:"[^"\\]*+(?:\\.[^"\\]*+)*+"[^",:\[{]*+)?+[,:\[{]'
_MOST_DIGITS = 100
_HEADING = re.compile(r'[ \n]*+\{[ \n]*+"format": ?"[a-z-]{1,40}",[ \n]*+"version": ?[1-9][0-9]{0,8}(?=,)')
_TOO_MANY = Message("it holds more values than the largest allowed instance needs")
# The json module's commonest causes, so that they can be translated.
_PARSER_CAUSES = (
    Message("expecting value"),
    Message("expecting ',' delimiter"),
    Message("expecting ':' delimiter"),
    Message("expecting property name enclosed in double quotes"),
    Message("unterminated string"),
    Message("extra data"),
)
_REQUIRED: Any = object()
_ENCODER = json.JSONEncoder(ensure_ascii=False, allow_nan=False)

Pairs = list[tuple[str, Any]]


def unique_keys(pairs: Pairs) -> dict[str, Any]:
    """The object of these pairs, unless a key is repeated."""
    fields = dict(pairs)
    if len(fields) < len(pairs):
        key = Counter(key for key, _ in pairs).most_common(1)[0][0]
        raise InputError(Message("the key {0} appears twice in one object", quoted(key)))
    return fields


def parse(text: str, most_values: int, make_object: Callable[[Pairs], object] = unique_keys) -> Any:
    """The document, with Decimal for what is not an int."""
    if not fits(text, most_values):
        raise InputError(_TOO_MANY)
    with _explained(text):
        return json.loads(text, object_pairs_hook=make_object, **_number_parsers())


def parse_member(text: str, key: str, most_values: int) -> Any:
    """The first object that has this key, whatever the size of the document around it."""
    opening = re.search(rf'"{key}"\s*+:\s*+(?={{)', text)
    if opening is None:
        raise InputError(Message('"{0}" is missing', key))
    end = _reach(text, opening.end(), most_values)
    decoder = json.JSONDecoder(object_pairs_hook=unique_keys, **_number_parsers())
    with _explained(text):
        try:
            return decoder.raw_decode(text[:end], opening.end())[0]
        except json.JSONDecodeError as error:
            if end < len(text) and error.pos >= end:
                raise InputError(_TOO_MANY, f'"{key}"') from None
            raise


def fits(text: str, most_values: int) -> bool:
    """A few bytes of JSON can ask for a hundred of memory, so values are counted before they are built."""
    # The quick count is too high where names hold commas.
    return sum(map(text.count, _SIGNS)) < most_values or _reach(text, 0, most_values) == len(text)


def _reach(text: str, start: int, values: int) -> int:
    """Where the text passes this many values, or else its end."""
    found = re.compile(rf"(?:{_UP_TO_VALUE}){{{values}}}+", re.DOTALL).match(text, start)
    return found.end() if found else len(text)


def _number_parsers() -> dict[str, Any]:
    """Equal numbers share an object: five million changeover times would take half a gigabyte."""
    return {"parse_int": lru_cache(2**14)(_whole), "parse_float": lru_cache(2**14)(Decimal)}


def _whole(digits: str) -> int:
    # The time that int takes grows with the square of the length.
    if len(digits) > _MOST_DIGITS:
        raise ValueError
    return int(digits)


@contextmanager
def _explained(text: str) -> Iterator[None]:
    try:
        yield
    except json.JSONDecodeError as error:
        cause = error.msg.removesuffix(" at").removesuffix(" starting")
        cause = Message("the file ends too soon") if error.pos >= len(text) else cause[0].lower() + cause[1:]
        cause = next((known for known in _PARSER_CAUSES if known == cause), cause)
        raise InputError(
            Message("it is not valid JSON: {0}", cause),
            Message("line {0}, column {1}", error.lineno, error.colno),
        ) from None
    except RecursionError:
        raise InputError(Message("its lists and objects are nested too deeply")) from None
    except InputError:
        raise
    except (ValueError, ArithmeticError):
        raise InputError(Message("it holds a number with too many digits")) from None


def checked(value: object, kind: Any, place: str) -> Any:
    """The value, if it is of this kind: str, int, list, dict or NUMBER."""
    if isinstance(value, kind) and not isinstance(value, bool):
        return value
    # Some programs write every number with a point.
    if kind is int and isinstance(value, Decimal) and value.adjusted() < 20 and value == int(value):
        return int(value)
    raise InputError(Message("it must be {0}, not {1}", _KINDS[kind], _describe(value)), place)


def _describe(value: object) -> str:
    if isinstance(value, str):
        return Message("the text {0}", quoted(value))
    if isinstance(value, list | dict | tuple):
        return Message("a list") if isinstance(value, list) else Message("an object")
    return shown(value if isinstance(value, Decimal) else json.dumps(value))


def shown(number: object) -> str:
    """A number from a file, short enough for an error."""
    text = str(number)
    return f"{text[:40]}…" if len(text) > 40 else text


class Fields:
    """A JSON object, and its place for errors. Keys that nobody asks for are ignored."""

    def __init__(self, value: object, place: str = "", number: int = 0) -> None:
        """With a `number`, the place is as in "job 3". That is worded only for an error."""
        self._called, self._number = place, number
        self._fields: dict[str, Any] = value if type(value) is dict else checked(value, dict, self._place)

    @property
    def _place(self) -> str:
        return Message("{0} {1}", self._called, self._number) if self._number else self._called

    @property
    def raw(self) -> dict[str, Any]:
        """The members, unchecked."""
        return self._fields

    def place_of(self, key: str) -> str:
        return Message('{0}, "{1}"', self._place, key) if self._place else f'"{key}"'

    def get(self, key: str, kind: Any, default: Any = _REQUIRED) -> Any:
        """With a default, the key may be missing or null."""
        if default is not _REQUIRED and self._fields.get(key) is None:
            return default
        if key not in self._fields:
            raise InputError(Message('"{0}" is missing', key), self._place)
        value = self._fields[key]
        if type(value) is kind or (kind is NUMBER and type(value) in NUMBER):
            return value
        return checked(value, kind, self.place_of(key))

    def list_of(self, key: str, kind: Any) -> list[Any]:
        items: list[Any] = self.get(key, list)
        if set(map(type, items)).issubset(kind if kind is NUMBER else (kind,)):
            return items
        return list_of(items, kind, self.place_of(key))

    def records(self, key: str, what: str) -> list["Fields"]:
        """The objects in a list. An error calls each `what` and its number."""
        noun = {str(kind): word for kind, word in SINGULAR.items()}.get(what, what)
        return [Fields(item, noun, number) for number, item in enumerate(self.get(key, list), 1)]

    def check_format(self, name: str, newest: int) -> None:
        """Refuse another format, and a version after `newest`."""
        stated = self.get("format", str, None)
        if stated != name:
            found = (
                Message('there is no "format"')
                if stated is None
                else Message('"format" is {0}', quoted(stated))
            )
            raise InputError(Message("it is not a {0} file: {1}", name, found), self._place)
        version = self.get("version", int)
        if version > newest:
            raise InputError(
                Message(
                    "it was saved by a newer version of DAPFSP Studio (file version {0}, and this program"
                    " reads up to {1}); update the program to open it",
                    shown(version),
                    newest,
                )
            )
        if version < 1:
            raise InputError(Message("there is no version {0}", shown(version)), self.place_of("version"))


def check_heading(text: str, name: str, newest: int) -> None:
    """Tell a newer file by its first two keys, before it is refused for a size that may be allowed there."""
    if heading := _HEADING.match(text):
        Fields(json.loads(heading[0] + "}")).check_format(name, newest)


def list_of(value: object, kind: Any, place: str) -> list[Any]:
    items: list[Any] = checked(value, list, place)
    for index, item in enumerate(items):
        if not isinstance(item, kind) or isinstance(item, bool):
            items[index] = checked(item, kind, Message("{0}, item {1}", place, index + 1))
    return items


def inline(value: object) -> str:
    """JSON on one line. A Decimal is written digit for digit."""
    if type(value) is int:
        return str(value)
    if isinstance(value, Decimal):
        return f"{value:f}"
    if isinstance(value, Mapping):
        return "{" + ", ".join(f"{inline(key)}: {inline(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(inline, value)) + "]"
    return _ENCODER.encode(value)


class Lines:
    """A list to write with one item a line. The items are JSON already, and may come from a generator."""

    def __init__(self, items: Iterable[str]) -> None:
        self.items = items


def document(fields: dict[str, object]) -> Iterator[str]:
    """A file's text, piece by piece: a dict has one key a line, `Lines` one item a line."""
    size = 1
    for piece in _laid_out(fields, "\n"):
        size += len(piece) if piece.isascii() else len(piece.encode())
        if size > MAX_BYTES:
            raise InputError(
                Message(
                    "it would be too large to open, at over {0} GB; shorten the labels and names",
                    MAX_BYTES >> 30,
                )
            )
        yield piece
    yield "\n"


def _laid_out(value: object, newline: str) -> Iterator[str]:
    inner = newline + "  "
    if isinstance(value, dict) and value:
        for number, (key, item) in enumerate(value.items()):
            yield f"{',' if number else '{'}{inner}{inline(key)}: "
            yield from _laid_out(item, inner)
        yield newline + "}"
    elif isinstance(value, Lines):
        before = "["
        for item in value.items:
            yield before + inner + item
            before = ","
        yield "[]" if before == "[" else newline + "]"
    else:
        yield inline(value)
