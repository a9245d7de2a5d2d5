import gc
import threading

import pytest
from PySide6.QtCore import QEvent, QSettings, QThread

from gui.app import create_application
from gui.main_window import MainWindow
from gui.text import language
from gui.widgets import dialogs


def pytest_itemcollected(item):
    # The offscreen platform announces each window-manager feature that it lacks.
    item.add_marker(pytest.mark.qt_log_ignore("^This plugin does not support", extend=True))


@pytest.fixture(autouse=True)
def private_settings(tmp_path):
    """Keeps every test away from the user's settings, and from those of other tests."""
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    for scope in (QSettings.Scope.UserScope, QSettings.Scope.SystemScope):
        QSettings.setPath(QSettings.Format.IniFormat, scope, str(tmp_path / "settings"))


@pytest.fixture(autouse=True)
def no_leaked_threads(qapp, monkeypatch):
    """Fails a test that leaves a thread running. As in the application, only this thread collects garbage."""
    before = set(threading.enumerate())
    started = {}
    start = QThread.start

    def recording_start(thread, *arguments):
        started[thread] = type(thread).__name__
        start(thread, *arguments)

    monkeypatch.setattr(QThread, "start", recording_start)
    gc.disable()
    yield
    leaked = [name for thread, name in started.items() if _still_runs(thread)]
    for thread in set(threading.enumerate()) - before:
        if not isinstance(thread, threading._DummyThread):
            thread.join(5)
            leaked += [thread.name] * thread.is_alive()
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.enable()
    assert not leaked


def _still_runs(thread):
    try:
        return thread.isRunning()
    except RuntimeError:  # Qt has deleted it.
        return False


class User:
    """Answers the modal dialogs from lists, and records what they said."""

    def __init__(self):
        self.answers, self.paths, self.questions, self.errors, self.suggested = [], [], [], [], []
        self.notices = []

    def ask(self, _parent, question, detail, *_choices):
        self.questions.append(f"{question} {detail}")
        return self.answers.pop(0)

    def choose_path(self, _parent, _title, suggestion, _filters):
        self.suggested.append(suggestion)
        return self.paths.pop(0)

    def choose_item(self, _parent, question, items, _accept):
        self.questions.append(" ".join([question, *items]))
        return self.answers.pop(0)

    def inform(self, _parent, summary, detail):
        self.notices.append(f"{summary} {detail}")

    def show_error(self, _parent, summary, cause, details=""):
        self.errors.append(f"{summary} {cause}")


@pytest.fixture
def user(monkeypatch):
    user = User()
    monkeypatch.setattr(dialogs, "ask", user.ask)
    monkeypatch.setattr(dialogs, "choose_file_to_open", user.choose_path)
    monkeypatch.setattr(dialogs, "choose_file_to_save", user.choose_path)
    monkeypatch.setattr(dialogs, "show_error", user.show_error)
    monkeypatch.setattr(dialogs, "choose_item", user.choose_item)
    monkeypatch.setattr(dialogs, "inform", user.inform)
    return user


@pytest.fixture
def chinese(qapp):
    """Chinese, for a window that a later argument asks for. Otherwise tests are in English on any system."""
    font = qapp.font()
    translators = language.install(qapp, language.CHINESE)
    yield
    for translator in translators:
        qapp.removeTranslator(translator)
        translator.deleteLater()
    qapp.setFont(font)


@pytest.fixture
def window(qapp, qtbot, user):
    """The main window, showing the classic example."""
    palette = create_application().palette()
    window = MainWindow()
    window.files.open_classic_example()
    window.showNormal()
    window.activateWindow()
    qtbot.waitUntil(window.isActiveWindow)
    yield window
    user.answers[:] = [dialogs.Answer.DISCARD]
    assert window.close()
    window.deleteLater()
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    # The theme belongs to the whole application, which other tests share.
    qapp.setStyleSheet("")
    qapp.setPalette(palette)
