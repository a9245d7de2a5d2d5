from decimal import Decimal

import pytest

from core.formats.clipboard import block
from core.model.errors import InputError


def times(*texts, mark="."):
    found, rounded = block.read_times({(0, k): text for k, text in enumerate(texts)}, mark, str)
    return list(found.values()), rounded


@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("1\t2\r\n3\t4\r\n", [["1", "2"], ["3", "4"]]),
        ("\t2\t\n\n3\n\t\t\n\n", [["", "2"], ["", ""], ["3", ""]]),
        ('"two\nlines"\t5" pipe\n', [["two\nlines", '5" pipe']]),
        ('"Big" gear\t1\n', [['"Big" gear', "1"]]),
        (" \n", []),
    ],
)
def test_what_spreadsheets_copy_is_read(text, rows):
    assert block.from_text(text) == rows


def test_empty_cells_at_the_end_count_only_where_there_is_room():
    text = "1\t\t\r\n\t\t\r\n\t\t\r\n"
    assert block.from_text(text, (2, 2)) == [["1", ""], ["", ""]]
    assert block.from_text(text, (9, 9)) == [["1", "", ""], ["", "", ""], ["", "", ""]]


def test_names_stay_text_and_come_back_the_same():
    names = ["=1+1", '"A"', "<b>", "007", "'-x"]
    cells = [[*names, Decimal("1.5")]]
    assert block.to_text(cells).startswith("'=1+1\t")
    assert block.from_text(block.to_text(cells, ",")) == [[*names, "1,5"]]
    assert block.to_html(cells).count('sdnum="1033;0;@"') == len(names)
    assert "<b>" not in block.to_html(cells)


def test_the_block_or_else_the_user_decides_the_decimal_mark():
    assert times("1,234", "2,5", "") == ([1.234, 2.5, 0], 0)
    assert times("1,234") == ([1234], 0)
    assert times("1,234", mark=",") == ([1.234], 0)
    assert times("٢٫٥", "۱٬۲۳۴", "12,34,567") == ([2.5, 1234, 1234567], 0)
    assert times("١٫٢٣٤", mark=",") == ([1.234], 0)
    assert times("3.33333", "0.30000000000000004") == ([3.333, 0.3], 1)


@pytest.mark.parametrize(
    ("text", "cause"), [("x", "not a number"), ("-1", "negative"), ("1:30", "clock"), ("1e99", "limit")]
)
def test_a_wrong_time_is_named_with_its_place(text, cause):
    with pytest.raises(InputError, match=rf"\(0, 1\): .*{text}.*{cause}"):
        times("1", text)


@pytest.mark.parametrize("text", ["1\n" * 30_000, "1\t" * 9000 + "1\n" * 9000], ids=["long", "ragged"])
def test_an_oversized_block_is_refused(text):
    with pytest.raises(InputError, match="larger"):
        block.from_text(text)
