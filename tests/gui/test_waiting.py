import threading

import pytest
from PySide6.QtCore import QTimer

from core.model.errors import InputError
from gui.widgets.waiting import WaitDialog, wait_for


@pytest.mark.parametrize(("may_cancel", "outcome"), [(True, None), (False, "done")])
def test_the_window_lives_during_slow_work_and_only_some_work_can_be_cancelled(window, may_cancel, outcome):
    released = threading.Event()

    def press_escape():
        if dialog := window.findChild(WaitDialog):
            timer.stop()
            dialog.reject()
            released.set()

    timer = QTimer(interval=10)
    timer.timeout.connect(press_escape)
    timer.start()
    assert wait_for(window, "Opening", lambda: released.wait(60) and "done", may_cancel=may_cancel) == outcome


def test_an_error_reaches_the_caller(window):
    def fail():
        raise InputError("it is empty")

    with pytest.raises(InputError, match="it is empty"):
        wait_for(window, "Opening", fail)
