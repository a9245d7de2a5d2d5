"""Taking a header apart: its name, its unit, and the role that its words suggest."""

import re
import unicodedata
from enum import Enum, auto
from functools import lru_cache
from typing import NamedTuple

from core.formats.tables import vocabulary
from core.formats.tables.columns import words as known
from core.formats.tables.grid import Cell, cell_text
from core.formats.tables.vocabulary import EXACT, Role

_UNIT_OF = {word: unit for unit, words in known.UNITS.items() for word in words.split()}
_UNIT = "|".join(sorted(_UNIT_OF, key=len, reverse=True))
_PER = rf"(?:/|per|pro|je|par|por|每)[ _]*(?:(?P<count>10+)[ _]*)?(?:{'|'.join(known.PIECES.split())})"
_MEASURE = re.compile(
    rf"(?:(?P<clock>mm?:ss|min:se[ck]|分:秒)|(?P<hours>hh?:mm(?::ss)?)|(?P<unit>{_UNIT})\.?)?[ _,]*"
    rf"(?P<per>{_PER}|/(?P<bare>10+)|each)?\.?",
    re.IGNORECASE,
)
_BRACKETS = re.compile(r"[(\[【]([^()\[\]【】]*)[)\]】]$")
_BOUNDARY = re.compile(r"^|[ _]+(?:in|en)[ _]+|[ _]*[/,_][ _]*| +|(?=/)|(?<=[a-z])(?=[A-Z])")
_CAMEL = re.compile(r"(?<=[a-z])(?=[A-Z])")
_TOKEN = re.compile(rf"{'|'.join(known.CHINESE)}|[\u3400-\u9fff]|[0-9]+|[^\W\d_\u3400-\u9fff]+|[#%€$£¥]")
_COMPOUND = re.compile(r"(?<=[a-z]{3})(?=(?:zeit|dauer|datum|nummer|menge)$)")
_KINDS_OF_TIME = known.SETUP | known.WEAK_SETUP | known.RUN


class Sound(Enum):
    """What a header that names no role sounds like."""

    WORK = auto()  # Saw, Weight check
    DATA = auto()  # Order weight, Length (mm)
    BOTH = auto()  # Weld length
    EITHER = auto()  # Transport, Size line
    TOTAL = auto()
    COUNTER = auto()
    UNKNOWN = auto()


class Header(NamedTuple):
    """`name` is the text without its unit, and `words` leave out fillers and the word for time."""

    name: str = ""
    words: tuple[str, ...] = ()
    unit: str | None = None
    minutes_seconds: bool = False
    # The number of pieces that a time is for, or 0 if it does not say.
    pieces: int = 0
    # Whether it speaks of a time, by a word or by a unit.
    timed: bool = False
    other_unit: bool = False

    def has(self, words: frozenset[str]) -> bool:
        return not words.isdisjoint(self.words)

    def is_one_of(self, phrases: frozenset[str], beside: frozenset[str] = frozenset()) -> bool:
        """Whether it is such a phrase, with or without any words `beside` it."""
        return "".join(self.words) in phrases or "".join(w for w in self.words if w not in beside) in phrases

    @property
    def station(self) -> str:
        """The same for "Saw set-up" and "Saw run"."""
        return "".join(word for word in self.words if word not in _KINDS_OF_TIME).removesuffix("n")


@lru_cache(maxsize=4096)
def parsed(cell: Cell | None) -> Header:
    text = vocabulary.tidy(cell_text(cell))
    if text.startswith(EXACT):
        return Header(text)
    name, measure, other_unit = _split(text)
    tokens = _tokens(name)
    words = [word for word in tokens if word not in known.TIME]
    if len(words) > 1:
        words = [word for word in words if word not in known.FILLERS]
    timed = not known.TIME.isdisjoint(tokens)
    pieces = int(timed and not known.PER_PIECE.isdisjoint(words))
    if measure is None:
        return Header(name, tuple(words), pieces=pieces, timed=timed, other_unit=other_unit)
    unit = _UNIT_OF.get((measure["unit"] or "").casefold())
    pieces = int(measure["count"] or measure["bare"] or 1) if measure["per"] else pieces
    timed = timed or bool(unit or measure["clock"] or measure["hours"])
    return Header(name, tuple(words), unit, bool(measure["clock"]), pieces, timed)


def station_name(header: Header) -> str:
    """Saw, of "Saw run time"."""
    dropped = _KINDS_OF_TIME | known.TIME | known.FILLERS
    parts = re.split(r"([\s_:/()-]+)", re.sub("(?i)set-up", "setup", _CAMEL.sub(" ", header.name)))
    kept = "".join(part for part in parts if not (_tokens(part) and set(_tokens(part)) <= dropped))
    kept = re.sub("|".join(word for word in known.CHINESE if word in dropped), "", kept)
    return " ".join(kept.strip(" _:/()-").split()) or header.name


