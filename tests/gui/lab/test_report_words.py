import re
from dataclasses import replace

import pytest

from core.lab.campaign import contenders
from core.lab.report.building import Report
from core.lab.report.parts import Note, Table
from core.lab.report.plots import LinePlot
from core.model.objectives import Objective
from gui.lab.report_texts import SENTENCES, WORDS
from gui.lab.report_words import TEMPLATES, translated_part, translated_text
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


def texts(sections, title=str, part_of=lambda part: part):
    for section in sections:
        yield title(section.title)
        for part in map(part_of, section.parts):
            if isinstance(part, Note):
                yield part.text
            elif isinstance(part, Table):
                yield from (*part.header, *(cell.text for row in part.rows for cell in row))
            elif isinstance(part, LinePlot):
                yield from (panel.title for panel in part.panels)


def test_a_report_is_all_chinese(chinese, sections):
    shown = {text for text in texts(sections, translated_text, translated_part) if "=" not in text}
    assert {text for text in shown if set(re.findall(r"[A-Z]?[a-z]{3,}", text)) - NAMES} == set()
    assert any("40 个实例 × 11 种参比算法 × 1 次运行，每次 20·n·m 毫秒。ARD" in text for text in shown)


def test_english_is_left_as_it_is(qapp, sections):
    assert list(texts(sections, translated_text, translated_part)) == list(texts(sections))


def test_no_marked_text_has_left_the_report(sections):
    written = {sentence for text in texts(sections) for sentence in re.split(r"(?<=\.) ", text)}
    assert set(WORDS) - written == set()
    assert [text for text in SENTENCES if not any(map(TEMPLATES.patterns[text].fullmatch, written))] == []
