"""A real Home Assistant in a folder, on loopback, with the integration from a given path."""

import asyncio
import fcntl
import json
import secrets
import sys
from contextlib import suppress
from pathlib import Path
from typing import Self

import aiohttp

from esphome_firmware.virtual.ports import LOOPBACK, free_port

from .client import Client, Json
from .errors import DemoError

CHECKOUT_INTEGRATION = Path(__file__).parents[2] / "custom_components" / "ws2815"

_BOOT_PATIENCE_S = 240
_STOP_PATIENCE_S = 20
_LOG_TAIL_CHARACTERS = 2000
_CONFIGURATION = f"""\
# default_config is left out, because it scans the network.
homeassistant:
  auth_providers:
    - type: trusted_networks
      trusted_networks: [{LOOPBACK}]
      allow_bypass_login: true
    - type: homeassistant

assist_pipeline:
config:
conversation:
energy:
history:
logbook:
sun:

# These complain of missing programs that only cameras and speech need.
logger:
  logs:
    haffmpeg: critical
    homeassistant.components.camera.img_util: critical

automation: !include automations.yaml
scene: !include scenes.yaml
script: !include scripts.yaml
"""


def write_private(path: Path, text: str) -> None:
    """Replace a file in one step, readable by its owner alone."""
    draft = path.with_name(f".{path.name}.new")
    draft.touch(mode=0o600)
    draft.write_text(text)
    draft.replace(path)


