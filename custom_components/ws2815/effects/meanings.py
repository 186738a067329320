"""What each operation of the expression graph means, in plain floating point."""

import math
import operator
from collections.abc import Callable, Mapping

from .opcodes import LARGEST, ONE, Op

# Lets 49 * (1 / 49) count as 1, as it does on the node.
_SLACK = 1e-7


def _floor(number: float) -> int:
    return math.floor(number + _SLACK)


def _clamp(number: float, low: float, high: float) -> float:
    return min(max(number, low), high)


def _divide(dividend: float, divisor: float) -> float:
    return _clamp(dividend / (divisor or 1 / ONE), -LARGEST, LARGEST)


def _modulo(dividend: float, divisor: float) -> float:
    return dividend - divisor * _floor(dividend / divisor) if divisor else 0.0


def _smooth(share: float) -> float:
    share = _clamp(share, 0, 1)
    return share * share * (3 - 2 * share)


def _random(first: float, second: float = 0, third: float = 0) -> float:
    bits = (
        (_floor(first) & 0xFFFF) * 0x9E3779B1
        + (_floor(second) & 0xFFFF) * 0x85EBCA77
        + (_floor(third) & 0xFFFF) * 0xC2B2AE3D
        + 0x2815
    ) & 0xFFFFFFFF
    bits = (bits ^ bits >> 15) * 0x2C1B3C6D & 0xFFFFFFFF
    bits = (bits ^ bits >> 13) * 0x297A2D39 & 0xFFFFFFFF
    return (bits >> 16) / ONE


def _noise(*point: float, corner: tuple[int, ...] = ()) -> float:
    if not point:
        return _random(*corner)
    cell = math.floor(point[0])
    low = _noise(*point[1:], corner=(*corner, cell))
    high = _noise(*point[1:], corner=(*corner, cell + 1))
    return low + (high - low) * _smooth(point[0] - cell)


MEANINGS: Mapping[Op, Callable[..., float]] = {
    Op.ADD: operator.add,
    Op.SUBTRACT: operator.sub,
    Op.MULTIPLY: operator.mul,
    Op.DIVIDE: _divide,
    Op.MODULO: _modulo,
    Op.MINIMUM: min,
    Op.MAXIMUM: max,
    Op.CLAMP: _clamp,
    Op.ABSOLUTE: abs,
    Op.FLOOR: _floor,
    Op.FRACT: lambda a: a - _floor(a),
    Op.LESS: lambda a, b: float(a < b - _SLACK),
    Op.AT_MOST: lambda a, b: float(a <= b + _SLACK),
    Op.EQUAL: lambda a, b: float(abs(a - b) <= _SLACK),
    Op.SELECT: lambda test, a, b: a if abs(test) > _SLACK else b,
    Op.MIX: lambda a, b, share: a + (b - a) * share,
    Op.SMOOTH_RISE: lambda start, end, a: _smooth(_divide(a - start, end - start)),
    Op.SQRT: lambda a: math.sqrt(max(a, 0)),
    Op.EXP2: lambda a: min(math.exp2(min(a, 15)), LARGEST),
    Op.LOG2: lambda a: math.log2(max(a, 1 / ONE)),
    Op.WAVE: lambda turns: 0.5 - 0.5 * math.cos(math.tau * (turns % 1)),
    Op.TRIANGLE: lambda turns: 1 - abs(2 * (turns % 1) - 1),
    Op.ANGLE: lambda x, y: math.atan2(y + 0.0, x + 0.0) / math.tau % 1,
    Op.HYPOT: lambda x, y: min(math.hypot(x, y), LARGEST),
    Op.RANDOM1: _random,
    Op.RANDOM2: _random,
    Op.RANDOM3: _random,
    Op.NOISE1: _noise,
    Op.NOISE2: _noise,
    Op.NOISE3: _noise,
}
