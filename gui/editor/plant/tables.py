"""The tables of the plant's settings, calendars, families and downtime."""

from collections.abc import Sequence
from datetime import date

from PySide6.QtGui import QColor

from core.editing import calendars, downtime, families
from core.editing.cells import NAME, Cell, Values, names_written, write_settings
from core.editing.columns import HINTS, Column, Form, optional_columns, time_text
from core.editing.naming import name_meant
from core.editing.shifts import DAY_NAMES, read_shifts, shifts_text
from core.formats.tables.numbers import looks_like_time
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.messages import Message, listed
from core.model.times import FINEST_SCALE
from gui.editor.table_model import Change, InstanceTable, time_shade
from gui.text.dates import date_in_words
from gui.text.language import core_text

_SETTING = Column(Message("Setting"), Form.DERIVED)


class SettingTable(InstanceTable):
    """A row for each field that has one value for the whole plant."""

    growing = False

    def names_in(self, instance: Instance) -> Sequence[str]:
        self._settings = list(optional_columns(instance, None, self.features.now))
        return [core_text(setting.title) for setting in self._settings]

    def columns_in(self, instance: Instance) -> Sequence[Column]:
        return _SETTING, Column(Message("Value"), Form.TEXT)

    def column_at(self, item: int, column: int) -> Column:
        return self._settings[item] if column and item < len(self._settings) else _SETTING

    def holds_numbers(self, column: int) -> bool:
        return False

    def text(self, item: int, column: int) -> str:
        return super().text(item, column) if column else self.names[item]

    def description(self, item: int, column: int) -> str:
        return core_text(HINTS.get(self._settings[item].field, "")) or self.text(item, column)

    def written(self, values: Values) -> Instance:
        return write_settings(self.instance, {self.column_at(*cell): value for cell, value in values.items()})

    def step_of(self, item: int, column: int) -> str:
        return self.tr("Set {0}").format(self.names[item])


class ListTable(InstanceTable):
    """Its rows are the entries of one field, and it may have none."""

    def added(self, after: int) -> tuple[Change, int]:
        count = len(self.names)
        return (self.written({(count, NAME): ""}), self.tr("Add Row")), count

    def removed(self, items: Sequence[int]) -> Change:
        return self.without(items), self.tr("Remove {0}").format(self.describe(items))

    def without(self, items: Sequence[int]) -> Instance:
        raise NotImplementedError


class CalendarTable(ListTable):
    SHIFTS, HOLIDAYS = 1, 2

    def names_in(self, instance: Instance) -> Sequence[str]:
        return list(instance.calendars)

    def columns_in(self, instance: Instance) -> Sequence[Column]:
        return (
            Column(Message("Calendar"), Form.NAME, Instance.calendars),
            Column(Message("Shifts"), Form.TEXT, Instance.calendars),
            Column(Message("Holidays"), Form.DAYS, Instance.calendars, empty=Message("None")),
        )

    def text(self, item: int, column: int) -> str:
        calendar = self.instance.calendars[self.names[item]]
        if column == self.SHIFTS:
            return shifts_text(calendar.shifts, day_names())
        return calendars.holidays_text(calendar.holidays) if column else self.names[item]

    def written(self, values: Values) -> Instance:
        names = names_written(self.names, values, self.tr("Calendar") + " ")
        edited = calendars.with_calendars(self.instance, names)
        for (item, column), value in values.items():
            if column == self.SHIFTS:
                shifts = read_shifts(value or "", day_names())
                edited = calendars.change_calendar(edited, names[item], shifts=shifts)
            elif column == self.HOLIDAYS:
                edited = calendars.change_calendar(edited, names[item], holidays=value or ())
        return edited

    def placed(self, lines: list[list[str]], top: int, left: int) -> dict[Cell, str] | None:
        """A list of dates is one calendar's holidays, and not one for each of many calendars."""
        if left != self.HOLIDAYS or top >= len(self.names):
            return None
        return {(top, left): ";".join(cell for line in lines for cell in line if cell)}

    def without(self, items: Sequence[int]) -> Instance:
        return calendars.remove_calendars(self.instance, [self.names[item] for item in items])

    def side_effects(self, edited: Instance) -> list[str]:
        before = self.document.instance
        if len(edited.calendars) >= len(before.calendars):
            return []
        gone = (name for name in before.calendars if name not in edited.calendars)
        users = [user for name in gone for user in calendars.users_of(before, name)]
        return [self.tr("Now always open: {0}.").format(core_text(listed(users)))] if users else []


