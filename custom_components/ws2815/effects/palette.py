"""A palette: a few colours, and the blend between them that a node is sent."""

from bisect import bisect_right
from collections.abc import Sequence
from colorsys import hsv_to_rgb, rgb_to_hsv
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise
from math import atan2, cbrt, cos, hypot, pi, sin, sqrt, tau
from typing import NamedTuple

from ..strip.color import Rgb, from_srgb, to_srgb

type Linear = tuple[float, float, float]

ENTRIES = 32
CYCLIC_FLAG = 1
_CSS_STOPS = 17
_BLACK: Rgb = (0, 0, 0)
# Below this Oklab chroma a colour is near enough to grey that its hue counts for less in a blend.
_FIRM_HUE_CHROMA = 0.1
# What one colour is varied into: (turns of HSV hue, factor on value). Oklab's hue would not do: a
# step that is slight beside red crosses most of the greens.
_VARIATIONS = ((0.0, 1.0), (0.0, 0.68), (-0.025, 0.8), (0.025, 0.94))
# The shade comes early and the rest brightens, so that effects made for a ramp keep their depth.
_VARIATION_POSITIONS = (0.0, 0.125, 0.375, 0.6875)


class Oklch(NamedTuple):
    """A colour in the polar form of Oklab, with its hue in radians."""

    lightness: float
    chroma: float
    hue: float

    @classmethod
    def from_srgb(cls, color: Rgb) -> Oklch:
        """Convert from 8-bit sRGB."""
        red, green, blue = (from_srgb(channel) for channel in color)
        long = cbrt(0.4122214708 * red + 0.5363325363 * green + 0.0514459929 * blue)
        medium = cbrt(0.2119034982 * red + 0.6806995451 * green + 0.1073969566 * blue)
        short = cbrt(0.0883024619 * red + 0.2817188376 * green + 0.6299787005 * blue)
        a = 1.9779984951 * long - 2.4285922050 * medium + 0.4505937099 * short
        b = 0.0259040371 * long + 0.7827717662 * medium - 0.8086757660 * short
        lightness = 0.2104542553 * long + 0.7936177850 * medium - 0.0040720468 * short
        return cls(lightness, hypot(a, b), atan2(b, a))

    def linear(self) -> Linear:
        """Return linear light. What LEDs cannot show is brought to the edge of what they can."""
        a, b = self.chroma * cos(self.hue), self.chroma * sin(self.hue)
        long = (self.lightness + 0.3963377774 * a + 0.2158037573 * b) ** 3
        medium = (self.lightness - 0.1055613458 * a - 0.0638541728 * b) ** 3
        short = (self.lightness - 0.0894841775 * a - 1.2914855480 * b) ** 3
        red = max(0.0, 4.0767416621 * long - 3.3077115913 * medium + 0.2309699292 * short)
        green = max(0.0, -1.2684380046 * long + 2.6097574011 * medium - 0.3413193965 * short)
        blue = max(0.0, -0.0041960863 * long - 0.7034186147 * medium + 1.7076147010 * short)
        peak = max(1.0, red, green, blue)
        return red / peak, green / peak, blue / peak

    def toward(self, other: Oklch, share: float) -> Oklch:
        """Blend the short way round the hue circle, which keeps the blend away from grey."""
        own = (1 - share) * min(self.chroma, _FIRM_HUE_CHROMA)
        others = share * min(other.chroma, _FIRM_HUE_CHROMA)
        turn = (other.hue - self.hue + pi) % tau - pi
        return Oklch(
            self.lightness + (other.lightness - self.lightness) * share,
            self.chroma + (other.chroma - self.chroma) * share,
            self.hue + (turn * others / (own + others) if others else 0.0),
        )


