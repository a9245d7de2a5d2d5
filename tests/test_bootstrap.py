import ast
import importlib.util
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

SCRIPT = Path(__file__).parents[1] / "packaging" / "bootstrap.py"


class Programs:
    """Stands in for venv, pip and the system's package manager."""

    def __init__(self, python):
        self.python = Path(python)
        self.calls = []
        self.pip_outcome = 0
        self.exact_outcome = 0
        self.locked_wheels = True

    def __call__(self, command, **_):
        locked = "requirements.lock" in command
        note = "" if locked else " unlocked"
        if "venv" in command:
            self.calls.append("venv")
            shutil.rmtree(self.python.parents[1], ignore_errors=True)
            self.python.parent.mkdir(parents=True)
            self.python.touch()
        elif "--version" in command:
            return 0 if self.python.exists() else 1
        elif ".[exact]" in command:
            self.calls.append("exact" + note)
            return self.exact_outcome
        elif "pip" in command:
            self.calls.append(command[-1] + note)
            if self.pip_outcome is KeyboardInterrupt:
                raise KeyboardInterrupt
            return 1 if locked and not self.locked_wheels else self.pip_outcome
        else:
            self.calls.append(" ".join(command))
        return 0


@pytest.fixture
def bootstrap(tmp_path):
    """The script, in a project of its own."""
    folder = tmp_path / "my project" / "packaging"
    folder.mkdir(parents=True)
    (folder.parent / "pyproject.toml").write_text("first")
    (folder.parent / "requirements.lock").write_text("first")
    spec = importlib.util.spec_from_file_location("bootstrap", shutil.copy(SCRIPT, folder))
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


@pytest.fixture
def programs(bootstrap, monkeypatch):
    monkeypatch.setattr(subprocess, "call", Programs(bootstrap.PYTHON))
    return subprocess.call


@pytest.mark.parametrize("changed", ["pyproject.toml", "requirements.lock"])
def test_it_installs_once_and_again_after_a_change(bootstrap, programs, changed):
    for action in ("run", "run", "test", "run", "test"):
        assert bootstrap.install(action)
    assert programs.calls == ["venv", ".[lab]", "exact", ".[dev,lab,cluster]", "exact"]
    (bootstrap.ROOT / changed).write_text("second")
    assert bootstrap.install("run")
    assert programs.calls[5:] == [".[lab]", "exact"]


def test_an_interrupted_install_starts_afresh(bootstrap, programs):
    programs.pip_outcome = KeyboardInterrupt
    with pytest.raises(KeyboardInterrupt):
        bootstrap.install("run")
    programs.pip_outcome = 0
    assert bootstrap.install("run")
    assert programs.calls == ["venv", ".[lab]", "venv", ".[lab]", "exact"]


def test_a_failed_install_keeps_the_environment_and_is_tried_again(bootstrap, programs):
    programs.pip_outcome = 1
    assert bootstrap.main(["run"]) == 2
    programs.pip_outcome = 0
    assert bootstrap.install("run")
    assert programs.calls == ["venv", ".[lab]", ".[lab] unlocked", ".[lab]", "exact"]


def test_a_system_without_the_locked_wheels_gets_others_and_is_told(bootstrap, programs, capsys):
    programs.locked_wheels = False
    assert bootstrap.install("run")
    assert "requirements.lock could not be installed" in capsys.readouterr().err
    assert programs.calls == ["venv", ".[lab]", ".[lab] unlocked", "exact unlocked"]


def test_a_platform_without_or_tools_still_gets_the_program(bootstrap, programs, capsys):
    programs.exact_outcome = 1
    assert bootstrap.install("run")
    assert "Everything but exact solving works" in capsys.readouterr().err
    assert bootstrap.install("run")
    assert programs.calls == ["venv", ".[lab]", "exact"]


def test_a_killed_install_of_or_tools_starts_afresh(bootstrap, programs):
    programs.exact_outcome = -9
    assert not bootstrap.install("run")
    programs.exact_outcome = 0
    assert bootstrap.install("run")
    assert programs.calls == ["venv", ".[lab]", "exact"] * 2


def test_being_offline_for_the_test_tools_does_not_block_the_program(bootstrap, programs):
    assert bootstrap.install("run")
    programs.pip_outcome = 1
    assert not bootstrap.install("test")
    assert bootstrap.install("run")


def test_an_old_python_is_told_so(bootstrap, monkeypatch, capsys):
    ast.parse(SCRIPT.read_text(), feature_version=(3, 6))
    monkeypatch.setattr(bootstrap, "OLDEST_PYTHON", (4, 0))
    assert bootstrap.main(["run"]) == 2
    assert "Python 4.0 or newer is needed" in capsys.readouterr().err


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux needs system libraries")
@pytest.mark.parametrize("root", [True, False])
def test_missing_libraries_are_installed_or_named(bootstrap, programs, monkeypatch, capsys, root):
    monkeypatch.setenv("DISPLAY", ":9")
    monkeypatch.setenv("DEBIAN_FRONTEND", "noninteractive")
    monkeypatch.setattr(shutil, "which", lambda tool: tool == "apt-get")
    monkeypatch.setattr(bootstrap, "loads", lambda library: library != "libEGL.so.1")
    monkeypatch.setattr(bootstrap, "is_root", lambda: root)
    monkeypatch.setattr(bootstrap, "hand_over", lambda _: 0)
    assert bootstrap.main(["run", "solve", "a.txt"]) == 0
    assert "apt-get" not in capsys.readouterr().err + str(programs.calls)
    assert bootstrap.main(["run", "a.txt"]) == 0
    command = "apt-get install -y --no-install-recommends libegl1"
    assert (command in programs.calls[-1]) == root
    assert (f"sudo {command}" in capsys.readouterr().err) != root


@pytest.mark.skipif(sys.platform == "win32", reason="links to the running Python")
def test_arguments_folder_and_exit_code_pass_through(bootstrap, programs, tmp_path):
    assert bootstrap.install("run")
    programs.python.unlink()
    programs.python.symlink_to(sys.executable)
    (bootstrap.ROOT / "main.py").write_text("import os, sys; print(os.getcwd(), sys.argv[1:]); sys.exit(7)")
    command = [sys.executable, bootstrap.__file__, "run", "solve", "a b.txt"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert (done.returncode, done.stdout) == (7, f"{tmp_path} ['solve', 'a b.txt']\n")
