"""The packets in which the firmware reports what it does with its pins."""

import struct
from collections.abc import Iterator
from dataclasses import dataclass

from .waveform import Burst

_HEADER = struct.Struct("<BBxxIQI")  # kind, output, resolution_hz, start_ns, count
_SYMBOL_BYTES = 4
_TRANSMISSION = 0
_RELAY = 1


@dataclass(frozen=True, slots=True)
class Sent:
    """Pulses on an output's data pin."""

    output: int
    burst: Burst


@dataclass(frozen=True, slots=True)
class Switched:
    """The relay moved."""

    at_ns: int
    closed: bool


class WireParser:
    """Puts packets together from a stream of bytes."""

    def __init__(self) -> None:
        self._buffer = bytearray()

    def feed(self, data: bytes) -> Iterator[Sent | Switched]:
        self._buffer += data
        while len(self._buffer) >= _HEADER.size:
            kind, output, resolution_hz, start_ns, count = _HEADER.unpack_from(self._buffer)
            if kind not in (_TRANSMISSION, _RELAY):
                raise ValueError(f"The firmware sent a packet of the unknown kind {kind}.")
            size = _HEADER.size + (count * _SYMBOL_BYTES if kind == _TRANSMISSION else 0)
            if len(self._buffer) < size:
                return
            symbols = bytes(self._buffer[_HEADER.size : size])
            del self._buffer[:size]
            if kind == _RELAY:
                yield Switched(start_ns, bool(count))
            elif len((burst := Burst.from_symbols(start_ns, resolution_hz, symbols)).rises_ns):
                yield Sent(output, burst)
