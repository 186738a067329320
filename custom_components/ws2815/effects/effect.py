"""Built-in effects: how one is declared, and the registry that this fills."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from .color import Color, as_color
from .compiler import Program, compile_color
from .errors import EffectError
from .pixel import Pixel

type EffectFunction = Callable[[Pixel], Color]


@dataclass(frozen=True)
class Effect:
    """A named function from a pixel to its colour."""

    name: str
    description: str
    family: str
    function: EffectFunction
    palette: str | None  # None for one made from the light's colours
    matrix: bool  # made for matrices
    flashes: bool  # more than three times a second
    once: bool  # plays once and holds, like a sunrise
    recolors: bool  # if not, picking a colour ends it
    hidden: bool  # for the integration's own use

    def trace(self) -> Color:
        """Return the effect as an expression graph."""
        return as_color(self.function(Pixel()))

    @cached_property
    def program(self) -> Program:
        """The bytecode, compiled on first use."""
        return compile_color(self.trace())


listed: dict[str, Effect] = {}
internal: dict[str, Effect] = {}


def effect(
    name: str,
    *,
    palette: str | None = None,
    family: str | None = None,
    matrix: bool = False,
    flashes: bool = False,
    once: bool = False,
    recolors: bool = True,
    hidden: bool = False,
) -> Callable[[EffectFunction], EffectFunction]:
    """Register a function. Its docstring describes it, and by default its module is its family."""

    def register(function: EffectFunction) -> EffectFunction:
        if name in listed or name in internal:
            raise EffectError(f"Two effects are named {name}.")
        (internal if hidden else listed)[name] = Effect(
            name=name,
            description=" ".join((inspect.getdoc(function) or "").split("\n\n")[0].split()),
            family=family or function.__module__.rpartition(".")[2],
            function=function,
            palette=palette,
            matrix=matrix,
            flashes=flashes,
            once=once,
            recolors=recolors,
            hidden=hidden,
        )
        return function

    return register
