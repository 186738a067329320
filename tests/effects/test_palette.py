"""Palettes blend as promised, and make the table that a node expects."""

import colorsys
import re
from itertools import combinations, product

import pytest

from custom_components.ws2815.effects.palette import Oklch, Palette, from_light
from custom_components.ws2815.effects.palettes import PALETTES

BLACK, WHITE = (0, 0, 0), (255, 255, 255)
RED, GREEN, BLUE, YELLOW = (255, 0, 0), (0, 255, 0), (0, 0, 255), (255, 255, 0)


def entries(palette):
    return [tuple(palette.table[k : k + 3]) for k in range(1, 97, 3)]


def shown(palette):
    return [tuple(bytes.fromhex(stop[1:])) for stop in palette.css_stops()]


def hsv(color):
    return colorsys.rgb_to_hsv(*(channel / 255 for channel in color))


def test_oklab_agrees_with_the_published_value_for_red():
    assert Oklch.from_srgb(RED) == pytest.approx((0.628, 0.2577, 0.5102), abs=1e-3)


def test_a_colour_survives_the_trip_through_oklab():
    for color in product((0, 1, 90, 200, 255), repeat=3):
        assert set(shown(Palette((color,)))) == {color}


def test_the_table_holds_square_roots_of_linear_light():
    # sRGB 128 is 21.6 % of full light, whose square root is 118.5 / 255.
    assert Palette(((128, 255, 0),)).table == bytes([0] + [118, 255, 0] * 32)


def test_a_plain_palette_runs_from_its_first_colour_to_its_last():
    table = entries(Palette((RED, BLUE)))
    assert (table[0], table[31]) == (RED, BLUE)


def test_a_cyclic_palette_is_flagged_and_comes_back_the_way_it_went():
    palette = Palette((RED, BLUE), cyclic=True)
    table = entries(palette)
    assert palette.table[0] == 1
    assert (table[0], table[16]) == (RED, BLUE)
    assert table[1:16] == table[:16:-1]
    assert palette.css_stops()[0] == palette.css_stops()[-1] == "#ff0000"


@pytest.mark.parametrize("ends", [(RED, GREEN), (BLUE, YELLOW), (RED, (0, 255, 255))])
def test_a_blend_of_far_hues_stays_strong_and_bright(ends):
    for _, saturation, value in map(hsv, shown(Palette(ends))):
        assert saturation > 0.6
        assert value > 0.7


def test_a_blend_from_black_to_white_rises_evenly_to_the_eye():
    lightness = [Oklch.from_srgb(color).lightness for color in shown(Palette((BLACK, WHITE)))]
    assert lightness[2:] == pytest.approx([k / 16 for k in range(2, 17)], abs=0.01)


@pytest.mark.parametrize("neutral", [WHITE, BLACK])
def test_a_blend_with_a_neutral_colour_keeps_its_hue(neutral):
    for color in shown(Palette((neutral, GREEN)))[3:]:
        assert hsv(color)[0] == pytest.approx(1 / 3, abs=0.03)


def test_two_colours_at_one_position_make_a_sharp_edge():
    palette = Palette((RED, BLUE), positions=(0.25, 0.25))
    assert entries(palette) == [RED] * 8 + [BLUE] * 24


def test_equal_palettes_are_one_key():
    used = Palette((RED, BLUE))
    assert len(used.table) == 97
    assert len({used, Palette((RED, BLUE)), Palette((RED, BLUE), cyclic=True)}) == 2


@pytest.mark.parametrize(
    ("colors", "positions", "cause"),
    [
        ((), None, "1 to 32 colours, not 0"),
        ((RED,) * 33, None, "1 to 32 colours, not 33"),
        (((0, 256, 0),), None, "from 0 to 255"),
        (((0, 0),), None, "three numbers"),
        ((RED, BLUE), (0.5,), "2 colours but 1 positions"),
        ((RED, BLUE), (0.6, 0.5), "must rise"),
        ((RED, BLUE), (0, float("nan")), "must rise"),
    ],
)
def test_a_bad_palette_is_refused_with_the_cause(colors, positions, cause):
    with pytest.raises(ValueError, match=cause):
        Palette(colors, positions=positions)


@pytest.mark.parametrize("hue", [k / 12 for k in range(12)])
def test_one_colour_is_varied_but_still_reads_as_that_colour(hue):
    color = tuple(round(255 * channel) for channel in colorsys.hsv_to_rgb(hue, 1, 1))
    stops = shown(from_light([color, BLACK, BLACK]))
    assert stops[0] == color
    assert min(hsv(stop)[2] for stop in stops) < 0.8
    for own_hue, saturation, value in map(hsv, stops):
        assert abs((own_hue - hue + 0.5) % 1 - 0.5) < 0.1
        assert saturation > 0.7
        assert value > 0.65


def test_white_is_varied_without_a_tint():
    assert all(red == green == blue for red, green, blue in entries(from_light([WHITE])))


def test_several_colours_share_the_circle_equally():
    table = entries(from_light([RED, BLACK, BLUE]))
    assert (table[0], table[16]) == (RED, BLUE)
    assert table.count(RED) == table.count(BLUE) >= 8
    assert {RED, GREEN, BLUE} <= set(entries(from_light([RED, GREEN, BLUE])))


def test_a_black_light_makes_a_black_palette():
    assert set(entries(from_light([BLACK]))) == {BLACK}


def test_the_built_in_palettes_are_many_speakable_and_unlike():
    assert len(PALETTES) >= 30
    assert all(re.fullmatch("[A-Za-z]+( [A-Za-z]+)*", name) for name in PALETTES)
    for (name, one), (other_name, other) in combinations(PALETTES.items(), 2):
        apart = sum(abs(a - b) for a, b in zip(one.table[1:], other.table[1:], strict=True)) / 96
        assert apart > 12, f"{name} and {other_name}"
