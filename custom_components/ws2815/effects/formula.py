"""Users' formulas: a syntax tree, read against a whitelist into an expression graph."""

import ast
import difflib
import inspect
import math
import operator
from collections.abc import Callable, Iterable
from functools import reduce
from itertools import pairwise
from typing import Any

from . import functions
from .color import Color, hsv, rgb
from .compiler import Program, compile_color
from .errors import EffectError, FormulaError
from .formula_text import FormulaText
from .graph import Value, as_value
from .pixel import Pixel

type Term = Value | Color

MAX_DEPTH = 100

_FUNCTIONS: dict[str, Callable[..., Term]] = {
    **{
        name: function
        for name, function in inspect.getmembers(functions, inspect.isfunction)
        if function.__module__ == functions.__name__ and not name.startswith("_")
    },
    "abs": lambda number: abs(as_value(number)),
    "pow": lambda base, power: as_value(base) ** as_value(power),
    "rgb": rgb,
    "hsv": hsv,
}
_OPERATORS: dict[type[ast.AST], Callable[[Any, Any], Term]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.FloorDiv: operator.floordiv,
    ast.Mod: operator.mod,
    ast.Pow: operator.pow,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
}
_CHANNELS = ("red", "green", "blue")


def compile_formula(text: str) -> Program:
    """Compile a formula, or raise FormulaError."""
    color = trace_formula(text)
    try:
        return compile_color(color)
    except EffectError as error:
        raise FormulaError(1, 1, str(error)) from None


def trace_formula(text: str) -> Color:
    """Return a formula as an expression graph, or raise FormulaError."""
    return _Reader(FormulaText(text)).read()


def vocabulary() -> list[str]:
    """List every name that a formula can use without defining it."""
    return sorted(_Reader(FormulaText("")).names())


def _unknown(name: str, known: Iterable[str]) -> EffectError:
    close = difflib.get_close_matches(name, list(known), n=1)
    return EffectError(
        f"'{name}' is not known." + (f" Did you mean '{close[0]}'?" if close else "")
    )


def _operate(op: ast.AST, left: Term, right: Term) -> Term:
    if type(op) not in _OPERATORS:
        raise EffectError("This operator is not part of the language.")
    if not isinstance(op, ast.Add | ast.Sub | ast.Mult):
        right = _number(right)
        left = left if isinstance(op, ast.Div) else _number(left)
    return _OPERATORS[type(op)](left, right)


def _number(term: Term) -> Value:
    if isinstance(term, Color):
        raise EffectError("A number is needed here, not a colour.")
    return term


