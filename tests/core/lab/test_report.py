import csv
import importlib.util
import re
import subprocess
import sys
from itertools import product
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from core.lab.campaign import contenders
from core.lab.report.building import Report
from core.lab.report.parts import Note
from main import main
from tests.core.lab.made_up import case, folder, named
from tests.paths import ROOT

pytest.importorskip("scipy")

TWO = named("a", "b")
GRID = contenders("iig", {"omega": [6, 8], "d": [3, 5, 7]})


def values(report, name):
    return [[cell.value for cell in row] for row in report.tables[name].rows]


def near(rows):
    return [pytest.approx(row) for row in rows]


def caveats(report):
    parts = [part for section in report.sections for part in section.parts]
    return " ".join(part.text for part in parts if isinstance(part, Note) and part.caveat)


def saved(path, name):
    with (path / "report" / f"{name}.csv").open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.reader(stream))


def pictures(page):
    return [ElementTree.fromstring(svg) for svg in re.findall("<svg.*?</svg>", page, re.DOTALL)]


def listed(runs):
    return lambda case, contender, seed: runs[case.name, contender.label][seed - 1]


def many(count):
    return [case(f"i{number}") for number in range(count)]


def test_ard_by_group_with_the_best_in_bold(tmp_path):
    runs = {("x", "a"): [100, 102], ("x", "b"): [104, 106], ("y", "a"): [210, 214], ("y", "b"): [200, 204]}
    report = Report(folder(tmp_path, [case("y", machines=10), case("x")], TWO, 2, listed(runs)))
    assert values(report, "ard") == [["100×5×4×30", 1, 1, 5], ["100×10×4×30", 1, 6, 1], ["All", 2, 3.5, 3]]
    assert values(report, "time-to-best")[0] == ["100×5×4×30", 1, 3.5, 4]
    # Two instances, not four runs: t is 12.706 on one degree of freedom.
    assert values(report, "summary")[0][:4] == pytest.approx(["b", 3, 3 - 25.41241, 3 + 25.41241])
    assert values(report, "interactions")[:2] == [["Machines m", 5, 1, 1, 5], ["Machines m", 10, 1, 6, 1]]
    assert "the same in all instances: F, s" in caveats(report)
    table = re.search('<table id="ard">.*?</table>', report.save().read_text("utf-8"), re.DOTALL)[0]
    assert re.findall("<b>(.*?)</b>", table) == ["1.000", "1.000", "3.000"]
    assert saved(tmp_path, "ard")[::3] == [["n×m×F×s", "Instances", "a", "b"], ["All", "2", "3.5", "3.0"]]


def test_a_reference_is_the_base_even_when_it_is_beaten(tmp_path):
    runs = {("x", "a"): [198], ("x", "b"): [202]}
    report = Report(folder(tmp_path, [case("x", reference=200)], TWO, 1, listed(runs)))
    assert values(report, "ard")[-1] == ["All", 1, -1, 1]
    assert "too few for a confidence interval" in caveats(report)


def test_many_seeds_do_not_make_up_for_few_instances(tmp_path):
    report = Report(folder(tmp_path, many(5), TWO, 30, lambda _, c, seed: 100 + seed + 50 * (c.label == "b")))
    assert "wilcoxon" not in report.tables
    assert "fewer than 6, and there are 5" in caveats(report)


def test_pairs_are_tested_by_instance_and_corrected(tmp_path):
    def outcome(case, contender, seed):
        number = int(case.name[1:])
        return 1000 * (number + 1) + seed + (contender.label == "worse")

    report = Report(folder(tmp_path, many(8), named("worse", "a", "twin"), 3, outcome))
    assert [row[:2] + row[3:] for row in values(report, "wilcoxon")] == near(
        [
            ["a", "twin", 0, 8, 0, 0, 1, 1, "too many ties"],
            ["a", "worse", 8, 0, 0, 0, 2 / 256, 6 / 256, "A is better"],
            ["twin", "worse", 8, 0, 0, 0, 2 / 256, 6 / 256, "A is better"],
        ]
    )


def test_the_finding_follows_the_ranks_and_not_the_mean(tmp_path):
    def outcome(case, contender, _):
        number = int(case.name[1:])
        return 1000 + ((number == 0) * 900 if contender.label == "a" else number)

    (row,) = values(Report(folder(tmp_path, many(20), TWO, 1, outcome)), "wilcoxon")
    assert (row[0], row[-1]) == ("b", "B is better")


