import pytest
from openpyxl import load_workbook

from core.formats.catalog import suffixes, writable_instances
from core.formats.loading import load_instance
from core.formats.saving import export_schedule, losses, save_instance
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.result import Result
from core.solvers.rule_of_thumb import rule_of_thumb

SHOP = Instance([[1, 2]], [0], [3], 1, time_unit="min")
RESULT = Result(rule_of_thumb(SHOP))


@pytest.mark.parametrize("suffix", suffixes(writable_instances()))
def test_a_format_keeps_the_unit_or_says_that_it_cannot(tmp_path, suffix):
    path = tmp_path / f"shop{suffix}"
    save_instance(SHOP, path)
    expected = ("min", []) if suffix == ".json" else ("", ["the time unit"])
    assert (load_instance(path).time_unit, losses(SHOP, path)) == expected


def test_schedules_and_their_exports_name_the_unit(tmp_path):
    for suffix in ("json", "csv", "xlsx"):
        export_schedule(RESULT, tmp_path / f"plan.{suffix}")
    assert load_instance(tmp_path / "plan.json") == SHOP
    lines = (tmp_path / "plan.csv").read_text("utf-8").splitlines()
    assert [line.rsplit(",")[-1] for line in lines] == ["Unit", "min", "min", "min"]
    book = load_workbook(tmp_path / "plan.xlsx")
    assert ("Time unit", "min", None) in book["Summary"].values
    assert all(book[name]["A1"].value.endswith("Times in min") for name in ("Dispatch F1", "Assembly"))


@pytest.mark.parametrize("unit", [None, 5, " h", "a\nb", "x" * 21])
def test_a_wrong_unit_is_refused(unit):
    with pytest.raises(InputError, match=r"^time unit: "):
        SHOP.replace(time_unit=unit)


def test_the_unit_is_only_a_label():
    assert SHOP.replace(time_unit="h") != SHOP
    assert SHOP.replace(time_unit="h").same_problem(SHOP)
