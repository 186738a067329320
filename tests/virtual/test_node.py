"""Running the firmware as a virtual node, and the faults that can be done to it."""

import asyncio
import os
import signal
import socket
from concurrent.futures import ThreadPoolExecutor

import pytest

from custom_components.ws2815.node.protocol import Kind, Record
from esphome_firmware.virtual.node import VirtualNode
from esphome_firmware.virtual.strip import StripSpec
from tests.virtual.client import all_of, connected, plain, whole_output

pytestmark = pytest.mark.usefixtures("socket_enabled")

RED, BLUE, DARK = (255, 0, 0), (0, 0, 255), (0, 0, 0)


async def until_saved(node):
    async with connected(node) as send, asyncio.timeout(120):
        while not (await send(Record(Kind.STATUS))).status.saves:  # noqa: ASYNC110
            await asyncio.sleep(0.1)


async def test_each_output_drives_its_own_strip():
    specs = StripSpec(pixels=3), StripSpec(pixels=5, order="BGR")
    async with VirtualNode(*specs) as node, connected(node) as send:
        await send(
            *whole_output(3), plain(3, RED), *whole_output(5, 1, order="BGR"), plain(5, BLUE, 1)
        )
        await node.strips[0].until(all_of(RED))
        await node.strips[1].until(all_of(BLUE))


async def test_leaving_ends_the_process_and_removes_its_folder():
    async with VirtualNode() as node:
        pid = node.pid
    with pytest.raises(ProcessLookupError):
        os.kill(pid, 0)
    assert not node.storage.parent.exists()


async def test_storage_outlasts_a_power_cut_unless_it_is_damaged_or_wiped(red_node):
    node, port = red_node, red_node.port
    await until_saved(node)
    await node.kill()
    assert node.strip.shown.lit == []
    stored = {path: path.read_bytes() for path in node.storage.iterdir()}
    for spoil in (node.damage_storage, lambda: node.damage_storage("truncate"), node.wipe_storage):
        for path, content in stored.items():
            path.write_bytes(content)
        await node.start()
        await node.strip.until(all_of(RED))
        await node.kill()
        spoil()
        await node.start()
        async with connected(node) as send:
            assert (await send()).digest == 0
        await node.kill()
    assert node.port == port


async def test_a_death_from_outside_is_noticed(red_node):
    os.kill(red_node.pid, signal.SIGKILL)
    await red_node.ended()
    with pytest.raises(RuntimeError, match="is not running"):
        red_node.press_button()


async def test_a_strip_on_its_own_supply_keeps_its_light(red_node):
    await red_node.kill(strips_too=False)
    assert red_node.strip.shown.colors == [RED] * 4


async def test_a_frozen_node_answers_only_after_it_thaws(red_node):
    async with connected(red_node) as send:
        red_node.freeze()
        os.waitpid(red_node.pid, os.WUNTRACED)  # noqa: ASYNC222
        with pytest.raises(TimeoutError):
            await send(plain(4, BLUE), patience_s=0.2)
        red_node.thaw()
        await red_node.strip.until(all_of(BLUE))


async def test_the_button_toggles_the_light(red_node):
    red_node.press_button()
    await red_node.strip.until(all_of(DARK))


async def test_noise_and_late_power_are_mended_by_the_next_frame(red_node):
    for disturb in (lambda: red_node.strip.noise(2), red_node.strip.power_cycle):
        disturb()
        assert red_node.strip.shown.colors != [RED] * 4
        (frame,) = await red_node.strip.next_frames(1)
        assert frame.colors == [RED] * 4


async def test_a_relay_powers_the_strip():
    async with VirtualNode(StripSpec(pixels=4), relay=True) as node, connected(node) as send:
        assert (node.relay_closed, node.strip.shown.current_ma) == (False, 0)
        await send(*whole_output(4), plain(4, RED))
        await node.strip.until(all_of(RED))
        assert (node.relay_closed, node.strip.unpowered_bursts) == (True, 0)


async def test_a_blocked_event_loop_does_not_hold_up_the_firmware():
    async def outlast_the_buffers(node):
        """A node that had to wait for its reader would stop answering after 20 such frames."""
        async with connected(node) as send:
            await send(*whole_output(2048, dither=True), plain(2048, RED, fade_ms=60_000))
            frames_sent = 0
            while frames_sent < 40:
                await asyncio.sleep(0.1)
                frames_sent += 0.1 * (await send(Record(Kind.STATUS))).status.outputs[0].fps

    async with VirtualNode(StripSpec(pixels=2048)) as node:
        with ThreadPoolExecutor() as elsewhere:
            elsewhere.submit(asyncio.run, outlast_the_buffers(node)).result()
        await node.strip.next_frames(1)
        assert node.strip.latched > 20


async def test_a_port_in_use_is_an_error():
    with socket.create_server(("127.0.0.1", 0)) as taken, pytest.raises(OSError, match="in use"):
        async with VirtualNode(port=taken.getsockname()[1]):
            pass
