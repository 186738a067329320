"""What a command asks of a light, and the state that follows from it."""

import math
from dataclasses import dataclass, replace
from typing import Any

from ..node.protocol import RATE_ONE, Tempo
from ..strip.color import Rgb
from .library import NO_EFFECT, PIXELS, Library
from .picture import Paint
from .state import LightState, Look


@dataclass(frozen=True, slots=True)
class Change:
    """None leaves a field as it is. Effects and palettes are library keys."""

    on: bool | None = None
    brightness: int | None = None
    effect: str | None = None
    color: Rgb | int | None = None
    accents: tuple[Rgb, Rgb] | None = None
    palette: str | None = None
    speed: int | None = None
    intensity: int | None = None
    progress: float | None = None
    paint: Paint | None = None
    fade_ms: int | None = None  # None joins the fade that is running

    @property
    def redraws(self) -> bool:
        """Whether it says what to show, and not just how."""
        return self.effect is not None or self.color is not None or self.accents is not None


def rate(speed: int) -> int:
    """An eighth of an effect's own pace at 0, that pace at 50, and eight times it at 100."""
    return round(RATE_ONE * math.pow(8, (speed - 50) / 50))


def _given(change: Change, *names: str) -> dict[str, Any]:
    return {name: value for name in names if (value := getattr(change, name)) is not None}


def _choose_effect(state: LightState, change: Change, library: Library) -> LightState:
    if saved := library.looks.get(change.effect or ""):
        brightness = saved.brightness or state.brightness
        return replace(
            state, look=saved.look, brightness=brightness, saved_look=change.effect, recolored=False
        )
    look = state.look
    if (left := library.looks.get(state.saved_look or "")) and left.look == look:
        look = Look(color=look.color)  # its settings came with it, and were not chosen
    look = replace(look, effect=None if change.effect == NO_EFFECT else change.effect)
    return replace(state, look=look, saved_look=None, recolored=False)


def _recolor(state: LightState, change: Change, library: Library) -> LightState:
    """Make a colour that comes without an effect show: in the effect, or in place of it."""
    effect = library.effects.get(state.look.effect or "")
    if effect is not None and effect.recolors and state.on:
        program = effect.program
        own_palette = program.uses_palette and library.palette_for(state.look, effect) is not None
        if not own_palette and (program.uses_color or program.uses_palette):
            return state
        # Who asks a fire for warm white wants white light.
        if own_palette and not isinstance(change.color, int):
            return replace(state, recolored=True)
    return replace(state, look=replace(state.look, effect=None), recolored=False)


def _starts_over(old: LightState, new: Look, change: Change, library: Library) -> bool:
    if new.effect != old.look.effect:
        return True
    effect = library.effects.get(new.effect or "")
    asked_again = change.effect is not None or (bool(change.on) and not old.on)
    return effect is not None and effect.once and asked_again


def apply(old: LightState, change: Change, library: Library, clock_us: int) -> LightState:
    """The state after a change. Its span and picture are the caller's to set."""
    state = old
    if change.effect is not None:
        state = _choose_effect(state, change, library)
    elif change.color is not None and change.palette is None:
        state = _recolor(state, change, library)
    look = replace(
        state.look, **_given(change, "color", "accents", "palette", "speed", "intensity")
    )
    if look.effect == PIXELS and change.paint is None and not state.picture:
        look = replace(look, effect=None)
    tempo = Tempo(clock_us) if _starts_over(old, look, change, library) else old.tempo
    return replace(
        state,
        look=look,
        tempo=tempo.at_rate(rate(look.speed), clock_us) if look.effect else Tempo(),
        recolored=state.recolored and change.palette is None,
        **_given(change, "on", "brightness", "progress"),
    )
