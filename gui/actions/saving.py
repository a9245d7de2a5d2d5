"""Save, and the questions that keep work from being lost."""

import re
from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtGui import QKeySequence

from core.formats.catalog import format_for, schedule_formats, writable_instances
from core.formats.filesystem.safe_io import same_file
from core.formats.saving import check_holds, losses, save_instance_in, save_schedule, save_template
from core.model.errors import InputError
from core.model.messages import Message, joined
from core.model.result import Result
from gui.actions.file_filters import filters_of
from gui.actions.recent import RecentMenu
from gui.shell import Shell
from gui.state.document import Document
from gui.text.display import number_text
from gui.text.language import core_text
from gui.widgets import dialogs
from gui.widgets.dialogs import Answer
from gui.widgets.waiting import wait_for


class SaveActions(QObject):
    """Each method that returns a bool says whether it went through."""

    def __init__(self, shell: Shell, document: Document, recent: RecentMenu) -> None:
        super().__init__(shell)
        self._shell = shell
        self._document = document
        self._recent = recent
        # A table or text file that was merely opened holds more than the instance, so Save leaves it alone.
        self._written: Path | None = None
        add, keys, menu = shell.add_command, QKeySequence.StandardKey.Save, "file.save"
        tip = self.tr("Save the instance, its schedule and the frozen work in one file")
        add("save", self.tr("&Save"), self.save, menu, "tools.file", icon="save", shortcut=keys, tip=tip)
        add("save_as", self.tr("Save &As…"), self.save_as, menu, shortcut="Ctrl+Shift+S", tip=tip)
        tip = self.tr("Save the instance without its schedule, as JSON, a table or benchmark text")
        add("save_instance", self.tr("Save the &Instance Alone…"), self.save_instance_as, menu, tip=tip)
        tip = self.tr("Save a workbook to fill in with a spreadsheet, and then open here")
        add("template", self.tr("New &Template Workbook…"), self.save_template, "file.new", tip=tip)
        document.loaded.connect(self._forget_written)

    def save(self) -> bool:
        if not self._shell.finish_typing():
            return False
        document, path = self._document, self._document.path
        if path is None or not self._can_hold_all(path):
            return self.save_as()
        if not (document.unsaved or document.file_changed) and path.exists():
            self._shell.say(self.tr("Everything is saved"))
            return True
        if warning := self._warning():
            choices = self.tr("Save &As…"), self.tr("&Replace")
            answer = dialogs.ask(self._shell, warning[0].format(path.name), warning[1], *choices)
            if answer is not Answer.DISCARD:
                return answer is Answer.ACCEPT and self.save_as()
        return self._write_all(path)

    def save_as(self) -> bool:
        if not self._shell.finish_typing():
            return False
        suffixes = filters_of(schedule_formats(export=False))
        path = dialogs.choose_file_to_save(
            self._shell, self.tr("Save"), self.suggested_path(".json"), suffixes
        )
        return path is not None and self._write_all(path)

    def save_instance_as(self) -> bool:
        """The file becomes the document's only if it holds all that the window shows."""
        if not self._shell.finish_typing():
            return False
        document = self._document
        suffixes = filters_of(writable_instances())
        suggestion = self.suggested_path("-instance.json" if document.result else ".json")
        path = dialogs.choose_file_to_save(self._shell, self.tr("Save Instance"), suggestion, suffixes)
        if path is None:
            return False
        instance = document.instance
        try:
            check_holds(instance, path)
        except InputError as error:
            self._show_failure(path, error)
            return False
        if (lost := losses(instance, path)) and (answer := self._ask_about(lost, path)) is not Answer.DISCARD:
            return answer is Answer.ACCEPT and self.save_instance_as()
        own_file = document.path is not None and same_file(document.path, path)
        if not self._write(path, partial(save_instance_in, core_text, instance, path)):
            return False
        if own_file or not (lost or document.result):
            self._written = path
            document.mark_saved(path, None if lost else instance)
        if document.unsaved:
            text = self.tr("Saved the instance as {0}. Save keeps what that file does not hold.")
            self._shell.say(text.format(path.name))
        return True

    def save_template(self) -> bool:
        suggestion = self.folder() / self.tr("template.xlsx")
        suffixes = filters_of(entry for entry in writable_instances() if entry.suffix == suggestion.suffix)
        path = dialogs.choose_file_to_save(self._shell, self.tr("Save Template"), suggestion, suffixes)
        if path is None or not self._write(path, partial(save_template, path, core_text)):
            return False
        text = self.tr("Saved {0}. Write your jobs over its examples, then open it here.")
        self._shell.say(text.format(path.name))
        return True

    def may_discard(self) -> bool:
        """Whether the document can go: nothing is unsaved, or the user has saved it or let it go."""
        self._shell.finish_typing()
        document = self._document
        if not document.unsaved:
            return True
        detail = self.tr("What you do not save will be lost.")
        if document.running:
            detail = self.tr("The run will be stopped. What you do not save will be lost.")
        question = self.tr("Save the changes to “{0}”?").format(document.title)
        answer = dialogs.ask(self._shell, question, detail, self.tr("&Save"), self.tr("&Don’t Save"))
        return answer is Answer.DISCARD or (answer is Answer.ACCEPT and self.save())

    def folder(self) -> Path:
        """Where the user is working."""
        paths = [self._document.path, *self._recent.paths()]
        return next((path.parent for path in paths if path), Path.cwd())

    def suggested_path(self, ending: str) -> Path:
        path = self._document.path
        stem = path.stem if path else re.sub(r'[\\/:*?"<>|]', " ", self._document.title)
        return self.folder() / ((stem.removesuffix("-schedule") if ending.startswith("-") else stem) + ending)

    def _can_hold_all(self, path: Path) -> bool:
        document = self._document
        if format_for(path, schedule_formats(export=False)):
            return True
        return path == self._written and not (document.result or losses(document.instance, path))

    def _warning(self) -> tuple[str, str] | None:
        """What Save would destroy without the user's having meant it: a question and its detail."""
        document = self._document
        saved, shown = document.saved, document.result
        if document.file_changed:
            detail = self.tr("Another window or program has written it. Replacing it loses those changes.")
            return self.tr("“{0}” has changed since you opened or saved it."), detail
        if not isinstance(saved, Result):
            return None
        if shown is None:
            detail = self.tr("The window shows none, so replacing the file loses it.")
            return self.tr("“{0}” holds a schedule."), detail
        # A schedule that was moved by hand is worse on purpose.
        if shown.run and saved.schedule.instance.same_problem(document.instance):
            before = saved.schedule.value(shown.objective)
            if before < shown.value:
                detail = self.tr("Its value is {0}, and that of the schedule in the window is {1}.")
                values = number_text(before), number_text(shown.value)
                return self.tr("“{0}” holds a better schedule."), detail.format(*values)
        return None

    def _ask_about(self, lost: list[Message], path: Path) -> Answer:
        return dialogs.ask(
            self._shell,
            self.tr("“{0}” cannot hold everything.").format(path.name),
            self.tr("Its format leaves out: {0}. A .json file keeps everything.").format(
                core_text(joined(lost))
            ),
            self.tr("Choose Another &Format…"),
            self.tr("Save &Anyway"),
        )

    def _write_all(self, path: Path) -> bool:
        # A run may find a better schedule meanwhile, and that one stays unsaved.
        content = self._document.content
        if isinstance(content, Result):
            written = self._write(path, partial(save_schedule, content, path))
        else:
            written = self._write(path, partial(save_instance_in, core_text, content, path))
        if written:
            self._document.mark_saved(path, content)
        return written

    def _write(self, path: Path, work: Callable[[], None]) -> bool:
        try:
            wait_for(self._shell, self.tr("Saving “{0}”…").format(path.name), work)
        except InputError as error:
            self._show_failure(path, error)
            return False
        self._recent.remember(path)
        self._shell.say(self.tr("Saved {0}").format(path.name))
        return True

    def _show_failure(self, path: Path, error: InputError) -> None:
        summary = self.tr("“{0}” could not be saved.").format(path.name)
        dialogs.show_error(self._shell, summary, core_text(error.message))

    def _forget_written(self) -> None:
        self._written = None
