import json
from pathlib import Path

import openpyxl
import pytest

from core import Instance, Objective, Result, Schedule, Solution, load_schedule, save_instance, save_schedule
from core.editing import edits
from main import main

SHOP = Instance([[50], [9], [1]], [0, 1, 2], [1, 1, 1], 1)
CONTINUE = ["solve", "shop.json", "--initial", "old.json", "--iterations", "20"]


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    save_instance(SHOP, "shop.json")
    save_schedule(Result(Schedule(SHOP, Solution([0, 1, 2], [[0, 1, 2]]))), "old.json")


def test_every_output_says_what_the_bounds_refer_to(capsys):
    assert main([*CONTINUE, "--freeze", "1", "-o", "new.json", "-o", "new.xlsx"]) == 0
    saved, out = json.loads(Path("new.json").read_text()), capsys.readouterr().out
    assert (saved["product_order"], saved["frozen"], saved["frozen_bound"]) == (["P1", "P3", "P2"], 1, 164)
    assert (saved["lower_bound"], saved["run"]["ending"]) == (74, "best with the frozen work")
    assert "Quality:        at most 121.63% above optimal\n" in out
    assert "Frozen bound:   164 (this is the best that keeps the frozen work)\n" in out
    summary = {row[0]: row[1:] for row in openpyxl.load_workbook("new.xlsx")["Summary"].values}
    assert summary["Lower bound"] == (74, "The schedule is at most 121.63% above optimal.")
    assert summary["Bound with frozen work"] == (164, "The schedule is the best that keeps the frozen work.")
    assert main(["check", "new.json"]) == 0


def test_what_was_saved_as_frozen_stays_frozen_until_it_is_thawed():
    old = load_schedule("old.json").schedule
    save_schedule(Result(old, Objective.MAKESPAN, frozen=1), "old.json")
    assert main([*CONTINUE, "-o", "new.json"]) == 0
    assert (load_schedule("new.json").frozen, load_schedule("new.json").objective) == (1, "makespan")
    assert main([*CONTINUE, "--freeze", "0", "--objective", "flowtime", "-o", "new.json"]) == 0
    assert (load_schedule("new.json").frozen, load_schedule("new.json").value) == (0, 74)


def test_a_changed_instance_is_explained(capsys):
    save_instance(edits.add_product(edits.set_time(SHOP, 0, 0, 55)), "shop.json")
    assert main([*CONTINUE, "--freeze", "1"]) == 0
    out, err = capsys.readouterr()
    assert "Product order:  P1, P4, P3, P2" in out
    assert "1 product added, 1 job added, 1 job with other times." in err
    assert "P1 at 56 (was 51)" in err


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--freeze 1", "--freeze: it needs --initial"),
        ("--initial old.json --freeze 4", "--freeze: the number of frozen products must be a whole number"),
        ("--initial shop.json", "shop.json"),
    ],
)
def test_bad_options_are_named(capsys, options, cause):
    assert main(["solve", "shop.json", *options.split()]) == 2
    assert cause in capsys.readouterr().err


@pytest.mark.parametrize(("fields", "code"), [({"frozen": 4}, 2), ({"frozen": 1, "frozen_bound": 999}, 1)])
def test_check_refuses_untrue_frozen_fields(capsys, fields, code):
    Path("old.json").write_text(json.dumps(json.loads(Path("old.json").read_text()) | fields))
    assert main(["check", "old.json"]) == code
    assert f'"{list(fields)[-1]}"' in capsys.readouterr().err