def test_a_contender_gains_nothing_by_failing_on_a_hard_instance(tmp_path):
    runs = {
        ("easy", "a"): [100, None],
        ("easy", "b"): [101, 103],
        ("hard", "a"): [100, 200],
        ("hard", "b"): ["out of memory"] * 2,
        **{(name, "c"): ["too large"] * 2 for name in ("easy", "hard")},
    }
    report = Report(folder(tmp_path, [case("easy"), case("hard")], named("a", "b", "c"), 2, listed(runs)))
    assert values(report, "ard")[-1] == ["All", 1, 0, 2]
    assert [row[2:] for row in values(report, "contenders")] == [[3, 0, 1], [2, 2, 0], [0, 4, 0]]
    assert values(report, "failures") == [
        ["c", 4, "easy, hard", "too large"],
        ["b", 2, "hard", "out of memory"],
    ]
    for said in ("1 of 12 runs missing", "6 runs failed", "at all: c", "1 instance on which", "1 to 2 runs"):
        assert said in caveats(report)
    report.save()
    assert saved(tmp_path, "instances")[2][5:] == ["no", "100.0", "50.0", "", ""]
    assert len(saved(tmp_path, "runs")) == 1 + 11


def test_one_base_of_zero_puts_every_instance_on_the_deviation_index(tmp_path):
    runs = {("x", "a"): [0, 10], ("x", "b"): [20, 40], ("y", "a"): [100, 100], ("y", "b"): [101, 102]}
    report = Report(folder(tmp_path, [case("x"), case("y", machines=10)], TWO, 2, listed(runs)))
    assert [row[1:] for row in values(report, "ard")] == [[1, 12.5, 75], [1, 0, 75], [2, 6.25, 75]]
    assert "base of zero: x. All instances are therefore measured by RDI" in caveats(report)
    page = report.save().read_text("utf-8")
    assert "100·(value − base)/(worst − base)" in page
    assert "ARD" not in page.replace("in place of ARD", "")
    assert [row[6:] for row in saved(tmp_path, "instances")[:2]] == [
        ["Base", "Worst", "a", "b"],
        ["0.0", "40.0", "12.5", "75.0"],
    ]
    assert [row[8] for row in saved(tmp_path, "runs")[:3]] == ["RDI (%)", "0.0", "25.0"]


@pytest.mark.parametrize(
    ("reference", "found", "indices"),
    [
        (0, (5, 20), [25, 100]),
        (0, (0, 0), [0, 0]),
        (None, (7, 7), [0, 0]),
        (10, (15, 20), [50, 100]),
        (10, (6, 8), [0, 100]),
        (10, (6, 10), [0, 100]),
    ],
)
def test_the_deviation_index_of_an_instance(tmp_path, reference, found, indices):
    runs = {("zero", "a"): [0], ("zero", "b"): [3], ("x", "a"): found[:1], ("x", "b"): found[1:]}
    cases = [case("x", reference=reference), case("zero", machines=10)]
    assert values(Report(folder(tmp_path, cases, TWO, 1, listed(runs))), "ard")[0][2:] == indices


def test_a_reference_of_zero_that_no_run_reaches(tmp_path):
    runs = {("x", "a"): [1], ("x", "b"): [4]}
    report = Report(folder(tmp_path, [case("x", reference=0)], TWO, 1, listed(runs)))
    assert values(report, "ard")[-1] == ["All", 1, 25, 100]


def test_sizes_that_go_together_are_pointed_out(tmp_path):
    crossed = [case(f"{m} {f}", m, f) for m, f in product((5, 10), (4, 6))]
    assert "combinations" not in caveats(Report(folder(tmp_path, crossed, TWO, 1, lambda *_: 9)))
    assert "combinations" in caveats(Report(folder(tmp_path, crossed[::3], TWO, 1, lambda *_: 9)))


def only_d_matters(case, contender, seed):
    omega, d = contender.parameters["omega"], contender.parameters["d"]
    # It cancels out over any two neighbouring instances or seeds.
    noise = (-1) ** (int(case.name[1:]) + seed) * (omega * d % 5)
    return 1010 + 100 * abs(d - 5) + noise


def test_a_grid_gets_anova_and_main_effects(tmp_path):
    cases = [case(f"i{number}", reference=1000) for number in range(6)]
    report = Report(folder(tmp_path, cases, GRID[::-1], 1, only_d_matters))
    assert [row[:3] for row in values(report, "main-effects")] == near(
        [["omega", 6, 43 / 3], ["omega", 8, 43 / 3], ["d", 3, 21], ["d", 5, 1], ["d", 7, 21]]
    )
    rows = report.tables["anova"].rows
    assert [(row[0].text, row[0].bold, row[2].value, row[4].value) for row in rows] == [
        ("omega", False, 1, 5),
        ("d", True, 2, 10),
        ("omega × d", False, 2, 10),
    ]
    assert "Main effects" in [picture[0].text for picture in pictures(report.save().read_text("utf-8"))]


