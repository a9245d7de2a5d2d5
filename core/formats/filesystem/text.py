"""The one place where a file's bytes become text."""

import codecs
import re
from typing import NamedTuple

from core.model.errors import InputError
from core.model.messages import Message

# The codecs, by the names that people know them by.
ENCODINGS = {
    "UTF-8": "utf-8",
    "UTF-16": "utf-16",
    "UTF-16-LE": "utf-16-le",
    "UTF-16-BE": "utf-16-be",
    "UTF-32": "utf-32",
    "Windows-1252": "cp1252",
    "Windows-1250": "cp1250",
    "Windows-1251": "cp1251",
    "GBK": "gb18030",
    "Big5": "cp950",
    "Shift JIS": "cp932",
    "EUC-KR": "cp949",
}
# UTF-32's little-endian mark begins with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "UTF-32"),
    (codecs.BOM_UTF32_BE, "UTF-32"),
    (codecs.BOM_UTF16_LE, "UTF-16"),
    (codecs.BOM_UTF16_BE, "UTF-16"),
)
_SAMPLE = 2**16


class Decoded(NamedTuple):
    """A file's text, and how it was read."""

    text: str  # With no byte-order mark, and with the file's own line ends.
    encoding: str
    note: str  # Empty unless the encoding is a guess.


def decode(data: bytes, encoding: str | None = None) -> Decoded:
    """`encoding` is one of ENCODINGS. Without it, the bytes decide."""
    chosen = encoding or encoding_of(data)
    try:
        text = data.decode(ENCODINGS[chosen])
    except UnicodeDecodeError as error:
        start = error.start
        text = "\0" if b"\0" in data and not chosen.startswith(("UTF-16", "UTF-32")) else ""
    else:
        if "\0" in text:
            raise InputError(Message("it is not a text file"))
        # DOS programs end a file with Ctrl-Z.
        return Decoded(text.lstrip("\ufeff").removesuffix("\x1a"), chosen, "")
    before = plain_lines(data[:start].decode(ENCODINGS[chosen], "replace"))
    if text or "\0" in before:
        raise InputError(Message("it is not a text file"))
    if not encoding and chosen == "UTF-8" and (guess := _code_page(data, start)):
        note = Message(
            "The text is not UTF-8, and was read as {0}. If names look wrong, save the file as UTF-8.", guess
        )
        return decode(data, guess)._replace(note=note)
    raise InputError(
        Message("the text is not {0}; save the file again as UTF-8", chosen), line_at(before, len(before))
    )


def encoding_of(data: bytes) -> str:
    """The encoding that a file's first bytes show."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows in the zero bytes of ASCII characters.
    even, odd = data[0:400:2].count(0), data[1:400:2].count(0)
    if max(even, odd) > max(4 * min(even, odd), len(data[:400]) // 40):
        return "UTF-16-BE" if even > odd else "UTF-16-LE"
    return "UTF-8"


def plain_lines(text: str) -> str:
    """The text with "\\n" ending its lines."""
    # Published benchmarks have carriage returns in mid-line, so one ends a line only where nothing else does.
    if "\n" not in text:
        return text.replace("\r", "\n")
    return text.replace("\r\n", "\n").replace("\r", " ")


def line_at(text: str, position: int) -> str:
    """The place of a position, for an error."""
    number = text.count("\n", 0, position) + 1
    return Message("line {0}", number)


def _code_page(data: bytes, start: int) -> str | None:
    """The likeliest code page of bytes that stop being UTF-8 at `start`. None for UTF-8 that is damaged."""
    window = data[max(0, start - _SAMPLE) : start + _SAMPLE]
    if start + _SAMPLE < len(data):
        window = window.rstrip(bytes(range(0x30, 0x100))) or window  # Not half a character.
    sample = b" ".join(word for word in re.split(rb"[\0-\x2f;]", window) if not word.isascii())
    as_utf8 = sample.decode("utf-8", "replace")
    broken = as_utf8.count("\ufffd")
    if data.startswith(codecs.BOM_UTF8) or sum(letter > "\x7f" for letter in as_utf8) > 3 * broken:
        return None
    # A table has too few words for statistics to tell the commonest code pages from the rest.
    if _is_common_chinese(sample):
        return "EUC-KR" if _is_korean(sample) else "GBK"
    if _is_western(sample):
        return "Windows-1252"
    if _is_cyrillic(sample):
        return "Windows-1251"
    from charset_normalizer import from_bytes

    names = {ENCODINGS[name]: name for name in ("GBK", "Windows-1251", "Shift JIS", "EUC-KR", "Big5")}
    matches = from_bytes(sample, cp_isolation=list(names), preemptive_behaviour=False)
    best = matches.best()
    if best and best.encoding in names:
        return names[best.encoding]
    return "Windows-1252" if "\ufffd" in sample.decode("gb18030", "replace") else "GBK"


def _is_common_chinese(sample: bytes) -> bool:
    """Most characters are everyday ones: two high bytes, the first of them below 0xD8."""
    pairs = re.findall(rb"[\x80-\xff].?", sample, re.DOTALL)
    common = sum(len(pair) == 2 and 0xA1 <= pair[0] < 0xD8 and pair[1] > 0xA0 for pair in pairs)
    # Such pairs also come inside Western words, as in GRÖßE and AÇÃO.
    inside_words = len(re.findall(rb"(?<=[A-Za-z])[\xc0-\xff]{2}(?=[A-Za-z])", sample))
    fits = "\ufffd" not in sample.decode("gb18030", "replace")
    return fits and 2 * common >= len(pairs) > inside_words


def _is_korean(sample: bytes) -> bool:
    """Hangul shares the bytes of everyday Chinese, but only of some two thirds of it."""
    letters = {letter for letter in sample.decode("cp949", "replace") if letter > "\x7f"}
    return len(letters) >= 12 and all("가" <= letter <= "힣" for letter in letters)


def _is_cyrillic(sample: bytes) -> bool:
    """Nearly all are letters, and most of them small ones."""
    high = [byte for byte in sample if byte > 0x7F]
    return 10 * sum(byte < 0xC0 for byte in high) <= len(high) < 2 * sum(byte >= 0xE0 for byte in high)


def _is_western(sample: bytes) -> bool:
    """Accents and signs come one or two at a time."""
    runs = re.findall(rb"[\x80-\xff]+", sample)
    long = sum(len(run) for run in runs if len(run) > 2)
    return 4 * long <= sum(map(len, runs)) and not re.search(rb"[\x81\x83\x8d\x8f\x90\x9d]", sample)
