"""What the servers that stand in front of a node share: a port, and connections to look after."""

import asyncio
from contextlib import closing, suppress

from esphome_firmware.virtual.ports import LOOPBACK


class Front:
    """Listens on a free loopback port inside `async with`. `node` may be swapped at any time."""

    host = LOOPBACK

    def __init__(self, node):
        self.node = node
        self.accepted = 0
        self._connections = {}

    async def __aenter__(self):
        self._server = await asyncio.start_server(self._accept, self.host, 0)
        self.port = self._server.sockets[0].getsockname()[1]
        return self

    async def __aexit__(self, *_):
        self._server.close()
        await self.drop_connections()
        await self._server.wait_closed()

    async def drop_connections(self):
        tasks = list(self._connections)
        for task, writer in self._connections.items():
            writer.transport.abort()
            task.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)

    async def serve(self, reader, writer):
        """Handle one client."""
        raise NotImplementedError

    async def relay(self, to_node, from_node):
        """Connect to the node, and run `to_node(writer)` and `from_node(reader)` until one ends."""
        reader, writer = await asyncio.open_connection(self.node.host, self.node.port)
        tasks = [asyncio.create_task(to_node(writer)), asyncio.create_task(from_node(reader))]
        try:
            done, _ = await asyncio.wait(tasks, return_when=asyncio.FIRST_COMPLETED)
            done.pop().result()
        finally:
            writer.close()
            for task in tasks:
                task.cancel()
            await asyncio.gather(*tasks, return_exceptions=True)

    def _accept(self, reader, writer):
        async def run():
            with closing(writer), suppress(ConnectionError, asyncio.IncompleteReadError):
                await self.serve(reader, writer)

        self.accepted += 1
        task = asyncio.create_task(run())
        self._connections[task] = writer
        task.add_done_callback(self._connections.pop)


def _varint(number):
    return (
        bytes([number]) if number < 0x80 else bytes([number & 0x7F | 0x80]) + _varint(number >> 7)
    )


async def _read_varint(reader):
    (byte,) = await reader.readexactly(1)
    return byte if byte < 0x80 else byte & 0x7F | await _read_varint(reader) << 7


def plain_packet(kind, payload):
    """Frame an ESPHome API message without encryption."""
    return b"\0" + _varint(len(payload)) + _varint(kind) + payload


async def read_plain_packet(reader):
    """Return the type and payload of the next ESPHome API message without encryption."""
    await reader.readexactly(1)
    size = await _read_varint(reader)
    return await _read_varint(reader), await reader.readexactly(size)
