"""Draws the brand icon. Run it with: script/run python -m devtools.icon"""

import colorsys
import math
from pathlib import Path

from PIL import Image, ImageDraw

BRAND = Path(__file__).parents[1] / "custom_components" / "ws2815" / "brand"
SIZES_PX = {"icon.png": 256, "icon@2x.png": 512}

_CANVAS_PX = 2048
_TILE, _STRIP = "#151a26", "#39425a"
# As fractions of the icon's width. Three rows and two bends make an S.
_ROW_GAP, _BEND_X, _STRIP_WIDTH, _LED_RADIUS = 0.26, 0.17, 0.17, 0.058
_BEND_RADIUS = _ROW_GAP / 2
_END_X = _BEND_X + _BEND_RADIUS - 0.02
_HALF_LENGTH = 2 * _BEND_X + math.pi * _BEND_RADIUS + _END_X
_LEDS = 13


def _point(along: float) -> tuple[float, float]:
    """Where the strip is, from -1 at one end to 1 at the other."""
    distance = abs(along) * _HALF_LENGTH
    angle = min(max(distance - _BEND_X, 0) / _BEND_RADIUS, math.pi)
    past_bend = max(distance - _BEND_X - math.pi * _BEND_RADIUS, 0)
    x = min(distance, _BEND_X) + _BEND_RADIUS * math.sin(angle) - past_bend
    y = _BEND_RADIUS * (1 - math.cos(angle))
    side = math.copysign(_CANVAS_PX, along)
    return _CANVAS_PX / 2 + side * x, _CANVAS_PX / 2 + side * y


def _icon() -> Image.Image:
    image = Image.new("RGBA", (_CANVAS_PX, _CANVAS_PX))
    pen = ImageDraw.Draw(image)
    pen.rounded_rectangle((0, 0, _CANVAS_PX, _CANVAS_PX), 0.22 * _CANVAS_PX, _TILE)
    for step in range(-1000, 1001):
        pen.circle(_point(step / 1000), _STRIP_WIDTH / 2 * _CANVAS_PX, _STRIP)
    for led in range(_LEDS):
        share = led / (_LEDS - 1)
        color = tuple(round(255 * part) for part in colorsys.hsv_to_rgb(0.85 * share, 0.68, 1))
        pen.circle(_point(2 * share - 1), _LED_RADIUS * _CANVAS_PX, color)
    return image


if __name__ == "__main__":
    BRAND.mkdir(exist_ok=True)
    for name, size_px in SIZES_PX.items():
        _icon().resize((size_px, size_px), Image.Resampling.LANCZOS).save(
            BRAND / name, optimize=True
        )