@pytest.mark.parametrize(
    ("instances", "settings", "runs", "said", "tested"),
    [
        (1, GRID, 4, "that instance alone", True),
        (1, GRID, 1, "Too few data for ANOVA", False),
        (3, GRID[1:], 1, "each of the 6 combinations of omega, d, and there are 5", False),
    ],
)
def test_a_grid_with_little_data(tmp_path, instances, settings, runs, said, tested):
    report = Report(folder(tmp_path, many(instances), settings, runs, only_d_matters))
    assert said in caveats(report)
    assert ("anova" in report.tables) == tested


def test_many_settings_go_down_the_page(tmp_path):
    settings = contenders("iig", {"omega": [1, 2, 3, 4], "d": [3, 5, 7]})
    report = Report(folder(tmp_path, many(12), settings, 1, only_d_matters))
    assert list(report.tables["ard"].header) == ["n×m×F×s", "100×5×4×30", "All"]
    assert (len(report.tables["wilcoxon"].rows), report.tables["wilcoxon"].shown) == (66, 11)


def test_users_text_stays_text(tmp_path):
    markup, formula = "<script>alert('&')</script>\x01", "=1+1"
    cases = [case(formula), case(markup, machines=10)]
    path = tmp_path / "a&b"
    made = folder(path, cases, named(markup, formula), 2, lambda *trial: markup if trial[2] == 2 else 5)
    page = Report(made).save().read_text("utf-8")
    assert "<h1>Campaign a&amp;b</h1>" in page
    assert not re.search('<script|<link|src=|url\\(|href="[^#]', page)
    assert all(markup[:-1] in "".join(picture.itertext()) for picture in pictures(page))
    cells = [cell for file in (path / "report").iterdir() for row in saved(path, file.stem) for cell in row]
    assert f"'{formula}" in cells
    assert not [cell for cell in cells if cell.startswith("=")]


def test_a_new_report_removes_only_its_own_stale_tables(tmp_path):
    Report(folder(tmp_path, many(1), TWO, 1, lambda *_: "lost")).save()
    assert saved(tmp_path, "failures")
    (tmp_path / "report" / "mine.csv").write_text("kept")
    Report(folder(tmp_path, many(1), TWO, 1, lambda *_: 5)).save()
    assert not (tmp_path / "report" / "failures.csv").exists()
    assert (tmp_path / "report" / "mine.csv").exists()


@settings(max_examples=40)
@given(st.integers(1, 7), st.data())
def test_any_state_of_a_campaign_has_a_report(tmp_path, instances, data):
    outcomes = st.sampled_from([None, "lost", 0, 10, 10, 10, 11, 12, 10**15])
    cases = [case(str(k), 1 + k % 2) for k in range(instances)]
    made = folder(tmp_path, cases, GRID[:2], 2, lambda *_: data.draw(outcomes))
    page = Report(made).save().read_text("utf-8")
    assert not re.search(r"\b(nan|inf)\b", page)
    assert len(pictures(page)) == page.count("<svg")


def test_the_command_loads_no_qt(tmp_path):
    folder(tmp_path, many(2), TWO, 2, lambda *trial: None if trial[2] == 2 else 7)
    script = "import main, sys; assert main.main(sys.argv[1:]) == 0 and 'PySide6' not in sys.modules"
    command = [sys.executable, "-c", script, "report", tmp_path]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True)
    assert "report.html" in done.stdout
    assert "4 of 8 runs missing" in done.stdout
    assert (tmp_path / "report.html").exists()


def test_the_command_names_what_is_wrong(tmp_path, capsys, monkeypatch):
    assert main(["report", str(tmp_path)]) == 2
    assert "not a campaign's folder" in capsys.readouterr().err
    folder(tmp_path, many(1), TWO, 1, lambda *_: 7)
    (tmp_path / "report").write_text("in the way")
    assert main(["report", str(tmp_path)]) == 2
    assert "report: it cannot be written" in capsys.readouterr().err
    monkeypatch.setattr(importlib.util, "find_spec", lambda _: None)
    assert main(["report", str(tmp_path)]) == 2
    assert "-m pip install scipy" in capsys.readouterr().err
