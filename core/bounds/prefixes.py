"""A depth-first search over product orders, in which only a bound on each prefix's makespan stands for the
factories. It can be interrupted."""

from typing import NamedTuple

import numpy as np

from core.bounds.quick import Workload
from core.kernels.jit import inlined, kernel
from core.model.times import Ticks

MAX_DEPTH = 64
UNDECIDED = -1
SUMMED, TARGET, DEPTH, WHOLE, WORK = range(5)
# The columns of `path`. START is when the last product's assembly starts, CLOCK when it ends, COST the
# sum of ends so far, NEXT the next product to try, and LEAST the lowest bound among those tried.
# ORDER spells the prefix as one number, or is 0 if it is too long for that. SPECIFIC is 1 if LEAST relies on
# the prefix's order, and so does not hold for the same products in another.
PRODUCT, JOBS, HASH, START, CLOCK, COST, NEXT, LEAST, ORDER, SPECIFIC = range(10)
_NEVER = 2**63 - 1
_WORD = 63
_VISITED_WORDS = 2**22
_MAKESPAN_WORDS = 2**19
_ORDER_ROWS = 2**17 - 1
_HEADS, _TAILS, _DELAYED_TAILS = range(3)


class Tree(NamedTuple):
    """The arrays of the search, which keep its place between calls of `search`."""

    state: Ticks
    # As in Workload.
    ticks: Ticks
    jobs: Ticks
    first: Ticks
    lengths: Ticks
    assembly: Ticks
    ready_alone: Ticks
    loads: Ticks
    heads_and_tails: Ticks
    # [machine]: the products, lightest load first.
    by_load: Ticks
    # [product]: a random number. Their exclusive or chooses a set's row in the two tables.
    hash_keys: Ticks
    # [product]: 1 if it is in the prefix.
    used: Ticks
    # By depth: the prefix, its products as bits, its load on each machine, and its F shortest heads, tails
    # and delayed tails there, in order. A delayed tail runs on to the start of the last product's assembly.
    path: Ticks
    sets: Ticks
    prefix_loads: Ticks
    shortest: Ticks
    # Rows of (set, clock, least cost of the other products from that clock). A newcomer evicts.
    visited: Ticks
    # Rows of (set, proven bound on its makespan). A newcomer takes the next free row.
    makespans: Ticks
    # Likewise, rows of (ORDER, proven bound on its START).
    starts: Ticks
    # Scratch: the machines' work that precedes each later assembly.
    backlog: Ticks


