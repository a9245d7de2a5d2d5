"""Every header is read right, remarked on or asked about."""

import pytest

from core import InputError
from tests.core.formats.tables.headers import MACHINES, OTHERS, table_with
from tests.core.formats.tables.saved import opened, refusal


def outcome(folder, header, kind):
    try:
        instance, notes = opened(folder, table_with(header, kind))
    except InputError as error:
        return "asked" if "--column" in str(error) else str(error)
    return "other" if instance.machines == 2 else "remarked" if f"({header})" in notes else "machine"


def test_a_machine_stays_a_machine_whatever_it_sounds_like(tmp_path):
    found = {header: outcome(tmp_path, header, "time") for header in MACHINES}
    assert {header: each for header, each in found.items() if each not in ("machine", "remarked")} == {}


@pytest.mark.parametrize("kind", OTHERS)
def test_no_other_column_becomes_a_machine_in_silence(tmp_path, kind):
    found = {header: outcome(tmp_path, header, kind) for header in OTHERS[kind].split("|")}
    assert {
        header: each for header, each in found.items() if each not in ("other", "asked", "remarked")
    } == {}


@pytest.mark.parametrize(
    ("kind", "expected"),
    [("code", "asked"), ("product code", "other"), ("product's small", "asked"), ("counter", "other"),
     ("hundreds", "remarked"), ("date", "other"), ("serial date", "other"), ("time", "remarked")],
)  # fmt: skip
def test_values_decide_where_the_header_says_nothing(tmp_path, kind, expected):
    assert outcome(tmp_path, "Xyzzy", kind) == expected


def test_what_is_unclear_is_settled_by_the_option_that_the_refusal_names(tmp_path):
    text = table_with("Xyzzy", "code")
    assert '--column "Xyzzy=machine" or --column "Xyzzy=label"' in refusal(tmp_path, text)
    assert opened(tmp_path, text, columns={"xyzzy": "machine"})[0].machine_names == ("Xyzzy", "Saw", "Mill")
    assert opened(tmp_path, text, columns={"C": "skip"})[0].machine_names == ("Saw", "Mill")
    assert 'there is no column "Plugh"' in refusal(tmp_path, text, columns={"Plugh": "skip"})
    assert 'there is no role "lathe"' in refusal(tmp_path, text, columns={"Xyzzy": "lathe"})
