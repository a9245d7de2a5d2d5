from datetime import date, datetime, time

import pytest
from PySide6.QtCore import QDate, Qt
from PySide6.QtWidgets import QApplication, QInputDialog

from core.editing.features import FEATURES, OPTIONAL
from core.editing.shifts import TWO_SHIFTS, Span, shifts_text
from core.model.calendars import Downtime
from core.model.carry_over import carry_over
from core.model.fields import equal
from core.model.instance import FIELDS, Instance
from core.model.result import Result
from core.solvers.rule_of_thumb import rule_of_thumb
from gui.editor.plant.start_dialog import StartDialog
from gui.widgets import dialogs
from tests.filled import FULL

# What to type into the first cell that holds each field.
TYPED = {
    "job_names": "Chassis",
    "product_names": "Bench",
    "machine_names": "Lathe",
    "factory_names": "East",
    "product_of": "Stool",
    "times": "2.5",
    "assembly_times": "7",
    "product_colors": "#abcdef",
    "start": "3 Jan 2027 7:00",
    "interleave": "no",
    "calendars": "day",
    "stations": "3",
    "assembly_calendar": "Night",
    "families": "iron",
    "changeovers": "12",
    "downtime": "west",
    "time_factors": "1.5",
    "transport": "30",
    "factory_calendars": "night",
    "due": "Jan 9",
    "weights": "0",
    "product_quantities": "40",
    "product_labels": "007",
    "skips": "-",
    "job_quantities": "12",
    "setup_times": "4",
    "releases": "+90",
    "job_families": "BRASS",
    "job_factories": "west, north",
    "job_labels": "B-2",
}


@pytest.fixture
def plant(window):
    window.document.load(FULL)
    yield window.editor
    QApplication.clipboard().clear()


@pytest.fixture
def toggle(window):
    """Clicks a feature in the menu."""

    def toggle(field, heading=None):
        menu = window.editor.feature_menu
        menu.fill()
        next(action for action, entry in menu.entries.items() if entry == (field, heading)).trigger()

    return toggle


@pytest.fixture
def start_dialog(monkeypatch):
    """Takes what the user does in the dialog."""

    def answer(act):
        monkeypatch.setattr(StartDialog, "exec", lambda dialog: (act(dialog), dialog.result())[1])

    return answer


def test_every_declared_field_is_typed_pasted_and_undone(window, plant, write, paste, press, user, qtbot):
    document = window.document
    for field in FIELDS:
        if field in (Instance.name, Instance.time_unit):
            box = plant.fields.name if field is Instance.name else plant.fields.time_unit.lineEdit()
            box.setFocus()
            box.selectAll()
            user.answers[:] = [dialogs.Answer.ACCEPT]
            write("s\n")
            assert field.of(document.instance) == "s"
            document.history.undo()
            continue
        results = []
        # A colour is chosen in a dialog, and never typed.
        for enter in (paste, paste if field is Instance.product_colors else lambda text: write(text + "\n")):
            plant.jobs.go_to_start()
            plant.go_to_field(Instance.times if field is Instance.skips else field)
            enter(TYPED[field.name])
            results.append(document.instance)
            assert not equal(field.of(document.instance), field.of(FULL)), field
            press("Ctrl+Z")
            assert document.instance == FULL, field
        assert results[0] == results[1], field


@pytest.mark.parametrize("language", ["en", "zh"])
def test_every_table_survives_copying_and_pasting_itself(request, language, region):
    if language == "zh":
        request.getfixturevalue("chinese")
    region("de_DE")
    window, press = request.getfixturevalue("window"), request.getfixturevalue("press")
    window.document.load(FULL)
    refusals = []
    window.editor.refused.connect(refusals.append)
    for view in window.editor.all_views:
        window.editor.focus_table(view)
        press("Ctrl+A", "Ctrl+C", "Ctrl+V")
        assert (window.document.instance, refusals) == (FULL, []), view.accessibleName()
    QApplication.clipboard().clear()


def test_the_classic_shop_shows_nothing_of_a_plant(window, plant):
    window.files.open_classic_example()
    assert [view.table.columnCount() for view in plant.views] == [6, 4, 2, 1]
    assert not plant.tabs.isTabVisible(plant.tabs.indexOf(plant.plant))


def test_every_feature_can_be_asked_for_and_taken_away(window, shop, toggle):
    window.document.load(shop := shop.replace(time_unit="min", start="2027-01-04"))
    editor = window.editor
    for feature in set(FEATURES) - {Instance.start}:
        toggle(feature)
        table = editor.view.table
        cell = max(0, editor.view.currentIndex().row()), max(0, editor.view.currentIndex().column())
        assert table.column_at(*cell).field is feature
        assert editor.view.isVisible()
        assert window.document.instance.interleave == (feature is Instance.interleave)
        toggle(feature)
        assert window.document.instance == shop
    toggle(Instance.start)
    assert not any(map(window.document.instance.uses, OPTIONAL))
    assert not editor.plant.offered()


