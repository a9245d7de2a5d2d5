import io
import os
import re
import signal
import sys
from pathlib import Path

import pytest

from core.cli import bench
from core.formats.loading import load_instance
from core.formats.saving import save_instance
from core.lab.store import Folder, load_folder
from core.lab.suites import paper_suite
from main import main
from tests.core.lab.running import (
    assert_each_run_once,
    dapfsp,
    hard,
    not_under_nohup,
    wait_until,
    whole_lines,
)

PLANT_SIZES = ["--jobs", "12", "--machines", "3", "--factories", "2", "--products", "4"]
BENCH = ["bench", "a.txt", "--algorithms", "iig", "-o", "study"]


@pytest.fixture(autouse=True)
def beside_two_instances(in_an_empty_folder):
    save_instance(hard(), "a.txt")
    save_instance(hard(seed=2), "b.json")


@pytest.fixture
def start():
    started = []
    yield lambda *arguments, **options: started.append(dapfsp(*arguments, **options)) or started[-1]
    for process in started:
        process.kill()
        process.communicate()


def test_plants_are_compared_by_tardiness_with_a_reference_of_zero(capsys):
    pytest.importorskip("scipy")
    assert main(["generate", "--plant", *PLANT_SIZES]) == 0
    Path("late.json").write_text(capsys.readouterr().out, "ascii")
    plant = load_instance("late.json")
    save_instance(plant.replace(due=["2028-01-01"] * plant.products), "easy.json")
    Path("best.csv").write_text("file,objective,reference\neasy.json,tardiness,0\neasy.json,flowtime,9\n")
    command = (
        "bench late.json easy.json a.txt --algorithms iig-plus --objective tardiness --reference best.csv"
    )
    assert (
        main([*command.split(), "--runs", "1", "--budget-factor", "0.2", "--workers", "1", "-o", "study"])
        == 0
    )
    assert "Without due dates, the objective tardiness is 0 in every run: a." in capsys.readouterr().err
    folder = load_folder("study")
    assert_each_run_once(folder)
    assert {record.instance: record.value > 0 for record in folder.records} == {
        "late": True,
        "easy": False,
        "a": False,
    }
    assert main(["bench", "-o", "study"]) == main(["report", "study"]) == 0
    assert "RDI" in Path("study/report/summary.csv").read_text("utf-8")


def test_killed_and_started_again_it_loses_and_repeats_nothing(start, capsys):
    command = [*BENCH, "--runs", "24", "--budget-factor", "0.2", "--workers", "2"]
    process = start(*command)
    wait_until(lambda: len(whole_lines("study")) >= 2)
    assert main(command) == 2
    assert "another campaign is writing" in capsys.readouterr().err
    process.kill()
    process.communicate()
    before = whole_lines("study")
    assert len(before) < 24
    assert main(command) == 0
    assert whole_lines("study")[: len(before)] == before
    assert_each_run_once(load_folder("study"))


@pytest.mark.skipif(sys.platform == "win32", reason="it sends POSIX signals")
@pytest.mark.parametrize("ending", ["kill", "SIGINT", "SIGTERM", "SIGHUP"])
def test_no_worker_outlives_the_command(start, ending):
    save_instance(
        hard().replace(times=hard().times[:, :1].tolist(), machine_names=None, factories=60), "0.txt"
    )
    options = ["--runs", 1, "--budget-factor", 5000, "--workers", 1]
    process = start(
        "bench", "0.txt", *BENCH[1:], *options, start_new_session=True, preexec_fn=not_under_nohup
    )
    # The first run is optimal at once, so the worker is then in one that takes most of an hour.
    wait_until(lambda: whole_lines("study"))
    if ending == "kill":
        process.kill()
    else:
        os.killpg(process.pid, getattr(signal, ending))
    # The pipes close only when every process that inherited them has ended.
    out, err = process.communicate(timeout=60)
    assert len(whole_lines("study")) == 1
    if ending != "kill":
        assert (process.returncode, err) == (130, "dapfsp: interrupted\n")
        assert "1 of 2 done" in out


