"""What the datasheets say of each chip, and the timing chosen for it."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from types import MappingProxyType

from .errors import InputError

BITS_PER_PIXEL = 24
MIN_PULSE_NS = 100
MAX_PULSE_NS = 10_000
MIN_HIGH_DIFFERENCE_NS = 25  # two RMT ticks, so that rounding cannot make 0 and 1 alike
MIN_RESET_US = 50
MAX_RESET_US = 65_535
NODE_RESET_US = 300  # a node never holds the line low for less


@dataclass(frozen=True, slots=True)
class Timing:
    """The high and low times of a 0 and a 1, and the low time that latches a frame."""

    t0h_ns: int
    t0l_ns: int
    t1h_ns: int
    t1l_ns: int
    reset_us: int = NODE_RESET_US


@dataclass(frozen=True, slots=True)
class Led:
    """One of a pixel's three LEDs, at the middle of its datasheet's range."""

    dominant_nm: float
    mcd: float


@dataclass(frozen=True, slots=True)
class Chip:
    """One kind of pixel."""

    id: str
    name: str
    timing: Timing
    volts: float
    min_volts: float
    dark_ua: int
    channel_ua: int
    sums_channels: bool  # else a pixel draws by its largest channel
    leds: tuple[Led, Led, Led]
    identified: bool = True  # else it may draw in either way


_WS2815 = Chip(
    id="ws2815",
    name="WS2815",
    timing=Timing(300, 950, 925, 325),
    volts=12.0,
    min_volts=9.5,
    dark_ua=2100,
    channel_ua=15_000,
    sums_channels=False,
    leds=(Led(622.5, 360), Led(520, 1150), Led(470, 220)),
)
# The WS2815's dark current and the WS2812's lit current: no less than any of the five draws.
_UNKNOWN = replace(
    _WS2815,
    id="unknown",
    name="Unknown",
    timing=Timing(300, 950, 800, 450),
    channel_ua=20_000,
    sums_channels=True,
    identified=False,
)
# What a datasheet leaves out is taken from the WS2815's.
_CHIPS = (
    _WS2815,
    replace(
        _WS2815,
        id="ws2815f",
        name="WS2815F",
        timing=Timing(300, 950, 650, 625),
        dark_ua=2000,
        channel_ua=12_000,
        leds=(Led(623, 300), Led(524, 620), Led(467, 170)),
    ),
    replace(
        _WS2815,
        id="ws2815_mini",
        name="WS2815 Mini",
        timing=Timing(325, 925, 925, 325),
        min_volts=9.0,
    ),
    replace(
        _WS2815,
        id="ws2815_witop",
        name="WS2815 (Witop)",
        timing=Timing(350, 900, 900, 350),
        min_volts=9.0,
    ),
    replace(
        _WS2815,
        id="ws2812",
        name="WS2812",
        timing=Timing(375, 875, 700, 550),
        volts=5.0,
        min_volts=4.5,
        channel_ua=20_000,
        sums_channels=True,
        leds=(Led(625, 625), Led(522.5, 1250), Led(470, 300)),
    ),
    _UNKNOWN,
    replace(_UNKNOWN, id="custom", name="Custom"),
)
CHIPS: Mapping[str, Chip] = MappingProxyType({chip.id: chip for chip in _CHIPS})


def check_timing(timing: Timing) -> None:
    """Refuse a timing that the RMT cannot make, or that no pixel could read."""
    for field in ("t0h_ns", "t0l_ns", "t1h_ns", "t1l_ns"):
        pulse_ns = getattr(timing, field)
        if not MIN_PULSE_NS <= pulse_ns <= MAX_PULSE_NS:
            raise InputError(
                field, "pulse_range", value=pulse_ns, min=MIN_PULSE_NS, max=MAX_PULSE_NS
            )
    least_ns = timing.t0h_ns + MIN_HIGH_DIFFERENCE_NS
    if timing.t1h_ns < least_ns:
        raise InputError("t1h_ns", "bits_alike", value=timing.t1h_ns, min=least_ns)
    if not MIN_RESET_US <= timing.reset_us <= MAX_RESET_US:
        raise InputError(
            "reset_us", "reset_range", value=timing.reset_us, min=MIN_RESET_US, max=MAX_RESET_US
        )


def frame_rate(timing: Timing, pixels: int) -> float:
    """The frames a second that the wire carries, whatever the colours."""
    bit_ns = max(timing.t0h_ns + timing.t0l_ns, timing.t1h_ns + timing.t1l_ns)
    return 1e9 / (pixels * BITS_PER_PIXEL * bit_ns + max(timing.reset_us, NODE_RESET_US) * 1000)
