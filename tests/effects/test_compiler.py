"""The compiler makes programs small and cheap without changing what they show."""

import random

import pytest

from custom_components.ws2815.effects import EFFECTS, INTERNAL, FormulaError, compile_formula
from custom_components.ws2815.effects.compiler import compile_color
from custom_components.ws2815.effects.errors import EffectError
from custom_components.ws2815.effects.formula import trace_formula
from custom_components.ws2815.effects.language import Pixel, effect, fract, mix, smoothstep
from custom_components.ws2815.effects.opcodes import Op
from custom_components.ws2815.effects.reference import render
from tests.effects.agreement import Tally, look
from tests.effects.generated import instructions


def pixel_ops(text):
    return [op for op, per_pixel in instructions(compile_formula(text).code) if per_pixel]


def test_a_function_and_its_formula_compile_alike():
    p = Pixel()
    behind = fract(p.phase(0.25) - p.x)
    tail = mix(0.05, 0.6, p.intensity)
    comet = p.palette(behind / tail) * (1 - smoothstep(0, tail, behind))
    assert compile_color(comet) == compile_formula("""
        behind = fract(p.phase(0.25) - p.x)
        tail = mix(0.05, 0.6, p.intensity)
        return p.palette(behind / tail) * (1 - smoothstep(0, tail, behind))
    """)


@pytest.mark.parametrize(
    ("wordy", "plain"),
    [
        ("x * (sqrt(16) - 2 ** 1)", "x * 2"),
        ("(x + 0) * 1 + y * 0", "x"),
        ("(x * 2 + 1) * 3 - 1", "x * 6 + 2"),
        ("unused = noise(x, y, t)\nx", "x"),
        ("wave(x + y) * wave(y + x)", "a = wave(x + y)\na * a"),
    ],
)
def test_needless_work_is_left_out(wordy, plain):
    assert pixel_ops(wordy) == pixel_ops(plain)


def test_what_is_the_same_for_all_pixels_costs_nothing():
    assert pixel_ops("hsv(x + noise(t, intensity) + sin(t) - value)") == pixel_ops("hsv(x + value)")
    assert pixel_ops("palette(noise(t)) * wave(t)") == [Op.OUTPUT_RGB]


def test_a_dimmed_palette_takes_one_instruction():
    assert pixel_ops("palette(x) * x") == [Op.X, Op.OUTPUT_PALETTE]


def test_a_sum_of_many_colours_fits_the_registers(machine):
    text = " + ".join(f"hsv(x + {n} / 16) * {n + 1} / 200" for n in range(16))
    Tally().compare(machine, trace_formula(text), compile_formula(text).code, look(40))


@pytest.mark.parametrize(
    ("text", "palette", "color"),
    [
        ("hsv(x)", False, False),
        ("palette(x)", True, False),
        ("x", False, True),
        ("palette(t) + color3", True, True),
    ],
)
def test_a_program_says_what_it_uses(text, palette, color):
    program = compile_formula(text)
    assert (program.uses_palette, program.uses_color) == (palette, color)


def test_the_node_accepts_every_built_in_effect_at_the_stated_cost(machine):
    for built_in in (*EFFECTS.values(), *INTERNAL.values()):
        outcome = machine.run(built_in.program.code, look(1))
        assert (outcome.fault, outcome.cost) == (0, built_in.program.cost), built_in.name


def test_simplified_arithmetic_equals_pythons(machine):
    """The reference sees the graph only after simplification, so this checks that step."""
    chance = random.Random(3)
    inputs = look(4, time_s=1.37, intensity=0.61)

    def grow(depth):
        if depth == 0 or chance.random() < 0.2:
            name = chance.choice(["x", "t", "intensity", None, None])
            number = chance.choice([0, 1, -1, 2, 0.5, 0.37, -1.9])
            return name or f"({number})", lambda known: known.get(name, number)
        (left, a), (right, b) = grow(depth - 1), grow(depth - 1)
        pattern, function = chance.choice(
            [
                ("{} + {}", lambda a, b: a + b),
                ("{} - {}", lambda a, b: a - b),
                ("{} * {}", lambda a, b: a * b),
                ("{} / (abs({}) + 0.7)", lambda a, b: a / (abs(b) + 0.7)),
                ("{} % (abs({}) + 0.713)", lambda a, b: a % (abs(b) + 0.713)),
                ("mix({}, {}, 0.3)", lambda a, b: a + (b - a) * 0.3),
                ("-{} ** 2 + abs({}) ** 1.5", lambda a, b: -(a**2) + abs(b) ** 1.5),
            ]
        )
        return f"({pattern.format(left, right)})", lambda known: function(a(known), b(known))

    checked = 0
    for _ in range(600):
        text, python = grow(3)
        wanted = python({"x": 0.625, "t": inputs.time_s, "intensity": inputs.intensity})
        try:
            color = trace_formula(f"rgb({text} / 16 + 0.5, 0, 0)")
        except FormulaError:
            continue
        if abs(wanted) < 8:
            checked += 1
            assert render(color, inputs, [2])[0][0] == pytest.approx(wanted / 16 + 0.5), text
            Tally().compare(machine, color, compile_color(color).code, inputs)
    assert checked > 500


def test_python_cannot_branch_on_a_pixel():
    with pytest.raises(EffectError, match="use select"):
        bool(Pixel().x > 0.5)


def test_two_effects_cannot_share_a_name():
    with pytest.raises(EffectError, match="Two effects are named Rainbow"):
        effect("Rainbow")(lambda p: p.color)
