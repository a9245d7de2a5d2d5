"""The largest instances that the program accepts."""

from core.model.errors import InputError
from core.model.kinds import PLURAL
from core.model.messages import Message

MAX_JOBS = 20_000
MAX_MACHINES = 100
MAX_FACTORIES = 100
MAX_OPERATIONS = 1_000_000
MAX_TIME = 10**9
MAX_DECIMALS = 3
MAX_NAME_LENGTH = 200
MAX_TOTAL = 2**63 - 1

MAX_STATIONS = 100
MAX_CHANGEOVER_ENTRIES = 5_000_000
MAX_CALENDARS = 100
MAX_SHIFTS = 100
MAX_HOLIDAYS = 5_000
MAX_DOWNTIMES = 10_000
MAX_QUANTITY = 1_000_000
MAX_WEIGHT = 1_000
MAX_FACTOR = 1_000
MAX_LABELS = 20
MAX_LABEL_LENGTH = 1_000
MAX_MOMENT = 10**11
MAX_YEARS = 50


def check_size(jobs: int, machines: int, factories: int) -> None:
    """Refuse a size past the limits. Readers call this before they allocate anything."""
    for count, most, what in (
        (jobs, MAX_JOBS, PLURAL["job"]),
        (machines, MAX_MACHINES, PLURAL["machine"]),
        (factories, MAX_FACTORIES, PLURAL["factory"]),
        (jobs * machines, MAX_OPERATIONS, Message("operations (jobs × machines)")),
    ):
        if not 1 <= count <= most:
            raise InputError(
                Message("the number of {0} must be from 1 to {1:,}, not {2:,}", what, most, count)
            )
