import re

import pytest

from core.formats.tables.grid import Duration, Unusable
from core.formats.tables.xlsx.number_formats import NumberFormat
from tests.core.formats.tables.saved import GEARS, gears_book, opened, packed, parts, refusal, zipped

SHEET, STYLES, LINKS = "xl/worksheets/sheet1.xml", "xl/styles.xml", "xl/_rels/workbook.xml.rels"
MANIFEST = "[Content_Types].xml"
CLOCKS = [
    *(18, 19, 20, 21, 32, 33, 45, 47, 75, 76, 78, 80),
    *("h:mm", "HH:MM:SS", "m:ss.00", "mmss.0", "s", "h:mm AM/PM", "h:mm a/p", "h:mm;@", "[Red]h:mm"),
    *('h "days" mm', r"h\hmm\m", "h:mm_d", "[$-de-DE]h:mm", "[$-F400]dddd", "[$-x-systime]h:mm:ss"),
    *('[DBNum1][$-804]上午/下午h"时"mm"分"', "ช:นน", "นน:ทท", '";"h:mm', "[<1]mm:ss;h:mm"),
]
ELAPSED = [46, 79, "[h]:mm", "[HH]", "[m]", "[mm]:ss", "[s].00", "[Blue][h]:mm;-[h]:mm", "[ช]:นน:ทท"]
EITHER = [34, 35, 52, 53, 55, 56]
DATES = [
    *(14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58, 71, 72, 73, 74, 77, 81),
    *("mm", "mmm", "yyyy", "d/m", "m/d h:mm", "mmm h:mm", "[$-F800]h", "[$-411]ggge", "bbbb", "aaa", "ว-ดดด"),
]
NUMBERS = [
    *(0, 1, 2, 3, 4, 11, 12, 13, 37, 38, 39, 40, 48, 49, 59, 60, 61, 62, 69, 70, 200),
    *(
        "General",
        "G/標準",
        "G/通用格式",
        'General" h"',
        '0.0 "hours"',
        r"0\h",
        "0.0 min",
        "0_s",
        "0*s",
        "@",
        "",
    ),
    *("[Red]0.0", "[Magenta]0", "[$USD-409] 0", "[$-41E]t0", "0.00E+00", '0"%"', r"0\%", "0.0;h:mm", "0;0%"),
]


def cell(code, number, from_1904=False):
    return NumberFormat(code, from_1904).cell(number)


@pytest.mark.parametrize("from_1904", [False, True])
def test_a_time_format_makes_a_duration(from_1904):
    for code in CLOCKS + ELAPSED + EITHER:
        assert cell(code, 0.0625, from_1904) == Duration(5400), code
    for code in ELAPSED:
        assert cell(code, 1.5, from_1904) == Duration(36 * 3600), code


def test_a_clock_that_hides_whole_days_is_not_guessed_at():
    for code in CLOCKS:
        assert "[h]:mm:ss" in cell(code, 12).cause, code
        assert cell(code, 45424.25).text == "2024-05-12 06:00:00", code


def test_a_date_is_no_time():
    for code in DATES + EITHER:
        assert cell(code, 45424).text == "2024-05-12", code
        assert cell(code, 45424 - 1462, from_1904=True).text == "2024-05-12", code
    for code in DATES:
        assert "is a date" in cell(code, 0.5).cause, code


def test_text_colours_and_locales_leave_a_number_alone():
    for code in NUMBERS:
        assert cell(code, 0.5) == 0.5, code
    for code in (9, 10, 67, 68, "0.0%", "[Red]#%"):
        assert cell(code, 0.5) == Unusable("50%", "is a percentage, not a time"), code


def test_a_condition_chooses_the_section():
    assert [cell("[>=1]0.0;mm:ss", number) for number in (2, 0.5)] == [2, Duration(43200)]


