"""Which part of the Gantt chart is in view."""

from typing import Any

import pyqtgraph as pg

from core.analysis.time_words import shown_step
from gui.charts.gantt.geometry import Region
from gui.charts.gantt.page import GanttPage

# The closest view holds this many ticks, unless the rows need a closer one.
_FEWEST_TICKS = 5


class GanttViewBox(pg.ViewBox):
    """Zooms as a map does, except that rows stop growing once they are comfortable to read."""

    def __init__(self) -> None:
        super().__init__(enableMenu=False, invertY=True, defaultPadding=0)
        self.disableAutoRange()
        self._whole = Region(0, 1, 0, 1)
        self._fewest_rows = 1.0
        self._shop_height = 1.0
        self._zoom = 1.0
        self._fewest_ticks = _FEWEST_TICKS

    @property
    def region(self) -> Region:
        (start, end), (top, bottom) = self.viewRange()
        return Region(start, end, top, bottom)

    @property
    def whole(self) -> Region:
        return self._whole

    @property
    def zoomed(self) -> bool:
        return self._zoom > 1

    def set_page(self, page: GanttPage) -> None:
        """A zoomed view stays put, even if the chart now ends before it. A fitted one stays fitted."""
        self.setGeometry(page.shop.united(page.assembly))
        self._whole = whole = page.geometry.whole
        self._shop_height = page.shop.height()
        self._fewest_ticks = _FEWEST_TICKS * shown_step(page.instance)
        self._fewest_rows = min(self._shop_height / page.comfortable_row, whole.bottom)
        region = self.region
        if self.zoomed:
            self._show(region.start, region.end - region.start, region.top, max(whole.end, region.end))
        else:
            self.fit()

    def fit(self) -> None:
        self._zoom = 1.0
        self._show(0, self._whole.end, 0, self._whole.end)

    def zoom_by(self, factor: float, across: float = 0.5, down: float = 0.5) -> None:
        """The point at these shares of the view's width and height stays in place."""
        region, whole = self.region, self._whole
        before = region.end - region.start
        closest = max(whole.end / self._fewest_ticks, whole.bottom / self._fewest_rows, 1.0)
        self._zoom = min(whole.end / before * factor, closest)
        if self._zoom < 1.001:
            self.fit()
            return
        span = whole.end / self._zoom
        top = region.top + down * (region.bottom - region.top - self._rows())
        self._show(region.start + across * (before - span), span, top, whole.end)

    def pan_by(self, across: float, down: float) -> None:
        """Move by these shares of the view's width and height."""
        region = self.region
        self.translateBy(x=across * (region.end - region.start), y=down * (region.bottom - region.top))

    def mouseDragEvent(self, event: Any, axis: int | None = None) -> None:
        # The box also covers the assembly row, so its own scale would let the rows slip under the pointer.
        event.accept()
        moved = event.pos() - event.lastPos()
        self.pan_by(-moved.x() / self.width(), -moved.y() / self._shop_height)

    def _rows(self) -> float:
        return max(self._whole.bottom / self._zoom, self._fewest_rows)

    def _show(self, start: float, span: float, top: float, limit: float) -> None:
        self.setLimits(xMin=0, xMax=limit, yMin=0, yMax=self._whole.bottom)
        self.setRange(xRange=(start, start + span), yRange=(top, top + self._rows()), padding=0)
