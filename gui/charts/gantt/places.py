"""Where the legal places of a move lie on the Gantt chart. No Qt here."""

import numpy as np
from numpy.typing import NDArray

from core.editing.moves import Move, Place
from gui.charts.gantt.geometry import Bar, GanttGeometry, Operation


def place_times(move: Move, factory: int | None) -> NDArray[np.int64]:
    """For each legal position, when the work ahead of it ends: a column a machine, or one for the station."""
    schedule, others = move.schedule, move.others(factory)
    ends = schedule.assembly_end[others, None] if factory is None else schedule.end[others]
    return np.vstack([np.zeros((1, ends.shape[1]), np.int64), ends])[move.positions(factory)]


def nearest_place(move: Move, geometry: GanttGeometry, held: Bar, time: float, y: float) -> Place:
    """The legal place nearest to a point. Over the held bar's own time, that is where it came from."""
    factory, column = None, 0
    if isinstance(held, Operation):
        factory = min(max(int((y + geometry.gap / 2) // geometry.pitch), 0), geometry.factories - 1)
        column = min(max(int(y - geometry.top_of(factory)), 0), geometry.machines - 1)
        held = Operation(held.job, column)
    positions = move.positions(factory)
    distances = np.abs(place_times(move, factory)[:, column] - time)
    if factory == move.home.factory:
        start, end = geometry.times_of(held)
        home = positions.index(move.home.position)
        # The far half of the next bar must lead past it, so the way home ends at the held bar's edge.
        distances[home] = min(distances[home], max(start - time, time - end))
    return Place(factory, positions[int(distances.argmin())])
