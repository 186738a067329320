"""One ESPHome API connection to a node, carrying our messages."""

import asyncio
import base64
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import Self

import aioesphomeapi as api
from zeroconf.asyncio import AsyncZeroconf

from ..effects import BYTECODE_VERSION
from ..strip.typed import MAX_NAME_CHARACTERS
from . import protocol, replies
from .errors import (
    BadReplyError,
    KeyMissingError,
    KeyRejectedError,
    NotEncryptedError,
    NotOursError,
    UnreachableError,
    VersionError,
    WrongNodeError,
)
from .protocol import Kind, Record
from .replies import Description, Reply

CONNECT_TIMEOUT_S = 6
REPLY_TIMEOUT_S = 3.5


@dataclass(frozen=True, slots=True)
class Address:
    """How to reach a node."""

    host: str
    port: int
    key: str | None = field(repr=False)


@dataclass(frozen=True, slots=True)
class Identity:
    """Who answered."""

    mac: str  # twelve lower-case hex digits
    name: str
    model: str
    esphome_version: str
    description: Description


class Connection:
    """Open it with `open`. It never reconnects."""

    identity: Identity
    _action: api.UserService

    def __init__(self, client: api.APIClient) -> None:
        self._client = client
        self._waiting: set[asyncio.Timeout] = set()
        self.closed = False
        self.on_close: Callable[[], None] | None = None

    @classmethod
    async def open(
        cls, address: Address, mac: str | None = None, zeroconf: AsyncZeroconf | None = None
    ) -> Self:
        """Connect, and check that it is one of our nodes, with this MAC address if one is given."""
        client = api.APIClient(
            address.host,
            address.port,
            noise_psk=address.key,
            expected_mac=mac,
            client_info="Home Assistant ws2815",
            zeroconf_instance=zeroconf,
            provide_time=False,
        )
        self = cls(client)
        try:
            async with asyncio.timeout(CONNECT_TIMEOUT_S):
                await self._greet(mac)
        except BaseException as error:
            self.close()
            match error:
                case api.RequiresEncryptionAPIError():
                    raise KeyMissingError("the node needs an encryption key") from error
                case api.EncryptionPlaintextAPIError():
                    raise NotEncryptedError("the node has no encryption") from error
                case api.InvalidEncryptionKeyAPIError():
                    raise KeyRejectedError("the node rejects the encryption key") from error
                case api.BadMACAddressAPIError():
                    raise WrongNodeError(error.received_mac) from error
                case api.APIConnectionError() | TimeoutError():
                    raise UnreachableError(str(error) or "no answer") from error
            raise
        return self

    async def _greet(self, expected_mac: str | None) -> None:
        await self._client.connect(self._stopped, login=True, log_errors=False)
        device, _, actions = await self._client.device_info_and_list_entities()
        mac = device.mac_address.replace(":", "").lower()
        if expected_mac not in (None, mac):
            raise WrongNodeError(mac)
        for action in actions:
            if action.name == protocol.ACTION and [a.name for a in action.args] == ["message"]:
                self._action = action
                break
        else:
            raise NotOursError(device.name)
        description = (await self.send([Record(Kind.DESCRIBE)])).description
        if description is None:
            raise BadReplyError("no description")
        if description.bytecode_version < BYTECODE_VERSION:
            raise VersionError(description.bytecode_version, BYTECODE_VERSION)
        name = (device.friendly_name or device.name or mac)[:MAX_NAME_CHARACTERS]
        self.identity = Identity(mac, name, device.model, device.esphome_version, description)

    async def send(self, records: Iterable[Record]) -> Reply:
        """Send records and return the last reply, or raise a NodeError."""
        *earlier, last = protocol.messages(records)
        for message in earlier:
            await self._exchange(message)
        return await self._exchange(last)

    async def _exchange(self, message: bytes) -> Reply:
        argument = {"message": base64.b64encode(message).decode()}
        try:
            async with asyncio.timeout(REPLY_TIMEOUT_S) as timeout:
                self._waiting.add(timeout)
                try:
                    response = await self._client.execute_service(
                        self._action, dict(argument), return_response=False
                    )
                finally:
                    self._waiting.discard(timeout)
        except (api.APIConnectionError, TimeoutError) as error:
            raise UnreachableError("connection lost" if self.closed else "no answer") from error
        try:
            data = base64.b64decode(response.error_message if response else "", validate=True)
        except ValueError as error:
            raise BadReplyError("not base64") from error
        return replies.parse(data)

    async def _stopped(self, expected: bool) -> None:
        self.close()

    def close(self) -> None:
        if self.closed:
            return
        self.closed = True
        self._client.force_disconnect()
        # The library would leave callers waiting for a reply that cannot come.
        for timeout in self._waiting:
            if not timeout.expired():
                timeout.reschedule(0)
        if self.on_close:
            self.on_close()
