"""What a user does on the pages that compare."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from core.model.result import Ending, Result, Run
from core.model.schedule import Schedule, Solution
from core.solvers.progress import Phase, Snapshot


def click(widget, point=None):
    QTest.mouseClick(widget, Qt.LeftButton, pos=widget.rect().center() if point is None else point)


def click_cell(view, row, column):
    click(view.viewport(), view.visualRect(view.model().index(row, column)).center())


def open_page(window, page):
    bar = window.pages.tabBar()
    click(bar, bar.tabRect(window.pages.indexOf(page)).center())


def cells(table):
    return [[table.index(r, c).data() for c in range(table.columnCount())] for r in range(table.rowCount())]


def candidates(instance):
    """Schedules of different values, the worst first."""
    found = {}
    for shift in range(instance.products):
        order = [(product + shift) % instance.products for product in range(instance.products)]
        jobs = sorted(range(instance.jobs), key=lambda job: order.index(instance.product_of[job]))
        schedule = Schedule(
            instance, Solution(order, (jobs[f :: instance.factories] for f in range(instance.factories)))
        )
        found[schedule.total_flowtime] = schedule
    return [found[value] for value in sorted(found, reverse=True)]


def play_run(document, schedules, seed=1, end=True):
    """A run that finds one of `schedules` each second."""
    document.begin_run("Run")
    for second, schedule in enumerate(schedules):
        history = tuple((float(at), found.total_flowtime) for at, found in enumerate(schedules[: second + 1]))
        run = Run(algorithm="iig", seed=seed, iterations=second, seconds=second + 0.5, history=history)
        best = Result(schedule, lower_bound=1, run=run)
        document.report_progress(
            Snapshot(
                phase=Phase.SEARCHING, best=best, current=best.value, seconds=second, iterations=1, fraction=0
            )
        )
    if end:
        document.end_run(replace(best, run=replace(run, ending=Ending.TIME_LIMIT)))
    return document.result
