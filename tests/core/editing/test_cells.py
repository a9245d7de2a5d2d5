import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.editing import edits
from core.editing.cells import write_cells
from core.editing.listing import Listing, matching, natural_key
from core.model.errors import InputError
from core.model.instance import Instance
from tests.drawn import shops

SHOP = Instance([[1, 2], [3, 4], [5, 6]], [0, 1, 0], [7, 8], 2, product_names=["Pump", "Fan"], time_unit="h")


def test_rows_past_the_end_become_jobs_and_unknown_products_are_added():
    edited = write_cells(SHOP, "job", {(2, 3): 9, (3, 1): "Winch", (3, 2): 1.5, (4, 0): "J4", (4, 1): ""})
    assert edited.times.tolist() == [[1, 2], [3, 4], [5, 9], [1.5, 0], [0, 0]]
    assert edited.job_names == ("J1", "J2", "J3", "J5", "J4")
    assert edited.product_names == ("Pump", "Fan", "Winch")
    assert edited.product_of.tolist() == [0, 1, 0, 2, 2]
    assert edited.time_unit == "h"


def test_names_can_change_places_and_an_emptied_product_goes():
    edited = write_cells(SHOP, "job", {(0, 0): "J2", (1, 0): "J1", (0, 1): "Fan", (2, 1): "Fan"})
    assert edited.job_names == ("J2", "J1", "J3")
    assert (edited.product_names, edited.assembly_times.tolist()) == (("Fan",), [8])


def test_the_other_tables_grow_too():
    products = write_cells(SHOP, "product", {(0, 2): "#112233", (2, 0): "Winch", (2, 1): 4})
    assert products.product_of.tolist() == [0, 1, 0, 2]
    assert (products.assembly_times.tolist(), products.product_colors[0]) == ([7, 8, 4], "#112233")
    assert write_cells(SHOP, "machine", {(2, 0): "Saw"}).times[0].tolist() == [1, 2, 0]
    assert write_cells(SHOP, "factory", {(2, 0): "West"}).factory_names == ("F1", "F2", "West")


@pytest.mark.parametrize(
    ("kind", "values", "cause"),
    [
        ("job", {(0, 0): "J2"}, "more than once"),
        ("job", {(20_000, 2): 1}, "number of jobs"),
        ("product", {(0, 2): "red"}, "product Pump: a colour"),
        ("machine", {(100, 0): "Saw"}, "number of machines"),
    ],
)
def test_wrong_cells_are_refused(kind, values, cause):
    with pytest.raises(InputError, match=cause):
        write_cells(SHOP, kind, values)


def test_a_product_is_duplicated_with_its_jobs():
    once = edits.duplicate_products(SHOP, [0])
    assert once.times[3:].tolist() == [[1, 2], [5, 6]]
    assert (once.product_of.tolist(), once.assembly_times.tolist()) == ([0, 1, 0, 2, 2], [7, 8, 7])
    assert edits.duplicate_products(once, [0, 2]).product_names[2:] == ("Pump (2)", "Pump (3)", "Pump (4)")


def test_copies_of_the_longest_names_fit():
    long = SHOP.replace(job_names=["x" * 199 + end for end in "abc"])
    assert edits.duplicate_jobs(long, [0, 1]).times[:, 0].tolist() == [1, 3, 1, 3, 5]


@given(shops(), st.data())
def test_a_machine_moves_with_its_times(shop, data):
    machine, to = (data.draw(st.integers(0, shop.machines - 1)) for _ in range(2))
    moved = edits.move_machine(shop, machine, to)
    assert moved.machine_names[to] == shop.machine_names[machine]
    assert moved.times[:, to].tolist() == shop.times[:, machine].tolist()
    assert edits.move_machine(moved, to, machine) == shop


def test_names_sort_by_their_numbers_and_any_phrase_matches():
    assert sorted(["j10", "J2", "7", "Axle"], key=natural_key) == ["7", "Axle", "J2", "j10"]
    assert matching(["Pump 40", "Fan", "Winch"], "pump 4, WIN,") == [0, 2]
    assert matching(["Pump", "Fan"], " ") == [0, 1]


def test_listed_rows_keep_their_places_through_edits():
    listing = Listing("abcd", [3, 0, 2])
    for names, shown in [("abXd", "daX"), ("bXd", "dX"), ("abXd", "daX"), ("aNbXdY", "daNXY")]:
        listing.follow(names)
        assert "".join(names[number] for number in listing.shown) == shown


@given(st.lists(st.lists(st.sampled_from("abcdefg"), min_size=1, unique=True), min_size=2))
def test_an_unfiltered_listing_always_shows_everything_once(versions):
    listing = Listing(versions[0], reversed(range(len(versions[0]))))
    for names in versions[1:]:
        listing.follow(names)
        assert sorted(listing.shown) == list(range(len(names)))
