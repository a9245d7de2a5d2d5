import re
import shutil
import subprocess
import sys
from dataclasses import replace
from decimal import Decimal

import pytest

from core.lab import journal
from core.lab.campaign import Case, contenders_of_all
from core.lab.journal import open_journal
from core.lab.store import load_folder
from core.model.errors import InputError
from core.model.schedule import Schedule
from tests.core.lab.running import SAMPLE, campaign_of, hard
from tests.paths import ROOT


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setattr(journal, "program_version", lambda: "0.1.0")
    return load_folder(shutil.copytree(SAMPLE, tmp_path / "study"))


def reopened(folder, **changes):
    return open_journal(folder.path, replace(folder.campaign, **changes), [])


def contents(folder):
    return [(folder.path / name).read_bytes() for name in ("campaign.json", "runs.jsonl")]


def test_version_1_opens():
    folder = load_folder(SAMPLE)
    first, _, third, *_, failed = folder.records
    assert (len(folder.records), folder.campaign.size, folder.complete) == (6, 8, False)
    assert (first.jobs, first.machines, first.factories, first.products) == (6, 2, 2, 3)
    assert (first.algorithm, first.parameters["d"], first.value, first.reference) == ("iig", 1, 1386, 900)
    assert (third.instance, third.time_to_best, third.version) == ("Gehäuse", 0.0175, "0.1.0")
    assert Schedule(folder.instances()[1], third.solution).total_flowtime == third.value == Decimal("14.625")
    assert (failed.key, failed.value, failed.error) == (("pumps", "iig d=2", 2), None, "MemoryError: ")


def test_version_2_opens():
    folder = load_folder(SAMPLE.with_name("campaign-v2"))
    (plant,), (record,) = folder.instances(), folder.records
    assert (folder.campaign.objective, plant.stations, record.reference) == ("tardiness", 2, 0)
    assert Schedule(plant, record.solution).total_tardiness == record.value == 0


def test_version_3_opens():
    folder = load_folder(SAMPLE.with_name("campaign-v3"))
    assert folder.campaign.initial
    assert [(record.value, record.iterations) for record in folder.records] == [(1032, 0), (1038, 0)]


@pytest.mark.parametrize(
    ("fields", "objective", "version"),
    [({}, "makespan", 1), ({}, "tardiness", 2), ({"stations": 2}, "flowtime", 2)],
)
def test_a_folder_has_the_oldest_version_that_holds_it_also_after_new_references(
    tmp_path, fields, objective, version
):
    instances = [hard().replace(**fields)]
    campaign = campaign_of(instances, objective=objective)
    for reference in (None, 5):
        cases = [replace(campaign.cases[0], reference=reference)]
        with open_journal(tmp_path, replace(campaign, cases=cases), instances):
            assert f'"version": {version},' in (tmp_path / "campaign.json").read_text("utf-8")


def test_what_is_written_reads_back_the_same(folder, tmp_path):
    with open_journal(tmp_path / "new" / "copy", folder.campaign, folder.instances()) as copy:
        for record in folder.records:
            copy.add(record)
            assert load_folder(tmp_path / "new" / "copy").records[-1] == record
    assert replace(load_folder(tmp_path / "new" / "copy"), path=folder.path) == folder


