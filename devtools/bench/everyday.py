"""One node of 32 segments in use: scenes, the traffic of an effect, and the event loop."""

import asyncio
import time
from collections.abc import Sequence

from custom_components.ws2815.effects import EFFECTS
from esphome_firmware.virtual.node import VirtualNode
from esphome_firmware.virtual.strip import Frame, StripSpec

from .house import House, house, light_id, until_all_show
from .report import Figure, Values
from .tap import Tap, requests, tapped

FIGURES = (
    Figure("scene_frames", "frames over which a scene for 32 segments arrives", at_most=1),
    Figure("traffic_bytes_per_s", "API traffic while an effect plays, both ways"),
    Figure("traffic_requests", "all that Home Assistant sends meanwhile"),
    Figure("loop_hold_ms", "the longest hold on the event loop: scenes and all effects"),
    Figure("loop_hold_setup_ms", "likewise while the node is set up"),
)

_SEGMENTS = 32
_SEGMENT_PIXELS = 2  # so short a strip has the quickest frames, which split a scene soonest
_SCENES = 20
_TRAFFIC_S = 10
_COLORS = ((255, 0, 0), (0, 255, 0), (0, 0, 255))


def arrival_frames(before: Frame, frames: Sequence[Frame]) -> int:
    """From the first frame that differs from `before` to the first that is like the last."""
    pictures = [frame.pixels.tobytes() for frame in frames]
    first = next(n for n, picture in enumerate(pictures) if picture != before.pixels.tobytes())
    return pictures.index(pictures[-1]) - first + 1


async def _scene_frames(home: House, node: VirtualNode, turn: int) -> int:
    colors = [_COLORS[(n + turn) % len(_COLORS)] for n in range(_SEGMENTS)]
    entities = {
        light_id(node, n): {"state": "on", "brightness": 255, "rgb_color": color}
        for n, color in enumerate(colors)
    }
    wanted = [color for color in colors for _ in range(_SEGMENT_PIXELS)]
    before = node.strip.shown
    with node.strip.record() as frames:
        await home.call("scene.apply", entities=entities)
        await node.strip.until(lambda frame: frame.colors == wanted)
    return arrival_frames(before, frames)


async def _traffic(home: House, node: VirtualNode, tap: Tap) -> Values:
    await home.call("light.turn_on", entity_id=light_id(node), effect="Rainbow")
    sent, received, began_s = len(tap.to_node), len(tap.from_node), time.monotonic()
    await asyncio.sleep(_TRAFFIC_S)
    passed = len(tap.to_node) - sent + len(tap.from_node) - received
    return {
        "traffic_bytes_per_s": passed / (time.monotonic() - began_s),
        "traffic_requests": " ".join(sorted(set(requests(bytes(tap.to_node[sent:]))))),
    }


async def measure() -> Values:
    spec = StripSpec(pixels=_SEGMENTS * _SEGMENT_PIXELS)
    async with VirtualNode(spec, name="node") as node, tapped(node.port) as tap, house() as home:
        await home.probe("watch_loop")
        await home.add([node], _SEGMENTS, tap.port)
        setup_hold_s = await home.probe("longest_hold")

        await home.call("light.turn_on", entity_id=light_id(node), rgb_color=(255, 0, 255))
        await until_all_show([node], (255, 0, 255))
        await home.probe("watch_loop")
        frames = [await _scene_frames(home, node, turn) for turn in range(_SCENES)]
        for effect in EFFECTS:
            await home.call("light.turn_on", entity_id=light_id(node), effect=effect)
        hold_s = await home.probe("longest_hold")
        traffic = await _traffic(home, node, tap)
    holds = {"loop_hold_ms": hold_s * 1000, "loop_hold_setup_ms": setup_hold_s * 1000}
    return {"scene_frames": max(frames), **traffic, **holds}
