import base64
import re
from xml.etree import ElementTree

import numpy as np
import pytest
from PySide6.QtCore import QBuffer, QPointF, QRectF, QSizeF
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgGenerator

from core.model.errors import InputError
from core.model.objectives import Objective
from core.model.result import Result, Run
from gui.charts.export.convergence import ConvergenceRenderer
from gui.charts.export.gantt import GanttRenderer
from gui.charts.export.output import file_bytes, image_of
from gui.look.colors import product_patterns, product_rgb
from tests.gui.charts.schedules import dealt_schedule

A4 = QSizeF(1124, 776)


def texts(svg):
    return [text.text for text in ElementTree.fromstring(svg).iterfind(".//{*}text")]


def words_on(page):
    buffer, generator = QBuffer(), QSvgGenerator()
    generator.setOutputDevice(buffer)
    generator.setViewBox(QRectF(QPointF(), page.size))
    with QPainter(generator) as painter:
        page.paint(painter)
    return set(texts(buffer.data().data()))


def gantt(*size, **options):
    return GanttRenderer(Result(dealt_schedule(*size, **options)))


def searched(schedule, *history, bound=None, seconds=2.0):
    run = Run(algorithm="iig", seed=7, iterations=1200, seconds=seconds, history=history)
    return Result(schedule, Objective.MAKESPAN, lower_bound=bound, run=run)


def test_dense_bars_are_the_same_in_a_png_an_svg_and_one_plain_painting():
    chart = gantt(2500, 5, 4, 50)
    png, page = image_of(chart), chart.picture()
    plain, buffer, generator = QImage(png.size(), png.format()), QBuffer(), QSvgGenerator()
    with QPainter(plain) as painter:
        painter.scale(2, 2)
        page.paint(painter)
    assert png == plain
    generator.setOutputDevice(buffer)
    with QPainter(generator) as painter:
        page.paint(painter)
    (written,), (expected,) = (
        re.findall(rb'<image ([^>]*);base64,([^"]*)', svg)
        for svg in (file_bytes(chart, ".svg"), bytes(buffer.data().data()))
    )
    assert written[0] == expected[0]
    assert QImage.fromData(base64.b64decode(written[1])) == QImage.fromData(base64.b64decode(expected[1]))


def test_a_picture_has_its_title_and_legend_with_names_as_typed():
    names = {
        "name": "<i>A & B",
        "job_names": ["<b>x</b>", "=1+1"],
        "product_names": ["R&D", '" font-family="'],
    }
    schedule = dealt_schedule(2, 1, 1, 2, shortest=20, **names)
    svg = file_bytes(GanttRenderer(Result(schedule, Objective.MAKESPAN, lower_bound=60)), ".svg")
    written = texts(svg)
    assert {"<i>A & B: Schedule", "<b>x</b>", "=1+1"} <= set(written)
    assert [written.count(name) for name in names["product_names"]] == [2, 2]
    assert any(text.startswith("Makespan 60 (optimal)") for text in written)
    assert ElementTree.fromstring(svg).findtext("{*}title") == "<i>A & B: Schedule"


@pytest.mark.parametrize("size", [(4, 1, 1, 4), (24, 3, 2, 6)], ids=str)
def test_the_legend_shows_every_products_colour(size):
    schedule = dealt_schedule(*size)
    image = QImage.fromData(file_bytes(GanttRenderer(Result(schedule)), ".PNG"))
    foot = image.copy(0, image.height() - 60, image.width(), 20).convertToFormat(QImage.Format.Format_RGB32)
    colors = set(np.frombuffer(foot.constBits(), np.uint32) & 0xFFFFFF)
    assert set(product_rgb(schedule.instance)) <= colors


def test_both_charts_name_the_time_unit_if_there_is_one():
    for unit in ("min", ""):
        schedule = dealt_schedule(2, 1, 1, 2, shortest=20, time_unit=unit)
        result = searched(schedule, (0, 70), (1, 60))
        words = words_on(GanttRenderer(result).picture()) | words_on(ConvergenceRenderer(result).picture())
        assert {word for word in words if word.endswith(")")} == (
            {"Time (min)", "Makespan (min)"} if unit else set()
        )


