"""The paper's encoding on a plant: each job in turn goes to the factory from which it arrives first.

It holds what is not settled, and takes no past. Its `order` and `jobs` are laid out as the classic ones are.
A ranking is the value and the tie-break. An item stays where it is unless another place is strictly better.
"""

from typing import NamedTuple

import numpy as np

from core.kernels.jit import inlined, kernel, not_inlined
from core.kernels.plant.clocks import FOREVER, worked
from core.kernels.plant.data import NO_WORK, PlantData
from core.kernels.plant.pointers import copy_items, move_item, pointers
from core.kernels.plant.timing import time_assembly, time_job, with_product
from core.kernels.state import EVALUATIONS, Incumbent, Indices, SearchState, halted
from core.model.fields import Numbers
from core.model.times import Ticks

Ranking = tuple[int, int]
# The totals of the products so far, which follow the stations' free times in `Decoder.assembly`.
_LAST_BEGIN, _LAST_END, _VALUE, _FLOWTIME, _TOTALS = range(5)


class Decoder(NamedTuple):
    order: Indices
    # Product p has `size[p]` jobs, from `jobs[first_slot[p]]` on.
    jobs: Indices
    size: Indices
    first_slot: Numbers
    # Set by the last decoding.
    factory_of: Indices
    # When each product's settled jobs have arrived.
    earliest: Ticks
    # A row of machines for each factory, three times: for a checkpoint, for decoding, and for a job on trial.
    free: Ticks
    set_for: Numbers
    # Twice, for the first two of those: the stations' free times, and the totals.
    assembly: Ticks


def new_decoder(plant: PlantData, first: Incumbent, arrival: Ticks, sequence: Indices) -> Decoder:
    """With the order of `first`, whose jobs have this `arrival`, and a product's jobs as in `sequence`."""
    movable = np.isin(np.arange(plant.jobs), plant.movable)
    jobs = sequence[movable[sequence]]
    size = np.bincount(plant.product_of[jobs], minlength=plant.products)
    earliest = np.full(plant.products, plant.earliest_assembly)
    np.maximum.at(earliest, plant.product_of, arrival * ~movable)
    free, set_for = np.zeros((2, 3 * plant.factories * plant.machines), np.int64)
    return Decoder(
        order=first.order[plant.fixed_products :].copy(),
        jobs=jobs[np.argsort(plant.product_of[jobs], kind="stable")].astype(np.int32),
        size=size.astype(np.int32),
        first_slot=np.append(0, size.cumsum()),
        factory_of=first.factory_of.copy(),
        earliest=earliest,
        free=free,
        set_for=set_for,
        assembly=np.zeros(2 * (plant.stations + _TOTALS), np.int64),
    )


def decoded(plant: PlantData, decoder: Decoder, first: Incumbent) -> Incumbent:
    """The settled part of `first`, and then the complete encoding that was evaluated last."""
    rank = np.zeros(plant.products, np.int64)
    rank[decoder.order] = np.arange(len(decoder.order))
    jobs = decoder.jobs[np.argsort(rank[plant.product_of[decoder.jobs]], kind="stable")]
    return Incumbent(
        np.append(first.order[: plant.fixed_products], decoder.order),
        np.append(first.sequence[~np.isin(first.sequence, jobs)], jobs),
        decoder.factory_of.copy(),
    )


@inlined
def _begin(plant: PlantData, decoder: Decoder) -> None:
    """Put the checkpoint before the first product."""
    places, totals = plant.factories * plant.machines, plant.stations + _TOTALS + plant.stations
    copy_items(plant.first_free, 0, decoder.free, 0, places)
    copy_items(plant.first_family, 0, decoder.set_for, 0, places)
    copy_items(plant.station_free, 0, decoder.assembly, plant.stations + _TOTALS, plant.stations)
    decoder.assembly[totals + _LAST_BEGIN], decoder.assembly[totals + _LAST_END] = NO_WORK, 0
    decoder.assembly[totals + _VALUE] = plant.fixed_value
    decoder.assembly[totals + _FLOWTIME] = plant.fixed_flowtime


@inlined
def _place(plant: PlantData, decoder: Decoder, job: int) -> int:
    """Give a job to a factory, and return its arrival."""
    machines, places = plant.machines, plant.factories * plant.machines
    arrival, chosen = FOREVER, 0
    for factory in range(plant.factories):
        if plant.allowed[job * plant.factories + factory]:
            row = places + factory * machines
            time = time_job(plant, job, factory, decoder.free, decoder.set_for, row, places + row)
            if time < arrival:
                arrival, chosen = time, factory
    row = places + chosen * machines
    copy_items(decoder.free, places + row, decoder.free, row, machines)
    copy_items(decoder.set_for, places + row, decoder.set_for, row, machines)
    decoder.factory_of[job] = chosen
    return arrival


