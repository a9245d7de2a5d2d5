"""A plant's schedule on the chart."""

from datetime import datetime, timedelta

import numpy as np
import pytest
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QImage, QPainter

from core.model.result import Result
from gui.charts.export.gantt import GanttRenderer
from gui.charts.export.output import file_bytes
from gui.charts.export.page import page_colors, page_font
from gui.charts.gantt.dates import date_marks
from gui.charts.gantt.details import bar_details, spot_details
from gui.charts.gantt.geometry import Assembly, GanttGeometry, Operation, Spot
from gui.charts.gantt.marks import changeover_color, closed_color
from gui.charts.gantt.page import GanttPage
from gui.charts.gantt.pauses import closed_in_rows, cut_at_pauses
from tests.core.analysis.schedules import plant_schedule, week_plan


def painted(schedule, frozen=0):
    page = GanttPage(GanttGeometry(schedule, frozen), QRectF(0, 0, 1500, 400), page_font())
    image = QImage(1500, 400, QImage.Format.Format_RGB32)
    with QPainter(image) as painter:
        page.paint(painter, page.geometry.whole, page_colors())
    return page, image


def test_on_any_plant_the_pieces_of_a_bar_add_up_to_its_work(qapp):
    for seed in range(60):
        schedule = plant_schedule(seed)
        geometry = painted(schedule, seed % 3 // 2)[0].geometry
        places = geometry.places_in(geometry.whole)
        closed = closed_in_rows(geometry, places, geometry.whole, 0)
        for changeovers, lengths in ((False, schedule.work), (True, schedule.changeover)):
            bars = geometry.operations_in(geometry.whole, places, None, changeovers)
            pieces, drawn = cut_at_pauses(bars, *closed)[0], np.zeros(lengths.shape)
            machines = np.array(places)[pieces.rows, 1]
            np.add.at(drawn, (pieces.items, machines), pieces.ends - pieces.starts)
            assert (drawn == lengths).all(), seed
            assert not schedule.instance.skips[pieces.items, machines].any()
        for job in range(schedule.instance.jobs):
            assert all(f"J{job}" in bar_details(geometry, bar) for bar in geometry.route(job))


def test_pauses_changeovers_and_skipped_machines_look_it(qapp):
    page, image = painted(week_plan())
    whole, colors = page.geometry.whole, page_colors()

    def at(resource, time, down=0.5):
        top, height = page.row_span(resource, whole)
        return QPointF(page.x_of(time, whole), top + down * height)

    def color(*where):
        return image.pixelColor(at(*where).toPoint())

    gate = page.color_of(Assembly(1))
    assert (color((0, 1), 465, 0.2), color((0, 1), 700, 0.2), color((0, 1), 700)) == (
        gate,
        closed_color(colors),
        gate,
    )
    assert (color((0, 0), 195), color((0, 0), 195, 0.2)) == (changeover_color(colors), colors.band)
    assert page.bar_at(at((0, 1), 180), whole) is None
    assert page.bar_at(at((0, 1), 700), whole) == Operation(1, 1)
    for spot in (Spot((1, 0), 333), Spot((None, 1), 1000)):
        assert page.spot_at(at(*spot), whole) == spot
    assert page.spot_at(page.due.center(), whole) is None
    assert page.due_at(QPointF(page.x_of(420, whole), page.due.center().y()), whole) == [1]


def test_tooltips_name_what_is_there(qapp):
    geometry = GanttGeometry(week_plan())
    for time, title in ((195, "Changeover"), (250, "Downtime"), (700, "Closed")):
        assert spot_details(geometry, Spot((0, 0), time)).startswith(f"<b>{title}")
    assert spot_details(geometry, Spot((0, 0), 30)) == ""
    details = bar_details(geometry, Operation(1, 1))
    for text in ("Gate &lt;b&gt;", "Mon 4 Jan 13:30", ">1 h 30 min", ">16 h<", "19 h 35 min late", "Birch"):
        assert text in details


@pytest.mark.parametrize("hours", [0.002, 1, 30, 24 * 9, 24 * 25, 24 * 70, 24 * 400, 24 * 365 * 50])
def test_a_date_axis_of_any_length_has_a_few_marks(hours):
    first = datetime(2027, 1, 4, 6, 7)
    last = first + timedelta(hours=hours)
    fine, coarse, _ = date_marks(first, last, 14)
    assert 3 <= len(fine) <= 37
    for marks in filter(None, (fine, coarse)):
        assert marks[0][0] <= first < marks[-1][0] + timedelta(days=3660)
        assert marks[-1][0] <= last


def test_an_export_has_dates_a_legend_and_an_imprint_on_every_page(qapp):
    chart = GanttRenderer(Result(week_plan(), "tardiness", frozen=1))
    svg = file_bytes(chart, ".svg").decode()
    for text in (
        "Tue 5 Jan",
        "1 of 2 orders late, by 19 h 35 min",
        "Changeover",
        "Downtime",
        "Plan ",
        "Made 20",
    ):
        assert text in svg
    pages = chart.pages(QRectF(0, 0, 700, 500).size())
    assert len(pages) > 1
    assert all(page.frame.imprint.startswith("Yard  ·  Plan ") for page in pages)


def test_any_plant_can_be_printed(qapp):
    for seed in range(12):
        assert file_bytes(GanttRenderer(Result(plant_schedule(seed))), ".pdf").startswith(b"%PDF")
