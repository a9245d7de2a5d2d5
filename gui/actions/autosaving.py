"""Autosave, and offering back what a crash left behind."""

import threading
from contextlib import suppress
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QDateTime, QLocale, QObject, QSettings, QTimer, Signal

from core.autosave.pacing import Pacing
from core.autosave.store import Store, abandoned
from core.autosave.work import Work
from core.model.errors import InputError
from gui.actions.files import FileActions
from gui.shell import Shell
from gui.state.document import Document
from gui.text.display import plain_label, tooltip
from gui.text.language import core_text
from gui.widgets import dialogs
from gui.widgets.dialogs import Answer
from gui.widgets.waiting import wait_for

_INTERVAL_MS = 1000


def autosave_folder() -> Path:
    """Beside the settings, so that whatever runs with settings of its own has its own autosaves too."""
    settings = QSettings(QSettings.Format.IniFormat, QSettings.Scope.UserScope, "dapfsp-studio", "autosave")
    return Path(settings.fileName()).with_suffix("")


class AutosaveActions(QObject):
    """Writes on another thread, a second after a change. Further changes do not put that off."""

    written = Signal(str)  # The cause of a failure, or nothing.

    def __init__(self, shell: Shell, document: Document, files: FileActions) -> None:
        super().__init__(shell)
        self._shell = shell
        self._document = document
        self._files = files
        self._folder = autosave_folder()
        self._store = Store.new(self._folder)
        self._writer: threading.Thread | None = None
        self._pacing = Pacing()
        self._ended = False
        self._timer = QTimer(self, interval=_INTERVAL_MS, singleShot=True)
        self._timer.timeout.connect(self._start_writing)
        self.warning = plain_label(self.tr("Autosave is not working. Save your work."), "problem")
        shell.statusBar().addPermanentWidget(self.warning)
        self.warning.hide()
        shell.add_command("recover", self.tr("Reco&ver Unsaved Work…"), self.recover, "file.open")
        self.written.connect(self._show_outcome)
        document.status_changed.connect(self._write_soon)

    def offer(self) -> bool:
        """Ask about each piece of abandoned work until one is restored. Whether there was any."""
        found = False
        for store in abandoned(self._folder):
            found = True
            try:
                answer = self._offer(store)
            finally:
                if store is not self._store:
                    store.release()
            if store is self._store or answer is Answer.CANCEL:
                break
        return found

    def recover(self) -> None:
        if not self.offer():
            self._shell.say(self.tr("There is no unsaved work to recover"))

    def discard(self) -> None:
        """The window closes, and the user has saved the work or let it go."""
        self._end()
        self._store.discard()

    def leave(self) -> None:
        """The program ends. If the user was not asked, the work stays to be offered."""
        if not self._ended:
            self._shell.finish_typing()
            self._end()
            with suppress(InputError):
                self._store.keep(self._document.work)
            self._store.release()

    def _offer(self, store: Store) -> Answer:
        try:
            content = wait_for(self._shell, self.tr("Reading unsaved work…"), store.read)
        except InputError as error:
            question = self.tr("Unsaved work was found, but it cannot be restored.")
            answer = dialogs.ask(
                self._shell, question, core_text(error.message), self.tr("&Keep"), self.tr("&Discard")
            )
        else:
            assert content
            answer = self._ask(*content)
            if answer is Answer.ACCEPT and not self._restore(content[0], store):
                return Answer.CANCEL
        if answer is Answer.DISCARD:
            store.discard()
        return answer

    def _ask(self, work: Work, kept: datetime) -> Answer:
        title = work.path.name if work.path else work.instance.name or self.tr("Untitled")
        question = self.tr("Restore the changes to “{0}”?")
        moment = QDateTime.fromSecsSinceEpoch(int(kept.timestamp()))
        detail = self.tr(
            "The program ended before this work was saved. The autosave is from {0}.\n\n"
            "If you cancel, it stays under File ▸ Recover Unsaved Work."
        ).format(QLocale().toString(moment, QLocale.FormatType.ShortFormat))
        return dialogs.ask(
            self._shell, question.format(title), detail, self.tr("&Restore"), self.tr("&Discard")
        )

    def _restore(self, work: Work, store: Store) -> bool:
        if not self._files.replace(work.instance):
            return False
        # The window goes on in the same file, so that a second crash loses nothing either.
        self._wait()
        self._store.discard()
        self._store = store
        self._document.restore(work)
        self._shell.say(self.tr("Restored. The work is not saved yet."))
        return True

    def _write_soon(self) -> None:
        if not (self._ended or self._timer.isActive()):
            self._timer.start()

    def _start_writing(self) -> None:
        if self._writer and self._writer.is_alive():
            self._write_soon()
            return
        self._pacing = Pacing()
        self._writer = threading.Thread(target=self._write, args=[self._document.work], name="autosave")
        self._writer.start()

    def _write(self, work: Work) -> None:
        try:
            self._store.keep(work, self._pacing)
        except InputError as error:
            self.written.emit(core_text(error.message))
        except Exception as error:
            self.written.emit(str(error) or type(error).__name__)
        else:
            self.written.emit("")

    def _show_outcome(self, cause: str) -> None:
        if cause:
            self.warning.setToolTip(tooltip(cause))
            self._write_soon()
        self.warning.setVisible(bool(cause))

    def _end(self) -> None:
        self._ended = True
        self._timer.stop()
        self._wait()

    def _wait(self) -> None:
        if self._writer:
            self._pacing.hurry()
            self._writer.join()
