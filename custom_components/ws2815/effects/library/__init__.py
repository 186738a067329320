"""The built-in effects, one module for each family. Importing a module registers its effects."""

from . import calm, color, holiday, matrix_patterns, matrix_scenes, motion, party, signals, sparkle

__all__ = [
    "calm",
    "color",
    "holiday",
    "matrix_patterns",
    "matrix_scenes",
    "motion",
    "party",
    "signals",
    "sparkle",
]