@pytest.mark.parametrize(
    ("text", "code", "from_1904", "expected"),
    [
        ("00:35:30", 0, False, 2130),
        ("T00:35:30.500Z", 21, False, 2130.5),
        ("PT35M30S", 0, False, 2130),
        ("P1DT1H", 46, False, 90_000),
        ("1899-12-30T00:35:30", 46, False, 2130),
        ("1899-12-31T00:35:30.000Z", 21, False, 2130),
        ("1904-01-02T01:00:00", 46, True, 90_000),
        ("1899-12-31T01:00:00", 46, False, "1899-12-31 01:00:00"),
        ("2024-05-12", 0, False, "2024-05-12"),
        ("2024-05-12T06:00:00", 21, True, "2024-05-12 06:00:00"),
    ],
)
def test_iso_cells(text, code, from_1904, expected):
    found = NumberFormat(code, from_1904).iso_cell(text)
    assert (found.text if isinstance(expected, str) else found.seconds) == expected


def with_clock_times():
    book = gears_book()
    for row in book.active["C2:E5"]:
        for each in row:
            each.value, each.number_format = each.value / 1440, "h:mm:ss"
    return parts(packed(book))


def moved(contents, old, new, link, listed=True):
    contents[new] = contents.pop(old)
    contents[LINKS] = re.sub(f'"(/xl/)?{old[3:]}"'.encode(), f'"{link}"'.encode(), contents[LINKS])
    if listed:
        contents[MANIFEST] = contents[MANIFEST].replace(old.encode(), new.encode())
    return contents


@pytest.mark.parametrize(
    ("name", "link", "listed"),
    [
        ("xl/looks.xml", "looks.xml", False),
        ("other/looks.xml", "../other/looks.xml", False),
        ("other/My Looks.xml", "/OTHER/my%20looks.xml", False),
        ("xl/looks.xml", "lost.xml", True),
    ],
)
def test_the_styles_are_found_under_any_name(tmp_path, name, link, listed):
    contents = moved(with_clock_times(), STYLES, name, link, listed)
    contents[STYLES] = parts(packed(gears_book()))[STYLES]
    assert opened(tmp_path, zipped(contents))[0] == GEARS


def test_every_part_may_have_another_name(tmp_path):
    contents = moved(with_clock_times(), SHEET, "data/plan.xml", "/data/Plan.xml", listed=False)
    contents["data/plan.xml"] = re.sub(
        rb'<c r="A3".*?</c>', b'<c t="s"><v>0</v></c>', contents["data/plan.xml"]
    )
    contents["xl/words.xml"] = (
        '<sst xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><si><t>007</t></si></sst>'
    )
    link = b'<Relationship Id="w" Type="http://a/sharedStrings" Target="words.xml"/></Relationships>'
    contents["xl/_rels/book.xml.rels"] = contents.pop(LINKS).replace(b"</Relationships>", link)
    contents["xl/book.xml"] = contents.pop("xl/workbook.xml")
    contents["_rels/.rels"] = contents["_rels/.rels"].replace(b"workbook.xml", b"book.xml")
    assert opened(tmp_path, zipped(contents))[0] == GEARS


def test_styled_numbers_without_their_styles_are_refused(tmp_path):
    clocks, numbers = with_clock_times(), parts(packed(gears_book()))
    del clocks[STYLES], numbers[STYLES]
    assert "its styles are missing" in refusal(tmp_path, zipped(clocks))
    assert opened(tmp_path, zipped(numbers))[0] == GEARS


def test_iso_cells_and_the_1904_system_in_a_workbook(tmp_path):
    contents = with_clock_times()
    iso = b'<c r="D2" s="1" t="d"><v>1904-01-01T00:35:30</v></c>'
    contents[SHEET] = re.sub(b'<c r="D2".*?</c>', iso, contents[SHEET])
    assert '"1904-01-01 00:35:30" is a date' in refusal(tmp_path, zipped(contents))
    contents["xl/workbook.xml"] = contents["xl/workbook.xml"].replace(
        b"<workbookPr ", b'<workbookPr date1904="1" '
    )
    assert opened(tmp_path, zipped(contents))[0] == GEARS