class FamilyTable(ListTable):
    """The families, and one machine's changeovers from each row's to each column's."""

    _machine_name = ""

    @property
    def machine(self) -> int:
        """At first, the first that has changeovers."""
        names = self.instance.machine_names
        if self._machine_name in names:
            return names.index(self._machine_name)
        return next((machine for machine, each in enumerate(self.instance.changeovers) if each), 0)

    def show_machine(self, machine: int) -> None:
        self._machine_name = self.instance.machine_names[machine]
        self.show_as(self.arrangement)

    def start_afresh(self) -> None:
        super().start_afresh()
        self._machine_name = ""
        self.show_as(self.arrangement)

    def commit(self, change: Change, *remarks: str, quietly: bool = False) -> None:
        self._machine_name = self.instance.machine_names[self.machine]
        super().commit(change, *remarks, quietly=quietly)

    def names_in(self, instance: Instance) -> Sequence[str]:
        return instance.families

    def columns_in(self, instance: Instance) -> Sequence[Column]:
        return [
            Column(Message("From \\ to"), Form.NAME, Instance.families),
            *(Column(name, Form.TIME, Instance.changeovers) for name in instance.families),
        ]

    def column_at(self, item: int, column: int) -> Column:
        known = column < len(self.columns)
        return self.columns[column] if known else Column(str(column), Form.TIME, Instance.changeovers)

    def read_instance(self) -> None:
        changeover = self.instance.changeovers[self.machine]
        self._longest = changeover.longest / FINEST_SCALE if changeover else 0

    def text(self, item: int, column: int) -> str:
        return time_text(self._time(item, column)) if column else self.names[item]

    def description(self, item: int, column: int) -> str:
        if not column:
            return self.names[item]
        text = self.tr("From {0} to {1}: {2}")
        return text.format(self.names[item], self.names[column - 1], self.text(item, column))

    def shade(self, item: int, column: int) -> QColor | None:
        return time_shade(self._time(item, column), self._longest) if column else None

    def step_of(self, item: int, column: int) -> str:
        return self.tr("Set Changeover") if column else super().step_of(item, column)

    def written(self, values: Values) -> Instance:
        edited = families.with_families(
            self.instance, names_written(self.names, values, self.tr("Family") + " ")
        )
        times = {(item, column - 1): time or 0 for (item, column), time in values.items() if column}
        return families.write_changeovers(edited, self.machine, times)

    def placed(self, lines: list[list[str]], top: int, left: int) -> dict[Cell, str] | None:
        """A matrix with the families above it and on its left goes in by their names."""
        (_, *above), *body = lines
        beside = [line[0] for line in body]
        if not (above and all(above) and sorted(above) == sorted(beside)):
            return None
        if left != NAME and all(map(looks_like_time, above)):
            return None
        if len(set(above)) < len(above):
            raise InputError(self.tr("the matrix names a family twice"))
        known = {name: item for item, name in enumerate(self.names)}
        items = {name: known.setdefault(name_meant(name, self.names), len(known)) for name in beside}
        texts = {(item, NAME): name for name, item in known.items()}
        for name, *times in body:
            texts |= {(items[name], items[to] + 1): time for to, time in zip(above, times, strict=True)}
        return texts

    def without(self, items: Sequence[int]) -> Instance:
        return families.remove_families(self.instance, items)

    def side_effects(self, edited: Instance) -> list[str]:
        left = edited.job_families.count(None) - self.document.instance.job_families.count(None)
        return [self.tr("Jobs left without a family: {0:,}.").format(left)] if left else []

    def _time(self, item: int, column: int) -> float:
        return families.changeover_time(self.instance, self.machine, item, column - 1)


class DowntimeTable(ListTable):
    def names_in(self, instance: Instance) -> Sequence[str]:
        return [str(number + 1) for number in range(len(instance.downtime))]

    def columns_in(self, instance: Instance) -> Sequence[Column]:
        return downtime.COLUMNS

    def text(self, item: int, column: int) -> str:
        return downtime.downtime_text(self.instance, item, column)

    def description(self, item: int, column: int) -> str:
        entry = getattr(self.instance.downtime[item], self.columns[column].part)
        return date_in_words(entry) if isinstance(entry, date) else self.text(item, column)

    def choices(self, item: int, column: int) -> Sequence[str]:
        _, form, _, kind, empty = self.columns[column]
        return [*self.instance.names(kind), *[core_text(empty)] * bool(empty)] if form is Form.TEXT else ()

    def step_of(self, item: int, column: int) -> str:
        return self.tr("Change Downtime")

    def written(self, values: Values) -> Instance:
        return downtime.write_downtime(self.instance, values)

    def added(self, after: int) -> tuple[Change, int]:
        return (downtime.add_downtime(self.instance), self.tr("Add Downtime")), len(self.names)

    def removed(self, items: Sequence[int]) -> Change:
        return downtime.remove_downtime(self.instance, items), self.tr("Remove Downtime")


def day_names() -> list[str]:
    return list(map(core_text, DAY_NAMES))
