from datetime import date, datetime

import pytest

from core.editing.typed_dates import DateReader
from core.formats.plant_workbook.cells import date_in
from core.formats.tables.dates import moment_of, typed_date

START = datetime(2027, 1, 4)


def readings(text):
    """As the window, a plant workbook and a table read it."""
    return DateReader("mdy", START).read(text), date_in(text), moment_of(typed_date(text), "dmy", START)


@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("8. März 2027 14:30 Uhr", datetime(2027, 3, 8, 14, 30)),
        ("March 8th, 2027 at 2pm", datetime(2027, 3, 8, 14)),
        ("2027年3月8日下午2:30", datetime(2027, 3, 8, 14, 30)),
        ("2027-03-08 24:00", datetime(2027, 3, 9)),
        ("2027-03-08 07:29:59.998", datetime(2027, 3, 8, 7, 30)),
        ("8.3.2027", date(2027, 3, 8)),
    ],
)
def test_every_reader_knows_the_same_spellings(text, meant):
    assert readings(text) == (meant,) * 3


def test_midnight_is_a_bare_date_only_in_a_table():
    assert readings("2027-01-04 00:00") == (START, START, START.date())


@pytest.mark.parametrize("text", ["3.4", "3-4", "3.4.5"])
def test_what_may_be_a_number_is_a_date_only_in_a_field_for_dates(text):
    assert typed_date(text) is None
    assert DateReader("dmy", START).read(text).month == 4
