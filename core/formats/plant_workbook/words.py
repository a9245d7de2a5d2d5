"""The workbook's fixed words, and the glossary that lets it be read in whatever language it was written.

The English words are part of the format: a saved glossary is keyed by them, so none may change.
"""

import re
from collections.abc import Iterator, Mapping

from core.formats.tables.sheets import Row, Wording
from core.model.messages import Message

# A hidden sheet. Its first row has the format and the version, and each other a word and its translation.
GLOSSARY_SHEET, FORMAT, VERSION = "DAPFSP", "dapfsp-workbook", 1

# Sheets.
JOBS, PRODUCTS, FACTORIES = Message("Jobs"), Message("Products"), Message("Factories")
SETTINGS, SHIFTS, HOLIDAYS = Message("Settings"), Message("Shifts"), Message("Holidays")
DOWNTIME, FAMILIES, CHANGEOVERS = Message("Downtime"), Message("Families"), Message("Changeovers")

# Headings.
JOB, PRODUCT, FACTORY, MACHINE = Message("Job"), Message("Product"), Message("Factory"), Message("Machine")
QUANTITY, RELEASE, FAMILY = Message("Quantity"), Message("Release"), Message("Family")
ALLOWED, ASSEMBLY_TIME = Message("Allowed factories"), Message("Assembly time")
DUE, WEIGHT, COLOUR = Message("Due"), Message("Weight"), Message("Colour")
TRANSPORT, CALENDAR = Message("Transport"), Message("Calendar")
DAYS, DATE, FROM, TO = Message("Days"), Message("Date"), Message("From"), Message("To")
ANY_CHANGE, FROM_FAMILY = Message("Any change"), Message("From family")
SETTING, VALUE, NOTE = Message("Setting"), Message("Value"), Message("Note")

# These stand before a name, as in "Time: Saw", so that no name can be taken for a heading.
TIME, SETUP, FACTOR, LABEL = Message("Time"), Message("Set-up"), Message("Factor"), Message("Label")
TO_FAMILY = Message("To family")

# Settings and values.
NAME, TIME_UNIT, START = Message("Name"), Message("Time unit"), Message("Start")
INTERLEAVE, STATIONS = Message("Interleave products"), Message("Assembly stations")
ASSEMBLY_CALENDAR = Message("Assembly calendar")
YES, NO = Message("yes"), Message("no")
WEEK = (
    *(Message("Mon"), Message("Tue"), Message("Wed"), Message("Thu"), Message("Fri")),
    *(Message("Sat"), Message("Sun")),
)

_ALL = [word for word in list(globals().values()) if isinstance(word, Message)] + list(WEEK)


def glossary_rows(wording: Wording) -> Iterator[Row]:
    return ([str(word), wording(word)] for word in _ALL)


def prefixed(prefix: Message, name: str) -> Message:
    return Message("{0}: {1}", prefix, name)


class Glossary:
    """A word is understood in English and as the workbook has it, whatever its case, spaces and hyphens."""

    def __init__(self, translations: Mapping[str, str]) -> None:
        self._translations = translations

    def written(self, word: Message) -> str:
        return self._translations.get(word, str(word))

    def means(self, text: str, word: Message) -> bool:
        return _bare(text) in (_bare(word), _bare(self.written(word)))

    def name_after(self, text: str, prefix: Message) -> str | None:
        """The name in a heading that has this prefix."""
        first, *rest = re.split("[:：]", text, maxsplit=1)
        return rest[0].strip() if rest and self.means(first, prefix) else None


def _bare(text: str) -> str:
    return re.sub(r"[\s_-]", "", text).casefold()
