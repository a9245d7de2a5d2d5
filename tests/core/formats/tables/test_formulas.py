import re

import pytest

from tests.core.formats.tables.saved import GEARS, gears_book, opened, packed, parts, refusal, zipped

SHEET, BOOK = "xl/worksheets/sheet1.xml", "xl/workbook.xml"
CALCULATED, ASKS = '<calcPr calcId="191029"/>', '<calcPr calcId="124519" fullCalcOnLoad="1"/>'
NEVER = "is a formula that was never calculated; open the workbook in a spreadsheet, recalculate it"


def stored(cells, settings=ASKS, book=None, after=""):
    """The workbook with this XML in some of its cells."""
    contents = parts(packed(book or gears_book()))
    sheet = contents[SHEET].decode().replace("</sheetData>", f"</sheetData>{after}")
    for place, xml in cells.items():
        sheet, count = re.subn(f'(<c r="{place}"(?: s="\\d+")?).*?</c>', f"\\1>{xml}</c>", sheet)
        assert count
    contents[SHEET] = sheet
    contents[BOOK], count = re.subn(b"<calcPr.*?>", settings.encode(), contents[BOOK])
    assert count
    return zipped(contents)


@pytest.mark.parametrize(
    ("settings", "after"),
    [
        (ASKS, ""),
        ('<calcPr fullCalcOnLoad="true"/>', ""),
        ('<calcPr calcCompleted="0"/>', ""),
        (CALCULATED, '<sheetCalcPr fullCalcOnLoad="1"/>'),
    ],
)
@pytest.mark.parametrize("place", ["A2", "B2", "D1", "D2", "E2", "F2"])
def test_a_zero_in_place_of_a_result_is_refused_wherever_it_is_used(tmp_path, place, settings, after):
    message = refusal(tmp_path, stored({place: "<f>C2*2</f><v>0</v>"}, settings, after=after))
    assert f"row {place[1]}, column {place[0]}" in message
    assert '"=C2*2"' in message
    assert NEVER in message


def test_shared_and_array_formulas_are_refused_in_every_cell(tmp_path):
    cells = {
        "C2": '<f t="shared" si="0" ref="C2:C3">F2</f><v>0</v>',
        "C3": '<f t="shared" si="0"/><v>0.0</v>',
        "D3": '<f t="array" ref="D3:D4">C3:C4</f><v>0</v>',
        "D4": "<v>0</v>",
        "D5": "<v>0</v>",
    }
    places = re.findall(rf"row (\d), column (\w).*{NEVER}", refusal(tmp_path, stored(cells)))
    assert places == [("2", "C"), ("3", "C"), ("3", "D"), ("4", "D")]


def test_a_merged_formula_is_refused_in_each_row(tmp_path):
    book = gears_book()
    book.active.merge_cells("D2:D3")
    assert refusal(tmp_path, stored({"D2": "<f>1+1</f><v>0</v>"}, book=book)).count(NEVER) == 2


def test_formulas_that_are_not_used_do_not_matter(tmp_path):
    book = gears_book()
    sheet = book.active
    sheet["G1"], sheet["H1"], sheet["A6"] = "Notes", "Begins", "Total"
    unused = ["C6", "D6", *(f"{column}{row}" for column in "GH" for row in range(2, 6))]
    for place in unused:
        sheet[place] = 1
        sheet[place].number_format = "yyyy-mm-dd" if place[0] == "H" else "General"
    instance, _ = opened(tmp_path, stored(dict.fromkeys(unused, "<f>1+1</f><v>0</v>"), book=book))
    assert instance.same_problem(GEARS)


@pytest.mark.parametrize("settings", [CALCULATED, "<calcPr/>", "", '<calcPr fullCalcOnLoad="0"/>'])
def test_a_calculated_workbook_gives_its_results_and_its_zeros(tmp_path, settings):
    cells = {"D5": "<f>2*2</f><v>4</v>", "C5": "<f>D5-4</f><v>0</v>"}
    assert opened(tmp_path, stored(cells, settings)) == (GEARS, "")


def test_a_library_that_calculates_is_believed_with_a_note(tmp_path):
    instance, notes = opened(tmp_path, stored({"C2": "<f>3*4</f><v>12</v>", "C5": "<f>3*0</f><v>0</v>"}))
    assert instance == GEARS
    assert "asks to be recalculated" in notes


def test_a_total_with_a_result_does_not_vouch_for_the_cells_above(tmp_path):
    book = gears_book()
    book.active.append(["Total", None, 1])
    cells = {"C2": "<f>3*4</f><v>0</v>", "C6": "<f>SUM(C2:C5)</f><v>1221</v>"}
    assert NEVER in refusal(tmp_path, stored(cells, book=book))


def test_zeros_that_a_spreadsheet_may_have_saved_again_get_a_note(tmp_path):
    instance, notes = opened(tmp_path, stored({"C5": "<f>D5-4</f><v>0</v>"}, CALCULATED))
    assert instance == GEARS
    assert notes.startswith("Every formula gives 0: column C.")