@lru_cache(maxsize=4096)
def suggested_role(cell: Cell | None) -> Role | None:
    """By the words alone. The values, and the other columns, may overrule it."""
    if not isinstance(cell, str):
        return None
    header = parsed(cell)
    if named := vocabulary.role_named(cell) or vocabulary.role_named(header.name):
        return named[0]
    if header.other_unit and not header.has(known.QUANTITY):
        return None
    if header.is_one_of(known.ASSEMBLY, known.RUN):
        return Role.ASSEMBLY
    if header.has(known.FACTORIES) and header.has(known.ALLOWED):
        return Role.ALLOWED
    if header.is_one_of(known.FACTORIES, frozenset(("nombre", "numero"))):
        return Role.FACTORIES
    if header.is_one_of(known.DUE, known.DATE | known.OF_ORDER):
        return Role.DUE
    if header.is_one_of(known.RELEASE, known.DATE | {"job", "at", "from"}):
        return Role.RELEASE
    if header.words and set(header.words) <= known.SETUP | known.WEAK_SETUP:
        return Role.SETUP
    if (header.timed or header.pieces) and set(header.words) <= known.RUN:
        return Role.TIME
    if header.timed:
        return None
    if header.is_one_of(known.QUANTITY, known.OF_ORDER | known.OF_JOB | {"nombre"}):
        return Role.QUANTITY
    if header.is_one_of(known.WEIGHT):
        return Role.WEIGHT
    if header.is_one_of(known.NAMED[Role.WORK_CENTRE], frozenset(("group", "manufacturing"))):
        return Role.WORK_CENTRE
    beside = known.NUMBER | {"#"}
    return next((role for role, words in known.NAMED.items() if header.is_one_of(words, beside)), None)


def sound_of(header: Header) -> Sound:
    words = header.words
    numbered = len(words) > 1 and words[-1].isdigit()
    if numbered:  # As in "Press no. 2".
        words = tuple(word for word in words[:-1] if word not in known.NUMBER) or words
    if not words:
        return Sound.UNKNOWN
    work = [word in known.WORK or word.endswith(known.WORK_ENDINGS) for word in words]
    if words[0] in known.COUNTER and set(words[1:]) <= known.NUMBER:
        return Sound.COUNTER
    if header.has(known.TOTAL) or words[0].startswith("gesamt"):
        return Sound.TOTAL if not any(work) or header.timed else Sound.BOTH
    if header.other_unit:
        return Sound.BOTH if work[-1] and words[-1] != "m" else Sound.DATA
    nouns = [_is_noun(word) for word in words]
    if nouns[-1] and words[-1] not in known.WORK:
        if words[-1] in known.SURE_NOUNS and not numbered:
            return Sound.DATA
        if not any(work[:-1]):
            # In "Mise à longueur" the noun only says what the work is about.
            follows = _is_only_first_noun(words[-1]) and not nouns[0]
            return Sound.EITHER if numbered or follows else Sound.DATA
        # In "Contrôle poids" the first word decides, and in "Saw cost" the last.
        return Sound.WORK if header.timed or _is_only_first_noun(words[-1]) else Sound.BOTH
    if words[0] in known.FIRST_NOUNS and not work[-1]:
        return Sound.DATA if _is_only_first_noun(words[0]) else Sound.EITHER
    if any(work):
        return Sound.BOTH if _is_only_first_noun(words[0]) else Sound.WORK
    if header.has(known.QUANTITY | known.PRIORITY | known.DUE):
        return Sound.DATA
    return Sound.EITHER if any(nouns) or header.has(known.EITHER) else Sound.UNKNOWN


def _is_noun(word: str) -> bool:
    groups = (known.LAST_NOUNS, known.FIRST_NOUNS, known.QUANTITY, known.PRIORITY, known.DATE, "#%€$£¥")
    return any(word in group for group in groups) or word.endswith(known.ENDINGS)


def _is_only_first_noun(word: str) -> bool:
    return word in known.FIRST_NOUNS and word not in known.LAST_NOUNS


def _split(text: str) -> tuple[str, re.Match[str] | None, bool]:
    """The name, the measure of time after it, and whether it has another unit instead."""
    text = text.translate({0xFF08: "(", 0xFF09: ")", 0xFF0F: "/", 0xFF1A: ":"})
    if brackets := _BRACKETS.search(text):
        name, inside = text[: brackets.start()].strip(), re.sub("^(in|en) ", "", brackets[1].strip())
        if inside and (measure := _MEASURE.fullmatch(inside)) and inside != "D":
            return name, measure, False
        # A lone capital tells machines apart, as in "Press (L)".
        if _folded(inside).partition("/")[0] in known.OTHER_UNITS and not re.fullmatch(
            "[A-Z]|m[0-9]", inside, re.I * (len(inside) > 1)
        ):
            return name, None, True
    for boundary in _BOUNDARY.finditer(text):
        name, rest = text[: boundary.start()], text[boundary.end() :]
        # "Press H" and "Line/S" are names.
        may_be_unit = len(rest) > 1 or not rest.isascii() or (rest in ("s", "h") and boundary[0].strip())
        if may_be_unit and (measure := _MEASURE.fullmatch(rest)):
            return name.strip(), measure, False
    return text, None, False


def _folded(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text.casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def _tokens(text: str) -> list[str]:
    text = re.sub(r"\bset[ _-]up", "setup", _folded(_CAMEL.sub(" ", text)))
    return [part for token in _TOKEN.findall(text) for part in _COMPOUND.split(token)]
