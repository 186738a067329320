"""The steps that describe a node's strips and its supply, at first set-up and later."""

from abc import abstractmethod
from collections.abc import Mapping
from dataclasses import asdict, replace
from math import floor
from typing import Any, override

import probatio
from homeassistant.config_entries import ConfigFlowResult
from homeassistant.helpers import selector

from ..const import CONF_PIXELS, CONF_POWER_RETURN, CONF_SUPPLY_AMPS, SMOOTH_FPS
from ..editing import output as editing
from ..model.settings import POWER_RETURNS, OutputSettings
from ..node.protocol import COLOR_ORDERS
from ..strip import power
from ..strip.chips import CHIPS
from ..strip.errors import InputError
from .form import SWITCH, Form, choice, number
from .guided import GuidedSteps

_AMPS = number("A", whole=False)
_TRIM = selector.NumberSelector({"min": 10, "max": 100, "unit_of_measurement": "%"})
_OUTPUT = Form(
    {
        probatio.Required("chip", default="ws2815"): choice(CHIPS, "chip"),
        probatio.Optional(CONF_PIXELS): number(),
        probatio.Required("color_order", default="grb"): choice(
            (order.lower() for order in COLOR_ORDERS), "color_order"
        ),
        probatio.Optional("guided"): SWITCH,
    },
    {
        "light": {
            probatio.Required("dither", default=True): SWITCH,
            **{probatio.Required(name, default=100): _TRIM for name in editing.WHITE_FIELDS},
        },
        "current": {
            probatio.Optional(CONF_SUPPLY_AMPS): _AMPS,
            probatio.Optional("dark_amps"): _AMPS,
            probatio.Optional("white_amps"): _AMPS,
        },
    },
)
_TIMING = Form(
    {
        probatio.Required(name): number("µs" if name.endswith("_us") else "ns")
        for name in editing.TIMING_FIELDS
    }
)
_POWER = Form(
    {
        probatio.Optional(CONF_SUPPLY_AMPS): _AMPS,
        probatio.Required(CONF_POWER_RETURN, default=POWER_RETURNS[0]): choice(
            POWER_RETURNS, CONF_POWER_RETURN
        ),
    }
)


class OutputSteps(GuidedSteps):
    """Fill in `outputs` and `power`, start at `async_step_output`, and get `outputs_done`."""

    outputs: list[OutputSettings]
    power: Mapping[str, Any]
    _index = 0
    _typed: Mapping[str, Any] | None = None

    @abstractmethod
    async def outputs_done(self) -> ConfigFlowResult: ...

    @property
    def _output(self) -> OutputSettings:
        return self.outputs[self._index]

    def _about_output(self) -> dict[str, str]:
        return {
            "output": str(self._index + 1),
            "outputs": str(len(self.outputs)),
            "gpio": str(self._output.gpio),
            "capacity": str(self._output.capacity),
        }

    def _show_output(self, error: InputError | None = None) -> ConfigFlowResult:
        values = self._typed or editing.output_fields(self._output)
        shown = _OUTPUT.show("output", values, error, (), **self._about_output())
        return self.async_show_form(**shown, last_step=False)

    async def async_step_outputs(self, user_input: None = None) -> ConfigFlowResult:
        self._index, self._typed = 0, None
        return self._show_output()

    async def async_step_output(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        if user_input is None:
            return self._show_output()
        typed = self._typed = _OUTPUT.flatten(user_input)
        others = self.outputs[: self._index]
        may_be_unused = self._index + 1 < len(self.outputs) or any(o.pixels for o in others)
        try:
            self.outputs[self._index] = (
                editing.with_chip(self._output, typed["chip"])
                if typed.get("guided")
                else editing.output_from_fields(self._output, typed, may_be_unused=may_be_unused)
            )
        except InputError as error:
            return self._show_output(error)
        if self._output.timing and (self._output.pixels or typed.get("guided")):
            return await self.async_step_timing()
        return await self._output_entered()

    async def async_step_timing(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        error = None
        if user_input is not None:
            try:
                timing = editing.timing_from_fields(user_input)
            except InputError as bad:
                error = bad
            else:
                self.outputs[self._index] = replace(self._output, timing=timing)
                return await self._output_entered()
        values = user_input or asdict(self._output.wire_timing)
        return self.async_show_form(**_TIMING.show("timing", values, error), last_step=False)

    async def _output_entered(self) -> ConfigFlowResult:
        if self._typed and self._typed.get("guided"):
            return await self.start_guided(self._index, self._output)
        if self._output.pixels and self._output.fps < SMOOTH_FPS:
            return await self.async_step_slow()
        return await self.async_step_next_output()

    @override
    def guided_ended(self, found: OutputSettings | InputError) -> ConfigFlowResult:
        if isinstance(found, InputError):
            return self._show_output(found)
        answers = {CONF_PIXELS: found.pixels, "color_order": found.color_order.lower()}
        self._typed = {**(self._typed or {}), **answers, "guided": False}
        return self._show_output()

    async def async_step_slow(self, user_input: None = None) -> ConfigFlowResult:
        output = self._output
        smooth = next(
            (n for n in range(output.pixels, 0, -1) if replace(output, pixels=n).fps >= SMOOTH_FPS),
            0,
        )
        return self.async_show_menu(
            step_id="slow",
            menu_options=["next_output", "output"],
            description_placeholders={
                "pixels": str(output.pixels),
                "fps": str(floor(output.fps)),
                "smooth_fps": str(SMOOTH_FPS),
                "smooth_pixels": str(smooth),
            },
        )

    async def async_step_next_output(self, user_input: None = None) -> ConfigFlowResult:
        if self._index + 1 == len(self.outputs):
            return await self.async_step_power()
        self._index, self._typed = self._index + 1, None
        return self._show_output()

    async def async_step_power(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        error = None
        if user_input is not None:
            try:
                amps = editing.supply_from_fields(self.outputs, user_input)
            except InputError as bad:
                error = bad
            else:
                self.power = user_input | {CONF_SUPPLY_AMPS: amps}
                return await self.outputs_done()
        used = [output for output in self.outputs if output.pixels]
        white_amps = sum(output.draw.white_ua * output.pixels for output in used) / 1e6
        shown = _POWER.show(
            "power",
            user_input or {name: value for name, value in self.power.items() if value is not None},
            error,
            pixels=" + ".join(str(output.pixels) for output in used),
            fps=str(floor(min(output.fps for output in used))),
            white_amps=f"{white_amps:.1f}",
            margin=f"{power.MARGIN * 100:.0f}",
        )
        return self.async_show_form(**shown, last_step=True)
