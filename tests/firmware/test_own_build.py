"""A user's own configuration, outside the checkout, compiled for this PC from a git URL."""

import base64
import os
import subprocess

import pytest
from aioesphomeapi import APIClient

from custom_components.ws2815.node import protocol
from esphome_firmware.virtual.node import VirtualNode
from esphome_firmware.virtual.strip import StripSpec
from tests.virtual.client import all_of, plain, whole_output

RED = (255, 0, 0)
CONFIG = """
substitutions: {{button_pin: GPIO1, relay_pin: GPIO2}}
esphome:
  name: own
host:
logger:
  level: WARN
external_components:
  - source: {{type: git, url: "{url}", path: esphome_firmware/components}}
  - source: {{type: git, url: "{url}", path: esphome_firmware/virtual/firmware}}
packages:
  ours:
    url: "{url}"
    files: [esphome_firmware/packages/button.yaml, esphome_firmware/packages/relay.yaml]
api:
  actions:
    - action: press
      description: An action of the user's own
      then: [ws2815.toggle: ]
ws2815:
  outputs: [{{pin: GPIO16, capacity: 10}}]
ws2815_virtual:
"""


@pytest.fixture(scope="module")
def build(tmp_path_factory, repository, esphome_environment):
    folder = tmp_path_factory.mktemp("own")
    (folder / "own.yaml").write_text(CONFIG.format(url=repository.as_uri()))
    command = [os.environ["WS2815_ESPHOME_PYTHON"], "-m", "esphome", "compile", "own.yaml"]
    result = subprocess.run(command, cwd=folder, env=esphome_environment, capture_output=True)
    assert result.returncode == 0, (result.stdout + result.stderr).decode()
    return folder / ".esphome/build/own"


async def test_it_lights_a_strip_and_keeps_the_users_own_actions(build, socket_enabled):
    async with VirtualNode(StripSpec(pixels=10), binary=build / ".pioenvs/own/program") as node:
        client = APIClient(node.host, node.port, provide_time=False)
        await client.connect(login=True)
        actions = {action.name: action for action in (await client.list_entities_services())[1]}

        message = base64.b64encode(protocol.message([*whole_output(10), plain(10, RED)]))
        await client.execute_service(actions["ws2815"], {"message": message.decode()})
        await node.strip.until(all_of(RED))
        await client.execute_service(actions["press"], {})
        await node.strip.until(lambda frame: not frame.lit)
        await client.disconnect(force=True)
