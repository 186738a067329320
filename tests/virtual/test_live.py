"""Waiting for a strip's light."""

import asyncio
import time

import pytest

from esphome_firmware.virtual.live import LiveStrip
from esphome_firmware.virtual.strip import StripSpec
from tests.virtual.pulses import burst, pulses


@pytest.fixture
def strip():
    return LiveStrip(StripSpec(pixels=2, order="RGB"))


def feed_soon(strip, *waves):
    def feed():
        now_ns = time.monotonic_ns()
        for number, wave in enumerate(waves):
            strip.feed(burst(now_ns + number * 10**6, wave))

    asyncio.get_running_loop().call_soon(feed)


async def test_the_last_frame_latches_with_nothing_after_it(strip):
    feed_soon(strip, pulses("010000"), pulses("020000"))
    with strip.record() as recorded:
        strip.noise(1, (0, 0, 9))
        frames = await strip.next_frames(2)
    assert [frame.colors for frame in frames] == [[(1, 0, 0), (0, 0, 9)], [(2, 0, 0), (0, 0, 9)]]
    assert recorded == frames


async def test_until_catches_light_that_lasts_one_frame(strip):
    feed_soon(strip, pulses("000000"), pulses("ff0000"), pulses("000000"))
    assert (await strip.until(lambda frame: frame.lit)).lit == [0]
    await strip.until(lambda frame: not frame.lit)


async def test_a_wait_in_vain_says_what_the_strip_did(strip):
    feed_soon(strip, pulses("ff8000"), pulses("000000", (400, 1000, 1000, 400)))
    with pytest.raises(TimeoutError) as failure:
        await strip.until(lambda frame: frame.lit == [1], patience_s=0.01)
    for words in ("test_live.py:", "latched 1", "T0H was 400 ns", "[0:1]=ff8000 [1:2]=000000"):
        assert words in str(failure.value)


async def test_a_mistake_in_the_predicate_reaches_its_caller(strip):
    feed_soon(strip, pulses("ff0000"))
    with pytest.raises(IndexError):
        await strip.until(lambda frame: frame.lit and frame.colors[2])
