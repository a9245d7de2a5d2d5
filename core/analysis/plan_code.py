"""A short code by which two printed pages can be told to be of the same plan."""

import hashlib

import numpy as np

from core.model.schedule import Schedule
from core.model.times import FINEST_SCALE


def plan_code(schedule: Schedule) -> str:
    """Six characters that follow from where and when all the work is done."""
    step = FINEST_SCALE // schedule.instance.scale
    times = schedule.start, schedule.end, schedule.assembly_start, schedule.assembly_end
    digest = hashlib.sha256(str(schedule.instance.start).encode())
    for numbers in (schedule.factory_of, schedule.station_of, *(each * step for each in times)):
        digest.update(np.ascontiguousarray(numbers, "<i8").tobytes())
    return digest.hexdigest()[:6].upper()
