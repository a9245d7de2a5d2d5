import io
import os
import re
import signal
import subprocess
import sys
from functools import partial
from pathlib import Path

import pytest

from core.cli import commands
from core.formats.loading import load, load_schedule
from core.formats.saving import save_instance
from core.model.errors import InputError
from core.model.generate import random_instance
from core.model.result import Ending, Result
from core.solvers import driver
from core.solvers.progress import Phase
from main import main
from tests.paths import ROOT, SAMPLES

INSTANCE = str(SAMPLES / "instance-v1.json")
SCHEDULE = str(SAMPLES / "schedule-v1.json")
SIZES = ["--jobs", "6", "--machines", "3", "--factories", "2", "--products", "2"]


@pytest.fixture
def hard():
    """An instance that no run proves optimal, so that it goes on to its limit."""
    shop = random_instance(60, 10, 3, 30, 1)
    save_instance(shop.replace(assembly_times=[1] * shop.products), "hard.json")
    return "hard.json"


def test_solve_saves_what_check_accepts(capsys, hard):
    options = "--algorithm iig --iterations 5 --seed 3 --objective makespan --factories 3 --param d=2"
    assert main(["solve", hard, *options.split(), "--patience", "999", "-o", "s.json"]) == 0
    result = load_schedule("s.json")
    assert (result.objective, result.schedule.instance.factories) == ("makespan", 3)
    assert (result.run.seed, result.run.iterations, result.run.parameters["d"]) == (3, 5, 2)
    out, err = capsys.readouterr()
    assert f"Makespan:       {result.value}\n" in out
    assert err == ""
    assert main(["check", "s.json"]) == 0
    assert "The schedule is valid." in capsys.readouterr().out


def test_without_an_output_the_solution_is_printed(capsys):
    assert main(["solve", SCHEDULE, "--iterations", "1"]) == 0
    out = capsys.readouterr().out
    assert all(name in out for name in ("Product order:", "North:", "Gehäuse"))
    assert not list(Path().iterdir())


def test_a_save_that_fails_late_still_prints_the_solution(capsys, monkeypatch):
    def fail(*_):
        raise InputError("the disk is full")

    monkeypatch.setattr("core.cli.solve.export_schedule", fail)
    assert main(["solve", INSTANCE, "--iterations", "1", "-o", "s.json"]) == 2
    assert "Product order:" in capsys.readouterr().out


@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM", "SIGXCPU", "SIGHUP", "SIGBREAK"])
def test_a_signal_saves_the_best_so_far(monkeypatch, request, hard, name):
    number = getattr(signal, name, None) or pytest.skip("this system has no such signal")
    # The tests themselves may run under nohup.
    request.addfinalizer(partial(signal.signal, number, signal.signal(number, signal.default_int_handler)))

    def interrupt(_, snapshot):
        if snapshot.phase is Phase.SEARCHING:
            signal.raise_signal(number)

    monkeypatch.setattr("core.cli.solve._show_progress", interrupt)
    before = signal.getsignal(number)
    assert main(["solve", hard, "--time-limit", "200", "-o", "s.json"]) == 0
    assert load_schedule("s.json").run.ending is Ending.STOPPED
    assert signal.getsignal(number) is before


def test_a_terminal_sees_progress_that_is_then_wiped(monkeypatch):
    class Terminal(io.StringIO):
        def isatty(self):
            return True

    monkeypatch.setattr(sys, "stderr", Terminal())
    assert main(["solve", INSTANCE, "--iterations", "1"]) == 0
    *shown, wiped, rest = sys.stderr.getvalue().split("\r")
    assert any(line.strip() for line in shown)
    assert (wiped.strip(), rest) == ("", "")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["solve", "absent.txt"], "absent.txt: it cannot be read"),
        (["solve", INSTANCE, "-o", "no/s.json"], "folder does not exist"),
        (["solve", INSTANCE, "-o", "s.doc"], "must end in .json"),
        (["solve", INSTANCE, "-o", INSTANCE], "would replace the instance"),
        (["solve", INSTANCE, "--time", "1"], "unrecognized arguments"),
        (["solve", INSTANCE, "--time-limit", "nan"], "--time-limit: it must be a number from 0"),
        (["solve", INSTANCE, "--seed", "x"], "--seed: it must be a whole number"),
        (["solve", INSTANCE, "--param", "d"], "NAME=VALUE"),
        (["solve", INSTANCE, "--algorithm", "iig", "--param", "d=0"], "d: it must be a whole number from 1"),
        (["solve", INSTANCE, "--param", "q=1"], 'no parameter "q"'),
        (["solve", INSTANCE, "--factories", "0"], "number of factories"),
        (["check", INSTANCE], "not a schedule"),
        (["generate", *SIZES, "--products", "7"], "number of products"),
        (["slove", INSTANCE], 'did you mean "solve"'),
        (["absent.txt"], "no such file"),
    ],
)
def test_bad_input_exits_2_before_any_solving(capsys, monkeypatch, arguments, message):
    monkeypatch.delattr(driver, "solve")
    assert main(arguments) == 2
    out, err = capsys.readouterr()
    assert out == ""
    assert message in err