class HomeAssistant:
    """Started, onboarded and logged in to. A browser that opens `url` needs no password.

        async with HomeAssistant(folder) as home:
            await home.client.flow("ws2815", {"user": {...}, ...})
            await home.client.call("light.turn_on", entity_id="light.shelf")

    `integration` is linked into the folder. With None, the caller installs it there. `python` is
    the interpreter of the Home Assistant to run. A later start in the same folder carries on.
    """

    client: Client

    def __init__(
        self,
        folder: Path,
        port: int = 0,
        integration: Path | None = CHECKOUT_INTEGRATION,
        python: Path = Path(sys.executable),
    ) -> None:
        self.folder = folder.resolve()
        self.port = port or free_port()
        self.url = f"http://{LOOPBACK}:{self.port}"
        self.log_path = self.folder / "console.log"
        self._token_path = self.folder / "token"
        self._integration = integration
        self._python = python
        self._process: asyncio.subprocess.Process | None = None

    async def __aenter__(self) -> Self:
        # A connection that is kept open would not outlast a restart.
        self._session = aiohttp.ClientSession(connector=aiohttp.TCPConnector(force_close=True))
        self.client = Client(self._session, self.url)
        try:
            await self.start()
        except BaseException:
            await self.__aexit__()
            raise
        return self

    async def __aexit__(self, *_: object) -> None:
        await self.stop()
        await self._session.close()

    @property
    def log(self) -> str:
        """What Home Assistant has printed since it last started."""
        return self.log_path.read_text(errors="replace")

    async def start(self) -> None:
        """Return once all integrations are set up, and `client` has a long-lived token."""
        self._prepare_folder()
        with self.log_path.open("wb") as log:
            self._process = await asyncio.create_subprocess_exec(
                *(self._python, "-I", Path(__file__).with_name("confined.py")),
                *("--config", self.folder, "--skip-pip", "--log-no-color"),
                cwd=self.folder,
                stdin=asyncio.subprocess.PIPE,
                stdout=log,
                stderr=log,
                start_new_session=True,  # Ctrl-C is for its owner
            )
        try:
            async with asyncio.timeout(_BOOT_PATIENCE_S):
                await self._until_answering()
                await self._log_in()
                while (config := await self.client.get("/api/config"))["state"] != "RUNNING":  # noqa: ASYNC110
                    await asyncio.sleep(0.2)
        except (TimeoutError, aiohttp.ClientError) as error:
            raise self._failure("did not finish starting") from error
        if config["config_dir"] != str(self.folder):
            raise DemoError(f"Another Home Assistant has just taken port {self.port}.")
        if config["recovery_mode"]:
            raise self._failure("could not load its configuration")

    async def stop(self) -> None:
        """Let it save and end. One that hangs is killed."""
        if not (process := self._process):
            return
        with suppress(ProcessLookupError):
            process.terminate()
        try:
            await asyncio.wait_for(process.wait(), _STOP_PATIENCE_S)
        except TimeoutError:
            process.kill()
        await process.communicate(b"")

    async def ended(self) -> None:
        """Wait until the process is gone, as it is when Home Assistant is told to restart."""
        if self._process:
            await self._process.wait()

    async def until_folder_is_free(self) -> None:
        """One whose owner was killed takes a few seconds to save and end."""
        with suppress(FileNotFoundError), (self.folder / ".ha_run.lock").open() as lock:
            for _ in range(_STOP_PATIENCE_S * 10):
                with suppress(BlockingIOError):
                    return fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
                await asyncio.sleep(0.1)
            raise DemoError(f"A Home Assistant is still running in {self.folder}.")

    def _failure(self, what: str) -> DemoError:
        tail = self.log[-_LOG_TAIL_CHARACTERS:]
        return DemoError(f"Home Assistant {what}. The end of {self.log_path}:\n{tail}")

    def _prepare_folder(self) -> None:
        (self.folder / ".storage").mkdir(mode=0o700, parents=True, exist_ok=True)
        if not (self.folder / "configuration.yaml").exists():
            for name, text in (("automations", "[]\n"), ("scenes", "[]\n"), ("scripts", "{}\n")):
                (self.folder / f"{name}.yaml").write_text(text)
            # These steps would add integrations that call out. The one left makes the owner.
            self._store("onboarding", (4, 1), {"done": ["core_config", "analytics", "integration"]})
            (self.folder / "configuration.yaml").write_text(_CONFIGURATION)
        # An address given in YAML is only on trial, and gives way to all interfaces in minutes.
        server = {
            "server_host": [LOOPBACK],
            "server_port": self.port,
            "cors_allowed_origins": [],
            "login_attempts_threshold": -1,
            "ip_ban_enabled": False,
            "ssl_profile": "modern",
            "use_x_frame_options": True,
        }
        self._store("http", (1, 1), server)
        if self._integration:
            link = self.folder / "custom_components" / "ws2815"
            link.parent.mkdir(exist_ok=True)
            link.unlink(missing_ok=True)
            link.symlink_to(self._integration.resolve())

    def _store(self, key: str, version: tuple[int, int], data: Json) -> None:
        content = {"version": version[0], "minor_version": version[1], "key": key, "data": data}
        write_private(self.folder / ".storage" / key, json.dumps(content))

    async def _until_answering(self) -> None:
        self.client.token = ""
        while self._process and self._process.returncode is None:
            with suppress(aiohttp.ClientError, DemoError):
                await self.client.get("/manifest.json")
                return
            await asyncio.sleep(0.2)
        raise self._failure("ended while starting")

    async def _log_in(self) -> None:
        client = self.client
        with suppress(FileNotFoundError, DemoError):
            client.token = self._token_path.read_text()
            await client.get("/api/")
            return
        client.token = ""
        grant = {"grant_type": "authorization_code", "code": await self._authorization_code()}
        tokens = await client.request("POST", "/auth/token", data=grant | {"client_id": self.url})
        client.token = tokens["access_token"]
        client.token = await client.command(
            "auth/long_lived_access_token",
            client_name=f"Scripts {secrets.token_hex(4)}",
            lifespan=3650,
        )
        write_private(self._token_path, client.token)

    async def _authorization_code(self) -> str:
        client, me = self.client, {"client_id": self.url}
        with suppress(DemoError):  # refused once there is an owner
            owner = {"name": "Demo", "username": "demo", "password": secrets.token_urlsafe()}
            made = await client.post("/api/onboarding/users", me | owner | {"language": "en"})
            return str(made["auth_code"])
        start = {"handler": ["trusted_networks", None], "redirect_uri": self.url}
        login = await client.post("/auth/login_flow", me | start)
        if login["type"] != "create_entry":
            raise DemoError(f"Cannot log in. Put a long-lived access token in {self._token_path}.")
        return str(login["result"])
