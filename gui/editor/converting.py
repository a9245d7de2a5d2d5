"""Puts an instance whose times were converted into the document."""

from core.editing.units import Converted, converted_schedule
from core.model.result import Result
from gui.state.document import Document


def take_converted(document: Document, converted: Converted, step: str) -> None:
    """Without a clock, an ordinary edit would leave Now and the started work at their old numbers."""
    result = document.result
    if result and result.schedule.past and document.instance.start is None and converted.ratio != 1:
        schedule = converted_schedule(result.schedule, converted)
        document.steer_result(Result(schedule, result.objective, frozen=result.frozen), step)
    else:
        document.edit(converted.instance, step)
