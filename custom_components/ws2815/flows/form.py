"""A form whose fields are flat to us, and partly folded into sections on the screen."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

import probatio
from homeassistant.data_entry_flow import section
from homeassistant.helpers import selector

from ..strip.errors import InputError

type Fields = Mapping[probatio.Marker, Any]

TEXT = selector.TextSelector()
LINES = selector.TextSelector({"multiline": True})
SECRET = selector.TextSelector({"type": selector.TextSelectorType.PASSWORD})
SWITCH = selector.BooleanSelector()


def number(unit: str | None = None, *, whole: bool = True) -> selector.NumberSelector:
    """With no bounds, so that a value out of range gets our message, which names the way out."""
    config = selector.NumberSelectorConfig(
        mode=selector.NumberSelectorMode.BOX, step=1 if whole else "any"
    )
    if unit:
        config["unit_of_measurement"] = unit
    return selector.NumberSelector(config)


def choice(
    options: Iterable[str], translation_key: str | None = None, *, listed: bool = False
) -> selector.SelectSelector:
    mode = selector.SelectSelectorMode.LIST if listed else selector.SelectSelectorMode.DROPDOWN
    config = selector.SelectSelectorConfig(options=list(options), mode=mode)
    if translation_key:
        config["translation_key"] = translation_key
    return selector.SelectSelector(config)


@dataclass(frozen=True)
class Form:
    fields: Fields
    sections: Mapping[str, Fields] = field(default_factory=dict)

    def flatten(self, user_input: Mapping[str, Any]) -> dict[str, Any]:
        flat = {name: value for name, value in user_input.items() if name not in self.sections}
        for name in self.sections:
            flat |= user_input.get(name, {})
        return flat

    def show(
        self,
        step_id: str,
        values: Mapping[str, Any],
        error: InputError | None = None,
        unfolded: Iterable[str] = (),
        **placeholders: str,
    ) -> dict[str, Any]:
        """The arguments of `async_show_form`, with the values filled in."""
        errors = {self._place_of(error.field): error.key} if error else {}
        schema = _filled(self.fields, values)
        for name, fields in self.sections.items():
            collapsed = name not in errors and name not in unfolded
            schema[probatio.Optional(name)] = section(
                probatio.Schema(_filled(fields, values)), {"collapsed": collapsed}
            )
        return {
            "step_id": step_id,
            "data_schema": probatio.Schema(schema),
            "errors": errors,
            "description_placeholders": placeholders | (error.placeholders if error else {}),
        }

    def _place_of(self, name: str) -> str:
        """The dialog shows no error on a field inside a section, but does on the section."""
        if name in self.fields:
            return name
        return next((key for key, fields in self.sections.items() if name in fields), "base")


def _filled(fields: Fields, values: Mapping[str, Any]) -> dict[probatio.Marker, Any]:
    return {
        type(marker)(
            marker.schema,
            default=marker.default,  # type: ignore[attr-defined, call-arg]
            description={"suggested_value": values[marker.schema]} if marker in values else None,
        ): validator
        for marker, validator in fields.items()
    }
