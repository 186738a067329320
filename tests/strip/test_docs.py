"""The figures in the manual's tables are those of the code."""

import math
from dataclasses import astuple
from pathlib import Path

from custom_components.ws2815.strip.chips import CHIPS, frame_rate
from custom_components.ws2815.strip.color import STEP, from_kelvin
from custom_components.ws2815.strip.planner import plan
from esphome_firmware.virtual.datasheets import DATASHEETS

DOCS = Path(__file__).parents[2] / "docs"


def assert_row(page, *cells):
    assert f"| {' | '.join(map(str, cells))} |" in (DOCS / page).read_text(encoding="utf-8")


def test_timings_and_their_windows():
    for chip in (chip for chip in CHIPS.values() if chip.identified):
        sheet = DATASHEETS[chip.id]
        windows = (sheet.t0h, sheet.t0l, sheet.t1h, sheet.t1l)
        times = zip(astuple(chip.timing)[:4], windows, strict=True)
        cells = (f"{ns} ({low}\N{EN DASH}{high})" for ns, (low, high) in times)
        assert_row("chips.md", f"`{chip.id}`", *cells)


def test_frame_rates():
    for pixels in (150, 300, 600, 1024, 2048):
        rates = (frame_rate(CHIPS[chip].timing, pixels) for chip in ("ws2815f", "ws2815"))
        assert_row("chips.md", pixels, *(f"{math.floor(rate)} fps" for rate in rates))


def test_whites():
    for chip in ("ws2815", "ws2815f", "ws2812"):
        whites = (from_kelvin(kelvin, CHIPS[chip]) for kelvin in (1900, 2700, 4000, 6500))
        cells = (", ".join(str(round(channel / STEP)) for channel in white) for white in whites)
        assert_row("light.md", f"`{chip}`", *cells)


def test_the_planned_example():
    result = plan(CHIPS["ws2815"], 5, 60)
    for key in ("lowest_volts", "lowest_at_m", "strip_amps"):
        assert_row("power.md", f"`{key}`", getattr(result.given, key), getattr(result.advised, key))
