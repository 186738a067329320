"""Turns a node's status reports into readings that change seldom enough to record."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Self

from ..node.replies import Status

AVERAGE_OVER_S = 30
# After a command: the node's own one-second average must have caught up, and readings stay apart.
SETTLE_S = 1.2
SPACING_S = 5
_LIMITING_BELOW = 0.995


@dataclass(frozen=True, slots=True)
class Tally:
    """Energy so far, and the node's counters when it was last added to."""

    energy_ws: float = 0
    uptime_us: int = 0
    since_boot_ws: float = 0

    @classmethod
    def from_stored(cls, data: Sequence[Any]) -> Self:
        return cls(float(data[0]), int(data[1]), float(data[2]))

    def after(self, status: Status, volts: Sequence[float]) -> Tally:
        since_boot_ws = sum(
            out.charge_mas * v / 1000 for out, v in zip(status.outputs, volts, strict=False)
        )
        counted_ws = self.since_boot_ws if status.uptime_us >= self.uptime_us else 0
        energy_ws = self.energy_ws + max(0, since_boot_ws - counted_ws)
        return Tally(energy_ws, status.uptime_us, since_boot_ws)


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
        self._changed_s: float | None = None

    def light_changed(self, now_s: float) -> None:
        if self._changed_s is None:
            self._changed_s = now_s

    def add(self, status: Status, volts: Sequence[float], tally: Tally, now_s: float) -> bool:
        """Returns whether there are new readings."""
        self._samples.append(status)
        age_s = now_s - self._published_s
        settled = self._changed_s is not None and now_s - self._changed_s >= SETTLE_S
        limiting = any(output.scale < _LIMITING_BELOW for output in status.outputs)
        news = settled or (limiting and not (self.readings and self.readings.dimmed_percent))
        if self.readings and age_s < (SPACING_S if news else AVERAGE_OVER_S):
            return False
        self.readings = _average([status] if news else self._samples, volts, tally)
        self._samples, self._published_s = [], now_s
        if settled:
            self._changed_s = None
        return True


def _average(samples: Sequence[Status], volts: Sequence[float], tally: Tally) -> Readings:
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
