"""The floating-point evaluator that the node's fixed-point machine is tested against."""

import colorsys
import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from typing import Any

from .color import Color
from .graph import Source, Value, in_order
from .meanings import MEANINGS
from .opcodes import LARGEST, Op

type Rgb = tuple[float, float, float]

_PALETTE_ENTRIES = 32
_CLOCK_PERIOD = 1 << 16


@dataclass(frozen=True)
class Inputs:
    """What a look gives a program. Colours are square roots of linear light."""

    length: int
    width: int = 0  # columns of a matrix; 0 on a line
    time_s: float = 0
    intensity: float = 0.5
    value: float = 0
    colors: tuple[Rgb, Rgb, Rgb] = ((1, 1, 1), (0, 0, 0), (0, 0, 0))
    palette: bytes = bytes(1 + 3 * _PALETTE_ENTRIES)


def render(
    color: Color,
    inputs: Inputs,
    indices: Iterable[int] | None = None,
    disturb: Callable[[Value, float], float] | None = None,
) -> list[Rgb]:
    """Return the pixels with these indices, or all, as square roots of linear light.

    `disturb` may change each number as it is computed, to show what rounding can do.
    """
    pixels = list(range(inputs.length) if indices is None else indices)
    meanings = _meanings(inputs)
    registers = _input_registers(inputs)
    results: dict[Value, list[Any]] = {}

    def column(value: Value, size: int) -> list[Any]:
        return results[value] if value.per_pixel else results[value] * size

    for value in in_order(color.channels):
        size = len(pixels) if value.per_pixel else 1
        match value.op:
            case Source.CONSTANT:
                numbers = [value.number]
            case Source.INPUT:
                numbers = [registers[int(value.number)]]
            case Source.CHANNEL:
                numbers = [whole[int(value.number)] for whole in results[value.args[0]]]
            case op:
                operands = [column(arg, size) for arg in value.args] or [pixels]
                numbers = list(map(meanings[op], *operands, strict=True))
        if disturb and value.op not in (Op.PALETTE, Op.HSV):
            numbers = [disturb(value, number) for number in numbers]
        results[value] = numbers

    red, green, blue = (map(_unit, column(channel, len(pixels))) for channel in color.channels)
    return list(zip(red, green, blue, strict=True))


def _unit(number: float) -> float:
    return min(max(number, 0.0), 1.0)


def _input_registers(inputs: Inputs) -> list[float]:
    width = inputs.width or inputs.length
    sizes = (inputs.length, width, math.ceil(inputs.length / width))
    return [
        min(max(inputs.time_s, 0), LARGEST),
        inputs.intensity,
        inputs.value,
        *(min(size, LARGEST) for size in sizes),
        *(channel for color in inputs.colors for channel in color),
    ]


def _meanings(inputs: Inputs) -> dict[Op, Callable[..., Any]]:
    width = inputs.width or inputs.length
    half_period = _CLOCK_PERIOD / 2
    return {
        **MEANINGS,
        Op.INDEX: float,
        Op.COLUMN: lambda index: index % width,
        Op.ROW: lambda index: index // width,
        Op.X: lambda index: (index % width + 0.5) / width,
        Op.CLOCK: lambda rate: (inputs.time_s * rate + half_period) % _CLOCK_PERIOD - half_period,
        Op.PALETTE: partial(_palette, inputs.palette),
        Op.HSV: lambda hue, saturation, gain: colorsys.hsv_to_rgb(hue % 1, _unit(saturation), gain),
    }


def _palette(palette: bytes, loops: float, position: float, gain: float) -> list[float]:
    cyclic = palette[0] & 1
    if loops and not cyclic:
        position = MEANINGS[Op.TRIANGLE](position)
    place = position % 1 * _PALETTE_ENTRIES if cyclic else _unit(position) * (_PALETTE_ENTRIES - 1)
    entry, share = divmod(place, 1)
    low, high = (1 + 3 * ((int(entry) + step) % _PALETTE_ENTRIES) for step in (0, 1))
    return [
        (palette[low + channel] * (1 - share) + palette[high + channel] * share) / 255 * gain
        for channel in range(3)
    ]
