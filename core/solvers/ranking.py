"""How a run compares schedules."""

from core.model.objectives import Objective
from core.model.schedule import Schedule

# The value in ticks, and that which breaks a tie, or 0 if nothing does. The lower is the better.
Ranking = tuple[int, int]


def ranking_of(schedule: Schedule, objective: Objective) -> Ranking:
    value, *tie = schedule.ranking(objective)
    return value, sum(tie)
