"""A report on screen: a tab for each section, laid out from the same markup as the saved page."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, Qt, QTimer, QUrl
from PySide6.QtGui import QImage, QPainter, QResizeEvent, QTextDocument
from PySide6.QtSvg import QSvgRenderer
from PySide6.QtWidgets import QFrame, QTabBar, QTextBrowser, QVBoxLayout, QWidget

from core.lab.report.markup import markup
from core.lab.report.parts import Note, Plot, Section
from core.lab.report.plots import PlotStyle
from core.model.messages import Message
from gui.text.display import menu_text
from gui.text.language import core_text

_MARGIN = 14
_STYLE = """
p.note {{ color: {muted}; }}
p.caveat {{ background-color: {caveat}; }}
table {{ border-collapse: collapse; margin-bottom: 14px; }}
th {{ color: {muted}; font-weight: normal; vertical-align: bottom; }}
th, td {{ padding: 3px 8px; border-bottom: 1px solid {line}; }}
td {{ white-space: nowrap; }}
td.long {{ white-space: normal; }}
"""


def _translated(text: str) -> str:
    """Names and numbers stay as they are. Chinese has no space between sentences."""
    return core_text(text).replace("。 ", "。") if isinstance(text, Message) else text


class ReportView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.sections: Sequence[Section] = ()
        self.pictures: list[QImage] = []
        self.tabs = QTabBar(expanding=False)
        self.text = QTextBrowser(openLinks=False)
        self.text.setFrameShape(QFrame.Shape.NoFrame)
        self.text.setAccessibleName(self.tr("Report"))
        self.text.document().setDocumentMargin(_MARGIN)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(0)
        layout.addWidget(self.tabs)
        layout.addWidget(self.text, 1)
        self._redraw_timer = QTimer(self, singleShot=True, interval=80)
        self._redraw_timer.timeout.connect(self._draw)
        self.tabs.currentChanged.connect(self._show_tab)

    def show_sections(self, sections: Sequence[Section]) -> None:
        """The reader's tab and place stay."""
        old, titles = [section.title for section in self.sections], [section.title for section in sections]
        self.sections = sections
        if titles != old:
            current = old[self.tabs.currentIndex()] if old else ""
            self.tabs.blockSignals(True)
            while self.tabs.count():
                self.tabs.removeTab(0)
            for title in titles:
                self.tabs.addTab(menu_text(_translated(title)))
            self.tabs.setCurrentIndex(titles.index(current) if current in titles else 0)
            self.tabs.blockSignals(False)
        self.tabs.setVisible(len(sections) > 1)
        self._draw()

    def show_message(self, text: str) -> None:
        self.show_sections([Section("", [Note(text)])])

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._redraw_timer.start()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange and self.sections:
            self._redraw_timer.start()

    def _show_tab(self) -> None:
        self._draw()
        self.text.verticalScrollBar().setValue(0)
        self.text.horizontalScrollBar().setValue(0)

    def _draw(self) -> None:
        if not self.sections:
            return
        palette, document = self.palette(), self.text.document()
        places = [
            (bar, bar.value()) for bar in (self.text.verticalScrollBar(), self.text.horizontalScrollBar())
        ]
        muted, line = palette.placeholderText().color().name(), palette.mid().color().name()
        caveat = "#453a1e" if palette.base().color().lightness() < 128 else "#fdf3dc"
        document.setDefaultStyleSheet(_STYLE.format(muted=muted, line=line, caveat=caveat))
        self.pictures = []
        parts = self.sections[self.tabs.currentIndex()].parts
        self.text.setHtml(markup(parts, self._picture, _translated))
        for bar, place in places:
            bar.setValue(place)

    def _picture(self, plot: Plot) -> str:
        width = max(360, min(900, self.width() - 3 * _MARGIN))
        style = PlotStyle(text=self.palette().text().color().name(), font=self.font().family())
        renderer = QSvgRenderer(plot.svg(width, style).encode())
        size = renderer.defaultSize()
        image = QImage(size * self.devicePixelRatioF(), QImage.Format.Format_ARGB32_Premultiplied)
        image.fill(Qt.GlobalColor.transparent)
        with QPainter(image) as painter:
            renderer.render(painter)
        image.setDevicePixelRatio(self.devicePixelRatioF())
        name = f"plot{len(self.pictures)}"
        self.pictures.append(image)
        self.text.document().addResource(QTextDocument.ResourceType.ImageResource, QUrl(name), image)
        return f'<img src="{name}" width="{size.width()}" height="{size.height()}">'
