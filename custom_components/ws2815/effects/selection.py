"""Choose the machine's instructions for an expression graph."""

from collections import Counter

from .color import Channels
from .graph import Source, Value, in_order
from .opcodes import ONE, Op

_COMMUTATIVE = frozenset({Op.ADD, Op.MULTIPLY, Op.MINIMUM, Op.MAXIMUM, Op.EQUAL, Op.HYPOT})
_COLOR_OUTPUTS: dict[Op | Source, Op] = {Op.PALETTE: Op.OUTPUT_PALETTE, Op.HSV: Op.OUTPUT_HSV}


def select_instructions(channels: Channels) -> Value:
    """Return an equal graph in which every operation is one instruction, ending in the output."""
    output = _share_terms(Value(Op.OUTPUT_RGB, *channels))
    order = in_order([output])
    selector = _Selector(Counter(arg for value in order for arg in value.args))
    for value in order:
        selector.chosen[value] = selector.choose(value)
    return _share_terms(selector.chosen[output])


def _share_terms(root: Value) -> Value:
    """Merge the values that are computed alike."""
    by_recipe: dict[tuple[object, ...], Value] = {}
    merged: dict[Value, Value] = {}
    for value in in_order([root]):
        args = [merged[arg] for arg in value.args]
        identities = [id(arg) for arg in args]
        if value.op in _COMMUTATIVE:
            identities.sort()
        recipe = (value.op, value.number, *identities)
        if recipe not in by_recipe:
            by_recipe[recipe] = Value(value.op, *args, number=value.number)
        merged[value] = by_recipe[recipe]
    return merged[root]


def _words(number: float, fraction_bits: int) -> tuple[Value, Value]:
    """Spread a precise constant over two registers: high * 2**32 + low, both signed."""
    high, low = divmod(round(number * 2**fraction_bits) + 2**31, 2**32)
    return _constant(high / ONE), _constant((low - 2**31) / ONE)


class _Selector:
    """Rewrites one value at a time, operands first."""

    def __init__(self, uses: Counter[Value]) -> None:
        self._uses = uses
        self.chosen: dict[Value, Value] = {}

    def choose(self, value: Value) -> Value:
        args = [self.chosen[arg] for arg in value.args]
        inner = [self._absorbable(value, arg) for arg in value.args]
        if (scaled := _scaled_x(value.op, args)) is not None:
            return Value(Op.X, *scaled)
        match value.op, inner:
            case Op.CLOCK, _ if args[0].constant is not None:
                return Value(Op.STEADY_CLOCK, *_words(args[0].number, 48))
            case Op.MULTIPLY, _ if not ((args[1].constant or 0.0) * ONE).is_integer():
                return _product(*args)
            case Op.DIVIDE, _ if args[0].per_pixel and not args[1].per_pixel:
                return Value(Op.DIVIDE_BY_SCALAR, *args)
            case Op.SMOOTH_RISE, _:
                return _smoothstep(*args)
            case Op.ADD, [Op.MULTIPLY | Op.SCALE, _]:
                return _product_plus(args[0], args[1])
            case Op.ADD, [_, Op.MULTIPLY | Op.SCALE]:
                return _product_plus(args[1], args[0])
            case Op.SUBTRACT, [_, Op.SMOOTH_RISE] if args[0].constant == 1:
                return Value(Op.SMOOTH_FALL, *args[1].args)
            case Op.FRACT, [Op.ADD]:
                return Value(Op.FRACT_OF_SUM, *args[0].args)
            case Op.FRACT, [Op.SUBTRACT]:
                return Value(Op.FRACT_OF_DIFFERENCE, *args[0].args)
            case Op.ABSOLUTE, [Op.SUBTRACT]:
                return Value(Op.DISTANCE, *args[0].args)
            case Op.ABSOLUTE, [Op.ADD] if not args[0].args[1].per_pixel:
                return Value(Op.DISTANCE, args[0].args[0], _negated(args[0].args[1]))
            case Op.OUTPUT_RGB, [Op.MULTIPLY, Op.MULTIPLY, Op.MULTIPLY]:
                return _dimmed_output(args)
            case Op.OUTPUT_RGB, _ if _is_whole_color(args):
                return Value(_COLOR_OUTPUTS[args[0].args[0].op], *args[0].args[0].args)
        return Value(value.op, *args, number=value.number)

    def _absorbable(self, user: Value, operand: Value) -> Op | Source | None:
        """Return an operand's instruction if its user could take over that work."""
        if self._uses[operand] == 1 and operand.per_pixel == user.per_pixel:
            return self.chosen[operand].op
        return None


def _scaled_x(op: Op | Source, args: list[Value]) -> tuple[Value, Value] | None:
    """Return the factor and the offset, if an operation only scales or shifts x."""
    if op is Op.X:
        return _constant(1), _constant(0)
    if len(args) != 2 or args[0].per_pixel == args[1].per_pixel:
        return None
    x, scalar = args if args[0].per_pixel else args[::-1]
    if x.op is not Op.X:
        return None
    factor, offset = x.args
    if op is Op.ADD:
        return factor, _sum(offset, scalar)
    if op is Op.SUBTRACT and x is args[1]:
        return _negated(factor), _sum(_negated(offset), scalar)
    # A product of two factors could overflow where no pixel's result does.
    if op is Op.MULTIPLY and factor.constant == 1:
        return scalar, offset if offset.constant == 0 else _product(offset, scalar)
    return None


def _sum(a: Value, b: Value) -> Value:
    return b if a.constant == 0 else Value(Op.ADD, a, b)


def _product(a: Value, b: Value) -> Value:
    if b.constant is None:
        return Value(Op.MULTIPLY, a, b)
    return Value(Op.SCALE, a, *_words(b.number, 32))


def _constant(number: float) -> Value:
    return Value(Source.CONSTANT, number=number)


def _negated(value: Value) -> Value:
    if value.constant is not None:
        return _constant(-value.number)
    if value.op is Op.MULTIPLY and value.args[1].constant == -1:
        return value.args[0]
    return Value(Op.SUBTRACT, _constant(0), value)


def _product_plus(product: Value, addend: Value) -> Value:
    if product.op is Op.SCALE:
        return Value(Op.SCALE_ADD, *product.args, addend)
    if product.args[1].constant == -1:
        return Value(Op.SUBTRACT, addend, product.args[0])
    return Value(Op.MULTIPLY_ADD, *product.args, addend)


def _smoothstep(start: Value, end: Value, number: Value) -> Value:
    if start.constant == 0 and end.constant == 1:
        return Value(Op.SMOOTH, number)
    if not (start.per_pixel or end.per_pixel):
        return Value(Op.SMOOTH_RISE, start, end, number)
    if start.constant != 0:
        number, end = Value(Op.SUBTRACT, number, start), Value(Op.SUBTRACT, end, start)
    return Value(Op.SMOOTH, Value(Op.DIVIDE, number, end))


def _is_whole_color(channels: list[Value]) -> bool:
    """Say whether these are the three results of one per-pixel instruction, in order."""
    return all(
        channel.op is Source.CHANNEL
        and channel.per_pixel
        and channel.number == place
        and channel.args[0] is channels[0].args[0]
        for place, channel in enumerate(channels)
    )


def _dimmed_output(products: list[Value]) -> Value:
    for gain in products[0].args:
        if all(any(arg is gain for arg in product.args) for product in products):
            others = (product.args[product.args[0] is gain] for product in products)
            return Value(Op.OUTPUT_DIMMED, *others, gain)
    return Value(Op.OUTPUT_RGB, *products)
