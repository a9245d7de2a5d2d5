"""The products' colours, and the patterns that tell them apart without hue."""

from functools import cache, lru_cache

import numpy as np
from numpy.typing import NDArray
from PySide6.QtGui import QColor

from core.model.fields import NO_ROW
from core.model.instance import Instance
from core.model.matching import Match

# Mid tones, so that one set serves on light and dark backgrounds.
_FIRST = (
    *(0x3A76C2, 0xF29A3E, 0x45A86B, 0xCB4B4B, 0x9160BE),
    *(0x55C1CC, 0xEFCD4F, 0xEE96BE, 0x8A6A3E, 0x9CD488),
)
_DISTINCT = 60
_INK = 0x14181F
PATTERNS = 10
# Products share a pattern without need only if their colours are this far apart to every eye.
_WELL_APART = 0.1

# What is left of linear RGB with no red, no green or no blue cones (Machado, Oliveira and Fernandes, 2009).
_COLOR_BLIND = np.array(
    [
        [[0.152286, 1.052583, -0.204868], [0.114503, 0.786281, 0.099216], [-0.003882, -0.048116, 1.051998]],
        [[0.367322, 0.860646, -0.227968], [0.280085, 0.672501, 0.047413], [-0.011820, 0.042940, 0.968881]],
        [[1.255528, -0.076749, -0.178779], [-0.078411, 0.930809, 0.147602], [0.004733, 0.691367, 0.303900]],
    ]
)

# Björn Ottosson's Oklab, in which equal distances look about equally different.
_RGB_TO_CONES = np.array(
    [
        [0.4122214708, 0.5363325363, 0.0514459929],
        [0.2119034982, 0.6806995451, 0.1073969566],
        [0.0883024619, 0.2817188376, 0.6299787005],
    ]
)
_CONES_TO_OKLAB = np.array(
    [
        [0.2104542553, 0.7936177850, -0.0040720468],
        [1.9779984951, -2.4285922050, 0.4505937099],
        [0.0259040371, 0.7827717662, -0.8086757660],
    ]
)


def product_colors(instance: Instance) -> list[QColor]:
    """Each product's chosen colour, else an automatic one."""
    return [QColor(rgb) for rgb in product_rgb(instance).tolist()]


def product_rgb(instance: Instance) -> NDArray[np.uint32]:
    """The same colours as 0xRRGGBB numbers."""
    colors = np.resize(_automatic(), instance.products)
    for product, chosen in enumerate(instance.product_colors):
        if chosen is not None:
            colors[product] = int(chosen[1:], 16)
    return colors


def product_patterns(instance: Instance) -> NDArray[np.int64]:
    """Each product's pattern, which follows from its colour; 0 is plain."""
    return np.array([_pattern_of(rgb) for rgb in product_rgb(instance).tolist()], np.int64)


def keep_colors(before: Instance, after: Instance) -> Instance:
    """The edited instance, in which no automatic colour has changed and no new one is another product's.

    An automatic colour follows from the product's number, so one that would change is written in.
    """
    if (before.product_names, before.product_colors) == (after.product_names, after.product_colors):
        return after
    was, now = product_rgb(before).tolist(), product_rgb(after).tolist()
    wanted = [rgb if chosen else None for rgb, chosen in zip(now, after.product_colors, strict=True)]
    for old, new in enumerate(Match(before, after).products.tolist()):
        if new != NO_ROW and before.product_colors[old] is None and wanted[new] is None:
            wanted[new] = was[old]
    taken = set(wanted)
    unused = (rgb for rgb in _automatic().tolist() if rgb not in taken)
    colors = list(after.product_colors)
    for product, (automatic, rgb) in enumerate(zip(now, wanted, strict=True)):
        if rgb is None:
            rgb = next(unused, automatic) if automatic in taken else automatic
            taken.add(rgb)
        if rgb != automatic:
            colors[product] = f"#{rgb:06x}"
    return after if tuple(colors) == after.product_colors else after.replace(product_colors=colors)


