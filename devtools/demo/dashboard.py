"""The dashboard that the demo opens on."""

import json
from collections.abc import Iterator, Sequence
from contextlib import suppress

from .client import Client, Json
from .errors import DemoError

_URL_PATH = "ws2815-demo"
_FEATURES = ("light-brightness", "light-color-temp", "light-effect")


def _light_card(entity_id: str) -> Json:
    return {
        "type": "tile",
        "entity": entity_id,
        "features": [{"type": feature} for feature in _FEATURES],
    }


def _strip_cards(views: Sequence[str]) -> Iterator[Json]:
    for number, url in enumerate(views, 1):
        heading = f"Simulated strip {number}" if len(views) > 1 else "Simulated strip"
        link = {"action": "url", "url_path": url}
        yield {"type": "heading", "heading": heading, "tap_action": link}
        yield {"type": "iframe", "url": url, "grid_options": {"columns": "full", "rows": 8}}


async def create(client: Client, entity_ids: Sequence[str], views: Sequence[str]) -> None:
    """Make the dashboard, and make it the first thing that every user sees.

    The card shows the last of the lights, which takes in all the others.
    """
    await client.command("config/core/update", location_name="WS2815 demo")
    await client.command(
        "repairs/ignore_issue",
        domain="homeassistant",
        issue_id="country_not_configured",
        ignore=True,
    )
    # The map that onboarding adds would fetch its tiles from the internet.
    for dashboard in await client.command("lovelace/dashboards/list"):
        await client.command("lovelace/dashboards/delete", dashboard_id=dashboard["id"])
    await client.command(
        "lovelace/dashboards/create",
        url_path=_URL_PATH,
        title="Lights",
        icon="mdi:led-strip-variant",
    )
    card = {"type": "custom:ws2815-card", "entity": entity_ids[-1], "expanded": True}
    heading = {"type": "heading", "heading": "Home Assistant's own cards"}
    sections = [
        {
            "type": "grid",
            "cards": [{"type": "heading", "heading": "The WS2815 card"}, card],
            "column_span": 2,
        },
        {"type": "grid", "cards": [heading, *map(_light_card, entity_ids)]},
        {"type": "grid", "cards": list(_strip_cards(views)), "column_span": 2},
    ]
    view = {"type": "sections", "title": "Lights", "max_columns": 3, "sections": sections}
    await client.command("lovelace/config/save", url_path=_URL_PATH, config={"views": [view]})
    await client.command("frontend/set_system_data", key="core", value={"default_panel": _URL_PATH})


async def follow(client: Client, old_view: str, new_view: str) -> None:
    """Point the dashboard at a view's new address, and keep what the user has changed in it."""
    with suppress(DemoError):  # it may have been deleted
        text = json.dumps(await client.command("lovelace/config", url_path=_URL_PATH))
        config = json.loads(text.replace(json.dumps(old_view), json.dumps(new_view)))
        await client.command("lovelace/config/save", url_path=_URL_PATH, config=config)