class _Reader:
    """Walks one formula's tree. Nothing in it is ever run as Python."""

    def __init__(self, text: FormulaText) -> None:
        self._text = text
        self._pixel = pixel = Pixel()
        self._given: dict[str, Term] = {
            **vars(pixel),
            "t": pixel.time,
            "pi": as_value(math.pi),
            "tau": as_value(math.tau),
        }
        self._functions: dict[str, Callable[..., Term]] = {
            **_FUNCTIONS,
            **{name: getattr(pixel, name) for name in vars(Pixel) if not name.startswith("_")},
        }
        self._variables = dict(self._given)

    def names(self) -> list[str]:
        return [*self._variables, *self._functions]

    def read(self) -> Color:
        statements = [it for it in self._text.parse() if not _is_docstring(it)]
        if not statements:
            raise FormulaError(1, 1, "The formula is empty. Try: palette_loop(x + t / 10)")
        for statement in statements[:-1]:
            self._assign(statement)
        last = statements[-1]
        if not isinstance(last, ast.Expr | ast.Return) or last.value is None:
            self._assign(last)
            raise self._text.error_at(last, "The last line must give the colour, with no '='.")
        result = self._term(last.value, 0)
        color = result if isinstance(result, Color) else self._pixel.color * result
        try:
            _ = color.channels
        except EffectError as error:
            raise self._text.error_at(last, str(error)) from None
        return color

    def _assign(self, statement: ast.stmt) -> None:
        match statement:
            case ast.Assign(targets=[ast.Name(id=name)], value=value):
                self._variables[name] = self._term(value, 0)
            case ast.AugAssign(target=ast.Name(id=name) as target, op=op, value=value):
                combined = ast.copy_location(ast.BinOp(target, op, value), statement)
                self._variables[name] = self._term(combined, 0)
            case ast.Expr() | ast.Return(value=ast.expr()):
                raise self._text.error_at(
                    statement, "Only the last line gives the colour. Name this one: name = ..."
                )
            case _:
                raise self._text.error_at(
                    statement, "A formula has only lines like 'name = ...', and then a colour."
                )

    def _term(self, node: ast.expr, depth: int) -> Term:
        try:
            if depth > MAX_DEPTH:
                raise EffectError(f"This has more than {MAX_DEPTH} steps inside one another.")
            return self._build(node, lambda child: self._term(child, depth + 1))
        except EffectError as error:
            raise self._text.error_at(node, str(error)) from None

    def _build(self, node: ast.expr, term: Callable[[ast.expr], Term]) -> Term:
        match node:
            case ast.Constant(value=int() | float() as number):
                return as_value(number)
            case ast.Name(id=name):
                return self._look_up(name, self._variables)
            case ast.Attribute(value=ast.Name(id="p"), attr=name) if name not in _CHANNELS:
                return self._look_up(name, self._given)
            case ast.Attribute(value=owner, attr=name):
                return _channel(term(owner), name)
            case ast.BinOp(left=left, op=op, right=right):
                return _operate(op, term(left), term(right))
            case ast.UnaryOp(op=ast.UAdd() | ast.USub() as op, operand=operand):
                return term(operand) * (1 if isinstance(op, ast.UAdd) else -1)
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                return _number(term(operand)) == 0
            case ast.Compare(left=left, ops=ops, comparators=others):
                pairs = pairwise(term(side) for side in (left, *others))
                tests = (_operate(op, *pair) for op, pair in zip(ops, pairs, strict=True))
                return reduce(operator.mul, tests)
            case ast.BoolOp(op=op, values=values):
                sides = [_number(term(side)) for side in values]
                if isinstance(op, ast.And):
                    return reduce(lambda a, b: functions.select(a, b, 0), sides)
                return reduce(lambda a, b: functions.select(a, a, b), sides)
            case ast.IfExp(test=test, body=then, orelse=otherwise):
                return _FUNCTIONS["select"](term(test), term(then), term(otherwise))
            case ast.Call():
                return self._call(node, term)
            case ast.Tuple():
                raise EffectError(
                    self._comma_hint(node) or "This comma is out of place. For a colour, use rgb()."
                )
            case ast.Constant(value=str()):
                raise EffectError("A formula has no use for text. For a colour, use rgb().")
        raise EffectError("This is not part of the language.")

    def _look_up(self, name: str, variables: dict[str, Term]) -> Term:
        if name in variables:
            return variables[name]
        if name in self._functions:
            raise EffectError(f"'{name}' is a function: write {self._usage(name)}.")
        raise _unknown(name, variables)

    def _call(self, call: ast.Call, term: Callable[[ast.expr], Term]) -> Term:
        match call.func:
            case ast.Name(id=name) | ast.Attribute(value=ast.Name(id="p" | "math"), attr=name):
                pass
            case _:
                raise EffectError("This is not a function. To multiply, write * before the '('.")
        if name not in self._functions:
            if name in self._variables:
                raise EffectError(f"'{name}' is not a function. To multiply, write {name} * (...).")
            raise _unknown(name, self._functions)
        function = self._functions[name]
        args = [term(arg) for arg in call.args]
        named = {keyword.arg or "": term(keyword.value) for keyword in call.keywords}
        if not _accepts(function, args, named):
            raise EffectError(
                f"This does not fit {self._usage(name)}. {self._comma_hint(call)}".strip()
            )
        if self._seems_to_have_decimal_comma(call) and _accepts(function, args[1:], named):
            raise EffectError(
                f"{self._comma_hint(call)} If these are two numbers, put a space after the comma."
            )
        return function(*args, **named)

    def _seems_to_have_decimal_comma(self, call: ast.Call) -> bool:
        """True of `hsv(x, 0,5)` and `phase(0,5)`, but not of `hsv(x,1,1)`."""
        pairs = list(pairwise(call.args))
        spaced = any(right.col_offset != (left.end_col_offset or 0) + 1 for left, right in pairs)
        tight = any(self._text.has_decimal_comma(*pair) for pair in pairs)
        return tight and (spaced or len(pairs) == 1)

    def _comma_hint(self, node: ast.expr) -> str:
        return self._text.decimal_comma_hint(node.lineno, node.end_lineno or node.lineno)

    def _usage(self, name: str) -> str:
        return f"{name}({', '.join(inspect.signature(self._functions[name]).parameters)})"


def _accepts(function: Callable[..., Term], args: list[Term], named: dict[str, Term]) -> bool:
    try:
        inspect.signature(function).bind(*args, **named)
    except TypeError:
        return False
    return True


def _channel(owner: Term, name: str) -> Value:
    if not isinstance(owner, Color):
        raise EffectError(f"A number has no '.{name}'.")
    if name not in _CHANNELS:
        raise EffectError(f"A colour has .red, .green and .blue, but no '.{name}'.")
    return owner.channels[_CHANNELS.index(name)]


def _is_docstring(statement: ast.stmt) -> bool:
    match statement:
        case ast.Expr(value=ast.Constant(value=str())):
            return True
    return False