@pytest.mark.parametrize("algorithm", ["exact", "milp"])
def test_an_instance_too_large_for_the_algorithm_exits_2(capsys, algorithm):
    save_instance(random_instance(2000, 20, 4, 50, 1), "large.txt")
    assert main(["solve", "large.txt", "--algorithm", algorithm]) == 2
    assert "too large" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("bound", "quality"), [(21, ["at most 4.77% above optimal"]), (22, ["optimal"]), (0, []), (None, [])]
)
def test_the_summary_says_how_far_from_optimal(capsys, monkeypatch, bound, quality):
    result = Result(load_schedule(SCHEDULE).schedule, lower_bound=bound)
    monkeypatch.setattr(driver, "solve", lambda *_, **__: result)
    assert main(["solve", INSTANCE]) == 0
    assert re.findall("Quality: +(.*)", capsys.readouterr().out) == quality


def test_a_broken_rule_exits_1(capsys):
    Path("s.json").write_bytes(Path(SCHEDULE).read_bytes().replace(b'"makespan": 14', b'"makespan": 13'))
    assert main(["check", "s.json"]) == 1
    assert "it is 13, but the assembly times give 14" in capsys.readouterr().err


def test_a_fault_is_a_message_with_a_code_of_its_own(capsys, monkeypatch):
    monkeypatch.delenv("DAPFSP_DEBUG", raising=False)
    monkeypatch.setattr(driver, "solve", lambda *_, **__: 1 / 0)
    assert main(["solve", INSTANCE]) == 70
    assert "unexpected ZeroDivisionError" in capsys.readouterr().err


def test_generate_prints_or_saves_the_seeds_instance(capsys):
    assert main(["generate", *SIZES, "--seed", "4"]) == 0
    Path("printed.txt").write_text(capsys.readouterr().out)
    assert main(["generate", *SIZES, "--seed", "4", "-o", "g.json"]) == 0
    assert load("g.json") == random_instance(6, 3, 2, 2, 4)
    assert load("printed.txt").same_problem(load("g.json"))


@pytest.mark.parametrize("path", [None, INSTANCE])
def test_without_a_command_the_window_opens(path):
    opened = []
    assert commands.run([path] if path else [], lambda file: opened.append(file) or 5) == 5
    assert opened == [path]


@pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display")
@pytest.mark.parametrize("platform", ["", "wayland;xcb"])
def test_without_a_display_it_points_to_solve(capsys, monkeypatch, platform):
    monkeypatch.delenv("DISPLAY", raising=False)
    monkeypatch.delenv("WAYLAND_DISPLAY", raising=False)
    monkeypatch.setenv("QT_QPA_PLATFORM", platform)
    assert main([]) == 2
    assert "dapfsp solve" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("arguments", "printed", "unwanted"),
    [
        (["--help"], "generate", {"numba"}),
        (["--version"], "DAPFSP Studio", {"numba"}),
        (["solve", "--help"], "--patience", {"numba"}),
        (["check", SCHEDULE], "valid", {"numba"}),
        (["generate", *SIZES], "NumAssemblySet", {"numba"}),
        (["solve", INSTANCE, "--iterations", "1"], r"Geh\xe4use", set()),
    ],
)
def test_commands_load_no_qt_and_suit_an_ascii_console(arguments, printed, unwanted):
    script = "import sys, main; code = main.main(); print(*sys.modules, file=sys.stderr); sys.exit(code)"
    done = subprocess.run(
        [sys.executable, "-c", script, *arguments],
        cwd=ROOT,
        env=os.environ | {"PYTHONIOENCODING": "ascii"},
        capture_output=True,
        text=True,
        check=True,
    )
    assert printed in done.stdout
    loaded = set(done.stderr.split())
    assert "core.cli" in loaded
    assert not loaded & {"PySide6", "pyqtgraph", *unwanted}
    # The list of commands takes a line from the one that draws.
    assert "gui" not in loaded or arguments == ["--help"]
