from xml.etree import ElementTree

import pytest
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QColor, QFont, QImage, QPainter, QPalette
from PySide6.QtSvg import QSvgGenerator

from core.model.schedule import Schedule
from gui.charts.gantt.geometry import Assembly, GanttGeometry, Operation, Region
from gui.charts.gantt.page import GanttPage
from gui.charts.style import ChartColors
from gui.look.colors import product_colors
from tests.gui.charts.schedules import dealt_schedule

RECT = QRectF(0, 0, 1000, 330)
AS_SHAPES, AS_IMAGE = 10**6, 0


def page_of(schedule):
    return GanttPage(GanttGeometry(schedule), RECT, QFont())


def paint(page, device, region=None, **options):
    with QPainter(device) as painter:
        colors = ChartColors.from_palette(QPalette(QColor("white")))
        page.paint(painter, region or page.geometry.whole, colors, **options)


def picture(page, region=None, ratio=1, **options):
    image = QImage(RECT.size().toSize() * ratio, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(ratio)
    paint(page, image, region, ratio=ratio, **options)
    return image


def texts(page, folder):
    generator = QSvgGenerator()
    generator.setFileName(str(folder / "chart.svg"))
    paint(page, generator)
    return [text.text for text in ElementTree.parse(folder / "chart.svg").iterfind(".//{*}text")]


@pytest.mark.parametrize("ratio", [1, 1.5, 2])
@pytest.mark.parametrize("most_shapes", [AS_SHAPES, AS_IMAGE])
@pytest.mark.parametrize("region", [None, Region(20.5, 70.5, 1.2, 5.9)])
def test_each_bar_has_its_products_colour_and_is_found_where_it_is_painted(region, most_shapes, ratio):
    schedule = dealt_schedule(12, 3, 2, 4, shortest=4)
    page, colors = page_of(schedule), product_colors(schedule.instance)
    region = region or page.geometry.whole
    image = picture(page, region, ratio, most_shapes=most_shapes)
    bars = {Operation(job, k): schedule.instance.product_of[job] for job in range(12) for k in range(3)}
    bars |= {Assembly(product): product for product in range(4)}
    seen = {bar: rect for bar in bars if (rect := page.rect_of(bar, region)).width() > 12}
    assert len(seen) > 10
    for bar, rect in seen.items():
        above_label = QPointF(rect.center().x(), rect.top() + 2)
        # A pattern covers some of the bar.
        near = [((above_label + QPointF(step, 0)) * ratio).toPoint() for step in range(-3, 4)]
        assert colors[bars[bar]] in [image.pixelColor(point) for point in near]
        assert page.bar_at(above_label, region) == bar


@pytest.mark.parametrize("most_shapes", [AS_SHAPES, AS_IMAGE])
def test_idle_time_is_left_blank(most_shapes):
    page = page_of(dealt_schedule(2, 3, 1, 1, shortest=9))
    image, whole = picture(page, most_shapes=most_shapes), page.geometry.whole
    for time, y in ((3.3, 2.5), (page.geometry.horizon - 3.3, 0.5)):
        assert image.pixelColor(round(page.x_of(time, whole)), round(page.y_of(y, whole))).saturation() == 0


def test_bars_thinner_than_a_pixel_add_up_to_a_solid_row():
    schedule = dealt_schedule(5000, 1, 1, 1, product_colors=["#ff0000"])
    page = page_of(schedule)
    image, y = picture(page), round(page.shop.center().y())
    across = range(round(page.shop.left()) + 1, round(page.shop.right()) - 2)
    assert {image.pixelColor(x, y).name() for x in across} == {"#ff0000"}


@pytest.mark.parametrize(
    "size", [(1, 1, 1, 1), (2, 2, 9, 1), (500, 20, 8, 50), (200, 100, 100, 9), (20_000, 50, 2, 100)], ids=str
)
def test_the_assembly_row_is_readable_at_any_size(size):
    schedule = dealt_schedule(*size, shortest=15)
    page = page_of(schedule)
    assert RECT.contains(page.assembly)
    assert page.assembly.height() >= page.comfortable_row
    end = page.geometry.horizon
    region = Region(end - 10, end, 0, page.geometry.height)
    point = (page.assembly.center() - QPointF(100, 0)).toPoint()
    assert picture(page, region).pixelColor(point) == product_colors(schedule.instance)[-1]


def test_work_of_no_length_leaves_a_mark():
    page = page_of(dealt_schedule(1, 1, 1, 1, shortest=0, longest=0))
    image = picture(page)
    for area in (page.shop, page.assembly):
        assert image.pixelColor(round(area.left()), round(area.center().y())).saturation() > 100


def test_names_are_written_as_typed_and_long_ones_are_cut(tmp_path):
    names = {"job_names": ["<b>x</b>", "y" * 200], "machine_names": ["R&D"], "factory_names": ["z" * 200]}
    page = page_of(dealt_schedule(2, 1, 1, 1, shortest=15, **names))
    written = texts(page, tmp_path)
    assert {"<b>x</b>", "R&D", "Assembly", "P1"} <= set(written)
    assert sorted(text[0] for text in written if "…" in text) == ["y", "z"]
    assert page.shop.width() > 0.7 * RECT.width()


def test_the_axis_is_in_the_users_unit(tmp_path):
    whole = dealt_schedule(1, 1, 1, 1)
    instance = whole.instance.replace(times=[[0.25]], assembly_times=[0.05])
    written = texts(page_of(Schedule(instance, whole.solution)), tmp_path)
    assert {"0", "0.1", "0.2", "0.3"} <= set(written)


def test_a_name_too_wide_for_its_bar_takes_two_lines(tmp_path):
    names = [f"Long housing number {job}" for job in range(8)]
    page = page_of(dealt_schedule(8, 1, 1, 1, shortest=20, job_names=names))
    assert {"Long housing", "number 0", "number 7"} <= set(texts(page, tmp_path))


@pytest.mark.parametrize("stations", [2, 3, 30])
def test_each_station_has_a_row(qapp, stations):
    schedule = dealt_schedule(30, 2, 2, 30, shortest=15, stations=stations)
    page = page_of(schedule)
    region, image = page.geometry.whole, picture(page)
    assert RECT.contains(page.assembly)
    assert page.shop.height() >= page.assembly.height() - 1
    for product in range(30):
        rect = page.rect_of(Assembly(product), region)
        assert (rect.center().y() - page.assembly.top()) // page.station_height == schedule.station_of[
            product
        ]
        assert page.bar_at(rect.center(), region) == Assembly(product)
        across = range(round(rect.left()), round(rect.right()))
        down = range(round(rect.top()), round(rect.bottom()))
        assert page.color_of(Assembly(product)).rgb() in {image.pixel(x, y) for x in across for y in down}
