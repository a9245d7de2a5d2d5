"""Every declared field goes through everything that follows from its declaration."""

import json
import pickle

import numpy as np
import pytest

from core.editing import edits
from core.editing.cells import write_cells
from core.editing.delta import Delta
from core.editing.merging import Table, merged, replaced
from core.formats import instance_json
from core.lab.campaign import Case
from core.model.carry_over import carry_over
from core.model.errors import InputError
from core.model.fields import Role
from core.model.instance import FIELDS, Instance
from core.model.kinds import KINDS
from core.model.objectives import Objective
from core.model.support import CLASSIC, Support
from core.solvers.rule_of_thumb import rule_of_thumb
from tests.filled import FULL, OTHER_VALUES

every_field = pytest.mark.parametrize("field", FIELDS, ids=lambda field: field.name)


def with_other(field):
    return FULL.replace(**{field.name: OTHER_VALUES[field.name]})


def entries(instance):
    """Each entry under its field and the names of its rows, and with names for what it refers to."""
    found = {}
    for field in FIELDS:
        for at in np.ndindex(field.shape(instance)):
            entry = field.of(instance)
            for row in at:
                entry = entry[row]
            names = tuple(instance.names(kind)[row] for kind, row in zip(field.per, at, strict=True))
            found[field.name, *names] = field.values.plain(entry, instance)
    return found


@every_field
def test_the_full_instance_uses_it(field):
    assert field.role is Role.DATA or field in FULL.features, "fill it in tests/filled.py"


@every_field
def test_it_is_compared(field):
    other = with_other(field)
    assert other != FULL
    assert (
        other.same_problem(FULL)
        == (Case.of(other).digest == Case.of(FULL).digest)
        == (not FULL.computes_with(field))
    )


@every_field
def test_it_survives_json_and_pickling(field):
    other = with_other(field)
    text = "".join(instance_json.write(other))
    assert instance_json.read(text, "") == pickle.loads(pickle.dumps(other)) == other
    assert json.loads(text)["version"] == max(each.version for each in other.features)


@every_field
def test_it_is_undone_and_redone(field):
    other, bare = with_other(field), Instance([[1]], [0], [1], 1)
    for before, after in ((FULL, other), (other, FULL), (other, bare), (bare, other)):
        assert Delta(before, after).apply(before) == after


@every_field
def test_carrying_over_names_a_change_to_it(field):
    carried = carry_over(rule_of_thumb(FULL), with_other(field))
    assert carried.schedule.instance == with_other(field)
    assert bool(carried.changes) == FULL.computes_with(field)


@pytest.mark.parametrize("kind", KINDS)
def test_entries_stay_with_their_rows_when_those_are_reordered(kind):
    reordered = edits.with_rows(FULL, kind, np.roll(np.arange(FULL.count(kind)), 1))
    assert reordered != FULL
    assert entries(reordered) == entries(FULL)


@pytest.mark.parametrize(
    "edit",
    [
        lambda: edits.add_job(FULL, 1, 0),
        lambda: edits.add_product(FULL),
        lambda: edits.add_machine(FULL, 1),
        lambda: FULL.replace(factories=FULL.factories + 1),
        lambda: edits.duplicate_jobs(FULL, [0, 2]),
        lambda: edits.duplicate_products(FULL, [0]),
        lambda: write_cells(FULL, "job", {(FULL.jobs, 1): "New product"}),
        lambda: write_cells(FULL, "product", {(FULL.products, 0): "New product"}),
        lambda: merged(FULL, Table(Instance([[1]], [0], [1], FULL.factories))),
    ],
)
def test_adding_rows_keeps_every_entry_and_can_be_undone(edit):
    grown = edit()
    assert entries(FULL).items() < entries(grown).items()
    assert Delta(grown, FULL).apply(grown) == FULL


@pytest.mark.parametrize(
    "remove", [edits.remove_jobs, edits.remove_products, edits.remove_machines, edits.remove_factories]
)
def test_removing_a_row_keeps_the_entries_of_the_others(remove):
    shrunk = remove(FULL, [0])
    assert entries(shrunk).items() < entries(FULL).items()
    assert Delta(shrunk, FULL).apply(shrunk) == FULL


def test_a_copy_has_the_entries_of_its_original():
    copied = entries(edits.duplicate_jobs(FULL, [1]))
    name = FULL.job_names[1]
    for (field, *rows), entry in entries(FULL).items():
        if rows[:1] == [name] and field != "job_names":
            assert copied[field, f"{name} (2)", *rows[1:]] == entry


def test_a_pasted_table_leaves_what_it_does_not_give():
    names = {f"{kind}_names": FULL.names(kind) for kind in KINDS}
    table = Instance(FULL.times, FULL.product_of, FULL.assembly_times, FULL.factories, **names)
    assert replaced(FULL, Table(table)) == merged(FULL, Table(table)) == FULL


def test_what_is_not_listed_is_refused_by_name():
    with pytest.raises(InputError, match="nothing does not support the objective makespan"):
        Support().check(Instance([[1]], [0], [1], 1), Objective.MAKESPAN, "nothing")
    rules = [field.label for field in FIELDS if field.role is Role.RULE]
    assert CLASSIC.lacks(FULL, Objective.MAKESPAN) == rules


def test_an_unknown_keyword_is_refused():
    with pytest.raises(TypeError, match="colours"):
        FULL.replace(colours=None)
