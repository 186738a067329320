"""Each chip's timing and current, against the simulated strip's datasheets."""

from dataclasses import replace

import pytest

from custom_components.ws2815.strip.chips import CHIPS, Timing, check_timing, frame_rate
from esphome_firmware.virtual.datasheets import DATASHEETS

REAL = [chip.id for chip in CHIPS.values() if chip.identified]
TICK_NS = 12.5


def test_the_chip_ids_are_the_public_ones():
    assert list(CHIPS) == [
        *("ws2815", "ws2815f", "ws2815_mini", "ws2815_witop", "ws2812", "unknown", "custom")
    ]


@pytest.mark.parametrize("chip", DATASHEETS)
def test_pulses_stay_in_their_windows_when_a_tick_is_lost(chip):
    timing, sheet = CHIPS[chip].timing, DATASHEETS[chip]
    for name in ("t0h", "t0l", "t1h", "t1l"):
        pulse_ns, window = getattr(timing, f"{name}_ns"), getattr(sheet, name)
        assert window.shortest_ns + TICK_NS <= pulse_ns <= window.longest_ns
        assert pulse_ns % TICK_NS == 0
    for bit_ns in (timing.t0h_ns + timing.t0l_ns, timing.t1h_ns + timing.t1l_ns):
        assert sheet.period.shortest_ns <= bit_ns <= sheet.period.longest_ns
    assert timing.reset_us * 1000 >= sheet.reset_ns


@pytest.mark.parametrize("chip", REAL)
def test_currents_are_the_datasheets(chip):
    ours, sheet = CHIPS[chip], DATASHEETS[chip]
    assert (ours.dark_ua, ours.channel_ua) == (sheet.dark_ma * 1000, sheet.channel_ma * 1000)
    assert ours.sums_channels != sheet.channels_in_series


@pytest.mark.parametrize("chip", ["unknown", "custom"])
def test_an_unidentified_chip_is_taken_to_draw_no_less_than_any(chip):
    assert CHIPS[chip].sums_channels
    assert CHIPS[chip].dark_ua >= max(CHIPS[real].dark_ua for real in REAL)
    assert CHIPS[chip].channel_ua >= max(CHIPS[real].channel_ua for real in REAL)


def test_every_chip_passes_the_check_and_carries_1024_pixels_at_30_fps():
    for chip in CHIPS.values():
        check_timing(chip.timing)
        assert frame_rate(chip.timing, 1024) >= 30


def test_400_kbit_per_second_is_allowed():
    slow = Timing(500, 2000, 1200, 1300, 50)
    check_timing(slow)
    assert frame_rate(slow, 512) == pytest.approx(1 / (512 * 24 / 400_000 + 300e-6))


def test_the_frame_rate_counts_the_longer_bit_and_the_reset():
    assert frame_rate(Timing(300, 700, 900, 1100, 5200), 100) == pytest.approx(100)


@pytest.mark.parametrize(
    ("field", "value", "key"),
    [
        ("t0h_ns", 0, "pulse_range"),
        ("t0l_ns", -950, "pulse_range"),
        ("t1h_ns", 65_536, "pulse_range"),
        ("t1l_ns", 99, "pulse_range"),
        ("t1h_ns", 310, "bits_alike"),
        ("reset_us", 0, "reset_range"),
        ("reset_us", 65_536, "reset_range"),
    ],
)
def test_an_impossible_timing_is_refused_on_its_field(refused, field, value, key):
    with refused(field, key, value=str(value)):
        check_timing(replace(CHIPS["ws2815"].timing, **{field: value}))
