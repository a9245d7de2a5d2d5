"""Small read-outs: how the run is going, and how large the instance is."""

from PySide6.QtWidgets import QHBoxLayout, QLabel, QProgressBar, QSizePolicy, QWidget

from core.model.result import Ending
from core.solvers.progress import Phase, Snapshot
from gui.state.document import Document
from gui.text.display import plain_label

_STEPS = 1000


class RunStatus(QWidget):
    """The toolbar's progress bar, and a line on what the solver does or how it ended."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._preparing = False
        self.bar = QProgressBar(textVisible=False)
        self.bar.setFixedWidth(180)
        self.bar.setAccessibleName(self.tr("Progress"))
        self.label = plain_label(role="muted")
        self.label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(10)
        layout.addWidget(self.bar)
        layout.addWidget(self.label, 1)
        document.run_progressed.connect(self._show_progress)
        document.run_ended.connect(self._show_rest)
        document.loaded.connect(self._show_rest)
        document.steered.connect(self._show_rest)
        document.carried_over.connect(self._show_carried)

    def set_preparing(self, preparing: bool) -> None:
        self._preparing = preparing
        if not self._document.running:
            self._show_rest()

    def _show(self, text: str, fraction: float | None = None, busy: bool = False) -> None:
        self.label.setText(text)
        self.label.setToolTip(text)
        self.bar.setVisible(busy or fraction is not None)
        self.bar.setMaximum(0 if busy else _STEPS)
        # The bar would paint at once, and with it the whole chart, before any input gets its turn.
        self.bar.setUpdatesEnabled(False)
        self.bar.setValue(round((fraction or 0) * _STEPS))
        self.bar.setUpdatesEnabled(True)

    def _show_progress(self, snapshot: Snapshot) -> None:
        if snapshot.phase is Phase.COMPILING:
            self._show(self.tr("Compiling the solver. The search starts when that is done…"), busy=True)
            return
        text = (
            self.tr("Paused at {0:,.1f} s")
            if snapshot.phase is Phase.PAUSED
            else self.tr("Searching… {0:,.1f} s")
        )
        text = text.format(snapshot.seconds)
        self._show(text, snapshot.fraction)

    def _show_carried(self, _carried: object, ended_run: bool) -> None:
        if ended_run:
            self._show(self.tr("Your edit stopped the run. Continue goes on from its best schedule"))
        else:
            self._show(self.tr("The schedule has followed your edit. Continue improves it"))

    def _show_rest(self) -> None:
        run = self._document.result.run if self._document.result else None
        if self._preparing:
            self._show(self.tr("Preparing the solver. Only the first time takes long…"), busy=True)
        elif run and run.ending:
            texts = {
                Ending.TIME_LIMIT: self.tr("Finished at the time limit, after {0:,.1f} s"),
                Ending.ITERATION_LIMIT: self.tr("Finished at the iteration limit, after {0:,.1f} s"),
                Ending.NO_IMPROVEMENT: self.tr(
                    "Finished after {0:,.1f} s, as the schedule stopped improving"
                ),
                Ending.STOPPED: self.tr("Stopped after {0:,.1f} s, keeping the best schedule"),
                Ending.OPTIMAL: self.tr("Finished after {0:,.1f} s with an optimal schedule"),
                Ending.BEST_WITH_FROZEN: self.tr(
                    "Finished after {0:,.1f} s with the best schedule that keeps the frozen work"
                ),
            }
            self._show(texts[run.ending].format(run.seconds))
        else:
            self._show(self.tr("Ready"))


class SizeLabel(QLabel):
    """The instance's counts."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        document.instance_changed.connect(self._refresh)

    def _refresh(self) -> None:
        instance = self._document.instance
        text = self.tr("Jobs {0:,}  ·  Products {1:,}  ·  Machines {2}")
        self.setText(text.format(instance.jobs, instance.products, instance.machines))
