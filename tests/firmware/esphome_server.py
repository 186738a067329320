"""Runs in ESPHome's environment, and does each job in a fork, to pay for the imports only once.

A job is a line of JSON on standard input: a function's name, its arguments and a file for all
that it prints. The answer is a line with its exit status.
"""

import json
import os
import sys
import traceback
from pathlib import Path

from esphome import __main__ as cli
from esphome import loader, writer
from esphome.components.dashboard_import import import_config
from esphome.config import iter_components
from esphome.core import CORE

for name in ("api", "esp32", "light", "logger", "wifi", "captive_portal", "improv_serial", "mdns"):
    loader.get_component(name)


def validate(path):
    return cli.run_esphome(["esphome", "config", path])


def generate(path):
    """`esphome config`, and `esphome compile` up to where it would download libraries."""
    cli.POST_CONFIG_ACTIONS["config"] = _generate
    return validate(path)


def _generate(args, config):
    cli.generate_cpp_contents(config)
    components = (component for _, component in iter_components(config))
    generated = {
        "name": CORE.name,
        "main": CORE.cpp_global_section + CORE.cpp_main_section,
        "defines": writer.generate_defines_h(),
        "sdkconfig": CORE.data["esp32"]["sdkconfig_options"],
        "sources": [file.resource for component in components for file in component.resources],
    }
    CORE.config_path.with_suffix(".json").write_text(json.dumps(generated, default=str))
    return cli.command_config(args, config)


def adopt(path, import_url, network):
    import_config(path, "porch", "Porch", "ws2815.node", import_url, network, encryption=True)
    return 0


def run(job, arguments, log):
    with Path(log).open("w") as output:
        os.dup2(output.fileno(), 1)
        os.dup2(output.fileno(), 2)
    status = 1
    try:
        status = {"validate": validate, "generate": generate, "adopt": adopt}[job](*arguments)
    except BaseException:
        traceback.print_exc()
    sys.stdout.flush()
    sys.stderr.flush()
    os._exit(status or 0)


def stay_offline(event, arguments):
    if event in ("socket.getaddrinfo", "socket.connect"):
        raise SystemExit(f"ESPHome tried to reach the network: {arguments}")


sys.addaudithook(stay_offline)
for line in sys.stdin:
    if (child := os.fork()) == 0:
        run(*json.loads(line))
    print(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]), flush=True)
