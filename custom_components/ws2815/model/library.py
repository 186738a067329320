"""Every effect, palette and saved look that a light can be given, by key and by name.

A built-in's key is its name. A user's has its subentry's id, so renaming it changes no light.
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from difflib import get_close_matches
from functools import lru_cache
from typing import Any, Final

from ..const import SubentryType
from ..effects import EFFECTS, INTERNAL, Effect, FormulaError, Program, compile_formula
from ..effects.palette import Palette
from ..effects.palettes import PALETTES
from ..strip.errors import InputError
from ..strip.typed import MAX_NAME_CHARACTERS, MAX_TEXT_CHARACTERS, name_key
from .state import DEFAULT_PALETTE, LIGHT_PALETTE, LightState, Look

NO_EFFECT: Final = "off"
PROGRESS: Final = "Progress"
PIXELS: Final = "Pixels"
BLINK: Final = "Blink"
DIRECTION: Final = "Direction"
WALK: Final = "Walk"


@lru_cache(maxsize=512)
def compiled(formula: str) -> Program | FormulaError:
    """A long formula takes a tenth of a second, so the first call belongs in the executor."""
    try:
        return compile_formula(formula)
    except FormulaError as error:
        return error.with_traceback(None)


@dataclass(frozen=True, slots=True)
class UserItem:
    """A formula, palette or look as its subentry holds it."""

    key: str
    type: str
    name: str
    data: Mapping[str, Any]


@dataclass(frozen=True, slots=True)
class Formula:
    """A user's effect."""

    name: str
    program: Program
    palette: str | None
    once: bool = False
    recolors: bool = True


@dataclass(frozen=True, slots=True)
class SavedLook:
    """A look under a name. With no brightness it leaves the light's."""

    name: str
    look: Look
    brightness: int | None


class _Names:
    """Finds keys by names as people type them. A later entry takes over an earlier one's name."""

    def __init__(self, field: str, names: Mapping[str, str]) -> None:
        self._field = field
        self.by_key = names
        self._keys = {name_key(name): key for key, name in names.items()}

    def get(self, name: str) -> str | None:
        return self._keys.get(name_key(name[:MAX_TEXT_CHARACTERS]))

    def find(self, name: str) -> str:
        if (key := self.get(name)) is not None:
            return key
        name = name[:MAX_NAME_CHARACTERS]
        for near in get_close_matches(name_key(name), self._keys, n=1):
            suggestion = self.by_key[self._keys[near]]
            raise InputError(
                self._field, f"misspelt_{self._field}", name=name, suggestion=suggestion
            )
        raise InputError(self._field, f"unknown_{self._field}", name=name)

    def listed(self, include: Callable[[str], bool]) -> list[str]:
        return sorted((self.by_key[k] for k in self._keys.values() if include(k)), key=name_key)


class Library:
    """Built anew whenever a user's item changes."""

    def __init__(self, items: Iterable[UserItem] = ()) -> None:
        self.effects: dict[str, Effect | Formula] = {**INTERNAL, **EFFECTS}
        self.palettes = dict(PALETTES)
        self.looks: dict[str, SavedLook] = {}
        self.broken: dict[str, str] = {}  # names of formulas that do not compile, by key
        # Users' names come last, so that they outlive a later built-in of the same name.
        effect_names = {key: key for key in (NO_EFFECT, PROGRESS, PIXELS, *EFFECTS)}
        palette_names = {key: key for key in (DEFAULT_PALETTE, LIGHT_PALETTE, *PALETTES)}
        for item in items:
            data = item.data
            if item.type == SubentryType.PALETTE:
                self.palettes[item.key] = stored_palette(data)
                palette_names[item.key] = item.name
            elif item.type == SubentryType.LOOK:
                look = Look.from_stored(data["look"])
                self.looks[item.key] = SavedLook(item.name, look, data["brightness"])
                effect_names[item.key] = item.name
            elif isinstance(program := compiled(data["formula"]), Program):
                self.effects[item.key] = Formula(item.name, program, data["palette"])
                effect_names[item.key] = item.name
            else:
                self.broken[item.key] = item.name
        self.effect_names = _Names("effect", effect_names)
        self.palette_names = _Names("palette", palette_names)
        unlisted = (NO_EFFECT, PROGRESS, PIXELS)
        self.effect_list = [NO_EFFECT, *self.effect_names.listed(lambda key: key not in unlisted)]
        self.palette_list = [
            DEFAULT_PALETTE,
            LIGHT_PALETTE,
            *self.palette_names.listed(self.palettes.__contains__),
        ]

    def effect_name(self, state: LightState) -> str:
        """What a light reports: a saved look's name for as long as it shows just that."""
        saved = self.looks.get(state.saved_look or "")
        if saved and saved.look == state.shown_look:
            return saved.name
        return self.effect_names.by_key.get(state.look.effect or NO_EFFECT, NO_EFFECT)

    def palette_name(self, look: Look) -> str:
        return self.palette_names.by_key.get(look.palette, DEFAULT_PALETTE)

    def palette_for(self, look: Look, effect: Effect | Formula) -> Palette | None:
        """None stands for one made from the light's colours."""
        if look.palette == LIGHT_PALETTE:
            return None
        return self.palettes.get(look.palette) or self.palettes.get(effect.palette or "")


def stored_palette(data: Mapping[str, Any]) -> Palette:
    return Palette(tuple((r, g, b) for r, g, b in data["colors"]), cyclic=data["cyclic"])
