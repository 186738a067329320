"""Refuses a configuration that would leave the API, updates or the hotspot open."""

from typing import Any

import esphome.config_validation as cv
from esphome.const import (
    CONF_AP,
    CONF_API,
    CONF_ENCRYPTION,
    CONF_ESPHOME,
    CONF_KEY,
    CONF_OTA,
    CONF_PASSWORD,
    CONF_PLATFORM,
    CONF_WIFI,
)


def check_protection(whole: dict[str, Any]) -> None:
    """ESPHome itself takes a missing key or an empty password to mean "open"."""
    if not whole[CONF_API].get(CONF_ENCRYPTION, {}).get(CONF_KEY):
        raise cv.Invalid(
            "The API has no encryption key. Make one with `openssl rand -base64 32`, and give it "
            "as `api: encryption: key:`"
        )
    for update in whole.get(CONF_OTA, []):
        is_protected = CONF_ENCRYPTION in update or update.get(CONF_PASSWORD)
        if update[CONF_PLATFORM] == CONF_ESPHOME and not is_protected:
            raise cv.Invalid("Anyone could update this node. Add `encryption:` to its `ota:` entry")
    hotspot = whole.get(CONF_WIFI, {}).get(CONF_AP)
    if hotspot is not None and not hotspot.get(CONF_PASSWORD):
        raise cv.Invalid(
            "The fallback hotspot has no password. Set hotspot_password in secrets.yaml, or give "
            "`wifi: ap: password:`, with 8 characters or more"
        )
