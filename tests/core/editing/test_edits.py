import pytest

from core.editing import edits
from core.model.errors import InputError
from core.model.instance import Instance

SHOP = Instance(
    [[1, 2], [3, 4], [5, 6]], [0, 1, 1], [7, 8], 2, job_names="abc", product_colors=["#112233", "#445566"]
)


def test_a_blank_instance_shares_its_jobs_among_the_products():
    blank = edits.blank_instance(jobs=5, products=2)
    assert blank.product_of.tolist() == [0, 0, 0, 1, 1]
    assert not blank.times.any()


def test_times_change_in_one_place():
    assert edits.set_time(SHOP, 1, 0, 0.5).times.tolist() == [[1, 2], [0.5, 4], [5, 6]]
    assert edits.set_assembly_time(SHOP, 1, 9).assembly_times.tolist() == [7, 9]


def test_names_and_colours_leave_the_problem_the_same():
    edited = edits.set_color(edits.rename(SHOP, "factory", 1, "South"), [0], None)
    assert (edited.factory_names, edited.product_colors) == (("F1", "South"), (None, "#445566"))
    assert edited.same_problem(SHOP)


@pytest.mark.parametrize("edited", [edits.move_job(SHOP, 0, 1), edits.remove_jobs(SHOP, [0])])
def test_a_product_goes_with_its_last_job(edited):
    assert (edited.product_names, edited.product_colors) == (("P2",), ("#445566",))
    assert edited.assembly_times.tolist() == [8]


def test_a_product_comes_with_a_job_and_takes_its_jobs_away():
    more = edits.add_product(SHOP)
    assert more.product_of.tolist() == [0, 1, 1, 2]
    assert edits.remove_products(more, [2]) == SHOP
    assert edits.remove_products(SHOP, [1]).job_names == ("a",)


def test_jobs_and_machines_are_inserted_in_place():
    more = edits.add_machine(edits.add_job(SHOP, 1, at=1), at=1)
    assert more.times.tolist() == [[1, 0, 2], [0, 0, 0], [3, 0, 4], [5, 0, 6]]
    assert (more.job_names, more.machine_names) == (("a", "J4", "b", "c"), ("M1", "M3", "M2"))
    assert edits.remove_jobs(edits.remove_machines(more, [1]), [1]) == SHOP


def test_the_chosen_factory_is_removed():
    assert edits.remove_factories(SHOP, [0]).factory_names == ("F2",)


@pytest.mark.parametrize(
    ("edit", "arguments", "cause"),
    [
        (edits.remove_jobs, [[0, 1, 2]], "at least one job"),
        (edits.remove_products, [[0, 1]], "at least one product"),
        (edits.remove_machines, [[0, 1]], "at least one machine"),
        (edits.remove_factories, [[0, 1]], "at least one factory"),
        (edits.rename, ["job", 0, "b"], 'already named "b"'),
        (edits.rename, ["job", 0, ""], "cannot be empty"),
        (edits.set_time, [0, 0, -1], "negative"),
    ],
)
def test_an_edit_that_would_break_the_instance_is_refused(edit, arguments, cause):
    with pytest.raises(InputError, match=cause):
        edit(SHOP, *arguments)