def test_shifts_lead_to_a_start_and_hours_become_minutes(window, shop, toggle, start_dialog, undone):
    window.document.load(hours := shop.replace(time_unit="hours"))
    start_dialog(lambda dialog: (dialog.start.setText("4 Jan 2027 6am"), dialog.set_button.click()))
    toggle(Instance.calendars)
    instance = window.document.instance
    assert (instance.start, instance.time_unit) == (datetime(2027, 1, 4, 6), "min")
    assert instance.times[2].tolist() == [420, 240, 390]
    assert instance.calendars[instance.assembly_calendar].shifts == TWO_SHIFTS
    assert "converted to minutes" in window.editor.note.text()
    assert undone() == hours


def test_now_and_started_work_are_converted_too(window, shop, toggle, start_dialog):
    hours = shop.replace(time_unit="h")
    window.document.load(before := Result(carry_over(rule_of_thumb(hours), hours, now=10).schedule))
    start_dialog(lambda dialog: dialog.set_button.click())
    toggle(Instance.start)
    after = window.document.schedule
    assert after.now == 600
    assert (after.start / after.instance.scale == 60 * before.schedule.start / hours.scale).all()
    window.document.history.undo()
    assert window.document.schedule == before.schedule


def test_an_unknown_unit_is_never_guessed_and_due_dates_may_be_numbers(
    window, shop, toggle, start_dialog, write
):
    def go_without(dialog):
        assert not dialog.set_button.isEnabled()
        dialog.numbers_button.click()

    start_dialog(go_without)
    toggle(Instance.due)
    write("30\n2027-01-05\n")
    assert window.document.instance.due == (30, None)
    assert "has no start" in window.editor.products.problem.text()


@pytest.mark.parametrize(
    ("answer", "expected"), [("ACCEPT", ("s", 60)), ("DISCARD", ("s", 1)), ("CANCEL", ("min", 1))]
)
def test_another_unit_is_asked_about(window, plant, user, write, answer, expected):
    user.answers.append(dialogs.Answer[answer])
    plant.fields.time_unit.setFocus()
    plant.fields.time_unit.lineEdit().selectAll()
    write("seconds\n")
    assert (window.document.instance.time_unit, window.document.instance.times[0, 0]) == expected
    assert plant.fields.time_unit.currentText() == expected[0]


@pytest.mark.parametrize(
    ("place", "due", "said"), [("en_GB", date(2027, 4, 3), "3 April"), ("en_US", date(2027, 3, 4), "4 March")]
)
def test_a_date_in_doubt_is_said_in_words(window, plant, write, paste, region, place, due, said):
    region(place)
    plant.go_to_field(Instance.due)
    write("3/4/2027\n")
    assert window.document.instance.due[0] == due
    assert said in plant.note.text()
    paste("1/2/2027\n25/2/2027")
    assert window.document.instance.due[1:] == (date(2027, 2, 1), date(2027, 2, 25))


def test_a_column_is_filled_cleared_and_sorted_and_stays(window, plant, press):
    plant.go_to_field(Instance.due)
    press("Alt+Up")
    assert list(plant.products.table.shown) == [2, 0, 1]
    press("Ctrl+Space", "Ctrl+D")
    assert window.document.instance.due == (20, 20, 20)
    press("Del")
    assert window.document.instance.due == (None,) * 3
    assert "Due" in plant.products.table.titles()


def test_names_follow_through(window, plant, write, press):
    plant.go_to_field(Instance.families)
    write("iron\n")
    assert window.document.instance.job_families == ("iron", "brass", None, "iron")
    press("Ctrl+Del")
    assert window.document.instance.job_families == ("iron", None, None, "iron")
    plant.go_to_field(Instance.calendars)
    write("day\n")
    press("Ctrl+Del")
    instance = window.document.instance
    assert (instance.factory_calendars, instance.assembly_calendar) == ((None, "day", None), "day")
    assert "always open: West" in plant.note.text()


