import os
import subprocess
import sys
from pathlib import Path

import pytest

from core.formats.saving import save_schedule
from core.model.result import Result, Run
from main import main
from tests.gui.charts.schedules import dealt_schedule

ROOT = Path(__file__).parents[2]


@pytest.fixture(autouse=True)
def schedules(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    schedule = dealt_schedule(6, 2, 2, 3)
    run = Run(algorithm="iig", seed=1, iterations=1, seconds=1, history=((0, schedule.total_flowtime),))
    save_schedule(Result(schedule, run=run), "s.json")
    save_schedule(Result(schedule), "bare.json")


@pytest.mark.parametrize("chart", ["gantt", "convergence"])
@pytest.mark.parametrize(("name", "start"), [("a.png", b"\x89PNG"), ("a.svg", b"<?xml"), ("a.PDF", b"%PDF")])
def test_the_extension_chooses_the_format(chart, name, start):
    assert main(["draw", "s.json", "-o", name, "--chart", chart]) == 0
    assert Path(name).read_bytes().startswith(start)


def test_no_display_is_needed_whatever_the_desktop_asks_for():
    environment = {key: value for key, value in os.environ.items() if "DISPLAY" not in key}
    environment |= {"QT_QPA_PLATFORM": "xcb", "QT_QPA_PLATFORMTHEME": "gtk3"}
    command = [sys.executable, str(ROOT / "main.py"), "draw", "s.json", "-o", "a.svg"]
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert (done.returncode, done.stderr) == (0, "")
    assert ">J6<" in Path("a.svg").read_text("utf-8")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["s.json", "-o", "a.jpg"], "must end in one of .png, .svg, .pdf"),
        (["s.json", "-o", "no/a.png"], "folder does not exist"),
        (["s.json"], "-o/--output"),
        ([str(ROOT / "tests/samples/instance-v1.json"), "-o", "a.png"], "an instance, not a schedule"),
        (["bare.json", "-o", "a.png", "--chart", "convergence"], "bare.json: the schedule has no record"),
    ],
)
def test_bad_input_exits_2_and_writes_nothing(capsys, arguments, message):
    assert main(["draw", *arguments]) == 2
    assert message in capsys.readouterr().err
    assert sorted(path.name for path in Path().iterdir()) == ["bare.json", "s.json"]
