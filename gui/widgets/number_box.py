"""A field for one parameter."""

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QDoubleSpinBox

from core.model.limits import MAX_DECIMALS
from core.solvers.parameters import Parameter
from gui.text.display import tooltip
from gui.text.language import core_text
from gui.widgets.spin_boxes import TypedBox


class NumberBox(TypedBox, QDoubleSpinBox):
    """Whole numbers too go in a QDoubleSpinBox, because a QSpinBox ends at 2³¹."""

    def __init__(self, parameter: Parameter, suffix: str = "") -> None:
        super().__init__()
        self.parameter, self.whole = parameter, parameter.whole
        self.setDecimals(0 if parameter.whole else MAX_DECIMALS)
        self.setRange(parameter.minimum, parameter.maximum)
        self.setSingleStep(1 if parameter.whole or parameter.maximum - parameter.minimum > 10 else 0.1)
        self.setSuffix(suffix)
        self.setToolTip(tooltip(core_text(parameter.help)))
        self.setAccessibleName(core_text(parameter.label))
        self.reset()

    def number(self) -> int | float:
        value: float = self.value()
        return round(value) if self.whole else value

    def reset(self) -> None:
        self.setValue(self.parameter.default)

    def sizeHint(self) -> QSize:
        """Room for a usual value; Qt would make room for the largest."""
        return QSize(self.fontMetrics().horizontalAdvance("0") * 6 + 30, super().sizeHint().height())

    def minimumSizeHint(self) -> QSize:
        return self.sizeHint()
