"""Draws the gallery's pictures of effects and palettes."""

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from custom_components.ws2815.effects import Effect
from custom_components.ws2815.effects.library.calm import SUN_DURATION_S
from custom_components.ws2815.effects.palette import ENTRIES, Palette

from .film import Size, record

_HEIGHT = 96
_GAP = 4
_GAP_COLOR = (72, 72, 72)
_LINES = ((10, 30), (60, 120), (300, 150), (1000, 200))  # pixels, and the width they are drawn at
_LINE_S = 10
_MATRIX = Size(16, 16)
_MATRIX_FRAMES = 5
_MATRIX_STEP_S = 0.7
_LIGHT_COLOR = (255, 150, 60)
_SWATCH = (256, 20)


def effect_picture(effect: Effect) -> Image.Image:
    """Position against time on four lengths, or for a matrix effect a few frames."""
    panels = _matrix_frames(effect) if effect.matrix else _lines(effect)
    width = sum(panel.width + _GAP for panel in panels) - _GAP
    picture = Image.new("RGB", (width, _HEIGHT), _GAP_COLOR)
    left = 0
    for panel in panels:
        picture.paste(panel, (left, 0))
        left += panel.width + _GAP
    return picture


def palette_picture(palette: Palette) -> Image.Image:
    """The table that a node is sent, blended between its entries as the node does."""
    roots = np.frombuffer(palette.table[1:], np.uint8).reshape(1, ENTRIES, 3) / 255
    return _for_screen(roots**2).resize(_SWATCH, Image.Resampling.BILINEAR)


def _lines(effect: Effect) -> list[Image.Image]:
    step_s = (SUN_DURATION_S if effect.once else _LINE_S) / _HEIGHT
    panels = []
    for pixels, width in _LINES:
        light = record(effect, Size(pixels), _HEIGHT, step_s, color=_LIGHT_COLOR) / 255
        merged = light.reshape(_HEIGHT, min(pixels, width), -1, 3).mean(axis=2)
        panels.append(_for_screen(merged).resize((width, _HEIGHT), Image.Resampling.NEAREST))
    return panels


def _matrix_frames(effect: Effect) -> list[Image.Image]:
    film = record(effect, _MATRIX, _MATRIX_FRAMES, _MATRIX_STEP_S, start_s=1, color=_LIGHT_COLOR)
    frames = film.reshape(-1, _MATRIX.height, _MATRIX.width, 3) / 255
    return [_for_screen(it).resize((_HEIGHT, _HEIGHT), Image.Resampling.NEAREST) for it in frames]


def _for_screen(light: NDArray[np.floating]) -> Image.Image:
    return Image.fromarray(np.round(255 * light ** (1 / 2.2)).astype(np.uint8))
