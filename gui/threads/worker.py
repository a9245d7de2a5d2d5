"""The threads that compile and solve, so that the window never waits for either."""

import traceback

from PySide6.QtCore import QObject, QThread, Signal

from core.kernels.support import Kernels
from core.model.instance import Instance
from core.model.result import Result
from core.solvers.driver import solve
from core.solvers.progress import Control
from core.solvers.settings import Settings
from core.solvers.threads import STACK_SIZE
from core.solvers.warmup import warm_up
from gui.text.display import error_text


class Worker(QThread):
    """Does `work` until it is done or `control` stops it. Read `error` after `finished`."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.setStackSize(STACK_SIZE)
        self.control = Control()
        self.error = ""
        self.error_details = ""

    def work(self) -> None:
        raise NotImplementedError

    def run(self) -> None:
        try:
            self.work()
        except Exception as error:
            self.error = error_text(error)
            self.error_details = traceback.format_exc()


class CompileWorker(Worker):
    """Compiles and loads an algorithm's kernels ahead of a run."""

    def __init__(self, algorithm: str, parent: QObject, kind: Kernels = Kernels.NARROW) -> None:
        super().__init__(parent)
        self.algorithm = algorithm
        self.kind = kind

    def work(self) -> None:
        warm_up(self.algorithm, self.control, self.kind)


class SolveWorker(Worker):
    """One run. Read `result` after `finished`."""

    progressed = Signal(object)  # Snapshot

    def __init__(
        self, instance: Instance, settings: Settings, parent: QObject, initial: Result | None = None
    ) -> None:
        super().__init__(parent)
        self._instance = instance
        self._settings = settings
        self._initial = initial
        self.result: Result | None = None

    def work(self) -> None:
        self.result = solve(
            self._instance,
            self._settings,
            initial=self._initial,
            on_progress=self.progressed.emit,
            control=self.control,
        )
