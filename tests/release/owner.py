"""What the owner of a real Home Assistant does with the integration, and finds in the log."""

import asyncio
import os
import re

from devtools.demo.lights import wait_until_available
from devtools.package import ROOT

SAVE = {"next_step_id": "save"}

_RECORD_START = re.compile(r"^(?=\d{4}-\d\d-\d\d \S+ [A-Z]+ )", re.MULTILINE)
_COMPLAINT = re.compile(r"\S+ \S+ (WARNING|ERROR|CRITICAL) ")
_ABOUT_US = re.compile(r"ws2815|aioesphomeapi", re.IGNORECASE)
_EVERY_CUSTOM_INTEGRATION_GETS = "We found a custom integration ws2815 which has not been tested"
_BUSY_MACHINE = re.compile(r"is taking over \d+ seconds|Waiting for integrations to complete setup")


def complaints(home):
    """The warnings and errors about us since Home Assistant last started."""
    log = home.log
    for folder in (home.folder, os.environ["WS2815_CACHE"], ROOT / "devtools"):
        log = log.replace(str(folder), "")  # their names may hold ours
    records = filter(_COMPLAINT.match, _RECORD_START.split(log))
    ours = [text for text in records if _ABOUT_US.search(text) and not _BUSY_MACHINE.search(text)]
    assert _EVERY_CUSTOM_INTEGRATION_GETS in "".join(ours), f"Cannot read the log:\n{log}"
    return [text for text in ours if _EVERY_CUSTOM_INTEGRATION_GETS not in text]


async def polled(read, patience_s=60):
    """The first true result of an asynchronous function."""
    async with asyncio.timeout(patience_s):
        while not (result := await read()):  # noqa: ASYNC110
            await asyncio.sleep(0.1)
    return result


def strip_answers(node):
    """The steps of the config flow that follow the address and key."""
    return {"output": {"chip": "ws2815", "pixels": node.strip.spec.pixels}, "power": {}}


async def available(client, *entity_ids):
    missing = await wait_until_available(client, list(entity_ids))
    assert not missing, f"Still unavailable: {missing}"


async def add_node(client, node, via=None):
    """Returns the id of its config entry."""
    front = via or node
    address = {"host": front.host, "port": front.port}
    key = {"encryption_key": via.key} if via else {}
    made = await client.flow("ws2815", {"user": address | key, **strip_answers(node)})
    await available(client, f"light.{node.name}")
    return made["result"]["entry_id"]


async def add(client, entry_id, kind, **fields):
    """Add a segment, span, formula, palette or look through its dialog."""
    await client.subentry_flow(entry_id, kind, {"user": fields, "check": SAVE})
    if kind in ("segment", "span"):
        await available(client, f"light.{fields['name'].lower()}")


async def light(client, entity_id, color):
    await client.call("light.turn_on", entity_id=entity_id, rgb_color=color, brightness=255)
