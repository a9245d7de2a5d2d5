"""From a list of jobs that move to the stretch of each line that changes."""

from core.kernels.jit import inlined
from core.kernels.plant.data import SKIPPED, UNSETTLED, PlantData
from core.kernels.plant.plan import EDITED, MOVED, Plan
from core.model.limits import MAX_JOBS

# A moved job is one number, which sorts by factory, gap and old position.
_BITS = MAX_JOBS.bit_length()
_MASK = (1 << _BITS) - 1


@inlined
def relocate(plan: Plan, job: int, factory: int, gap: int) -> None:
    """List a job to go before the one that is now at position `gap` of a line."""
    plan.moved[plan.counters[MOVED]] = ((factory << _BITS | gap) << _BITS | plan.position[job]) << _BITS | job
    plan.counters[MOVED] += 1


@inlined
def _sort_moved(plan: Plan) -> None:
    """Shell's sort."""
    moved, stride = plan.moved, plan.counters[MOVED]
    while stride > 1:
        stride = max(1, stride // 4)
        for last in range(stride, plan.counters[MOVED]):
            item, place = moved[last], last
            while place >= stride and moved[place - stride] > item:
                moved[place] = moved[place - stride]
                place -= stride
            moved[place] = item


@inlined
def _widen(plan: Plan, factory: int, first: int, stop: int) -> None:
    for entry in range(plan.counters[EDITED]):
        if plan.edited[entry] == factory:
            plan.first[factory] = min(plan.first[factory], first)
            plan.stop[factory] = max(plan.stop[factory], stop)
            return
    plan.edited[plan.counters[EDITED]], plan.first[factory], plan.stop[factory] = factory, first, stop
    plan.counters[EDITED] += 1


@inlined
def _keeps_past(plant: PlantData, plan: Plan, factory: int) -> bool:
    """Whether each machine of the edited line still takes its settled operations first, and in their order."""
    base, first, count = factory * plant.jobs, plan.first[factory], plan.count[factory]
    shift = plan.stop[factory] - first - count
    for machine in range(plant.machines):
        taken, position = 0, plant.fixed_jobs[factory]
        while taken < plant.turns[factory * plant.machines + machine]:
            if first <= position < first + count:
                job = plan.segment[base + position - first]
            else:
                job = plan.lines[base + position + shift * (position >= first)]
            turn = plant.turn[job * plant.machines + machine]
            if turn == UNSETTLED or turn > taken:
                return False
            taken, position = taken + (turn != SKIPPED), position + 1
    return True


@inlined
def edit_lines(plant: PlantData, plan: Plan, mark: int) -> bool:
    """Write the segments for the listed jobs. False if a rule forbids it. `mark` is new for each change."""
    moved = plan.counters[MOVED]
    _sort_moved(plan)
    for entry in range(moved):
        item = plan.moved[entry]
        job, gap, factory = item & _MASK, item >> 2 * _BITS & _MASK, item >> 3 * _BITS
        home, position = plan.factory_of[job], plan.position[job]
        if gap < plant.fixed_jobs[factory] or position < plant.fixed_jobs[home]:
            return False
        if not plant.allowed[job * plant.factories + factory]:
            return False
        plan.leaves[job] = mark
        _widen(plan, home, position, position + 1)
        _widen(plan, factory, gap, gap)
    for edit in range(plan.counters[EDITED]):
        factory = plan.edited[edit]
        base, stop, entry, count = factory * plant.jobs, plan.stop[factory], 0, 0
        while entry < moved and plan.moved[entry] >> 3 * _BITS < factory:
            entry += 1
        for position in range(plan.first[factory], stop + 1):
            while entry < moved and plan.moved[entry] >> 2 * _BITS == factory << _BITS | position:
                plan.segment[base + count] = plan.moved[entry] & _MASK
                entry, count = entry + 1, count + 1
            if position < stop and plan.leaves[plan.lines[base + position]] != mark:
                plan.segment[base + count] = plan.lines[base + position]
                count += 1
        plan.count[factory] = count
        if plan.first[factory] < plan.guard[factory] and not _keeps_past(plant, plan, factory):
            return False
    return True
