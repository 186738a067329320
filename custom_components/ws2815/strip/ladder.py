"""Solves a strip as a circuit: equal current sinks, equal resistances between them, and feeds."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import pairwise


@dataclass(frozen=True, slots=True)
class Ladder:
    """Resistances are of both conductors together."""

    pixels: int
    pixel_amps: float
    step_ohms: float  # from one pixel to the next


@dataclass(frozen=True, slots=True)
class Solution:
    """The currents, and the place where the most voltage is lost."""

    feed_amps: Mapping[int, float]
    strip_amps: float  # the most that the strip's own copper carries
    drop_volts: float
    drop_pixel: int


def solve(ladder: Ladder, feed_ohms: Mapping[int, float]) -> Solution:
    """`feed_ohms` is the resistance from the supply to each pixel that is fed."""
    amps, ohms = ladder.pixel_amps, ladder.step_ohms
    feeds = sorted(feed_ohms)
    drops = _drops_at_feeds(ladder, feeds, [feed_ohms[feed] for feed in feeds])
    lows, currents = [], []
    for feed, end, drop in ((feeds[0], 0, drops[0]), (feeds[-1], ladder.pixels - 1, drops[-1])):
        steps = abs(end - feed)
        lows.append((drop + amps * ohms * steps * (steps + 1) / 2, end))
        currents.append(amps * steps)
    for (left, right), (left_drop, right_drop) in zip(
        pairwise(feeds), pairwise(drops), strict=True
    ):
        # Between two feeds the drop is a parabola on top of a slope.
        steps = right - left
        slope = (right_drop - left_drop) / steps
        k = min(max(round(steps / 2 + slope / (amps * ohms)), 0), steps)
        lows.append((left_drop + slope * k + amps * ohms * k * (steps - k) / 2, left + k))
        currents.append(amps * (steps - 1) / 2 + abs(slope) / ohms)
    feed_amps = {feed: drop / feed_ohms[feed] for feed, drop in zip(feeds, drops, strict=True)}
    return Solution(feed_amps, max(currents), *max(lows))


def _drops_at_feeds(ladder: Ladder, feeds: list[int], feed_ohms: list[float]) -> list[float]:
    """Nodal analysis. The pixels between two feeds load each by half, so only feeds are nodes."""
    borders = [-0.5, *((left + right) / 2 for left, right in pairwise(feeds)), ladder.pixels - 0.5]
    loads = [(right - left) * ladder.pixel_amps for left, right in pairwise(borders)]
    links = [1 / ((right - left) * ladder.step_ohms) for left, right in pairwise(feeds)]
    # Fold the nodes into their right-hand neighbours, then unfold from the last.
    siemens = [1 / ohms for ohms in feed_ohms]
    for node, link in enumerate(links):
        passed = link / (link + siemens[node])
        loads[node + 1] += loads[node] * passed
        siemens[node + 1] += siemens[node] * passed
    drops = [loads[-1] / siemens[-1]]
    for node, link in reversed(list(enumerate(links))):
        drops.append((loads[node] + link * drops[-1]) / (link + siemens[node]))
    return drops[::-1]
