"""Shows something on a strip for as long as somebody asks, and no longer."""

import asyncio
import time
from collections.abc import Awaitable, Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from ..strip.run import Run
from . import protocol
from .errors import NodeError
from .protocol import Drawing, Output, Placement, Record

# The node ends a preview by itself unless it is renewed, so a crash here cannot leave one behind.
LEASE_MS = 6000
RENEW_S = 2
# A dialog in a closed browser tab never says that it has ended.
LONGEST_S = 600

_DARK = Drawing(Placement(protocol.FULL), colors=((0, 0, 0),) * 3)


def whole_outputs(counts: Iterable[int]) -> tuple[Run, ...]:
    """Runs over all of each output, end to end."""
    runs: list[Run] = []
    for output, count in enumerate(counts):
        if count:
            runs.append(Run(output, 0, count, sum(run.count for run in runs)))
    return tuple(runs)


@dataclass(frozen=True, slots=True)
class Preview:
    """A drawing over some runs, with the `dark` runs blacked out behind it."""

    drawing: Drawing
    runs: Sequence[Run]
    dark: Sequence[Run]
    trials: Mapping[int, Output] = field(default_factory=dict)

    def records(self, duration_ms: int) -> list[Record]:
        return [
            *(protocol.trial(n, output, duration_ms) for n, output in self.trials.items()),
            protocol.preview(0, _DARK, self.dark, duration_ms),
            protocol.preview(1, self.drawing, self.runs, duration_ms),
        ]


class Previewer:
    """One preview at a time on a node: the newest."""

    def __init__(self, send: Callable[[list[Record]], Awaitable[object]]) -> None:
        self._send = send
        self._preview: Preview | None = None
        self._renewal: asyncio.Task[None] | None = None
        self.owner: object = None

    async def show(self, owner: object, preview: Preview, seconds: float = LONGEST_S) -> None:
        """Raises a NodeError if the node does not take it."""
        self.withdraw()
        self.owner, self._preview = owner, preview
        self._renewal = asyncio.create_task(self._renew(preview, time.monotonic() + seconds))
        await self._send(preview.records(min(LEASE_MS, round(seconds * 1000))))

    async def end(self, owner: object) -> None:
        """End this owner's preview, unless another has replaced it."""
        if owner == self.owner and (records := self.withdraw()):
            with suppress(NodeError):
                await self._send(records)

    def withdraw(self) -> list[Record]:
        """Stop renewing. The records end the preview before its lease does."""
        records = self._preview.records(0) if self._preview else []
        if self._renewal:
            self._renewal.cancel()
        self.owner = self._preview = self._renewal = None
        return records

    async def _renew(self, preview: Preview, until: float) -> None:
        while (left_s := until - time.monotonic()) > 0:
            await asyncio.sleep(min(RENEW_S, left_s))
            left_ms = max(0, round((until - time.monotonic()) * 1000))
            with suppress(NodeError):
                await self._send(preview.records(min(LEASE_MS, left_ms)))
        self.owner = self._preview = self._renewal = None
