"""The unit in which a node is told where a segment's pixels are."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Run:
    """`count` logical pixels, ascending along the wire. Everything counts from 0.

    The k-th has the index `index + k * stride`, and lights `group` LEDs from `first + k * pitch`.
    """

    output: int
    first: int
    count: int
    index: int = 0
    stride: int = 1
    group: int = 1
    pitch: int = 1
