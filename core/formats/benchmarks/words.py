"""Reading the benchmark text formats: words and numbers, set apart by white space."""

import re
from collections.abc import Callable

from core.formats.filesystem.text import line_at
from core.model.errors import InputError
from core.model.limits import MAX_OPERATIONS, check_size
from core.model.messages import Message, quoted
from core.model.times import parse_time

# What is being read, for an error. Where it is read many times, a function words it only if it fails.
What = str | Callable[[], str]

_LINE = re.compile(r"\s*+([^\n]*+)")
_WHOLE = re.compile(r"[0-9]{1,18}")
_PLAIN_TIME = re.compile(r"[0-9]{1,9}(\.[0-9]{1,3})?")
# More than the largest instance has, even if it is all on one line.
_MOST_WORDS = 3 * MAX_OPERATIONS
_LONGEST_CAPTION = 100
_LONGEST_TIME = 1_000


class Words:
    """A text, read a word at a time. Errors name the line of the word that was read last."""

    def __init__(self, text: str, start: int = 0, end: int | None = None) -> None:
        self._text = text
        self._lines = _LINE.finditer(text, start, len(text) if end is None else end)
        self._position = start
        self._words: list[str] = []
        self._used = 0

    def error(self, cause: str) -> InputError:
        return InputError(cause, line_at(self._text, self._position))

    def word(self, what: What) -> str:
        if self.at_end():
            raise self.error(Message("the file ends before {0}", _worded(what)))
        self._used += 1
        return self._words[self._used - 1]

    def keyword(self, keyword: str, after: str) -> None:
        """Pass this word, in any letter case."""
        word = self.word(f'"{keyword}"')
        if word.casefold() != keyword.casefold():
            raise self.error(Message('"{0}" should follow {1}, not {2}', keyword, after, quoted(word)))

    def caption(self, opening: str, after: str) -> None:
        """Pass a caption that begins with these words and runs up to a number or the end of its line."""
        for expected in opening.split():
            word = self.word(f'"{opening}"')
            if word.casefold().rstrip(",:") != expected:
                raise self.error(Message('"{0}" should follow {1}, not {2}', opening, after, quoted(word)))
        end = min(len(self._words), self._used + _LONGEST_CAPTION)
        while self._used < end and not re.search("[0-9]", self._words[self._used]):
            self._used += 1

    def check_size(self, jobs: int, machines: int, factories: int) -> None:
        try:
            check_size(jobs, machines, factories)
        except InputError as error:
            raise self.error(error.cause) from None

    def whole(self, what: What) -> int:
        """The next word, as a whole number."""
        word = self.word(what)
        if not _WHOLE.fullmatch(word):
            raise self.error(Message("{0} must be a whole number, not {1}", _worded(what), quoted(word)))
        return int(word)

    def time(self, what: What) -> float:
        word = self.word(what)
        if _PLAIN_TIME.fullmatch(word):
            return float(word)
        if len(word) > _LONGEST_TIME:
            raise self.error(Message("{0}: {1} is too long to be a time", _worded(what), quoted(word)))
        try:
            return parse_time(word)
        except InputError as error:
            raise self.error(Message("{0}: {1}", _worded(what), error.cause)) from None

    def expect_row(self, count: int, what: What) -> None:
        """Catch a short or long line where it is, before its neighbours are misread.

        Only a line that holds more than one word is judged: an editor that takes the benchmarks' stray
        carriage returns for line ends saves them with a word a line.
        """
        if not self.at_end() and self._used == 0:
            found = len(self._words)
            if found > 1 and found % count and _WHOLE.fullmatch(self._words[0]):
                raise self.error(
                    Message("{0} should be {1} numbers, and the line has {2}", _worded(what), count, found)
                )

    def expect_line(self, count: int, what: What) -> None:
        """For the layouts that only their lines tell apart."""
        if (found := self.left_in_line(what)) != count:
            raise self.error(
                Message("{0} should be {1} numbers, and the line has {2}", _worded(what), count, found)
            )

    def line_of_times(self, count: int, what: What) -> list[float]:
        self.expect_line(count, what)
        return [self.time(what) for _ in range(count)]

    def left_in_line(self, what: What) -> int:
        """How many words there are from the next one to the end of its line."""
        self.word(what)
        self._used -= 1
        return len(self._words) - self._used

    def at_line_end(self) -> bool:
        return self._used == len(self._words)

    def passes(self, word: str) -> bool:
        """Pass the next word if it is this one."""
        found = self.comes(word)
        self._used += found
        return found

    def comes(self, word: str) -> bool:
        return not self.at_end() and self._words[self._used] == word

    def at_end(self) -> bool:
        return self._used == len(self._words) and not self._next_line()

    def end(self, after: str) -> None:
        """Refuse whatever is left."""
        if not self.at_end():
            raise self.error(
                Message("the file should end after {0}, but {1} follows", after, quoted(self.word("")))
            )

    def _next_line(self) -> bool:
        line = next(self._lines, None)
        words = line[1].split(None, _MOST_WORDS) if line else []
        if line and words:
            self._position, self._words, self._used = line.start(1), words, 0
        return bool(words)


def _worded(what: What) -> str:
    return what if isinstance(what, str) else what()
