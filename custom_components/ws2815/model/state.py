"""What one light shows, and the form in which that is stored."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, replace
from typing import Any, Final, Self

from ..node.protocol import Tempo
from ..strip.color import Rgb

BLACK: Final[Rgb] = (0, 0, 0)
DEFAULT_PALETTE: Final = "default"
LIGHT_PALETTE: Final = "light_color"


def _rgb(channels: Any) -> Rgb:
    red, green, blue = channels
    return int(red), int(green), int(blue)


@dataclass(frozen=True, slots=True)
class Look:
    """Effect, colours, palette, speed and intensity. Effects and palettes are library keys."""

    effect: str | None = None
    color: Rgb | int = 2700  # or kelvin
    accents: tuple[Rgb, Rgb] = (BLACK, BLACK)  # the second and third colour
    palette: str = DEFAULT_PALETTE
    speed: int = 50
    intensity: int = 50

    @classmethod
    def from_stored(cls, data: Mapping[str, Any]) -> Self:
        color = data["color"]
        second, third = data["accents"]
        return cls(
            data["effect"],
            color if isinstance(color, int) else _rgb(color),
            (_rgb(second), _rgb(third)),
            data["palette"],
            int(data["speed"]),
            int(data["intensity"]),
        )

    def stored(self) -> dict[str, Any]:
        color = self.color if isinstance(self.color, int) else list(self.color)
        return asdict(self) | {"color": color, "accents": [list(rgb) for rgb in self.accents]}


@dataclass(frozen=True, slots=True)
class LightState:
    """All that is needed to draw a layer, and to bring it back."""

    on: bool = False
    brightness: int = 255
    look: Look = Look()
    tempo: Tempo = field(default_factory=Tempo)
    span: str | None = None  # the span on whose line it is drawn
    saved_look: str | None = None  # the saved look that it was last given
    recolored: bool = False  # the colour stands in for the palette, until the next effect
    progress: float = 0  # percent
    picture: bytes = b""

    @property
    def shown_look(self) -> Look:
        return replace(self.look, palette=LIGHT_PALETTE) if self.recolored else self.look

    @classmethod
    def from_stored(cls, data: Mapping[str, Any]) -> Self:
        return cls(
            bool(data["on"]),
            int(data["brightness"]),
            Look.from_stored(data["look"]),
            Tempo(*map(int, data["tempo"])),
            data["span"],
            data["saved_look"],
            bool(data["recolored"]),
            float(data["progress"]),
            bytes.fromhex(data["picture"]),
        )

    def stored(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in self.__dataclass_fields__} | {
            "look": self.look.stored(),
            "tempo": [self.tempo.anchor_us, self.tempo.time, self.tempo.rate],
            "picture": self.picture.hex(),
        }
