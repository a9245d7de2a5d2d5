"""A planner's morning, as docs/tutorial.md tells it. This also takes the tutorial's pictures:

DAPFSP_PICTURES=docs/images QT_QPA_PLATFORM=xcb xvfb-run -a -s "-screen 0 1366x768x24" \
    python -m pytest tests/gui/test_morning.py
"""

import os
import re
from datetime import datetime
from pathlib import Path

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage, QPainter
from PySide6.QtWidgets import QWidget

from core import load_schedule
from core.model.instance import Instance
from gui.actions.dispatch_dialog import DispatchDialog
from gui.charts.export import printing
from gui.charts.export.dispatch import DispatchPage
from gui.importing.dialog import ImportDialog
from tests.gui.compare.acting import click, click_cell
from tests.paths import ROOT

TUTORIAL = ROOT / "docs" / "joinery.xlsx"
NOW = datetime(2027, 1, 4, 13)


@pytest.fixture(params=["tutorial", "sample"])
def workbook(request):
    if request.param == "tutorial":
        return TUTORIAL
    return request.getfixturevalue("shared") / "samples" / "tables" / "orders_and_routings.xlsx"


def on_paper(page):
    image = QImage(page.size.toSize(), QImage.Format.Format_RGB32)
    image.fill(Qt.GlobalColor.white)
    with QPainter(image) as painter:
        page.paint(painter)
    return image


@pytest.fixture
def picture(workbook, qtbot):
    def take(widget, name):
        if (folder := os.environ.get("DAPFSP_PICTURES")) and workbook == TUTORIAL:
            qtbot.wait(400)
            image = widget.grab() if isinstance(widget, QWidget) else on_paper(widget)
            assert image.save(str(Path(folder, f"tutorial-{name}.png")))

    return take


@pytest.fixture
def type_in(qtbot):
    def type_in(field, text, enter=False):
        field.setFocus()
        field.selectAll()
        qtbot.keyClicks(field, text)
        if enter:
            qtbot.keyClick(field, Qt.Key.Key_Return)

    return type_in


def test_a_morning(workbook, window, qtbot, user, monkeypatch, tmp_path, picture, type_in):
    document, page, replanning = window.document, window.schedule_page, window.replanning
    window.resize(1366, 768)
    window.reset_layout()

    def answer(kind, act):
        monkeypatch.setattr(kind, "exec", lambda dialog: (dialog.show(), act(dialog), dialog.result())[2])

    def search(command):
        window.parameters.boxes["time_limit"].setValue(1)
        with qtbot.waitSignal(document.run_ended, timeout=300_000):
            window.command(command).trigger()

    def import_it(dialog):
        type_in(dialog.questions.start, "4 Jan 2027 " + ("6:00" if workbook == TUTORIAL else "12:30"))
        type_in(dialog.factories, "1")
        dialog.questions.settle()
        dialog.factories.settle()
        picture(dialog, "import")
        click(dialog.import_button)

    answer(ImportDialog, import_it)
    user.paths.append(workbook)
    window.command("open").trigger()
    assert document.instance.start.date() == NOW.date()

    menu = window.editor.feature_menu
    menu.fill()
    next(action for action in menu.entries if action.text() == "Shifts and Holidays").trigger()
    assert document.instance.uses(Instance.factory_calendars)
    picture(window, "shifts")

    search("run")
    assert document.result.objective == "tardiness"
    assert re.fullmatch(r"\d of \d orders late, .*by .*", page.headline.text())
    window.command("results").trigger()
    click_cell(window.results.product_view, 0, 0)
    assert document.schedule.tardiness[window.selection.product] > 0
    picture(window, "late")
    click(page.why)
    assert "The chain that sets its finish" in page.why_dialog.text.toPlainText()
    page.why_dialog.resize(780, 350)
    picture(page.why_dialog, "why")
    page.why_dialog.close()

    morning = document.schedule
    window.command("set_now").trigger()
    type_in(replanning.form.now, "4 Jan 13:00", enter=True)
    window.command("machine_down").trigger()
    replanning.form.machine.setCurrentText("Paint")
    type_in(replanning.form.end, "4 Jan 17:00", enter=True)
    window.command("rush_order").trigger()
    for field, text in (("name", "Rush"), ("order", "1050"), ("quantity", "3"), ("due", "5 Jan 12:00")):
        type_in(getattr(replanning.form, field), text)
    click(replanning.form.accept_button)
    search("continue")
    started = morning.start < document.schedule.started.now
    assert (document.schedule.start[: len(started)] == morning.start)[started & ~morning.instance.skips].all()
    assert "Rush" in page.changes.label.text()
    picture(window, "replanned")

    printed, paint = [], DispatchPage.paint
    monkeypatch.setattr(DispatchPage, "paint", lambda page, *rest: (printed.append(page), paint(page, *rest)))
    monkeypatch.setattr(
        printing,
        "choose_printer",
        lambda _, printer: not printer.setOutputFileName(str(tmp_path / "lists.pdf")),
    )
    answer(DispatchDialog, lambda dialog: click(dialog.accept_button))
    window.command("print_dispatch").trigger()
    assert (tmp_path / "lists.pdf").read_bytes().startswith(b"%PDF")
    picture(printed[0], "list")
    assert (printed[0].place, printed[0].day) == ("F1 · Saw", "Mon 4 Jan 2027")
    assert all("Replanned from Mon 4 Jan 13:00" in each.imprint for each in printed)
    assert any("Machine down" in row.note for each in printed for row in each.rows)

    plan = document.result
    user.paths.append(tmp_path / "monday.json")
    window.command("save").trigger()
    qtbot.waitUntil(lambda: not document.unsaved)
    window.command("new").trigger()
    window.files.open(tmp_path / "monday.json")
    assert document.schedule == plan.schedule == load_schedule(tmp_path / "monday.json").schedule
    assert (document.schedule.now, user.errors) == (NOW, [])
