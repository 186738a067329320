"""Effects that are about colour itself."""

from ..language import Color, Pixel, effect, hsv, mix


@effect("Rainbow")
def rainbow(p: Pixel) -> Color:
    """All the hues flow along the segment."""
    return hsv(p.x * mix(0.25, 1.75, p.intensity) - p.phase(0.1))
