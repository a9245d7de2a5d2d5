"""The convergence chart, following the document."""

from PySide6.QtWidgets import QVBoxLayout, QWidget

from gui.charts.convergence.view import ConvergenceView
from gui.state.document import Document


class ConvergencePanel(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.chart = ConvergenceView()
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.chart)
        document.loaded.connect(self._start_afresh)
        document.schedule_changed.connect(self._show_unit)
        document.steered.connect(self._follow_steering)
        document.run_started.connect(self.chart.clear)
        document.run_progressed.connect(self.chart.add_snapshot)
        document.run_ended.connect(self._show_result)

    def _start_afresh(self) -> None:
        self.chart.clear()
        self._show_result()

    def _show_unit(self) -> None:
        if schedule := self._document.schedule:
            self.chart.plot.show_unit(schedule.instance.time_unit)

    def _follow_steering(self) -> None:
        if self._document.result:
            self._show_result()
        else:
            self.chart.clear()

    def _show_result(self) -> None:
        if self._document.result:
            self.chart.show_result(self._document.result)