def test_a_write_cut_at_any_byte_costs_only_its_own_line(folder):
    path = folder.path / "runs.jsonl"
    lines = path.read_bytes().splitlines(keepends=True)
    for cut in range(len(lines[2])):
        path.write_bytes(b"".join(lines[:2]) + lines[2][:cut])
        assert load_folder(folder.path).records == folder.records[:2]
    with reopened(folder) as resumed:
        resumed.add(folder.records[3])
    assert load_folder(folder.path).records == (*folder.records[:2], folder.records[3])


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        ("campaign.json", '"version": 1', '"version": 99', "newer version"),
        ("campaign.json", '"runs": 2', '"runs": "2"', '"runs": it must be a whole number'),
        ("runs.jsonl", '"seed": 2', '"seed": 3', "line 5: it is not one of this campaign's runs"),
        ("runs.jsonl", "14.625", "?", "line 3: it is damaged"),
        ("runs.jsonl", "[0, 2, 1]", "[0, null]", 'line 1, "product_order", item 2'),
        ("instances/2.json", "1.125", "1.25", "no longer the campaign's instance"),
    ],
)
def test_damage_is_named(folder, name, old, new, message):
    path = folder.path / name
    path.write_bytes(path.read_bytes().replace(old.encode(), new.encode()))
    with pytest.raises(InputError, match=f"{path.name}.*{message}"):
        load_folder(folder.path).instances()


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"runs": 3}, '"runs" is 2 there, not 3'),
        ({"seed": 5}, '"seed" is 1 there'),
        ({"budget_factor": 20}, '"budget factor" is 2.5 there'),
        ({"objective": "makespan"}, "is flowtime there, not makespan"),
        ({"contenders": contenders_of_all(["iig"], {"d": [1, 3]})}, "lack iig d=3; .* also include iig d=2"),
        ({"cases": [Case.of(hard("pumps"))]}, "also include Gehäuse; .* other numbers in pumps"),
    ],
)
def test_changed_settings_are_not_mixed_in(folder, changes, message):
    before = contents(folder)
    with pytest.raises(InputError, match=message), reopened(folder, **changes):
        pass
    assert contents(folder) == before


def test_another_versions_runs_are_not_mixed_in(folder, monkeypatch):
    monkeypatch.setattr(journal, "program_version", lambda: "9")
    with pytest.raises(InputError, match=r"from version 0\.1\.0, and this is 9"), reopened(folder):
        pass


def test_references_can_come_later_and_are_not_lost(folder):
    pumps, other = folder.campaign.cases
    with reopened(folder, cases=[replace(other, reference=14), replace(pumps, reference=None)]):
        pass
    assert [record.reference for record in load_folder(folder.path).records[1:3]] == [900, 14]


def test_a_folder_has_one_writer_at_a_time(folder):
    with reopened(folder), pytest.raises(InputError, match="another campaign is writing"), reopened(folder):
        pass
    with reopened(folder) as again:
        assert len(again.records) == 6


HOLDERS = {
    "this version": """
from core.lab.journal import open_journal
from core.lab.store import load_folder
held = open_journal(path, load_folder(path).campaign, [])
held.__enter__()
""",
    "version 0.1.0": """
held = (path / "campaign.lock").open("ab")
if sys.platform == "win32":
    import msvcrt
    msvcrt.locking(held.fileno(), msvcrt.LK_NBLCK, 1)
else:
    import fcntl
    fcntl.flock(held, fcntl.LOCK_EX | fcntl.LOCK_NB)
""",
}


@pytest.mark.parametrize("holder", HOLDERS)
def test_another_programs_lock_holds_until_it_is_killed(folder, holder):
    (folder.path / "runs.jsonl").write_bytes(b"")
    script = f"import pathlib, sys\npath = pathlib.Path(sys.argv[1]){HOLDERS[holder]}print('held')\ninput()"
    command = [sys.executable, "-u", "-c", script, folder.path]
    with subprocess.Popen(command, cwd=ROOT, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as other:
        assert other.stdout.readline().strip() == b"held"
        with pytest.raises(InputError, match="another campaign is writing"), reopened(folder):
            pass
        other.kill()
    with reopened(folder) as resumed:
        assert resumed.campaign == folder.campaign
    assert (folder.path / "campaign.lock").exists()


@pytest.mark.parametrize("name", ["runs.jsonl", "instances"])
def test_other_files_are_not_overwritten(tmp_path, name):
    (tmp_path / name).write_text("mine")
    with pytest.raises(InputError, match=name), open_journal(tmp_path, campaign_of([hard()]), [hard()]):
        pass
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [(name, "mine")]


def test_a_start_that_was_cut_short_begins_again(tmp_path):
    (tmp_path / "campaign.lock").touch()
    (tmp_path / "instances").mkdir()
    with open_journal(tmp_path, campaign_of([hard()]), [hard()]):
        assert load_folder(tmp_path).instances() == [hard()]


def test_whole_numbers_may_be_written_with_a_point(folder):
    path = folder.path / "runs.jsonl"
    text, changed = re.subn(r'("product_order": \[\d+)', r"\1.0", path.read_text("utf-8"))
    path.write_text(text, "utf-8")
    assert changed
    assert load_folder(folder.path) == folder
