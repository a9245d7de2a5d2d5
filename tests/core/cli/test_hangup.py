"""Real commands, whose terminal is closed under them."""

import os
import signal
import subprocess
import sys

import pytest

from core.formats.loading import load_schedule
from core.formats.saving import save_instance
from core.model.result import Ending
from tests.core.lab.running import hard, whole_lines
from tests.paths import ROOT

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs a POSIX terminal")
# It takes the terminal for its own, as a shell's child has it.
START = """
import fcntl, os, signal, sys, termios
fcntl.ioctl(0, termios.TIOCSCTTY, 0)
signal.signal(signal.SIGHUP, getattr(signal, sys.argv[1]))
os.execv(sys.executable, [sys.executable, *sys.argv[2:]])
"""


def hung_up(arguments, after, handler=signal.SIG_DFL):
    """The exit code of a command whose terminal is closed once it shows this text."""
    save_instance(hard(), "a.json")
    ours, theirs = os.openpty()
    command = [sys.executable, "-c", START, handler.name, ROOT / "main.py", *arguments.split()]
    with subprocess.Popen(
        command, stdin=theirs, stdout=theirs, stderr=theirs, start_new_session=True
    ) as child:
        try:
            os.close(theirs)
            shown = b""
            while after not in shown:
                shown += os.read(ours, 4096)
            os.close(ours)
            return child.wait(60)
        finally:
            child.kill()


def test_solve_saves_the_best_to_every_output(tmp_path):
    assert hung_up("solve a.json --time-limit 200 -o s.json -o s.csv", b" s  best") == 0
    assert load_schedule("s.json").run.ending is Ending.STOPPED
    assert (tmp_path / "s.csv").stat().st_size


def test_under_nohup_solve_goes_on_to_its_limit():
    assert hung_up("solve a.json --time-limit 1.5 -o s.json", b" s  best", signal.SIG_IGN) == 0
    assert load_schedule("s.json").run.ending is Ending.TIME_LIMIT


@pytest.mark.parametrize(("handler", "runs", "code"), [(signal.SIG_DFL, 500, 130), (signal.SIG_IGN, 4, 0)])
def test_bench_keeps_its_runs_or_goes_on_under_nohup(handler, runs, code):
    command = f"bench a.json --algorithms iig --runs {runs} --budget-factor 0.5 --workers 1 -o study"
    assert hung_up(command, b" 1/", handler) == code
    assert 1 <= len(whole_lines("study")) <= runs
    assert (len(whole_lines("study")) == runs) == (code == 0)


def test_a_note_or_an_error_that_nobody_can_read_changes_nothing(tmp_path):
    (tmp_path / "a.csv").write_text("Product,Saw,Assembly,Factories\nPump,1,2,1\n")
    reading, writing = os.pipe()
    os.close(reading)
    codes = [
        subprocess.call([sys.executable, ROOT / "main.py", "convert", name, "a.json"], stderr=writing)
        for name in ("a.csv", "absent.csv")
    ]
    os.close(writing)
    assert codes == [0, 2]
    assert (tmp_path / "a.json").exists()
