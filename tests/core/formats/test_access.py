import errno
import os
import struct
import sys

import pytest

from core.formats.filesystem import safe_io
from core.formats.filesystem.safe_io import check_can_write, save_bytes
from core.model.errors import InputError

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="sets Linux's attributes")
ACCESS, DEFAULT = "system.posix_acl_access", "system.posix_acl_default"


def access_list(group=0, mask=6, others=0, reader=4):
    """The owner, user 4321, the owning group, the mask and the others, as Linux stores them."""
    entries = [(1, 6, -1), (2, reader, 4321), (4, group, -1), (16, mask, -1), (32, others, -1)]
    return struct.pack("<I", 2) + b"".join(struct.pack("<HHi", *entry) for entry in entries)


def give(path, name, value):
    try:
        os.setxattr(path, name, value)
    except OSError:
        pytest.skip("this file system lacks such attributes")


def access(path):
    status = path.stat()
    attributes = {name: os.getxattr(path, name) for name in os.listxattr(path)}
    return status.st_mode, status.st_uid, status.st_gid, attributes


def refuse(*_):
    raise PermissionError(errno.EPERM, "Operation not permitted")


@pytest.fixture
def old(tmp_path):
    (path := tmp_path / "plan.json").write_text("old")
    path.chmod(0o640)
    return path


@pytest.fixture
def other_group(old):
    groups = [4321] if os.geteuid() == 0 else set(os.getgroups()) - {old.stat().st_gid}
    if not groups:
        pytest.skip("this user is in one group only")
    os.chown(old, -1, min(groups))


@pytest.mark.parametrize("own_list", [False, True])
@pytest.mark.parametrize("folders_list", [False, True])
def test_a_save_keeps_the_list_and_the_attributes_and_adds_none(old, own_list, folders_list):
    give(old, "user.xdg.comment", b"week 3")
    if own_list:
        give(old, ACCESS, access_list())
    if folders_list:
        give(old.parent, DEFAULT, access_list(group=6, others=4, reader=6))
    before = access(old)
    save_bytes(b"new", old)
    assert (old.read_text(), access(old)) == ("new", before)


def test_a_new_file_follows_its_folder(tmp_path):
    give(tmp_path, DEFAULT, access_list())
    (tmp_path / "usual").touch()
    save_bytes(b"new", tmp_path / "new")
    assert access(tmp_path / "new") == access(tmp_path / "usual")


def test_a_draft_is_private_until_it_has_the_old_files_access(old, monkeypatch):
    modes = []
    monkeypatch.setattr(safe_io, "copy_access", lambda _, draft: modes.append(draft.stat().st_mode & 0o777))
    save_bytes(b"new", old)
    assert modes == [0o600]


@pytest.mark.usefixtures("other_group")
def test_the_group_is_kept(old):
    before = access(old)
    save_bytes(b"new", old)
    assert access(old) == before


@pytest.mark.usefixtures("other_group")
@pytest.mark.parametrize(("before", "after"), [(0o660, 0o600), (0o664, 0o644), (0o604, 0o600)])
def test_a_group_that_cannot_be_kept_leaves_no_rights_to_another(old, monkeypatch, before, after):
    old.chmod(before)
    monkeypatch.setattr(os, "chown", refuse)
    save_bytes(b"new", old)
    assert old.stat().st_mode & 0o777 == after


@pytest.mark.usefixtures("other_group")
def test_nor_does_it_in_a_list(old, monkeypatch):
    give(old, ACCESS, access_list(group=6, others=4))
    monkeypatch.setattr(os, "chown", refuse)
    save_bytes(b"new", old)
    assert os.getxattr(old, ACCESS) == access_list(group=4, others=4)


@pytest.mark.parametrize("attempt", [check_can_write, lambda path: save_bytes(b"new", path)])
def test_a_list_that_cannot_be_kept_stops_the_save(old, monkeypatch, attempt):
    give(old, ACCESS, access_list())
    monkeypatch.setattr(os, "setxattr", refuse)
    with pytest.raises(InputError, match=r"plan.json: .*access control list cannot be kept"):
        attempt(old)
    assert [path.read_text() for path in old.parent.iterdir()] == ["old"]


def test_other_hard_links_keep_the_old_content(old):
    old.with_name("link.json").hardlink_to(old)
    save_bytes(b"new", old)
    assert old.with_name("link.json").read_text() == "old"
