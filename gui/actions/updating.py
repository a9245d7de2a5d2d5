"""File > Update from Table: takes a newer sheet into the open document, in one undo step."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject

from core.formats.catalog import opened_suffixes
from core.formats.loading import peek
from core.formats.tables.reading import Reading
from core.formats.tables.table_file import TableFile
from core.formats.tables.updating import Update
from core.model.errors import InputError
from gui.actions.saving import SaveActions
from gui.importing.dialog import ImportDialog
from gui.importing.update_dialog import UpdateDialog
from gui.shell import Shell
from gui.state.document import Document
from gui.text.language import core_text
from gui.widgets import dialogs
from gui.widgets.waiting import wait_for


class UpdateActions(QObject):
    def __init__(self, shell: Shell, document: Document, saving: SaveActions) -> None:
        super().__init__(shell)
        self._shell, self._document, self._saving = shell, document, saving
        tip = self.tr("Take a newer sheet of orders into this plan. The schedule and the calendars stay")
        shell.add_command(
            "update",
            self.tr("&Update from Table…"),
            self.choose_file,
            "file.open",
            shortcut="Ctrl+U",
            tip=tip,
        )

    def choose_file(self) -> None:
        if not self._shell.finish_typing():
            return
        patterns = " ".join(f"*{suffix}" for suffix in opened_suffixes() if suffix != ".json")
        filters = [self.tr("Tables ({0})").format(patterns), self.tr("All files (*)")]
        title = self.tr("Update from Table")
        if path := dialogs.choose_file_to_open(self._shell, title, self._saving.folder(), filters):
            try:
                self._update(path)
            except InputError as error:
                summary = self.tr("“{0}” could not be taken in. Nothing was changed.").format(path.name)
                dialogs.show_error(self._shell, summary, core_text(error.message))

    def _update(self, path: Path) -> None:
        document = self._document
        if (reading := self._read(path)) is None:
            return
        schedule = document.schedule
        work = partial(Update, document.instance, reading, schedule)
        update = wait_for(self._shell, self.tr("Comparing…"), work)
        assert update is not None
        if update.instance == document.instance and not update.differences:
            self._shell.say(self.tr("“{0}” holds nothing new.").format(path.name))
            return
        dialog = UpdateDialog(self._shell, update, path.name, bool(schedule and not schedule.past))
        accepted = dialog.exec()
        dialog.deleteLater()
        if accepted:
            document.edit(dialog.instance, self.tr("Update from Table"))
            self._shell.say(self.tr("Updated from {0}").format(path.name))

    def _read(self, path: Path) -> Reading | None:
        waiting = self.tr("Opening “{0}”…").format(path.name)
        table = wait_for(self._shell, waiting, partial(peek, path, pick=1), may_cancel=True)
        if table is None:
            return None
        if not isinstance(table, TableFile):
            raise InputError(
                self.tr("It holds a whole instance, and not a table of jobs or orders. Use Open.")
            )
        dialog = ImportDialog(self._shell, table, path.name, self._document.instance)
        dialog.import_button.setText(self.tr("Co&mpare…"))
        accepted = dialog.exec()
        dialog.deleteLater()
        return dialog.reading if accepted else None