def test_a_matrix_is_pasted_by_its_names_or_gives_way_to_one_time(window, plant, paste, write):
    plant.go_to_field(Instance.families)
    page = plant.plant.changeover_page
    page.machine.setCurrentText("Drill")
    paste("\tzinc\tSteel\nSteel\t1\t0\nzinc\t0\t2")
    instance = window.document.instance
    assert instance.families == ("steel", "brass", "zinc")
    assert instance.changeovers[2].thousandths.tolist() == [
        [0, 10_000, 1000],
        [10_000, 0, 10_000],
        [2000, 10_000, 0],
    ]
    page.any_change.setFocus()
    write("5\n")
    assert window.document.instance.changeovers[2].thousandths.tolist() == 5000


def test_shifts_and_holidays_are_set_by_mouse_and_pasted(window, plant, qtbot, press, paste):
    plant.go_to_field(Instance.calendars)
    page = plant.plant.calendar_page
    qtbot.wait(1)

    def drag(first, last):
        start, end = (
            page.grid.rect_of(Span(d, int(h * 3600), int(h * 3600) + 1800)).center() for d, h in (first, last)
        )
        qtbot.mousePress(page.grid, Qt.LeftButton, pos=start.toPoint())
        qtbot.mouseRelease(page.grid, Qt.LeftButton, pos=end.toPoint())

    page.presets.actions()[1].trigger()
    drag((5, 6), (5, 11.5))
    drag((4, 21.5), (4, 14))
    shifts = window.document.instance.calendars["early"].shifts
    assert shifts_text(shifts) == "Mon–Fri 06:00–14:00; Mon–Thu 14:00–22:00; Sat 06:00–12:00"
    plant.focus_table(plant.plant.calendars)
    press("End")
    paste("1 May 2027\n2027-12-24 to 2027-12-25")
    page.holidays.aboutToShow.emit()
    page.month.clicked.emit(QDate(2027, 12, 24))
    assert window.document.instance.calendars["early"].holidays == (date(2027, 5, 1), date(2027, 12, 25))


def test_downtime_is_typed_along_a_new_row(window, plant, press, write):
    plant.go_to_field(Instance.downtime)
    press("Ctrl+End", "Tab")
    write("south\tsaw\t7 Jan 8:00\t7 Jan 2pm\t")
    stop = window.document.instance.downtime[-1]
    assert (stop.factory, stop.machine, stop.begin.time(), stop.end) == (
        1,
        0,
        time(8),
        datetime(2027, 1, 7, 14),
    )


def test_empty_lists_take_a_paste_and_a_new_row(window, shop, toggle, start_dialog, paste, press, write):
    toggle(Instance.families)
    paste("\tA\tB\nA\t0\t3\nB\t4\t0")
    assert window.document.instance.changeovers[0].thousandths.tolist() == [[0, 3000], [4000, 0]]
    start_dialog(lambda dialog: dialog.numbers_button.click())
    toggle(Instance.downtime)
    press("Ins")
    write("F2\t\t5\t9\n")
    assert window.document.instance.downtime == (Downtime(1, None, 5, 9),)


def test_a_cell_is_never_left_under_the_pinned_names(window, plant, press):
    plant.go_to_field(Instance.job_labels)
    while (cell := plant.jobs.currentIndex()).column():
        assert plant.jobs.visualRect(cell).left() >= plant.jobs.columnWidth(0)
        press("Left")


def test_labels_have_the_users_headings(window, shop, toggle, write, paste, monkeypatch):
    headings = iter(["Customer", "Client"])
    monkeypatch.setattr(QInputDialog, "getText", lambda *_, **__: (next(headings), True))
    toggle(Instance.product_labels)
    paste("Customer\tProduct\nAcme\tFan")
    assert window.document.instance.product_labels == (None, {"Customer": "Acme"})
    window.editor.products.horizontalHeader().sectionDoubleClicked.emit(2)
    assert window.document.instance.product_labels == (None, {"Client": "Acme"})
    toggle(Instance.product_labels, "Client")
    assert window.document.instance == shop


def test_a_factory_that_a_job_needs_is_not_counted_away(window, plant):
    plant.fields.factory_count.setValue(1)
    assert (window.document.instance, plant.fields.factory_count.value()) == (FULL, 3)


def test_the_diagram_words_the_plant(window, plant):
    lines = window.shop_page.lines
    window.pages.setCurrentWidget(window.shop_page)
    window.shop_page.grab()
    assert (lines.speed_text(1, 1), lines.transport_text(1)) == ("time ×1.25", "45 min")
    assert lines.station_texts() == ["Assembly", "2 stations", "early"]


def test_the_example_is_a_plant_that_fits_a_narrow_panel(window):
    window.files.open_example()
    instance = window.document.instance
    assert all(
        map(instance.uses, (Instance.calendars, Instance.changeovers, Instance.due, Instance.product_labels))
    )
    assert window.editor.minimumSizeHint().width() <= 60 * window.fontMetrics().horizontalAdvance("0")
