import subprocess
import sys
import tempfile

import pytest

from core.bounds import prover
from core.kernels import cache, storing
from core.kernels.jit import kernel
from core.kernels.support import Kernels
from core.solvers import warmup
from core.solvers.progress import Control


def scaled(value):
    return value * 0x12345677


def run():
    """The result for 2, and whether it had to be compiled, as in a new process."""
    compiled = kernel(scaled)
    return compiled(2), bool(compiled.stats.cache_misses)


COMPILED, LOADED = (2 * 0x12345677, True), (2 * 0x12345677, False)
DAMAGE = {
    "empty": lambda _: b"",
    "cut": lambda whole: whole[: len(whole) // 2],
    "zeros": lambda whole: bytes(len(whole)),
    "another constant in the machine code": lambda whole: whole.replace(b"\x77\x56", b"\x76\x56"),
    "one bit": lambda whole: whole[:-9] + bytes([whole[-9] ^ 1]) + whole[-8:],
}


@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_kernel_is_compiled_again_and_healed(restart, damage):
    folder = restart()
    assert run() == COMPILED
    (file,) = folder.glob("*.kernel")
    damaged = DAMAGE[damage](file.read_bytes())
    if damaged == file.read_bytes():
        pytest.skip("this processor spells the constant differently")
    file.write_bytes(damaged)
    assert [run(), run()] == [COMPILED, LOADED]


def test_a_whole_file_that_no_longer_unpickles_is_healed(restart):
    restart()
    run()
    cache.write(*storing.needed_files(), b"cgone\nClass\n.")
    assert [run(), run()] == [COMPILED, LOADED]


def test_with_nowhere_to_write_kernels_run_and_no_child_compiles_in_vain(restart, monkeypatch, tmp_path):
    (tmp_path / "cache").touch()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path / "cache"))
    restart()
    assert [run(), run()] == [COMPILED, COMPILED]
    monkeypatch.setattr(warmup, "_loaded", set())
    monkeypatch.setattr(warmup, "_start_child", pytest.fail)
    monkeypatch.setattr(warmup, "load_kernels", lambda *part: warmup._loaded.add(part))
    warmup.warm_up("ig", Control())
    assert ("ig", Kernels.NARROW) in warmup._loaded


TWICE = """
import json, sys
from core.kernels.jit import kernel

@kernel
def twice(value):
    return value * 2

print(flush=True)
input()
print([twice(json.loads(value)) for value in sys.argv[1:]], len(twice.stats.cache_misses), sep=";")
"""


def test_two_processes_that_write_at_once_leave_each_type_its_own_code(restart, pytestconfig):
    folder = restart()

    def together(*calls):
        options = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "cwd": pytestconfig.rootpath}
        children = [
            subprocess.Popen([sys.executable, "-c", TWICE, *values], text=True, **options) for values in calls
        ]
        for child in children:
            child.stdout.readline()
        for child in children:
            print(file=child.stdin, flush=True)
        return [child.communicate()[0].strip().split(";") for child in children]

    assert [found for found, _ in together(["3", "0.25"], ["0.25", "3"])] == ["[6, 0.5]", "[0.5, 6]"]
    assert together(["3", "0.25"]) == [["[6, 0.5]", "0"]]
    assert len(list(folder.glob("*.kernel"))) == 2


def test_damage_sends_the_compiling_to_a_child_that_can_be_stopped(restart, monkeypatch):
    folder = restart()
    monkeypatch.setattr(warmup, "_loaded", set())
    monkeypatch.setattr(prover, "load_kernels", run)
    for pattern in ("*.kernel", "*.ready"):
        warmup.load_kernels(*warmup._PROVER)
        assert warmup.is_compiled(*warmup._PROVER)
        (file,) = folder.glob(pattern)
        file.write_bytes(b"")
        assert not warmup.is_compiled(*warmup._PROVER)
