"""Virtual nodes that are set up and lit."""

import pytest

from esphome_firmware.virtual.node import VirtualNode
from esphome_firmware.virtual.strip import StripSpec
from tests.virtual.client import all_of, connected, plain, whole_output


@pytest.fixture
async def red_node(socket_enabled):
    """A node whose 4 pixels show red."""
    async with VirtualNode(StripSpec(pixels=4)) as node:
        async with connected(node) as send:
            await send(*whole_output(4), plain(4, (255, 0, 0)))
        await node.strip.until(all_of((255, 0, 0)))
        yield node
