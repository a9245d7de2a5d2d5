"""The report's plots, written as the plain SVG that both browsers and Qt draw.

A plotting library would fix the text's colour and font, which here follow the page or the window.
"""

import html
import math
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

# Mid tones serve on light and dark backgrounds. Marks tell the series apart without hue.
_COLORS = ("#3a76c2", "#e08a2b", "#45a86b", "#cb4b4b", "#9160be", "#3aa9b5", "#d977a8", "#9a7a4e")
_MARKS = (
    "m-4,0a4,4 0 1 0 8,0a4,4 0 1 0 -8,0z",
    "m-3.5,-3.5h7v7h-7z",
    "m0,-5l4.5,8h-9z",
    "m0,-5l5,5l-5,5l-5,-5z",
    "m0,5l4.5,-8h-9z",
    "m-1.5,-5h3v3.5h3.5v3h-3.5v3.5h-3v-3.5h-3.5v-3h3.5z",
    "m-5,0l8,4.5v-9z",
    "m5,0l-8,4.5v-9z",
)
MOST_SERIES = len(_COLORS)
_LETTER = 7
_LINE = 22
_LONGEST_LABEL = 40
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class PlotStyle(NamedTuple):
    """Colours and font. By default, the text is like that of the page around it."""

    text: str = "currentColor"
    grid: str = "#9ba4b1"
    font: str = "inherit"


class Point(NamedTuple):
    """A mean, and half the width of its confidence interval if it has one."""

    mean: float
    margin: float | None = None

    @property
    def span(self) -> tuple[float, float]:
        return self.mean - (self.margin or 0), self.mean + (self.margin or 0)


class Panel(NamedTuple):
    """One factor of a line plot, with its levels along the horizontal axis."""

    title: str
    levels: Sequence[str]
    # For each series, a point at each level.
    series: Sequence[Sequence[Point]]


def escaped(text: str) -> str:
    """Any text, made safe for HTML and SVG."""
    return html.escape(_NOT_IN_XML.sub("\ufffd", text))


@dataclass(frozen=True)
class IntervalPlot:
    """A row for each name: its mean, and the interval around it."""

    title: str
    measure: str
    names: Sequence[str]
    points: Sequence[Point]

    def translated(self, translate: Callable[[str], str]) -> "IntervalPlot":
        return replace(self, title=translate(self.title), measure=translate(self.measure))

    def svg(self, width: int, style: PlotStyle) -> str:
        names = [_short(name) for name in self.names]
        left, bottom = _LETTER * max(map(len, names)) + 16, _LINE * len(names) + 8
        scale = _Scale(self.points, left, width - 24)
        parts = []
        for place, label in scale.ticks():
            parts += [_grid(f"M{place:.1f},0V{bottom}", style), _text(place, bottom + 16, label)]
        for row, (name, point) in enumerate(zip(names, self.points, strict=True)):
            y = 4 + _LINE * (row + 0.5)
            parts += [_text(left - 12, y + 4, name, "end"), _mark(scale(point.mean), y, 0)]
            if point.margin is not None:
                low, high = map(scale, point.span)
                parts.append(_stroke(f"M{low:.1f},{y - 4}v8m0,-4H{high:.1f}m0,-4v8", 0))
        parts.append(_text((left + width - 24) / 2, bottom + 36, self.measure))
        return _picture(self.title, width, bottom + 44, style, parts)


