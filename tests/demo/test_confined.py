"""The rule that keeps the demo's Home Assistant on loopback. No socket is opened here."""

import pytest

from devtools.demo.confined import refuse_other_hosts


@pytest.mark.parametrize(
    ("event", "arguments"),
    [
        ("socket.bind", lambda host: (None, (host, 1))),
        ("socket.connect", lambda host: (None, (host, 1))),
        ("socket.sendto", lambda host: (None, (host, 1))),
        ("socket.getaddrinfo", lambda host: (host, 1, 0, 0, 0)),
    ],
)
def test_only_loopback_is_allowed(event, arguments):
    refuse_other_hosts(event, arguments("127.0.0.1"))
    for host in ("", "site.invalid"):
        with pytest.raises(OSError, match="kept on loopback"):
            refuse_other_hosts(event, arguments(host))
