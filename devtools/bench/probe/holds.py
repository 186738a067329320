"""Finds the callback that keeps the event loop longest, by CPU time."""

import asyncio
import gc
import time

_RUN = "_run"


class Holds:
    """The garbage collector rests meanwhile: its pauses depend on all of Home Assistant's heap."""

    def __init__(self) -> None:
        self._run = getattr(asyncio.Handle, _RUN)
        self._longest_s = 0.0

    def start(self) -> None:
        def timed(handle: asyncio.Handle) -> None:
            began_s = time.thread_time()
            self._run(handle)
            self._longest_s = max(self._longest_s, time.thread_time() - began_s)

        self._longest_s = 0.0
        gc.disable()
        setattr(asyncio.Handle, _RUN, timed)

    def stop(self) -> float:
        """Returns the longest since `start`, in seconds."""
        setattr(asyncio.Handle, _RUN, self._run)
        gc.enable()
        return self._longest_s
