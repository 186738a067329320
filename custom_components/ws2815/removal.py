"""What happens when a node's entry is deleted."""

from contextlib import closing, suppress
from dataclasses import replace

from homeassistant.config_entries import SOURCE_IGNORE, ConfigEntry
from homeassistant.core import HomeAssistant

from .const import ENTRY_VERSION, SubentryType
from .entry import address, async_connect, readable_entries
from .hub import HUB
from .memory import store
from .node import protocol
from .node.errors import NodeError


async def async_retire_node(hass: HomeAssistant, entry: ConfigEntry) -> None:
    if entry.source == SOURCE_IGNORE or entry.version != ENTRY_VERSION:
        return
    await store(hass, entry.entry_id).async_remove()
    _hand_on_shared_items(hass, entry)
    # Else the strip would go on showing its last scene, with nothing left to switch it off.
    with suppress(NodeError):
        connection = await async_connect(hass, address(entry.data), entry.unique_id)
        with closing(connection):
            layers = range(connection.identity.description.max_layers)
            await connection.send(map(protocol.drop, layers))


def _hand_on_shared_items(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Formulas, palettes, looks and spans serve other nodes too, so one of those takes them."""
    hub = hass.data.get(HUB)
    if hub:
        hub.forget_entry(entry.entry_id)
    others = [other for other in readable_entries(hass) if other is not entry]
    if not others:
        return
    heir = min(others, key=lambda other: other.disabled_by is not None)
    own_lights = {entry.entry_id, *entry.subentries}
    for subentry in entry.subentries.values():
        is_span = subentry.subentry_type == SubentryType.SPAN
        if subentry.subentry_type == SubentryType.SEGMENT or (
            is_span and own_lights.issuperset(subentry.data["members"])
        ):
            continue
        hass.config_entries.async_add_subentry(heir, replace(subentry))
    if hub:
        hub.read_entry(heir)
