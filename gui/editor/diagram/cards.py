"""The products, as cards that hold their jobs."""

from bisect import bisect_right
from itertools import accumulate

from PySide6.QtCore import QPoint, QRect, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QContextMenuEvent, QKeyEvent, QPainter

from core.editing.cells import PRODUCT
from core.editing.columns import moment_shown
from core.editing.listing import matching
from core.model.instance import Instance
from core.model.times import format_ticks
from gui.charts.patterns import paint_swatch
from gui.editor.diagram.base import MARGIN, Diagram, MenuEntry, Part
from gui.editor.editor import InstanceEditor
from gui.look.colors import product_patterns, product_rgb
from gui.state.document import Document
from gui.state.selection import Selection
from gui.widgets import dialogs

_GAP = 10
_BAND = 11
_PAD = 8
_LEAST_DIGITS = 20
_RIGHT = Qt.AlignmentFlag.AlignRight
_STEPS = {Qt.Key.Key_Left: (-1, 0), Qt.Key.Key_Right: (1, 0), Qt.Key.Key_Up: (0, -1), Qt.Key.Key_Down: (0, 1)}


class ProductCards(Diagram):
    """A job can be dragged from its card to another."""

    draggable = "job"

    def __init__(self, document: Document, editor: InstanceEditor, selection: Selection) -> None:
        super().__init__(document, editor)
        self._selection = selection
        self._wanted = ""
        selection.changed.connect(self.show_selection)

    def narrow(self, wanted: str) -> None:
        """Show only the products whose name, or that of a job, matches."""
        self._wanted = wanted
        self.invalidate()
        self.verticalScrollBar().setValue(0)

    def lay_out(self) -> QSize:
        instance, metrics = self.instance, self.fontMetrics()
        self._members: list[list[int]] = [[] for _ in range(instance.products)]
        for job, product in enumerate(instance.product_of.tolist()):
            self._members[product].append(job)
        found = instance.product_of[matching(instance.job_names, self._wanted)].tolist()
        self.shown = sorted({*matching(instance.product_names, self._wanted), *found})
        self._places = {product: place for place, product in enumerate(self.shown)}
        self._colors, self._patterns = product_rgb(instance), product_patterns(instance)
        self._work = instance.ticks.sum(axis=1)
        self._line = metrics.height() + 5
        self._head = _BAND + (2 + instance.uses(Instance.due)) * self._line + 5
        # The scroll bar's room is always left, so that its coming cannot change the columns.
        digits = _LEAST_DIGITS + 4 * (instance.start is not None)
        room = self.width() - self.verticalScrollBar().sizeHint().width() - 2 * MARGIN + _GAP
        self._columns = max(1, room // (digits * metrics.horizontalAdvance("0") + _GAP))
        self._pitch = max(2 * _GAP, room // self._columns)
        rows = (self.shown[k : k + self._columns] for k in range(0, len(self.shown), self._columns))
        heights = (max(map(self._height, row)) + _GAP for row in rows)
        self._tops = list(accumulate(heights, initial=_GAP))
        return QSize(0, self._tops[-1])

    def rect_of(self, part: Part) -> QRect:
        """A product's whole card, or a job's line on it."""
        self.prepare()
        product = part.number if part.kind == "product" else int(self.instance.product_of[part.number])
        row, column = divmod(self._places[product], self._columns)
        card = QRect(
            MARGIN + column * self._pitch, self._tops[row], self._pitch - _GAP, self._height(product)
        )
        if part.kind == "product":
            return card
        return self._line_rect(card, bisect_right(self._members[product], part.number) - 1)

    def part_at(self, point: QPoint) -> Part | None:
        row, column = bisect_right(self._tops, point.y()) - 1, (point.x() - MARGIN) // self._pitch
        place = row * self._columns + column
        if row < 0 or not 0 <= column < self._columns or place >= len(self.shown):
            return None
        product = Part("product", self.shown[place])
        card, jobs = self.rect_of(product), self._members[product.number]
        if not card.contains(point):
            return None
        line = (point.y() - card.top() - self._head) // self._line
        return Part("job", jobs[line]) if 0 <= line < len(jobs) else product

    def describe(self, part: Part) -> str:
        text = self.tr("{0}: assembly takes {1}.")
        if part.kind == "job":
            text = self.tr("{0}: {1} of work on all machines. Drag it to another product.")
        return text.format(self.name_of(part), self._time(part))

    def commands(self, part: Part) -> list[MenuEntry]:
        first: MenuEntry = self.tr("&Move to Product…"), lambda: self._choose_product(part)
        if part.kind == "product":
            first = self.tr("Add &Job"), lambda: self.add("job", self._members[part.number][-1])
        return [first, (self.tr("D&uplicate"), lambda: self._duplicate(part))]

    def click(self, part: Part | None, point: QPoint) -> None:
        self._select(part)

    def destination(self, part: Part, point: QPoint) -> int | None:
        under, product_of = self.part_at(point), self.instance.product_of
        if under is None:
            return None
        product = under.number if under.kind == "product" else int(product_of[under.number])
        return None if product == product_of[part.number] else product

    def drop(self, part: Part, destination: int) -> None:
        table = self.editor.jobs.table
        table.commit(table.edited(part.number, PRODUCT, self.instance.product_names[destination]))

    def show_selection(self) -> None:
        self.viewport().update()
        if not self.isVisible() or not (part := self._selected()):
            return
        rect, bar, room = self.rect_of(part), self.verticalScrollBar(), self.viewport().height()
        # What is under the mouse must not move away.
        if self.pointed != part or not self.hasFocus():
            bar.setValue(min(rect.top() - _GAP, max(bar.value(), rect.bottom() + _GAP - room)))

    def draw(self, painter: QPainter, visible: QRect) -> None:
        if not self.shown:
            text = self.tr("No product or job has such a name.")
            self.draw_text(painter, visible, text, "PlaceholderText", Qt.AlignmentFlag.AlignHCenter)
        first = max(0, bisect_right(self._tops, visible.top()) - 1) * self._columns
        last = bisect_right(self._tops, visible.bottom()) * self._columns
        marked = self.target if self.dragged else self._selection.product
        pointed = None if self.dragged else self.pointed
        for product in self.shown[first:last]:
            card, jobs = self.rect_of(Part("product", product)), self._members[product]
            self._draw_card(painter, card, product, product == marked)
            top = card.top() + self._head
            lines = max(0, (visible.top() - top) // self._line), (visible.bottom() - top) // self._line + 1
            for line in range(lines[0], min(lines[1], len(jobs))):
                job, rect = Part("job", jobs[line]), self._line_rect(card, line)
                chosen = job.number == self._selection.job
                if chosen or job == pointed:
                    painter.fillRect(rect, self.color("Highlight" if chosen else "Mid"))
                name, role = self.instance.job_names[job.number], "HighlightedText" if chosen else "Text"
                self._draw_line(painter, rect, name, self._time(job), role)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, part = event.key(), self._selected()
        if self.dragged:
            super().keyPressEvent(event)
        elif key in _STEPS:
            self._step(part, *_STEPS[Qt.Key(key)])
        elif key == Qt.Key.Key_Escape:
            self._select(None)
        elif part and key == Qt.Key.Key_Delete:
            self.remove(part)
        elif part and key == Qt.Key.Key_F2:
            self.rename(part)
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if event.reason() == QContextMenuEvent.Reason.Mouse:
            self._select(self.part_at(event.pos() + self.origin))
            super().contextMenuEvent(event)
        elif part := self._selected():
            corner = self.rect_of(part).topLeft() - self.origin + QPoint(_PAD, self._line)
            self.offer(part, self.viewport().mapToGlobal(corner))

    def _height(self, product: int) -> int:
        return self._head + len(self._members[product]) * self._line + 4

    def _line_rect(self, card: QRect, line: int) -> QRect:
        return QRect(
            card.left() + 2, card.top() + self._head + line * self._line, card.width() - 4, self._line
        )

    def _time(self, part: Part) -> str:
        ticks = self.instance.assembly_ticks if part.kind == "product" else self._work
        return self.with_unit(format_ticks(ticks.item(part.number), self.instance.scale))

    def _draw_card(self, painter: QPainter, card: QRect, product: int, marked: bool) -> None:
        self.draw_box(painter, card, "AlternateBase", marked)
        band = QRectF(card.left() + 3, card.top() + 3, card.width() - 6, _BAND - 2)
        paint_swatch(painter, band, QColor(int(self._colors[product])), int(self._patterns[product]))
        bold = self.font()
        bold.setBold(True)
        painter.setFont(bold)
        line = QRect(card.left() + 2, card.top() + _BAND + 2, card.width() - 4, self._line)
        self._draw_line(painter, line, self.instance.product_names[product], "")
        painter.setFont(self.font())
        facts = [(self.tr("Assembly"), self._time(Part("product", product)))]
        if (due := self.instance.due[product]) is not None:
            facts.append((self.tr("Due"), moment_shown(due, self.instance)))
        for number, fact in enumerate(facts, 1):
            self._draw_line(painter, line.translated(0, number * self._line - 2), *fact, "PlaceholderText")
        painter.fillRect(
            card.left() + _PAD, card.top() + self._head - 3, card.width() - 2 * _PAD, 1, self.color("Mid")
        )

    def _draw_line(self, painter: QPainter, rect: QRect, name: str, time: str, role: str = "Text") -> None:
        rect = rect.adjusted(_PAD - 2, 0, 2 - _PAD, 0)
        self.draw_text(painter, rect, time, "PlaceholderText" if role == "Text" else role, _RIGHT)
        rect.setRight(rect.right() - painter.fontMetrics().horizontalAdvance(time) - _PAD)
        self.draw_text(painter, rect, name, role)

    def _selected(self) -> Part | None:
        """If its card is shown."""
        self.prepare()
        product, job = self._selection.product, self._selection.job
        if product is None or product not in self._places:
            return None
        return Part("product", product) if job is None else Part("job", job)

    def _select(self, part: Part | None) -> None:
        if part is None:
            self._selection.clear()
        elif part.kind == "job":
            self._selection.select_job(part.number)
        else:
            self._selection.select_product(part.number)

    def _step(self, part: Part | None, across: int, down: int) -> None:
        product = self._selection.product
        if part is None or product is None:
            self._select(Part("product", self.shown[0]) if self.shown else None)
            return
        parts = [Part("product", product), *(Part("job", job) for job in self._members[product])]
        line, place = parts.index(part) + down, self._places[product] + across + down * self._columns
        if down and 0 <= line < len(parts):
            self._select(parts[line])
        elif 0 <= place < len(self.shown):
            self._select(Part("product", self.shown[place]))

    def _choose_product(self, job: Part) -> None:
        question = self.tr("Which product does {0} belong to?").format(self.name_of(job))
        product = dialogs.choose_item(self, question, self.instance.product_names, self.tr("Move"))
        if product is not None:
            self.drop(job, product)

    def _duplicate(self, part: Part) -> None:
        table = self.view_of(part.kind).table
        with self.editor.explaining():
            change, copies = table.duplicated([part.number])
            table.commit(change)
            self._select(Part(part.kind, copies[0]))
