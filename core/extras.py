"""The optional extras, and how to get one into the environment that the program runs in."""

import importlib.util
import shlex
import subprocess
import sys
from pathlib import Path

from core.model.errors import InputError
from core.model.messages import Message

# For each extra: the library's name, and its package, which is imported under the same name.
_EXTRAS = {"exact": ("OR-Tools", "ortools"), "lab": ("SciPy", "scipy"), "cluster": ("Dask", "distributed")}


def require(extra: str, purpose: str) -> None:
    """Raise InputError if the extra is missing. Nothing is imported."""
    library, package = _EXTRAS[extra]
    if importlib.util.find_spec(package) is not None:
        return
    need = Message('{0} needs {1}, the optional extra "{2}"', purpose, library, extra)
    if getattr(sys, "frozen", False):
        raise InputError(
            Message(
                "{0}, which cannot be added to this standalone program; to get it, install Python "
                'and, in the source folder of DAPFSP Studio, run: pipx install ".[{1}]"',
                need,
                extra,
            )
        )
    raise InputError(
        Message("{0}, which is not installed; to get it, run: {1}", need, _install_command(package))
    )


def _install_command(package: str) -> str:
    """It names the library and not the extra, since the program's source may be gone."""
    environment, python = Path(sys.prefix), Path(sys.executable)
    if python.name.lower() == "pythonw.exe":  # It would show neither progress nor errors.
        python = python.with_name("python.exe")
    if (environment / "pipx_metadata.json").exists():
        words = ["pipx", "inject", environment.name, package]
    elif _made_by_uv(environment):
        words = ["uv", "pip", "install", "--python", str(python), package]
    else:
        words = [str(python), "-m", "pip", "install", package]
    return subprocess.list2cmdline(words) if sys.platform == "win32" else shlex.join(words)


def _made_by_uv(environment: Path) -> bool:
    """Such an environment has no pip."""
    try:
        return b"\nuv = " in (environment / "pyvenv.cfg").read_bytes()
    except OSError:
        return False
