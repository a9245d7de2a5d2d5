"""Set up DAPFSP Studio in .venv, the first time, and then start it.

python packaging/bootstrap.py run [ARGUMENTS]     the program: its window, or e.g. "run solve FILE"
python packaging/bootstrap.py test [ARGUMENTS]    the tests, through pytest
"""

# The syntax here is that of Python 3.6, so that an old Python gets as far as the message about its age.
import contextlib
import ctypes
import hashlib
import os
import shlex
import shutil
import signal
import subprocess
import sys
from pathlib import Path

OLDEST_PYTHON = (3, 11)
ROOT = Path(__file__).resolve().parents[1]
VENV = ROOT / ".venv"
PYTHON = str(VENV / ("Scripts/python.exe" if sys.platform == "win32" else "bin/python"))
LOCK = ROOT / "requirements.lock"
EXTRAS = {"run": "[lab]", "test": "[dev,lab,cluster]"}
# As constraints, the one lock file serves every choice of extras.
LOCKED = ["--constraint", LOCK.name, "--only-binary", ":all:"]
WHEEL_ONLY = ["--only-binary", "ortools,pandas"]

# What Qt needs from Linux: each library, and the Debian package that has it.
QT_LIBRARIES = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libOpenGL.so.0": "libopengl0",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libfontconfig.so.1": "libfontconfig1",
    "libdbus-1.so.3": "libdbus-1-3",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-image.so.0": "libxcb-image0",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-render-util.so.0": "libxcb-render-util0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-xinerama.so.0": "libxcb-xinerama0",
}


def main(arguments: "list[str]") -> int:
    if sys.version_info < OLDEST_PYTHON:
        needed, found = (".".join(map(str, version[:2])) for version in (OLDEST_PYTHON, sys.version_info))
        say(f"Python {needed} or newer is needed, and this is {found}. See https://www.python.org/downloads/")
        return 2
    if arguments[:1] in (["-h"], ["--help"]):
        print(__doc__)
        return 0
    if not arguments or arguments[0] not in EXTRAS:
        say(__doc__)
        return 2
    action, rest = arguments[0], arguments[1:]
    if not install(action):
        say("The set-up failed; the cause is above. Run the same command again once it is mended.")
        return 2
    if sys.platform == "linux" and (action == "test" or opens_window(rest)):
        provide_qt_libraries()
    if action == "run":
        return hand_over([PYTHON, str(ROOT / "main.py"), *rest])
    if not any(os.path.lexists(argument.partition("::")[0]) for argument in rest):
        os.chdir(ROOT)  # No test is named from here, and pytest finds them all from the root.
    return hand_over([PYTHON, "-m", "pytest", *rest])


def install(action: str) -> bool:
    """Bring .venv up to date with pyproject.toml and the lock file. Says whether it is ready."""
    stamp, unfinished = VENV / f"dapfsp-{action}.stamp", VENV / "dapfsp-unfinished"
    recipe = (ROOT / "pyproject.toml").read_bytes() + LOCK.read_bytes()
    # The path counts too: an environment stops working when its folder moves.
    wanted = hashlib.sha256(os.fsencode(ROOT) + recipe).hexdigest()
    with Path(__file__).open() as lock:
        if sys.platform != "win32":
            import fcntl

            with contextlib.suppress(OSError):
                fcntl.flock(lock, fcntl.LOCK_EX)  # A second start waits for the first one's install.
        # An install that was cut short can leave packages that look whole to pip and are not.
        whole = Path(PYTHON).exists() and not unfinished.exists()
        if whole and stamp.exists() and stamp.read_text() == wanted:
            return True
        say(f"Installing DAPFSP Studio into {VENV}. This is done once, and can take a few minutes.")
        reusable = whole and succeeds([PYTHON, "-m", "pip", "--version"], quietly=True)
        base_python = getattr(sys, "_base_executable", sys.executable)
        if not reusable and not succeeds([base_python, "-m", "venv", "--clear", str(VENV)]):
            return False
        unfinished.touch()
        pins = LOCKED
        code = pip_install("." + EXTRAS[action], pins)
        if code > 0:
            # A very new Python or an old system can lack the locked wheels, and still have others that fit.
            say(f"The versions in {LOCK.name} could not be installed. Trying the newest that fit instead.")
            pins = []
            code = pip_install("." + EXTRAS[action], pins)
        if code == 0:
            # Apart from the rest, because OR-Tools has no wheel for some platforms and new Pythons.
            exact = pip_install(".[exact]", pins or WHEEL_ONLY)
            if exact > 0:
                say("OR-Tools could not be installed. Everything but exact solving works without it.")
            code = min(exact, 0)
        if code >= 0:  # pip ended by itself, so even without a network the environment is worth keeping.
            unfinished.unlink()
        if code == 0:
            for old in VENV.glob("dapfsp-*.stamp"):
                old.unlink()
            for ready in {"run", action}:
                (VENV / f"dapfsp-{ready}.stamp").write_text(wanted)
        return code == 0


def pip_install(project: str, options: "list[str]") -> int:
    command = [PYTHON, "-m", "pip", "install", "--disable-pip-version-check", *options, "--editable", project]
    return subprocess.call(command, cwd=ROOT, stdout=sys.stderr)


def opens_window(arguments: "list[str]") -> bool:
    display = any(os.environ.get(name) for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))
    return display and (not arguments or Path(arguments[0]).suffix != "")


def provide_qt_libraries() -> None:
    """Install what is missing, or say how. Either way the caller goes on."""
    missing = [library for library in QT_LIBRARIES if not loads(library)]
    if shutil.which("apt-get"):
        packages = [QT_LIBRARIES[library] for library in missing]
        if not any(Path("/usr/share/fonts").rglob("*.[ot]t[fc]")):
            packages.append("fonts-dejavu-core")
        commands = [["apt-get", "update"], ["apt-get", "install", "-y", "--no-install-recommends", *packages]]
    else:
        packages = [f"{library}()(64bit)" for library in missing]
        commands = [[tool, "install", "-y", *packages] for tool in ("dnf", "zypper") if shutil.which(tool)][
            :1
        ]
    if not packages:
        return
    if not commands:
        say("The window needs these libraries from your package manager: " + ", ".join(missing))
        return
    if is_root():
        say("Installing the system libraries that the window needs.")
        os.environ.setdefault("DEBIAN_FRONTEND", "noninteractive")
        # The last one decides: a single stale source fails the update, and need not fail the install.
        results = [succeeds(command) for command in commands]
        if results[-1]:
            return
    line = " && ".join(("" if is_root() else "sudo ") + shlex.join(command) for command in commands)
    say(f"The window needs system libraries that are missing. To install them:\n\n    {line}\n")


def loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def is_root() -> bool:
    return sys.platform != "win32" and os.geteuid() == 0


def succeeds(command: "list[str]", quietly: bool = False) -> bool:
    # Standard output is kept for the program's own results.
    output = subprocess.DEVNULL if quietly else sys.stderr
    try:
        return subprocess.call(command, stdout=output, stderr=output) == 0
    except OSError:
        return False


def hand_over(command: "list[str]") -> int:
    """Run the command so that Ctrl-C and the exit code are its own."""
    if sys.platform != "win32":
        os.execv(command[0], command)
    signal.signal(signal.SIGINT, lambda *_: None)
    return subprocess.call(command)


def say(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        say("Interrupted. Run the same command again to finish the set-up.")
        sys.exit(130)
    except OSError as error:
        say(f"The set-up failed: {error}")
        sys.exit(2)
