"""Loading an instance or a schedule from a file of any format. Every failure is an InputError."""

import os
from collections.abc import Callable, Mapping, Sequence
from datetime import date
from numbers import Integral
from pathlib import Path
from typing import TypeVar

from core.formats.detection import read_contents
from core.formats.filesystem.safe_io import FilePath, errors_of
from core.formats.tables.choices import Choices, checked_choices
from core.formats.tables.table_file import TableFile, is_workbook
from core.formats.verify import Verdict
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.messages import Message, joined
from core.model.result import Result

OnNote = Callable[[str], object]


_MOST_LISTED = 30
_NO_SHEETS = Message("it is not a workbook, so it has no sheet to choose")

_Content = TypeVar("_Content")


class SeveralInstancesError(InputError):
    """The file holds several instances, and none was picked."""

    def __init__(self, instances: Sequence[Instance], place: str) -> None:
        self.instances = instances
        super().__init__(self.listing("pick=N"), place)

    def __reduce__(self) -> tuple[object, ...]:
        # A process pool hangs on an error that cannot be unpickled.
        return type(self), (self.instances, self.place)

    def within(self, outer: str) -> InputError:
        return InputError(self.cause, self.place).within(outer)

    def listing(self, option: str) -> str:
        """The cause, with a line for each instance. `option` is how the user chooses one."""
        rows: list[str] = [
            Message("{0}: {1:,} jobs, {2} machines", number, instance.jobs, instance.machines)
            for number, instance in enumerate(self.instances[:_MOST_LISTED], 1)
        ]
        rows += ["..."] * (len(self.instances) > _MOST_LISTED)
        return joined(
            [Message("it holds {0:,} instances; choose one with {1}:", len(self.instances), option), *rows],
            "\n  ",
        )


def peek(
    path: FilePath, *, pick: int | None = None, on_note: OnNote | None = None
) -> Instance | Result | TableFile:
    """Whatever the file holds, with a table left for the caller to interpret."""
    contents, notes = read_contents(Path(path))
    content = _picked(contents, pick, os.fspath(path))
    if isinstance(content, Verdict):
        notes += content.opening_notes
    if on_note:
        for note in notes:
            on_note(note)
    return content.result if isinstance(content, Verdict) else content


def load(
    path: FilePath,
    *,
    pick: int | None = None,
    sheet: str | None = None,
    choices: Choices | None = None,
    on_note: OnNote | None = None,
) -> Instance | Result:
    """Whatever the file holds. The options are `load_instance`'s, and the `choices` are for tables alone."""
    choices = choices or Choices()
    content = peek(path, pick=pick, on_note=on_note)
    with errors_of(Path(path), "read"):
        if isinstance(content, TableFile):
            if sheet is not None and not content.sheets:
                raise InputError(_NO_SHEETS)
            return content.instance(sheet, choices, on_note or (lambda _: None))
        if sheet is None and not choices.about_cells:
            return content
        is_plant_workbook = isinstance(content, Instance) and _is_workbook(Path(path))
        if sheet is not None:
            raise InputError(
                Message("it is a plant workbook, whose sheets are read together, so there is none to choose")
                if is_plant_workbook
                else _NO_SHEETS
            )
        if not choices.shared:
            raise InputError(
                Message(
                    "it is a plant workbook, which states its own start, columns and quantities, so the "
                    "options for tables do not apply; change its cells instead"
                )
                if is_plant_workbook
                else Message("it is not a table, so a start, roles of columns and the like do not apply")
            )
        if on_note:
            on_note(
                Message("It is a plant workbook, so the options for tables were not used.")
                if is_plant_workbook
                else Message("It is not a table, so the options for tables were not used.")
            )
    return content


def load_instance(
    path: FilePath,
    *,
    pick: int | None = None,
    sheet: str | None = None,
    factories: int | None = None,
    columns: Mapping[str, str] | None = None,
    start: date | str | None = None,
    per_piece: bool | None = None,
    date_order: str | None = None,
    on_note: OnNote | None = None,
) -> Instance:
    """A schedule file gives its instance. Of several instances, `pick` chooses one, counting from 1.

    `sheet` names a workbook's sheet, and `factories` takes the place of the file's own count.
    `on_note` is given a sentence for each thing that was assumed, skipped or rounded.

    For a table, `columns` gives roles by header, and `start` is the date and time of moment 0. `per_piece`
    says whether quantities multiply the times, and `date_order` is "dmy" or "mdy".
    """
    choices = checked_choices(factories, start, per_piece, date_order, columns)
    return with_factories(load(path, pick=pick, sheet=sheet, choices=choices, on_note=on_note), factories)


def with_factories(content: Instance | Result, factories: int | None) -> Instance:
    """Its instance, with this many factories if a number is given."""
    instance = content if isinstance(content, Instance) else content.schedule.instance
    return instance if factories is None else instance.replace(factories=factories)


def load_schedule(path: FilePath, *, on_note: OnNote | None = None) -> Result:
    """A saved schedule, verified again, with every operation at its earliest time."""
    content = peek(path, pick=1, on_note=on_note)
    if not isinstance(content, Result):
        raise _not_a_schedule(path)
    return content


def check_schedule(path: FilePath, *, on_note: OnNote | None = None) -> Verdict:
    """The verdict on a saved schedule as it stands. Raises BrokenRuleError if it breaks a rule."""
    (content, *_), notes = read_contents(Path(path))
    if not isinstance(content, Verdict):
        raise _not_a_schedule(path)
    if on_note:
        for note in notes:
            on_note(note)
    return content


def _is_workbook(path: Path) -> bool:
    if not path.is_file():  # A pipe cannot be read twice.
        return False
    with path.open("rb") as stream:
        return is_workbook(stream.read(8))


def _picked(contents: Sequence[_Content], pick: int | None, place: str) -> _Content:
    if pick is None:
        if len(contents) > 1:
            raise SeveralInstancesError([item for item in contents if isinstance(item, Instance)], place)
        return contents[0]
    if not isinstance(pick, Integral) or not 1 <= pick <= len(contents):
        held = Message("only one") if len(contents) == 1 else Message("{0:,}, numbered from 1", len(contents))
        raise InputError(Message("there is no instance {0}; the file holds {1}", repr(pick), held), place)
    return contents[pick - 1]


def _not_a_schedule(path: FilePath) -> InputError:
    return InputError(Message("it holds an instance, not a schedule"), os.fspath(path))
