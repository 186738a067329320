"""ESPHome, and the firmware as a checkout and as a git repository."""

import json
import os
import subprocess
import tempfile
from pathlib import Path

import pytest

from tests.firmware.esphome_tool import (
    FIRMWARE,
    REPOSITORY_URL,
    Esphome,
    copy_firmware,
    write_secrets,
)

PINS = {"esp32": [16, 17, 18, 19, 21, 22, 23, 25, 26]}
OTHER_PINS = [1, 4, 6, 7, 10]


@pytest.fixture(scope="session")
def repository(tmp_path_factory):
    """The working tree's firmware, committed to a repository of its own."""
    return tmp_path_factory.mktemp("repository")


@pytest.fixture(scope="session")
def esphome_environment(repository):
    """Git finds the project's public URL in `repository`, and can reach nothing but files."""
    with tempfile.NamedTemporaryFile("w") as git_config:
        git_config.write(
            f'[url "{repository.as_uri()}"]\n'
            f"insteadOf = {REPOSITORY_URL}\ninsteadOf = {REPOSITORY_URL}.git\n"
            "[user]\nname = Test\nemail = test@example.invalid\n"
        )
        git_config.flush()
        environment = {
            name: value
            for name, value in os.environ.items()
            if not name.startswith(("GIT_", "ESPHOME_", "PYTHONPATH"))
        }
        environment |= {"GIT_CONFIG_GLOBAL": git_config.name, "GIT_ALLOW_PROTOCOL": "file"}
        copy_firmware(repository / "esphome_firmware")
        for command in ("init -q -b main", "add .", "commit -q -m Firmware"):
            subprocess.run(["git", *command.split()], cwd=repository, env=environment, check=True)
        yield environment


@pytest.fixture(scope="session")
def esphome(esphome_environment):
    with subprocess.Popen(
        [os.environ["WS2815_ESPHOME_PYTHON"], "-P", Path(__file__).with_name("esphome_server.py")],
        env=esphome_environment,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        text=True,
    ) as server:
        yield Esphome(server)


@pytest.fixture
def checkout(tmp_path):
    """A user's copy of esphome_firmware/, with secrets.yaml filled in."""
    folder = copy_firmware(tmp_path / "esphome_firmware")
    write_secrets(folder)
    return folder


@pytest.fixture
def configure(tmp_path):
    """Writes a configuration of the user's own. `outputs` may be a count; None drops a key."""

    def write(variant="esp32", outputs=1, block=None, **rest):
        if isinstance(outputs, int):
            outputs = [{"pin": pin} for pin in PINS.get(variant, OTHER_PINS)[:outputs]]
        config = {
            "esphome": {"name": "own"},
            "esp32": {"variant": variant},
            "external_components": [{"source": str(FIRMWARE / "components")}],
            "wifi": {"ssid": "home"},
            "api": {},
            "ws2815": {"outputs": outputs, **(block or {})},
        } | rest
        path = tmp_path / "own.yaml"
        path.write_text(json.dumps({k: v for k, v in config.items() if v is not None}, indent=1))
        return path

    return write
