"""Annealing of a flow shop's makespan. A step takes a job out, and weighs many ways to put it back."""

import math
import random
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from core.kernels.flow_shop.effort import charge
from core.kernels.flow_shop.lines import Lines, insert, remove, retime, try_positions, wide
from core.kernels.jit import inlined, kernel, not_inlined
from core.kernels.random_numbers import random_integer
from core.kernels.sequences import copy
from core.kernels.simd import LANES
from core.kernels.state import EVALUATIONS, Indices, SearchState

# In a hundred steps, how many take their job from the longest line.
_CRITICAL = 25
_OTHER_LINES = 2
# A step's effort for each of its line's operations, alone and with other lines.
_EFFORT_ALONE, _EFFORT = 2, 4
_NOISE = 2048


class Workspace(NamedTuple):
    # A line's makespan for each position that was tried.
    makespans: Indices
    # Gumbel noise. The least of some costs with it added is a draw from their Boltzmann distribution.
    noise: NDArray[np.float64]
    mean_time: NDArray[np.float64]
    best_jobs: Indices
    best_lengths: NDArray[np.int64]


class Heat(NamedTuple):
    """A line costs its makespan, and `penalty` times the part of that above the mean of all lines.

    It gains nothing by ending more than `margin` before that mean, or one factory would be emptied.
    """

    temperature: float
    penalty: float
    margin: float


class _Move(NamedTuple):
    cost: float
    factory: int
    position: int
    makespan: int
    # The position in the job's old line of the job that it replaces, if any, and that line's makespan.
    traded: int
    old_makespan: int


def new_workspace(lines: Lines, generator: random.Random) -> Workspace:
    room = lines.jobs.shape[1] + LANES
    noise = [math.log(-math.log(generator.random() or 0.5)) for _ in range(room + _NOISE)]
    mean_time = lines.times.reshape(-1, lines.machines).mean(axis=1)
    return Workspace(
        np.zeros(room, np.int32), np.array(noise), mean_time, lines.jobs.copy(), lines.lengths.copy()
    )


@inlined
def _cost(makespan: int, mean: float, heat: Heat) -> float:
    return max(makespan, mean - heat.margin) + heat.penalty * max(0.0, makespan - mean)


@not_inlined
def _draw_position(
    lines: Lines, space: Workspace, factory: int, job: int, mean: float, heat: Heat, state: SearchState
) -> tuple[float, int, int]:
    """Where to insert the job: the line's noisy cost, the position, and the line's makespan."""
    try_positions(lines, factory, job, 0, space.makespans)
    offset, least, chosen = random_integer(state, _NOISE), np.inf, 0
    for position in range(lines.lengths[factory] + 1):
        cost = _cost(space.makespans[np.uint64(position)], mean, heat)
        cost += heat.temperature * space.noise[np.uint64(offset + position)]
        if cost < least:
            least, chosen = cost, position
    state[EVALUATIONS] += lines.lengths[factory] + 1
    return least, chosen, wide(space.makespans[chosen])


@not_inlined
def _draw_replaced(
    lines: Lines, space: Workspace, factory: int, job: int, heat: Heat, state: SearchState
) -> tuple[int, int]:
    """Which job to replace, counting its work as moved and not saved: its position, and the makespan."""
    try_positions(lines, factory, job, 1, space.makespans)
    offset, least, chosen = random_integer(state, _NOISE), np.inf, 0
    for position in range(lines.lengths[factory]):
        at = np.uint64(position)
        cost = space.makespans[at] + space.mean_time[np.uint64(lines.jobs[factory, at])]
        cost += heat.temperature * space.noise[np.uint64(offset + position)]
        if cost < least:
            least, chosen = cost, position
    state[EVALUATIONS] += lines.lengths[factory]
    return chosen, wide(space.makespans[chosen])


@inlined
def _step(lines: Lines, space: Workspace, own: int, mean: float, heat: Heat, state: SearchState) -> None:
    """A job returns to its line, joins another, or replaces a job there that then joins the first line."""
    factories = len(lines.lengths)
    job = remove(lines, own, random_integer(state, lines.lengths[own]))
    retime(lines, own)
    without = lines.makespans[own]
    cost, position, makespan = _draw_position(lines, space, own, job, mean, heat, state)
    move = _Move(cost, own, position, makespan, -1, makespan)
    for _ in range(_OTHER_LINES if factories > 1 else 0):
        other = (own + 1 + random_integer(state, factories - 1)) % factories
        retime(lines, other)
        before = _cost(lines.makespans[other], mean, heat)
        if lines.lengths[other] < lines.jobs.shape[1]:
            cost, position, makespan = _draw_position(lines, space, other, job, mean, heat, state)
            cost += _cost(without, mean, heat) - before
            if cost < move.cost:
                move = _Move(cost, other, position, makespan, -1, without)
        if lines.lengths[other]:
            position, makespan = _draw_replaced(lines, space, other, job, heat, state)
            replaced = wide(lines.jobs[other, position])
            cost, traded, old_makespan = _draw_position(lines, space, own, replaced, mean, heat, state)
            cost += _cost(makespan, mean, heat) - before
            if cost < move.cost:
                move = _Move(cost, other, position, makespan, traded, old_makespan)
    if move.traded >= 0:
        insert(lines, own, move.traded, remove(lines, move.factory, move.position))
    insert(lines, move.factory, move.position, job)
    # The lines are retimed only when they are next needed.
    lines.makespans[own], lines.makespans[move.factory] = move.old_makespan, move.makespan


@kernel
def anneal(
    lines: Lines, space: Workspace, heat: Heat, iterations: int, least: int, state: SearchState
) -> int:
    """Lines with a makespan below `least` go to the workspace. Returns the least makespan then known."""
    factories, effort, spent = len(lines.lengths), 0, 0
    for factory in range(factories):
        retime(lines, factory)
    while spent < iterations:
        total = critical = 0
        for factory in range(factories):
            total += lines.makespans[factory]
            if lines.makespans[factory] > lines.makespans[critical]:
                critical = factory
        if lines.makespans[critical] < least:
            least = lines.makespans[critical]
            copy(lines.lengths, space.best_lengths)
            for factory in range(factories):
                copy(lines.jobs[factory], space.best_jobs[factory])
        own = critical if random_integer(state, 100) < _CRITICAL else random_integer(state, factories)
        if lines.lengths[own]:
            _step(lines, space, own, total / factories, heat, state)
        effort += (
            (lines.lengths[own] + 2 * LANES) * lines.machines * (_EFFORT if factories > 1 else _EFFORT_ALONE)
        )
        effort, counted = charge(effort, state)
        if counted < 0:
            break
        spent += counted
    return least
