"""Speaks the wire protocol to a node, without the integration."""

import base64
from contextlib import asynccontextmanager

from aioesphomeapi import APIClient

from custom_components.ws2815.node import protocol, replies
from custom_components.ws2815.node.protocol import Drawing, Output, Placement, PowerReturn
from custom_components.ws2815.strip.run import Run


@asynccontextmanager
async def connected(place, key=None):
    """Yield `send(*records)`, which returns the reply. `place` has a host and a port."""
    client = APIClient(place.host, place.port, noise_psk=key, provide_time=False)

    async def send(*records, patience_s=20):
        for message in protocol.messages(records):
            response = await client.execute_service(
                action,
                {"message": base64.b64encode(message).decode()},
                return_response=False,
                timeout=patience_s,
            )
            reply = replies.parse(base64.b64decode(response.error_message))
        return reply

    try:
        await client.connect(login=True)
        _, (action,) = await client.list_entities_services()
        yield send
    finally:
        await client.disconnect(force=True)


def whole_output(pixels, index=0, **settings):
    """The records for one layer over a whole output, which also has the output's number."""
    output = Output(pixels, **{"t1h_ns": 925, "t1l_ns": 325, "dither": False} | settings)
    runs = [Run(index, 0, pixels)]
    return protocol.output(index, output), protocol.layer(index, 0, PowerReturn.LAST, runs)


def plain(pixels, color, index=0, fade_ms=0):
    """The record that gives a layer one colour, in the LEDs' own levels."""
    colors = (tuple(level * 257 for level in color), (0, 0, 0), (0, 0, 0))
    return protocol.look(index, Drawing(Placement(pixels), colors=colors), fade_ms)


def all_of(color):
    return lambda frame: set(frame.colors) == {color}
