"""requirements.lock against pyproject.toml. docs/install.md says how to make it again."""

import re
import tomllib
from importlib.metadata import distributions
from pathlib import Path

import pytest
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

ROOT = Path(__file__).parents[1]
LOCK = (ROOT / "requirements.lock").read_text("utf-8")
PINS = [Requirement(line) for line in LOCK.splitlines() if not line.lstrip().startswith("#")]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
GROUPS = (PROJECT["dependencies"], *PROJECT["optional-dependencies"].values())
WANTED = [Requirement(text) for group in GROUPS for text in group]
SYSTEMS = {
    "Linux": ("linux", "Linux", "posix", "x86_64"),
    "Linux on Arm": ("linux", "Linux", "posix", "aarch64"),
    "Windows": ("win32", "Windows", "nt", "AMD64"),
    "Intel Mac": ("darwin", "Darwin", "posix", "x86_64"),
    "Arm Mac": ("darwin", "Darwin", "posix", "arm64"),
}


def environment(system, python):
    names = ("sys_platform", "platform_system", "os_name", "platform_machine")
    versions = {"python_version": python, "python_full_version": f"{python}.0"}
    return dict(zip(names, SYSTEMS[system], strict=True)) | versions


def applying(requirements, where):
    return [each for each in requirements if not each.marker or each.marker.evaluate(where)]


def locked(where):
    pins = applying(PINS, where)
    versions = {pin.name: str(pin.specifier).removeprefix("==") for pin in pins}
    assert len(versions) == len(pins)
    return versions


def unmet(requirements, where):
    versions = locked(where)
    return [
        str(each)
        for each in applying(requirements, where)
        if (name := canonicalize_name(each.name)) not in versions or versions[name] not in each.specifier
    ]


@pytest.mark.parametrize("python", ["3.11", "3.12", "3.13", "3.14", "3.15"])
@pytest.mark.parametrize("system", SYSTEMS)
def test_every_dependency_is_locked_to_a_version_that_it_allows(system, python):
    assert unmet(WANTED, environment(system, python)) == []


def test_nothing_is_locked_for_a_dependency_that_is_gone():
    direct = re.findall(r"^([\w-]+)==.*\n(?: +#.*\n)*? +#.*\(pyproject\.toml\)", LOCK, re.MULTILINE)
    assert set(direct) == {canonicalize_name(each.name) for each in WANTED}


def test_what_the_locked_libraries_need_is_locked_too():
    here = {"extra": ""}
    versions = locked(here)
    for library in distributions():
        if versions.get(canonicalize_name(library.name)) == library.version:
            assert unmet(map(Requirement, library.requires or []), here) == []


def test_it_holds_only_exact_versions_and_no_address_or_path():
    assert all(re.fullmatch(r"==[\w.]+", str(pin.specifier)) for pin in PINS)
    assert not re.search(r"[/\\@]", LOCK)


def test_the_documented_command_made_it():
    command = LOCK.splitlines()[1].lstrip("# ")
    assert f"\n{command}\n" in (ROOT / "docs" / "install.md").read_text("utf-8")
    assert f"--python-version {PROJECT['requires-python'].removeprefix('>=')} " in command


def test_intel_macs_get_the_last_numba_with_a_wheel_and_a_numpy_that_it_takes():
    versions = locked(environment("Intel Mac", "3.11"))
    assert versions["numba"] == "0.62.1"
    assert versions["numpy"] in Requirement("numpy>=2,<2.4").specifier


def test_no_numba_is_allowed_beyond_the_locked_series():
    major, minor, _ = locked(environment("Linux", "3.11"))["numba"].split(".")
    (numba,) = (each for each in WANTED if each.name == "numba" and not each.marker)
    assert f"{major}.{int(minor) + 1}.0" not in numba.specifier
