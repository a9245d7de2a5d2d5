import re
from dataclasses import replace

import pytest

from core.lab.campaign import contenders
from core.lab.report.building import Report
from core.lab.report.plots import IntervalPlot, LinePlot
from core.model.objectives import Objective
from gui.lab.report_view import ReportView
from tests.core.lab.made_up import case, folder, named

pytest.importorskip("scipy")

NAMES = {"Holm", "Wilcoxon", "Greenhouse", "Geisser", "iig"}


@pytest.fixture(scope="module")
def sections(tmp_path_factory):
    """Of campaigns that between them draw every remark from the report."""

    def made(*arguments):
        return folder(tmp_path_factory.mktemp("campaign"), *arguments)

    def noisy(shop, contender, seed):
        return 100 + sum(map(ord, shop.name + contender.label * seed)) ** 2 % 13

    def ragged(shop, contender, seed):
        if contender.label == "c":
            return "!"
        if contender.label == "b" and (shop.name == "1" or seed == 2):
            return None
        return 0 if shop.name == "2" and contender.label == "a" else 5

    def ranked(shop, contender, _seed):
        # "d" mostly loses narrowly to "e", but its one great win gives it the lower mean.
        if contender.label == "e":
            return 900 if shop.name == "0" else 199
        return {"a": 100, "b": 100, "d": 200}.get(
            contender.label, 1000 + int(shop.name) % 2 * ord(contender.label)
        )

    shops = [case(str(k), machines=5 + k % 2, factories=2 + k % 3) for k in range(40)]
    known, grid, two = case("x", reference=90), contenders("iig", {"d": (2, 4)}), named("a", "b")
    mixed = made([known, shops[0]], two, 1, noisy)
    folders = [
        made(shops, named(*"abdefghijkl"), 1, ranked),
        made([case("z", reference=0), *shops[:7]], grid, 1, noisy),
        made(shops[:8], two, 1, noisy),
        made(shops[:4], named(*"abc"), 2, ragged),
        made(shops[:2], two, 1, lambda *_: None),
        made(shops[:2], grid, 1, lambda _, contender, __: 9 if contender is grid[0] else None),
        made([known], grid, 1, noisy),
        *(made(shops[:count], grid, 2, lambda *_: 9) for count in (1, 2)),
        replace(
            mixed,
            campaign=replace(mixed.campaign, objective=Objective.MAKESPAN),
            records=(replace(mixed.records[0], version="2"), *mixed.records[1:]),
        ),
    ]
    return [section for one in folders for section in Report(one).sections]


@pytest.fixture
def shown(qtbot, monkeypatch):
    """All that the view shows of some sections: its tab, its text, and the labels of its plots."""
    labels = []
    for plot in (IntervalPlot, LinePlot):

        def svg(self, *arguments, draw=plot.svg):
            picture = draw(self, *arguments)
            labels.extend(re.findall(">([^<]+)<", picture))
            return picture

        monkeypatch.setattr(plot, "svg", svg)

    def shown(sections):
        view, texts = ReportView(), []
        qtbot.addWidget(view)
        for section in sections:
            view.show_sections([section])
            texts += [view.tabs.tabText(0), *view.text.toPlainText().splitlines()]
        return texts + labels

    return shown


def test_a_report_is_all_chinese(chinese, sections, shown):
    texts = {text for text in shown(sections) if "=" not in text}
    assert {text for text in texts if set(re.findall(r"[A-Z]?[a-z]{3,}", text)) - NAMES} == set()
    assert any("40 个实例 × 11 种参比算法 × 1 次运行，每次 20·n·m 毫秒。ARD" in text for text in texts)


def test_a_name_is_not_translated_even_if_it_is_one_of_the_reports_words(chinese, shown, tmp_path):
    made = folder(tmp_path, [case("Tests")], named("Wins", "All"), 2, lambda *run: 5 if run[2] == 1 else "!")
    assert {"Tests", "Wins", "All", "显著性检验", "全部"} <= set(shown(Report(made).sections))


def test_the_saved_report_stays_english(chinese, tmp_path):
    page = Report(folder(tmp_path, [case("x")], named("a"), 1, lambda *_: 5)).save().read_text("utf-8")
    assert "Total flowtime: 1 instance × 1 contender × 1 run, each of 20·n·m ms. ARD is" in page
