"""Symbolic colours, in square roots of linear light."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

from .errors import EffectError
from .graph import Number, Source, Value, apply, as_value
from .opcodes import Op

type Channels = tuple[Value, Value, Value]


class Color:
    """Red, green and blue, each from 0 to 1 once it reaches the strip.

    Factors are gathered in one gain and applied last, since the palette, hsv and the output can
    each take a gain for less than three multiplications cost.
    """

    def __init__(self, at_gain: Callable[[Value], Channels], gain: Number = 1) -> None:
        self._at_gain = at_gain
        self._gain = as_value(gain)

    @cached_property
    def channels(self) -> Channels:
        """Red, green and blue."""
        return self._at_gain(self._gain)

    @property
    def red(self) -> Value:
        return self.channels[0]

    @property
    def green(self) -> Value:
        return self.channels[1]

    @property
    def blue(self) -> Value:
        return self.channels[2]

    def __add__(self, other: Color | Number) -> Color:
        return each_channel(Value.__add__, self, other)

    def __sub__(self, other: Color | Number) -> Color:
        return each_channel(Value.__sub__, self, other)

    def __rsub__(self, other: Number) -> Color:
        return each_channel(Value.__sub__, other, self)

    def __mul__(self, other: Color | Number) -> Color:
        if isinstance(other, Color):
            return each_channel(Value.__mul__, self, other)
        return Color(self._at_gain, self._gain * other)

    __radd__ = __add__
    __rmul__ = __mul__

    def __truediv__(self, other: Number) -> Color:
        return Color(self._at_gain, self._gain / other)


def rgb(red: Number, green: Number, blue: Number) -> Color:
    """A colour from its channels, each 0 to 1."""
    r, g, b = as_value(red), as_value(green), as_value(blue)
    return Color(lambda gain: (r * gain, g * gain, b * gain))


def hsv(hue: Number, saturation: Number = 1, brightness: Number = 1) -> Color:
    """A colour from its hue in turns (0 red, 1/3 green, 2/3 blue), saturation and brightness."""
    return from_instruction(Op.HSV, hue, saturation) * as_value(brightness)


def from_instruction(op: Op, *operands: Number) -> Color:
    """Return the colour given by an instruction whose last operand is a gain."""
    args = [as_value(operand) for operand in operands]

    def at_gain(gain: Value) -> Channels:
        whole = apply(op, *args, gain)
        red, green, blue = (Value(Source.CHANNEL, whole, number=place) for place in range(3))
        return red, green, blue

    return Color(at_gain)


def each_channel(function: Callable[..., Value], *operands: Color | Number) -> Color:
    """Apply a function of numbers to each channel. A number stands for a grey."""
    spread = [it.channels if isinstance(it, Color) else (as_value(it),) * 3 for it in operands]
    return rgb(*(function(*channel) for channel in zip(*spread, strict=True)))


def as_color(result: object) -> Color:
    """Check what an effect returned."""
    if not isinstance(result, Color):
        raise EffectError("An effect must return a colour.")
    return result
