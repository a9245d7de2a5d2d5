"""New and Open."""

from functools import partial
from importlib.resources import as_file, files
from pathlib import Path

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QDropEvent, QKeySequence

from core.autosave.work import stamp_of
from core.editing.edits import blank_instance
from core.formats.catalog import opened_suffixes
from core.formats.loading import SeveralInstancesError, load_instance, peek
from core.formats.tables.table_file import TableFile
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.result import Result
from gui.actions.recent import LastFile, RecentMenu
from gui.actions.saving import SaveActions
from gui.editor.random_dialog import RandomInstanceDialog
from gui.importing.dialog import import_table
from gui.shell import Shell
from gui.state.document import Document
from gui.text.language import core_text
from gui.widgets import dialogs
from gui.widgets.waiting import wait_for

_Key = QKeySequence.StandardKey


class FileActions(QObject):
    """Each method that returns a bool says whether it went through."""

    _open_requested = Signal(object)  # Path

    def __init__(self, shell: Shell, document: Document) -> None:
        super().__init__(shell)
        self._shell = shell
        self._document = document
        self.recent = RecentMenu(shell)
        self.recent.chosen.connect(self.open_soon)
        self._open_requested.connect(self.open, Qt.ConnectionType.QueuedConnection)
        self.last = LastFile(document, self.recent)
        self._add_commands()
        self.saving = SaveActions(shell, document, self.recent)

    def _add_commands(self) -> None:
        add, tool = self._shell.add_command, "tools.file"
        add("new", self.tr("&New Instance"), self.new, "file.new", tool, icon="new", shortcut=_Key.New)
        add("random", self.tr("New Ran&dom Instance…"), self.new_random, "file.new", shortcut="Ctrl+Shift+N")
        add("open", self.tr("&Open…"), self.choose_file, "file.open", tool, icon="open", shortcut=_Key.Open)
        self._shell.place(self.recent.menuAction(), "file.open")
        add("example", self.tr("Open the &Example"), self.open_example, "file.open")
        add("classic_example", self.tr("Open the C&lassic Example"), self.open_classic_example, "file.open")

    def replace(self, content: Instance | Result, path: Path | None = None) -> bool:
        """Put something else in the window, once the user has dealt with unsaved work."""
        if not self.saving.may_discard():
            return False
        self._shell.statusBar().clearMessage()
        self._document.load(content, path)
        return True

    def new(self) -> bool:
        return self.replace(blank_instance())

    def new_random(self) -> bool:
        dialog = RandomInstanceDialog(self._shell)
        dialog.exec()
        dialog.deleteLater()
        return dialog.instance is not None and self.replace(dialog.instance)

    def open_example(self) -> bool:
        """A plant with a clock, shifts and due dates."""
        return self._open_example("pump_works.json")

    def open_classic_example(self) -> bool:
        return self._open_example("gearboxes.json")

    def _open_example(self, name: str) -> bool:
        with as_file(files("resources") / "examples" / name) as path:
            return self.replace(load_instance(path))

    def choose_file(self) -> bool:
        patterns = " ".join(f"*{suffix}" for suffix in opened_suffixes())
        filters = [
            self.tr("Tables, instances and schedules ({0})").format(patterns),
            self.tr("All files (*)"),
        ]
        path = dialogs.choose_file_to_open(self._shell, self.tr("Open"), self.saving.folder(), filters)
        return path is not None and self.open(path)

    def open(self, path: Path) -> bool:
        path = path.absolute()
        notes: list[str] = []
        # Reading comes first, so that a bad file costs no questions.
        stamp, content = stamp_of(path), self._read(path, notes)
        if content is None or not self.replace(content, path):
            return False
        # The answer to the question may have rewritten this very file.
        if stamp_of(path) != stamp:
            notes = []
            if rewritten := self._read(path, notes):
                self._document.load(rewritten, path)
        self.recent.remember(path)
        opened = self.tr("Opened {0}").format(path.name)
        self._shell.say(opened)
        if notes and self._document.result:
            dialogs.inform(self._shell, opened, "\n".join(map(core_text, notes)))
        elif notes:
            self._document.remarked.emit(" ".join(map(core_text, notes)))
        return True

    def open_last(self) -> None:
        if path := self.last.path:
            if stamp_of(path):
                self.open(path)
            else:
                self._shell.say(self.tr("The last file is no longer there: {0}").format(path))

    def open_soon(self, path: Path) -> None:
        """Open once the present event is over: a question must not hold up the source of a drop."""
        self._open_requested.emit(path)

    def offer_drop(self, event: QDropEvent) -> None:
        urls = event.mimeData().urls()
        if len(urls) == 1 and urls[0].isLocalFile():
            # Accepting a move would let the file manager delete the file.
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()
        else:
            event.ignore()

    def take_drop(self, event: QDropEvent) -> None:
        self.offer_drop(event)
        if event.isAccepted():
            self.open_soon(Path(event.mimeData().urls()[0].toLocalFile()))

    def _read(self, path: Path, notes: list[str], pick: int | None = None) -> Instance | Result | None:
        try:
            work = partial(peek, path, pick=pick, on_note=notes.append)
            content = wait_for(
                self._shell, self.tr("Opening “{0}”…").format(path.name), work, may_cancel=True
            )
        except SeveralInstancesError as several:
            row = self.tr("{0}:  {1:,} jobs, {2} machines")
            index = dialogs.choose_item(
                self._shell,
                self.tr("“{0}” holds several instances. Which one do you want?").format(path.name),
                [row.format(k, each.jobs, each.machines) for k, each in enumerate(several.instances, 1)],
                self.tr("&Open"),
            )
            return None if index is None else self._read(path, notes, index + 1)
        except InputError as error:
            self.recent.forget(path)
            dialogs.show_error(
                self._shell, self.tr("“{0}” could not be opened.").format(path.name), core_text(error.message)
            )
            return None
        if isinstance(content, TableFile):
            return import_table(self._shell, content, path.name)
        return content
