"""The real firmware's waveform, judged by the simulated strip."""

from dataclasses import asdict
from itertools import pairwise

import numpy as np
import pytest

from custom_components.ws2815.strip.chips import CHIPS, Timing
from esphome_firmware.virtual.datasheets import DATASHEETS, custom
from esphome_firmware.virtual.node import VirtualNode
from esphome_firmware.virtual.strip import StripSpec
from tests.virtual.client import all_of, connected, plain, whole_output

pytestmark = pytest.mark.usefixtures("socket_enabled")

REAL_CHIPS = ["ws2815", "ws2815f", "ws2815_mini", "ws2815_witop", "ws2812"]
MIXED_BITS = (0xA5, 0x0F, 0x33)


@pytest.mark.parametrize("chip", REAL_CHIPS)
async def test_1024_pixels_get_30_frames_a_second_with_every_pulse_in_its_window(chip):
    async with VirtualNode(StripSpec(chip, 1024)) as node, connected(node) as send:
        await send(*whole_output(1024, **asdict(CHIPS[chip].timing)))
        for color in (MIXED_BITS, (255, 255, 255), (0, 0, 0)):
            await send(plain(1024, color))
            frame = await node.strip.until(all_of(color))
            assert frame.bits == 1024 * 24
            # From the first edge to the latch, and then the node's own 300 µs once more.
            assert 1 / (frame.t - frame.began + 300e-6) >= 30
        assert node.strip.violations == []


async def test_the_timing_for_an_unknown_chip_meets_every_chips_high_times():
    async with VirtualNode(StripSpec("unknown", 8)) as node, connected(node) as send:
        await send(*whole_output(8, **asdict(CHIPS["unknown"].timing)), plain(8, MIXED_BITS))
        await node.strip.until(all_of(MIXED_BITS))
        burst = node.strip.last_burst
    zero_ns, one_ns = np.unique(burst.falls_ns - burst.rises_ns)
    for chip in REAL_CHIPS:
        assert DATASHEETS[chip].t0h.shortest_ns <= zero_ns <= DATASHEETS[chip].t0h.longest_ns
        assert DATASHEETS[chip].t1h.shortest_ns <= one_ns <= DATASHEETS[chip].t1h.longest_ns


async def test_custom_timing_reaches_400_kbit():
    timing = asdict(Timing(500, 2000, 1200, 1300))
    spec = StripSpec(custom(**timing, tolerance_ns=13), 8)
    async with VirtualNode(spec) as node, connected(node) as send:
        await send(*whole_output(8, **timing), plain(8, MIXED_BITS))
        frame = await node.strip.until(all_of(MIXED_BITS))
    assert frame.bits / (frame.t - frame.began - 300e-6) == pytest.approx(400_000, rel=0.01)


async def test_another_chips_timing_lights_nothing():
    async with VirtualNode(StripSpec("ws2815f", 8)) as node, connected(node) as send:
        await send(*whole_output(8, **asdict(CHIPS["ws2815"].timing)), plain(8, (255, 255, 255)))
        await node.strip.next_bursts(2)
        assert node.strip.violations[-1].cause == "T1H"
        assert node.strip.shown.lit == []


async def test_one_pixel_at_full_rate_has_300_us_low_between_frames():
    async with VirtualNode(StripSpec("ws2815_mini", 1)) as node, connected(node) as send:
        settings = asdict(CHIPS["ws2815_mini"].timing) | {"reset_us": 50, "dither": True}
        await send(*whole_output(1, **settings), plain(1, (9, 9, 9), fade_ms=600_000))
        bursts = await node.strip.next_bursts(300)
        assert node.strip.violations == []
    gaps_ns = [after.first_rise_ns - before.last_fall_ns for before, after in pairwise(bursts)]
    assert 300_000 <= min(gaps_ns) < 100_000_000, "too short, or the node was not at full rate"
