"""The report's means: overall, by instance group, and against each size."""

from collections.abc import Iterator
from operator import attrgetter

from core.lab.report.parts import (
    MOST_ROWS,
    Cell,
    Note,
    Part,
    Table,
    count_cell,
    number_cell,
    sentences,
    text_cell,
)
from core.lab.report.plots import MOST_SERIES, IntervalPlot, LinePlot, Panel, Point
from core.lab.results import Results
from core.lab.statistics import DECIMALS, FloatArray, margin
from core.model.messages import Message, joined

# Each size's symbol and title.
_FACTORS = {
    "machines": ("m", Message("Machines m")),
    "factories": ("F", Message("Factories F")),
    "products": ("s", Message("Products s")),
}
_MOST_COLUMNS = 10


def measure_titles(results: Results) -> tuple[Message, Message, Message]:
    """For the mean deviation, and the two ends of its confidence interval."""
    name = results.measure
    return Message("{0} (%)", name), Message("{0} from", name), Message("{0} to", name)


def ranking(results: Results) -> Iterator[Part]:
    """The contenders from best to worst, as a table and a plot."""
    order = results.ranking()
    points = [Point(results.means[:, k].mean(), margin(results.means[:, k])) for k in order]
    means = _best_in_bold(results.means.mean(axis=0))
    rows = [
        [text_cell(results.labels[k], means[k].bold), means[k], *_ends(point), *_time(results.time[:, k])]
        for k, point in zip(order, points, strict=True)
    ]
    if len(results.cases) < 2:
        yield Note(Message("One instance is too few for a confidence interval."), caveat=True)
    else:
        yield Note(
            Message(
                "The 95% confidence intervals are taken over the {0:,} instances, after averaging each one’s "
                "runs. Overlapping intervals do not rule out a difference: see Tests.",
                len(results.cases),
            )
        )
    titles = measure_titles(results)
    times = Message("Time to best (s)"), Message("Time from"), Message("Time to")
    yield Table("summary", (Message("Contender"), *titles, *times), rows)
    names = [results.labels[k] for k in order[:MOST_ROWS]]
    title = Message("{0} with 95% confidence intervals", results.measure)
    yield IntervalPlot(title, titles[0], names, points[:MOST_ROWS])


def deviation_by_group(results: Results) -> Iterator[Part]:
    """A group is the instances of one size."""
    yield Note(
        Message(
            "{0} (%) by n jobs, m machines, F factories and s products. A group’s lowest is in bold.",
            results.measure,
        )
    )
    yield _by_group("ard", results, results.means)


def time_by_group(results: Results) -> Iterator[Part]:
    """The time to best, for the same groups."""
    yield Note(
        Message(
            "Mean seconds until a run found its own best schedule. A group’s shortest is in bold, but a "
            "search that gets stuck early is quick too: read this beside the {0}.",
            results.measure,
        )
    )
    yield _by_group("time-to-best", results, results.time)


def interactions(results: Results) -> Iterator[Part]:
    """How each contender's deviation changes with each size."""
    # In the campaign's order, so that a contender keeps its colour as the ranking changes.
    drawn = sorted(results.ranking()[:MOST_SERIES])
    panels, constant, rows = [], [], []
    for factor, (symbol, title) in _FACTORS.items():
        groups = results.groups(attrgetter(factor))
        means = [results.means[members].mean(axis=0) for members in groups.values()]
        for (level, members), mean in zip(groups.items(), means, strict=True):
            rows.append([text_cell(title), count_cell(level), count_cell(len(members)), *_best_in_bold(mean)])
        if len(groups) > 1:
            series = [[Point(mean[k]) for mean in means] for k in drawn]
            panels.append(Panel(title, list(map(str, groups)), series))
        else:
            constant.append(symbol)
    if constant:
        yield Note(
            Message("No plot for what is the same in all instances: {0}.", joined(constant)), caveat=True
        )
    if panels:
        chosen = Message("These are the best {0} contenders.", len(drawn))
        reading = Message("Lines that are not parallel show a lead that changes with the size.")
        yield Note(sentences(reading, chosen if len(drawn) < len(results.labels) else ""))
        if not _crossed(results):
            uneven = Message(
                "The instances do not cover all combinations of sizes evenly, so a slope may be another "
                "size’s doing."
            )
            yield Note(uneven, caveat=True)
        names = [results.labels[k] for k in drawn]
        yield LinePlot(
            Message("{0} against each size", results.measure), measure_titles(results)[0], panels, names
        )
    shown = None if len(results.labels) <= _MOST_COLUMNS else 0
    header = (Message("Size"), Message("Level"), Message("Instances"), *results.labels)
    yield Table("interactions", header, rows, shown)


def _crossed(results: Results) -> bool:
    cells = results.groups(attrgetter("sizes"))
    combinations = 1
    for levels in zip(*cells, strict=True):
        combinations *= len(set(levels))
    return len(cells) == combinations and len({len(members) for members in cells.values()}) == 1


def _by_group(name: str, results: Results, figures: FloatArray) -> Table:
    by_size = results.groups(attrgetter("sizes"))
    groups = {"×".join(map(str, size)): members for size, members in by_size.items()}
    groups[Message("All")] = list(range(len(results.cases)))
    header = ("n×m×F×s", Message("Instances"), *results.labels)
    rows = [
        [text_cell(group), count_cell(len(members)), *_best_in_bold(figures[members].mean(axis=0))]
        for group, members in groups.items()
    ]
    if len(results.labels) <= max(_MOST_COLUMNS, len(groups)):
        return Table(name, header, rows)
    # A grid's many settings read better down the page.
    turned = [[text_cell(title), *cells] for title, *cells in zip(header, *rows, strict=True)]
    return Table(name, [cell.text for cell in turned[0]], turned[1:])


def _best_in_bold(means: FloatArray) -> list[Cell]:
    best = means.min()
    return [number_cell(mean, bold=len(means) > 1 and not round(mean - best, DECIMALS)) for mean in means]


def _ends(point: Point) -> list[Cell]:
    return [number_cell(None if point.margin is None else end) for end in point.span]


def _time(times: FloatArray) -> list[Cell]:
    return [number_cell(times.mean()), *_ends(Point(times.mean(), margin(times)))]
