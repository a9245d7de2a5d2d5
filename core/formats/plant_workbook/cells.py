"""What a cell holds, as the program writes it or a person types it. Errors give the cause alone."""

import csv
import io
import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from datetime import date, datetime, time, timedelta

from core.editing.date_text import WEEKDAYS, Written, time_of_day, written_date
from core.formats.plant_workbook import words
from core.formats.plant_workbook.words import Glossary
from core.formats.tables.grid import Cell, Unusable, cell_text
from core.formats.tables.sheets import FIRST_YEAR, Value, Wording
from core.model.calendars import DAYS
from core.model.clock import Moment
from core.model.errors import InputError
from core.model.messages import Message, joined, quoted

# In place of a machine that is skipped, or of a shift's days if it has none.
DASH = "–"
_DASHES = frozenset("-–—−－")
_NUMBER = re.compile(r"[+-]?(?:[0-9]{1,15}(?:[.,][0-9]{0,20})?|[.,][0-9]{1,20})")
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_CLOCK = r"([0-9]{1,2}):([0-9]{2})(?::([0-9]{2}(?:\.[0-9]{1,6})?))?"
_BREAKS = re.compile(r"[\t\r\n]+")
_WIDE = {code + 0xFEE0: code for code in range(0x21, 0x7F)}
_BETWEEN = re.compile("[,;，；、]")


def is_dash(cell: Cell) -> bool:
    return cell in _DASHES


def text_in(cell: Cell) -> str:
    if isinstance(cell, Unusable) and cell.failed:
        raise InputError(Message("{0} {1}", quoted(cell_text(cell)), cell.cause))
    return one_line(cell_text(cell))


def one_line(text: str) -> str:
    return _BREAKS.sub(" ", text)


def is_number(cell: Cell) -> bool:
    return isinstance(cell, int | float) or (isinstance(cell, str) and bool(_NUMBER.fullmatch(_narrow(cell))))


def is_words(cell: Cell) -> bool:
    return isinstance(cell, str) and not (is_number(cell) or _whole_date(cell))


def number_in(cell: Cell) -> float:
    if isinstance(cell, int | float):
        return cell
    text = _narrow(text_in(cell))
    if not is_number(cell):
        raise InputError(Message("{0} is not a number", quoted(text)))
    if _THOUSANDS.fullmatch(text):
        doubt = Message("could have thousands or decimals; write {0} or {1}0", re.sub("[.,]", "", text), text)
        raise InputError(Message("{0} {1}", quoted(text), doubt))
    return float(text.replace(",", "."))


def switch_in(cell: Cell, glossary: Glossary) -> bool:
    text = text_in(cell)
    for value, word, others in ((True, words.YES, ("true", "1")), (False, words.NO, ("false", "0"))):
        if glossary.means(text, word) or text.casefold() in others:
            return value
    choices = map(glossary.written, (words.YES, words.NO))
    raise InputError(Message("{0} is not one of {1}", quoted(text), joined(choices)))


def moment_cell(moment: Moment, *, ending: bool) -> Value:
    """Midnight is text, since a date cell cannot tell it from the bare date, which may mean the day's end."""
    if isinstance(moment, datetime) and moment.time() == time():
        if ending and moment > datetime.min:
            return f"{moment.date() - timedelta(days=1)} 24:00"
        return moment.isoformat(" ", "minutes")
    return moment


def date_in(cell: Cell) -> date:
    """A date cell at midnight is a bare date. Typed text is refused where day and month could be swapped."""
    text = text_in(cell)
    written = _whole_date(text)
    if written is None or written.year is None:
        raise InputError(Message("{0} is not a date such as 2027-01-04 or 2027-01-04 06:30", quoted(text)))
    year, month, day = written.year, written.month, written.day
    if written.swappable and not written.dotted:
        if day != month and max(day, month) <= 12:
            raise InputError(
                Message(
                    "day and month could be swapped in {0}; write the year first, as in 2027-01-04",
                    quoted(text),
                )
            )
        day, month = (month, day) if month > 12 else (day, month)
    if year < FIRST_YEAR and not isinstance(cell, str):
        raise InputError(
            Message("{0} looks like a number in a cell that is formatted as a date", quoted(text))
        )
    with suppress(ValueError, OverflowError):
        midnight = datetime(year, month, day)
        return midnight.date() if written.clock is None else midnight + written.clock
    raise InputError(Message("there is no such date or time as {0}", quoted(text)))


