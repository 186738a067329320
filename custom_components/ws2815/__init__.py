"""WS2815 for Home Assistant: the segments of an LED strip as lights."""

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import ConfigType

from .card import async_setup_card
from .const import DOMAIN
from .controller import Controller, NodeEntry
from .hub import HUB, Hub
from .removal import async_retire_node
from .services import async_setup_services

CONFIG_SCHEMA = cv.config_entry_only_config_schema(DOMAIN)
PLATFORMS = (
    Platform.LIGHT,
    Platform.NUMBER,
    Platform.SELECT,
    Platform.BUTTON,
    Platform.SENSOR,
    Platform.BINARY_SENSOR,
)


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    hub = hass.data[HUB] = Hub(hass)
    await hub.async_start()
    async_setup_services(hass)
    await async_setup_card(hass)
    return True


async def async_setup_entry(hass: HomeAssistant, entry: NodeEntry) -> bool:
    """Does not wait for the node: its segments can be edited, and its spans work, without it."""
    hub = hass.data[HUB]
    hub.read_entry(entry)
    controller = entry.runtime_data = Controller(hass, entry, hub)
    await controller.async_start()
    entry.async_on_unload(controller.async_stop)
    entry.async_on_unload(entry.add_update_listener(_async_entry_changed))
    await hass.config_entries.async_forward_entry_setups(entry, PLATFORMS)
    return True


async def _async_entry_changed(hass: HomeAssistant, entry: NodeEntry) -> None:
    """Edits take effect without a reload, so no other light so much as blinks."""
    hass.data[HUB].read_entry(entry)
    entry.runtime_data.entry_changed()


async def async_unload_entry(hass: HomeAssistant, entry: NodeEntry) -> bool:
    return await hass.config_entries.async_unload_platforms(entry, PLATFORMS)


async def async_remove_entry(hass: HomeAssistant, entry: NodeEntry) -> None:
    await async_retire_node(hass, entry)
