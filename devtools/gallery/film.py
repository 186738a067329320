"""Plays an effect on the node's engine, and records the levels that it sends to the LEDs."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from custom_components.ws2815.effects import Effect
from custom_components.ws2815.effects.palette import Palette, from_light
from custom_components.ws2815.effects.palettes import PALETTES
from custom_components.ws2815.node import protocol
from custom_components.ws2815.node.protocol import RATE_ONE, Drawing, Output, Placement, Tempo
from custom_components.ws2815.strip.color import FULL, Rgb, from_rgb
from custom_components.ws2815.strip.run import Run

from ..engine import Node

type Film = NDArray[np.uint8]
"""Linear levels, by frame, pixel and channel (red, green, blue)."""

BLACK: Rgb = (0, 0, 0)
WHITE: Rgb = (255, 255, 255)

# Every length is padded to one frame period, so that one frame of the engine is one of the film.
_PERIOD_US = 40_000
_PIXEL_US = 30


class Size(NamedTuple):
    """A line, or with more than one row a matrix."""

    width: int
    height: int = 1
    every: int = 1  # record only every n-th pixel, to save time


def record(
    effect: Effect,
    size: Size,
    frames: int,
    step_s: float,
    *,
    start_s: float = 0,
    intensity: float = 0.5,
    value: float = 0,
    color: Rgb = WHITE,
    color2: Rgb = BLACK,
    palette: Palette | None = None,
) -> Film:
    """Return frames that are `step_s` of effect time apart, the first at `start_s`."""
    if palette is None:
        palette = PALETTES[effect.palette] if effect.palette else from_light([color, color2])
    length = size.width * size.height
    pixels = len(range(0, length, size.every))
    wire_us = _PIXEL_US * pixels
    node = Node([pixels])
    node.send(
        protocol.output(0, Output(pixels, "RGB", reset_us=_PERIOD_US - wire_us, dither=False)),
        protocol.layer(0, 0, protocol.PowerReturn.LAST, [Run(0, 0, pixels, stride=size.every)]),
    )
    node.run(0.2)
    rate = round(RATE_ONE * step_s * 1e6 / _PERIOD_US)
    drawing = Drawing(
        Placement(length, width=size.width if size.height > 1 else 0),
        colors=(from_rgb(color), from_rgb(color2), BLACK),
        intensity=round(intensity * FULL),
        value=round(value * FULL),
        program=effect.program.code,
        palette=palette.table if effect.program.uses_palette else b"",
        # A frame is drawn for the moment when it has crossed the wire.
        tempo=Tempo(node.clock_us + wire_us, round(start_s * 2**32), rate),
    )
    node.send(protocol.look(0, drawing))
    sent = node.run(frames * _PERIOD_US / 1e6)

    # A still picture is not sent again in every period, so take what the LEDs would be showing.
    moments_us = sent[0].start_us + (np.arange(frames) + 0.5) * _PERIOD_US
    showing = np.searchsorted([frame.start_us for frame in sent], moments_us) - 1
    levels = np.frombuffer(b"".join(frame.data for frame in sent), np.uint8)
    film: Film = levels.reshape(len(sent), pixels, 3)[showing]
    return film
