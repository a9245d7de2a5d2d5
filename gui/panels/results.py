"""The schedule in figures: each product's times, each resource's utilisation, and the bottleneck."""

from typing import Any

from PySide6.QtCore import QObject, QSize, Qt, QTimer
from PySide6.QtGui import QFont, QShowEvent
from PySide6.QtWidgets import QSplitter, QStackedWidget, QVBoxLayout, QWidget

from core.analysis.utilisation import Machine, Resource, Station, Utilisation, product_times
from core.model.schedule import Schedule
from core.model.times import from_ticks
from gui.charts.sentences import time_text, with_unit
from gui.charts.style import ChartColors, mix
from gui.editor.table_model import SWATCH_SIZE, swatch
from gui.look.colors import product_patterns, product_rgb
from gui.state.document import Document
from gui.state.selection import Selection
from gui.text.display import number_text, plain_label
from gui.widgets.read_out import FigureTable, FigureView, Refresher, Role, placeholder

_START = 2


class ProductTable(FigureTable):
    """`products` holds the product of each row."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.schedule: Schedule | None = None
        self.products: list[int] = []
        self._sorting = _START, Qt.SortOrder.AscendingOrder
        self.tips = (
            self.tr("Click a product to bring it out in the chart."),
            self.tr("When the product’s last job leaves its factory."),
            self.tr("When its assembly starts."),
            self.tr("When its assembly ends."),
            self.tr("How long its finished jobs wait for the station: start minus ready."),
        )

    def show_schedule(self, schedule: Schedule) -> None:
        self.schedule, instance = schedule, schedule.instance
        self._times, self._rgb = product_times(schedule), product_rgb(instance)
        self._patterns = product_patterns(instance)
        column, order = self._sorting
        keys = (
            self._times[:, column - 1].tolist() if column else [n.casefold() for n in instance.product_names]
        )
        backwards = order == Qt.SortOrder.DescendingOrder
        self.products = sorted(schedule.solution.product_order, key=keys.__getitem__, reverse=backwards)
        times = self.tr("Ready"), self.tr("Start"), self.tr("Finish"), self.tr("Wait")
        self.announce([self.tr("Product"), *(with_unit(t, instance) for t in times)], instance.products)

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self._sorting = column, order
        if self.schedule:
            self.show_schedule(self.schedule)
            self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, len(self.titles) - 1)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        data, (column, order) = super().headerData(section, orientation, role), self._sorting
        if data and role == Role.DisplayRole and section == column:
            # Qt's own arrow would cover the end of a right-aligned heading.
            return f"{'▴' if order == Qt.SortOrder.AscendingOrder else '▾'} {data}"
        return data

    def text(self, row: int, column: int) -> str:
        assert self.schedule
        instance, product = self.schedule.instance, self.products[row]
        if not column:
            return instance.product_names[product]
        return number_text(from_ticks(int(self._times[product, column - 1]), instance.scale))

    def extra(self, row: int, column: int, role: int) -> object:
        if role == Role.DecorationRole and not column:
            product = self.products[row]
            return swatch(f"#{self._rgb[product]:06x}", int(self._patterns[product]))
        return None


class UtilisationTable(FigureTable):
    """A row for each factory and a column for each machine. The station has the last row."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._widget = parent

    def show_schedule(self, schedule: Schedule) -> None:
        self._instance = instance = schedule.instance
        self._use = Utilisation(schedule)
        self._bottleneck = self._use.bottleneck
        self.announce([self.tr("Utilisation"), *instance.machine_names], instance.factories + 1)

    @property
    def bottleneck_note(self) -> str:
        if self._bottleneck is None:
            return self.tr("There is no bottleneck, as every time is 0.")
        text = self.tr("Bottleneck: {0}, busy {1:.0%} of the time.")
        return text.format(self._name(self._bottleneck), self._use.share(self._bottleneck))

    def text(self, row: int, column: int) -> str:
        if not column:
            return (*self._instance.factory_names, self.tr("Assembly"))[row]
        return f"{self._use.share(self._resource(row, column)):.0%}"

    def extra(self, row: int, column: int, role: int) -> object:
        if not column:
            return None
        resource, use = self._resource(row, column), self._use
        if role == Role.BackgroundRole:
            colors = ChartColors.from_palette(self._widget.palette())
            shade = mix(colors.background, colors.accent, 0.3 * use.share(resource) ** 2)
            return colors.notice if resource == self._bottleneck else shade
        if role == Role.FontRole and resource == self._bottleneck:
            font = QFont(self._widget.font())
            font.setBold(True)
            return font
        if role == Role.ToolTipRole:
            busy, whole = (time_text(self._instance, ticks) for ticks in (use.busy(resource), use.makespan))
            return self.tr("Busy for {0} of {1}: {2}").format(busy, whole, self._name(resource))
        return None

    def alignment(self, column: int) -> Qt.AlignmentFlag:
        return Qt.AlignmentFlag.AlignCenter if column else super().alignment(column)

    def _resource(self, row: int, column: int) -> Resource:
        return Machine(row, column - 1) if row < self._instance.factories else Station()

    def _name(self, resource: Resource) -> str:
        if isinstance(resource, Station):
            return self.tr("the assembly station")
        machine, factory = self._instance.machine_names, self._instance.factory_names
        return self.tr("{0} in {1}").format(machine[resource.machine], factory[resource.factory])


