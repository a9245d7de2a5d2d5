import errno
import os
import shutil
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from types import SimpleNamespace

import pytest

from core.kernels import cache

KERNEL = "walk-0123456789abcdef.kernel"
NUMBAS = ["iig._walk-0.py311.nbi", "iig._walk-0.py311.2.nbc", "iig._walk-0.py311.nbi.tmp.0123456789abcdef"]


def test_the_variable_chooses_the_place(restart, tmp_path):
    assert restart().parent == tmp_path / "cache"


def test_an_unwritable_place_gives_way_to_a_temporary_one(restart, tmp_path):
    (tmp_path / "cache").touch()
    assert tmp_path / "temporary" in restart().parents
    cache.write(KERNEL, b"code")
    assert cache.read(KERNEL) == b"code"


def test_a_full_disk_is_still_read_but_not_written(restart, monkeypatch):
    usual = restart()
    cache.write(KERNEL, b"old")
    monkeypatch.setattr(shutil, "disk_usage", lambda _: SimpleNamespace(free=4096))
    restart()
    cache.write("other", b"new")
    assert (cache.read(KERNEL), cache.read("other")) == (b"old", b"new")
    assert not (usual / "other").exists()


def test_a_disk_that_fills_during_a_write_keeps_the_old_file_and_no_draft(restart, monkeypatch):
    folder, write_bytes = restart(), Path.write_bytes
    cache.write(KERNEL, b"old")

    def fill(path, content):
        if write_bytes(path, content[:10]) < len(content):
            raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", fill)
    cache.write(KERNEL, b"new")
    assert cache.read(KERNEL) == b"old"
    assert {file.name for file in folder.iterdir()} == {KERNEL, "writable"}


def test_every_cut_and_every_flipped_byte_is_noticed(restart):
    file = restart() / KERNEL
    cache.write(KERNEL, b"machine code")
    whole = file.read_bytes()
    for at in range(len(whole)):
        for damaged in (whole[:at], whole[:at] + bytes([whole[at] ^ 1]) + whole[at + 1 :]):
            file.write_bytes(damaged)
            assert cache.read(KERNEL) is None


def test_a_whole_file_under_another_name_is_refused(restart):
    folder = restart()
    cache.write("other", b"code")
    (folder / "other").rename(folder / KERNEL)
    assert cache.read(KERNEL) is None


@pytest.mark.skipif(sys.platform == "win32", reason="a file cannot be read while it is replaced")
def test_a_reader_sees_one_whole_file_while_others_write(restart):
    contents = [bytes([number]) * 100_000 * number for number in (1, 2, 3, 4)]
    restart()

    def write_and_read(content):
        cache.write(KERNEL, content)
        return cache.read(KERNEL)

    with ThreadPoolExecutor(4) as threads:
        assert set(threads.map(write_and_read, contents * 25)) <= set(contents)


def test_a_folder_that_is_deleted_meanwhile_comes_back(restart):
    shutil.rmtree(restart())
    cache.write(KERNEL, b"code")
    assert cache.read(KERNEL) == b"code"


def old_folder(folder, files, days=cache.UNUSED_DAYS + 1):
    folder.mkdir(parents=True, exist_ok=True)
    for name in files:
        (folder / name).touch()
        os.utime(folder / name, (time.time() - days * 86400,) * 2)
    return folder


@pytest.mark.parametrize(
    ("name", "files", "days", "kept"),
    [
        ("a" * 16, ["writable", KERNEL, f"{KERNEL}.tmp.0a", "iig-plus-32.ready"], 31, False),
        ("a" * 16, ["writable", *NUMBAS], 31, False),
        ("a" * 16, ["writable", KERNEL], 29, True),
        ("a" * 16, ["writable", KERNEL, "plan.json"], 31, True),
        ("a" * 16, [KERNEL], 31, True),
        ("a" * 16, [], 31, True),
        ("my plans", ["writable", KERNEL], 31, True),
    ],
)
def test_only_our_long_unused_folders_are_removed(restart, tmp_path, name, files, days, kept):
    folder = old_folder(tmp_path / "cache" / name, files, days)
    restart()
    assert folder.exists() == kept
    assert all((folder / file).exists() == kept for file in files)


@pytest.mark.skipif(sys.platform == "win32", reason="links need a privilege")
def test_a_link_is_not_followed(restart, tmp_path):
    elsewhere = old_folder(tmp_path / "elsewhere", ["writable", KERNEL])
    (restart().parent / ("a" * 16)).symlink_to(elsewhere)
    restart()
    assert (elsewhere / KERNEL).exists()


def test_two_versions_in_use_keep_each_others_kernels_however_old(restart, monkeypatch, tmp_path):
    first = old_folder(tmp_path / "cache" / ("a" * 16), ["writable", KERNEL])
    for version in "abab":
        monkeypatch.setattr(cache, "_fingerprint", lambda version=version: version * 16)
        restart()
    assert (first / KERNEL).exists()
    assert len(list(first.parent.iterdir())) == 2


def test_only_a_change_to_compiled_code_gives_a_new_folder(restart, monkeypatch, tmp_path):
    core = tmp_path / "core"
    (core / "kernels").mkdir(parents=True)
    monkeypatch.setattr(cache, "__file__", str(core / "kernels" / "cache.py"))
    folders = [restart()]
    for name, text in (("plain.py", "x = 1"), ("kernels/a.py", "x = 1"), ("b.py", "import core.kernels.jit")):
        (core / name).write_text(text)
        folders.append(restart())
    assert folders[0] == folders[1]
    assert len(set(folders)) == 3
