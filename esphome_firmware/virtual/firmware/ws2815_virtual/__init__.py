"""Stands in for an ESP32 board, so that the ws2815 component runs on ESPHome's host platform."""

from importlib import import_module
from pathlib import Path
from shlex import quote
from typing import Any

import esphome.codegen as cg
import esphome.config_validation as cv
from esphome.const import CONF_ID
from esphome.core import CORE, CoroPriority, coroutine_with_priority

# ESPHome mounts external components at run time, where a type checker cannot follow.
ws2815 = import_module("esphome.components.ws2815")

DEPENDENCIES = ["host", "ws2815"]

CONF_NODE_ID = "node_id"
MAC_DEFINE = "USE_ESPHOME_HOST_MAC_ADDRESS"

Board = cg.esphome_ns.namespace("ws2815_virtual").class_("Board", cg.Component)

CONFIG_SCHEMA = cv.Schema(
    {
        cv.GenerateID(): cv.declare_id(Board),
        cv.GenerateID(CONF_NODE_ID): cv.use_id(ws2815.Node),
    }
)


@coroutine_with_priority(CoroPriority.LATE)
async def to_code(config: dict[str, Any]) -> None:
    node = await cg.get_variable(config[CONF_NODE_ID])
    board = cg.new_Pvariable(config[CONF_ID], node)
    await cg.register_component(board, config)
    cg.add(board.fit_out(ws2815.DEFAULT_RISE_MS, ws2815.DEFAULT_OFF_DELAY_MS))

    cg.add_build_flag(quote(f"-I{Path(__file__).with_name('esp_idf')}"))
    cg.add_build_flag("-pthread")
    cg.add_build_flag("-ldl")

    # ESPHome fills an array from this define on first use, so it may hold calls.
    byte = "[] {{ extern uint8_t virtual_mac_byte(int); return virtual_mac_byte({}); }}()"
    CORE.defines = {define for define in CORE.defines if define.name != MAC_DEFINE}
    cg.add_define(MAC_DEFINE, [cg.RawExpression(byte.format(n)) for n in range(6)])
