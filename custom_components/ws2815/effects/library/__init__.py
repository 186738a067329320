"""The built-in effects, one module for each family. Importing a module registers its effects."""

from . import color

__all__ = ["color"]