def color_blind_distances(rgb: NDArray[np.integer]) -> NDArray[np.float64]:
    """For each pair of colours, their least distance in Oklab under the three kinds of colour blindness."""
    seen = _to_oklab((_linear(rgb) @ _COLOR_BLIND.transpose(0, 2, 1)).clip(0, 1))
    return np.linalg.norm(seen[:, :, None] - seen[:, None], axis=3).min(axis=0)


def text_color_on(background: QColor) -> QColor:
    """Near-black or white, whichever has the higher WCAG contrast."""
    fill, ink = _linear(np.array([background.rgb(), _INK])) @ (0.2126, 0.7152, 0.0722) + 0.05
    return QColor(_INK if fill / ink >= 1.05 / fill else 0xFFFFFF)


def oklab(rgb: NDArray[np.integer]) -> NDArray[np.float64]:
    """Lightness and two colour axes for each 0xRRGGBB number."""
    return _to_oklab(_linear(rgb))


def _to_oklab(linear: NDArray[np.float64]) -> NDArray[np.float64]:
    return np.cbrt(linear @ _RGB_TO_CONES.T) @ _CONES_TO_OKLAB.T


def _linear(rgb: NDArray[np.integer]) -> NDArray[np.float64]:
    channels = (rgb[:, None] >> np.array([16, 8, 0]) & 0xFF) / 255
    return np.where(channels <= 0.04045, channels / 12.92, ((channels + 0.055) / 1.055) ** 2.4)


@cache
def _automatic() -> NDArray[np.uint32]:
    """The distinct colours, once for each pattern. Each lap differs too little to see, and so has its own."""
    laps = np.arange(PATTERNS, dtype=np.uint32)[:, None]
    return (_distinct() + (laps // 4 << 16) + laps % 4).ravel()


@lru_cache(maxsize=2**15)
def _pattern_of(rgb: int) -> int:
    """Where the colours start over, the patterns move on by one. Any other colour has its nearest's."""
    if len(found := np.flatnonzero(_automatic() == rgb)):
        lap, place = divmod(int(found[0]), _DISTINCT)
        return (int(_patterns()[place]) + lap) % PATTERNS
    return int(_patterns()[np.linalg.norm(oklab(_distinct()) - oklab(np.array([rgb])), axis=1).argmin()])


@cache
def _distinct() -> NDArray[np.uint32]:
    """After the first ten, each is the calm mid tone farthest from all before it."""
    levels = np.arange(30, 250, 12)
    candidates = (levels[:, None, None] << 16 | levels[:, None] << 8 | levels).ravel()
    places = oklab(candidates)
    lightness, chroma = places[:, 0], np.hypot(places[:, 1], places[:, 2])
    calm = (lightness > 0.5) & (lightness < 0.86) & (chroma > 0.05) & (chroma < 0.145)
    # Light and vivid at once looks neon.
    calm &= lightness + 2 * chroma < 1.02
    candidates, places = candidates[calm], places[calm]
    colors = list(_FIRST)
    distance = np.linalg.norm(places[:, None] - oklab(np.array(colors)), axis=2).min(axis=1)
    while len(colors) < _DISTINCT:
        farthest = distance.argmax()
        colors.append(int(candidates[farthest]))
        distance = np.minimum(distance, np.linalg.norm(places - places[farthest], axis=1))
    return np.array(colors, np.uint32)


@cache
def _patterns() -> NDArray[np.int64]:
    """Each automatic colour takes the plainest pattern that no colour like it has, or the nearest to that."""
    patterns = np.zeros(_DISTINCT, np.int64)
    for color, distances in enumerate(color_blind_distances(_distinct())):
        nearest = np.full(PATTERNS, _WELL_APART)
        np.minimum.at(nearest, patterns[:color], distances[:color])
        patterns[color] = nearest.argmax()
    return patterns
