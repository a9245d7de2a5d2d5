"""The tables of jobs, products, machines and factories."""

import re
from collections.abc import Sequence

import numpy as np
from PySide6.QtGui import QColor, QIcon

from core.editing import cells, edits
from core.editing.columns import SKIPPED, Form
from core.formats.tables.vocabulary import likeness
from core.model.instance import Instance
from core.model.names import unused_names
from core.model.times import format_ticks
from gui.editor.shown import ShownFeatures
from gui.editor.table_model import Change, InstanceTable, swatch, time_shade
from gui.look.colors import product_patterns, product_rgb
from gui.state.document import Document
from gui.text.language import core_text


class JobTable(InstanceTable):
    """Each job's name, product and time on each machine, and then what a plant adds."""

    kind = "job"
    sortable = True
    PRODUCT = cells.PRODUCT

    def __init__(self, document: Document, features: ShownFeatures) -> None:
        super().__init__(document, features)
        # Each product that has lost its last job, should its name be typed.
        self._emptied: dict[str, edits.Row] = {}

    def start_afresh(self) -> None:
        super().start_afresh()
        self._emptied.clear()

    def commit(self, change: Change, *remarks: str, quietly: bool = False) -> None:
        before, after = self.document.instance, set(change[0].product_names)
        for product, name in enumerate(before.product_names):
            if name in after:
                self._emptied.pop(name, None)
            elif before.assembly_times[product] or not _is_numbered(name, "P"):
                self._emptied[name] = edits.product_row(before, product)
        super().commit(change, *remarks, quietly=quietly)

    def machine_of(self, column: int) -> int | None:
        """The one whose times the column holds."""
        machine = column - cells.FIRST_TIME
        return machine if 0 <= machine < self.instance.machines else None

    def read_instance(self) -> None:
        self._colors, self._patterns = product_rgb(self.instance), product_patterns(self.instance)
        self._longest = float(self.instance.times.max())

    def description(self, item: int, column: int) -> str:
        if self.machine_of(column) is None:
            return self.text(item, column)
        if self.text(item, column) == SKIPPED:
            return self.tr("{0} skips {1}").format(self.names[item], self.titles()[column])
        return self.tr("{0} on {1}: {2}").format(
            self.names[item], self.titles()[column], self.text(item, column)
        )

    def icon(self, item: int, column: int) -> QIcon | None:
        if column != self.PRODUCT:
            return None
        product = self.instance.product_of[item]
        return swatch(_hex(self._colors[product]), int(self._patterns[product]))

    def shade(self, item: int, column: int) -> QColor | None:
        machine = self.machine_of(column)
        return None if machine is None else time_shade(self.instance.times[item, machine], self._longest)

    def choices(self, item: int, column: int) -> Sequence[str]:
        if column == self.PRODUCT:
            return list(dict.fromkeys([*self.instance.product_names, *self._emptied]))
        return super().choices(item, column)

    def step_of(self, item: int, column: int) -> str:
        if self.machine_of(column) is None:
            return super().step_of(item, column)
        return self.tr("Set Time of {0}").format(self.names[item])

    def edited(self, item: int, column: int, text: str) -> Change:
        instance = self.instance
        if column == self.PRODUCT:
            name = self._product_meant(text.strip())
            step = self.tr("Move {0} to {1}").format(self.names[item], name)
            if name in instance.product_names:
                return edits.move_job(instance, item, instance.product_names.index(name)), step
            return edits.move_job_to_new_product(instance, item, name, self._emptied.get(name)), step
        name = text.strip()
        if column == cells.NAME and name in self.names and _is_numbered(name, "J"):
            holder = self.names.index(name)
            # A row that is not filled in yet must not keep someone from typing their own J3.
            if holder > item and not instance.times[holder].any():
                instance = edits.rename(instance, "job", holder, unused_names("J", self.names, 1)[0])
                return edits.rename(instance, "job", item, name), self.tr("Rename {0}").format(
                    self.names[item]
                )
        return super().edited(item, column, text)

    def _product_meant(self, typed: str) -> str:
        """As in a file, "pump" is the product Pump."""
        known, wanted = self.choices(0, self.PRODUCT), likeness(typed)
        alike = [] if typed in known else [name for name in known if likeness(name) == wanted]
        return alike[0] if len(alike) == 1 else typed

    def added(self, after: int) -> tuple[Change, int]:
        product = int(self.instance.product_of[after])
        return (edits.add_job(self.instance, product, after + 1), self.tr("Add Job")), after + 1

    def removed(self, items: Sequence[int]) -> Change:
        return edits.remove_jobs(self.instance, items), self.tr("Remove {0}").format(self.describe(items))

    def duplicated(self, items: Sequence[int]) -> tuple[Change, range]:
        step, first = self.tr("Duplicate {0}").format(self.describe(items)), max(items) + 1
        return (edits.duplicate_jobs(self.instance, items), step), range(first, first + len(items))

    def side_effects(self, edited: Instance) -> list[str]:
        old = self.document.instance.product_names
        before, after = set(old), set(edited.product_names)
        gone = [name for name in old if name not in after]
        times = zip(edited.product_names, edited.assembly_times.tolist(), strict=True)
        new = [name for name, time in times if name not in before and not time]
        said = []
        if families := edited.families[len(self.document.instance.families) :]:
            text = self.tr("New among the families: {0}. Changeovers are set under Plant.")
            said.append(text.format(self.listed(families)))
        if new:
            text = self.tr("New among the products, with no assembly time yet: {0}.")
            said.append(text.format(self.listed(new)))
        if len(gone) == 1 and gone[0] in self._emptied:
            text = self.tr(
                "The product {0} had no job left, so it was removed. "
                "Type it as a job’s product, and it comes back with its assembly time."
            )
            said.append(text.format(gone[0]))
        elif len(gone) == 1:
            text = self.tr("The product {0} had no job left, so it was removed. Undo brings it back.")
            said.append(text.format(gone[0]))
        elif gone:
            text = self.tr("{0:,} products had no job left, so they were removed. Undo brings them back.")
            said.append(text.format(len(gone)))
        return said


