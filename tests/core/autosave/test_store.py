import os
import sqlite3
import sys
from contextlib import closing
from dataclasses import replace
from itertools import permutations

import pytest
from hypothesis import given, settings

from core.autosave.store import Store, abandoned
from core.autosave.work import Work, changed_parts, stamp_of
from core.model.carry_over import carry_over
from core.model.errors import InputError
from core.model.generate import random_instance
from core.model.result import Result, Run
from core.solvers.rule_of_thumb import rule_of_thumb
from tests.drawn import shops
from tests.filled import FULL

INSTANCE = random_instance(6, 2, 2, 3, seed=1)
EDITED = Work(instance=INSTANCE, unsaved=True)
SOLVED = Work(instance=INSTANCE, result=Result(rule_of_thumb(INSTANCE)), unsaved=True)


def left_behind(folder, *states):
    store = Store.new(folder)
    for work in states:
        store.keep(work)
    store.release()
    return store.path


def found(folder):
    works = []
    for store in abandoned(folder):
        try:
            works.append(store.read()[0])
        finally:
            store.release()
    return works


@settings(max_examples=15)
@given(shops(), shops())
def test_the_last_state_comes_back_whatever_came_before(tmp_path, first, second):
    result = Result(
        rule_of_thumb(first), lower_bound=0, run=Run(algorithm="x", seed=1, iterations=2, seconds=0.5)
    )
    solved = Work(instance=first, result=result, unsaved=True)
    outdated = replace(solved, instance=second)
    for states in ([solved], [solved, outdated], [outdated, solved], [outdated, EDITED]):
        path = left_behind(tmp_path, *states)
        assert found(tmp_path) == states[-1:]
        path.unlink()


@pytest.mark.parametrize("instance", [INSTANCE, FULL], ids=["classic", "plant"])
def test_tardiness_and_a_past_come_back(tmp_path, instance):
    first = rule_of_thumb(instance)
    schedules = first, *(carry_over(first, instance, now=now).schedule for now in (7.125, 100))
    works = [Work(instance=instance, result=Result(each, "tardiness"), unsaved=True) for each in schedules]
    for states in permutations(works, 2):
        path = left_behind(tmp_path, *states)
        assert found(tmp_path) == [states[-1]]
        path.unlink()
    assert '"version": 2' in changed_parts(replace(works[1], result=Result(schedules[1])), None)["state"]
    assert "past" not in changed_parts(works[1], works[1])


def test_a_run_does_not_write_the_instance_again():
    assert set(changed_parts(SOLVED, EDITED)) == {"state", "result"}


def test_work_is_found_only_when_nobody_holds_it(tmp_path):
    store = Store.new(tmp_path / "a ?#%20")
    store.keep(EDITED)
    assert found(store.path.parent) == []
    store.release()
    (taken,) = abandoned(store.path.parent)
    assert found(store.path.parent) == []
    taken.release()
    assert found(store.path.parent) == [EDITED]


def test_the_newest_work_comes_first(tmp_path):
    os.utime(left_behind(tmp_path, SOLVED), (1e9, 1e9))
    left_behind(tmp_path, EDITED)
    assert found(tmp_path) == [EDITED, SOLVED]


def test_saved_work_leaves_no_file(tmp_path):
    left_behind(tmp_path, EDITED, Work(instance=INSTANCE))
    assert list(tmp_path.iterdir()) == []


def test_an_empty_file_is_not_offered_and_goes_once_it_is_old(tmp_path):
    path = Store.new(tmp_path).path
    path.touch()
    assert found(tmp_path) == []
    assert path.exists()
    os.utime(path, (1e9, 1e9))
    assert found(tmp_path) == []
    assert not path.exists()


def test_a_file_that_changed_meanwhile_is_let_go(tmp_path):
    path = tmp_path / "plan.json"
    path.write_text("old")
    work = replace(SOLVED, path=path, stamp=stamp_of(path))
    left_behind(tmp_path, work)
    assert found(tmp_path) == [work]
    path.write_text("newer")
    assert found(tmp_path) == [SOLVED]


@pytest.mark.skipif(sys.platform == "win32", reason="an open file cannot be removed")
def test_a_removed_file_is_written_anew(tmp_path):
    store = Store.new(tmp_path)
    store.keep(EDITED)
    store.path.unlink()
    store.keep(SOLVED)
    store.release()
    assert found(tmp_path) == [SOLVED]


def test_a_full_disk_keeps_the_earlier_work_and_the_lock(tmp_path):
    store = Store.new(tmp_path)
    store.keep(EDITED)
    store._database.execute("PRAGMA max_page_count = 4")
    with pytest.raises(InputError, match="disk is full"):
        store.keep(replace(EDITED, instance=random_instance(500, 10, 2, 3, seed=1)))
    assert found(tmp_path) == []
    store.release()
    assert found(tmp_path) == [EDITED]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('autosave", "version": 1', 'autosave", "version": 3', "newer version"),
        ('"assembly_time": ', '"assembly_time": 1', "does not belong"),
        ("{", "", "not valid JSON"),
    ],
)
def test_changed_content_is_explained(tmp_path, old, new, message):
    with closing(sqlite3.connect(left_behind(tmp_path, SOLVED))) as database, database:
        database.execute("UPDATE parts SET json = replace(json, ?, ?)", (old, new))
    with pytest.raises(InputError, match=message):
        found(tmp_path)


def test_a_file_that_is_cut_off_is_explained(tmp_path):
    path = left_behind(tmp_path, SOLVED)
    whole = path.read_bytes()
    for size in (50, 4096, 5000):
        path.write_bytes(whole[:size])
        with pytest.raises(InputError, match="cannot be read"):
            found(tmp_path)
