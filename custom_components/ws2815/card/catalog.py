"""Describes the library to the card: effects with their families, and palettes as gradients."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any
from uuid import uuid4

from ..effects import Effect
from ..model.library import NO_EFFECT, Library

OWN = "own"  # the family of users' formulas and saved looks


@lru_cache(maxsize=1)
def revision(library: Library) -> str:
    """Tells a card that its copy is out of date, also after a restart."""
    return uuid4().hex


def effects(library: Library, formulas: Mapping[str, dict[str, Any]]) -> list[dict[str, Any]]:
    """`formulas` has what is needed to edit them, by key."""
    described = []
    for name in library.effect_list:
        if (key := library.effect_names.find(name)) == NO_EFFECT:
            continue
        saved = library.looks.get(key)
        effect = library.effects.get((saved.look.effect or "") if saved else key)
        own = saved is not None or not isinstance(effect, Effect)
        described.append(
            {
                "name": name,
                "family": effect.family if isinstance(effect, Effect) and not own else OWN,
                "description": effect.description if isinstance(effect, Effect) else "",
                "flashes": isinstance(effect, Effect) and effect.flashes,
                "formula": formulas.get(key),
            }
        )
    return described


def palettes(library: Library) -> list[dict[str, Any]]:
    """Those without `stops` take their colours from the effect or from the light."""
    found = {
        name: library.palettes.get(library.palette_names.find(name))
        for name in library.palette_list
    }
    return [{"name": name, "stops": p.css_stops() if p else None} for name, p in found.items()]
