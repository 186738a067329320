"""Listens in on the unencrypted connection between Home Assistant and a node."""

import asyncio
import base64
from collections.abc import AsyncIterator, Iterator
from contextlib import asynccontextmanager, closing, suppress
from dataclasses import dataclass, field

from aioesphomeapi.core import MESSAGE_TYPE_TO_PROTO

from custom_components.ws2815.node import protocol
from esphome_firmware.virtual.ports import LOOPBACK


@dataclass(slots=True)
class Tap:
    """All that has passed through `port`."""

    port: int = 0
    to_node: bytearray = field(default_factory=bytearray)
    from_node: bytearray = field(default_factory=bytearray)


async def _copy(reader: asyncio.StreamReader, writer: asyncio.StreamWriter, log: bytearray) -> None:
    with closing(writer), suppress(ConnectionError):
        while data := await reader.read(1 << 16):
            log += data
            writer.write(data)


@asynccontextmanager
async def tapped(node_port: int) -> AsyncIterator[Tap]:
    tap = Tap()

    async def serve(reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        node_reader, node_writer = await asyncio.open_connection(LOOPBACK, node_port)
        await asyncio.gather(
            _copy(reader, node_writer, tap.to_node), _copy(node_reader, writer, tap.from_node)
        )

    with closing(await asyncio.start_server(serve, LOOPBACK, 0)) as server:
        tap.port = server.sockets[0].getsockname()[1]
        yield tap


def _varint(data: bytes, at: int) -> tuple[int, int]:
    value = shift = 0
    while True:
        value |= (data[at] & 0x7F) << shift
        at, shift = at + 1, shift + 7
        if data[at - 1] < 0x80:
            return value, at


def requests(stream: bytes) -> Iterator[str]:
    """Name each of our records in what went to a node, and each of ESPHome's own messages."""
    at = 0
    while at < len(stream):
        size, at = _varint(stream, at + 1)
        number, at = _varint(stream, at)
        request = MESSAGE_TYPE_TO_PROTO[number].FromString(stream[at : at + size])
        at += size
        if (name := type(request).__name__) != "ExecuteServiceRequest":
            yield name
            continue
        records = base64.b64decode(request.args[0].string_)[protocol.HEADER.size :]
        while len(records) > protocol.CHECKSUM.size:
            kind, length = protocol.RECORD_HEADER.unpack_from(records)
            yield protocol.Kind(kind).name
            records = records[protocol.RECORD_HEADER.size + length :]
