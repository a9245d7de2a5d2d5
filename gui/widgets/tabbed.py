"""Views that share one panel."""

from PySide6.QtWidgets import QHBoxLayout, QStackedWidget, QTabBar, QWidget


class TabbedPanel(QStackedWidget):
    """`heading` holds the tabs, and is meant for the panel's title bar, where it takes no further room."""

    def __init__(self, views: dict[str, QWidget]) -> None:
        super().__init__()
        self.tabs = QTabBar(expanding=False)
        for title, view in views.items():
            self.tabs.addTab(title)
            self.addWidget(view)
        self.tabs.currentChanged.connect(self.setCurrentIndex)
        self.heading = QWidget()
        row = QHBoxLayout(self.heading)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.tabs)
        row.addStretch()
