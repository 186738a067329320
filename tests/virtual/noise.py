"""ESPHome's API encryption in front of a virtual node, which is built without it."""

import base64
import secrets
import struct

from cryptography.exceptions import InvalidTag
from noise.connection import NoiseConnection

from tests.virtual.front import Front, plain_packet, read_plain_packet

_ENCRYPTED = b"\x01"
_LENGTH = struct.Struct(">H")
_INNER_HEADER = struct.Struct(">HH")  # type, length


def random_key():
    return base64.b64encode(secrets.token_bytes(32)).decode()


def _frame(body):
    return _ENCRYPTED + _LENGTH.pack(len(body)) + body


class NoiseFront(Front):
    """Makes a node look like one flashed with a key.

        async with NoiseFront(node) as front:
            ...  # connect to front.host, front.port with front.key
            await front.change_key(random_key())

    `plaintext_attempts` counts the clients that came without encryption, and were refused.
    """

    def __init__(self, node, key=None):
        super().__init__(node)
        self.key = key or random_key()
        self.plaintext_attempts = 0

    async def change_key(self, key):
        """As a new flash would: open connections end."""
        self.key = key
        await self.drop_connections()

    async def serve(self, reader, writer):
        async def read_frame():
            if await reader.readexactly(1) != _ENCRYPTED:
                self.plaintext_attempts += 1
                writer.write(_frame(b"\x01Bad indicator byte"))
                raise ConnectionAbortedError
            return await reader.readexactly(*_LENGTH.unpack(await reader.readexactly(2)))

        hello = await read_frame()
        writer.write(_frame(f"\x01{self.node.name}\0{self.node.mac.replace(':', '')}\0".encode()))
        session = NoiseConnection.from_name(b"Noise_NNpsk0_25519_ChaChaPoly_SHA256")
        session.set_as_responder()
        session.set_psks(base64.b64decode(self.key))
        session.set_prologue(b"NoiseAPIInit" + _LENGTH.pack(len(hello)) + hello)
        session.start_handshake()
        try:
            session.read_message((await read_frame())[1:])
        except InvalidTag:
            writer.write(_frame(b"\x01Handshake MAC failure"))
            return
        writer.write(_frame(b"\0" + session.write_message()))

        async def decrypt(node_writer):
            while True:
                message = session.decrypt(await read_frame())
                kind, _ = _INNER_HEADER.unpack_from(message)
                node_writer.write(plain_packet(kind, message[_INNER_HEADER.size :]))

        async def encrypt(node_reader):
            while True:
                kind, payload = await read_plain_packet(node_reader)
                message = _INNER_HEADER.pack(kind, len(payload)) + payload
                writer.write(_frame(session.encrypt(message)))

        await self.relay(decrypt, encrypt)
