"""All that an effect can ask about the pixel it colours."""

from . import graph
from .color import Color, from_instruction, rgb
from .functions import direction, floor, fract, hypot, max
from .graph import Number, Source, Value, as_value
from .opcodes import Input, Op


def _input(register: int) -> Value:
    return Value(Source.INPUT, number=register)


def _look_color(place: int) -> Color:
    return rgb(*(_input(Input.COLORS + 3 * place + channel) for channel in range(3)))


class Pixel:
    """One pixel at one moment. A line is a matrix with one row.

    `x` and `y` run from 0 to 1, taken at the pixel's middle. `cx` and `cy` are 0 at the centre,
    on one scale that reaches 1 at the ends of the longer side. `y`, `cy` and `row` grow downwards.
    """

    def __init__(self) -> None:
        self.index = Value(Op.INDEX)
        self.count = _input(Input.COUNT)
        self.column = Value(Op.COLUMN)
        self.row = Value(Op.ROW)
        self.width = _input(Input.WIDTH)
        self.height = _input(Input.HEIGHT)

        self.x = Value(Op.X)
        self.y = (self.row + 0.5) / self.height
        longer = max(self.width, self.height)
        self.cx = (self.x - 0.5) * (self.width / longer * 2)
        rows_down = self.row + (0.5 - self.height / 2)
        self.cy = rows_down / (longer / 2)
        self.radius = hypot(self.cx, self.cy)
        self.angle = direction(self.column + (0.5 - self.width / 2), rows_down)

        self.time = graph.clock(as_value(1))
        self.elapsed = _input(Input.ELAPSED)

        self.intensity = _input(Input.INTENSITY)
        self.value = _input(Input.VALUE)
        self.color = _look_color(0)
        self.color2 = _look_color(1)
        self.color3 = _look_color(2)

    def phase(self, rate: Number, offset: Number = 0) -> Value:
        """Rises from 0 to 1 and starts again, `rate` times a second."""
        return fract(self.time * as_value(rate) + offset)

    def cycle(self, rate: Number, offset: Number = 0) -> Value:
        """A whole number that goes up by one each time that the same phase starts again."""
        return floor(self.time * as_value(rate) + offset)

    def palette(self, position: Number) -> Color:
        """The look's palette, from 0 to 1. Past its ends a cyclic one repeats; others hold."""
        return from_instruction(Op.PALETTE, 0, position)

    def palette_loop(self, turns: Number) -> Color:
        """The palette once a turn with no seam: round if it is cyclic, else there and back."""
        return from_instruction(Op.PALETTE, 1, turns)
