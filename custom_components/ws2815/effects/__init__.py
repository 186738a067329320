"""The effect language, its compiler, palettes and the library of effects."""
