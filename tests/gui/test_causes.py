from functools import partial

import pytest

from core.editing import edits
from core.formats.tables.numbers import read_typed
from core.model.errors import InputError
from core.model.generate import random_instance
from core.model.names import check_name
from core.model.times import parse_time
from gui.text.causes import CAUSES
from gui.text.display import sentence
from gui.text.numbers import typed_number

SHOP = random_instance(2, 2, 2, 2, seed=1)
REMOVALS = edits.remove_jobs, edits.remove_products, edits.remove_machines, edits.remove_factories
NAMES = {"job": "J2", "product": "P2", "machine": "M2", "factory": "F2"}
MISTAKES = [
    *(partial(parse_time, text) for text in ("", "x", "-1", "1e12", "0.0001")),
    *(partial(typed_number, text, whole=True) for text in ("", "2.5")),
    partial(read_typed, "1,234", "."),
    *(partial(check_name, name) for name in ("", "x" * 9999, "a\tb")),
    *(partial(edits.rename, SHOP, kind, 0, name) for kind, name in NAMES.items()),
    *(partial(remove, SHOP, [0, 1]) for remove in REMOVALS),
    partial(random_instance, 2, 2, 2, 3, 1),
]


def error_of(mistake):
    with pytest.raises(InputError) as raised:
        mistake()
    return raised.value


def test_the_marked_causes_are_those_that_wrong_entries_get():
    causes = [error_of(mistake).cause for mistake in MISTAKES]
    fitted = [
        text for cause in causes for text, pattern in CAUSES.patterns.items() if pattern.fullmatch(cause)
    ]
    assert sorted(fitted) == sorted(CAUSES.patterns)


def test_a_wrong_entry_is_explained_in_chinese_and_quoted_as_typed(chinese):
    assert sentence(error_of(partial(parse_time, "{1} <b>"))) == "“{1} <b>”不是数字。"


def test_an_unmarked_cause_stays_english(chinese):
    assert sentence(InputError("the disk is full")).startswith("The disk is full")
