"""RMT symbols as pulses, packets as bursts, and bursts as VCD."""

import struct

from esphome_firmware.virtual.waveform import Burst, vcd
from esphome_firmware.virtual.wire import Switched, WireParser
from tests.virtual.pulses import burst, symbols


def edges(played):
    return list(zip(played.rises_ns.tolist(), played.falls_ns.tolist(), strict=True))


def test_halves_of_one_level_join_and_a_zero_duration_ends_the_transmission():
    raw = symbols((0, 8), (1, 1), (1, 2), (0, 4), (0, 4), (1, 2), (0, 0), (1, 9))
    assert edges(Burst.from_symbols(0, 80_000_000, raw)) == [(100, 137.5), (237.5, 262.5)]


def test_packets_are_put_together_from_any_pieces():
    header = struct.Struct("<BBHIQI")
    stream = (
        header.pack(1, 0, 0, 0, 7, 1)
        + header.pack(0, 3, 0, 10**9, 9, 0)
        + header.pack(0, 2, 0, 10**9, 1000, 1)
        + symbols((1, 300), (0, 950))
    )
    parser = WireParser()
    relay, sent = [packet for byte in stream for packet in parser.feed(bytes([byte]))]
    assert relay == Switched(7, closed=True)
    assert (sent.output, sent.burst.start_ns, edges(sent.burst)) == (2, 1000, [(0, 300)])


def test_the_vcd_keeps_the_true_gap_between_bursts():
    text = vcd([burst(10**15, [[300, 950]]), burst(10**15 + 7_000_000, [[925, 325]])])
    assert "$timescale 10 ns $end" in text
    changes = text.split("$enddefinitions $end")[1].split()
    assert " ".join(changes) == "#0 0! #40000 1! #40030 0! #740000 1! #740092 0! #780092"
