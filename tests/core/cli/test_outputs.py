from pathlib import Path

import pytest
from openpyxl import load_workbook

from core.cli import solve
from core.formats.loading import load
from core.model.errors import InputError
from core.model.result import Result
from core.solvers.rule_of_thumb import rule_of_thumb
from main import main
from tests.paths import SAMPLES

INSTANCE, SCHEDULE = str(SAMPLES / "instance-v1.json"), str(SAMPLES / "schedule-v1.json")


@pytest.fixture(autouse=True)
def searches(tmp_path, monkeypatch):
    """The instances that were solved, by rule of thumb."""
    solved = []
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(solve, "_solve", lambda it, *_: solved.append(it) or Result(rule_of_thumb(it)))
    return solved


def test_one_run_is_saved_in_every_form_and_convert_gives_the_same():
    assert main(["solve", INSTANCE, "-o", "s.json", "-o", "s.xlsx", "-o", "s.csv"]) == 0
    assert load_workbook("s.xlsx")["Summary"]["B3"].value == float(load("s.json").value)
    assert main(["convert", "s.json", "c.csv"]) == 0
    assert Path("c.csv").read_bytes() == Path("s.csv").read_bytes()


@pytest.mark.parametrize(
    ("output", "message"),
    [("no/s.xlsx", "folder does not exist"), ("folder.csv", "it is a folder"), ("s.pdf", '"dapfsp draw"')],
)
def test_an_output_that_cannot_be_written_is_found_before_the_search(capsys, searches, output, message):
    Path("folder.csv").mkdir()
    assert main(["solve", INSTANCE, "-o", "s.json", "-o", output]) == 2
    assert message in capsys.readouterr().err
    assert not searches
    assert [path.name for path in Path().iterdir()] == ["folder.csv"]


def test_one_output_that_fails_late_does_not_cost_the_others(capsys, monkeypatch):
    def fail(*_):
        raise InputError("the disk is full")

    monkeypatch.setattr("core.formats.exports.schedule_workbook.new_workbook", fail)
    assert main(["solve", INSTANCE, "-o", "s.xlsx", "-o", "s.json"]) == 2
    assert "s.xlsx: the disk is full" in capsys.readouterr().err
    assert isinstance(load("s.json"), Result)


def test_a_schedules_workbook_opens_as_its_instance():
    assert main(["convert", SCHEDULE, "s.xlsx"]) == 0
    assert "Assembly" in load_workbook("s.xlsx").sheetnames
    assert load("s.xlsx").same_problem(load(INSTANCE))


@pytest.mark.parametrize("machines", ["1", "3"])
def test_a_list_of_operations_is_not_mistaken_for_an_instance(machines):
    size = ["--jobs", "4", "--machines", machines, "--factories", "2", "--products", "2"]
    assert main(["generate", *size, "-o", "i.json"]) == 0
    assert main(["solve", "i.json", "-o", "s.csv"]) == 0
    assert main(["convert", "s.csv", "back.json", "--factories", "2"]) == 2
