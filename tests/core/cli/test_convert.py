from pathlib import Path

import pytest

from core.formats.loading import load, load_instance
from core.formats.saving import save_model
from core.model.objectives import Objective
from core.model.support import CLASSIC
from main import main
from tests.paths import SAMPLES

INSTANCE, SCHEDULE, SEVERAL = (
    str(SAMPLES / name) for name in ("instance-v1.json", "schedule-v1.json", "taillard.txt")
)


def test_an_instance_goes_to_text_and_back_and_losses_are_told(capsys):
    assert main(["convert", INSTANCE, "a.txt"]) == 0
    assert "job names" in capsys.readouterr().err
    assert main(["convert", "a.txt", "a.json"]) == 0
    assert capsys.readouterr().err == ""
    assert load("a.json").same_problem(load(INSTANCE))


def test_a_schedule_stays_one_where_it_can(capsys):
    assert main(["convert", SCHEDULE, "s.json"]) == 0
    assert load("s.json") == load(SCHEDULE)
    assert main(["convert", SCHEDULE, "i.json", "--instance-only"]) == 0
    assert load("i.json") == load(INSTANCE)
    assert main(["convert", SCHEDULE, "i.txt"]) == 0
    assert "leaves out: the schedule" in capsys.readouterr().err


def test_one_of_several_is_picked_and_the_format_is_told(capsys):
    assert main(["convert", SEVERAL, "b.json", "--pick", "2", "--factories", "2"]) == 0
    assert load("b.json") == load_instance(SEVERAL, pick=2).replace(factories=2)
    assert "Read as a Taillard" in capsys.readouterr().err


@pytest.mark.parametrize("suffix", [".lp", ".mps"])
def test_the_model_is_for_the_chosen_objective(suffix):
    assert main(["convert", INSTANCE, f"m{suffix}", "--objective", "makespan"]) == 0
    written = Path(f"m{suffix}").read_bytes()
    for objective in CLASSIC.objectives:
        save_model(load(INSTANCE), objective, Path(f"m{suffix}"))
        assert (Path(f"m{suffix}").read_bytes() == written) == (objective is Objective.MAKESPAN)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([INSTANCE, "a.doc"], "must end in one of .json, "),
        ([SCHEDULE, "a.png"], "dapfsp draw"),
        ([INSTANCE, INSTANCE], "the file being converted"),
        ([INSTANCE, "a.txt", "--objective", "makespan"], "applies only to"),
        ([INSTANCE, "no/a.lp"], "folder does not exist"),
        ([INSTANCE, "a.txt", "--pick", "2"], "holds only one"),
        ([SCHEDULE, "a.json", "--factories", "5"], "add --instance-only"),
        ([SEVERAL, "a.json"], "--pick N:\n  1: 3 jobs"),
    ],
)
def test_bad_input_exits_2_and_writes_nothing(capsys, arguments, message):
    assert main(["convert", *arguments]) == 2
    assert message in capsys.readouterr().err
    assert not list(Path().iterdir())
