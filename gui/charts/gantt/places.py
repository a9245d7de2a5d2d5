"""Where the legal places of a move lie on the Gantt chart. No Qt here."""

from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import NDArray

from core.editing.moves import JobMove, Move, Place, ProductMove
from gui.charts.gantt.geometry import Bar, GanttGeometry, Operation

# A drag asks again with every frame.
_TIMES: WeakKeyDictionary[Move, dict[int | None, NDArray[np.int64]]] = WeakKeyDictionary()


def move_of(geometry: GanttGeometry, bar: Bar) -> Move:
    """The move of a bar's job, or of the product that it assembles."""
    if isinstance(bar, Operation):
        return JobMove(geometry.schedule, bar.job, geometry.frozen)
    return ProductMove(geometry.schedule, bar.product, geometry.frozen)


def place_times(move: Move, factory: int | None) -> NDArray[np.int64]:
    """For each legal position, when the work ahead of it ends: a column a machine, or one for the station."""
    known = _TIMES.setdefault(move, {})
    if factory not in known:
        known[factory] = _place_times(move, factory)
    return known[factory]


def _place_times(move: Move, factory: int | None) -> NDArray[np.int64]:
    schedule, others = move.schedule, move.others(factory)
    if factory is None:
        ends = schedule.assembly_end[others, None]
        if schedule.instance.stations > 1:
            # Assemblies start in order, but on several stations they do not end in order.
            ends = np.append(schedule.assembly_start[others[1:], None], ends[-1:], axis=0)
    else:
        ends = np.maximum.accumulate(schedule.end[others] * ~schedule.instance.skips[others])
    return np.vstack([np.zeros((1, ends.shape[1]), np.int64), ends])[move.positions(factory)]


def nearest_place(move: Move, geometry: GanttGeometry, held: Bar, time: float, y: float) -> Place:
    """The legal place nearest to a point. Over the held bar's own time, that is where it came from.

    So it is over a factory that cannot take the job.
    """
    factory, column = None, 0
    if isinstance(held, Operation):
        factory = min(max(int((y + geometry.gap / 2) // geometry.pitch), 0), geometry.factories - 1)
        column = min(max(int(y - geometry.top_of(factory)), 0), geometry.machines - 1)
        held = Operation(held.job, column)
    positions = move.positions(factory)
    if not positions:
        return move.home
    distances = np.abs(place_times(move, factory)[:, column] - time)
    if factory == move.home.factory:
        start, end = geometry.times_of(held)
        home = positions.index(move.home.position)
        # The far half of the next bar must lead past it, so the way home ends at the held bar's edge.
        distances[home] = min(distances[home], max(start - time, time - end))
    return Place(factory, positions[int(distances.argmin())])