def test_a_picture_marks_frozen_work():
    words = words_on(GanttRenderer(Result(dealt_schedule(4, 2, 1, 2, shortest=15), frozen=1)).picture())
    assert "Frozen" in words
    assert any(word.endswith("Frozen: 1") for word in words)


def test_a_product_has_the_same_pattern_in_the_legend_as_on_its_bars():
    schedule = dealt_schedule(50, 1, 2, 50)
    keys = GanttRenderer(Result(schedule)).picture().frame.keys
    assert [key.pattern for key in keys] == product_patterns(schedule.instance).tolist()


def test_a_small_shop_takes_one_page():
    (page,) = gantt(12, 3, 2, 4, shortest=5).pages(A4)
    assert {f"J{job}" for job in range(1, 13)} <= words_on(page)


def test_a_large_shop_gets_a_page_a_factory_that_names_its_jobs_and_no_others():
    pages = gantt(240, 5, 3, 120, shortest=10).pages(A4)
    assert [page.frame.title for page in pages] == ["Schedule", "F1", "F2", "F3", "Assembly"]
    for factory, page in enumerate(pages[1:4], 1):
        jobs = {word for word in words_on(page) if re.fullmatch(r"J\d+", word)}
        assert jobs == {f"J{job}" for job in range(factory, 241, 3)}
    written = words_on(pages[-1])
    assert {f"P{product}" for product in range(1, 121)} <= written
    assert any(re.fullmatch(r"and \d+ more", word) for word in written)


def test_too_many_machines_for_a_page_go_on_to_the_next_and_idle_factories_get_none():
    pages = gantt(1, 100, 2, 1).pages(A4)
    assert {page.frame.title for page in pages} == {"Schedule", "F1", "Assembly"}
    assert {f"M{k}" for k in range(1, 101)} <= set().union(*map(words_on, pages[1:]))


@pytest.mark.parametrize("paper", [A4, A4.transposed(), QSizeF(700, 700)], ids=["wide", "tall", "small"])
@pytest.mark.parametrize("longest", [0, 10**9])
@pytest.mark.parametrize("size", [(1, 1, 1, 1), (3, 60, 5, 2), (600, 1, 2, 600)], ids=str)
def test_every_page_fits_its_paper(size, longest, paper):
    for page in gantt(*size, shortest=0, longest=longest, name="x" * 200).pages(paper):
        assert page.size.width() <= paper.width()
        assert page.size.height() <= paper.height() + 1
        assert any("…" in word for word in words_on(page))


def test_a_pdf_has_the_pages():
    counts = []
    pdf = file_bytes(gantt(200, 4, 2, 5), ".pdf", lambda *count: counts.append(count))
    assert len(re.findall(rb"/Type /Page\b", pdf)) == 4
    assert counts == [(done, 4) for done in range(4)]


def test_the_convergence_chart_explains_itself():
    schedule = dealt_schedule(1, 1, 1, 1, shortest=50, longest=50)
    chart = ConvergenceRenderer(searched(schedule, (0, 5000), (0.01, 110), (1, 100), bound=99))
    written = texts(file_bytes(chart, ".svg"))
    assert {"Convergence", "Makespan", "Best", "Lower bound 99", "Compressed scale", "5,000"} <= set(written)
    assert {"100", "110", "2.0", "Seconds of search"} <= set(written)
    assert any("98.00% gained from 5,000" in text and "iig, seed 7" in text for text in written)


@pytest.mark.parametrize("time", [0, 5])
def test_a_run_that_ended_at_once_still_shows_its_value(time):
    schedule = dealt_schedule(1, 1, 1, 1, shortest=time, longest=time)
    image = image_of(ConvergenceRenderer(searched(schedule, (0, 2 * time), bound=2 * time, seconds=0)))
    plot = image.copy(0, 150, 300, 800)
    assert 0xFF2563D0 in np.frombuffer(plot.constBits(), np.uint32)


def test_there_is_no_convergence_chart_without_a_search():
    with pytest.raises(InputError, match="no record of its search"):
        ConvergenceRenderer(Result(dealt_schedule(1, 1, 1, 1)))
