"""What docs/light.md and docs/power.md say of their plots holds for the frames of the engine."""

import random
from itertools import pairwise

import pytest

from custom_components.ws2815.node import protocol
from custom_components.ws2815.strip import color, power
from devtools import plots


def test_each_brightness_gives_more_light_and_dim_orange_is_orange():
    curve = plots.dimming(plots.ORANGE)
    assert (curve[0][0], curve[-1]) == (1, [255, 55, 0])
    assert all(sum(high) > sum(low) for low, high in pairwise(curve))
    assert [green / red for red, green, _ in curve] == pytest.approx([55 / 255] * 255, abs=0.015)


def test_at_brightness_1_every_pixel_of_any_colour_is_lit():
    chance = random.Random(1)
    node = plots.strip(300)
    for peak in range(13, 256, 2):
        light = color.from_rgb(chance.sample([peak, chance.randrange(peak), 0], 3))
        frames = plots.show(node, 300, light, 1, 0.04)
        levels = {max(pixel) for frame in frames for pixel in frame.pixels}
        # Only a colour with a full channel can land on the lowest level exactly.
        assert levels == {1} if peak == 255 else min(levels) == 1, light


def test_at_brightness_1_a_trimmed_white_is_lit():
    chance = random.Random(2)
    node = plots.strip(300)
    for kelvin in range(1900, 6501, 100):
        white = color.from_kelvin(kelvin, plots.CHIP)
        trim = tuple(chance.randint(color.FULL // 10, color.FULL) for _ in range(3))
        level = color.level(1, tuple(c * t // color.FULL for c, t in zip(white, trim, strict=True)))
        look = protocol.Drawing(protocol.Placement(300), True, level, (white,) * 3, trimmed=True)
        node.send(protocol.output(0, protocol.Output(300, white_trim=trim)), protocol.look(0, look))
        assert min(max(pixel) for pixel in node.run(0.04)[-1].pixels) >= 1


def test_the_limiter_clamps_at_once_and_lets_go_slowly():
    budget_amps = power.budget_ma(plots.SUPPLY_AMPS) / 1000
    limited = plots.step_response(plots.SUPPLY_AMPS)
    assert all(0.97 < amps / budget_amps <= 1 for time, amps in limited if 1.02 < time < 3)
    assert max(amps for _, amps in limited) <= budget_amps
    release = [amps for time, amps in limited if time > 3.02]
    assert max(after - before for before, after in pairwise(release)) < 0.02
    assert release[0] < 0.7 * release[-1]
    assert release[-1] == pytest.approx(plots.step_response(0)[-1][1], abs=0.01)


def test_the_script_writes_both_plots(tmp_path, monkeypatch):
    monkeypatch.setattr(plots, "DIMMING_PIXELS", 1)
    monkeypatch.setattr(plots, "BRIGHTNESSES", range(1, 256, 50))
    plots.main([str(tmp_path)])
    for name in ("dimming.png", "limiter.png"):
        assert (tmp_path / name).read_bytes().startswith(b"\x89PNG")
