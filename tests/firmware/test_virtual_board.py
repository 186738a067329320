"""The component and the stand-in board under it, through the API and the wire socket."""

import asyncio
import base64
import os
import signal
import socket
import subprocess
import time

import psutil
import pytest
from aioesphomeapi import APIClient, SupportsResponseType

from custom_components.ws2815.node import protocol, replies
from custom_components.ws2815.node.errors import RefusedError
from custom_components.ws2815.node.protocol import Kind, Record
from esphome_firmware.virtual.build import firmware
from esphome_firmware.virtual.node import VirtualNode
from esphome_firmware.virtual.ports import free_port
from esphome_firmware.virtual.strip import StripSpec
from tests.virtual.client import all_of, connected, plain, whole_output

pytestmark = pytest.mark.usefixtures("socket_enabled")

RED, GREEN = (255, 0, 0), (0, 255, 0)


@pytest.fixture
async def node():
    async with VirtualNode(StripSpec(pixels=4), name="porch", mac="02:01:02:03:04:AB") as node:
        yield node


@pytest.fixture
async def client(node):
    client = APIClient(node.host, node.port, provide_time=False)
    await client.connect(login=True)
    yield client
    await client.disconnect(force=True)


async def call(client, text, **options):
    _, (action,) = await client.list_entities_services()
    response = await client.execute_service(action, {"message": text}, **options)
    return response and replies.parse(base64.b64decode(response.error_message, validate=True))


def encoded(*records):
    return base64.b64encode(protocol.message(records)).decode()


async def test_a_node_offers_one_action_and_no_entity(client):
    info = await client.device_info()
    entities, (action,) = await client.list_entities_services()

    assert (info.name, info.mac_address) == ("porch", "02:01:02:03:04:AB")
    assert info.project_name == "ws2815.node"
    assert entities == []
    assert (action.name, [argument.name for argument in action.args]) == ("ws2815", ["message"])
    assert action.supports_response is SupportsResponseType.STATUS
    reply = await call(client, encoded(Record(Kind.DESCRIBE)), return_response=False)
    assert ".".join(map(str, reply.description.firmware)) == info.project_version


async def test_a_node_listens_on_loopback_only(node):
    sockets = psutil.Process(node.pid).net_connections("inet")
    assert {each.laddr.ip for each in sockets} == {"127.0.0.1"}
    assert [each.laddr.port for each in sockets if each.status == "LISTEN"] == [node.port]


@pytest.mark.parametrize("text", ["", "=", "not base64", "é" * 9, "V" * 30000], ids=len)
async def test_text_that_is_no_message_is_refused_and_the_link_lives_on(client, text):
    with pytest.raises(RefusedError, match="damaged"):
        await call(client, text, return_response=False)
    assert (await call(client, encoded(Record(Kind.STATUS)), return_response=False)).status


async def test_a_caller_may_do_without_the_reply(node, client):
    assert await call(client, encoded(*whole_output(4), plain(4, RED))) is None
    await node.strip.until(all_of(RED))


async def test_the_longest_message_and_a_long_reply_get_through():
    async with VirtualNode(*[StripSpec(pixels=2048)] * 2) as node, connected(node) as send:
        records = [*whole_output(2048), *whole_output(2048, 1), plain(2048, RED)]
        records.append(plain(2048, GREEN, 1))
        room = protocol.MAX_MESSAGE_BYTES - len(protocol.message([*records, protocol.clock(0)]))
        records.append(Record(Kind.CLOCK, bytes(8 + room)))
        assert [len(part) for part in protocol.messages(records)] == [protocol.MAX_MESSAGE_BYTES]
        await send(*records)
        await node.strips[1].until(all_of(GREEN))

        reply = await send(protocol.ask_frame(0), protocol.ask_frame(1))

        assert reply.frames == {0: bytes(RED) * 2048, 1: bytes(GREEN) * 2048}


async def test_four_outputs_send_at_the_same_time():
    async with VirtualNode(*[StripSpec(pixels=2048)] * 4) as node, connected(node) as send:
        description = (await send(Record(Kind.DESCRIBE))).description
        assert description.pins == tuple(replies.Pin(gpio, 2048) for gpio in (16, 17, 18, 19))
        for n in range(4):
            await send(*whole_output(2048, n), plain(2048, RED, n, fade_ms=600_000))
        async with asyncio.timeout(60):
            while True:
                sent = await asyncio.gather(*(strip.next_bursts(1) for strip in node.strips))
                if max(b.start_ns for (b,) in sent) < min(b.last_fall_ns for (b,) in sent):
                    break


