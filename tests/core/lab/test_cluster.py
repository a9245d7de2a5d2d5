import json
import os
import socket
import subprocess
import sys
from contextlib import suppress

import pytest

from core.formats.saving import save_instance
from core.lab import cluster
from core.lab.store import load_folder
from main import main
from tests.core.lab.running import ROOT, assert_each_run_once, dapfsp, hard, wait_until, whole_lines

LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


@pytest.fixture
def bench(tmp_path):
    save_instance(hard(), tmp_path / "a.txt")
    return ["bench", str(tmp_path / "a.txt"), "--algorithms", "iig", "-o", str(tmp_path / "study")]


@pytest.fixture
def start(tmp_path):
    """Starts Dask's own programs, in a folder that has none of the campaign's files."""
    pytest.importorskip("distributed")
    (tmp_path / "far").mkdir()
    started = []

    def start(program, *arguments):
        command = [sys.executable, "-m", f"distributed.cli.dask_{program}", *LOOPBACK, *arguments]
        environment = os.environ | {
            "PYTHONPATH": str(ROOT),
            "DASK_TEMPORARY_DIRECTORY": str(tmp_path / "far"),
        }
        started.append(subprocess.Popen(command, cwd=tmp_path / "far", env=environment))
        return started[-1]

    start.also = started.append
    yield start
    for process in started:
        process.kill()
        process.communicate()


def test_a_campaign_outlives_a_worker_and_resumes_after_the_scheduler_is_lost(tmp_path, bench, start):
    import distributed

    def address_if_ready():
        with suppress(OSError, ValueError):
            return json.loads((tmp_path / "far" / "scheduler.json").read_text())["address"]

    def busy(worker):
        with distributed.Client(address, set_as_default=False) as client:
            names = {details["name"]: at for at, details in client.scheduler_info()["workers"].items()}
            return len(names) == 2 and client.processing()[names[worker]]

    study = tmp_path / "study"
    scheduler = start("scheduler", "--port", "0", "--scheduler-file", "scheduler.json")
    address = wait_until(address_if_ready)
    doomed, _ = (start("worker", address, "--nthreads", "1", "--no-nanny", "--name", name) for name in "xy")
    start.also(campaign := dapfsp(*bench, "--runs", 60, "--budget-factor", 0.3, "--scheduler", address))
    wait_until(lambda: len(whole_lines(study)) >= 2 and busy("x"))
    doomed.kill()
    assert len(whole_lines(study)) < 60
    assert (campaign.communicate()[1], campaign.returncode) == ("", 0)
    assert_each_run_once(load_folder(study))

    study = tmp_path / "second"
    options = ["--runs", 30, "--budget-factor", 0.2, "-o", study]
    start.also(campaign := dapfsp(*bench, *options, "--scheduler", address))
    wait_until(lambda: whole_lines(study))
    scheduler.kill()
    errors = campaign.communicate()[1]
    assert (campaign.returncode, "Traceback" in errors) == (2, False), errors
    assert "The finished runs are kept" in errors
    assert main(["bench", "-o", str(study), "--workers", "1"]) == 0
    assert_each_run_once(load_folder(study))


def test_without_dask_it_says_how_to_get_it(bench, capsys, monkeypatch, tmp_path):
    monkeypatch.setitem(sys.modules, "distributed", None)
    assert main([*bench, "--scheduler", "tcp://127.0.0.1:0"]) == 2
    assert "pip install distributed" in capsys.readouterr().err
    assert not (tmp_path / "study").exists()


def test_a_scheduler_that_is_not_there_is_bad_input(bench, capsys, monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr(cluster, "CONNECT_SECONDS", 0.2)
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        assert main([*bench, "--scheduler", f"tcp://127.0.0.1:{closed.getsockname()[1]}"]) == 2
    assert "cannot be reached" in capsys.readouterr().err
