"""The field that says how many products are frozen, and the commands that set it."""

from PySide6.QtWidgets import QHBoxLayout, QLabel, QWidget

from gui.shell import Shell
from gui.state.document import Document
from gui.text.display import tooltip
from gui.widgets.spin_boxes import CountBox


class FreezeField(QWidget):
    """It appears in the toolbar once there is a schedule."""

    def __init__(self, shell: Shell, document: Document) -> None:
        super().__init__()
        self._selection = shell.selection
        self._document = document
        self.box = CountBox()
        self.box.setKeyboardTracking(False)
        self.box.setMinimumWidth(self.fontMetrics().horizontalAdvance("0") * 4 + 30)
        self.box.setAccessibleName(self.tr("Frozen products"))
        explanation = self.tr(
            "How many products, from the first to be assembled, are already released to the floor. "
            "Their factories, order and times stay as they are, and a run improves only the rest."
        )
        self.setToolTip(tooltip(explanation))
        layout = QHBoxLayout(self)
        layout.setContentsMargins(10, 0, 0, 0)
        layout.addWidget(QLabel(self.tr("Frozen products")))
        layout.addWidget(self.box)
        self._place = shell.toolbar.addWidget(self)
        self._through = shell.add_command(
            "freeze",
            self.tr("&Freeze up to the Selected Product"),
            self._freeze_through_selected,
            "run.more",
            shortcut="F7",
            tip=self.tr("Keep this product and those before it as they are"),
        )
        self._unfreeze_action = shell.add_command(
            "unfreeze", self.tr("&Unfreeze All"), self._unfreeze, "run.more"
        )
        self._selection.changed.connect(self._refresh)
        self.box.valueChanged.connect(self.freeze)
        document.status_changed.connect(self._refresh)

    def freeze(self, count: int) -> None:
        result = self._document.result
        if result and count != result.frozen:
            text = self.tr("Freeze Products") if count > result.frozen else self.tr("Unfreeze Products")
            self._document.steer_result(result.with_frozen(count), text)

    def _freeze_through_selected(self) -> None:
        schedule, product = self._document.schedule, self._selection.product
        if schedule and product is not None:
            self.freeze(schedule.solution.product_order.index(product) + 1)

    def _unfreeze(self) -> None:
        self.freeze(0)

    def _refresh(self) -> None:
        result = self._document.result
        self.box.blockSignals(True)
        self.box.setMaximum(result.schedule.instance.products if result else 0)
        self.box.setValue(result.frozen if result else 0)
        self.box.blockSignals(False)
        self._place.setVisible(result is not None)
        idle = result is not None and not self._document.running
        self._place.setEnabled(idle)
        self._through.setEnabled(idle and self._selection.product is not None)
        self._unfreeze_action.setEnabled(idle and self.box.value() > 0)
