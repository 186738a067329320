"""Talks to a running Home Assistant over its HTTP and websocket APIs."""

from collections.abc import Mapping
from typing import Any

import aiohttp

from .errors import DemoError

type Json = dict[str, Any]

_ENTRY_FLOWS = "/api/config/config_entries/flow"
_SUBENTRY_FLOWS = "/api/config/config_entries/subentries/flow"


class Client:
    """Every call raises DemoError, with Home Assistant's own words, if it is refused."""

    def __init__(self, session: aiohttp.ClientSession, url: str, token: str = "") -> None:
        self._session = session
        self.url = url
        self.token = token

    async def request(self, method: str, path: str, **options: Any) -> Any:
        headers = {"Authorization": f"Bearer {self.token}"} if self.token else {}
        async with self._session.request(
            method, self.url + path, headers=headers, **options
        ) as response:
            if not response.ok:
                text = await response.text()
                raise DemoError(f"Home Assistant refused {method} {path}: {response.status} {text}")
            return await response.json()

    async def get(self, path: str) -> Any:
        return await self.request("GET", path)

    async def post(self, path: str, body: Mapping[str, Any]) -> Any:
        return await self.request("POST", path, json=body)

    async def command(self, kind: str, /, **fields: Any) -> Any:
        """Send one websocket command, and return its result."""
        async with self._session.ws_connect(f"{self.url}/api/websocket") as socket:
            await socket.receive_json()
            await socket.send_json({"type": "auth", "access_token": self.token})
            if (await socket.receive_json())["type"] != "auth_ok":
                raise DemoError("Home Assistant does not accept the token.")
            await socket.send_json({"id": 1, "type": kind, **fields})
            while (reply := await socket.receive_json())["type"] != "result":
                pass
        if not reply["success"]:
            raise DemoError(f"Home Assistant refused {kind}: {reply['error']['message']}")
        return reply["result"]

    async def call(self, action: str, /, **data: Any) -> None:
        """Perform an action such as `light.turn_on`, and wait for its end."""
        domain, service = action.split(".")
        await self.command("call_service", domain=domain, service=service, service_data=data)

    async def states(self) -> dict[str, Json]:
        return {state["entity_id"]: state for state in await self.get("/api/states")}

    async def flow(self, domain: str, answers: Mapping[str, Json], **start: Any) -> Json:
        """Go through a config flow, with an answer for each step id. Returns its last result."""
        start["handler"] = domain
        return await self._walk(_ENTRY_FLOWS, start, answers, f"component.{domain}.config")

    async def subentry_flow(self, entry_id: str, kind: str, answers: Mapping[str, Json]) -> Json:
        entry = await self.command("config_entries/get_single", entry_id=entry_id)
        texts = f"component.{entry['config_entry']['domain']}.config_subentries.{kind}"
        return await self._walk(_SUBENTRY_FLOWS, {"handler": [entry_id, kind]}, answers, texts)

    async def _walk(self, path: str, start: Json, answers: Mapping[str, Json], texts: str) -> Json:
        unused = dict(answers)
        step: Json = await self.post(path, start)
        while step["type"] in ("form", "menu"):
            address = f"{path}/{step['flow_id']}"
            if step.get("errors") or step["step_id"] not in unused:
                await self.request("DELETE", address)
                for field, key in (step.get("errors") or {}).items():
                    raise DemoError(f"{field}: {await self._wording(f'{texts}.error.{key}', step)}")
                raise DemoError(f"There is no answer for the setup step {step['step_id']}.")
            step = await self.post(address, unused.pop(step["step_id"]))
        if step["type"] == "abort" and not step["reason"].endswith("_successful"):
            raise DemoError(await self._wording(f"{texts}.abort.{step['reason']}", step))
        return step

    async def _wording(self, key: str, step: Json) -> str:
        """What the dialog would say."""
        _, domain, category, _ = key.split(".", 3)
        found = await self.command(
            "frontend/get_translations", language="en", category=category, integration=[domain]
        )
        text: str = found["resources"].get(key, key)
        for name, value in (step.get("description_placeholders") or {}).items():
            text = text.replace(f"{{{name}}}", str(value))
        return text
