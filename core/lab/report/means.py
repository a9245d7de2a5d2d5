"""The report's means: overall, by instance group, and against each size."""

from collections.abc import Iterator
from operator import attrgetter

from core.lab.report.parts import MOST_ROWS, Cell, Note, Part, Table, figure, whole, word
from core.lab.report.plots import MOST_SERIES, IntervalPlot, LinePlot, Panel, Point
from core.lab.results import Results, sizes
from core.lab.statistics import DECIMALS, Figures, margin

ARD = "ARD (%)"
_FACTORS = {"machines": "Machines m", "factories": "Factories F", "products": "Products s"}
_MOST_COLUMNS = 10


def ranking(results: Results) -> Iterator[Part]:
    order = results.ranking()
    points = [Point(results.ard[:, k].mean(), margin(results.ard[:, k])) for k in order]
    means = _best_in_bold(results.ard.mean(axis=0))
    rows = [
        [word(results.labels[k], means[k].bold), means[k], *_ends(ard), *_time(results.time[:, k])]
        for k, ard in zip(order, points, strict=True)
    ]
    if len(results.cases) < 2:
        yield Note("One instance is too few for a confidence interval.", caveat=True)
    else:
        yield Note(
            f"The 95% confidence intervals are taken over the {len(results.cases):,} instances, after "
            "averaging each one’s runs. Overlapping intervals do not rule out a difference: see Tests."
        )
    header = ("Contender", ARD, "ARD from", "ARD to", "Time to best (s)", "Time from", "Time to")
    yield Table("summary", header, rows)
    names = [results.labels[k] for k in order[:MOST_ROWS]]
    yield IntervalPlot("ARD with 95% confidence intervals", ARD, names, points[:MOST_ROWS])


def ard_by_group(results: Results) -> Iterator[Part]:
    yield Note("ARD (%) by n jobs, m machines, F factories and s products. A group’s lowest is in bold.")
    yield _by_group("ard", results, results.ard)


def time_by_group(results: Results) -> Iterator[Part]:
    yield Note(
        "Mean seconds until a run found its own best schedule. A group’s shortest is in bold, but a search "
        "that gets stuck early is quick too: read this beside the ARD."
    )
    yield _by_group("time-to-best", results, results.time)


def interactions(results: Results) -> Iterator[Part]:
    # In the campaign's order, so that a contender keeps its colour as the ranking changes.
    drawn = sorted(results.ranking()[:MOST_SERIES])
    panels, constant, rows = [], [], []
    for factor, title in _FACTORS.items():
        groups = results.groups(attrgetter(factor))
        means = [results.ard[members].mean(axis=0) for members in groups.values()]
        for (level, members), mean in zip(groups.items(), means, strict=True):
            rows.append([word(title), whole(level), whole(len(members)), *_best_in_bold(mean)])
        if len(groups) > 1:
            series = [[Point(mean[k]) for mean in means] for k in drawn]
            panels.append(Panel(title, list(map(str, groups)), series))
        else:
            constant.append(title[-1])
    if constant:
        yield Note(f"No plot for what is the same in all instances: {', '.join(constant)}.", caveat=True)
    if panels:
        chosen = f" These are the best {len(drawn)} contenders." if len(drawn) < len(results.labels) else ""
        yield Note(f"Lines that are not parallel show a lead that changes with the size.{chosen}")
        if not _crossed(results):
            yield Note(
                "The instances do not cover all combinations of sizes evenly, so a slope may be another "
                "size’s doing.",
                caveat=True,
            )
        yield LinePlot("ARD against each size", ARD, panels, [results.labels[k] for k in drawn])
    shown = None if len(results.labels) <= _MOST_COLUMNS else 0
    yield Table("interactions", ("Size", "Level", "Instances", *results.labels), rows, shown)


def _crossed(results: Results) -> bool:
    cells = results.groups(sizes)
    combinations = 1
    for levels in zip(*cells, strict=True):
        combinations *= len(set(levels))
    return len(cells) == combinations and len({len(members) for members in cells.values()}) == 1


def _by_group(name: str, results: Results, figures: Figures) -> Table:
    groups = {"×".join(map(str, size)): members for size, members in results.groups(sizes).items()}
    groups["All"] = list(range(len(results.cases)))
    header = ("n×m×F×s", "Instances", *results.labels)
    rows = [
        [word(group), whole(len(members)), *_best_in_bold(figures[members].mean(axis=0))]
        for group, members in groups.items()
    ]
    if len(results.labels) <= max(_MOST_COLUMNS, len(groups)):
        return Table(name, header, rows)
    # A grid's many settings read better down the page.
    turned = [[word(title), *cells] for title, *cells in zip(header, *rows, strict=True)]
    return Table(name, [cell.text for cell in turned[0]], turned[1:])


def _best_in_bold(means: Figures) -> list[Cell]:
    best = means.min()
    return [figure(mean, bold=len(means) > 1 and not round(mean - best, DECIMALS)) for mean in means]


def _ends(point: Point) -> list[Cell]:
    return [figure(None if point.margin is None else end) for end in point.span]


def _time(times: Figures) -> list[Cell]:
    return [figure(times.mean()), *_ends(Point(times.mean(), margin(times)))]