class ResultsPanel(QStackedWidget):
    """The two tables side by side. They follow the document only while they are in sight."""

    def __init__(self, document: Document, selection: Selection) -> None:
        super().__init__()
        self._document, self._selection = document, selection
        self._following = False
        self.products, self.utilisation = ProductTable(self), UtilisationTable(self)
        self.product_view = FigureView(self.products, self.tr("Products’ times"))
        self.product_view.horizontalHeader().setSortIndicator(_START, Qt.SortOrder.AscendingOrder)
        self.product_view.setIconSize(QSize(SWATCH_SIZE, SWATCH_SIZE))
        self.product_view.setSortingEnabled(True)
        self.product_view.horizontalHeader().setSortIndicatorShown(False)
        self.utilisation_view = FigureView(self.utilisation, self.tr("Utilisation"))
        self.utilisation_view.setSelectionMode(FigureView.SelectionMode.NoSelection)
        self.bottleneck_note = plain_label(role="note")
        self.bottleneck_note.setWordWrap(True)
        self.placeholder = placeholder(
            self.tr("Press Run to see each product’s times, and how busy each machine is.")
        )
        self._lay_out()

        self._refresher = Refresher(self, self._refresh)
        document.schedule_changed.connect(self._schedule_changed)
        document.run_ended.connect(self._refresher.request)
        selection.changed.connect(self._follow_selection)
        self.product_view.selectionModel().selectionChanged.connect(self._set_selection)
        self.product_view.horizontalHeader().sortIndicatorChanged.connect(self._follow_selection)

    def _lay_out(self) -> None:
        right = QWidget()
        column = QVBoxLayout(right)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.utilisation_view, 1)
        column.addWidget(self.bottleneck_note)
        self._tables = QSplitter(childrenCollapsible=False, handleWidth=6)
        self._tables.addWidget(self.product_view)
        self._tables.addWidget(right)
        self._tables.setSizes([1500, 1000])
        self.addWidget(self.placeholder)
        self.addWidget(self._tables)

    def _schedule_changed(self) -> None:
        if self._document.running:
            self._refresher.request_soon()
        else:
            self._refresher.request()

    def _refresh(self) -> None:
        schedule = self._document.schedule
        if schedule is None:
            self.setCurrentWidget(self.placeholder)
            return
        self.products.show_schedule(schedule)
        self.utilisation.show_schedule(schedule)
        self.bottleneck_note.setText(self.utilisation.bottleneck_note)
        self.product_view.fit_columns(stretched=0)
        self.utilisation_view.fit_columns()
        self.utilisation_view.clearSpans()
        if (machines := schedule.instance.machines) > 1:
            self.utilisation_view.setSpan(schedule.instance.factories, 1, 1, machines)
        self.setCurrentWidget(self._tables)
        self._follow_selection()

    def _follow_selection(self) -> None:
        product, view = self._selection.product, self.product_view
        self._following = True
        if product not in self.products.products:
            view.clearSelection()
        elif (row := self.products.products.index(product)) != view.selected_row:
            view.setCurrentIndex(self.products.index(row, 0))
        self._following = False

    def showEvent(self, event: QShowEvent) -> None:
        # A hidden table does not scroll to its selection, and has no size yet to scroll by.
        QTimer.singleShot(0, self, self._scroll_to_selection)

    def _scroll_to_selection(self) -> None:
        if (row := self.product_view.selected_row) is not None:
            self.product_view.scrollTo(self.products.index(row, 0))

    def _set_selection(self) -> None:
        if self._following:
            return
        if (row := self.product_view.selected_row) is None:
            self._selection.clear()
        else:
            self._selection.select_product(self.products.products[row])
