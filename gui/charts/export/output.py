"""Puts a chart into a PNG, an SVG or a PDF, or onto a printer's pages.

Files are painted on a thread of their own. Most of Qt's calls hold the GIL, so none of them may take long.
"""

import base64
import re
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import Protocol

import numpy as np
from PySide6.QtCore import QBuffer, QCoreApplication, QIODevice, QMarginsF, QPointF, QRectF, QSizeF
from PySide6.QtGui import (
    QImage,
    QImageWriter,
    QPagedPaintDevice,
    QPageLayout,
    QPageSize,
    QPainter,
    QPdfWriter,
)
from PySide6.QtSvg import QSvgGenerator

from core.model.errors import InputError
from gui.charts.export.page import SHARPNESS, ExportPage, page_colors

# At this scale, ordinary text is 8.5 points high and the smallest 6.4.
_UNITS_A_MILLIMETRE = 4
# On small paper the chart shrinks, since a smaller page would leave it no room.
_SMALLEST_PAGE = 700
_STRIP_PIXELS = 500_000
MARGINS = QMarginsF(8, 8, 8, 8)

# It is told how many pages are done, and of how many. It may raise to give up.
OnPage = Callable[[int, int], object]


class Page(Protocol):
    def paint(self, painter: QPainter, page_label: str = "") -> None: ...


class Paged(Protocol):
    """Lays something out as pages of a given size."""

    def pages(self, size: QSizeF) -> Sequence[Page]: ...


class Renderer(Protocol):
    """Lays a chart out as one picture, or as pages of a given size."""

    def picture(self) -> ExportPage: ...

    def pages(self, size: QSizeF) -> list[ExportPage]: ...


def file_bytes(chart: Renderer, suffix: str, on_page: OnPage | None = None) -> bytes:
    """The content of a .png, .svg or .pdf file."""
    match suffix.lower():
        case ".png":
            return _png(image_of(chart))
        case ".svg":
            return _svg(chart.picture())
        case ".pdf":
            return pdf_bytes(chart, chart.picture().frame.title, on_page)
    raise ValueError(suffix)


def image_of(chart: Renderer) -> QImage:
    """The chart's picture in pixels, for a PNG or the clipboard."""
    page = chart.picture()
    image = QImage(page.size.toSize() * SHARPNESS, QImage.Format.Format_RGB32)
    if image.isNull():
        raise MemoryError
    # Touching this much new memory is slow, and numpy lets go of the GIL for it.
    np.frombuffer(image.bits(), np.uint32)[:] = page_colors().background.rgb()
    with _StripPainter(image) as painter:
        painter.scale(SHARPNESS, SHARPNESS)
        page.paint(painter)
    # So that a word processor gives it its natural size.
    dots = round(96 * SHARPNESS / 0.0254)
    image.setDotsPerMeterX(dots)
    image.setDotsPerMeterY(dots)
    return image


def print_pages(
    chart: Paged,
    device: QPagedPaintDevice,
    on_page: OnPage | None = None,
    choose: Callable[[range], Sequence[int]] = list,
) -> int:
    """Lay the chart out for the device's paper, and count the pages printed. `choose` picks their numbers."""
    dots = QSizeF(device.width(), device.height())
    scale = min(
        device.logicalDpiX() / 25.4 / _UNITS_A_MILLIMETRE, min(dots.width(), dots.height()) / _SMALLEST_PAGE
    )
    pages = chart.pages(dots / scale)
    numbers = choose(range(1, len(pages) + 1))
    if not numbers:
        raise InputError(
            QCoreApplication.translate("ExportPage", "there is no such page; the last is page {0}").format(
                len(pages)
            )
        )
    page_label = QCoreApplication.translate("ExportPage", "Page {0} of {1}") if len(pages) > 1 else ""
    painter = _StripPainter()
    if not painter.begin(device):
        raise InputError(
            QCoreApplication.translate(
                "ExportPage", "the printer cannot be reached, or its file cannot be written"
            )
        )
    try:
        # As JPEG, dense bars would blur and take many times the space.
        painter.setRenderHint(QPainter.RenderHint.LosslessImageRendering)
        painter.scale(scale, scale)
        for done, number in enumerate(numbers):
            if on_page:
                on_page(done, len(numbers))
            if done and not device.newPage():
                raise InputError(QCoreApplication.translate("ExportPage", "the printer takes no more pages"))
            pages[number - 1].paint(painter, page_label.format(number, len(pages)))
    except BaseException:
        # Or ending the painter would send a printer the pages so far.
        if abort := getattr(device, "abort", None):
            abort()
        raise
    finally:
        if painter.isActive():
            painter.end()
    return len(numbers)


class _StripPainter(QPainter):
    """Draws a large image a strip at a time. It cuts only along clear lines, where no seam can show."""

    def drawImage(self, target: QRectF, image: QImage) -> None:  # type: ignore[override]
        width, height = image.width(), image.height()
        pixels = np.frombuffer(image.constBits(), np.uint32).reshape(height, width)
        cuts = [0]
        for line in np.flatnonzero(pixels.max(axis=1) == 0).tolist():
            if (line - cuts[-1]) * width >= _STRIP_PIXELS:
                cuts.append(line)
        pitch = target.height() / height
        for top, bottom in pairwise([*cuts, height]):
            strip = QRectF(target.left(), target.top() + top * pitch, target.width(), (bottom - top) * pitch)
            super().drawImage(strip, image.copy(0, top, width, bottom - top))


class _SvgPainter(QPainter):
    """Leaves one pixel in the place of each image. Qt would hold the GIL while it compressed them."""

    def __init__(self, generator: QSvgGenerator) -> None:
        super().__init__(generator)
        self.pngs: list[bytes] = []

    def drawImage(self, target: QRectF, image: QImage) -> None:  # type: ignore[override]
        self.pngs.append(_png(image))
        super().drawImage(target, image.copy(0, 0, 1, 1))


def _buffer() -> QBuffer:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    return buffer


def _png(image: QImage) -> bytes:
    buffer = _buffer()
    if not QImageWriter(buffer, b"png").write(image):
        raise MemoryError
    return bytes(buffer.data().data())


def _svg(page: ExportPage) -> bytes:
    buffer, generator = _buffer(), QSvgGenerator()
    generator.setOutputDevice(buffer)
    generator.setResolution(96)
    generator.setSize(page.size.toSize())
    generator.setViewBox(QRectF(QPointF(), page.size))
    generator.setTitle(page.frame.title)
    generator.setDescription(page.frame.facts)
    painter = _SvgPainter(generator)
    with painter:
        page.paint(painter)
    # Whoever opens the file may lack this computer's font.
    svg = re.sub(rb'( font-family="[^"]*)"', rb'\1, sans-serif"', bytes(buffer.data().data()))
    pngs = iter(painter.pngs)
    return re.sub(rb'(<image [^>]*;base64,)[^"]*', lambda tag: tag[1] + base64.b64encode(next(pngs)), svg)


def pdf_bytes(chart: Paged, title: str, on_page: OnPage | None = None) -> bytes:
    buffer = _buffer()
    writer = QPdfWriter(buffer)
    writer.setCreator("DAPFSP Studio")
    writer.setTitle(title)
    paper, unit = QPageSize(QPageSize.PageSizeId.A4), QPageLayout.Unit.Millimeter
    writer.setPageLayout(QPageLayout(paper, QPageLayout.Orientation.Landscape, MARGINS, unit))
    print_pages(chart, writer, on_page)
    return bytes(buffer.data().data())
