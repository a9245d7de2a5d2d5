import csv
import re

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core import InputError, Instance, load_instance, save_instance
from core.formats.saving import losses
from core.model.names import name_from_text
from tests.core.formats.tables.saved import CLEAN, GEARS, gears_book, opened, packed, parts, remarks, zipped
from tests.drawn import shops

AWKWARD = [
    *("=1+1", "'=1", "''", "'", "-2", "@a", "007", "NA", "1E5", "1,5", "1:30", "TRUE", "#N/A", "_x0041_"),
    *("a", "A", "a;b", '"', "a\xa0b", "e\u0301", "é", "min", "Saw (h)", "Saw (s)", "sep=;", "<b>x</b>"),
    *("Job", "Product", "Assembly", "Factories", "Part", "Notes", "Total", "Pump total", "#"),
]
NAMES = st.sampled_from(AWKWARD) | st.text(max_size=5).map(name_from_text).filter(bool)
JUNK = st.sampled_from(
    [
        *(b"", b",", b";", b'"', b"\n", b"\r", b"\0", b"\xff", b"-1", b"0", b"1e999", b"nan", b"9" * 400),
        b"1:30",
    ]
    + [name.encode() for name in AWKWARD]
    + [b"s", b"b", b"e", b"d", b"A0", b"A1:B9", b"_xD800_", b"99"]
)
EDITS = st.lists(st.tuples(st.integers(0, 10**6), JUNK), min_size=1, max_size=4)


@st.composite
def named_shops(draw):
    shop = draw(shops(jobs=5, machines=3))
    order = list(dict.fromkeys(shop.product_of.tolist()))
    counts = {"job": shop.jobs, "product": shop.products, "machine": shop.machines}
    names = {
        f"{kind}_names": draw(st.lists(NAMES, min_size=n, max_size=n, unique=True))
        for kind, n in counts.items()
    }
    return shop.replace(name="shop", product_of=[order.index(k) for k in shop.product_of], **names)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("tables")


@pytest.mark.parametrize(("suffix", "examples"), [(".csv", 200), (".tsv", 60), (".xlsx", 60)])
def test_tables_round_trip(folder, suffix, examples):
    @settings(max_examples=examples)
    @given(named_shops() | shops().map(lambda shop: shop.replace(name="shop")))
    def check(instance):
        path, notes = folder / f"shop{suffix}", []
        save_instance(instance, path)
        assert load_instance(path, on_note=notes.append) == instance
        assert [note for note in remarks(notes) if not note.startswith("Read as a machine")] == []
        assert losses(instance, path) == []

    check()


def test_three_decimals_are_not_taken_for_thousands(tmp_path):
    for suffix in (".csv", ".tsv"):
        save_instance(Instance([[1.234]], [0], [5], 1), path := tmp_path / f"a{suffix}")
        assert load_instance(path).times.tolist() == [[1.234]]


def test_losses_list_what_a_table_cannot_hold():
    changed = GEARS.replace(product_of=[1, 1, 0, 0], factory_names="NS", product_colors=["#112233", None])
    assert losses(changed, "gears.csv") == ["factory names", "product colours", "the order of the products"]
    assert losses(GEARS, "other.xlsx") == ["the instance's name"]


def test_names_stay_text_for_a_spreadsheet(tmp_path):
    names = ["=1+1", "007", "#N/A", "1E5"]
    for suffix in (".xlsx", ".csv"):
        save_instance(GEARS.replace(job_names=names), tmp_path / f"a{suffix}")
    sheet = openpyxl.load_workbook(tmp_path / "a.xlsx")["Instance"]
    assert [(cell.value, cell.data_type) for cell in sheet["A"][1:]] == [(name, "s") for name in names]
    assert (sheet["D2"].value, sheet.freeze_panes, sheet.page_setup.fitToHeight) == (35.5, "A2", 0)
    rows = list(csv.reader((tmp_path / "a.csv").read_text("utf-8").splitlines()))
    assert [row[0] for row in rows[1:]] == ["'=1+1", *names[1:]]


def mutated(data, edits, token):
    pieces = re.split(token, data)
    for place, junk in edits:
        pieces[place % len(pieces)] = junk
    return b"".join(pieces)


def assert_instance_or_input_error(folder, data):
    try:
        outcome = opened(folder, data)[0]
    except InputError as error:
        outcome = str(error).encode()
    assert isinstance(outcome, Instance) or outcome.startswith(bytes(folder))


@settings(max_examples=400)
@given(EDITS)
def test_any_changed_text(folder, edits):
    assert_instance_or_input_error(folder, mutated(CLEAN.encode(), edits, b"([,\n])"))


BOOK = packed(gears_book())


@settings(max_examples=200)
@given(st.just("xl/worksheets/sheet1.xml") | st.sampled_from(sorted(parts(BOOK))), EDITS)
def test_any_changed_value_in_a_workbook(folder, part, edits):
    contents = parts(BOOK)
    values = [(2 * place + 1, junk) for place, junk in edits]
    contents[part] = mutated(contents[part], values, rb'((?<==")[^"]*|(?<=>)[^<]+|\Z)')
    assert_instance_or_input_error(folder, zipped(contents))


@settings(max_examples=100)
@given(EDITS)
def test_any_changed_byte_of_a_workbook(folder, edits):
    data = bytearray(BOOK)
    for place, junk in edits:
        data[place % len(BOOK) : place % len(BOOK) + len(junk)] = junk
    assert_instance_or_input_error(folder, bytes(data))
