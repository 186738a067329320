"""A node's config entry and its segments, parsed. docs/formats.md describes what is stored."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from functools import cached_property
from typing import Any, Self

from ..const import CONF_OUTPUTS, CONF_PIXELS, CONF_POWER_RETURN, CONF_SUPPLY_AMPS
from ..node import protocol
from ..node.protocol import PowerReturn
from ..strip import power
from ..strip.chips import CHIPS, Chip, Timing, frame_rate
from ..strip.color import FULL, Light
from ..strip.errors import InputError
from ..strip.mapping import Mapped, Matrix, Shape, place
from ..strip.runs import Stretch, format_stretches, parse_stretches

POWER_RETURNS = tuple(policy.name.lower() for policy in PowerReturn)


@dataclass(frozen=True)
class OutputSettings:
    """One data pin. With no pixels it is unused."""

    gpio: int
    capacity: int
    chip: str = "ws2815"
    pixels: int = 0
    color_order: str = "GRB"
    timing: Timing | None = None  # for the custom chip
    dither: bool = True
    white_percent: tuple[int, int, int] = (100, 100, 100)
    supply_amps: float | None = None
    dark_amps: float | None = None
    white_amps: float | None = None

    @classmethod
    def from_stored(cls, data: Mapping[str, Any]) -> Self:
        fields = {name: data[name] for name in cls.__dataclass_fields__ if name in data}
        fields["timing"] = Timing(**data["timing"]) if data.get("timing") else None
        fields["white_percent"] = tuple(data["white_percent"])
        return cls(**fields)

    def stored(self) -> dict[str, Any]:
        return asdict(self) | {"white_percent": list(self.white_percent)}

    @property
    def model(self) -> Chip:
        return CHIPS[self.chip]

    @property
    def wire_timing(self) -> Timing:
        return self.timing or self.model.timing

    @property
    def fps(self) -> float:
        return frame_rate(self.wire_timing, self.pixels)

    @property
    def draw(self) -> power.Draw:
        return power.draw(self.model, self.pixels, self.dark_amps, self.white_amps)

    @property
    def dark_ma(self) -> float:
        return self.draw.dark_ua * self.pixels / 1000 if self.pixels else 0

    def trimmed(self, light: Light) -> Light:
        red, green, blue = (c * p // 100 for c, p in zip(light, self.white_percent, strict=True))
        return red, green, blue

    def for_node(self) -> protocol.Output:
        if not self.pixels:
            return protocol.Output(0)
        return protocol.Output(
            pixels=self.pixels,
            order=self.color_order,
            **asdict(self.wire_timing),
            **asdict(self.draw),
            dither=self.dither,
            limit_ma=limit_ma(self.supply_amps),
            white_trim=self.trimmed((FULL, FULL, FULL)),
        )


def limit_ma(supply_amps: float | None) -> int:
    return power.budget_ma(supply_amps) if supply_amps else 0


def shape_from_stored(data: Mapping[str, Any], counts: Sequence[int]) -> Shape:
    return Shape(
        parse_stretches(data[CONF_PIXELS], counts),
        reverse=data["reverse"],
        mirror=data["mirror"],
        group=data["group"],
        spacing=data["spacing"],
        offset=data["offset"],
        matrix=Matrix(**data["matrix"]) if data["matrix"] else None,
    )


def stored_shape(shape: Shape) -> dict[str, Any]:
    data = asdict(shape)
    del data["stretches"]
    return {CONF_PIXELS: format_stretches(shape.stretches), **data}


@dataclass(frozen=True)
class Segment:
    """The pixels of one layer. `id` is its subentry's, and so is stable for life."""

    id: str
    entry_id: str
    name: str
    mapped: Mapped
    output: OutputSettings  # of its first pixel
    power_return: PowerReturn
    implicit: bool = False  # stands for an output that has no segments, and has no entities


@dataclass(frozen=True)
class NodeSettings:
    """All that is set up on one node."""

    outputs: tuple[OutputSettings, ...]
    supply_amps: float | None
    segments: Mapping[str, Segment]
    misfits: Mapping[str, str]  # the names, by id, of segments that do not fit the outputs

    @classmethod
    def from_stored(
        cls,
        entry_id: str,
        data: Mapping[str, Any],
        stored_segments: Mapping[str, tuple[str, Mapping[str, Any]]],
    ) -> Self:
        outputs = tuple(OutputSettings.from_stored(output) for output in data[CONF_OUTPUTS])
        counts = [output.pixels for output in outputs]
        segments: dict[str, Segment] = {}
        misfits: dict[str, str] = {}

        def add(id_: str, name: str, shape: Shape, policy: str, *, implicit: bool) -> None:
            output = outputs[shape.stretches[0].output]
            segments[id_] = Segment(
                id_, entry_id, name, place(shape), output, PowerReturn[policy.upper()], implicit
            )

        for id_, (name, stored) in stored_segments.items():
            try:
                shape = shape_from_stored(stored, counts)
                add(id_, name, shape, stored[CONF_POWER_RETURN], implicit=False)
            except InputError:
                misfits[id_] = name
        used = {run.output for segment in segments.values() for run in segment.mapped.runs}
        for output, count in enumerate(counts):
            if count and output not in used:
                shape = Shape((Stretch(output, 0, count - 1),))
                add(f"{entry_id}_{output}", "", shape, data[CONF_POWER_RETURN], implicit=True)
        return cls(outputs, data[CONF_SUPPLY_AMPS], segments, misfits)

    @cached_property
    def counts(self) -> tuple[int, ...]:
        return tuple(output.pixels for output in self.outputs)

    @cached_property
    def volts(self) -> tuple[float, ...]:
        return tuple(output.model.volts for output in self.outputs)