@dataclass(frozen=True)
class LinePlot:
    """Panels side by side on one scale. `names` label the series; a single series needs none."""

    title: str
    measure: str
    panels: Sequence[Panel]
    names: Sequence[str] = ()

    def translated(self, translate: Callable[[str], str]) -> "LinePlot":
        panels = [panel._replace(title=translate(panel.title)) for panel in self.panels]
        return replace(self, title=translate(self.title), measure=translate(self.measure), panels=panels)

    def svg(self, width: int, style: PlotStyle) -> str:
        top, bottom, left, gap = 30, 230, 56, 20
        points = [point for panel in self.panels for series in panel.series for point in series]
        scale = _Scale(points, bottom, top)
        room = min((width - left) / len(self.panels), 460) - gap
        parts = [_text(0, 14, self.measure, "start")]
        parts += [_text(left - 8, place + 4, label, "end") for place, label in scale.ticks()]
        for number, panel in enumerate(self.panels):
            start = left + number * (room + gap)
            parts += [_grid(f"M{start:.1f},{place:.1f}h{room:.1f}", style) for place, _ in scale.ticks()]
            parts += _panel(panel, start, room, scale)
        x, y = left, bottom + 66
        for series, name in enumerate(map(_short, self.names)):
            length = 44 + _LETTER * len(name)
            if x > left and x + length > width:
                x, y = left, y + _LINE
            parts += [_stroke(f"M{x},{y}h20", series), _mark(x + 10, y, series)]
            parts.append(_text(x + 26, y + 4, name, "start"))
            x += length
        return _picture(self.title, width, y + (14 if self.names else -16), style, parts)


class _Scale:
    """Maps values to places, between round ends that hold every interval."""

    def __init__(self, points: Sequence[Point], start: float, end: float) -> None:
        low, high = min(point.span[0] for point in points), max(point.span[1] for point in points)
        if high - low < 1e-9:
            high = low + 1
        rough = (high - low) / 6
        power = 10.0 ** math.floor(math.log10(rough))
        self._step = next(power * factor for factor in (1, 2, 5, 10, 20) if power * factor >= rough)
        self._first, self._last = math.floor(low / self._step), math.ceil(high / self._step)
        self.start, self._end = start, end

    def __call__(self, value: float) -> float:
        share = (value / self._step - self._first) / (self._last - self._first)
        return self.start + share * (self._end - self.start)

    def ticks(self) -> list[tuple[float, str]]:
        decimals = max(0, -math.floor(math.log10(self._step) + 1e-9))
        values = [k * self._step for k in range(self._first, self._last + 1)]
        return [(self(value), f"{value:.{decimals}f}") for value in values]


def _panel(panel: Panel, start: float, room: float, scale: _Scale) -> Iterator[str]:
    step = room / len(panel.levels)
    places = [start + step * (level + 0.5) for level in range(len(panel.levels))]
    every = math.ceil((_LETTER * max(map(len, panel.levels)) + 6) / step)
    for x, level in zip(places[::every], panel.levels[::every], strict=True):
        yield _text(x, scale.start + 18, level)
    yield _text(start + room / 2, scale.start + 38, panel.title)
    # The first series is drawn last, so that it lies on top.
    for series, points in reversed(list(enumerate(panel.series))):
        corners = list(zip(places, points, strict=True))
        yield _stroke("M" + "L".join(f"{x:.1f},{scale(point.mean):.1f}" for x, point in corners), series)
        for x, point in corners:
            yield _mark(x, scale(point.mean), series)
            if point.margin is not None:
                low, high = map(scale, point.span)
                yield _stroke(f"M{x - 4:.1f},{low:.1f}h8m-4,0V{high:.1f}m-4,0h8", series)


def _picture(title: str, width: int, height: int, style: PlotStyle, parts: Sequence[str]) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" role="img" font-size="12" font-family="{escaped(style.font)}" '
        f'fill="{style.text}"><title>{escaped(title)}</title>{"".join(parts)}</svg>'
    )


def _short(text: str) -> str:
    return text if len(text) <= _LONGEST_LABEL else f"{text[: _LONGEST_LABEL - 1]}…"


def _text(x: float, y: float, text: str, anchor: str = "middle") -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}">{escaped(text)}</text>'


def _grid(path: str, style: PlotStyle) -> str:
    return f'<path d="{path}" fill="none" stroke="{style.grid}" stroke-opacity="0.35"/>'


def _stroke(path: str, series: int) -> str:
    return f'<path d="{path}" fill="none" stroke="{_COLORS[series]}" stroke-width="1.5"/>'


def _mark(x: float, y: float, series: int) -> str:
    return f'<path d="M{x:.1f},{y:.1f}{_MARKS[series]}" fill="{_COLORS[series]}"/>'
