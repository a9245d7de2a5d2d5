"""The menu through which a feature is asked for, or taken away."""

from typing import TYPE_CHECKING, Any

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QInputDialog, QMenu

from core.editing import calendars, features
from core.editing.naming import check_names
from core.editing.units import Converted
from core.model.fields import Field
from core.model.instance import Instance
from core.model.messages import Message
from gui.editor.converting import take_converted
from gui.editor.plant.start_dialog import StartDialog
from gui.text.display import menu_text
from gui.text.language import core_text

if TYPE_CHECKING:
    from gui.editor.editor import InstanceEditor

# In the menu's order. Any other feature goes by its field's label.
_TITLES: dict[Field[Any], Message] = {
    Instance.start: Message("Start Date"),
    Instance.calendars: Message("Shifts and Holidays"),
    Instance.families: Message("Families and Changeovers"),
    Instance.downtime: Message("Downtime"),
    Instance.stations: Message("Several Assembly Stations"),
    Instance.interleave: Message("Interleaved Products"),
    Instance.due: Message("Due Dates"),
    Instance.weights: Message("Weights"),
    Instance.product_quantities: Message("Product Quantities"),
    Instance.job_quantities: Message("Job Quantities"),
    Instance.setup_times: Message("Set-up Times"),
    Instance.releases: Message("Release Times"),
    Instance.job_factories: Message("Allowed Factories"),
    Instance.time_factors: Message("Slower or Faster Machines"),
    Instance.transport: Message("Transport Times"),
    Instance.product_labels: Message("New Product Label…"),
    Instance.job_labels: Message("New Job Label…"),
}


class FeatureMenu(QMenu):
    def __init__(self, editor: "InstanceEditor") -> None:
        super().__init__(editor)
        self._editor, self._document, self._shown = editor, editor.document, editor.features
        self.setTitle(self.tr("Featur&es"))
        # The field and, for a label, the heading that each action stands for.
        self.entries: dict[QAction, tuple[Field[Any], str | None]] = {}
        self.aboutToShow.connect(self.fill)
        self.triggered.connect(self._chosen)

    def fill(self) -> None:
        self.entries.clear()
        self.clear()
        shown = self._shown.now
        fields = dict.fromkeys([*_TITLES, *features.FEATURES, *features.LABELS])
        for per in dict.fromkeys(field.per[:1] for field in fields):
            self.addSeparator()
            for field in (field for field in fields if field.per[:1] == per):
                for heading in shown.headings.get(field, ()):
                    self._add(self.tr("Label “{0}”").format(heading), field, heading, True)
                on = self._document.instance.uses(field) if field in features.SWITCHED_ON else field in shown
                self._add(_title(field), field, None, None if field in features.LABELS else on)

    def rename_heading(self, field: Field[Any], old: str) -> None:
        with self._editor.explaining():
            if new := self._heading(field, old):
                edited = features.with_heading(self._document.instance, field, old, new)
                self._document.edit(edited, self.tr("Rename {0}").format(old))
                self._shown.remove(field, old)
                self._shown.add(field, new)

    def _add(self, text: str, field: Field[Any], heading: str | None, checked: bool | None) -> None:
        action = self.addAction(menu_text(text))
        action.setCheckable(checked is not None)
        action.setChecked(bool(checked))
        self.entries[action] = field, heading

    def _chosen(self, action: QAction) -> None:
        field, heading = self.entries[action]
        self._editor.focus_table(self._editor.view)
        self._editor.withdraw_rows()
        with self._editor.explaining():
            if action.isCheckable() and not action.isChecked():
                self._take_away(field, heading)
            elif field not in features.LABELS:
                self._bring(field)
            elif heading := self._heading(field, ""):
                self._shown.add(field, heading)
                self._editor.go_to_field(field, heading)

    def _bring(self, field: Field[Any]) -> None:
        change, remarks = Converted(self._document.instance, 0, 1), []
        instance = change.instance
        if instance.start is None and field in (Instance.start, *features.DATED):
            dialog = StartDialog(
                self._editor, instance, optional=field not in (Instance.start, Instance.calendars)
            )
            accepted = dialog.exec()
            dialog.deleteLater()
            if not accepted:
                return
            change = dialog.converted or change
            instance = change.instance
            if change.ratio != 1:
                remarks.append(self.tr("All times were converted to minutes."))
        if field in features.SWITCHED_ON:
            instance = instance.replace(**{field.name: features.SWITCHED_ON[field]})
        elif field is Instance.calendars:
            name = self.tr("Plant")
            instance = calendars.used_everywhere(calendars.with_calendars(instance, [name]), name)
            remarks.append(self.tr("The plant now works two shifts. Drag on the week, or choose a preset."))
        take_converted(
            self._document, change._replace(instance=instance), self.tr("Add {0}").format(_title(field))
        )
        self._shown.add(field)
        self._editor.go_to_field(field)
        if remarks:
            self._editor.remark(" ".join(remarks))

    def _take_away(self, field: Field[Any], heading: str | None) -> None:
        before, title = self._document.instance, heading or _title(field)
        edited = (
            features.with_heading(before, field, heading, None)
            if heading
            else features.without(before, field)
        )
        self._document.edit(edited, self.tr("Remove {0}").format(title))
        self._shown.remove(field, heading)
        if edited != before:
            self._editor.remark(
                self.tr("Removed, with all its entries: {0}. Undo brings it back.").format(title)
            )

    def _heading(self, field: Field[Any], old: str) -> str:
        """Another one from the user, or nothing. Raises InputError."""
        question = self.tr("Heading of the column, such as Order or Customer:")
        text, accepted = QInputDialog.getText(self._editor, self.tr("Label"), question, text=old)
        if not accepted or text.strip() in ("", old):
            return ""
        check_names([*self._shown.now.headings[field], text.strip()])
        return text.strip()


def _title(field: Field[Any]) -> str:
    text = core_text(_TITLES.get(field, field.label))
    return text[:1].upper() + text[1:]