async def test_an_orderly_restart_saves_the_last_command(node):
    async with connected(node) as send:
        await send(*whole_output(4), plain(4, GREEN))
        os.kill(node.pid, signal.SIGTERM)
        await node.ended()
    await node.start()
    await node.strip.until(all_of(GREEN))


async def test_a_node_that_cannot_save_says_so_and_lights_anyway(node):
    async with connected(node) as send:
        node.storage.rename(node.storage.with_name("gone"))
        node.storage.touch()  # or ESPHome's own preferences may make the folder again
        await send(*whole_output(4), plain(4, GREEN))
        await node.strip.until(lambda _: "Cannot save" in node.log)
        await send(plain(4, RED))
    await node.strip.until(all_of(RED))


async def test_the_relay_opens_on_a_quiet_line_and_the_first_frame_after_it_is_whole():
    strip = StripSpec(pixels=300, power_up_ms=300)
    async with VirtualNode(strip, relay=True) as node, connected(node) as send:
        await send(*whole_output(300), plain(300, RED))
        await node.strip.until(all_of(RED))
        await send(protocol.look(0, protocol.Drawing(protocol.Placement(300), on=False)))
        async with asyncio.timeout(60):
            while node.relay_closed:  # noqa: ASYNC110
                await asyncio.sleep(0.05)
        first = asyncio.create_task(node.strip.next_bursts(1))
        with node.strip.record() as frames:
            await asyncio.sleep(1.2)  # long enough for a dark frame to be repeated
            assert not first.done()
            await send(plain(300, GREEN))
            await node.strip.until(all_of(GREEN))

        (burst,) = await first
        assert frames[0].began == pytest.approx(burst.first_rise_ns / 1e9, abs=1e-6)
        assert frames[0].bits == 24 * 300
        assert node.strip.violations == []


async def test_the_clock_starts_and_drifts_as_set():
    year_s = 365 * 86400
    async with VirtualNode(uptime_s=year_s, drift_ppm=100_000) as node, connected(node) as send:

        async def read():
            before = time.monotonic()
            uptime_s = (await send(Record(Kind.STATUS))).status.uptime_us / 1e6
            return before, uptime_s, time.monotonic()

        first = await read()
        await asyncio.sleep(0.3)
        last = await read()

    assert year_s < first[1] < year_s + 300
    assert last[0] - first[2] <= (last[1] - first[1]) / 1.1 <= last[2] - first[0]


def run_to_the_end(tmp_path, hang_up=False, **changes):
    ours, theirs = socket.socketpair()
    settings = {"PORT": free_port(), "STORAGE": tmp_path, "WIRE_FD": theirs.fileno()} | changes
    with (
        ours,
        theirs,
        subprocess.Popen(
            [firmware()],
            env={f"WS2815_{name}": str(value) for name, value in settings.items()},
            pass_fds=[theirs.fileno()],
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            text=True,
        ) as process,
    ):
        try:
            if hang_up:
                assert ours.recv(1)
                ours.close()
            return process.wait(60), process.stderr.read()
        finally:
            process.kill()


def test_a_node_ends_when_its_wire_is_closed(tmp_path):
    assert run_to_the_end(tmp_path, hang_up=True) == (0, "")


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"PORT": ""}, "WS2815_PORT is not set"),
        ({"OUTPUTS": 5}, "WS2815_OUTPUTS must be a number from 1 to 4, not '5'"),
        ({"MAC": "02:00"}, "WS2815_MAC must be a MAC address"),
        ({"BIND": "localhost"}, "WS2815_BIND must be an IPv4 address"),
        ({"WIRE_FD": 999}, "WS2815_WIRE_FD is not an open socket"),
    ],
)
def test_a_bad_setting_ends_the_node_with_the_reason(tmp_path, changes, reason):
    status, message = run_to_the_end(tmp_path, **changes)
    assert status == 2
    assert reason in message


def test_a_port_in_use_ends_the_node_with_the_reason(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        status, message = run_to_the_end(tmp_path, PORT=port)
    assert status == 2
    assert f"cannot listen on port {port}" in message
