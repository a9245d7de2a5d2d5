"""A Gantt chart's context menus, and its keys for choosing and moving work."""

from functools import partial

import numpy as np
from PySide6.QtCore import QEvent, QKeyCombination, QObject, QPoint, QPointF, Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QMenu

from core.editing.moves import JobMove, Move, Place, next_place, place_in
from gui.charts.gantt.canvas import GanttCanvas
from gui.charts.gantt.geometry import Assembly, Bar, GanttGeometry, Operation, Spot
from gui.charts.gantt.places import move_of
from gui.text.display import menu_text

_MOVE = Qt.KeyboardModifier.ShiftModifier
_CHOOSE = Qt.KeyboardModifier.ControlModifier
_ACROSS: dict[int, int] = {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1}
_DOWN: dict[int, int] = {Qt.Key.Key_Up: -1, Qt.Key.Key_Down: 1}


class GanttCommands(QObject):
    """An attachment to a canvas. It only reports what the user asks for, and the keys act on `selected`.

    To add entries to a menu, connect to `bar_menu` or `spot_menu`. A menu that stays empty is not shown.
    """

    bar_menu = Signal(QMenu, object)  # The menu, and its Bar.
    spot_menu = Signal(QMenu, object)  # The menu, and a Spot on a row that has no bar there.
    picked = Signal(object)  # Bar
    moved = Signal(object, object)  # A Move, and the Place that it is to go to.
    refused = Signal(object)  # The user tried to move this Bar, which is frozen or has started.
    blocked = Signal(object)  # This Move has no place in the direction that was asked for.

    def __init__(self, canvas: GanttCanvas) -> None:
        super().__init__(canvas)
        self._canvas = canvas
        self.enabled = True
        self.selected: Bar | None = None
        self.menu: QMenu | None = None
        self.spot: Spot | None = None  # Where the menu was opened.
        canvas.installEventFilter(self)
        canvas.viewport().installEventFilter(self)

    def close_menu(self) -> None:
        """Call this when the instance or the plan changes, since the entries were made for the old one."""
        if self.menu:
            self.menu.close()
            self.menu.deleteLater()
            self.menu = None

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QContextMenuEvent):
            self._open_menu(event)
            return True
        if event.type() == QEvent.Type.KeyPress and isinstance(event, QKeyEvent) and self._canvas.page:
            return self._take_key(self._canvas.page.geometry, event)
        return False

    def _take_key(self, geometry: GanttGeometry, event: QKeyEvent) -> bool:
        across, down = _ACROSS.get(event.key(), 0), _DOWN.get(event.key(), 0)
        held = event.modifiers() & ~Qt.KeyboardModifier.KeypadModifier
        if not (across or down) or held not in (_MOVE, _CHOOSE):
            return False
        if held == _CHOOSE:
            self.picked.emit(_neighbour(geometry, self.selected, across, down))
        elif self.selected and self.enabled and geometry.is_fixed(self.selected):
            self.refused.emit(self.selected)
        elif self.selected and self.enabled:
            move = move_of(geometry, self.selected)
            if place := next_place(move, across) if across else _next_factory(move, down):
                self.moved.emit(move, place)
            else:
                self.blocked.emit(move)
        return True

    def _open_menu(self, event: QContextMenuEvent) -> None:
        canvas, page = self._canvas, self._canvas.page
        if page is None:
            return
        point = QPointF(canvas.viewport().mapFromGlobal(event.globalPos()))
        bar = page.bar_at(point, canvas.box.region)
        if event.reason() == QContextMenuEvent.Reason.Keyboard and (bar := self.selected):
            point = page.rect_of(bar, canvas.box.region).center()
        self.close_menu()
        canvas.point_at(None)
        menu = self.menu = QMenu(canvas)
        self.spot = canvas.spot_at(point)
        if bar:
            self.picked.emit(bar)
            self._add_moves(menu, page.geometry, bar)
            menu.addSeparator()
            self.bar_menu.emit(menu, bar)
        elif self.spot:
            self.spot_menu.emit(menu, self.spot)
        if not menu.isEmpty():
            menu.popup(canvas.viewport().mapToGlobal(point.toPoint()) + QPoint(1, 1))

    def _add_moves(self, menu: QMenu, geometry: GanttGeometry, bar: Bar) -> None:
        move = move_of(geometry, bar)
        factory, home = move.home
        first = min(move.positions(factory), default=home)
        for text, place, key in (
            (self.tr("Move &Earlier"), next_place(move, -1), Qt.Key.Key_Left),
            (self.tr("Move &Later"), next_place(move, 1), Qt.Key.Key_Right),
            (self.tr("Move to the &Front"), Place(factory, first) if first < home else None, None),
        ):
            self._add(menu, text, move, place, key)
        if isinstance(move, JobMove) and geometry.factories > 1:
            others = menu.addMenu(self.tr("Move to F&actory"))
            for other, name in enumerate(geometry.schedule.instance.factory_names):
                if other != factory:
                    self._add(others, menu_text(name), move, place_in(move, other))
            others.setEnabled(any(action.isEnabled() for action in others.actions()))

    def _add(
        self, menu: QMenu, text: str, move: Move, place: Place | None, key: Qt.Key | None = None
    ) -> None:
        action = menu.addAction(text, partial(self.moved.emit, move, place))
        action.setEnabled(self.enabled and place is not None)
        if key:
            action.setShortcut(QKeySequence(QKeyCombination(_MOVE, key)))
            action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
            action.setShortcutVisibleInContextMenu(True)


def _next_factory(move: Move, step: int) -> Place | None:
    """In the nearest factory above (-1) or below (1) that can take the job."""
    if not isinstance(move, JobMove) or move.home.factory is None:
        return None
    beyond = range(move.home.factory + step, move.schedule.instance.factories if step > 0 else -1, step)
    return next(filter(None, (place_in(move, factory) for factory in beyond)), None)


def _neighbour(geometry: GanttGeometry, bar: Bar | None, across: int, down: int) -> Bar:
    """Across, the next product in the order. Down, the product's next job, and last its assembly."""
    schedule, order = geometry.schedule, geometry.schedule.solution.product_order
    if bar is None:
        return Assembly(order[0])
    product = geometry.product_of(bar)
    if across:
        return Assembly(order[(order.index(product) + across) % len(order)])
    jobs = np.flatnonzero(schedule.instance.product_of == product).tolist()
    turn = (jobs.index(bar.job) if isinstance(bar, Operation) else len(jobs)) + down
    turn %= len(jobs) + 1
    return geometry.route(jobs[turn])[0] if turn < len(jobs) else Assembly(product)
