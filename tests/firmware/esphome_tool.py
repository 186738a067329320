"""The installed ESPHome, as the tests drive it."""

import base64
import json
import re
import secrets
import shutil
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).parents[2]
FIRMWARE = ROOT / "esphome_firmware"
REPOSITORY_URL = "https://github.com/" + re.search(
    r"repository: (\S+)", (FIRMWARE / "packages/node.yaml").read_text()
).group(1)


def copy_firmware(target):
    ignore = shutil.ignore_patterns(".*", "__pycache__", "secrets.yaml")
    return Path(shutil.copytree(FIRMWARE, target, ignore=ignore))


def write_secrets(folder, **changes):
    """A change to None leaves that secret out."""
    values = {
        "wifi_ssid": "home",
        "wifi_password": secrets.token_hex(8),
        "hotspot_password": secrets.token_hex(8),
        "api_key": base64.b64encode(secrets.token_bytes(32)).decode(),
    } | changes
    values = {name: value for name, value in values.items() if value is not None}
    (folder / "secrets.yaml").write_text(json.dumps(values))
    return values


@dataclass
class Build:
    """What code generation left."""

    name: str
    main: str
    defines: list[tuple[str, str]]
    sdkconfig: dict[str, object]
    sources: list[str]
    log: str

    def defined(self, name):
        """Every value that a macro is given."""
        return [value for macro, value in self.defines if macro == name]

    @property
    def outputs(self):
        """The pin, capacity, RMT symbols and use of DMA of each output."""
        calls = re.findall(r"add_output\((\d+), (\d+), (\d+), (\w+)\)", self.main)
        return [(*map(int, call[:3]), call[3] == "true") for call in calls]


class Esphome:
    def __init__(self, server):
        self._server = server

    def _run(self, job, path, *arguments):
        log = path.with_suffix(".log")
        print(json.dumps([job, [str(path), *arguments], str(log)]), file=self._server.stdin)
        self._server.stdin.flush()
        return int(self._server.stdout.readline()), log.read_text()

    def refusal(self, path):
        """Why a configuration fails validation, on one line."""
        status, log = self._run("validate", path)
        assert status != 0, "It passed validation"
        assert "Traceback" not in log, log
        return " ".join(log.split())

    def generate(self, path):
        status, log = self._run("generate", path)
        assert status == 0, log
        generated = json.loads(path.with_suffix(".json").read_text())
        generated["defines"] = re.findall(r"#define (\w+) ?(.*)", generated["defines"])
        return Build(**generated, log=log)

    def adopt(self, path, import_url, network):
        """Write the file that the dashboard's Adopt button writes."""
        status, log = self._run("adopt", path, import_url, network)
        assert status == 0, log
