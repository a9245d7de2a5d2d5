"""The page that shows the shop: its factories above, and its products below."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QAction, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QLineEdit, QToolButton, QVBoxLayout, QWidget

from core.model.kinds import Kind
from gui.editor.diagram.cards import ProductCards
from gui.editor.diagram.lines import FactoryLines
from gui.editor.editor import InstanceEditor
from gui.look.icons import set_icon
from gui.state.document import Document
from gui.state.selection import Selection
from gui.text.display import plain_label
from gui.widgets.elided_label import ElidedLabel


class ShopPage(QWidget):
    def __init__(self, document: Document, editor: InstanceEditor, selection: Selection) -> None:
        super().__init__()
        self._selection = selection
        self.lines = FactoryLines(document, editor)
        self.cards = ProductCards(document, editor, selection)
        self.search = QLineEdit(placeholderText=self.tr("Find products or jobs"), clearButtonEnabled=True)
        self.search.setToolTip(self.tr("Show only the cards with these names. Put commas between several."))
        self.search.setAccessibleName(self.tr("Find products"))
        self.search.setAcceptDrops(False)
        self.search.setFixedWidth(190)
        self.buttons = {
            "factory": self._button("factory", self.tr("Factory"), self.tr("Add a factory")),
            "machine": self._button("machine", self.tr("Machine"), self.tr("Add a machine to every line")),
            "product": self._button("product", self.tr("Product"), self.tr("Add a product")),
        }
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        hint = self.tr("Drag a machine to change the route")
        self._add_section(
            layout, self.tr("Factories"), hint, self.lines, self.buttons["factory"], self.buttons["machine"]
        )
        hint = self.tr("Beside each job is its total work. Drag it to another product")
        self._add_section(layout, self.tr("Products"), hint, self.cards, self.search, self.buttons["product"])
        self.search.textChanged.connect(self.cards.narrow)
        document.instance_changed.connect(self._share_height)
        document.loaded.connect(self._start_afresh)

    def showEvent(self, event: QShowEvent) -> None:
        self.cards.show_selection()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._share_height()

    def _share_height(self) -> None:
        bar = self.lines.horizontalScrollBar().sizeHint().height()
        self.lines.setMaximumHeight(max(80, min(self.lines.sizeHint().height() + bar, self.height() // 3)))

    def _start_afresh(self) -> None:
        self.search.clear()
        for diagram in (self.lines, self.cards):
            diagram.horizontalScrollBar().setValue(0)
            diagram.verticalScrollBar().setValue(0)

    def _button(self, kind: Kind, text: str, tip: str) -> QToolButton:
        action = QAction(text, self, toolTip=tip)
        action.setData(kind)
        action.triggered.connect(self._add)
        set_icon(action, "add")
        button = QToolButton(toolButtonStyle=Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        button.setIconSize(QSize(15, 15))
        button.setDefaultAction(action)
        button.setAccessibleName(tip)
        return button

    def _add(self) -> None:
        action = self.sender()
        assert isinstance(action, QAction)
        kind, lines = action.data(), self.lines
        self.cards.setFocus()  # This ends any typing in a table, before its rows move.
        count = len(lines.view_of(kind).table.names)
        lines.add(kind, count - 1)
        if kind != "product":
            bar = lines.verticalScrollBar() if kind == "factory" else lines.horizontalScrollBar()
            bar.setValue(bar.maximum())
        elif lines.instance.products > count:
            self.search.clear()
            self._selection.select_product(count)

    def _add_section(
        self, layout: QVBoxLayout, title: str, hint: str, diagram: QWidget, *tools: QWidget
    ) -> None:
        bar, note = QHBoxLayout(), ElidedLabel(hint)
        bar.setContentsMargins(10, 3, 6, 3)
        bar.setSpacing(6)
        bar.addWidget(plain_label(title, "heading"))
        bar.addSpacing(8)
        bar.addWidget(note, 1)
        for tool in tools:
            bar.addWidget(tool)
        diagram.setAccessibleName(title)
        layout.addLayout(bar)
        layout.addWidget(diagram, 1)
