"""Dispatch lists on paper, in black and white. Long texts wrap, so that no name is cut."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import accumulate
from typing import NamedTuple

from PySide6.QtCore import QCoreApplication, QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen, QTextLayout, QTextOption

from core.analysis.time_words import day_words
from core.formats.exports.dispatch import ASSEMBLY, DispatchList
from core.formats.exports.dispatch_rows import TIMING, DispatchRow, DispatchRows
from core.model.result import Result
from gui.charts.export.output import OnPage
from gui.charts.export.page import facts_line, imprint, page_font
from gui.charts.style import write_text
from gui.text.language import core_text

_MARGIN, _HEAD, _FOOT = 12, 76, 34
_PAD, _GAP, _BOX = 5, 12, 14
# A row must fit on a page, however long its labels are.
_MOST_LINES = 12
_ROWS_AT_ONCE = 50
# Narrower paper gets the same layout, smaller.
_LEAST_WIDTH = 960
_BLACK, _WHITE = QColor("black"), QColor("white")
_LEFT, _RIGHT = Qt.AlignmentFlag.AlignLeft, Qt.AlignmentFlag.AlignRight


class _Type:
    """A font that remembers what it has measured, since most texts come again and again."""

    def __init__(self, size: int, *, bold: bool = False, italic: bool = False) -> None:
        self.font = QFont(page_font())
        self.font.setPixelSize(size)
        self.font.setBold(bold)
        self.font.setItalic(italic)
        self._metrics = QFontMetricsF(self.font)
        self.width = cache(self._metrics.horizontalAdvance)

    def lines(self, text: str, width: float) -> list[str]:
        if self.width(text) <= width:
            return [text] if text else []
        layout, option = QTextLayout(text, self.font), QTextOption()
        option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
        layout.setTextOption(option)
        # Qt counts in UTF-16.
        units = text.encode("utf-16-le")
        lines: list[str] = []
        layout.beginLayout()
        while (line := layout.createLine()).isValid():
            line.setLineWidth(width)
            rest = units[2 * line.textStart() :]
            if len(lines) == _MOST_LINES - 1:
                lines.append(
                    self._metrics.elidedText(rest.decode("utf-16-le"), Qt.TextElideMode.ElideRight, width)
                )
                break
            lines.append(rest[: 2 * line.textLength()].decode("utf-16-le").rstrip())
        layout.endLayout()
        return lines


class _Text(NamedTuple):
    """One line of a row. `top` counts from the row's top."""

    left: float
    top: float
    text: str
    type: _Type
    inverted: bool = False


class _Table:
    """The columns that all machines' lists share, or all stations'."""

    _LINE = 18

    def __init__(self, header: list[str]) -> None:
        self._plain, self._bold = _Type(14), _Type(14, bold=True)
        self._note, self._small = _Type(13, italic=True), _Type(12, bold=True)
        self._header = header
        # The times and the name are what an operator looks for.
        self._types = [self._bold if k in (1, 2, len(TIMING)) else self._plain for k in range(len(header))]
        self._widths = list(map(self._small.width, header))
        self._lefts: list[float] = []

    def measure(self, row: DispatchRow) -> None:
        for column, text in enumerate(row.cells):
            self._widths[column] = max(self._widths[column], self._types[column].width(text))
        if row.late:
            self._widths[-1] = max(self._widths[-1], self._small.width(row.late) + 2 * _PAD)

    def fit(self, width: float) -> None:
        """Where there is too little room, the widest columns give way."""
        count = len(self._widths)
        room = rest = width - 2 * _MARGIN - _BOX - _PAD - count * _GAP
        for taken, column in enumerate(sorted(range(count), key=self._widths.__getitem__)):
            self._widths[column] = min(self._widths[column] + 1, rest / (count - taken))
            rest -= self._widths[column]
        self._widths = [each + rest * each / (room - rest) for each in self._widths]
        self._lefts = list(accumulate((each + _GAP for each in self._widths), initial=_MARGIN + _PAD))

    def header(self) -> tuple[list[_Text], float]:
        texts = [text for k, name in enumerate(self._header) for text in self._cell(k, name, self._small)]
        return texts, self._bottom(texts) + _PAD

    def laid_out(self, row: DispatchRow) -> tuple[list[_Text], float]:
        """The row's lines, and its height."""
        types = self._types if row.is_work else [self._note] * len(row.cells)
        cells = [self._cell(k, text, types[k]) for k, text in enumerate(row.cells)]
        late = []
        if row.late:
            lines = self._small.lines(row.late, self._widths[-1] - 2 * _PAD)
            late = self._stacked(lines, self._lefts[-2], self._bottom(cells[-1]), self._small, inverted=True)
        # A note goes under the names, beside the mark of lateness.
        first, last = len(TIMING), len(cells) - bool(late) if row.is_work else len(self._widths)
        lines = self._note.lines(row.note, self._lefts[last] - self._lefts[first] - _GAP)
        top = self._bottom([text for cell in cells[first:last] for text in cell])
        texts = [*(text for cell in cells for text in cell), *late]
        texts += self._stacked(lines, self._lefts[first], top, self._note)
        return texts, self._bottom(texts) + _PAD

    def paint(self, painter: QPainter, texts: list[_Text], top: float) -> None:
        for left, offset, text, kind, inverted in texts:
            if inverted:
                painter.fillRect(QRectF(left, top + offset, kind.width(text) + 2 * _PAD, self._LINE), _BLACK)
            painter.setFont(kind.font)
            painter.setPen(_WHITE if inverted else _BLACK)
            painter.drawText(QPointF(left + _PAD * inverted, top + offset + 0.76 * self._LINE), text)

    def _cell(self, column: int, text: str, kind: _Type) -> list[_Text]:
        return self._stacked(kind.lines(text, self._widths[column]), self._lefts[column], _PAD, kind)

    def _stacked(
        self, lines: list[str], left: float, top: float, kind: _Type, inverted: bool = False
    ) -> list[_Text]:
        return [_Text(left, top + k * self._LINE, line, kind, inverted) for k, line in enumerate(lines)]

    def _bottom(self, texts: list[_Text]) -> float:
        return max((text.top + self._LINE for text in texts), default=_PAD)


