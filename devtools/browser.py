"""Starts the machine's own Chromium, which can then reach nothing but loopback."""

import os
import shutil

from playwright.async_api import Browser, Playwright

_PLACES = (
    "chromium",
    "chromium-browser",
    "google-chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
)
_FLAGS = (
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-gpu",  # emulating one is slower than doing without
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
)

MISSING = "Chromium is not installed. Install it, or set WS2815_CHROMIUM to its path"


def find_chromium() -> str | None:
    chosen = os.environ.get("WS2815_CHROMIUM")
    return next(filter(None, map(shutil.which, [chosen] if chosen else _PLACES)), None)


async def launch(playwright: Playwright, chromium: str) -> Browser:
    return await playwright.chromium.launch(executable_path=chromium, args=_FLAGS)
