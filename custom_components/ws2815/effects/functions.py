"""The functions of the effect language."""

import math
from collections.abc import Callable
from functools import partial, reduce
from typing import overload

from .color import Color, each_channel
from .graph import Number, Value, apply, as_value
from .opcodes import Op


def _on_either(function: Callable[..., Value], *operands: Color | Number) -> Color | Value:
    """Apply a function to numbers, or channel by channel if there is a colour among them."""
    numbers = [as_value(operand) for operand in operands if not isinstance(operand, Color)]
    if len(numbers) < len(operands):
        return each_channel(function, *operands)
    return function(*numbers)


def _mix(start: Value, end: Value, share: Value) -> Value:
    constants = start.constant is not None and end.constant is not None
    if constants or start.constant == 0 or start.drift or end.drift:
        return start + (end - start) * share
    return apply(Op.MIX, start, end, share)


@overload
def mix(start: Number, end: Number, share: Number) -> Value: ...
@overload
def mix(start: Color, end: Color | Number, share: Number) -> Color: ...
@overload
def mix(start: Number, end: Color, share: Number) -> Color: ...
def mix(start: Color | Number, end: Color | Number, share: Number) -> Color | Value:
    """`start` when the share is 0 and `end` when it is 1, on a straight line that carries on."""
    return _on_either(_mix, start, end, as_value(share))


@overload
def select(test: Number, then: Number, otherwise: Number) -> Value: ...
@overload
def select(test: Number, then: Color, otherwise: Color | Number) -> Color: ...
@overload
def select(test: Number, then: Number, otherwise: Color) -> Color: ...
def select(test: Number, then: Color | Number, otherwise: Color | Number) -> Color | Value:
    """`then` where the test is not 0, else `otherwise`."""
    return _on_either(partial(apply, Op.SELECT, as_value(test)), then, otherwise)


def _extreme(op: Op, *operands: Color | Number) -> Color | Value:
    return _on_either(lambda *numbers: reduce(partial(apply, op), numbers), *operands)


@overload
def min(first: Number, second: Number, *more: Number) -> Value: ...
@overload
def min(first: Color, second: Color | Number, *more: Color | Number) -> Color: ...
def min(first: Color | Number, second: Color | Number, *more: Color | Number) -> Color | Value:
    """The smallest; of colours, channel by channel."""
    return _extreme(Op.MINIMUM, first, second, *more)


@overload
def max(first: Number, second: Number, *more: Number) -> Value: ...
@overload
def max(first: Color, second: Color | Number, *more: Color | Number) -> Color: ...
def max(first: Color | Number, second: Color | Number, *more: Color | Number) -> Color | Value:
    """The largest; of colours, channel by channel."""
    return _extreme(Op.MAXIMUM, first, second, *more)


def clamp(number: Number, low: Number = 0, high: Number = 1) -> Value:
    """The number, held between two limits."""
    return apply(Op.CLAMP, number, low, high)


def floor(number: Number) -> Value:
    """The whole number at or below."""
    return apply(Op.FLOOR, number)


def fract(number: Number) -> Value:
    """What is left above the floor: 0 up to 1."""
    return apply(Op.FRACT, number)


def step(edge: Number, number: Number) -> Value:
    """0 below the edge, and 1 from there on."""
    return apply(Op.AT_MOST, edge, number)


def smoothstep(start: Number, end: Number, number: Number) -> Value:
    """Eases from 0 at `start` to 1 at `end`, which may be the lower of the two."""
    return apply(Op.SMOOTH_RISE, start, end, number)


def bump(distance: Number, reach: Number = 1) -> Value:
    """1 at distance 0, easing to 0 at `reach` on either side."""
    return smoothstep(reach, 0, abs(as_value(distance)))


def sqrt(number: Number) -> Value:
    """The square root, or 0 for a negative number."""
    return apply(Op.SQRT, number)


def exp(number: Number) -> Value:
    """e to this power."""
    return apply(Op.EXP2, as_value(number) * math.log2(math.e))


def log(number: Number) -> Value:
    """The natural logarithm, which goes no lower than -11."""
    return apply(Op.LOG2, number) * math.log(2)


def hypot(x: Number, y: Number) -> Value:
    """The distance from (0, 0) to (x, y)."""
    return apply(Op.HYPOT, x, y)


def direction(x: Number, y: Number) -> Value:
    """The angle of (x, y) in turns: 0 along x, 0.25 along y, up to 1."""
    return apply(Op.ANGLE, x, y)


def wave(turns: Number) -> Value:
    """A sine wave that is 0 at whole numbers and 1 half way between."""
    return apply(Op.WAVE, turns)


def triangle(turns: Number) -> Value:
    """Like wave, in straight lines."""
    return apply(Op.TRIANGLE, turns)


def square(turns: Number, duty: Number = 0.5) -> Value:
    """1 for the first `duty` of each turn, then 0."""
    return fract(turns) < duty


def sin(radians: Number) -> Value:
    """The sine, from -1 to 1."""
    return wave(as_value(radians) / math.tau + 0.25) * 2 - 1


def cos(radians: Number) -> Value:
    """The cosine, from -1 to 1."""
    return wave(as_value(radians) / math.tau) * -2 + 1


def _by_count(ops: tuple[Op, Op, Op], *operands: Number | None) -> Value:
    given = [operand for operand in operands if operand is not None]
    return apply(ops[len(given) - 1], *given)


def random(a: Number, b: Number | None = None, c: Number | None = None) -> Value:
    """A number from 0 up to 1 that depends only on the floors of one to three numbers."""
    return _by_count((Op.RANDOM1, Op.RANDOM2, Op.RANDOM3), a, b, c)


def noise(a: Number, b: Number | None = None, c: Number | None = None) -> Value:
    """Glides from 0 to 1 between the values that `random` has at whole numbers."""
    return _by_count((Op.NOISE1, Op.NOISE2, Op.NOISE3), a, b, c)
