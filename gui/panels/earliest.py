"""When each product could be done at the earliest, worked out without holding up the window."""

from concurrent.futures import Future, ThreadPoolExecutor

from PySide6.QtCore import QObject, QTimer, Signal

from core.bounds.earliest import earliest_finishes
from core.model.instance import Instance
from core.model.past import Past
from core.model.schedule import Schedule
from core.model.times import Ticks

# Up to this many operations, times the factories, the work is over before it is felt.
_AT_ONCE = 20_000


class EarliestFinishes(QObject):
    """They hold for every schedule of one instance and past, so a run needs them only once."""

    found = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._asked: tuple[Instance, Past | None] | None = None
        self._answer: Future[Ticks] = Future()
        self._watch = QTimer(self, interval=30)
        self._watch.timeout.connect(self._look)

    def of(self, schedule: Schedule, product: int) -> int:
        """In the schedule's ticks. Until `found` it may be 0, which holds too."""
        instance, past = schedule.instance, schedule.past
        if not (self._asked and self._asked[0] is instance and self._asked[1] == past):
            self._asked = instance, past
            if instance.times.size * instance.factories <= _AT_ONCE:
                self._answer = Future()
                self._answer.set_result(earliest_finishes(instance, past))
            else:
                pool = ThreadPoolExecutor(1)
                self._answer = pool.submit(earliest_finishes, instance, past)
                pool.shutdown(wait=False)
                self._watch.start()
        return int(self._answer.result()[product]) if self._answer.done() else 0

    def _look(self) -> None:
        if self._answer.done():
            self._watch.stop()
            self.found.emit()
