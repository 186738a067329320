"""Runs Home Assistant so that it stays on loopback, and ends when its standard input closes.

No setting does this: its HTTP client always joins mDNS, and it fetches brand icons by itself.
"""

import errno
import os
import signal
import sys
import threading
from typing import Any
from unittest.mock import patch

from aiohttp import ThreadedResolver
from homeassistant.__main__ import main

_LOCAL_HOSTS = ("127.0.0.1", "::1", "localhost")


def refuse_other_hosts(event: str, arguments: tuple[Any, ...]) -> None:
    """An audit hook, which makes every other host look unreachable."""
    if event in ("socket.bind", "socket.connect", "socket.sendto"):
        host = arguments[1][0] if isinstance(arguments[1], tuple) else None
    elif event in ("socket.getaddrinfo", "socket.gethostbyname"):
        host = arguments[0]
    else:
        return
    if host is not None and host not in _LOCAL_HOSTS:
        raise OSError(errno.ENETUNREACH, f"This Home Assistant is kept on loopback: {host!r}")


class _AuditedResolver(ThreadedResolver):
    """Home Assistant's own resolver asks name servers from C, past the audit hook."""

    async def real_close(self) -> None:
        await self.close()


def _stop_with_parent() -> None:
    while os.read(sys.stdin.fileno(), 1):
        pass
    os.kill(os.getpid(), signal.SIGTERM)


if __name__ == "__main__":
    sys.addaudithook(refuse_other_hosts)
    threading.Thread(target=_stop_with_parent, daemon=True).start()
    with (
        patch("zeroconf._core.create_sockets", return_value=(None, [])),
        patch(
            "homeassistant.helpers.aiohttp_client._async_make_resolver",
            lambda _: _AuditedResolver(),
        ),
    ):
        sys.exit(main())