def test_a_terminal_gets_a_bar_and_failures_are_told(monkeypatch, capsys):
    class Terminal(io.StringIO):
        def isatty(self):
            return True

    monkeypatch.setattr(sys, "stderr", Terminal())
    save_instance(paper_suite(1)[0].replace(times=[[1] * 100] * 100, machine_names=None), "large.txt")
    Path("r.csv").write_text("file,reference\nlarge.txt,5\n")
    options = "--algorithms milp,iig --runs 1 --budget-factor 0.01 --reference r.csv --workers 1 -o study"
    assert main(["bench", "l*.txt", *options.split()]) == 2
    assert "algorithm milp on instance large: the instance is too large" in sys.stderr.getvalue()
    # Without that check, the worker refuses, which makes a failed run.
    monkeypatch.setattr(bench.Campaign, "check_supported", lambda *_: None)
    assert main(["bench", "l*.txt", *options.split()]) == 0
    assert re.search(r"\[#{10}\.{10}\] 50%  1/2 runs  \d+ s left  1 failed", sys.stderr.getvalue())
    assert "the first failed run is milp on large with seed 1" in sys.stderr.getvalue()
    assert "2 of 2 done, of which 1 failed" in capsys.readouterr().out
    assert [(r.error is None, r.reference) for r in load_folder("study").records] == [(False, 5), (True, 5)]


@pytest.mark.parametrize(
    ("options", "instances", "contenders", "runs", "factor"),
    [
        ("--preset calibration", 180, 32, 5, 20),
        ("--preset calibration --per-group 1 --runs 2 --budget-factor 0.5 --param d=5", 18, 8, 2, 0.5),
        ("--preset comparison --per-group 2", 36, 7, 20, 20),
        ("--preset start a.txt b.json", 2, 2, 20, 20),
    ],
)
def test_presets_scale_by_flags(monkeypatch, options, instances, contenders, runs, factor):
    asked = []
    monkeypatch.setattr(bench, "run_campaign", lambda c, *_, **__: asked.append(c) or Folder(Path(), c, ()))
    main(["bench", *options.split(), "-o", "study"])
    (found,) = asked
    assert (len(found.cases), len(found.contenders)) == (instances, contenders)
    assert (found.runs, found.budget_factor) == (runs, factor)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["bench", "-o", "study"], "name the instance files"),
        (["bench", "a.txt", "-o", "study"], "choose with --algorithms"),
        (["bench", "c.txt", *BENCH[1:]], "c.txt: it cannot be read"),
        (["bench", "a.txt", *BENCH[1:]], 'two instances are named "a"'),
        ([*BENCH, "--param", "d=3,x"], "d: it must be a whole number"),
        ([*BENCH, "--param", "d=3", "--param", "d=4"], "given twice"),
        ([*BENCH, "--per-group", "2"], "for a preset"),
        ([*BENCH, "--workers", "0"], "--workers: it must be"),
        ([*BENCH, "--scheduler", ""], "its address is empty"),
        ([*BENCH, "--reference", "r.csv"], "r.csv: it cannot be read"),
        ([*BENCH, "-o", "a.txt"], "needs a folder"),
        (["generate", "--jobs", "5"], "give --machines, --factories, --products"),
        (["generate", "--suite", "paper"], "add -o DIR"),
        (["generate", "--suite", "paper", "--seed", "1", "-o", "study"], "takes no --seed"),
    ],
)
def test_bad_input_exits_2_and_makes_no_folder(capsys, arguments, message):
    assert main(arguments) == 2
    assert message in capsys.readouterr().err
    assert not Path("study").exists()


def test_a_suite_is_saved_but_never_over_another_instance(capsys):
    assert main(["generate", "--suite", "paper", "-o", "set"]) == 0
    assert [load_instance(f"set/{instance.name}.txt") for instance in paper_suite()] == paper_suite()
    save_instance(hard(), "set/P_100_5_4_30_2.txt")
    assert main(["generate", "--suite", "paper", "-o", "set"]) == 2
    assert "another instance of this name" in capsys.readouterr().err
    assert load_instance("set/P_100_5_4_30_2.txt").same_problem(hard())
