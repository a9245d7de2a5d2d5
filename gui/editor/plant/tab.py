"""The Plant tab, whose pages come with the features that need them."""

from PySide6.QtWidgets import QTabWidget

from core.model.instance import Instance
from gui.editor.plant.pages import CalendarPage, ChangeoverPage, Explaining
from gui.editor.plant.tables import CalendarTable, DowntimeTable, FamilyTable, SettingTable
from gui.editor.shown import ShownFeatures
from gui.editor.table_view import TableView
from gui.state.document import Document


class PlantTab(QTabWidget):
    def __init__(self, document: Document, features: ShownFeatures, explaining: Explaining) -> None:
        super().__init__(documentMode=True)
        self._features = features
        families = FamilyTable(document, features)
        self.settings = TableView(SettingTable(document, features))
        self.calendars = TableView(CalendarTable(document, features))
        self.families = TableView(families)
        self.downtime = TableView(DowntimeTable(document, features))
        self.views = (self.settings, self.calendars, self.families, self.downtime)
        self.calendar_page = CalendarPage(self.calendars, explaining)
        self.changeover_page = ChangeoverPage(self.families, families, explaining)
        self.settings.verticalHeader().setFixedWidth(6)
        for view in (self.settings, self.calendars):
            view.horizontalHeader().setStretchLastSection(True)
        self.families.empty_text = self.tr("Add a family, type one in the Jobs table, or paste a matrix.")
        self.downtime.empty_text = self.tr("Add a time when a machine or a factory stands still.")
        self.tabBar().setProperty("role", "inner")
        pages = (self.settings, self.calendar_page, self.changeover_page, self.downtime)
        titles = self.tr("General"), self.tr("Shifts"), self.tr("Changeovers"), self.tr("Downtime")
        for view, page, title in zip(self.views, pages, titles, strict=True):
            view.setAccessibleName(title)
            self.addTab(page, title)
        for view in (self.calendars, self.downtime):
            # Their texts also come from the grid, the presets and the chart.
            view.table.dataChanged.connect(view.widen_columns)

    @property
    def view(self) -> TableView:
        return self.views[max(0, self.currentIndex())]

    def offered(self) -> list[TableView]:
        """The tables that the shown features need."""
        shown = self._features.now
        lists = (Instance.calendars, Instance.families, Instance.downtime)
        needed = (bool(self.settings.table.names), *(field in shown for field in lists))
        return [view for view, need in zip(self.views, needed, strict=True) if need]

    def show_offered(self) -> None:
        offered = self.offered()
        for index, view in enumerate(self.views):
            if self.isTabVisible(index) != (view in offered):
                self.setTabVisible(index, view in offered)
        if offered and self.view not in offered:
            self.setCurrentIndex(self.views.index(offered[0]))
