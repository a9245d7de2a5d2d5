"""The schedule in figures: each product's times, each resource's utilisation, and the bottleneck."""

from typing import Any

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtGui import QFont, QResizeEvent, QShowEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QHBoxLayout,
    QHeaderView,
    QLineEdit,
    QSplitter,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from core.analysis.orders import Column, matching, order_columns
from core.analysis.time_words import duration_words
from core.analysis.utilisation import Machine, Resource, Station, Utilisation
from core.model.instance import Instance
from core.model.schedule import Schedule
from gui.charts.style import ChartColors, mix
from gui.editor.table_model import SWATCH_SIZE, swatch
from gui.look.colors import product_patterns, product_rgb
from gui.state.document import Document
from gui.state.selection import Selection
from gui.text.display import plain_label
from gui.text.language import core_text
from gui.widgets.read_out import FigureTable, FigureView, Refresher, Role, placeholder

# The width, in digits, from which the orders and the utilisation fit side by side.
_BOTH_TABLES = 100


class ProductTable(FigureTable):
    """`products` holds the product of each row. Until a heading is clicked, the least slack comes first."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._widget = parent
        self.schedule: Schedule | None = None
        self.products: list[int] = []
        self._columns: list[Column] = []
        self._chosen = "", Qt.SortOrder.AscendingOrder
        self.sorting = 0, Qt.SortOrder.AscendingOrder
        self._wanted, self._late_only = "", False

    def show_schedule(self, schedule: Schedule) -> None:
        self.schedule, instance = schedule, schedule.instance
        self._rgb, self._patterns = product_rgb(instance), product_patterns(instance)
        self._late, self._columns = schedule.tardiness > 0, order_columns(schedule)
        self.word_columns = [number for number, column in enumerate(self._columns) if not column.numbers]
        self.tips = [core_text(column.tip) for column in self._columns]
        self._arrange()

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        if self.schedule and (column, order) != self.sorting:
            self._chosen = self._columns[column].name, order
            self._arrange()
            self.headerDataChanged.emit(Qt.Orientation.Horizontal, 0, len(self.titles) - 1)

    def narrow(self, wanted: str, late_only: bool) -> None:
        """Show only the products with these words in their name or labels, and perhaps only late ones."""
        self._wanted, self._late_only = wanted, late_only
        if self.schedule:
            self._arrange()

    def _arrange(self) -> None:
        assert self.schedule
        names, upwards = [column.name for column in self._columns], Qt.SortOrder.AscendingOrder
        name, order = next(s for s in (self._chosen, ("slack", upwards), ("start", upwards)) if s[0] in names)
        self.sorting = names.index(name), order
        products = matching(self._columns, self.schedule.solution.product_order, self._wanted)
        products = [k for k in products if self._late[k]] if self._late_only else products
        keys = self._columns[names.index(name)].keys
        self.products = sorted(products, key=keys.__getitem__, reverse=order != upwards)
        self.announce([core_text(column.title) for column in self._columns], len(self.products))

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        data, (column, order) = super().headerData(section, orientation, role), self.sorting
        if data and role == Role.DisplayRole and section == column:
            # Qt's own arrow would cover the end of a right-aligned heading.
            return f"{'▴' if order == Qt.SortOrder.AscendingOrder else '▾'} {data}"
        return data

    def text(self, row: int, column: int) -> str:
        return core_text(self._columns[column].text(self.products[row]))

    def extra(self, row: int, column: int, role: int) -> object:
        product = self.products[row]
        if role == Role.DecorationRole and not column:
            return swatch(f"#{self._rgb[product]:06x}", int(self._patterns[product]))
        if self._late[product] and self._columns[column].name == "slack":
            if role == Role.ForegroundRole:
                return ChartColors.from_palette(self._widget.palette()).bad
            if role == Role.FontRole:
                return _bold(self._widget)
        return None


class UtilisationTable(FigureTable):
    """A row for each factory and a column for each machine. The stations share the last row."""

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
        if self._use.available(self._bottleneck) != self._use.makespan:
            text = self.tr("Bottleneck: {0}, busy {1:.0%} of the working time.")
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
            return _bold(self._widget)
        if role == Role.ToolTipRole:
            times = use.busy(resource), use.available(resource)
            busy, whole = (core_text(duration_words(self._instance, ticks)) for ticks in times)
            return self.tr("Busy for {0} of {1}: {2}").format(busy, whole, self._name(resource))
        return None

    def alignment(self, column: int) -> Qt.AlignmentFlag:
        return Qt.AlignmentFlag.AlignCenter if column else super().alignment(column)

    def _resource(self, row: int, column: int) -> Resource:
        return Machine(row, column - 1) if row < self._instance.factories else Station()

    def _name(self, resource: Resource) -> str:
        if isinstance(resource, Station):
            return (
                self.tr("the assembly stations")
                if self._instance.stations > 1
                else self.tr("the assembly station")
            )
        machine, factory = self._instance.machine_names, self._instance.factory_names
        return self.tr("{0} in {1}").format(machine[resource.machine], factory[resource.factory])


class ResultsPanel(QStackedWidget):
    """The two tables side by side. They follow the document only while they are in sight."""

    def __init__(self, document: Document, selection: Selection) -> None:
        super().__init__()
        self._document, self._selection = document, selection
        self._following = False
        self._fitted: Instance | None = None
        self.products, self.utilisation = ProductTable(self), UtilisationTable(self)
        self.product_view = FigureView(self.products, self.tr("Products’ times"))
        self.product_view.setIconSize(QSize(SWATCH_SIZE, SWATCH_SIZE))
        self.product_view.setSortingEnabled(True)
        self.product_view.horizontalHeader().setSortIndicatorShown(False)
        self.filter = QLineEdit(placeholderText=self.tr("Filter by name or label"), clearButtonEnabled=True)
        self.filter.setAccessibleName(self.filter.placeholderText())
        self.filter.setAcceptDrops(False)
        self.late_only = QCheckBox(self.tr("Late only"))
        self.count_note = plain_label(role="muted")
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
        document.loaded.connect(self._show_all)
        self.filter.textChanged.connect(self._narrow)
        self.late_only.toggled.connect(self._narrow)
        selection.changed.connect(self._follow_selection)
        self.product_view.selectionModel().selectionChanged.connect(self._set_selection)
        self.product_view.horizontalHeader().sortIndicatorChanged.connect(self._follow_selection)

    def _lay_out(self) -> None:
        self._filters = QWidget()
        row = QHBoxLayout(self._filters)
        row.setContentsMargins(6, 2, 6, 3)
        row.addWidget(self.filter, 1)
        row.addWidget(self.late_only)
        row.addWidget(self.count_note)
        left, right = (
            _stacked(self._filters, self.product_view),
            _stacked(self.utilisation_view, self.bottleneck_note),
        )
        self._tables = QSplitter(childrenCollapsible=False, handleWidth=6)
        self._tables.addWidget(left)
        self._tables.addWidget(right)
        self._tables.setCollapsible(1, True)
        self._shares = [0, 0]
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
        self._following = True
        self.products.show_schedule(schedule)
        self.product_view.horizontalHeader().setSortIndicator(*self.products.sorting)
        self._following = False
        self._offer_filters(schedule.instance)
        self.utilisation.show_schedule(schedule)
        self.bottleneck_note.setText(self.utilisation.bottleneck_note)
        # Measuring many columns would be felt during a run, in which the widths hardly change.
        if not (self._document.running and self._fitted is schedule.instance and schedule.instance.start):
            self._fit_products()
            self.utilisation_view.fit_columns()
        self._fitted = schedule.instance
        self._show_count()
        self.utilisation_view.clearSpans()
        if (machines := schedule.instance.machines) > 1:
            self.utilisation_view.setSpan(schedule.instance.factories, 1, 1, machines)
        self.setCurrentWidget(self._tables)
        self._follow_selection()

    def _offer_filters(self, instance: Instance) -> None:
        """A filter that is out of sight hides nothing."""
        due = instance.uses(Instance.due)
        offered = due or instance.uses(Instance.product_labels)
        self._filters.setVisible(offered)
        self._share_width()
        self.late_only.setVisible(due)
        self.late_only.setChecked(due and self.late_only.isChecked())
        if not offered:
            self.filter.clear()

    def _share_width(self) -> None:
        """The orders' table is the wider for its dates, and takes all where its slack would be cut off."""
        narrow = self.width() < _BOTH_TABLES * self.fontMetrics().horizontalAdvance("0")
        shares = [1500, 1000] if self._filters.isHidden() else [2300, 0 if narrow else 1000]
        if shares != self._shares:
            self._shares = shares
            self._tables.setSizes(shares)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._share_width()

    def _fit_products(self) -> None:
        view, schedule = self.product_view, self.products.schedule
        plain = self._filters.isHidden() and not (schedule and schedule.instance.start)
        # Beside many columns, a stretched one would be squeezed to nothing.
        view.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Interactive)
        view.fit_columns(stretched=0 if plain else None)

    def _show_count(self) -> None:
        schedule = self.products.schedule
        shown, whole = len(self.products.products), schedule.instance.products if schedule else 0
        self.count_note.setText(self.tr("{0:,} of {1:,}").format(shown, whole))
        self.count_note.setVisible(shown < whole)

    def _narrow(self) -> None:
        self._following = True
        self.products.narrow(self.filter.text(), self.late_only.isChecked())
        self._fit_products()
        self._show_count()
        self._follow_selection()

    def _show_all(self) -> None:
        self.filter.clear()
        self.late_only.setChecked(False)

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


def _stacked(*widgets: QWidget) -> QWidget:
    """One above the other. The table takes the spare room."""
    holder = QWidget()
    column = QVBoxLayout(holder)
    column.setContentsMargins(0, 0, 0, 0)
    column.setSpacing(0)
    for widget in widgets:
        column.addWidget(widget, isinstance(widget, FigureView))
    return holder


def _bold(widget: QWidget) -> QFont:
    font = QFont(widget.font())
    font.setBold(True)
    return font
