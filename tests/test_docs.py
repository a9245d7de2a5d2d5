"""The docs' examples run, their links lead somewhere, and their tables agree with the program."""

import re
import shlex
import shutil
import sys
from dataclasses import replace
from pathlib import Path
from types import ModuleType

import pytest

from core import Control, Settings, load_instance, save_schedule
from core.cli import bench
from core.lab.runner import run_campaign
from core.model.generate import random_instance
from core.model.instance import FIELDS
from core.solvers.catalog import ALGORITHMS
from core.solvers.rule_of_thumb import rule_of_thumb
from core.solvers.search import Search
from main import main
from tests.parsing import arguments_of, commands, parser_of
from tests.paths import ROOT

DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]
# Their commands need benchmark sets that are not part of the project, so they are only parsed.
MEASUREMENTS = ("performance.md", "studies.md")
COMMANDS = commands()


def blocks(page, language=r"\w*"):
    found = re.findall(r"^```(\w*)\n(.*?)^```", page.read_text("utf-8"), re.DOTALL | re.MULTILINE)
    return [text for kind, text in found if re.fullmatch(language, kind)]


def shell_examples(page):
    """The arguments of each `dapfsp COMMAND` line. One with a placeholder in capitals is no example."""
    text = "".join(blocks(page, "|sh")).replace("\\\n", " ")
    lines = re.findall(rf"^dapfsp ((?:{'|'.join(COMMANDS)}) .*)", text, re.MULTILINE)
    return [
        shlex.split(line, comments=True) for line in lines if not re.search(r" [A-Z]{2,}\b| \.\.\.", line)
    ]


def pages_with(examples):
    return pytest.mark.parametrize("page", list(filter(examples, PAGES)), ids=lambda page: page.name)


def headings(page):
    titles = re.findall(r"^#+ (.*)", page.read_text("utf-8"), re.MULTILINE)
    return [re.sub(r"[^\w\- ]", "", title).lower().replace(" ", "-") for title in titles]


@pytest.fixture(autouse=True)
def beside_the_files_that_examples_name(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    plant = shutil.copy(ROOT / "resources" / "examples" / "gearboxes.json", "plant.json")
    save_schedule(rule_of_thumb(load_instance(plant)), "monday.json")


@pytest.fixture
def one_run_a_campaign(monkeypatch):
    """The command still builds its whole campaign. One brief run of it is done, on this computer."""

    def first_run(campaign, instances, folder, **_):
        first = {"cases": campaign.cases[:1], "contenders": campaign.contenders[:1]}
        done = run_campaign(replace(campaign, **first, runs=1, budget_factor=0.01), instances[:1], folder)
        assert [record.error for record in done.records] == [None]
        return done

    monkeypatch.setattr(bench, "run_campaign", first_run)


@pages_with(lambda page: blocks(page, "python"))
def test_the_python_examples_run(page):
    exec("\n".join(blocks(page, "python")), {})


@pages_with(shell_examples)
@pytest.mark.usefixtures("one_run_a_campaign", "qapp")
def test_the_shell_examples_run_in_order(page):
    for command, *arguments in shell_examples(page):
        options = parser_of(command).parse_args(arguments)
        if page.name in MEASUREMENTS:
            continue
        if command == "report" or getattr(options, "algorithm", "") in ("exact", "milp"):
            pytest.importorskip("scipy" if command == "report" else "ortools")
        brief = ["--iterations", "3"] if command == "solve" else []
        assert main([command, *arguments, *brief]) == 0, [command, *arguments]


def test_the_example_algorithm_searches(monkeypatch):
    module = ModuleType("swapping")
    exec("\n".join(blocks(DOCS / "architecture.md", "python")), vars(module))
    algorithm = vars(module)["_SWAPPING"]
    monkeypatch.setitem(sys.modules, algorithm.module, module)
    monkeypatch.setitem(ALGORITHMS, algorithm.name, algorithm)
    first = rule_of_thumb(random_instance(20, 5, 2, 8, seed=1))
    search = Search(first, Settings(algorithm=algorithm.name, iterations=100), 0, Control(), frozen=1)
    search.run()
    found = search.whole_schedule(search.best_solution())
    assert found.total_flowtime < first.total_flowtime
    assert found.head(1) == first.head(1)


def test_the_example_files_open():
    instance, hatami, taillard = blocks(DOCS / "formats.md")
    without_remarks = re.sub(r" {4,}[a-z].*", "", hatami)
    for text, jobs in ((instance, 2), (without_remarks, 3), (taillard, 3)):
        Path("example").write_text(text, "utf-8")
        assert load_instance("example").jobs == jobs


def test_the_table_of_plant_fields_has_every_keyword_and_key():
    rows = re.findall(r"^\|[a-z ]+\| `(\w+)` \| `([\w.]+)` \|", (DOCS / "plant.md").read_text("utf-8"), re.M)
    assert dict(rows) == {field.name: field.key for field in FIELDS if field.version > 1}


def test_the_example_tables_open():
    for text, jobs in zip(blocks(DOCS / "tables.md"), (3, 2), strict=True):
        Path("example").write_text(text, "utf-8")
        assert load_instance("example", factories=2).jobs == jobs


def test_the_table_of_algorithms_is_the_catalog():
    rows = re.findall(
        r"^\| `([a-z][a-z-]*)` \|.*\|(.*)\|$", (DOCS / "algorithms.md").read_text("utf-8"), re.MULTILINE
    )
    assert {name: re.findall("`(.*?)`", cell) for name, cell in rows} == {
        name: [f"{p.name}={p.default}" for p in one.parameters] for name, one in ALGORITHMS.items()
    }


@pytest.mark.parametrize("command", COMMANDS)
def test_every_flag_is_documented(command):
    text = (DOCS / ("lab.md" if command == "bench" else "command-line.md")).read_text("utf-8")
    flags = [name.split("/")[0] for name in arguments_of(command) if name.startswith("-")]
    assert [flag for flag in flags if not re.search(rf"[ `]{flag}[ `]", text)] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_and_source_paths_lead_somewhere(page):
    text = page.read_text("utf-8")
    for name, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", text):
        target = page.parent / name if name else page
        assert target.exists()
        assert not anchor or anchor in headings(target)
    paths = set(re.findall(r"`((?:core|gui|tests|packaging|resources)/[\w/.-]*)`", text))
    assert {path for path in paths if not (ROOT / path).exists()} <= {"core/solvers/swapping.py"}
