"""Everything that runs without Qt. What docs/python.md lists is the API; the rest may change."""

from core.formats.loading import load_instance, load_schedule
from core.formats.saving import save_instance, save_schedule
from core.model.errors import InputError
from core.model.instance import Instance
from core.model.objectives import Objective
from core.model.result import Result
from core.model.schedule import Schedule, Solution
from core.solvers.driver import solve
from core.solvers.progress import Control, Snapshot
from core.solvers.settings import Settings

__all__ = [
    "Control",
    "InputError",
    "Instance",
    "Objective",
    "Result",
    "Schedule",
    "Settings",
    "Snapshot",
    "Solution",
    "load_instance",
    "load_schedule",
    "save_instance",
    "save_schedule",
    "solve",
]
