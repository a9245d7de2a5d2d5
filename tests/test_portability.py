"""What Windows, macOS and a bundle do differently, acted out on whatever system this is."""

import errno
import os
import shutil
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

import main
from core.autosave.store import Store, abandoned
from core.autosave.work import Work
from core.cli import commands
from core.formats.filesystem import safe_io
from core.formats.loading import load, load_schedule
from core.formats.saving import save_instance
from core.lab import processes
from core.model.errors import InputError
from core.model.generate import random_instance
from core.kernels.support import Kernels
from core.solvers import warmup

ROOT = Path(__file__).parents[1]
INSTANCE = random_instance(6, 2, 2, 3, seed=1)


@pytest.fixture
def act_as(monkeypatch):
    """Only the given module is deceived."""

    def act(platform, module):
        monkeypatch.setattr(module, "sys", SimpleNamespace(**vars(sys) | {"platform": platform}))

    return act


@pytest.fixture
def held_open(act_as, monkeypatch, tmp_path):
    """A file that Windows refuses to replace so many times."""

    def hold(times):
        refusals, replace = iter(range(times)), Path.replace

        def refuse(draft, target):
            if next(refusals, None) is not None:
                raise PermissionError(errno.EACCES, "Access is denied")
            return replace(draft, target)

        act_as("win32", safe_io)
        monkeypatch.setattr(safe_io, "_PAUSES", (0, 0, 0))
        monkeypatch.setattr(Path, "replace", refuse)
        (tmp_path / "plan.json").write_text("old")
        return tmp_path / "plan.json"

    return hold


def test_a_save_outlasts_a_virus_scanner(held_open):
    path = held_open(3)
    save_instance(INSTANCE, path)
    assert load(path) == INSTANCE


def test_a_file_that_stays_open_is_kept_and_the_user_is_told_to_close_it(held_open):
    path = held_open(100)
    with pytest.raises(InputError, match="access is denied; if it is open in another program, close it"):
        save_instance(INSTANCE, path)
    assert [each.read_text() for each in path.parent.iterdir()] == ["old"]


def test_macos_is_asked_to_empty_the_drives_cache_and_may_refuse(act_as, monkeypatch, tmp_path):
    asked = []

    def refuse(stream, request):
        asked.append((os.fstat(stream.fileno()).st_size, request))
        raise OSError(errno.ENOTSUP, "Operation not supported")

    act_as("darwin", safe_io)
    monkeypatch.setitem(sys.modules, "fcntl", SimpleNamespace(fcntl=refuse, F_FULLFSYNC=51))
    save_instance(INSTANCE, tmp_path / "plan.json")
    assert asked == [((tmp_path / "plan.json").stat().st_size, 51)]


@pytest.mark.parametrize(("platform", "workers"), [("win32", 61), ("linux", 128)])
def test_windows_gets_no_more_workers_than_it_can_wait_for(act_as, platform, workers):
    act_as(platform, processes)
    assert processes.ProcessPool(128).workers == workers


@pytest.mark.parametrize(("platform", "code"), [("win32", commands.CLOSED_PIPE), ("linux", commands.FAULT)])
def test_a_closed_pipe_is_an_invalid_argument_on_windows(act_as, monkeypatch, tmp_path, platform, code):
    def write(_):
        raise OSError(errno.EINVAL, "Invalid argument")

    with (tmp_path / "pipe").open("w") as pipe:
        monkeypatch.setattr(sys, "stdout", pipe)
        act_as(platform, commands)
        assert commands.run([], write) == code


def test_unsaved_work_is_found_again_in_a_folder_with_any_name(tmp_path):
    folder = tmp_path / "张 伟 #1 %20&"
    store = Store.new(folder)
    store.keep(Work(instance=INSTANCE, unsaved=True))
    store.release()
    (found,) = abandoned(folder)
    assert found.read()[0].instance == INSTANCE
    found.release()


@pytest.mark.parametrize(("encoding", "shown"), [("cp936", "计划"), ("cp1252", r"\u8ba1\u5212")])
def test_chinese_paths_work_under_a_windows_code_page(tmp_path, encoding, shown):
    source, output = tmp_path / "我的 车间.csv", tmp_path / "计划 1.json"
    save_instance(INSTANCE, source)
    done = subprocess.run(
        [sys.executable, ROOT / "main.py", "solve", source, "--iterations", "1", "-o", output],
        env=os.environ | {"PYTHONIOENCODING": encoding},
        capture_output=True,
        check=True,
    )
    assert shown in done.stdout.decode(encoding)
    assert load_schedule(output).schedule.instance.name == "我的 车间"


@pytest.fixture
def from_shortcut(monkeypatch):
    """Starts `dapfsp-studio` as Windows does, without streams. Gives the window's file and folder."""

    def start(folder, *arguments):
        opened = []
        with monkeypatch.context() as patch:
            patch.chdir(folder)
            patch.setattr(main, "_open_window", lambda path: opened.extend([path, Path.cwd()]) or 0)
            for name, value in (("argv", ["dapfsp-studio", *arguments]), ("stdout", None), ("stderr", None)):
                patch.setattr(sys, name, value)
            assert main.desktop() == 0
        return opened

    return start


def test_without_a_console_a_missing_file_is_left_for_the_window_to_report(from_shortcut, tmp_path):
    assert from_shortcut(tmp_path, "gone.json") == ["gone.json", tmp_path]


def test_a_shortcut_offers_neither_the_root_nor_the_programs_folder_to_save_in(from_shortcut, tmp_path):
    for folder in (os.sep, Path(sys.executable).parent):
        assert from_shortcut(folder) == [None, Path.home().resolve()]
    assert from_shortcut(tmp_path) == [None, tmp_path]


@pytest.mark.parametrize("kind", Kernels)
def test_a_bundle_compiles_in_a_copy_of_itself(monkeypatch, kind):
    loaded = []
    monkeypatch.syspath_prepend(ROOT / "packaging")
    import launcher

    monkeypatch.setattr(launcher, "_restore_library_path", lambda: None)
    monkeypatch.setattr(warmup, "load_kernels", lambda *part: loaded.append(part))
    monkeypatch.setattr(sys, "frozen", True, raising=False)
    monkeypatch.setattr(subprocess, "Popen", lambda command, **_: command)
    monkeypatch.setattr(sys, "argv", warmup._start_child(("iig", kind)))
    assert launcher.launch() == 0
    assert loaded == [("iig", kind)]


@pytest.mark.skipif(sys.platform != "linux", reason="for the Linux desktop")
def test_the_menu_entry_points_at_the_bundle_wherever_it_lies(tmp_path):
    bundle = shutil.copytree(ROOT / "packaging" / "linux", tmp_path / "我的 tools")
    variables = os.environ | {"XDG_DATA_HOME": str(tmp_path)}
    subprocess.run(["sh", bundle / "add-to-menu.sh"], env=variables, check=True, capture_output=True)
    lines = (tmp_path / "applications" / "dapfsp-studio.desktop").read_text("utf-8").splitlines()
    assert [line for line in lines if line.startswith(("Exec=", "Icon="))] == [
        f'Exec="{bundle}/dapfsp-studio" %f',
        f"Icon={bundle}/dapfsp-studio.svg",
    ]
