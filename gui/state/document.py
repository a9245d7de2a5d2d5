"""What the window shows and edits. Views watch the document, and never each other."""

from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from core.autosave.work import Work, stamp_of
from core.editing.clearing import carry_holding_frozen
from core.editing.delta import Delta
from core.model.carry_over import Carried
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.objectives import starting_objective
from core.model.packed import PackedResult
from core.model.result import Ending, Result
from core.model.schedule import Schedule
from core.solvers.progress import Snapshot
from gui.look.colors import keep_colors


class Document(QObject):
    """An instance with its schedule and frozen work: one file, one unsaved mark and one undo history.

    The schedule, where there is one, is always a schedule of `instance`, though with a past it may count
    in finer ticks.
    """

    loaded = Signal()  # Another document has taken this one's place. The next two signals come first.
    instance_changed = Signal()
    schedule_changed = Signal()
    status_changed = Signal()  # `path`, `unsaved` or `running` may have changed.
    remarked = Signal(str)  # Something to know about the instance, such as how its file was understood.
    run_started = Signal()
    run_progressed = Signal(object)  # Snapshot
    run_interrupted = Signal()  # A change by hand must end the run. `run_ended` follows.
    run_ended = Signal()
    steered = Signal()  # The result was changed by hand or by an edit, or by undoing a step.
    carried_over = Signal(object, bool)  # After `steered`: a Carried, and whether the edit ended a run.
    replanned = Signal(object)  # After that: the Schedule that was carried over, or None for a draft.

    def __init__(self, instance: Instance, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.history = QUndoStack(self)
        self.instance = instance
        self.result: Result | None = None
        self.running = False
        self.path: Path | None = None
        # What was last opened or saved. None if that is not known, as after a crash.
        self.saved: Instance | Result | None = instance
        self._stamp: str | None = None
        self._found: Schedule | None = None

    @property
    def schedule(self) -> Schedule | None:
        return self.result.schedule if self.result else None

    @property
    def content(self) -> Instance | Result:
        """All that a file must hold."""
        return self.result or self.instance

    @property
    def unsaved(self) -> bool:
        return self.content != self.saved

    @property
    def file_changed(self) -> bool:
        """Whether another window or program has written the file since it was opened or saved."""
        return self.path is not None and stamp_of(self.path) not in (None, self._stamp)

    @property
    def title(self) -> str:
        return self.path.name if self.path else self.instance.name or self.tr("Untitled")

    @property
    def work(self) -> Work:
        return Work(
            instance=self.instance,
            result=self.result,
            path=self.path,
            stamp=self._stamp,
            unsaved=self.unsaved,
        )

    def load(self, content: Instance | Result, path: Path | None = None) -> None:
        """Start afresh, with no history and nothing unsaved."""
        result = content if isinstance(content, Result) else None
        instance = content.schedule.instance if isinstance(content, Result) else content
        self.restore(
            Work(instance=instance, result=result, path=path, stamp=stamp_of(path) if path else None)
        )

    def restore(self, work: Work) -> None:
        """Start from this state. If its schedule is of an earlier instance, Undo leads back to that."""
        self.history.clear()
        self.instance = work.result.schedule.instance if work.result else work.instance
        self.result, self.path, self._stamp = work.result, work.path, work.stamp
        self.saved = None if work.unsaved else self.content
        self.running, self._found = False, None
        self.instance_changed.emit()
        self.schedule_changed.emit()
        self.loaded.emit()
        self.status_changed.emit()
        if work.instance != self.instance:
            try:
                self._edit(work.instance, self.tr("Edit"))
            except InputError:
                self.history.push(_Change(self, work.instance, None, self.tr("Edit")))

    def edit(self, instance: Instance, text: str) -> None:
        """Change the instance in one undo step, which `text` names. The schedule is carried along.

        New names and colours leave a run going. Any other edit ends it. If the schedule cannot be carried
        along, this raises InputError and changes nothing.
        """
        instance = keep_colors(self.instance, instance)
        if instance != self.instance:
            self._edit(instance, text)

    def carry(self, instance: Instance, carried: Carried, text: str) -> None:
        """The same, where the caller has carried the schedule, or a draft, over to `instance`."""
        self._carry(keep_colors(self.instance, instance), carried, text)

    def steer(self, schedule: Schedule, text: str) -> None:
        """Show a hand-edited schedule in one undo step, which `text` names. A run in progress ends first."""
        if schedule != self.schedule:
            result = self.result or Result(schedule, starting_objective(schedule.instance))
            self.steer_result(result.with_schedule(schedule), text)

    def steer_result(self, result: Result, text: str) -> None:
        """The same for a whole result, with its bounds and frozen work, and its instance if that differs."""
        instance = result.schedule.instance
        if instance.same_problem(self.instance):
            instance = self.instance
        self.history.push(_Change(self, instance, result, text))

    def mark_saved(self, path: Path, content: Instance | Result | None) -> None:
        """`path` is the document's file from now on, and holds `content`."""
        self.path, self.saved, self._stamp = path, content, stamp_of(path)
        self.status_changed.emit()

    def begin_run(self, text: str) -> None:
        """The whole run is one undo step, which `text` names."""
        self.history.push(_Change(self, self.instance, self.result, text))
        self.running = True
        self.run_started.emit()
        self.status_changed.emit()

    def report_progress(self, snapshot: Snapshot) -> None:
        if self.running:
            self._take_found(snapshot.best)
            self.run_progressed.emit(snapshot)

    def end_run(self, result: Result | None) -> None:
        """Without a result, as after a failure, the best schedule so far stays."""
        self.running = False
        if result:
            self._take_found(result)
        self._found = None
        self.run_ended.emit()
        self.status_changed.emit()

    def _edit(self, instance: Instance, text: str) -> None:
        if instance.same_problem(self.instance):
            self.history.push(_Relabel(self, instance, text))
        elif self.result:
            self._carry(
                instance, carry_holding_frozen(self.result.schedule, instance, self.result.frozen), text
            )
        else:
            self._interrupt_run()
            self.history.push(_Change(self, instance, None, text))

    def _carry(self, instance: Instance, carried: Carried, text: str) -> None:
        objective = self.result.objective if self.result else starting_objective(instance)
        before, was_running = self.schedule, self.running
        self._interrupt_run()
        result = Result(carried.schedule, objective, frozen=carried.frozen)
        self.history.push(_Change(self, instance, result, text))
        self.carried_over.emit(carried, was_running)
        self.replanned.emit(before)

    def _interrupt_run(self) -> None:
        if not self.running:
            return
        self.run_interrupted.emit()
        # Until its first snapshot, a run still shows the result that it started from.
        if self._found and self.result and self.result.run and not self.result.run.ending:
            self.result = replace(self.result, run=replace(self.result.run, ending=Ending.STOPPED))
        self.end_run(None)

    def _take_found(self, result: Result) -> None:
        if self.result and result.schedule is self._found:
            was_unsaved, self.result = self.unsaved, replace(result, schedule=self.result.schedule)
            if not was_unsaved:
                self.status_changed.emit()
        else:
            self._found = result.schedule
            self._show(self.instance, result)

    def _show(self, instance: Instance, result: Result | None, steered: bool = False) -> None:
        """`result` may be of an instance with other names and colours."""
        if result and not _is_of(result.schedule, instance):
            result = replace(result, schedule=replace(result.schedule, instance=instance))
        instance_before, schedule_before = self.instance, self.schedule
        self.instance, self.result = instance, result
        if instance is not instance_before:
            self.instance_changed.emit()
        if steered or self.schedule is not schedule_before:
            self.schedule_changed.emit()
        if steered:
            self.steered.emit()
        self.status_changed.emit()


def _is_of(schedule: Schedule, instance: Instance) -> bool:
    return schedule.instance is instance or (schedule.past is not None and schedule.instance == instance)


class _Step(QUndoCommand):
    """It keeps the difference between the instances before and after it, and neither of them."""

    def __init__(self, document: Document, instance: Instance, text: str) -> None:
        super().__init__(text)
        self._document = document
        self._first: Instance | None = instance
        before = document.instance
        self._deltas = [] if instance is before else [Delta(before, instance), Delta(instance, before)]

    def undo(self) -> None:
        self.redo()

    def _other_instance(self) -> Instance:
        first, self._first = self._first, None
        if not self._deltas:
            return self._document.instance
        self._deltas.reverse()
        return first or self._deltas[1].apply(self._document.instance)


class _Relabel(_Step):
    """New names or colours, which whatever schedule is shown takes over."""

    def redo(self) -> None:
        self._document._show(self._other_instance(), self._document.result)


class _Change(_Step):
    """It exchanges two results, so Redo brings back whatever Undo took away, even what a run found since."""

    def __init__(self, document: Document, instance: Instance, result: Result | None, text: str) -> None:
        super().__init__(document, instance, text)
        self._other: Result | PackedResult | None = result

    def redo(self) -> None:
        document, other = self._document, self._other
        document._interrupt_run()
        instance, shown = self._other_instance(), document.result
        self._other = PackedResult.of(shown) if shown else None
        result = other.on(instance) if isinstance(other, PackedResult) else other
        document._show(instance, result, steered=result is not shown)