def new_tree(workload: Workload, by_load: Ticks, summed: bool) -> Tree:
    def zeros(*shape: int) -> Ticks:
        return np.zeros(shape, np.int64)

    def table(words: int, columns: int) -> Ticks:
        return zeros(min(words // columns, 4 << min(products, _WORD)), columns)

    machines, products = workload.loads.shape
    depths, words = min(products, MAX_DEPTH) + 1, -(-products // _WORD)
    return Tree(
        state=np.array([summed, 0, 0, 0, 0], np.int64),
        # A copy in one layout, since numba would compile anew for another.
        ticks=workload.instance.ticks.copy(order="C"),
        jobs=workload.jobs,
        first=workload.first,
        lengths=workload.lengths,
        assembly=workload.assembly,
        ready_alone=workload.ready_alone,
        loads=workload.loads,
        heads_and_tails=workload.heads_and_tails,
        by_load=by_load,
        hash_keys=np.random.default_rng(0).integers(0, _NEVER, products),
        used=zeros(products),
        path=zeros(depths, 10),
        sets=zeros(depths, words),
        prefix_loads=zeros(depths, machines),
        shortest=zeros(depths, machines, 3, workload.factories),
        visited=table(_VISITED_WORDS, words + 2),
        makespans=table(_MAKESPAN_WORDS, words + 1),
        starts=zeros(_ORDER_ROWS, 2),
        backlog=zeros(products),
    )


def begin(tree: Tree, target: int) -> None:
    """Start afresh, to show that every order costs at least `target`."""
    tree.state[TARGET], tree.state[DEPTH] = target, 0
    tree.used[:] = 0
    tree.path[0, NEXT], tree.path[0, LEAST] = 0, _NEVER


def record_makespan(tree: Tree, depth: int, bound: int) -> None:
    """Note a positive bound for the set at this depth of the path. The table must have a free row."""
    table, row = tree.makespans, tree.path[depth, HASH] % len(tree.makespans)
    while table[row, -1] and (table[row, :-1] != tree.sets[depth]).any():
        row = (row + 1) % len(table)
    table[row, :-1], table[row, -1] = tree.sets[depth], bound
    if depth == len(tree.assembly):
        tree.state[WHOLE] = bound


def record_start(tree: Tree, depth: int, bound: int) -> None:
    """Likewise for the order, which must have a number."""
    table, order = tree.starts, tree.path[depth, ORDER]
    row = order % len(table)
    while table[row, 0] not in (0, order):
        row = (row + 1) % len(table)
    table[row] = order, bound


@kernel
def search(tree: Tree, until: int) -> int:
    """Search until WORK reaches `until`.

    A result at or above the target is a proven bound. One below it is the bound of the order left in `path`.
    """
    state, path, visited = tree.state, tree.path, tree.visited
    products, words = len(tree.assembly), tree.sets.shape[1]
    while state[WORK] < until:
        depth = state[DEPTH]
        product = path[depth, NEXT]
        while product < products and tree.used[product]:
            product += 1
        if product == products:
            if depth == 0:
                return path[0, LEAST]
            if path[depth, SPECIFIC]:
                path[depth - 1, SPECIFIC] = 1
            else:
                row = path[depth, HASH] % len(visited)
                for word in range(words):
                    visited[row, word] = tree.sets[depth, word]
                visited[row, words] = path[depth, CLOCK]
                visited[row, words + 1] = path[depth, LEAST] - path[depth, COST]
            path[depth - 1, LEAST] = min(path[depth - 1, LEAST], path[depth, LEAST])
            tree.used[path[depth, PRODUCT]] = 0
            state[DEPTH] -= 1
            continue
        path[depth, NEXT] = product + 1
        tree.used[product] = 1
        bound = _append(tree, depth + 1, product)
        if bound >= state[TARGET]:
            tree.used[product] = 0
            path[depth, LEAST] = min(path[depth, LEAST], bound)
            continue
        state[DEPTH] += 1
        if depth + 2 == len(path):
            return bound
        path[depth + 1, NEXT], path[depth + 1, LEAST], path[depth + 1, SPECIFIC] = 0, _NEVER, 0
    return UNDECIDED


@inlined
def _append(tree: Tree, depth: int, product: int) -> int:
    """Put a product at this depth, and bound the orders that begin so. Cheap reasons to stop come first."""
    state, path, sets, visited = tree.state, tree.path, tree.sets, tree.visited
    products, words, summed = len(tree.assembly), sets.shape[1], state[SUMMED]
    state[WORK] += 2 * products + 50
    # If the station never waits again, the value is `without_waits + weight * start`.
    weight = products - depth + 1 if summed else 1
    worked = total = tree.assembly[product]
    for other in range(products):
        if not tree.used[other]:
            worked += tree.assembly[other]
            total += worked
    without_waits = path[depth - 1, COST] + total if summed else worked
    start = path[depth - 1, CLOCK]
    if without_waits + weight * start >= state[TARGET]:
        path[depth - 1, NEXT] = products  # A longer assembly here can only cost more.
        return without_waits + weight * start

    for word in range(words):
        sets[depth, word] = sets[depth - 1, word]
    sets[depth, product // _WORD] |= 1 << product % _WORD
    path[depth, HASH] = path[depth - 1, HASH] ^ tree.hash_keys[product]
    path[depth, PRODUCT] = product
    order = path[depth - 1, ORDER]
    numbered = depth == 1 or 0 < order < _NEVER // products - 1
    path[depth, ORDER] = order * products + product + 1 if numbered else 0
    start = max(start, tree.ready_alone[product], _recorded_makespan(tree, depth))
    if without_waits + weight * start >= state[TARGET]:
        return without_waits + weight * start

    _add_jobs(tree, depth, product)
    start = max(start, _machine_bound(tree, depth, _TAILS))
    specific = max(_machine_bound(tree, depth, _DELAYED_TAILS), _recorded_start(tree, depth))
    if specific > start:
        start, path[depth - 1, SPECIFIC] = specific, 1
    path[depth, START] = start
    clock = path[depth, CLOCK] = start + tree.assembly[product]
    cost = path[depth, COST] = path[depth - 1, COST] + summed * clock
    bound = without_waits + weight * start
    row = path[depth, HASH] % len(visited)
    if _holds(visited, row, sets, depth):
        # Starting earlier gains each remaining product at most the difference.
        gain = (weight - summed) * max(0, visited[row, words] - clock)
        bound = max(bound, cost + visited[row, words + 1] - gain)
    if bound >= state[TARGET] or depth == products:
        return bound
    return max(bound, cost + _rest_bound(tree, depth))


@inlined
def _holds(table: Ticks, row: int, sets: Ticks, depth: int) -> bool:
    differences = 0
    for word in range(sets.shape[1]):
        differences |= table[row, word] ^ sets[depth, word]
    return differences == 0


@inlined
def _recorded_makespan(tree: Tree, depth: int) -> int:
    table, last = tree.makespans, tree.sets.shape[1]
    row = tree.path[depth, HASH] % len(table)
    while table[row, last] and not _holds(table, row, tree.sets, depth):
        row = (row + 1) % len(table)
    return table[row, last]


@inlined
def _recorded_start(tree: Tree, depth: int) -> int:
    table, order = tree.starts, tree.path[depth, ORDER]
    row = order % len(table)
    while order and table[row, 0] and table[row, 0] != order:
        row = (row + 1) % len(table)
    return table[row, 1] if order else 0


@inlined
def _add_jobs(tree: Tree, depth: int, product: int) -> None:
    shortest, held = tree.shortest, tree.path[depth - 1, JOBS]
    machines, factories = shortest.shape[1], shortest.shape[3]
    delay = tree.assembly[tree.path[depth - 1, PRODUCT]]
    for machine in range(machines):
        tree.prefix_loads[depth, machine] = (
            tree.prefix_loads[depth - 1, machine] + tree.loads[machine, product]
        )
        for side in range(3):
            for rank in range(min(held, factories)):
                margin = shortest[depth - 1, machine, side, rank]
                shortest[depth, machine, side, rank] = margin + delay * (side == _DELAYED_TAILS)
    work = 7 * machines * factories
    for index in range(tree.first[product], tree.first[product + 1]):
        job, head = tree.jobs[index], 0
        for machine in range(machines):
            time = tree.ticks[job, machine]
            for side in range(3):
                margin = head if side == _HEADS else tree.lengths[job] - head - time
                rank = min(held, factories)
                while rank and shortest[depth, machine, side, rank - 1] > margin:
                    if rank < factories:
                        shortest[depth, machine, side, rank] = shortest[depth, machine, side, rank - 1]
                    rank -= 1
                    work += 2
                if rank < factories:
                    shortest[depth, machine, side, rank] = margin
            head += time
        held += 1
        work += 18 * machines
    tree.path[depth, JOBS] = held
    tree.state[WORK] += work


@inlined
def _machine_bound(tree: Tree, depth: int, tails: int) -> int:
    """The last assembly waits for (F heads + load + F tails) / F on every machine."""
    shortest = tree.shortest
    most, busy = 0, min(tree.path[depth, JOBS], shortest.shape[3])
    for machine in range(shortest.shape[1]):
        total = tree.prefix_loads[depth, machine]
        for rank in range(busy):
            total += shortest[depth, machine, _HEADS, rank] + shortest[depth, machine, tails, rank]
        most = max(most, total)
    return (most + busy - 1) // busy


@inlined
def _rest_bound(tree: Tree, depth: int) -> int:
    """What the other products cost, when the k-th waits for the k lightest and the k - 1 shortest."""
    backlog, clock = tree.backlog, tree.path[depth, CLOCK]
    machines, products = tree.loads.shape
    factories, left = tree.shortest.shape[3], products - depth
    tree.state[WORK] += 2 * machines * products
    for position in range(left):
        backlog[position] = 0
    for machine in range(machines):
        position, load = 0, tree.prefix_loads[depth, machine]
        for index in range(products):
            product = tree.by_load[machine, index]
            if not tree.used[product]:
                load += tree.loads[machine, product]
                busy = min(tree.path[depth, JOBS] + position + 1, factories)
                backlog[position] = max(backlog[position], load + tree.heads_and_tails[machine, busy])
                position += 1
    for position in range(left):
        backlog[position] = (backlog[position] + factories - 1) // factories
    backlog[left - 1] = max(backlog[left - 1], tree.state[WHOLE])
    clock = max(clock, backlog[0])
    position = worked = total = last = 0
    for product in range(products):
        if not tree.used[product]:
            total += max(clock + worked, backlog[position]) + tree.assembly[product]
            worked += tree.assembly[product]
            position += 1
            last = max(last, backlog[left - position] + worked)
    return total if tree.state[SUMMED] else max(last, clock + worked)
