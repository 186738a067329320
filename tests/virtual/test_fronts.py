"""The encrypting front and the faulty link, with the real client library and firmware."""

import time

import aioesphomeapi as api
import pytest

from tests.virtual.client import all_of, connected, plain
from tests.virtual.noise import NoiseFront, random_key
from tests.virtual.proxy import FaultyLink

RED, GREEN, BLUE = (255, 0, 0), (0, 255, 0), (0, 0, 255)


async def paint(place, color, key=None):
    async with connected(place, key) as send:
        await send(plain(4, color))


async def test_only_the_right_key_gets_through(red_node):
    async with NoiseFront(red_node) as front:
        old_key = front.key
        await paint(front, BLUE, old_key)
        await red_node.strip.until(all_of(BLUE))
        with pytest.raises(api.RequiresEncryptionAPIError):
            await paint(front, RED)
        assert front.plaintext_attempts == 1
        await front.change_key(random_key())
        with pytest.raises(api.InvalidEncryptionKeyAPIError):
            await paint(front, RED, old_key)
        await paint(front, GREEN, front.key)
        await red_node.strip.until(all_of(GREEN))


async def test_a_reply_is_dropped_after_the_node_has_acted(red_node):
    async with (
        FaultyLink(red_node) as link,
        NoiseFront(link) as front,
        connected(front, front.key) as send,
    ):
        link.drop_replies()
        with pytest.raises(TimeoutError):
            await send(plain(4, BLUE), patience_s=0.2)
        await red_node.strip.until(all_of(BLUE))
        await send(plain(4, GREEN))
        assert link.replies_dropped == 1


async def test_a_cut_link_takes_no_connection_until_it_is_mended(red_node):
    async with FaultyLink(red_node) as link:
        await link.cut()
        with pytest.raises(api.APIConnectionError):
            await paint(link, BLUE)
        link.mend()
        await paint(link, GREEN)
        await red_node.strip.until(all_of(GREEN))


async def test_a_half_open_connection_stays_silent_while_new_ones_work(red_node):
    async with FaultyLink(red_node) as link, connected(link) as send:
        link.hang()
        link.mend()
        with red_node.strip.record() as frames:
            with pytest.raises(TimeoutError):
                await send(plain(4, BLUE), patience_s=0.2)
            await paint(link, GREEN)
            await red_node.strip.until(all_of(GREEN))
        assert not any(map(all_of(BLUE), frames))


async def test_a_slow_link_delays_both_ways(red_node):
    async with FaultyLink(red_node) as link, connected(link) as send:
        link.slow(0.1)
        asked = time.monotonic()
        await send(plain(4, BLUE))
        assert time.monotonic() - asked >= 0.19
