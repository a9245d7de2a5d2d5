"""Whatever happens to a text or JSON file, it gives content that can be saved again, or an input error."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core.formats.loading import load
from core.formats.saving import save_instance, save_schedule
from core.model.errors import InputError
from core.model.instance import Instance
from tests.drawn import shops
from tests.paths import SAMPLES

NAMES = [
    "hatami.txt",
    "naderi-ruiz.txt",
    "taillard.txt",
    "instance-v1.json",
    "schedule-v1.json",
    "schedule-v1-frozen.json",
    "instance-v2.json",
    "schedule-v2.json",
]
ODD = [
    *b"0 1 2 -1 -0.0 0.0001 1.0 1e3 1e19 2000000000 1e999999999 1e-999999999 1e9999999999999999999".split(),
    *b'NaN -Infinity null true [] {} [[]] "" "\\ud800" "\\u0000" " , : [ { \\ \0 \x1a \xff'.split(),
    *"² ٣ \u2028 \ufeff".encode().split(),
    *b'"0001-01-01" "9999-12-31" "2027-02-30" "2027-03-01T06:00:01"'.split(),
    *b'"24:00" "sun" "South" 1000000 1e9 1e11'.split(),
    b"9" * 400,
    b"9" * 5000,
    b"\n",
    b"\r",
    b"",
]
PIECES = [rb"(?s).", rb'"[^"\n]*"|[\w.]+|(?s:.)', rb"[^\n]*\n?"]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("mutations")


def mutated(data, random):
    """One change to a byte, a word or a line."""
    pieces = re.findall(random.choice(PIECES), data) or [b""]
    places = [place for place, piece in enumerate(pieces) if piece.strip(b" \t,:")] or [0]
    here, there = random.choice(places), random.choice(places)
    match random.randrange(8):
        case 0:
            del pieces[here:]
        case 1:
            del pieces[here]
        case 2:
            pieces.insert(here, pieces[there])
        case 3:
            pieces[here], pieces[there] = pieces[there], pieces[here]
        case 4:
            pieces[here] = random.randbytes(1)
        case _:
            pieces[here] = random.choice(ODD)
    return b"".join(pieces)


@pytest.mark.parametrize("name", NAMES)
@settings(max_examples=300)
@given(random=st.randoms(use_true_random=True), changes=st.integers(1, 3))
def test_a_mutated_file_gives_content_or_an_input_error(folder, name, random, changes):
    data, path = (SAMPLES / name).read_bytes(), folder / name
    for _ in range(changes):
        data = mutated(data, random)
    path.write_bytes(data)
    try:
        content = load(path, pick=1)
    except InputError as error:
        content = str(error)
    if isinstance(content, str):
        assert content.startswith(str(path))
        assert len(content.encode()) < 5000
    else:
        (save_instance if isinstance(content, Instance) else save_schedule)(content, folder / "again.json")
        assert load(folder / "again.json") == content


@settings(max_examples=30)
@given(shops())
def test_flow_shop_text_gives_back_the_times_that_were_written(folder, shop):
    rows, size = shop.times.tolist(), f"{shop.jobs} {shop.machines}"
    by_job = [" ".join(f"{machine} {time}" for machine, time in enumerate(row)) for row in rows]
    by_machine = [" ".join(map(str, column)) for column in zip(*rows, strict=True)]
    for factories, lines in (
        (shop.factories, [size, str(shop.factories), *by_job]),
        (1, ["number of jobs, number of machines :", f"{size} 1 0 0", "processing times :", *by_machine]),
    ):
        (folder / "shop.txt").write_text("\n".join(lines))
        expected = Instance(rows, range(shop.jobs), [0] * shop.jobs, factories, name="shop")
        assert load(folder / "shop.txt") == expected
