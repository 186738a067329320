"""The view's answers and its page, in front of the real firmware."""

import asyncio
import re
import subprocess
import time

import aiohttp
import pytest
from playwright.async_api import async_playwright, expect

from custom_components.ws2815.node import protocol
from esphome_firmware.virtual import view
from tests.tools import require
from tests.virtual.client import connected


@pytest.fixture
async def url(red_node):
    async with view.serve(red_node) as address:
        yield address


@pytest.fixture
async def http(url):
    async with aiohttp.ClientSession(url) as session:
        yield session


async def test_frames_are_the_next_ones_latched(red_node, http):
    asked = time.monotonic()
    answer = await (await http.get("/outputs/0/frames?count=2")).json()
    first, second = answer["frames"]
    assert first["pixels"] == second["pixels"] == "ff0000" * 4
    assert asked <= first["t"] < second["t"] <= time.monotonic()


async def test_sigrok_decodes_the_waveform_to_the_colours_that_were_set(red_node, http, tmp_path):
    sigrok = require("sigrok-cli")
    colors = [(255, 0, 0), (0, 255, 0), (0, 0, 255), (255, 255, 0)]
    strokes = protocol.picture((1, color) for color in colors)
    async with connected(red_node) as send:
        await send(protocol.look(0, protocol.Drawing(protocol.Placement(4), picture=strokes)))
    await red_node.strip.until(lambda frame: frame.colors == colors)
    wave = tmp_path / "wave.vcd"
    wave.write_text(await (await http.get("/outputs/0/wave.vcd")).text())
    decoder = ["-P", "rgb_led_ws281x:din=din", "-A", "rgb_led_ws281x=rgb"]
    command = [sigrok, "-I", "vcd:compress=100000", "-i", wave, *decoder]
    decoded = await asyncio.to_thread(subprocess.check_output, command, text=True)
    assert re.findall("#(.{6})", decoded) == [bytes(color).hex() for color in colors] * 2


async def test_a_bad_request_is_told_why(http):
    for path, status, words in [
        ("/outputs/1/frames", 404, "no output '1', only 0"),
        ("/outputs/-1/wave.vcd", 404, "no output '-1'"),
        ("/outputs/0/frames?count=0", 400, "from 1 to 10000, not '0'"),
        ("/outputs/0/frames?count=10001", 400, "not '10001'"),
        ("/outputs/0/frames?count=many", 400, "not 'many'"),
    ]:
        response = await http.get(path)
        assert response.status == status
        assert words in (await response.json())["error"]


async def test_a_wait_for_frames_that_never_come_ends(red_node, http, monkeypatch):
    monkeypatch.setattr(view, "_PATIENCE_S", 0.05)
    await red_node.kill()
    response = await http.get("/outputs/0/frames")
    assert response.status == 504
    assert "has no power" in (await response.json())["error"]


@pytest.mark.parametrize("header", [{"Origin": "http://site.invalid"}, {"Host": "site.invalid"}])
async def test_other_sites_are_refused(http, header):
    assert (await http.get("/live", headers=header)).status == 403


async def test_the_page_shows_the_strip_and_can_break_it(red_node, url):
    chromium = require("chromium")
    async with async_playwright() as playwright:
        browser = await playwright.chromium.launch(executable_path=chromium)
        page = await browser.new_page()
        errors = []
        page.on("pageerror", lambda error: errors.append(error))
        await page.goto(url)
        lit = page.locator("[data-part=lit]")
        await expect(lit).to_have_text("4", timeout=30_000)
        await page.locator("[data-part=leds]").click(position={"x": 110, "y": 58})
        await red_node.strip.until(lambda frame: frame.lit == [0, 2, 3])
        await page.get_by_role("button", name="Press the node's button").click()
        await expect(lit).to_have_text("0", timeout=30_000)
        await browser.close()
    assert errors == []
