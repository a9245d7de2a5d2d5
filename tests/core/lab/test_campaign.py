from collections import Counter
from dataclasses import replace
from decimal import Decimal

import pytest

from core.formats.loading import load_instance
from core.lab.campaign import Case, contenders_of_all
from core.lab.presets import PRESETS
from core.lab.references import with_references
from core.lab.suites import paper_suite, sang81
from core.model.errors import InputError
from core.model.objectives import Objective
from tests.core.lab.running import campaign_of, hard


def test_a_grid_applies_to_the_algorithms_that_have_its_parameters():
    found = contenders_of_all(["iig", "exact"], {"d": [3, 5], "beta": [1]})
    assert [contender.label for contender in found] == ["iig d=3 beta=1", "iig d=5 beta=1", "exact"]
    assert [found[0].parameters[name] for name in ("omega", "d", "beta")] == [6, 3, 1]


def test_contenders_take_turns_on_the_same_seeds():
    campaign = campaign_of([hard("a"), hard("b")], ["iig", "exact"], seed=7, budget_factor=20)
    keys = [trial.key for trial in campaign.trials()]
    assert keys[:5] == [
        ("a", "iig", 7),
        ("a", "exact", 7),
        ("b", "iig", 7),
        ("b", "exact", 7),
        ("a", "iig", 8),
    ]
    assert len(set(keys)) == campaign.size == 8
    assert (campaign.budget(campaign.cases[0]), campaign.seconds) == (12, 96)


@pytest.mark.parametrize(
    ("instances", "options", "message"),
    [
        ([], {}, "at least one instance"),
        ([hard(), hard(seed=2)], {}, 'two instances are named "a"'),
        ([hard()], {"algorithms": ["iig", "iig"]}, '"iig" is listed twice'),
        ([hard()], {"algorithms": ["igg"]}, '"igg" is not one of'),
        ([hard()], {"grid": {"q": [1]}}, 'no chosen algorithm has a parameter "q"'),
        ([hard()], {"grid": {"d": [0]}}, "d: it must be a whole number from 1"),
        ([hard()], {"budget_factor": float("nan")}, "budget factor: it must be"),
        ([hard()], {"seed": 2**32 - 1}, "last run's seed"),
        ([hard()], {"runs": 10_000, "grid": {"d": range(1, 101), "beta": [1, 2]}}, "at most 1,000,000 runs"),
    ],
)
def test_an_impossible_campaign_is_refused(instances, options, message):
    with pytest.raises(InputError, match=message):
        campaign_of(instances, **options)


def test_sang81_is_the_benchmark_number_for_number(shared):
    folder, suite = shared / "benchmarks" / "sang81", sang81()
    assert {instance.name for instance in suite} == {path.stem for path in folder.glob("*.txt")}
    for instance in suite:
        assert instance == load_instance(folder / f"{instance.name}.txt")
    cases = with_references(list(map(Case.of, suite)), folder / "reference.csv", Objective.FLOWTIME)
    assert all(case.reference for case in cases)


def test_the_papers_design_has_18_groups_of_10_different_instances():
    cases = list(map(Case.of, paper_suite()))
    groups = Counter((case.jobs, case.machines, case.factories, case.products) for case in cases)
    assert groups == {(100, m, f, s): 10 for m in (5, 10) for f in (4, 6, 8) for s in (30, 40, 50)}
    assert len({instance.times.tobytes() for instance in paper_suite()}) == 180
    assert list(map(Case.of, paper_suite(1))) == cases[::10]


def test_the_suites_never_change():
    ends = [Case.of(suite[k]).digest for suite in (paper_suite(), sang81()) for k in (0, -1)]
    assert ends == ["09d90caaa9fe6e57", "27fdc9c71b6592e8", "4dfd5b19d88e92e8", "2cf4fc6753892d20"]


@pytest.mark.parametrize(
    ("name", "contenders", "hours"), [("comparison", 7, 105), ("calibration", 32, 120), ("start", 2, 30)]
)
def test_presets_are_at_full_scale(name, contenders, hours):
    preset = PRESETS[name]
    campaign = campaign_of(paper_suite(), preset.algorithms, preset.grid, runs=preset.runs, budget_factor=20)
    assert (len(campaign.cases), len(campaign.contenders), campaign.seconds / 3600) == (
        180,
        contenders,
        hours,
    )


def references(tmp_path, text):
    (tmp_path / "r.csv").write_text(text, "utf-8-sig")
    cases = [replace(Case.of(hard()), name=name) for name in ("a", "b.1", "c")]
    return [case.reference for case in with_references(cases, tmp_path / "r.csv", Objective.FLOWTIME)]


def test_references_are_matched_by_file_and_objective(tmp_path):
    text = "Reference;File;Objective\r\n5;a.txt;makespan\r\n70;set\\a.txt;flowtime\r\n\r\n1.25;b.1\r\n;c.txt"
    assert references(tmp_path, text) == [70, Decimal("1.25"), None]


def test_a_reference_may_be_zero(tmp_path):
    assert references(tmp_path, "file,reference\na.txt,0\nc.txt,0.0") == [0, None, 0]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "must name the columns"),
        ("file,reference\nz.txt,4", "no flowtime reference for any"),
        ("file,reference\na.txt,-1", "line 2: a reference must be a number, 0 or above"),
        ("file,reference\na.txt,nan", "line 2: a reference must be"),
        ("file,reference\na.txt,4\na.txt,5", "line 3: .* another reference"),
        (
            "file,objective,reference\na.txt,flow time,4",
            "line 2: the objective must be flowtime, makespan or",
        ),
    ],
)
def test_bad_references_are_refused(tmp_path, text, message):
    with pytest.raises(InputError, match=rf"r\.csv.*{message}"):
        references(tmp_path, text)
