"""Every field of the window reads its dates here."""

from collections.abc import Iterable
from datetime import date

from PySide6.QtCore import QCoreApplication, QDate, QLocale

from core.editing.typed_dates import DateReader, Order
from core.model.clock import Clock, Moment
from core.model.errors import InputError
from core.model.messages import Message, quoted
from gui.text.numbers import typed_number


def own_order() -> Order:
    """The order in which the region writes day, month and year."""
    pattern = QLocale().dateFormat(QLocale.FormatType.ShortFormat)
    first = next((letter for letter in pattern if letter in "dMy"), "y")
    return "dmy" if first == "d" else "mdy" if first == "M" else "ymd"


def date_reader(near: date | None, texts: Iterable[str] = ()) -> DateReader:
    """For one entry, or for the `texts` of one paste. Show `assumed(reader)` afterwards."""
    return DateReader(own_order(), near or date.today(), texts)


def typed_moment(text: str, clock: Clock, dates: DateReader) -> Moment:
    """With a start it is a date, or a number with its sign. Without one it is a number. Raises InputError."""
    signed = text.startswith(("+", "-"))
    if clock.start and not signed:
        try:
            return clock.checked(dates.read(text))
        except InputError:
            if not text.isdecimal():
                raise
        cause = Message("write a date, or +{0} for {0} {1} after the start", text, clock.unit)
        raise InputError(cause)
    try:
        number = typed_number(text.removeprefix("+"))
    except InputError as error:
        try:
            dates.read(text)
        except InputError:
            raise error from None
        cause = Message("{0} is a date, and the plant has no start; set one under Features", quoted(text))
        raise InputError(cause) from None
    return clock.checked(number)


def assumed(dates: DateReader) -> list[str]:
    """Says how a date was read whose day and month could have changed places."""
    if not dates.guess:
        return []
    typed, day = dates.guess
    text = QCoreApplication.translate("Dates", "“{0}” was read as {1}, as is the custom in your region.")
    return [text.format(typed, date_in_words(day))]


def worded_locale() -> QLocale:
    """The one whose names of days and months go with the window's language."""
    return QLocale(QCoreApplication.translate("Dates", "en_GB"))


def date_in_words(day: date) -> str:
    """With the weekday and the month's name."""
    return worded_locale().toString(QDate(day.year, day.month, day.day), QLocale.FormatType.LongFormat)
