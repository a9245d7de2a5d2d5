"""The factories, as lines of machines that feed the assembly station."""

from PySide6.QtCore import QPoint, QPointF, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QMouseEvent, QPainter, QPen

from gui.editor.diagram.base import MARGIN, Diagram, MenuEntry, Part

_ARROW = 20
_GAP = 8
_CENTER = Qt.AlignmentFlag.AlignHCenter


class FactoryLines(Diagram):
    """Every factory has the same machines, so a machine is moved or removed in all of them at once."""

    draggable = "machine"
    _removed = False  # The last click removed a part, so a second must not rename its neighbour.

    def lay_out(self) -> QSize:
        instance, metrics = self.instance, self.fontMetrics()

        def width(names: tuple[str, ...]) -> int:
            return min(max(map(metrics.horizontalAdvance, names)), 110) + 30

        self._name_width, self._width = width(instance.factory_names), width(instance.machine_names)
        self._height = metrics.height() + 10
        last = self.rect_of(instance.factories - 1, instance.machines - 1)
        # Where the lines join, ahead of the station.
        self._join_x = last.right() + _ARROW
        self._station_size = QSize(width((self.tr("Assembly"),)), 2 * self._height - _GAP)
        return QSize(self._join_x + _ARROW + self._station_size.width() + MARGIN, self.sizeHint().height())

    def sizeHint(self) -> QSize:
        rows = max(2, self.instance.factories)
        return QSize(300, rows * (self.fontMetrics().height() + 10 + _GAP) - _GAP + 2 * MARGIN)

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
        work = f"{self.editor.machine_table.text(part.number, 1)} {self.instance.time_unit}".strip()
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
            self.draw_text(painter, name.adjusted(6, 0, -16, 0), instance.factory_names[factory])
            for machine in range(max(0, left), right + 1):
                rect = self.rect_of(factory, machine)
                self.draw_box(painter, rect, "Window", active == Part("machine", machine))
                label = rect.adjusted(14, 0, -14, 0)
                self.draw_text(painter, label, instance.machine_names[machine], side=_CENTER)
                self._draw_link(painter, rect.right() + 1, rect.center().y(), machine < instance.machines - 1)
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

    def _draw_link(self, painter: QPainter, x: int, y: int, pointed: bool = True) -> None:
        painter.setPen(self.color("PlaceholderText"))
        tip = QPointF(x + _ARROW - 1, y + 0.5)
        painter.drawLine(QPointF(x, tip.y()), tip)
        if pointed:
            painter.drawPolyline([tip + QPointF(-4, -3), tip, tip + QPointF(-4, 3)])

    def _draw_station(self, painter: QPainter, top: int, bottom: int) -> None:
        """It stays level with the factories that are in view."""
        first, last = (self.rect_of(k, 0).center().y() for k in (0, self.instance.factories - 1))
        painter.setPen(self.color("PlaceholderText"))
        painter.drawLine(QPointF(self._join_x + 0.5, first + 0.5), QPointF(self._join_x + 0.5, last + 0.5))
        middle = (self.rect_of(top, 0).center().y() + self.rect_of(bottom, 0).center().y()) // 2
        self._draw_link(painter, self._join_x + 1, middle)
        size = self._station_size
        station = QRect(QPoint(self._join_x + _ARROW + 1, middle - size.height() // 2), size)
        self.draw_box(painter, station, "Window")
        self.draw_text(painter, station, self.tr("Assembly"), side=_CENTER)

    def _draw_cross(self, painter: QPainter, rect: QRect) -> None:
        painter.setPen(QPen(self.color("Text"), 1.3))
        center = QRectF(rect).center() - QPointF(1, 0)
        for slope in (-3, 3):
            painter.drawLine(center - QPointF(3, slope), center + QPointF(3, slope))
