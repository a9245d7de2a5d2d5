import errno
import gc
import os
import sys
from subprocess import PIPE, Popen

import pytest

from core.formats.catalog import suffixes, writable_instances
from core.formats.loading import load
from core.formats.saving import check_can_export, save_instance
from core.model.errors import InputError
from core.model.generate import random_instance
from core.model.instance import Instance

INSTANCE = Instance([[1]], [0], [1], 1)
posix = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX modes and links")


@pytest.fixture
def old(tmp_path):
    (tmp_path / "plan.json").write_text("old")
    return tmp_path / "plan.json"


def test_a_failed_save_leaves_the_old_file_and_no_litter(old, monkeypatch):
    def full(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(InputError, match="it cannot be written: no space left"):
        save_instance(INSTANCE, old)
    assert [path.read_text() for path in old.parent.iterdir()] == ["old"]


@posix
def test_a_save_keeps_links_and_permissions(old):
    old.chmod(0o640)
    link = old.with_name("link.json")
    link.symlink_to(old.name)
    save_instance(INSTANCE, link)
    assert link.is_symlink()
    assert load(old) == INSTANCE
    assert old.stat().st_mode & 0o777 == 0o640


def test_a_new_file_gets_the_usual_permissions(old):
    save_instance(INSTANCE, old.with_name("new.json"))
    assert old.with_name("new.json").stat().st_mode == old.stat().st_mode


@posix
@pytest.mark.parametrize("attempt", [check_can_export, lambda path: save_instance(INSTANCE, path)])
def test_what_must_not_be_replaced_is_refused(old, attempt):
    old.chmod(0o444)
    old.with_name("folder.json").mkdir()
    os.mkfifo(old.with_name("pipe.json"))
    causes = {"plan": "read-only", "folder": "is a folder", "pipe": "device", "no/a": "does not exist"}
    for name, cause in causes.items():
        with pytest.raises(InputError, match=cause):
            attempt(old.parent / f"{name}.json")
    assert old.read_text() == "old"


def test_trying_an_output_changes_nothing(old):
    check_can_export(old)
    check_can_export(old.with_name("new.json"))
    assert [path.read_text() for path in old.parent.iterdir()] == ["old"]


KILLED_HALFWAY = """
import sys
from core.formats import instance_json, saving
from core.model.instance import Instance
def document(_):
    yield "x" * 100_000
    print("halfway", flush=True)
    sys.stdin.read()
instance_json.document = document
saving.save_instance(Instance([[1]], [0], [1], 1), sys.argv[1])
"""


def test_a_save_that_is_killed_leaves_the_old_file_and_a_later_one_clears_up(old, pytestconfig):
    command = [sys.executable, "-c", KILLED_HALFWAY, old]
    with Popen(command, cwd=pytestconfig.rootpath, stdin=PIPE, stdout=PIPE) as process:
        assert process.stdout.readline().strip() == b"halfway"
        process.kill()
    assert old.read_text() == "old"
    (draft,) = set(old.parent.iterdir()) - {old}
    assert draft.stat().st_size > 0
    save_instance(INSTANCE, old)
    assert draft.exists()
    other = old.with_name(".dapfsp-notes.tmp")
    other.touch()
    for path in (draft, other):
        os.utime(path, (1e9, 1e9))
    save_instance(INSTANCE, old)
    assert set(old.parent.iterdir()) == {old, other}


@posix
@pytest.mark.parametrize("suffix", suffixes(writable_instances()))
def test_running_out_of_room_halfway_leaves_the_old_file(old, suffix):
    import resource

    old = old.rename(old.with_suffix(suffix))
    instance, limits = random_instance(500, 10, 2, 5, seed=1), resource.getrlimit(resource.RLIMIT_FSIZE)

    def save_with_little_room():
        resource.setrlimit(resource.RLIMIT_FSIZE, (5000, limits[1]))
        try:
            save_instance(instance, old)
        finally:
            resource.setrlimit(resource.RLIMIT_FSIZE, limits)

    with pytest.raises(InputError, match="it cannot be written: file too large"):
        save_with_little_room()
    gc.collect()  # openpyxl's abandoned writer writes once more, and must not meet the next case's limit.
    assert [path.read_text() for path in old.parent.iterdir()] == ["old"]
