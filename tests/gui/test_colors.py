from itertools import combinations

import numpy as np
import pytest
from PySide6.QtGui import QColor

from core.editing import edits
from core.model.instance import Instance
from gui.look.colors import (
    color_blind_distances,
    keep_colors,
    oklab,
    product_colors,
    product_patterns,
    product_rgb,
    text_color_on,
)


def colors_of(products, chosen=None):
    ones = [1] * products
    return product_colors(Instance([[1]] * products, range(products), ones, 1, product_colors=chosen))


def contrast(first, second):
    def luminance(color):
        red, green, blue = (
            c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in color.getRgbF()[:3]
        )
        return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05

    darker, lighter = sorted(map(luminance, (first, second)))
    return lighter / darker


def test_oklab_matches_the_published_values_for_white_and_red():
    expected = np.array([[1, 0, 0], [0.628, 0.225, 0.126]])
    assert oklab(np.array([0xFFFFFF, 0xFF0000])) == pytest.approx(expected, abs=1e-3)


@pytest.mark.parametrize(("products", "distance"), [(10, 0.1), (25, 0.08), (50, 0.055)])
def test_automatic_colours_are_well_apart(products, distance):
    # About 0.02 can just be noticed.
    places = oklab(np.array([color.rgb() for color in colors_of(products)]))
    assert min(np.linalg.norm(a - b) for a, b in combinations(places, 2)) > distance


def test_automatic_colours_stand_out_on_light_and_dark_and_carry_text():
    for color in colors_of(60):
        assert contrast(color, QColor("white")) > 1.4
        assert contrast(color, QColor("#202124")) > 2.3
        assert contrast(color, text_color_on(color)) > 4.2


def test_red_and_green_that_differ_only_in_hue_are_alike_to_the_colour_blind():
    rgb = np.array([0xCB4B4B, 0x6F8F45])
    assert np.linalg.norm(np.subtract(*oklab(rgb))) > 0.15
    assert color_blind_distances(rgb)[0, 1] < 0.04


def test_fifty_products_differ_in_pattern_or_for_every_eye_in_colour():
    instance = Instance([[1]] * 600, range(600), [1] * 600, 1)
    rgb, patterns = product_rgb(instance), product_patterns(instance)
    distances = color_blind_distances(rgb[:50])
    assert min(distances[a, b] for a, b in combinations(range(50), 2) if patterns[a] == patterns[b]) > 0.07
    assert len(set(zip(rgb, patterns, strict=True))) == 600


def test_a_chosen_colour_wins_and_leaves_the_others_alone():
    automatic = colors_of(3)
    assert colors_of(3, [None, "#0A0b0C", None]) == [automatic[0], QColor(10, 11, 12), automatic[2]]


def test_adding_products_keeps_the_colours_so_far():
    many = colors_of(500)
    assert len(many) == 500
    assert many[:7] == colors_of(7)


def looks(instance):
    pairs = zip(product_rgb(instance).tolist(), product_patterns(instance).tolist(), strict=True)
    return dict(zip(instance.product_names, pairs, strict=True))


@pytest.mark.parametrize("products", [4, 130])
def test_colours_and_patterns_stay_with_their_products_and_new_ones_differ(products):
    instance = Instance([[1]] * products, range(products), [1] * products, 1)
    instance = edits.set_color(instance, [3], "#123456")
    for edit in (
        lambda shop: edits.remove_products(shop, [0]),
        edits.add_product,
        lambda shop: edits.move_job(shop, 0, 1),
        lambda shop: edits.duplicate_products(shop, [0, 1]),
    ):
        before, instance = looks(instance), keep_colors(instance, edit(instance))
        after = looks(instance)
        assert all(after[name] == before[name] for name in after.keys() & before.keys())
        assert len(set(after.values())) == len(after)


def test_an_edit_that_moves_no_product_writes_no_colour_in():
    instance = Instance([[1]] * 3, range(3), [1] * 3, 1)
    for edited in (edits.add_product(instance), edits.rename(instance, "product", 1, "Pump")):
        assert not any(keep_colors(instance, edited).product_colors)
