import re
from datetime import date, time, timedelta

import pytest

from core.cli.commands import run
from core.formats.tables.xlsx import archive
from tests.core.formats.tables.saved import CLEAN, GEARS, gears_book, opened, packed, parts, refusal, zipped

SHEET = "xl/worksheets/sheet1.xml"


def rewritten(pattern, replacement, part=SHEET):
    contents = parts(packed(gears_book()))
    contents[part], count = re.subn(pattern, replacement, contents[part], count=1)
    assert count
    return zipped(contents)


def test_merged_cells_numbers_as_text_and_padded_names(tmp_path):
    book = gears_book()
    sheet = book.active
    for cells in ("B2:B3", "B4:B5", "E2:E3", "F2:F1000"):
        sheet.merge_cells(cells)
    sheet["D2"], sheet["C3"], sheet["D3"], sheet["A3"] = " 35,5", "1.200", 0.1 + 0.2, 7
    sheet["A3"].number_format = "000"
    assert opened(tmp_path, book) == (GEARS, "")


def test_shared_and_formatted_text(tmp_path):
    contents = parts(rewritten(rb'<c r="A2".*?</c>', b'<c r="A2" t="s"><v>1</v></c>'))
    contents["xl/sharedStrings.xml"] = (
        '<sst xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"><si><t>x</t></si>'
        "<si><r><t>Ge</t></r><r><t>h_x00E4_use</t></r><rPh><t>sound</t></rPh></si></sst>"
    )
    assert opened(tmp_path, zipped(contents)) == (GEARS, "")


def test_durations_are_minutes(tmp_path):
    book = gears_book()
    for row in book.active["C2:E5"]:
        for cell in row:
            cell.value = timedelta(minutes=cell.value)
    book.active["D2"] = time(0, 35, 30)
    book.active["D2"].number_format = "mm:ss"
    assert opened(tmp_path, book) == (GEARS, "Durations were read in minutes, so 0:12:00 is 12.")


def test_cells_that_are_no_times_are_placed_on_their_sheet(tmp_path):
    book = gears_book()
    sheet = book.active
    sheet["C2"], sheet["C3"], sheet["D3"], sheet["D4"], sheet["A5"] = (
        "=A1",
        date(2024, 5, 12),
        "#REF!",
        0.5,
        "#N/A",
    )
    sheet["D4"].number_format = "0%"
    message = refusal(tmp_path, book)
    for expected in (
        'gears.xlsx, sheet "Plan"',
        'row 2, column C (Saw): "=A1" is a formula with no stored value',
        'row 3, column C (Saw): "2024-05-12" is a date',
        '"#REF!" is a formula\'s error',
        '"50%" is a percentage',
        'row 5, column A (Job): "#N/A" cannot be used',
    ):
        assert expected in message


def test_hidden_rows_count_and_are_mentioned(tmp_path):
    book = gears_book()
    book.active.row_dimensions[3].hidden = True
    assert opened(tmp_path, book) == (GEARS, "Read although hidden: row 3.")


def test_the_sheet_is_found_or_asked_for(tmp_path, capsys):
    book = gears_book()
    plan = book.active
    book.create_sheet("Cover", 0)["A1"] = "Week 3"
    assert opened(tmp_path, book) == (GEARS, 'Of 2 sheets, only "Plan" was read.')
    other = book.copy_worksheet(plan)
    other.title, other["F2"] = "Other", 3
    assert 'choose one with --sheet NAME: "Plan"; "Other"' in refusal(tmp_path, book)
    assert 'there is no sheet "Lost"' in refusal(tmp_path, book, sheet="Lost")
    output = tmp_path / "out.csv"
    assert run(["convert", str(tmp_path / "gears.xlsx"), str(output), "--sheet", "other"], None) == 0
    assert "35.5,25,3" in output.read_text("utf-8")
    other.title = "Instance"
    assert opened(tmp_path, book)[0].factories == 3
    assert "not a workbook" in refusal(tmp_path, CLEAN, sheet="Plan")