@not_inlined
def _decode(
    plant: PlantData, decoder: Decoder, saved: int, changed: int, count: int, limit: int, state: SearchState
) -> Ranking:
    """The first `count` products, from the checkpoint before position `saved`, which moves on to `changed`.

    The value is FOREVER if it passes the limit, the horizon is passed or the search is halted.
    """
    places, totals, assembly = plant.factories * plant.machines, plant.stations, decoder.assembly
    copy_items(decoder.free, 0, decoder.free, places, places)
    copy_items(decoder.set_for, 0, decoder.set_for, places, places)
    copy_items(assembly, totals + _TOTALS, assembly, 0, totals + _TOTALS)
    state[EVALUATIONS] += 1
    for position in range(saved, count):
        if saved < position == changed:
            copy_items(decoder.free, places, decoder.free, 0, places)
            copy_items(decoder.set_for, places, decoder.set_for, 0, places)
            copy_items(assembly, 0, assembly, totals + _TOTALS, totals + _TOTALS)
        product = decoder.order[position]
        ready, first = decoder.earliest[product], decoder.first_slot[product]
        for slot in range(first, first + decoder.size[product]):
            if halted(state):
                return FOREVER, 0
            ready = max(ready, _place(plant, decoder, decoder.jobs[slot]))
        last_begin, last_end = assembly[totals + _LAST_BEGIN], assembly[totals + _LAST_END]
        reading = worked(plant, plant.assembly_clock, ready)
        _, begin, end = time_assembly(plant, product, ready, reading, assembly, last_begin, last_end)
        if plant.assembly[product]:
            assembly[totals + _LAST_BEGIN], assembly[totals + _LAST_END] = begin, 0
        else:
            assembly[totals + _LAST_END] = end
        if end > plant.horizon or assembly[totals + _VALUE] == FOREVER:
            assembly[totals + _VALUE] = FOREVER
        else:
            assembly[totals + _VALUE] = with_product(plant, assembly[totals + _VALUE], product, end)
            assembly[totals + _FLOWTIME] += plant.weight[product] * end
        if position >= changed and assembly[totals + _VALUE] > limit:
            return FOREVER, 0
    return assembly[totals + _VALUE], assembly[totals + _FLOWTIME] * plant.breaks_ties


@kernel
def evaluate(plant_arrays: PlantData, decoder_arrays: Decoder, count: int, state: SearchState) -> Ranking:
    """The ranking of the first `count` products."""
    plant, decoder = pointers(plant_arrays), pointers(decoder_arrays)
    _begin(plant, decoder)
    return _decode(plant, decoder, 0, 0, count, FOREVER, state)


@kernel
def reinsert_product(
    plant_arrays: PlantData, decoder_arrays: Decoder, count: int, source: int, state: SearchState
) -> Ranking:
    """Move the product at `source` to its best position among the first `count`."""
    plant, decoder = pointers(plant_arrays), pointers(decoder_arrays)
    _begin(plant, decoder)
    least, best = _decode(plant, decoder, 0, 0, count, FOREVER, state), source
    move_item(decoder.order, source, 0)
    for position in range(count):
        saved = max(0, position - 1)
        move_item(decoder.order, saved, position)
        ranking = _decode(plant, decoder, saved, position, count, least[0], state)
        if ranking < least:
            least, best = ranking, position
    move_item(decoder.order, count - 1, best)
    return least


@kernel
def reinsert_job(
    plant_arrays: PlantData, decoder_arrays: Decoder, count: int, position: int, source: int, state: SearchState
) -> Ranking:
    """Move the job in the slot `source` to its best place in the product at `position`."""
    plant, decoder = pointers(plant_arrays), pointers(decoder_arrays)
    _begin(plant, decoder)
    least, best = _decode(plant, decoder, 0, position, count, FOREVER, state), source
    first = decoder.first_slot[decoder.order[position]]
    end = first + decoder.size[decoder.order[position]]
    move_item(decoder.jobs, source, first)
    for slot in range(first, end):
        move_item(decoder.jobs, max(first, slot - 1), slot)
        if slot != source:
            ranking = _decode(plant, decoder, position, position, count, least[0], state)
            if ranking < least:
                least, best = ranking, slot
    move_item(decoder.jobs, end - 1, best)
    return least
