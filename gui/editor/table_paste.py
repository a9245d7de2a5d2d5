"""Pasting a block that is a table of its own, through the reader of files."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject

from core.editing import merging
from core.formats.clipboard.pasted_table import choices_for, known_machines
from core.formats.tables.layout import find_layout
from core.formats.tables.naming import named_as_in
from core.formats.tables.reading import Reading, Table, read
from core.formats.tables.table_file import TableFile
from core.model.errors import InputError
from core.model.instance import Instance
from gui.editor.table_view import TableView
from gui.importing import remembered
from gui.importing.dialog import ImportDialog
from gui.text.language import core_text
from gui.widgets import dialogs
from gui.widgets.waiting import wait_for


class TablePaste(QObject):
    def __init__(self, view: TableView) -> None:
        super().__init__(view)
        self._view, self._table = view, view.table

    def paste(self, file: TableFile, *, guessed: bool = False, in_place: bool = False) -> None:
        """A `guessed` header is shown first. A block `in_place` belongs to the rows that it lands on."""
        self._table.withdraw_row()
        shop = self._table.instance
        reading = self._read(shop, file, guessed)
        if reading is None or reading.instance is None:
            return
        parts = (Instance.job_names, Instance.product_names, Instance.assembly_times)
        has_jobs, has_products, has_assembly = (field in reading.given for field in parts)
        new = (
            named_as_in(shop, reading.instance, reading.order_label)
            if has_jobs and has_products
            else reading.instance
        )
        table = merging.Table(new, has_jobs, has_products, has_assembly, reading.given)
        if table.has_assembly and not table.has_products:
            raise InputError(self.tr("the block has assembly times, but no column of products"))
        answer = dialogs.Answer.ACCEPT
        if not in_place and merging.is_blank(shop):
            answer = dialogs.Answer.DISCARD
        elif not (in_place or merging.covers(table, shop)):
            answer = self._ask(shop, table)
        if answer is dialogs.Answer.CANCEL:
            return
        adding = answer is dialogs.Answer.ACCEPT
        work = partial(merging.merged if adding else merging.replaced, shop, table)
        edited = wait_for(self._view, self.tr("Pasting…"), work)
        assert edited is not None
        remarks = self._remarks(shop, table, edited, adding)
        notes = map(core_text, reading.summary + reading.notes)
        self._table.commit((edited, self.tr("Paste")), *remarks, *notes, quietly=True)
        if not adding:
            self._view.fit_columns()

    def _read(self, shop: Instance, file: TableFile, show: bool) -> Reading | None:
        def read_unasked() -> Reading | None:
            grid = file.grid()
            layout = find_layout(grid, known_machines(shop, find_layout(grid)))
            if (layout.dated and shop.start is None) or remembered.recall(layout):
                return None
            choices = replace(choices_for(shop), start=shop.start if layout.dated else None)
            return read(Table(grid, layout), file.name, choices, shop=shop)

        found = None if show else wait_for(self._view, self.tr("Pasting…"), read_unasked)
        if (
            found
            and found.instance
            and (Instance.product_names in found.given or Instance.assembly_times not in found.given)
        ):
            return found
        dialog = ImportDialog(self._view, file, self.tr("Clipboard"), shop)
        dialog.encoding.setEnabled(False)
        accepted = dialog.exec()
        dialog.deleteLater()
        return dialog.reading if accepted else None

    def _ask(self, shop: Instance, table: merging.Table) -> dialogs.Answer:
        known = len(set(shop.job_names) & set(table.instance.job_names)) if table.has_jobs else 0
        detail = self.tr(
            "Jobs in the block: {0:,}, of which {1:,} have the name of a job that is here. Add updates those "
            "and appends the others. Replace puts the block in the place of all the jobs and machines here. "
            "Undo takes either back."
        )
        return dialogs.ask(
            self._view,
            self.tr("Add the pasted table to this instance?"),
            detail.format(table.instance.jobs, known),
            self.tr("&Add"),
            self.tr("&Replace"),
        )

    def _remarks(self, shop: Instance, table: merging.Table, edited: Instance, adding: bool) -> list[str]:
        new, brief = table.instance, self._table.listed
        added = edited.jobs - shop.jobs if adding else new.jobs
        counts = self.tr("Pasted as a table. Jobs added: {0:,}; updated: {1:,}.")
        said = [counts.format(added, new.jobs - added)]
        if not adding:
            said = [self.tr("Pasted as a table. Jobs: {0:,}.").format(new.jobs)]
        more = _others(edited.machine_names, shop.machine_names)
        lacking = _others(edited.machine_names, new.machine_names)
        if adding and merging.by_position(shop, table):
            said.append(self.tr("The machines have other names, so they were matched in route order."))
        elif adding:
            if more:
                text = self.tr("New at the end of the route, with 0 for any other jobs: {0}.")
                said.append(text.format(brief(more)))
            if lacking and added:
                said.append(self.tr("Not in the block, so 0 for the added jobs: {0}.").format(brief(lacking)))
        if added and not table.has_products:
            said.append(self.tr("The block names no products, so a new job joins the product above it."))
        if not table.has_assembly and (fresh := _others(edited.product_names, shop.product_names)):
            said.append(
                self.tr("New among the products, with no assembly time yet: {0}.").format(brief(fresh))
            )
        if not merging.is_blank(shop):
            if gone := _others(shop.product_names, edited.product_names):
                said.append(self.tr("Removed, with no job left: {0}.").format(brief(gone)))
            times = dict(zip(edited.product_names, edited.assembly_times, strict=True))
            before = zip(shop.product_names, shop.assembly_times, strict=True)
            if changed := [name for name, time in before if times.get(name, time) != time]:
                said.append(self.tr("Assembly time changed: {0}.").format(brief(changed)))
        if edited.factories != shop.factories:
            said.append(self.tr("The number of factories is now {0}.").format(edited.factories))
        return said


def _others(names: tuple[str, ...], known: tuple[str, ...]) -> list[str]:
    taken = set(known)
    return [name for name in names if name not in taken]
