"""The C++ under strict compilers: a 32-bit one as for an ESP32-C3, and this PC's."""

import os
import re
import subprocess
from pathlib import Path

from tests.firmware.esphome_tool import FIRMWARE
from tests.tools import require, skip_outside_ci

COMPONENT = FIRMWARE / "components/ws2815"
FLAGS = [
    *("-march=rv32imac", "-mabi=ilp32", "--specs=picolibc.specs", "-std=gnu++20", "-Os"),
    *("-fno-exceptions", "-fno-rtti", "-Wall", "-Wextra", "-Werror", "-Wcast-align=strict"),
    "-Wstack-usage=256",  # ESPHome's loop has 8 KB, for the API and the engine too
]


def test_the_component_compiles_for_32_bits_with_a_small_stack(tmp_path):
    compiler = require("riscv64-unknown-elf-g++")
    if not Path("/usr/lib/picolibc").exists():
        skip_outside_ci("picolibc-riscv64-unknown-elf is not installed")
    declarations = Path(__file__).with_name("esp32") / "esphome.h"
    for source in [*COMPONENT.glob("*.cpp"), *COMPONENT.glob("*.h")]:
        for name in re.findall(r'#include "(esphome/.*)"', source.read_text()):
            real = FIRMWARE / name.removeprefix("esphome/")
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_text(f'#include "{real if real.exists() else declarations}"\n')
    includes = ["-I.", f"-I{FIRMWARE}/virtual/firmware/ws2815_virtual/esp_idf"]

    result = subprocess.run(
        [compiler, *FLAGS, *includes, "-c", *COMPONENT.glob("*.cpp")],
        cwd=tmp_path,
        capture_output=True,
        text=True,
    )

    assert result.returncode == 0, result.stderr
    assert (tmp_path / "node.o").exists()


def test_there_are_no_warnings_against_esphomes_own_headers(checkout, esphome_environment):
    """With the OTA listener too, which no build for a PC has."""
    python, folder = Path(os.environ["WS2815_ESPHOME_PYTHON"]), checkout / "virtual/firmware"
    generate = [python, "-m", "esphome", "compile", "--only-generate", "node.yaml"]
    subprocess.run(generate, cwd=folder, env=esphome_environment, check=True)
    generated = folder / ".esphome/build/ws2815-virtual/src"
    sources = [
        source
        for component in ("ws2815", "ws2815_virtual")
        for source in generated.glob(f"esphome/components/{component}/*.cpp")
    ]
    assert len(sources) > 10
    command = [
        *("g++", "-std=gnu++20", "-fsyntax-only", "-Wall", "-Wextra", "-Werror"),
        *("-DUSE_HOST", "-DUSE_OTA_STATE_LISTENER", "-DESPHOME_LOG_LEVEL=ESPHOME_LOG_LEVEL_DEBUG"),
        *("-I", folder / "ws2815_virtual/esp_idf", "-isystem", generated),
        *("-isystem", next(python.parents[1].glob("lib/*/site-packages"))),
    ]

    result = subprocess.run([*command, *sources], capture_output=True, text=True)

    assert result.returncode == 0, result.stderr
