"""A schedule as a table with a row for each product: its due date, finish, lateness and labels."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from core.analysis.explanation import due_status
from core.analysis.time_words import due_words, duration_words, moment_words
from core.analysis.utilisation import product_times
from core.model.instance import Instance
from core.model.messages import Message
from core.model.schedule import Schedule
from core.model.times import Ticks, from_ticks

Words = Callable[[Instance, int], str]


@dataclass(frozen=True)
class Column:
    """`text` gives a product's cell, and `keys` has what each product is sorted by.

    The `name` stays when the unit in the title changes. A `searched` column holds names or labels.
    """

    name: str
    title: str
    tip: str
    text: Callable[[int], str]
    keys: Sequence[Any]
    numbers: bool = False
    searched: bool = False


def order_columns(schedule: Schedule) -> list[Column]:
    """Those that the instance has a use for. With due dates, what a planner looks for comes first."""
    instance = schedule.instance
    ready, start, finish, wait = product_times(schedule).T
    timed = partial(_timed, instance)
    tip = Message("Click a product to bring it out in the chart.")
    name = _worded("product", Message("Product"), tip, instance.product_names)
    times = [
        timed("ready", Message("Ready"), Message("When the product’s last job reaches assembly."), ready),
        timed("start", Message("Start"), Message("When its assembly starts."), start),
        timed("finish", Message("Finish"), Message("When its assembly ends."), finish),
        timed(
            "wait",
            Message("Wait"),
            Message("How long its finished jobs wait for assembly: start minus ready."),
            wait,
            duration_words,
        ),
    ]
    facts = [*_weights(instance), *_labels(instance)]
    if not instance.uses(Instance.due):
        return [name, *times, *facts]
    due = instance.rules.due
    return [
        name,
        Column("due", Message("Due"), Message("Its due date."), partial(due_words, instance), due.tolist()),
        times.pop(2),
        Column(
            "slack",
            Message("Slack"),
            Message("The time between its finish and its due date."),
            partial(due_status, schedule),
            (due - finish).tolist(),
        ),
        *facts,
        *times,
    ]


def matching(columns: Sequence[Column], products: Sequence[int], wanted: str) -> list[int]:
    """The products whose name or labels hold each of the wanted words, in any case."""
    if not (words := wanted.casefold().split()):
        return list(products)
    searched = [column.keys for column in columns if column.searched]
    return [k for k in products if all(any(word in keys[k] for keys in searched) for word in words)]


def _timed(
    instance: Instance, name: str, title: str, tip: str, ticks: Ticks, words: Words = moment_words
) -> Column:
    values = ticks.tolist()
    if instance.start:
        return Column(name, title, tip, lambda k: words(instance, values[k]), values)
    title = Message("{0} ({1})", title, instance.time_unit) if instance.time_unit else title
    return Column(
        name, title, tip, lambda k: f"{from_ticks(values[k], instance.scale):,}", values, numbers=True
    )


def _worded(name: str, title: str, tip: str, texts: Sequence[str]) -> Column:
    return Column(name, title, tip, texts.__getitem__, [text.casefold() for text in texts], searched=True)


def _weights(instance: Instance) -> list[Column]:
    if not instance.uses(Instance.weights):
        return []
    weights, tip = instance.weights.tolist(), Message("How much its time counts in the objective.")
    return [Column("weight", Message("Weight"), tip, lambda k: f"{weights[k]:,}", weights, numbers=True)]


def _labels(instance: Instance) -> list[Column]:
    labels = [each or {} for each in instance.product_labels]
    return [
        _worded(f"label {heading}", heading, heading, [each.get(heading, "") for each in labels])
        for heading in dict.fromkeys(heading for each in labels for heading in each)
    ]
