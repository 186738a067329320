"""Turns a node's status reports into readings that change seldom enough to record."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain, repeat
from typing import Any, Self

from ..node.replies import Status

AVERAGE_OVER_S = 30
# After a command: the node's own one-second average must have caught up, and readings stay apart.
SETTLE_S = 1.2
SPACING_S = 5
RECOVERY_S = 6  # once more after that, when the limiter has let go
_LIMITING_BELOW = 0.995


@dataclass(frozen=True, slots=True)
class Tally:
    """Energy so far, and the node's counters when it was last added to."""

    energy_ws: float = 0
    uptime_us: int = 0
    charges_mas: tuple[int, ...] = ()

    @classmethod
    def from_stored(cls, data: Sequence[Any]) -> Self:
        return cls(float(data[0]), int(data[1]), tuple(map(int, data[2])))

    def after(self, status: Status, volts: Sequence[float]) -> Tally:
        charges = tuple(output.charge_mas for output in status.outputs)
        counted = self.charges_mas if status.uptime_us >= self.uptime_us else ()
        gained_ws = sum(
            max(0, charge - before) * v / 1000
            for charge, before, v in zip(charges, chain(counted, repeat(0)), volts, strict=False)
        )
        return Tally(self.energy_ws + gained_ws, status.uptime_us, charges)


@dataclass(frozen=True, slots=True)
class Readings:
    """What the sensors show."""

    amps: float
    watts: float
    energy_kwh: float
    dimmed_percent: int  # how much light the limiter took away, at most
    load_percent: int
    overloaded: bool
    fps: int


class Meter:
    """Averages while a look plays, and starts afresh when a command changes it."""

    def __init__(self) -> None:
        self.readings: Readings | None = None
        self._samples: list[Status] = []
        self._published_s = 0.0
        self._due_s = self._at_rest_s = math.inf

    def light_changed(self, now_s: float, fades_end_s: float = 0) -> None:
        self._due_s = min(self._due_s, now_s + SETTLE_S)
        self._at_rest_s = max(now_s, fades_end_s) + RECOVERY_S

    def add(self, status: Status, volts: Sequence[float], tally: Tally, now_s: float) -> bool:
        """Returns whether there are new readings."""
        self._samples.append(status)
        age_s = now_s - self._published_s
        settled = now_s >= self._due_s
        limiting = any(output.scale < _LIMITING_BELOW for output in status.outputs)
        news = settled or (limiting and not (self.readings and self.readings.dimmed_percent))
        if self.readings and age_s < (SPACING_S if news else AVERAGE_OVER_S):
            return False
        self.readings = average([status] if news else self._samples, volts, tally)
        self._samples, self._published_s = [], now_s
        if settled:
            self._due_s = self._at_rest_s if self._at_rest_s > now_s else math.inf
        return True


def average(samples: Sequence[Status], volts: Sequence[float], tally: Tally) -> Readings:
    outputs = list(zip(*(sample.outputs for sample in samples), strict=False))
    amps = [sum(o.current_ma for o in output) / len(samples) / 1000 for output in outputs]
    scale = min(o.scale for output in outputs for o in output)
    return Readings(
        amps=round(sum(amps), 2),
        watts=round(sum(a * v for a, v in zip(amps, volts, strict=False)), 1),
        energy_kwh=round(tally.energy_ws / 3.6e6, 4),
        dimmed_percent=max(1, round((1 - scale) * 100)) if scale < _LIMITING_BELOW else 0,
        load_percent=round(100 * sum(sample.load for sample in samples) / len(samples)),
        overloaded=all(sample.overloaded for sample in samples),
        fps=round(max(sum(o.fps for o in output) for output in outputs) / len(samples)),
    )
