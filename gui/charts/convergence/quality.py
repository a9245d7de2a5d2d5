"""How good a schedule is proven to be, as one figure."""

from PySide6.QtCore import QCoreApplication

from core.model.result import Result
from gui.text.language import core_text
from gui.widgets.read_out import value_text

# In percent. A wider gap would read as a poor schedule, where it means a weak bound.
_WIDEST_GAP = 100


def quality_text(result: Result) -> str:
    """With work to keep, it is measured against what a run can still reach. Empty without a bound."""
    gap, frozen_gap, kept = result.gap_percent, result.frozen_gap_percent, core_text(result.kept_work)
    if gap == 0:
        return QCoreApplication.translate("Quality", "optimal")
    if frozen_gap == 0:
        return QCoreApplication.translate("Quality", "the best that keeps {0}").format(kept)
    bound, shown = (result.lower_bound, gap) if frozen_gap is None else (result.frozen_bound, frozen_gap)
    if bound is not None and shown is not None and shown > _WIDEST_GAP:
        text = QCoreApplication.translate("Quality", "no schedule can be below {0}")
        return text.format(value_text(bound, result.schedule.instance.time_unit))
    if frozen_gap is not None:
        text = QCoreApplication.translate("Quality", "at most {0}% above the best that keeps {1}")
        return text.format(frozen_gap, kept)
    if gap is None:
        return ""
    return QCoreApplication.translate("Quality", "at most {0}% above optimal").format(gap)
