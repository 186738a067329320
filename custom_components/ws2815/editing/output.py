"""The fields of a node's outputs and of its supply."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, replace
from typing import Any

from ..const import CONF_PIXELS, CONF_SUPPLY_AMPS
from ..model.settings import OutputSettings
from ..strip import power
from ..strip.chips import CHIPS, Timing, check_timing
from ..strip.errors import InputError
from ..strip.typed import parse_number
from .drafts import is_given, whole_number

CUSTOM_CHIP = "custom"
WHITE_FIELDS = ("white_red", "white_green", "white_blue")
TIMING_FIELDS = tuple(Timing.__dataclass_fields__)


def _amps(fields: Mapping[str, Any], name: str) -> float | None:
    return parse_number(fields[name], name) if is_given(fields, name) else None


def with_chip(output: OutputSettings, chip: str) -> OutputSettings:
    timing = (output.timing or CHIPS[chip].timing) if chip == CUSTOM_CHIP else None
    return replace(output, chip=chip, timing=timing)


def output_from_fields(
    output: OutputSettings, fields: Mapping[str, Any], *, may_be_unused: bool
) -> OutputSettings:
    pixels = whole_number(fields, CONF_PIXELS, 0)
    if pixels < (0 if may_be_unused else 1):
        raise InputError(CONF_PIXELS, "no_pixels")
    if pixels > output.capacity:
        raise InputError(CONF_PIXELS, "over_capacity", count=pixels, capacity=output.capacity)
    red, green, blue = (whole_number(fields, name, 100) for name in WHITE_FIELDS)
    output = replace(
        with_chip(output, fields["chip"]),
        pixels=pixels,
        color_order=fields["color_order"].upper(),
        dither=fields.get("dither", True),
        white_percent=(red, green, blue),
        supply_amps=_amps(fields, CONF_SUPPLY_AMPS),
        dark_amps=_amps(fields, "dark_amps"),
        white_amps=_amps(fields, "white_amps"),
    )
    dark_ma = output.dark_ma  # refuses unlikely measurements
    if output.supply_amps is not None:
        power.check_supply(output.supply_amps, dark_ma)
    return output


def output_fields(output: OutputSettings) -> dict[str, Any]:
    fields = asdict(output) | dict(zip(WHITE_FIELDS, output.white_percent, strict=True))
    fields |= {CONF_PIXELS: output.pixels or None, "color_order": output.color_order.lower()}
    return {name: value for name, value in fields.items() if value is not None}


def timing_from_fields(fields: Mapping[str, Any]) -> Timing:
    timing = Timing(*(whole_number(fields, name, 0) for name in TIMING_FIELDS))
    check_timing(timing)
    return timing


def supply_from_fields(
    outputs: Sequence[OutputSettings], fields: Mapping[str, Any]
) -> float | None:
    if (amps := _amps(fields, CONF_SUPPLY_AMPS)) is not None:
        power.check_supply(amps, sum(output.dark_ma for output in outputs))
    return amps
