"""The pictures of docs/guide/schedule.md."""

from pathlib import Path

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest

from core.editing.moves import JobMove, Place
from core.model.result import Result
from core.solvers.rule_of_thumb import rule_of_thumb
from gui.charts.gantt.geometry import Assembly, Bar, Operation
from gui.main_window import MainWindow


def take_pictures(window: MainWindow, folder: Path) -> None:
    """`window` is on the screen and shows the example."""
    page, left = window.schedule_page, Qt.MouseButton.LeftButton
    canvas, surface = page.gantt.canvas, page.gantt.canvas.viewport()
    schedule = rule_of_thumb(window.document.instance.replace(time_unit="min"))

    def middle(bar: Bar) -> QPoint:
        assert canvas.page
        return canvas.page.rect_of(bar, canvas.box.region).center().toPoint()

    def save(name: str) -> None:
        if not page.grab().save(str(folder / name)):
            raise SystemExit(f"{folder / name} could not be written")

    window.document.load(Result(schedule))
    QTest.qWait(200)
    order = schedule.solution.product_order
    awaited = [product for product in order if schedule.assembly_start[product] == schedule.ready[product]]
    QTest.mouseClick(surface, left, pos=middle(Assembly(awaited[-3])))
    save("critical-path.png")

    window.document.load(Result(schedule, frozen=5))
    moves = [JobMove(schedule, job, frozen=5) for job in schedule.solution.factories[2]]
    options = [(move, Place(1, position)) for move in moves for position in move.positions(1) if position]
    move, place = min(options, key=lambda option: option[0].to(option[1]).total_flowtime)
    start = middle(Operation(move.job, 1))
    end = middle(Operation(int(move.others(1)[place.position - 1]), 1))
    QTest.mousePress(surface, left, pos=start)
    QTest.mouseMove(surface, end)
    save("dragging.png")
    QTest.keyClick(canvas, Qt.Key.Key_Escape)
    QTest.mouseRelease(surface, left, pos=end)