def day_in(cell: Cell) -> date:
    if isinstance(day := date_in(cell), datetime):
        raise InputError(Message("a holiday is a whole day, and {0} has a time", cell_text(cell)))
    return day


def clock_time_in(cell: Cell) -> time:
    """24:00 is midnight."""
    parts = re.fullmatch(_CLOCK, text := _narrow(cell_text(cell)))
    if parts and (clock := time_of_day(parts[1], parts[2], parts[3])) is not None:
        return (datetime.min + clock).time()
    raise InputError(Message("{0} is not a clock time such as 06:30", quoted(text)))


def days_cell(days: Sequence[str], wording: Wording) -> str:
    numbers = [DAYS.index(day) for day in days]
    names = [wording(words.WEEK[number]) for number in numbers]
    if len(days) > 2 and numbers == list(range(numbers[0], numbers[-1] + 1)):
        return f"{names[0]}{DASH}{names[-1]}"
    return ", ".join(names) or DASH


def days_in(cell: Cell, glossary: Glossary) -> list[str]:
    """Days and ranges of days, such as "Mon-Wed, Fri". A range may run over the weekend."""

    def number(name: str) -> int:
        for number, (word, whole) in enumerate(zip(words.WEEK, WEEKDAYS, strict=True)):
            if glossary.means(name, word) or (len(name) > 1 and whole.startswith(name.casefold())):
                return number
        raise InputError(
            Message("{0} is not one of {1}", quoted(name), joined(map(glossary.written, words.WEEK)))
        )

    days: list[str] = []
    text = "" if is_dash(cell) else re.sub(r" ?(?:[-–—~至到]| to ) ?", "-", " ".join(text_in(cell).split()))
    for part in _BETWEEN.sub(" ", text).split():
        first, ranged, last = part.partition("-")
        begin, end = number(first), number(last if ranged else first)
        days += [DAYS[(begin + step) % 7] for step in range((end - begin) % 7 + 1)]
    return days


def names_cell(names: Iterable[str]) -> str:
    """With commas between them. A name that has a comma or a quote is in quotes, as in CSV."""
    return ", ".join(
        '"{}"'.format(name.replace('"', '""')) if re.search('[,"]', name) else name for name in names
    )


def names_in(cell: Cell, known: Sequence[str]) -> list[str]:
    text = text_in(cell)
    names = [text]
    with suppress(csv.Error):
        names = [name.strip() for row in csv.reader(io.StringIO(text), skipinitialspace=True) for name in row]
    if set(names) <= set(known):
        return names
    return [text] if text in known else [name.strip() for name in _BETWEEN.split(text) if name.strip()]


def label_cell(text: str) -> str:
    """Reading drops empty cells and the spaces around text, so quotes keep them."""
    return f"“{text}”" if _needs_quotes(text) else text


def label_in(cell: Cell) -> str:
    text = text_in(cell)
    return text[1:-1] if _needs_quotes(text) else text


def _narrow(text: str) -> str:
    """An East Asian keyboard types wide digits and signs."""
    return text.translate(_WIDE)


def _needs_quotes(text: str) -> bool:
    while text.startswith("“") and text.endswith("”"):
        text = text[1:-1]
    return not text or text != text.strip()


def _whole_date(text: str) -> Written | None:
    """Nothing is assumed here, so it has all four digits of its year, and no other word."""
    written = written_date(text)
    whole = (
        written and written.year is not None and not (written.short_year or written.loose or written.weekday)
    )
    return written if whole else None
