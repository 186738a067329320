"""Photographs the card in a real Home Assistant, with virtual nodes behind it."""

import asyncio
import sys
import tempfile
from contextlib import AsyncExitStack
from pathlib import Path
from typing import Literal

from playwright.async_api import Browser, Locator, async_playwright

from esphome_firmware.virtual.node import VirtualNode

from . import browser
from .demo import dashboard, lights
from .demo.client import Client, Json
from .demo.flags import Installation
from .demo.home_assistant import HomeAssistant

DOCS = Path(__file__).parents[1] / "docs"

_INSTALLATION = Installation()
_EFFECTS = {"shelf": "Fireplace", "tv": "Plasma", "window": "Rainbow"}
_PANEL = {
    "name": "Panel",
    "first": 1,
    "last": 256,
    "matrix": {"matrix_width": 32, "matrix_corner": "top_left", "matrix_serpentine": True},
}
_FORMULA = "behind = fract(phase(0.2) - x)\ntail = 1 - smoothstep(0, 0.9, behind)\nhsv(x) * tail"
_SETTLE_S = 4  # for the previews, and for a report of the current


async def _card(
    chromium: Browser, url: str, theme: Literal["light", "dark"], width: int, height: int
) -> Locator:
    page = await chromium.new_page(
        viewport={"width": width, "height": height}, device_scale_factor=1.5, color_scheme=theme
    )
    await page.add_init_script("localStorage.dockedSidebar = JSON.stringify('auto')")
    await page.goto(url)
    return page.locator("ws2815-card")


async def _press(card: Locator, *names: str) -> None:
    for name in names:
        await card.get_by_role("button", name=name).click()


async def _take(card: Locator, name: str, *, whole_page: bool = False) -> None:
    await card.page.mouse.move(0, 0)
    await asyncio.sleep(_SETTLE_S)
    await (card.page if whole_page else card).screenshot(path=DOCS / name)
    await card.page.close()
    print(DOCS / name)


async def _demo(chromium: Browser, url: str) -> None:
    card = await _card(chromium, url, "dark", 1280, 1000)
    await _press(card, "TV, ")
    await _take(card, "screenshot.png", whole_page=True)

    card = await _card(chromium, url, "light", 400, 900)
    await _press(card, "Edit segments", "TV, pixels")
    await _take(card, "images/card-segments.png")

    card = await _card(chromium, url, "light", 400, 900)
    await _press(card, "Write a formula")
    await card.get_by_role("textbox", name="Name").fill("Comet tail")
    await card.get_by_role("textbox", name="Formula").fill(_FORMULA)
    await asyncio.sleep(_SETTLE_S)
    await card.get_by_role("textbox", name="Formula").fill(_FORMULA.replace("* tail", "* tale"))
    await _take(card, "images/card-formula.png")


async def _span(chromium: Browser, client: Client, wall: VirtualNode) -> None:
    entry_id = await lights.add_node(client, _INSTALLATION, wall)
    answers: dict[str, Json] = {"user": _PANEL, "check": {"next_step_id": "save"}}
    await client.subentry_flow(entry_id, "segment", answers)
    await lights.wait_until_available(client, ["light.panel"])
    span = {"name": "Everywhere", "members": ["light.demo_strip", "light.panel"]}
    await client.subentry_flow(entry_id, "span", {"user": span})
    await client.call("light.turn_on", entity_id="light.panel", effect="Equalizer")
    view = {"cards": [{"type": "custom:ws2815-card", "entity": "light.everywhere"}]}
    await client.command("lovelace/dashboards/create", url_path="a-span", title="Span")
    await client.command("lovelace/config/save", url_path="a-span", config={"views": [view]})
    card = await _card(chromium, f"{client.url}/a-span", "light", 384, 900)
    await _take(card, "images/card-span.png")


async def main(executable: str, folder: Path) -> None:
    async with AsyncExitStack() as stack:
        enter = stack.enter_async_context
        strip, wall = [
            await enter(VirtualNode(lights.strip_spec(_INSTALLATION), name=name))
            for name in (lights.node_name(1), "wall")
        ]
        client = (await enter(HomeAssistant(folder))).client
        chromium = await enter(await browser.launch(await enter(async_playwright()), executable))

        entry_id = await lights.add_node(client, _INSTALLATION, strip)
        await dashboard.create(client, await lights.add_lights(client, _INSTALLATION, entry_id), [])
        for light, effect in _EFFECTS.items():
            await client.call("light.turn_on", entity_id=f"light.{light}", effect=effect)
        await _demo(chromium, client.url)
        await _span(chromium, client, wall)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        asyncio.run(main(browser.find_chromium() or sys.exit(browser.MISSING), Path(temporary)))
