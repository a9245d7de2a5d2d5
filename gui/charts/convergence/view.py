"""The live convergence view: a run's headline figures above the plot of its values."""

import math

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QVBoxLayout, QWidget

from core.model.result import Result
from core.solvers.progress import Phase, Snapshot
from gui.charts.convergence.curves import Trace, percent_gained, staircase
from gui.charts.convergence.figures import Figure, FigureRow
from gui.charts.convergence.plot import ConvergencePlot
from gui.charts.convergence.quality import quality_text
from gui.charts.sentences import objective_name
from gui.text.display import number_text

_NO_VALUE = "–"
# The plot is redrawn once the run has grown by this share, which soon leaves the processor to the search,
# but at least once in this many seconds.
_GROWTH = 0.05
_LONGEST_WAIT = 0.5


class ConvergenceView(QWidget):
    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.figures = FigureRow()
        legend = (self.tr("Best"), self.tr("Current"), self.tr("Lower bound"), self.tr("Compressed scale"))
        self.plot = ConvergencePlot(self.tr("{} s"), legend)
        self.plot.setAccessibleName(self.tr("Convergence chart"))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.figures)
        layout.addWidget(self.plot)
        self.setMinimumSize(280, 150)
        self.clear()

    def clear(self) -> None:
        self._current = Trace()
        self._next_plot = -math.inf
        self._ended: Result | None = None
        self.plot.show_message(self.tr("During a run, the best value is plotted here as it improves."))
        self._show_figures(None, None)

    def add_snapshot(self, snapshot: Snapshot) -> None:
        if self._ended is not None:
            self.clear()
        self._show_figures(snapshot.best, snapshot.iterations)
        if snapshot.phase is Phase.COMPILING:
            self.plot.show_message(self.tr("The search is about to start."))
            return
        self._current.add(snapshot.seconds, snapshot.current)
        if snapshot.seconds >= self._next_plot or snapshot.phase is Phase.PAUSED:
            self._next_plot = snapshot.seconds + min(_GROWTH * snapshot.seconds, _LONGEST_WAIT)
            self._plot(snapshot.best, snapshot.seconds)

    def show_result(self, result: Result) -> None:
        """The end of the run that the view has been following, or a result from a file."""
        if self._ended is not None and self._ended.run is not result.run:
            self.clear()
        self._ended = result
        run = result.run
        self._show_figures(result, run.iterations if run else None)
        if run is not None and run.history:
            self._plot(result, run.seconds)
        else:
            self.plot.show_message(self.tr("This schedule has no record of its search."))

    def fit(self) -> None:
        self.plot.fit()

    def sizeHint(self) -> QSize:
        return QSize(500, 220)

    def _plot(self, result: Result, seconds: float) -> None:
        best = staircase(result.run.history if result.run else (), seconds, result.value)
        self.plot.show_unit(result.schedule.instance.time_unit)
        # The bound is the one that the quality figure refers to. A bound of 0 says nothing.
        bound = result.frozen_bound or result.lower_bound or None
        self.plot.show_curves(best, self._current.points(), bound)

    def _show_figures(self, result: Result | None, iterations: int | None) -> None:
        best = Figure(self.tr("Best value"), _NO_VALUE)
        gain = Figure(self.tr("Gain over start"), _NO_VALUE)
        if result is not None:
            caption = objective_name(result.objective)
            # A schedule that was moved by hand, or has followed an edit, is the best of nothing.
            if result.run is not None:
                caption = self.tr("Best {0}").format(caption.lower())
            best = Figure(caption, number_text(result.value), quality_text(result))
            if result.run is not None and result.run.history:
                start = result.run.history[0][1]
                gain = gain._replace(
                    value=self.tr("{:.2f}%").format(percent_gained(start, result.value)),
                    note=self.tr("from {}").format(number_text(start)),
                )
        count = Figure(self.tr("Iterations"), _NO_VALUE if iterations is None else number_text(iterations))
        self.figures.show_figures((best, gain, count))
