import pytest
from PySide6.QtCore import QLocale
from PySide6.QtWidgets import QAbstractSpinBox, QApplication

from core.editing.edits import blank_instance
from core.model.errors import InputError
from core.model.result import Result
from core.solvers.rule_of_thumb import rule_of_thumb
from gui.editor.random_dialog import RandomInstanceDialog
from gui.lab.form import CampaignForm
from gui.state.document import Document
from gui.text.numbers import typed_number
from gui.widgets.number_box import NumberBox
from gui.widgets.refusal import RefusalNote
from gui.widgets.spin_boxes import CountBox

REGIONS = ["en_US", "de_DE", "fr_FR", "de_CH", "ar_EG", "fa_IR"]


@pytest.fixture
def fill(write):
    def fill(box, text):
        box.setFocus()
        box.selectAll()
        write(text)

    return fill


def test_every_locale_reads_what_it_writes(region):
    for locale in QLocale.matchingLocales(QLocale.AnyLanguage, QLocale.AnyScript, QLocale.AnyCountry):
        if locale.language() == QLocale.TokiPona:  # Its groups have two digits.
            continue
        QLocale.setDefault(locale)
        for number in (2.5, 1234.5, 1234567.25):
            assert typed_number(locale.toString(number, "f", 2)) == number, locale.name()
        assert typed_number(locale.toString(1.234, "f", 3)) == 1.234, locale.name()
        assert typed_number(locale.toString(12345), whole=True) == 12345, locale.name()


@pytest.mark.parametrize(("name", "own", "other"), [("en_US", "1.234", "1,234"), ("de_DE", "1,234", "1.234")])
def test_three_digits_after_a_mark_follow_the_rule(region, name, own, other):
    region(name)
    assert (typed_number(own), typed_number(other, whole=True)) == (1.234, 1234)
    for text, whole in ((other, False), (own, True)):
        with pytest.raises(InputError, match="thousands or decimals"):
            typed_number(text, whole=whole)


@pytest.mark.parametrize("text", ["1,2,3", "1.2.3", "12,34,5", "2 5", "2/5", "½", "2²", "nan", "1_0", "1:30"])
def test_what_is_no_number_is_refused(text):
    with pytest.raises(InputError, match="not a number"):
        typed_number(text)


@pytest.mark.parametrize("name", REGIONS)
def test_cells_and_boxes_read_alike(window, shop, region, mark, write, fill, press, name):
    region(name)
    box = window.parameters.boxes["time_limit"]
    for text, number in (("2.5", 2.5), ("0,5", 0.5), ("٢٫٥", 2.5), ("۱۲", 12), ("1'234.5", 1234.5)):
        fill(box, f"{text}\t")
        mark((0, 2))
        write(f"{text}\n")
        assert box.number() == window.document.instance.times[0, 0] == number


@pytest.mark.parametrize("name", REGIONS)
def test_three_decimals_survive_copying_and_reopening(window, shop, region, mark, press, name):
    region(name)
    window.document.load(shop.replace(times=[[1.234] * 3] * 3 + [[0] * 3]))
    mark((0, 2), (0, 4))
    press("Ctrl+C")
    mark((3, 2))
    press("Ctrl+V", "F2", "Return")
    assert window.document.instance.times[3].tolist() == [1.234] * 3
    assert not window.editor.jobs.problem.isVisible()


def test_a_paste_says_what_it_took_for_thousands(window, shop, region, mark, paste):
    region("de_DE")
    mark((0, 2))
    paste("1.234")
    assert window.document.instance.times[0, 0] == 1234
    assert "“1.234” was read as 1234" in window.editor.note.text()


@pytest.mark.parametrize(("text", "end"), [("1.5", "\n"), ("1,5", "\t"), ("-1", "\t"), ("9" * 20, "\n")])
def test_a_count_refuses_what_it_cannot_hold(window, shop, fill, qtbot, text, end):
    window.document.load(Result(rule_of_thumb(shop)))
    window.parameters.more_action.trigger()
    qtbot.wait(1)
    boxes = [box for box in window.findChildren(CountBox) if box.isVisible()]
    assert len(boxes) == 2
    for box in (*boxes, window.parameters.boxes["seed"]):
        before = box.value()
        fill(box, text + end)
        assert (box.value(), box.text(), box.refused) == (before, text, True)
        assert any(note.isVisible() for note in window.findChildren(RefusalNote))
        box.setFocus()
        assert not window.finish_typing()
        fill(box, f"{before:.0f}\n")
        assert not box.refused
    assert window.document.history.count() == 0


def test_esc_brings_back_the_value_of_a_box(window, fill, press):
    box = window.parameters.boxes["time_limit"]
    before = box.text()
    fill(box, "7x\n")
    press("Esc")
    assert (box.text(), box.refused) == (before, False)


def test_a_dialog_waits_for_a_right_number(window, fill, qtbot):
    dialog = RandomInstanceDialog(window)
    dialog.show()
    dialog.activateWindow()
    qtbot.waitUntil(lambda: QApplication.activeWindow() is dialog)
    fill(dialog.boxes["jobs"], "50.5\t")
    dialog.accept()
    assert dialog.instance is None
    fill(dialog.boxes["jobs"], "٥٠\n")
    assert dialog.instance.jobs == 50


def test_the_lab_reads_decimal_commas_and_waits_for_a_right_number(qtbot, region):
    qtbot.addWidget(form := CampaignForm(Document(blank_instance())))
    for text in ("0,5 1,5", "0,5; 1,5", "0.5,1.5", "0.5, 1.5", "0,5 1.5"):
        form.grid.setText(f"d=3,5 temperature={text}")
        assert form._read_grid() == {"d": [3, 5], "temperature": [0.5, 1.5]}
    form.grid.setText("temperature=0,5,1")
    with pytest.raises(InputError, match="put spaces"):
        form.request()
    form.grid.clear()
    form.runs.lineEdit().setText("2,5")
    form.runs.settle()
    with pytest.raises(InputError, match="in red"):
        form.request()


def test_no_box_reads_numbers_in_its_own_way(window):
    assert all(isinstance(box, CountBox | NumberBox) for box in window.findChildren(QAbstractSpinBox))
