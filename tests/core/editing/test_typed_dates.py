from datetime import date, datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.editing.calendars import holidays_text
from core.editing.typed_dates import DateReader
from core.model.errors import InputError

NEAR = date(2027, 1, 4)


@pytest.mark.parametrize("region", ["dmy", "mdy", "ymd"])
@pytest.mark.parametrize(
    ("text", "meant"),
    [
        ("2027-3-4", date(2027, 3, 4)),
        ("2027/03/04 6:30", datetime(2027, 3, 4, 6, 30)),
        ("2027-03-04T24:00", datetime(2027, 3, 5)),
        ("20270304", date(2027, 3, 4)),
        ("25.3.2027", date(2027, 3, 25)),
        ("3/25/2027 12:15 AM", datetime(2027, 3, 25, 0, 15)),
        ("Thu 4th of March at 2pm", datetime(2027, 3, 4, 14)),
        ("Mar 4, 2027", date(2027, 3, 4)),
        ("04-Mar-27", date(2027, 3, 4)),
        ("28 dec", date(2026, 12, 28)),
        ("２０２７年3月4日 14：30", datetime(2027, 3, 4, 14, 30)),
    ],
)
def test_a_clear_date_is_the_same_everywhere(region, text, meant):
    reader = DateReader(region, NEAR)
    assert (reader.read(text), reader.guess) == (meant, None)


@pytest.mark.parametrize(
    ("region", "text", "meant"),
    [
        ("dmy", "3/4/27", date(2027, 4, 3)),
        ("mdy", "3/4/27", date(2027, 3, 4)),
        ("mdy", "3.4.", date(2027, 4, 3)),
        ("ymd", "27/3/4", date(2027, 3, 4)),
    ],
)
def test_a_guess_is_reported(region, text, meant):
    reader = DateReader(region, NEAR)
    assert (reader.read(text), reader.guess) == (meant, (text, meant))


@pytest.mark.parametrize(
    "text", ["", "soon", "31/2/2027", "4 Jan 25:00", "Tue 4 Jan", "14:30", "2027-01", "Jan 2027"]
)
def test_what_is_no_date_is_refused(text):
    with pytest.raises(InputError):
        DateReader("dmy", NEAR).read(text)


def test_a_block_has_one_order():
    reader = DateReader("mdy", NEAR, ["1/2/2027", "25/2/2027", "2/26/2027"])
    assert (reader.read("1/2/2027"), reader.guess) == (date(2027, 2, 1), None)
    with pytest.raises(InputError, match="another order"):
        reader.read("2/26/2027")


@given(st.sets(st.dates(date(2026, 12, 20), date(2027, 1, 10))))
def test_holidays_are_read_as_they_are_shown(days):
    assert DateReader("mdy", NEAR).read_days(holidays_text(days)) == tuple(sorted(days))