@dataclass(frozen=True)
class Palette:
    """Colours along a line from 0 to 1, or round a circle if cyclic.

    Without positions they are evenly spaced. Two colours at one position make a sharp edge.
    """

    colors: tuple[Rgb, ...]
    cyclic: bool = False
    positions: tuple[float, ...] | None = None

    def __post_init__(self) -> None:
        if not 1 <= len(self.colors) <= ENTRIES:
            raise ValueError(f"A palette has 1 to {ENTRIES} colours, not {len(self.colors)}.")
        for color in self.colors:
            if len(color) != 3 or not all(0 <= channel <= 255 for channel in color):
                raise ValueError(f"A colour is three numbers from 0 to 255, not {color}.")
        if self.positions is None:
            return
        if len(self.positions) != len(self.colors):
            raise ValueError(
                f"The palette has {len(self.colors)} colours but {len(self.positions)} positions."
            )
        if not all(low <= high for low, high in pairwise((0, *self.positions, 1))):
            raise ValueError(f"Positions must rise from 0 to 1, and {self.positions} do not.")

    @cached_property
    def table(self) -> bytes:
        """The resource that a node is sent: flags, then square roots of linear light."""
        steps = ENTRIES if self.cyclic else ENTRIES - 1
        roots = (round(255 * sqrt(light)) for k in range(ENTRIES) for light in self._at(k / steps))
        return bytes((CYCLIC_FLAG if self.cyclic else 0, *roots))

    def css_stops(self) -> list[str]:
        """Return evenly spaced "#rrggbb" colours from 0 to 1, both included, for a gradient."""
        stops = (self._at(k / (_CSS_STOPS - 1)) for k in range(_CSS_STOPS))
        return [f"#{bytes(to_srgb(stop)).hex()}" for stop in stops]

    @cached_property
    def _stops(self) -> tuple[list[float], list[Oklch]]:
        """Positions and colours, with one more beyond each end."""
        colors = [Oklch.from_srgb(color) for color in self.colors]
        steps = len(colors) if self.cyclic else max(1, len(colors) - 1)
        places = self.positions or [k / steps for k in range(len(colors))]
        if self.cyclic:
            return [places[-1] - 1, *places, places[0] + 1], [colors[-1], *colors, colors[0]]
        return [-1, *places, 2], [colors[0], *colors, colors[-1]]

    def _at(self, position: float) -> Linear:
        places, colors = self._stops
        if self.cyclic:
            position %= 1
        after = bisect_right(places, position)
        share = (position - places[after - 1]) / (places[after] - places[after - 1])
        start, end = colors[after - 1 : after + 1]
        return _no_paler(start.toward(end, share), start, end)


def from_light(colors: Sequence[Rgb]) -> Palette:
    """Return a cyclic palette that starts at the light's first colour.

    Black stands for a colour that is not set. A lone colour is varied into shades and near hues.
    """
    return _from_colors(tuple((r, g, b) for r, g, b in colors if (r, g, b) != _BLACK))


@lru_cache(maxsize=64)
def _from_colors(colors: tuple[Rgb, ...]) -> Palette:
    if len(set(colors)) > 1:
        # Each colour is held for a stretch, or the blends would outweigh what was asked for.
        stops = sorted(
            ((k + side) / len(colors) % 1, color)
            for k, color in enumerate(colors)
            for side in (-0.25, 0.25)
        )
        return Palette(tuple(c for _, c in stops), True, tuple(place for place, _ in stops))
    hue, saturation, value = rgb_to_hsv(*(colors[0] if colors else _BLACK))
    # The eye is quick to see a tint in a white, so paler colours turn much less.
    varied = (
        hsv_to_rgb((hue + turn * saturation**3) % 1, saturation, value * shade)
        for turn, shade in _VARIATIONS
    )
    rounded = tuple((round(red), round(green), round(blue)) for red, green, blue in varied)
    return Palette(rounded, cyclic=True, positions=_VARIATION_POSITIONS)


def _no_paler(color: Oklch, *models: Oklch) -> Linear:
    """Return linear light, less any white that a turn of hue added beyond the palest model's."""
    light = color.linear()
    own, least = _saturation(light), min(_saturation(model.linear()) for model in models)
    if not 1e-3 < own < least:
        return light
    peak = max(light)
    red, green, blue = (max(0.0, peak - (peak - channel) * least / own) for channel in light)
    return red, green, blue


def _saturation(light: Linear) -> float:
    return 1 - min(light) / max(light) if any(light) else 1.0
