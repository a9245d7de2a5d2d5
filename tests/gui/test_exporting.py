import re
import threading

import pytest
from openpyxl import load_workbook
from PySide6.QtCore import QTimer
from PySide6.QtGui import QGuiApplication, QPageRanges
from PySide6.QtWidgets import QProgressDialog

from core import load_instance
from core.formats.plant_workbook.template import template
from core.model.result import Result, Run
from core.solvers.rule_of_thumb import rule_of_thumb
from gui.actions.dispatch_dialog import DispatchDialog
from gui.charts.export import printing
from gui.charts.export.page import ExportPage
from gui.look.theme import apply_theme
from gui.widgets.waiting import WaitDialog
from tests.core.analysis.schedules import week_plan
from tests.filled import FULL
from tests.gui.charts.schedules import dealt_schedule

NEED_SCHEDULE = ("export_schedule", "export_gantt", "copy_gantt", "print")
NEED_HISTORY = ("export_convergence", "copy_convergence")


@pytest.fixture
def solved(window):
    """The window after a run, with a schedule that takes four pages."""
    schedule = dealt_schedule(200, 4, 2, 5, name="Plant")
    run = Run(algorithm="iig", seed=1, iterations=1, seconds=1, history=((0, schedule.total_flowtime),))
    window.document.load(schedule.instance)
    window.document.end_run(Result(schedule, run=run))
    return window


@pytest.fixture
def print_to(solved, monkeypatch):
    def print_to(path, pages=""):
        def choose(_parent, printer):
            printer.setOutputFileName(str(path))
            printer.setPageRanges(QPageRanges.fromString(pages))
            return True

        monkeypatch.setattr(printing, "choose_printer", choose)
        solved.command("print").trigger()

    return print_to


def test_commands_wait_for_what_they_need(window):
    def enabled():
        return tuple(name for name in NEED_SCHEDULE + NEED_HISTORY if window.command(name).isEnabled())

    assert enabled() == ()
    window.document.load(Result(dealt_schedule(2, 1, 1, 1)))
    assert enabled() == NEED_SCHEDULE


@pytest.mark.parametrize(
    ("command", "name", "content"),
    [
        ("export_schedule", "a.csv", b"J200,P5,F2,M4"),
        ("export_schedule", "a.xlsx", b"xl/workbook.xml"),
        ("export_gantt", "a.svg", b"Plant: Schedule"),
        ("export_gantt", "a.pdf", b"%%EOF"),
        ("export_convergence", "a.svg", b"Plant: Convergence"),
        ("export_convergence", "a.png", b"IEND"),
    ],
)
def test_an_export_is_written_and_the_schedule_stays_unsaved(solved, user, tmp_path, command, name, content):
    user.paths.append(tmp_path / name)
    solved.command(command).trigger()
    assert content in (tmp_path / name).read_bytes()
    assert solved.statusBar().currentMessage() == f"Exported {name}"
    assert solved.document.unsaved


@pytest.mark.parametrize("name", ["a.png", "a.svg", "a.pdf", None])
def test_the_window_answers_while_a_chart_is_drawn_and_can_cancel(solved, user, tmp_path, monkeypatch, name):
    released, painted = threading.Event(), []
    monkeypatch.setattr(ExportPage, "paint", lambda *_: painted.append(released.wait(20)))

    def cancel():
        for dialog in filter(WaitDialog.isVisible, solved.findChildren(WaitDialog)):
            dialog.reject()
            if dialog.isVisible():  # This one waits for the page to end.
                released.set()

    timer = QTimer(solved, interval=10)
    timer.timeout.connect(cancel)
    timer.start()
    QGuiApplication.clipboard().clear()
    user.paths += [tmp_path / name] if name else []
    solved.command("export_gantt" if name else "copy_gantt").trigger()
    timer.stop()
    assert painted == [True]
    assert not list(tmp_path.glob("a.*"))
    assert QGuiApplication.clipboard().image().isNull()
    assert not name or solved.statusBar().currentMessage() == "The export was cancelled"


@pytest.mark.parametrize("command", ["copy_gantt", "copy_convergence"])
def test_a_copied_chart_is_on_white_in_the_dark_theme_too(solved, command):
    apply_theme(dark=True)
    QGuiApplication.clipboard().clear()
    solved.command(command).trigger()
    image = QGuiApplication.clipboard().image()
    QGuiApplication.clipboard().clear()
    assert image.width() >= 2000
    assert image.pixelColor(image.width() - 2, image.height() // 2).name() == "#ffffff"


def test_an_export_after_an_edit_is_of_the_edited_shop(solved, user, tmp_path):
    instance = solved.document.instance
    solved.document.edit(instance.replace(assembly_times=[777] * instance.products), "Times")
    user.paths.append(tmp_path / "a.csv")
    solved.command("export_schedule").trigger()
    assert ",777" in (tmp_path / "a.csv").read_text("utf-8")


def test_an_export_never_replaces_the_open_file(solved, user, tmp_path):
    (path := tmp_path / "orders.csv").write_text("orders")
    solved.document.mark_saved(path, solved.document.instance)
    user.paths += [path, tmp_path / "no" / "a.pdf"]
    solved.command("export_schedule").trigger()
    solved.command("export_gantt").trigger()
    assert path.read_text() == "orders"
    assert "the open file" in user.errors[0]
    assert "folder does not exist" in user.errors[1]


@pytest.mark.parametrize(("pages", "count"), [("", 4), ("2-3", 2), ("4-9", 1)])
def test_the_chosen_pages_are_printed(print_to, tmp_path, pages, count):
    print_to(tmp_path / "a.pdf", pages)
    assert len(re.findall(rb"/Type /Page\b", (tmp_path / "a.pdf").read_bytes())) == count


def test_printing_that_fails_or_is_cancelled_leaves_the_old_file(
    solved, print_to, user, tmp_path, monkeypatch
):
    (path := tmp_path / "a.pdf").write_text("old")
    print_to(path, "7")
    assert "the last is page 4" in user.errors[0]
    monkeypatch.setattr(QProgressDialog, "wasCanceled", lambda dialog: dialog.value() == 1)
    print_to(path)
    assert solved.statusBar().currentMessage() == "Printing was cancelled"
    assert path.read_text() == "old"


@pytest.mark.parametrize("instance", [FULL, template()], ids=["plant", "classic"])
def test_a_workbook_is_in_the_windows_language_and_opens_again(chinese, window, user, tmp_path, instance):
    window.document.load(Result(rule_of_thumb(instance)))
    user.paths.append(path := tmp_path / "plan.xlsx")
    window.command("export_schedule").trigger()
    book = load_workbook(path)
    assert {"产品", "开始"} <= {cell.value for cell in book["装配"][2]}
    assert load_instance(path).same_problem(instance)


def test_dispatch_lists_of_one_factory_and_day_are_saved_as_a_pdf(window, user, tmp_path, monkeypatch):
    def choose(dialog):
        dialog.place.setCurrentIndex(1)
        dialog.last.setCurrentIndex(0)
        assert dialog.count.text().startswith("Lists: 2.")
        return True

    window.document.load(Result(week_plan()))
    monkeypatch.setattr(DispatchDialog, "exec", choose)
    user.paths.append(tmp_path / "lists.pdf")
    window.command("export_dispatch").trigger()
    assert len(re.findall(rb"/Type /Page\b", (tmp_path / "lists.pdf").read_bytes())) == 2
