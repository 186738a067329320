"""Runs the firmware as a process, with a simulated strip on each output."""

import asyncio
import functools
import os
import secrets
import shutil
import signal
import socket
import subprocess
import tempfile
import threading
from pathlib import Path
from typing import Literal, Self

from . import build
from .live import LiveStrip
from .ports import LOOPBACK, free_port, is_listening
from .strip import StripSpec
from .wire import Sent, WireParser

MAX_OUTPUTS = 4
_BOOT_PATIENCE_S = 60
_READ_BYTES = 1 << 20
_LOG_TAIL_CHARACTERS = 2000

_firmware = functools.cache(build.firmware)


def random_mac() -> str:
    """A locally administered address, so that it is no real device's."""
    return (b"\x02" + secrets.token_bytes(5)).hex(":")


class VirtualNode:
    """The real firmware on a loopback port, with one output for each strip given.

        async with VirtualNode(StripSpec("ws2815", pixels=60, order="GRB")) as node:
            ...  # connect to node.host, node.port and send it a scene
            frame = await node.strip.until(lambda frame: frame.colors == [(255, 0, 0)] * 60)
            frames = await node.strip.next_frames(10)
            with node.strip.record() as frames:
                ...
            assert node.strip.violations == []

    `strips` are LiveStrips, and `strip` is the first. They outlast restarts, as do the port, the
    MAC address and the storage. The storage and the log are in `folder`, or in a temporary one.
    With `relay`, the strips have power only while the firmware closes it. `uptime_s` and
    `drift_ppm` set the node's clock at each start, and `binary` stands in for the usual build.
    Under pytest, ask for `socket_enabled`.
    """

    host = LOOPBACK

    def __init__(
        self,
        *strips: StripSpec,
        name: str = "virtual-node",
        mac: str | None = None,
        port: int = 0,
        folder: Path | None = None,
        relay: bool = False,
        uptime_s: int = 0,
        drift_ppm: int = 0,
        binary: Path | None = None,
    ) -> None:
        if len(strips) > MAX_OUTPUTS:
            raise ValueError(f"A virtual node has up to {MAX_OUTPUTS} outputs, not {len(strips)}.")
        self.strips = [LiveStrip(spec) for spec in strips or [StripSpec()]]
        self.strip = self.strips[0]
        self.name = name
        self.mac = mac or random_mac()
        self.port = port
        self.relay = relay
        self.relay_closed = False
        self.uptime_s = uptime_s
        self.drift_ppm = drift_ppm
        self.binary = binary
        self._temporary = folder is None
        self._folder = folder or Path(tempfile.mkdtemp(prefix="ws2815-node-"))
        self.storage = self._folder / "storage"
        self.log_path = self._folder / "firmware.log"
        self._process: subprocess.Popen[bytes] | None = None
        self._ended = asyncio.Event()
        self._ended.set()
        self._strips_outlast_process = False

    async def __aenter__(self) -> Self:
        try:
            await self.start()
        except BaseException:
            await self.stop()
            raise
        return self

    async def __aexit__(self, *_: object) -> None:
        await self.stop()

    @property
    def running(self) -> bool:
        return not self._ended.is_set()

    @property
    def pid(self) -> int:
        return self._running_process().pid

    @property
    def log(self) -> str:
        """What the firmware has printed since it last started."""
        return self.log_path.read_text(errors="replace")

    async def start(self) -> None:
        """Give the node power, and return once it takes connections."""
        if self.running:
            raise RuntimeError(f"{self.name} is running already.")
        binary = self.binary or await asyncio.to_thread(_firmware)
        self.port = free_port(self.port)
        self._spawn(binary)
        try:
            async with asyncio.timeout(_BOOT_PATIENCE_S):
                while self.running:
                    if await is_listening(self.port):
                        return
                    await asyncio.sleep(0.01)
        except TimeoutError:
            await self.kill()
        raise RuntimeError(f"{self.name} did not start:\n{self.log[-_LOG_TAIL_CHARACTERS:]}")

    async def kill(self, *, strips_too: bool = True) -> None:
        """Cut the power. Without `strips_too`, strips that are not on a relay keep their light."""
        if self.running:
            self._strips_outlast_process = not strips_too
            self._running_process().kill()
            await self.ended()

    async def restart(self) -> None:
        """A power cut, and its end."""
        await self.kill()
        await self.start()

    async def stop(self) -> None:
        """End the process, and remove a temporary folder."""
        await self.kill()
        if self._temporary:
            shutil.rmtree(self._folder, ignore_errors=True)

    async def ended(self) -> None:
        """Wait until the process is gone, for whatever reason."""
        await self._ended.wait()

    def freeze(self) -> None:
        """Halt the firmware. Its connections stay open, and nothing answers."""
        self._running_process().send_signal(signal.SIGSTOP)

    def thaw(self) -> None:
        self._running_process().send_signal(signal.SIGCONT)

    def press_button(self) -> None:
        self._running_process().send_signal(signal.SIGUSR1)

    def wipe_storage(self) -> None:
        """Erase the flash of a node that has been killed."""
        for path in self._stored_files():
            path.unlink()

    def damage_storage(self, how: Literal["flip", "truncate"] = "flip") -> None:
        """Invert the middle byte of all that a killed node stored, or cut it off there."""
        contents = {path: data for path in self._stored_files() if (data := path.read_bytes())}
        if not contents:
            raise RuntimeError(f"{self.name} has stored nothing yet.")
        for path, data in contents.items():
            middle = len(data) // 2
            rest = bytes([data[middle] ^ 0xFF]) + data[middle + 1 :] if how == "flip" else b""
            path.write_bytes(data[:middle] + rest)

    def _stored_files(self) -> list[Path]:
        if self.running:
            raise RuntimeError(f"Kill {self.name} before changing its storage.")
        return [path for path in self.storage.rglob("*") if path.is_file()]

    def _running_process(self) -> subprocess.Popen[bytes]:
        if not self._process or not self.running:
            raise RuntimeError(f"{self.name} is not running.")
        return self._process

    def _spawn(self, binary: Path) -> None:
        self.storage.mkdir(parents=True, exist_ok=True)
        ours, theirs = socket.socketpair()
        theirs.setsockopt(socket.SOL_SOCKET, socket.SO_SNDBUF, _READ_BYTES)
        settings = {
            "PORT": self.port,
            "BIND": self.host,
            "MAC": self.mac,
            "NAME": self.name,
            "OUTPUTS": len(self.strips),
            "RELAY": int(self.relay),
            "STORAGE": self.storage,
            "WIRE_FD": theirs.fileno(),
            "UPTIME_S": self.uptime_s,
            "DRIFT_PPM": self.drift_ppm,
        }
        for strip in self.strips:
            strip.set_power(not self.relay)
        with theirs, self.log_path.open("wb") as log:
            self._process = subprocess.Popen(
                [binary],
                env=os.environ | {f"WS2815_{key}": str(value) for key, value in settings.items()},
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=subprocess.STDOUT,
                pass_fds=[theirs.fileno()],
                start_new_session=True,  # Ctrl-C is for its owner
            )
        self._strips_outlast_process = False
        self._ended.clear()
        arguments = (asyncio.get_running_loop(), ours, self._process)
        threading.Thread(target=self._drain, args=arguments, name=self.name, daemon=True).start()

    def _drain(
        self, loop: asyncio.AbstractEventLoop, wire: socket.socket, process: subprocess.Popen[bytes]
    ) -> None:
        """Empty the wire on a thread, so that a busy event loop never holds up the firmware."""
        parser = WireParser()
        with wire:
            while data := wire.recv(_READ_BYTES):
                loop.call_soon_threadsafe(self._on_wire, parser, data)
        process.wait()
        loop.call_soon_threadsafe(self._on_end, threading.current_thread())

    def _on_wire(self, parser: WireParser, data: bytes) -> None:
        for packet in parser.feed(data):
            if isinstance(packet, Sent):
                self.strips[packet.output].feed(packet.burst)
            elif self.relay:
                self.relay_closed = packet.closed
                for strip in self.strips:
                    strip.set_power(packet.closed, packet.at_ns)

    def _on_end(self, reader: threading.Thread) -> None:
        reader.join()
        self.relay_closed = False
        for strip in self.strips:
            if self.relay or not self._strips_outlast_process:
                strip.set_power(False)
            strip.unplug()
        self._ended.set()