class ProductTable(InstanceTable):
    """Each product's name, assembly time, colour and number of jobs."""

    kind = "product"
    sortable = True

    @property
    def color_column(self) -> int:
        return len(self.columns) - 2

    def read_instance(self) -> None:
        self._colors, self._patterns = product_rgb(self.instance), product_patterns(self.instance)
        self._sizes = np.bincount(self.instance.product_of)
        self._longest = float(self.instance.assembly_times.max())

    def color(self, item: int) -> str:
        return _hex(self._colors[item])

    def text(self, item: int, column: int) -> str:
        if column == self.color_column:
            return self.instance.product_colors[item] or core_text(self.columns[column].empty)
        return (
            str(self._sizes[item])
            if self.columns[column].form is Form.DERIVED
            else super().text(item, column)
        )

    def description(self, item: int, column: int) -> str:
        return (
            self.tr("Double-click to choose a colour")
            if column == self.color_column
            else self.text(item, column)
        )

    def icon(self, item: int, column: int) -> QIcon | None:
        return swatch(self.color(item), int(self._patterns[item])) if column == self.color_column else None

    def shade(self, item: int, column: int) -> QColor | None:
        time = self.instance.assembly_times[item]
        return time_shade(time, self._longest) if column == cells.ASSEMBLY else None

    def editable(self, column: int) -> bool:
        return column < self.color_column

    def step_of(self, item: int, column: int) -> str:
        if column == cells.ASSEMBLY:
            return self.tr("Set Assembly Time of {0}").format(self.names[item])
        return super().step_of(item, column)

    def recolored(self, items: Sequence[int], color: str | None) -> Change:
        return edits.set_color(self.instance, items, color), self.tr("Colour {0}").format(
            self.describe(items)
        )

    def added(self, after: int) -> tuple[Change, int]:
        return (edits.add_product(self.instance), self.tr("Add Product")), self.instance.products

    def removed(self, items: Sequence[int]) -> Change:
        return edits.remove_products(self.instance, items), self.tr("Remove {0}").format(self.describe(items))

    def duplicated(self, items: Sequence[int]) -> tuple[Change, range]:
        step, first = self.tr("Duplicate {0}").format(self.describe(items)), self.instance.products
        return (edits.duplicate_products(self.instance, items), step), range(first, first + len(items))

    def side_effects(self, edited: Instance) -> list[str]:
        more_jobs = edited.jobs - self.document.instance.jobs
        if more_jobs > 0:
            text = self.tr("A product comes with jobs: {0}, at the end of the Jobs table.")
            return [text.format(self.listed(edited.job_names[-more_jobs:]))]
        text = self.tr("A product’s jobs go with it: {0:,} removed. Undo brings everything back.")
        return [text.format(-more_jobs)] if more_jobs else []


class MachineTable(InstanceTable):
    """The machines in route order, each with its total work."""

    kind = "machine"

    def read_instance(self) -> None:
        # A total of the work to be done, which nobody types.
        self._work = self.instance.ticks.sum(axis=0)

    def text(self, item: int, column: int) -> str:
        if self.columns[column].form is Form.DERIVED:
            return format_ticks(self._work[item], self.instance.scale)
        return super().text(item, column)

    def moved(self, item: int, to: int) -> Change:
        return edits.move_machine(self.instance, item, to), self.tr("Move {0}").format(self.names[item])

    def added(self, after: int) -> tuple[Change, int]:
        return (edits.add_machine(self.instance, after + 1), self.tr("Add Machine")), after + 1

    def removed(self, items: Sequence[int]) -> Change:
        return edits.remove_machines(self.instance, items), self.tr("Remove {0}").format(self.describe(items))


class FactoryTable(InstanceTable):
    """The factories, and what sets them apart."""

    kind = "factory"

    def added(self, after: int) -> tuple[Change, int]:
        count = self.instance.factories
        return (self.instance.replace(factories=count + 1), self.tr("Add Factory")), count

    def removed(self, items: Sequence[int]) -> Change:
        return edits.remove_factories(self.instance, items), self.tr("Remove {0}").format(
            self.describe(items)
        )


def _is_numbered(name: str, letter: str) -> bool:
    return re.fullmatch(f"{letter}[0-9]+", name) is not None


def _hex(rgb: int) -> str:
    return f"#{int(rgb) & 0xFFFFFF:06x}"
