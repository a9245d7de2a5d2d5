"""Giving a new file the owner, permissions, access control list and attributes of the one it replaces."""

import ctypes
import errno
import os
import stat
import struct
import sys
from contextlib import suppress
from pathlib import Path

from core.model.errors import InputError
from core.model.messages import Message

_POSIX_LIST = "system.posix_acl_access"
# These vouch for the old content.
_NOT_COPIED = (_POSIX_LIST, "security.capability", "security.ima", "security.evm")
# After its version, Linux stores a list as entries of a tag, rights and an id.
_ENTRY = struct.Struct("<HHI")
_OWNING_GROUP, _NAMED_GROUP, _MASK, _OTHERS = 0x04, 0x08, 0x10, 0x20


def copy_access(old: Path, new: Path) -> None:
    """`new` must be open to its owner alone. Nobody gains a right to it who lacked that right to `old`."""
    status = old.stat()
    mode, same_group = stat.S_IMODE(status.st_mode), True
    if sys.platform != "win32":
        # Some file systems have no owners or modes, and only root can give a file away.
        for owner, group in ((-1, status.st_gid), (status.st_uid, -1)):
            with suppress(OSError):
                os.chown(new, owner, group)
        same_group = new.stat().st_gid == status.st_gid
    if not same_group:
        # People move between the group and the others, so both get only what both had.
        shared = mode >> 3 & mode & 0o7
        mode = mode & 0o700 | shared << 3 | shared
    try:
        _copy_rights(old, new, mode, same_group)
    except OSError as error:
        cause = Message(
            "its access control list cannot be kept ({0}); save under another name", error.strerror
        )
        raise InputError(Message("it cannot be written: {0}", cause)) from error


def _set_mode(path: Path, mode: int) -> None:
    with suppress(OSError):
        path.chmod(mode)


def _for_another_group(entries: bytes) -> bytes:
    """The list, with no more for the owning group and the others than every group and the others had."""
    found = list(_ENTRY.iter_unpack(entries[4:]))
    shared = 0o7
    for tag, rights, _ in found:
        if tag in (_OWNING_GROUP, _NAMED_GROUP, _MASK, _OTHERS):
            shared &= rights
    return entries[:4] + b"".join(
        _ENTRY.pack(tag, shared if tag in (_OWNING_GROUP, _OTHERS) else rights, who)
        for tag, rights, who in found
    )


if sys.platform == "linux":

    def _copy_rights(old: Path, new: Path, mode: int, same_group: bool) -> None:
        names = _attributes(old)
        for name in names:
            if not name.startswith("system.") and name not in _NOT_COPIED:
                with suppress(OSError):
                    os.setxattr(new, name, os.getxattr(old, name))
        if _POSIX_LIST in names:
            # This sets the mode too, whose group bits are then the list's mask.
            entries = os.getxattr(old, _POSIX_LIST)
            os.setxattr(new, _POSIX_LIST, entries if same_group else _for_another_group(entries))
            return
        if _POSIX_LIST in _attributes(new):
            # It came from the folder, and the mode would bring it to life.
            os.removexattr(new, _POSIX_LIST)
        _set_mode(new, mode)
        if (name := "system.nfs4_acl") in names and same_group:
            entries = os.getxattr(old, name)
            if entries != os.getxattr(new, name):
                os.setxattr(new, name, entries)

    def _attributes(path: Path) -> list[str]:
        try:
            return os.listxattr(path)
        except OSError as error:
            if error.errno in (errno.ENOTSUP, errno.ENOSYS):
                return []
            raise

elif sys.platform == "darwin":
    _COPYFILE_XATTR, _ACL_TYPE_EXTENDED = 4, 0x100

    def _copy_rights(old: Path, new: Path, mode: int, same_group: bool) -> None:
        system = ctypes.CDLL(None, use_errno=True)
        system.acl_get_file.restype = system.acl_init.restype = ctypes.c_void_p
        system.copyfile(bytes(old), bytes(new), None, _COPYFILE_XATTR)
        own, inherited = (system.acl_get_file(bytes(path), _ACL_TYPE_EXTENDED) for path in (old, new))
        empty = system.acl_init(0)
        try:
            wanted = ctypes.c_void_p(own or empty)
            if (own or inherited) and system.acl_set_file(bytes(new), _ACL_TYPE_EXTENDED, wanted):
                raise OSError(ctypes.get_errno(), os.strerror(ctypes.get_errno()))
        finally:
            for entries in filter(None, (own, inherited, empty)):
                system.acl_free(ctypes.c_void_p(entries))
        _set_mode(new, mode)

elif sys.platform == "win32":
    _DACL, _DACL_PROTECTED, _LONGEST = 4, 0x1000, 2**17

    def _copy_rights(old: Path, new: Path, mode: int, same_group: bool) -> None:
        system = ctypes.WinDLL("advapi32", use_last_error=True)
        descriptor, needed = ctypes.create_string_buffer(_LONGEST), ctypes.c_ulong()
        # Some file systems have no lists.
        if system.GetFileSecurityW(str(old), _DACL, descriptor, _LONGEST, ctypes.byref(needed)):
            # Many shared drives let nobody set one. That is borne where the file follows its folder's list.
            protected = int.from_bytes(descriptor.raw[2:4], "little") & _DACL_PROTECTED
            if not system.SetFileSecurityW(str(new), _DACL, descriptor) and protected:
                raise ctypes.WinError(ctypes.get_last_error())
        _set_mode(new, mode)

else:

    def _copy_rights(old: Path, new: Path, mode: int, same_group: bool) -> None:
        _set_mode(new, mode)
