"""Reads the Home Assistant scene behind a command, to bring back what the command leaves out.

Restoring a scene skips entities that already match and drops all extra attributes. So a span's
command would light a segment that the scene has off, and an effect would forget its span.
"""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import probatio
from homeassistant.components import light, scene
from homeassistant.components.homeassistant.scene import STATES_SCHEMA, HomeAssistantScene
from homeassistant.components.light import ColorMode
from homeassistant.const import (
    CONF_ENTITIES,
    EVENT_CALL_SERVICE,
    SERVICE_TURN_ON,
    STATE_OFF,
    STATE_ON,
    STATE_UNAVAILABLE,
    STATE_UNKNOWN,
    Platform,
)
from homeassistant.core import Context, Event, State, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.target import TargetSelection, async_extract_referenced_entity_ids
from homeassistant.loader import async_get_integration

from .const import ATTR_ACCENTS, ATTR_PROGRESS, ATTR_SPAN, DOMAIN
from .model.batch import Snapshot
from .model.change import Change
from .request import BRIGHTNESS, accents, light_change, percent
from .strip.errors import InputError

if TYPE_CHECKING:
    from .hub import Hub

_COMPARED = (
    light.ATTR_BRIGHTNESS,
    light.ATTR_EFFECT,
    light.ATTR_RGB_COLOR,
    light.ATTR_COLOR_TEMP_KELVIN,
)
_SNAPSHOT = probatio.Schema(
    {
        light.ATTR_BRIGHTNESS: BRIGHTNESS,
        light.ATTR_EFFECT: str,
        light.ATTR_RGB_COLOR: object,
        light.ATTR_COLOR_TEMP_KELVIN: probatio.Coerce(int),
    }
)
_REMEMBERED = 16


@callback
def _is_scene_call(data: Mapping[str, Any]) -> bool:
    return data["domain"] == scene.DOMAIN and data["service"] in (SERVICE_TURN_ON, "apply")


class Scenes:
    """Notes each scene that is about to send us commands. It changes no light by itself."""

    def __init__(self, hub: Hub) -> None:
        self._hub = hub
        self._hass = hub.hass
        self._coming: dict[str, dict[str, Snapshot]] = {}  # by context

    async def async_start(self) -> None:
        self._hass.bus.async_listen(EVENT_CALL_SERVICE, self._called, _is_scene_call)
        # Else the first scene waits for these imports one by one, and arrives in pieces.
        for domain in (Platform.LIGHT, Platform.NUMBER, Platform.SELECT):
            integration = await async_get_integration(self._hass, domain)
            await integration.async_get_platform("reproduce_state")

    def take(self, context: Context | None) -> dict[str, Snapshot]:
        """The scene's snapshots by segment. Only once, since a script's steps share a context."""
        return self._coming.pop(context.id, {}) if context else {}

    @callback
    def _called(self, event: Event[Any]) -> None:
        registry = er.async_get(self._hass)
        ours = {
            entry.unique_id: state
            for state in self._states(event.data["service_data"])
            if (entry := registry.async_get(state.entity_id))
            and entry.platform == DOMAIN
            and state.state not in (STATE_UNAVAILABLE, STATE_UNKNOWN)
            and state.domain in (Platform.LIGHT, Platform.NUMBER, Platform.SELECT)
        }
        if any(map(self._will_be_sent, ours.values())):
            self._coming[event.context.id] = dict(self._snapshots(ours))
            if len(self._coming) > _REMEMBERED:
                del self._coming[next(iter(self._coming))]

    def _states(self, data: Mapping[str, Any]) -> Iterable[State]:
        # The call has been validated by now, but the event holds its data as it was given.
        if CONF_ENTITIES in data:
            given = {
                k: dict(v) if isinstance(v, dict) else v for k, v in data[CONF_ENTITIES].items()
            }
            with suppress(probatio.Invalid):
                return list(STATES_SCHEMA(given).values())
            return []
        found = async_extract_referenced_entity_ids(self._hass, TargetSelection(dict(data)))
        scenes = map(
            self._hass.data[scene.DATA_COMPONENT].get_entity,
            found.referenced | found.indirectly_referenced,
        )
        return [
            state
            for entity in scenes
            if isinstance(entity, HomeAssistantScene)
            for state in entity.scene_config.states.values()
        ]

    def _will_be_sent(self, wanted: State) -> bool:
        now = self._hass.states.get(wanted.entity_id)
        if now is None or now.state == STATE_UNAVAILABLE:
            return False
        return now.state != wanted.state or any(
            now.attributes.get(name) != wanted.attributes.get(name) for name in _COMPARED
        )

    def _snapshots(self, states: Mapping[str, State]) -> Iterator[tuple[str, Snapshot]]:
        for line_id in {unique_id.partition("_")[0] for unique_id in states}:
            line = self._hub.lines.get(line_id)
            if line is None or line.is_span:
                continue
            # What is wrong in a scene is reported by the command that carries it.
            with suppress(InputError, probatio.Invalid):
                yield line_id, self._snapshot(line_id, states)

    def _snapshot(self, line_id: str, states: Mapping[str, State]) -> Snapshot:
        library = self._hub.library
        change, span = Change(), None
        lit = states.get(line_id)
        if lit and lit.state == STATE_OFF:
            change = Change(on=False)
        elif lit and lit.state == STATE_ON:
            change = self._light(lit.attributes)
            entry = er.async_get(self._hass).async_get(str(lit.attributes.get(ATTR_SPAN)))
            span = entry.unique_id if entry else None
        if speed := states.get(f"{line_id}_speed"):
            change = replace(change, speed=round(percent(speed.state)))
        if intensity := states.get(f"{line_id}_intensity"):
            change = replace(change, intensity=round(percent(intensity.state)))
        if palette := states.get(f"{line_id}_palette"):
            change = replace(change, palette=library.palette_names.find(palette.state))
        return Snapshot(change, span)

    def _light(self, attributes: Mapping[str, Any]) -> Change:
        """Only a snapshot has a colour mode. A written scene needs no more than it sends."""
        if attributes.get(light.ATTR_COLOR_MODE) not in (ColorMode.RGB, ColorMode.COLOR_TEMP):
            return Change(on=True)
        given = {name: value for name in _COMPARED if (value := attributes.get(name)) is not None}
        if attributes[light.ATTR_COLOR_MODE] == ColorMode.RGB:
            given.pop(light.ATTR_COLOR_TEMP_KELVIN, None)
        progress = attributes.get(ATTR_PROGRESS)
        return replace(
            light_change(_SNAPSHOT(given), self._hub.library),
            accents=accents(attributes.get(ATTR_ACCENTS) or []),
            progress=None if progress is None else percent(progress),
        )
