import re
from functools import partial

import pytest
from PySide6.QtWidgets import QLabel

from core.editing import edits
from core.formats.tables.numbers import read_typed
from core.model.errors import InputError
from core.model.generate import random_instance
from core.model.kinds import called
from core.model.names import check_name
from core.model.result import Result
from core.model.times import parse_time
from core.solvers.rule_of_thumb import rule_of_thumb
from gui.text.display import error_text, sentence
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


def test_every_wrong_entry_is_explained_in_chinese(chinese):
    said = [sentence(error_of(mistake)) for mistake in MISTAKES]
    assert [text for text in said if re.search("[a-z]{3}", text)] == []


def test_a_place_is_translated_and_the_name_in_it_is_not(chinese):
    error = error_of(partial(parse_time, "-1")).within(called("job", "factory"))
    assert sentence(error, with_place=True) == f"工件 factory：{sentence(error)}"
    assert f"{error_text(error)}。" == sentence(error, with_place=True)
    assert error_text(MemoryError()) == "MemoryError"


def test_frozen_work_that_an_edit_touches_is_listed_in_chinese(chinese, window):
    document = window.document
    document.load(Result(rule_of_thumb(SHOP), frozen=2))
    document.edit(SHOP.replace(assembly_times=SHOP.assembly_times + 1), "")
    shown = " ".join(label.text() for label in window.schedule_page.gantt.findChildren(QLabel))
    assert "装配时间" in shown
    assert not re.search("[a-z]{3}", shown)


def test_a_wrong_entry_is_explained_in_chinese_and_quoted_as_typed(chinese):
    assert sentence(error_of(partial(parse_time, "{1} <b>"))) == "“{1} <b>”不是数字。"


def test_a_cause_that_is_no_message_stays_english(chinese):
    assert sentence(InputError("the disk is full")).startswith("The disk is full")
