"""Two Gantt charts, one above the other, on one time axis."""

from PySide6.QtCore import QEvent, QObject, QSize, QTimer

from core.model.result import Result
from gui.charts.gantt.view import GanttView


class _Gantt(GanttView):
    def sizeHint(self) -> QSize:
        return QSize(500, 160)


class GanttPair(QObject):
    """Zooming or panning either of `views` moves both. Their instances may differ, even in their decimals."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.views = _Gantt(), _Gantt()
        self._busy = False
        for view in self.views:
            view.canvas.box.sigRangeChanged.connect(self._follow)
            view.canvas.installEventFilter(self)
            # Its coming and going would change the width of one chart alone.
            policy = view.row_bar.sizePolicy()
            policy.setRetainSizeWhenHidden(True)
            view.row_bar.setSizePolicy(policy)

    def show_results(self, upper: Result | None, lower: Result | None) -> None:
        schedules = [result.schedule for result in (upper, lower) if result]
        end = max((int(each.assembly_end.max()) / each.instance.scale for each in schedules), default=0) or 1
        self._busy = True
        for view, result in zip(self.views, (upper, lower), strict=True):
            if result:
                view.show_schedule(result.schedule, result.frozen, end * result.schedule.instance.scale)
            else:
                view.show_schedule(None)
        self._busy = False
        self._align()
        self._follow(self.views[0].canvas.box)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            QTimer.singleShot(0, self, self._align)
        return False

    def _align(self) -> None:
        """The chart with the shorter names is indented, so that equal times stand above one another."""
        lefts = [round(view.canvas.page.shop.left()) if view.canvas.page else None for view in self.views]
        most = max(left or 0 for left in lefts)
        for view, left in zip(self.views, lefts, strict=True):
            indent = most - (left or most)
            # Names are cut to a share of the width, so an exact answer could swing for ever.
            if abs(indent - view.contentsMargins().left()) > 1:
                view.setContentsMargins(indent, 0, 0, 0)

    def _follow(self, moved: object) -> None:
        leader, other = self.views if moved is self.views[0].canvas.box else self.views[::-1]
        if self._busy or not (leader.schedule and other.schedule):
            return
        self._busy = True
        ratio = other.schedule.instance.scale / leader.schedule.instance.scale
        region, box = leader.canvas.box.region, other.canvas.box
        start, end = region.start * ratio, region.end * ratio
        box.zoom_by((box.region.end - box.region.start) / (end - start))
        box.setXRange(start, end, padding=0)
        if box.whole.bottom == leader.canvas.box.whole.bottom:
            box.translateBy(y=region.top - box.region.top)
        self._busy = False
