"""Registers the driver as `esp32_rmt_led_strip` does, on the virtual node's stand-ins."""

from pathlib import Path
from shlex import quote
from typing import Any

import esphome.codegen as cg
import esphome.config_validation as cv
from esphome.components import light
from esphome.const import CONF_OUTPUT_ID

AUTO_LOAD = ["esp32_rmt_led_strip"]
DEPENDENCIES = ["api", "host"]

CONFIG_SCHEMA = light.ADDRESSABLE_LIGHT_SCHEMA.extend(
    {cv.GenerateID(CONF_OUTPUT_ID): cv.declare_id(light.AddressableLight)}
).extend(cv.COMPONENT_SCHEMA)


async def to_code(config: dict[str, Any]) -> None:
    driver = cg.Pvariable(config[CONF_OUTPUT_ID], cg.RawExpression("stock_strip::make_driver()"))
    await light.register_light(driver, config)
    await cg.register_component(driver, config)
    cg.add(cg.RawExpression("stock_strip::connect()"))
    cg.add_build_flag(quote(f"-I{Path(__file__).with_name('esp_idf')}"))
    cg.add_build_flag("-pthread")
    cg.add_build_flag("-ldl")
