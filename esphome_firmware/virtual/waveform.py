"""The data line: RMT symbols as pulses, and pulses as a VCD file."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import NDArray

_LEVEL_BIT = 0x8000
_VCD_MARGIN_NS = 400_000  # longer than any reset, so that a decoder sees both frames end
_VCD_STEP_NS = 10  # finer than an RMT tick, and no finer: sigrok visits every step
_VCD_HEADER = f"""\
$timescale {_VCD_STEP_NS} ns $end
$scope module strip $end
$var wire 1 ! din $end
$upscope $end
$enddefinitions $end
#0
0!
"""


@dataclass(frozen=True, slots=True, eq=False)
class Burst:
    """The pulses of one transmission. The line is low before and after it."""

    start_ns: int  # on the clock of time.monotonic()
    rises_ns: NDArray[np.float64]  # since the start
    falls_ns: NDArray[np.float64]

    @classmethod
    def from_symbols(cls, start_ns: int, resolution_hz: int, symbols: bytes) -> Self:
        """Play raw RMT symbols as the peripheral does: a duration of 0 ends the transmission."""
        halves = np.frombuffer(symbols, "<u2")
        ticks = halves & (_LEVEL_BIT - 1)
        if not ticks.all():
            ticks = ticks[: ticks.argmin()]
        high = np.zeros(len(ticks) + 2, bool)
        high[1:-1] = halves[: len(ticks)] >= _LEVEL_BIT
        elapsed = np.zeros(len(ticks) + 1, np.int64)
        np.cumsum(ticks, out=elapsed[1:])
        edges_ns = elapsed[high[1:] != high[:-1]] * (1e9 / resolution_hz)
        return cls(start_ns, edges_ns[0::2], edges_ns[1::2])

    @property
    def first_rise_ns(self) -> int:
        return self.start_ns + round(float(self.rises_ns[0]))

    @property
    def last_fall_ns(self) -> int:
        return self.start_ns + round(float(self.falls_ns[-1]))


def vcd(bursts: Sequence[Burst]) -> str:
    """Write the bursts, with the true gaps between them, as one wire named `din`."""
    origin_ns = bursts[0].first_rise_ns - _VCD_MARGIN_NS
    parts = [_VCD_HEADER]
    for burst in bursts:
        edges_ns = np.column_stack((burst.rises_ns, burst.falls_ns))
        stamps = (edges_ns.astype(np.int64) + (burst.start_ns - origin_ns)) // _VCD_STEP_NS
        parts.extend(f"#{rise}\n1!\n#{fall}\n0!\n" for rise, fall in stamps.tolist())
    parts.append(f"#{(bursts[-1].last_fall_ns - origin_ns + _VCD_MARGIN_NS) // _VCD_STEP_NS}\n")
    return "".join(parts)