def test_declared_sizes_cost_nothing(tmp_path):
    assert opened(tmp_path, rewritten(b"A1:F5", b"A1:XFD1048576"))[0] == GEARS
    far = b'<row r="2000000000"><c r="XFD2000000000" t="str"><v>end</v></c></row></sheetData>'
    assert opened(tmp_path, rewritten(b"</sheetData>", far))[0] == GEARS


@pytest.mark.parametrize(
    ("pattern", "replacement", "message"),
    [
        (b"</sheetData>", b"<row><c><v>1</v></c></row>" * 22_000 + b"</sheetData>", "limit is 20,000 jobs"),
        (b"</row>", b"<c/>" * 400_000 + b"</row>", "too complex"),
        (b"<worksheet", b'<!DOCTYPE a [<!ENTITY b "c">]><worksheet', "too complex"),
        (b"</sheetData>", b"", "damaged"),
    ],
    ids=["rows", "cells", "entities", "cut"],
)
def test_sheets_past_the_limits_are_refused(tmp_path, pattern, replacement, message):
    assert message in refusal(tmp_path, rewritten(pattern, replacement))


def test_one_job_too_many_is_refused_without_reading_them_all(tmp_path):
    job = b'<row><c t="str"><v>a</v></c><c t="str"><v>b</v></c><c><v>1</v></c><c><v>2</v></c></row>'
    message = refusal(tmp_path, rewritten(b"</sheetData>", job * 19_997 + b"</broken>"))
    assert "the number of jobs must be from 1 to 20,000, not 20,001" in message


def merged_table(job_names, last_name):
    """5 products of 4,000 jobs, each named in one merged cell, and one more row. The XML then breaks off."""

    def text(place, name):
        return f'<c r="{place}" t="inlineStr"><is><t>{name}</t></is></c>' if name else ""

    rows = "".join(
        f'<row r="{n}">{text(f"A{n}", last_name if n == 20_002 else job_names and f"J{n}")}'
        f"{text(f'B{n}', n % 4000 == 2 and n < 20_002 and f'P{n}')}"
        f'<c r="C{n}"><v>1</v></c><c r="D{n}"><v>2</v></c></row>'
        for n in range(2, 20_003)
    )
    merged = "".join(f'<mergeCell ref="B{top}:B{top + 3999}"/>' for top in range(2, 20_002, 4000))
    return rewritten(b'<row r="2".*</sheetData>', f"{rows}</broken>{merged}".encode())


@pytest.mark.parametrize("job_names", [True, False])
def test_jobs_under_merged_cells_are_counted_without_reading_them_all(tmp_path, job_names):
    assert "from 1 to 20,000, not 20,001" in refusal(tmp_path, merged_table(job_names, "Last"))


@pytest.mark.parametrize("name", ["Total", "Job", ""])
def test_other_rows_are_not_counted_as_jobs(tmp_path, name):
    assert "damaged" in refusal(tmp_path, merged_table(True, name))


def test_ranges_that_cover_too_much_are_refused_without_reading_the_cells(tmp_path):
    rest = b"<row><c><v>1</v></c></row>" * 2000 + b"</broken>" + b'<mergeCell ref="B2:B2000"/>' * 700
    assert "over 1,200,000 filled cells" in refusal(tmp_path, rewritten(b"</sheetData>", rest))


def test_the_unpacked_size_is_limited(tmp_path, monkeypatch):
    monkeypatch.setattr(archive, "MAX_UNPACKED", 2**20)
    assert "unpack to at most 1 MB" in refusal(tmp_path, rewritten(b"</row>", b" " * 2**20 + b"</row>"))


def test_other_kinds_of_workbook_are_named(tmp_path):
    assert ".xls workbook" in refusal(tmp_path, b"\xd0\xcf\x11\xe0\xa1\xb1")
    assert "save it as .xlsx or CSV" in refusal(tmp_path, zipped({"content.xml": ""}))