@dataclass(frozen=True)
class DispatchPage:
    """A list, or as much of it as fits."""

    size: QSizeF
    zoom: float
    place: str
    day: str
    facts: str
    imprint: str
    table: _Table
    rows: Sequence[DispatchRow]

    def paint(self, painter: QPainter, page_label: str = "") -> None:
        painter.save()
        painter.scale(self.zoom, self.zoom)
        self._paint_frame(painter, page_label)
        right = self.size.width() - _MARGIN

        def rule(at: float, weight: float) -> None:
            painter.setPen(QPen(_BLACK, weight))
            painter.drawLine(QPointF(_MARGIN, at), QPointF(right, at))

        texts, height = self.table.header()
        self.table.paint(painter, texts, _HEAD)
        rule(top := _HEAD + height, 1.6)
        for row in self.rows:
            texts, height = self.table.laid_out(row)
            self.table.paint(painter, texts, top)
            if row.is_work:
                _paint_box(painter, QRectF(right - _BOX - _PAD, top + _PAD + 2, _BOX, _BOX), row.done)
            rule(top := top + height, 0.5)
        painter.restore()

    def _paint_frame(self, painter: QPainter, page_label: str) -> None:
        line, large = QRectF(_MARGIN, _MARGIN, self.size.width() - 2 * _MARGIN, 34), _Type(26, bold=True)
        painter.setFont(large.font)
        write_text(
            painter, line.adjusted(0, 0, -large.width(self.day) - 2 * _GAP, 0), self.place, _LEFT, _BLACK
        )
        write_text(painter, line, self.day, _RIGHT, _BLACK)
        painter.setFont(page_font())
        write_text(painter, line.translated(0, 29), self.facts, _LEFT, _BLACK)
        foot = QRectF(_MARGIN, self.size.height() - _FOOT + 8, line.width(), 20)
        write_text(painter, foot.adjusted(0, 0, -170, 0), self.imprint, _LEFT, _BLACK)
        write_text(painter, foot, page_label, _RIGHT, _BLACK)


def _paint_box(painter: QPainter, box: QRectF, ticked: bool) -> None:
    painter.setPen(QPen(_BLACK, 1))
    painter.drawRect(box)
    if ticked:
        painter.setPen(QPen(_BLACK, 2))
        painter.drawPolyline([box.topLeft() + QPointF(*at) for at in ((3, 7), (6, 11), (11, 3))])


class DispatchRenderer:
    """Each list starts a page. Laying out a large plant takes a while, so `on_rows` hears of it."""

    def __init__(self, result: Result, lists: Sequence[DispatchList], on_rows: OnPage | None = None) -> None:
        self._result, self._lists, self._on_rows = result, lists, on_rows
        self._steps, self._all_steps = 0, 2 * sum(len(each.table) for each in lists)

    def pages(self, size: QSizeF) -> list[DispatchPage]:
        zoom = min(1.0, size.width() / _LEAST_WIDTH)
        size, schedule, self._steps = size / zoom, self._result.schedule, 0
        words = DispatchRows(schedule, core_text)
        machines, stations = _Table(words.header(0)), _Table(words.header(ASSEMBLY))
        worded = []
        for each in self._lists:
            table, rows = stations if each.factory == ASSEMBLY else machines, []
            for row in words.rows(each):
                table.measure(row)
                rows.append(row)
                self._step()
            worded.append((each, table, rows))
        for table in (machines, stations):
            table.fit(size.width())
        foot, pages = imprint(self._result), []
        for each, table, rows in worded:
            place = core_text(each.place(schedule))
            day = core_text(day_words(each.day, with_year=True)) if each.day else ""
            parts = list(self._split(table, rows, size.height()))
            for number, part in enumerate(parts, 1):
                pages.append(
                    DispatchPage(size, zoom, place, day, self._facts(number, len(parts)), foot, table, part)
                )
        return pages

    def _split(self, table: _Table, rows: list[DispatchRow], height: float) -> Iterator[list[DispatchRow]]:
        room = height - _HEAD - _FOOT - table.header()[1]
        first, used = 0, 0.0
        for index, row in enumerate(rows):
            needed = table.laid_out(row)[1]
            if used + needed > room and index > first:
                yield rows[first:index]
                first, used = index, 0.0
            used += needed
            self._step()
        yield rows[first:]

    def _facts(self, sheet: int, sheets: int) -> str:
        instance = self._result.schedule.instance
        unit = QCoreApplication.translate("DispatchPage", "Times in {0}").format(instance.time_unit)
        count = QCoreApplication.translate("DispatchPage", "Sheet {0} of {1}").format(sheet, sheets)
        return facts_line(
            QCoreApplication.translate("DispatchPage", "Dispatch list"),
            unit if instance.time_unit and not instance.start else "",
            count if sheets > 1 else "",
        )

    def _step(self) -> None:
        if self._on_rows and self._steps % _ROWS_AT_ONCE == 0:
            self._on_rows(self._steps, self._all_steps)
        self._steps += 1
