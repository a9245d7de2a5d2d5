"""The factories, as lines of machines that feed the assembly stations."""

from collections.abc import Iterable

from PySide6.QtCore import QPoint, QPointF, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QMouseEvent, QPainter, QPen

from core.model.instance import Instance
from gui.editor.diagram.base import MARGIN, Diagram, MenuEntry, Part
from gui.text.numbers import entered_time

_ARROW = 20
_GAP = 8
_STACKED = 4  # How far a station shows from behind the one before it.
_CENTER = Qt.AlignmentFlag.AlignHCenter


class FactoryLines(Diagram):
    """Every factory has the same machines, so a machine is moved or removed in all of them at once."""

    draggable = "machine"
    _removed = False  # The last click removed a part, so a second must not rename its neighbour.

    def lay_out(self) -> QSize:
        instance, metrics = self.instance, self.fontMetrics()

        def width(names: Iterable[str]) -> int:
            return min(max(map(metrics.horizontalAdvance, names)), 110) + 30

        factories = range(instance.factories)
        self._name_width = width([*instance.factory_names, *map(self.calendar_text, factories)])
        self._width = width(instance.machine_names)
        if instance.uses(Instance.time_factors):
            widest = max(map(entered_time, set(instance.time_factors.ravel().tolist())), key=len)
            self._width = max(self._width, metrics.horizontalAdvance(self.tr("time ×{0}").format(widest)) + 8)
        self._height = self._row_height()
        last = self.rect_of(instance.factories - 1, instance.machines - 1)
        travel = max(metrics.horizontalAdvance(self.transport_text(factory)) for factory in factories)
        travel = max(travel, metrics.horizontalAdvance(self.tr("transport"))) + 12 if travel else 0
        # Where the lines join, ahead of the stations.
        self._join_x = last.right() + max(_ARROW, travel)
        lines = self.station_texts()
        self._station_size = QSize(width(lines), max(2, len(lines)) * metrics.height() + 12)
        right = self._join_x + _ARROW + self._station_size.width() + 2 * _STACKED + MARGIN
        return QSize(right, self.sizeHint().height())

    def sizeHint(self) -> QSize:
        rows = max(2, self.instance.factories)
        return QSize(300, rows * (self._row_height() + _GAP) - _GAP + 2 * MARGIN)

    def calendar_text(self, factory: int) -> str:
        instance = self.instance
        return instance.factory_calendars[factory] or (self.tr("always open") if instance.calendars else "")

    def speed_text(self, factory: int, machine: int) -> str:
        factor = self.instance.time_factors.item(factory, machine)
        return "" if factor == 1 else self.tr("time ×{0}").format(entered_time(factor))

    def transport_text(self, factory: int) -> str:
        time = self.instance.transport.item(factory)
        return self.with_unit(entered_time(time)) if time else ""

    def station_texts(self) -> list[str]:
        stations = self.instance.stations
        several = self.tr("{0} stations").format(stations) if stations > 1 else ""
        return list(filter(None, (self.tr("Assembly"), several, self.instance.assembly_calendar)))

    def rect_of(self, factory: int, machine: int) -> QRect:
        """Machine -1 is the factory's name."""
        top = MARGIN + factory * (self._height + _GAP)
        if machine < 0:
            return QRect(MARGIN, top, self._name_width, self._height)
        left = MARGIN + self._name_width + _GAP + machine * (self._width + _ARROW)
        return QRect(left, top, self._width, self._height)

    def part_at(self, point: QPoint) -> Part | None:
        factory, machine = self._cell_at(point)
        if not self.rect_of(factory, machine).contains(point):
            return None
        return Part("factory", factory) if machine < 0 else Part("machine", machine)

    def describe(self, part: Part) -> str:
        if part.kind == "factory":
            return self.name_of(part)
        text = self.tr("{0}: {1} of work in all. Drag it along the line to change the route.")
        work = self.with_unit(self.editor.machine_table.text(part.number, 1))
        return text.format(self.name_of(part), work)

    def commands(self, part: Part) -> list[MenuEntry]:
        if part.kind == "factory":
            return [(self.tr("Add &Factory"), lambda: self.add("factory", part.number))]
        return [
            (self.tr("Add Machine &Before"), lambda: self.add("machine", part.number - 1)),
            (self.tr("Add Machine &After"), lambda: self.add("machine", part.number)),
        ]

    def click(self, part: Part | None, point: QPoint) -> None:
        self._removed = bool(part and self.cross_of(*self._cell_at(point)).contains(point))
        if part and self._removed:
            self.remove(part)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if not self._removed:
            super().mouseDoubleClickEvent(event)

    def cross_of(self, factory: int, machine: int) -> QRect:
        rect = self.rect_of(factory, machine)
        return QRect(rect.right() - 15, rect.top(), 16, rect.height())

    def destination(self, part: Part, point: QPoint) -> int | None:
        place = max(0, self._cell_at(point + QPoint(_ARROW // 2, 0))[1])
        return None if place == part.number else place

    def drop(self, part: Part, destination: int) -> None:
        table = self.editor.machine_table
        table.commit(table.moved(part.number, destination))

    def draw(self, painter: QPainter, visible: QRect) -> None:
        instance, active = self.instance, self.dragged or self.pointed
        (top, left), (bottom, right) = self._cell_at(visible.topLeft()), self._cell_at(visible.bottomRight())
        for factory in range(top, bottom + 1):
            name = self.rect_of(factory, -1)
            if active == Part("factory", factory):
                self.draw_box(painter, name, "Base", marked=True)
            texts = instance.factory_names[factory], self.calendar_text(factory)
            self._draw_texts(painter, name.adjusted(6, 0, -16, 0), texts, Qt.AlignmentFlag.AlignLeft)
            for machine in range(max(0, left), right + 1):
                rect = self.rect_of(factory, machine)
                self.draw_box(painter, rect, "Window", active == Part("machine", machine))
                speed = self.speed_text(factory, machine)
                label = rect.adjusted(2, 0, -2, 0) if speed else rect.adjusted(14, 0, -14, 0)
                self._draw_texts(painter, label, (instance.machine_names[machine], speed))
                if machine < instance.machines - 1:
                    self._draw_link(painter, rect.right() + 1, rect.center().y())
                else:
                    self._draw_transport(painter, rect, self.transport_text(factory))
        self._draw_station(painter, top, bottom)
        if self.dragged and (target := self.target) is not None:
            rect = self.rect_of(0, target)
            x = rect.right() + _GAP // 2 + 1 if target > self.dragged.number else rect.left() - _GAP // 2
            painter.setPen(QPen(self.color("Highlight"), 3))
            painter.drawLine(x, MARGIN // 2, x, self.rect_of(bottom, 0).bottom() + MARGIN // 2)
        elif active and not self.dragged and self.pointer is not None:
            self._draw_cross(painter, self.cross_of(*self._cell_at(self.pointer + self.origin)))

    def _cell_at(self, point: QPoint) -> tuple[int, int]:
        """The nearest factory and machine that begin at or before the point."""
        factory = (point.y() - MARGIN) // (self._height + _GAP)
        machine = (point.x() - self.rect_of(0, 0).left()) // (self._width + _ARROW)
        instance = self.instance
        return max(0, min(factory, instance.factories - 1)), max(-1, min(machine, instance.machines - 1))

    def _row_height(self) -> int:
        detailed = map(self.instance.uses, (Instance.time_factors, Instance.calendars, Instance.transport))
        height = self.fontMetrics().height()
        return 2 * height + 6 if any(detailed) else height + 10

    def _draw_texts(
        self, painter: QPainter, rect: QRect, texts: Iterable[str], side: Qt.AlignmentFlag = _CENTER
    ) -> None:
        """A name, and fainter details below it."""
        lines, height = list(filter(None, texts)), self.fontMetrics().height()
        top = rect.top() + (rect.height() - len(lines) * height) // 2
        for number, text in enumerate(lines):
            line = QRect(rect.left(), top + number * height, rect.width(), height)
            self.draw_text(painter, line, text, "PlaceholderText" if number else "Text", side)

    def _draw_link(self, painter: QPainter, x: int, y: int) -> None:
        painter.setPen(self.color("PlaceholderText"))
        tip = QPointF(x + _ARROW - 1, y + 0.5)
        painter.drawLine(QPointF(x, tip.y()), tip)
        painter.drawPolyline([tip + QPointF(-4, -3), tip, tip + QPointF(-4, 3)])

    def _draw_transport(self, painter: QPainter, last: QRect, time: str) -> None:
        x, y, height = last.right() + 1, last.center().y(), self.fontMetrics().height()
        painter.setPen(self.color("PlaceholderText"))
        painter.drawLine(QPointF(x, y + 0.5), QPointF(self._join_x, y + 0.5))
        if time:
            above = QRect(x, y - height, self._join_x - x, height)
            self.draw_text(painter, above, time, side=_CENTER)
            self.draw_text(
                painter, above.translated(0, height + 1), self.tr("transport"), "PlaceholderText", _CENTER
            )

    def _draw_station(self, painter: QPainter, top: int, bottom: int) -> None:
        """It stays level with the factories that are in view."""
        first, last = (self.rect_of(k, 0).center().y() for k in (0, self.instance.factories - 1))
        painter.setPen(self.color("PlaceholderText"))
        painter.drawLine(QPointF(self._join_x + 0.5, first + 0.5), QPointF(self._join_x + 0.5, last + 0.5))
        middle = (self.rect_of(top, 0).center().y() + self.rect_of(bottom, 0).center().y()) // 2
        self._draw_link(painter, self._join_x + 1, middle)
        size = self._station_size
        station = QRect(QPoint(self._join_x + _ARROW + 1, middle - size.height() // 2), size)
        for behind in reversed(range(min(self.instance.stations, 3))):
            self.draw_box(painter, station.translated(behind * _STACKED, -behind * _STACKED), "Window")
        self._draw_texts(painter, station, self.station_texts())

    def _draw_cross(self, painter: QPainter, rect: QRect) -> None:
        painter.setPen(QPen(self.color("Text"), 1.3))
        center = QRectF(rect).center() - QPointF(1, 0)
        for slope in (-3, 3):
            painter.drawLine(center - QPointF(3, slope), center + QPointF(3, slope))
