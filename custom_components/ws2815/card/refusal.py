"""Answers a command that cannot be carried out, without an error in Home Assistant's log."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from homeassistant.components import websocket_api
from homeassistant.components.websocket_api import ActiveConnection
from homeassistant.helpers.translation import async_get_cached_translations

from ..const import DOMAIN
from ..node.errors import NodeError
from ..strip.errors import InputError


class NotFoundError(Exception):
    """What the command names is not there, or is no longer."""


def _sentence(connection: ActiveConnection, error: InputError) -> str:
    hass = connection.hass
    key = f"component.{DOMAIN}.exceptions.{error.key}.message"
    sentences = async_get_cached_translations(hass, "en", "exceptions", DOMAIN)
    return sentences[key].format(**error.placeholders)


@contextmanager
def refusals(connection: ActiveConnection, msg: Mapping[str, Any]) -> Iterator[None]:
    """A mistake in a field comes with that field's name, so that the card can show it in place."""
    try:
        yield
    except InputError as error:
        reply = websocket_api.error_message(
            msg["id"],
            "bad_input",
            _sentence(connection, error),
            translation_key=error.key,
            translation_domain=DOMAIN,
            translation_placeholders=error.placeholders,
        )
        reply["error"]["field"] = error.field
        connection.send_message(reply)
    except NodeError as error:
        connection.send_error(msg["id"], "not_shown", f"The strip cannot show it now: {error}.")
    except NotFoundError as error:
        connection.send_error(msg["id"], websocket_api.ERR_NOT_FOUND, str(error))
