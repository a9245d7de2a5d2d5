"""The window that follows a product's critical path step by step."""

import re
from html import escape

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QTextBrowser, QVBoxLayout, QWidget

from core.analysis.explanation import Explanation
from gui.charts.style import ChartColors
from gui.text.language import core_text


class WhyDialog(QDialog):
    """It is not modal, so it can follow the selection and the plan."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.text = QTextBrowser()
        self.text.document().setDocumentMargin(12)
        self.text.setAccessibleName(self.tr("Explanation"))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(self.text)
        layout.addWidget(buttons)

    def sizeHint(self) -> QSize:
        return QSize(780, 500)

    def show_explanation(self, explanation: Explanation | None) -> None:
        late = explanation is not None and explanation.late
        self.setWindowTitle(self.tr("Why Is This Late?") if late else self.tr("What Sets This Finish?"))
        scrolled = self.text.verticalScrollBar().value()
        self.text.setHtml(self._html(explanation) if explanation else escape(self.tr("Select a product.")))
        self.text.verticalScrollBar().setValue(scrolled)

    def _html(self, explanation: Explanation) -> str:
        colors = ChartColors.from_palette(self.palette())
        muted, band = colors.muted.name(), colors.band.name()

        def safe(text: str) -> str:
            # A number stays on the line of its unit.
            return re.sub(r"(?<=[0-9]) ", "&nbsp;", escape(core_text(text)))

        def row(what: str, takes: str, until: str, shaded: bool = False) -> str:
            cell = "<td width='20%' align='right'>"
            shade = f" bgcolor='{band}'" * shaded
            return f"<tr{shade}><td width='60%'>{what}</td>{cell}{takes}</td>{cell}{until}</td></tr>"

        titles = self.tr("The chain that sets its finish"), self.tr("Takes"), self.tr("Until")
        what, takes, until = (f"<b>{escape(title)}</b>" for title in titles)
        rows = [row(what, takes, until)]
        for number, step in enumerate(explanation.steps):
            parts = f"<br><font color='{muted}'>{safe(step.parts)}</font>" if step.parts else ""
            rows.append(row(safe(step.what) + parts, safe(step.duration), safe(step.until), number % 2 == 0))
        rows.append(row(f"<b>{escape(self.tr('In all'))}</b>", f"<b>{safe(explanation.total)}</b>", ""))
        lines = [f"<b>{safe(explanation.outcome)}</b>"]
        if explanation.verdict:
            lines.append(f"<font color='{colors.bad.name()}'>{safe(explanation.verdict)}</font>")
        lines.append(safe(explanation.summary))
        head = "".join(f"<p>{line}</p>" for line in lines)
        table = "<table width='100%' cellspacing='0' cellpadding='5' style='margin-top: 8px'>"
        return f"{head}{table}{''.join(rows)}</table>"
